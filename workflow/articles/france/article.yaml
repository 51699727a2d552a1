title: The start of the coronavirus epidemic in France
authors: [Nicolas Bacaër]
short: French article
citation: >-
  N. Bacaër, Un modèle mathématique des débuts de l’épidémie de coronavirus en France,
  hal-02509142, later revised as Math. Model. Nat. Phenom. 15 (2020) 29, doi:10.1051/mmnp/2020015.
  We read a Dutch translation of the first, with data to 27 March 2020. It writes a for the contact rate, b
  for the onset rate and c for the removal rate. The counts come from the Ministère des Solidarités
  et de la Santé and Santé publique France, compiled by OpenCOVID19-fr under the Licence Ouverte 2.0.
order: 3
needs: [data/france.csv]
conclusions:
  - statement: >-
      With an assumed latent period of 4 days and infectious period of 1 day, the French counts of
      7 to 15 March 2020 give $\mathcal{R}_0 \approx 2.3$.
    claims:
      - france.growth_before_lockdown
      - france.contact_rate
      - france.threshold_condition
      - france.r0
      - france.r0_abstract
  # This result and the last start from the printed count for 15 March, which is 4 too high. They
  # do not rest on france.cases_15_march, because their claims also assert the official count.
  - statement: >-
      If all contacts stop early in an epidemic, but not too early, the final number of cases is
      close to $\mathcal{R}_0$ times the cases counted so far. For 15 March this gives about 12,600.
      The article’s count for that day is 5427 and the official one is 5423, but both give this
      result.
    claims:
      - france.stable_ratios
      - france.final_size_sum
      - france.final_ratio
      - france.plateau
      - france.final_size_lockdown
  - statement: >-
      If contacts are instead divided by a factor $q$ that is clearly above $\mathcal{R}_0$, the
      final size is close to $\mathcal{R}_0 (1 - 1/q)/(1 - \mathcal{R}_0/q)$ times the cases counted
      so far.
    claims:
      - france.second_phase_integral
      - france.partial_lockdown_steps
      - france.partial_lockdown
      - france.near_threshold_breakdown
  - statement: >-
      Fitted on a logarithmic scale to the counts up to 27 March, the model has contacts divided by
      about 1.7 on 15 March. That is less than $\mathcal{R}_0$, so the control measures did not yet
      seem enough to stop the epidemic, though the article warns against practical conclusions.
    claims: [france.fitted_reduction, france.reduction_insufficient]
figures:
  "1": [france.growth_early, france.growth_before_lockdown, france.growth_after_lockdown]
  "2": [france.final_ratio, france.plateau, france.plateau_onset, france.ratio_limits]
  "3": [france.partial_lockdown, france.weak_lockdown, france.near_threshold_breakdown]
  "4": [france.fitted_reduction, france.reduction_order]
unchecked:
  - location: section 1
    statement: >-
      Incubation is said to last about 4 days, and an infectious person is supposed to be isolated
      after about 1 day.
    why: These are assumptions. Our study of robustness shows how much depends on them.
  - location: section 1
    statement: >-
      The growth rate of 7 to 15 March is probably more reliable than the one from 25 February,
      since many of the early cases were imported.
    why: The counts do not say which cases were imported.
  - location: section 2
    statement: >-
      The final size after contacts stop resembles population momentum in demography, and the
      estimation of HIV infections from reported AIDS cases.
    why: These are analogies with other work, with no number to recompute.

title: How far the French result holds
citation: >-
  This project’s own statistical analysis of the French counts, described in docs/robustness.md. In
  the French article’s model, the control measures of March 2020 divide contacts by a factor q, so
  that the reproduction number falls from R₀ to R₀/q. They stop the epidemic only if R₀/q is
  below 1. Counts: Ministère des Solidarités et de la Santé and Santé publique France,
  compiled by OpenCOVID19-fr, Licence Ouverte 2.0.
order: 91
ours: true
needs: [articles/france, data/france.csv]
conclusions:
  - statement: >-
      If the French control measures of 15 March 2020 divided contacts by a factor $q$, they were
      enough only if the reproduction number afterwards, $\mathcal{R}_0/q$, was below 1. On the
      article’s own assumptions, the daily counts to 27 March put it at {{estimate}}, with a 95%
      interval from {{low}} to {{high}}. A change on 11 March fits better, and gives {{estimate_11}}.
      Both support the article’s conclusion that they did not
      yet seem enough. The article’s own $\mathcal{R}_0$ and $q$, fitted to cumulative counts, give
      $\mathcal{R}_0/q = {{article_ratio}}$, within a range of {{article_low}} to {{article_high}} that
      overlaps our interval.
    claims: [robustness.likelihood, robustness.coverage]
  - statement: >-
      In our test, the French epidemic was still growing in late March for all the latent and
      infectious periods that we tried. With the article’s periods, that holds even if the closures
      of 15 March took a week to show in the counts. The counts no longer settle it for a change
      later than {{last_day}} March, such as the lockdown of the 17th with the same delay.
    claims: [robustness.change_date, robustness.joint_inputs, robustness.reduction_insufficient]
  - statement: >-
      The French counts to 24 April put the reproduction number at {{estimate}} (95% interval
      {{low}} to {{high}}), but only from about {{day}} March, just after the article’s data end.
      That is consistent with a lockdown that worked and showed late in the counts. All these counts
      are confirmed cases, which depend on testing.
    claims: [robustness.later_two_changes, robustness.later_weekly, robustness.afterwards]
figures:
  "1": [robustness.ranking, robustness.reduction_insufficient]
  "2": [robustness.likelihood, robustness.change_date]
  "3": [robustness.afterwards, robustness.later_two_changes]
tables:
  dates: >-
    The reproduction number before (R0) and after (R0/q) contacts are divided by q, for each assumed
    date of that change, from the daily new cases of 8 to 27 March 2020. The limits are those of
    the profile likelihood. A deviance is twice the log-likelihood lost, here by holding R0/q at 1
    or by not taking the best date. The late dates fit badly, because growth had already slowed.
  two_changes: >-
    The reproduction number before two changes of contacts (R0) and after both (R0/q), from the
    daily new cases of 8 to 27 March 2020. A late second change stands for a delay before the
    measures show in the counts. The limits and deviances are as in the table of single dates.
  periods: >-
    The reproduction number before (R0) and after (R0/q) contacts are divided by q on 15 March, for
    other mean periods. The first row has the article’s. A gamma shape of 1 is an exponential
    latent period, and a large shape is a nearly fixed one.
  ranges: >-
    The range of each result of the article’s least-squares method as one input changes. Contacts
    are divided by q. The misfit is the root mean square of ln(model/count) for the cumulative
    cases of 16 to 27 March, so that 0.05 is an error of about 5%.
  reversals: >-
    The single changes for which the article’s least-squares method gives q > R0, so that the
    measures would have been enough. The misfit is the root mean square of ln(model/count) for the
    cumulative cases of 16 to 27 March.
  count_model: >-
    The article’s least-squares method, with the growth rate taken from a quasi-Poisson regression
    on the daily new cases of 8 to 15 March, and with each end of its 95% interval. The values of q
    ignore the noise in the later counts, so they are not a confidence interval for q.

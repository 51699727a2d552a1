claims:
  # Section 1, the counts: section1_counts.py and section1_counts_proofs.py

  - id: cases_25_february
    title: The French case count of 25 February
    locations: ['france, section 1']
    statement: >-
      France had confirmed 13 cases by 25 February 2020.
    printed: "13"
    unit: cases
    values: {ministry: "14", agency: "12"}
    criterion: >-
      The two official sources disagree about that day. We compare the printed count with the
      health ministry’s, and accept it with a qualification if it lies between the two.
    expected: qualified
    assurance: read
    finding: data
    reason: >-
      The printed count lies between the two official ones, and equals neither. The article
      credits its counts to Santé publique France, and the journal version also prints 13.
    corrected: >-
      The health ministry counted {{ministry}} cases, and Santé publique France counted {{agency}}.
    consequence: Nothing in the model changes, because it uses only the counts from 7 March onward.

  - id: cases_15_march
    title: The French case count of 15 March
    locations: ['france, sections 1, 2 and 4']
    statement: >-
      France had confirmed 5427 cases by 15 March 2020, the day on which schools and public places
      closed.
    printed: "5427"
    unit: cases
    values: {official: "5423"}
    expected: contradicted
    assurance: read
    finding: data
    reason: >-
      The health ministry and Santé publique France both give a slightly lower count, and the
      journal version of the article (doi:10.1051/mmnp/2020015, section 1) corrects it.
    corrected: The official count is {{official}}, as the journal version prints.
    consequence: >-
      Two of the article’s results start from this count: the final size had all contacts stopped,
      and the fitted reduction of contacts. Both round to the printed value with either count.
    note: >-
      We keep the printed count wherever the article computes with it. Of the journal version’s
      numbers we have seen only this count, that of 25 February and two growth rates.

  - id: cases_27_march
    title: The count of 27 March
    locations: ['france, section 1']
    statement: >-
      France had confirmed 32,964 cases by 27 March 2020, the article’s last day.
    printed: "32964"
    unit: cases
    expected: reproduced
    assurance: read

  - id: growth_early
    title: The growth rate from 25 February to 15 March
    locations: ['france, section 1 and figure 1b']
    statement: >-
      From 25 February to 15 March 2020, the cumulative cases grew exponentially at 0.31 per day,
      which is the slope of a regression of their logarithm. We use the health ministry’s counts.
    printed: "0.31"
    unit: per day
    values: {own_counts: "0.3100", agency: "0.319"}
    note: >-
      The article credits its counts to Santé publique France, whose early counts are lower than
      the ministry’s and give {{agency}} per day. The printed rate is thus reproduced with the
      ministry’s series, and not with the agency’s. Putting the article’s own first and last counts
      into the ministry’s series gives {{own_counts}}. The journal version prints the same rate.
    expected: reproduced
    assurance: certified

  - id: doubling_early
    title: The doubling time from 25 February to 15 March
    locations: ['france, section 1']
    statement: >-
      From 25 February to 15 March 2020, the cumulative cases doubled every $\ln 2/\lambda$ days,
      where $\lambda$ is their growth rate. We use the health ministry’s counts.
    printed: "2.2"
    unit: days
    values: {agency: "2.17"}
    note: The counts of Santé publique France give {{agency}} days, which rounds to the same value.
    expected: reproduced
    assurance: certified

  - id: growth_before_lockdown
    title: The growth rate from 7 to 15 March
    locations: ['france, section 1 and figure 1b']
    statement: >-
      From 7 to 15 March 2020, just before the control measures, the cumulative cases grew
      exponentially at 0.225 per day. The article uses this rate in its model.
    printed: "0.225"
    unit: per day
    values: {from_6_march: "0.235"}
    note: >-
      The article only says that the period before this one ends on 6 March. We start on 7 March,
      as its section 4 and figure 4 do; including 6 March would give {{from_6_march}} per day. The
      journal version prints the same rate.
    expected: reproduced
    assurance: certified

  - id: doubling_before_lockdown
    title: The doubling time from 7 to 15 March
    locations: ['france, section 1']
    statement: >-
      From 7 to 15 March 2020, the cumulative cases doubled every 3.1 days.
    printed: "3.1"
    unit: days
    values: {from_6_march: "2.95"}
    note: Including 6 March, which belongs to the period before, would give {{from_6_march}} days.
    expected: reproduced
    assurance: certified

  - id: growth_after_lockdown
    title: The growth rate from 16 to 27 March
    locations: ['france, section 1 and figure 1b']
    statement: >-
      From 16 to 27 March 2020, after the control measures, the cumulative cases grew exponentially
      at 0.146 per day.
    printed: "0.146"
    unit: per day
    expected: reproduced
    assurance: certified

  - id: doubling_after_lockdown
    title: The doubling time from 16 to 27 March
    locations: ['france, section 1']
    statement: >-
      From 16 to 27 March 2020, the cumulative cases doubled every 4.7 days.
    printed: "4.7"
    unit: days
    expected: reproduced
    assurance: certified

  - id: three_periods
    title: Three periods of ever slower growth
    locations: ['france, section 1 and figure 1b']
    statement: >-
      The counts fall into three periods, which end on 6, 15 and 27 March 2020, and growth slows
      from each to the next. It is irregular in the first, and especially close to exponential in
      the second.
    criterion: >-
      We measure irregularity as the root mean square distance of the logarithm of the health
      ministry’s counts from its regression line. The proof is a calculation on those counts, with
      rigorous error bounds.
    expected: reproduced
    assurance: proved

  # Section 1, the model: section1_model.py and section1_model_proofs.py

  - id: growth_eigenvalue
    title: The growth rate of the SEIR model
    locations: ['france, equations (5) to (7)']
    statement: >-
      Take the SEIR model with contact rate $a$, onset rate $b$ and removal rate $c$. While nearly
      everyone is susceptible, it grows at the largest eigenvalue $\lambda$ of its linearisation.
      That solves $\lambda^2 + (b + c)\lambda + b(c - a) = 0$, and equals
      $\frac{-(b + c) + \sqrt{(b - c)^2 + 4ab}}{2}$.
    expected: reproduced
    assurance: proved

  - id: contact_rate
    title: The contact rate from the growth rate
    locations: ['france, equation (8)']
    statement: >-
      An SEIR epidemic with onset rate $b$ and removal rate $c$ that grows at the rate $\lambda$
      has the contact rate
      $a = \frac{(2\lambda + b + c)^2 - (b - c)^2}{4b} = (\lambda + c)(1 + \lambda/b)$.
    expected: reproduced
    assurance: proved

  - id: threshold_condition
    title: A misprint before the formula for R0
    locations: ['france, section 1, after equation (8)']
    statement: >-
      An epidemic stops growing when its contact rate $a$ is cut to $a^\prime = a/\mathcal{R}_0$.
      The article writes this condition as $c - a^\prime/\mathcal{R}_0 = 0$, where $c$ is the
      removal rate.
    values: {left_side: "0.57"}
    expected: contradicted
    assurance: proved
    finding: misprint
    reason: >-
      The stray prime divides the contact rate by $\mathcal{R}_0$ twice, so that for France the left
      side is {{left_side}} per day and not 0. It may come from the machine translation that we
      read.
    corrected: 'The line should read $c - a/\mathcal{R}_0 = 0$.'
    consequence: Only this one line is affected, and the formula for $\mathcal{R}_0$ that follows is right.

  - id: r0
    headline: 5
    title: R0 in France in March 2020
    locations: ['france, section 1']
    statement: >-
      The basic reproduction number is $\mathcal{R}_0 = (1 + \lambda/b)(1 + \lambda/c)$. For France
      the growth rate is $\lambda = 0.225$ per day, and the article assumes a latent period $1/b$
      of 4 days and an infectious period $1/c$ of 1 day.
    printed: "2.33"
    values: {fitted: "2.329"}
    note: >-
      The article calls this value only approximate, since the two periods are uncertain. The
      unrounded growth rate gives {{fitted}}, which rounds to the same value.
    expected: reproduced
    assurance: certified

  - id: r0_abstract
    title: R0 in France, as the abstract gives it
    locations: ['france, abstract']
    statement: The abstract gives the basic reproduction number in France to two figures.
    printed: "2.3"
    expected: reproduced
    assurance: certified

  - id: r0_spectral_radius
    title: R0 as a spectral radius
    locations: ['france, section 1']
    statement: >-
      In the SEIR model with contact rate $a$ and removal rate $c$, $\mathcal{R}_0 = a/c$ is the
      spectral radius of the next-generation matrix.
    expected: reproduced
    assurance: proved

  - id: final_size_equation
    title: The final size if nothing is done
    locations: ['france, equations (9) to (12)']
    statement: >-
      Let an SEIR epidemic among $N$ people, with contact rate $a$ and removal rate $c$, start with
      nobody removed. Then $\ln \frac{S(\infty)}{S(0)} = -\frac{a}{N} \int_0^\infty I$ and
      $R(\infty) = c \int_0^\infty I$, so that
      $N - R(\infty) = S(0)\,e^{-\mathcal{R}_0 R(\infty)/N}$. If the first cases are few, the final
      share $z = R(\infty)/N$ nearly solves $1 - z = e^{-\mathcal{R}_0 z}$.
    expected: reproduced
    assurance: proved

  - id: final_size_percent
    title: The share of France infected if nothing is done
    locations: ['france, after equation (12)']
    statement: >-
      With the French $\mathcal{R}_0$ and no control measures, the model infects 87% of the
      population in the end.
    printed: "87"
    unit: "%"
    expected: reproduced
    assurance: certified

  # Section 2, all contacts stop: section2_lockdown.py and section2_lockdown_proofs.py

  - id: stable_ratios
    title: The infected in proportion to the counted cases
    locations: ['france, section 2']
    statement: >-
      Let day $T$ be late in the exponential phase, while the cases are still a small share of the
      population. The infectious and the exposed then follow from the counted cases $R(T)$, as
      $I(T) \approx \frac{\lambda}{c} R(T)$ and
      $E(T) \approx \left(\frac{\lambda^2}{bc} + \frac{\lambda}{b}\right) R(T)$. Here $\lambda$ is
      the growth rate, $b$ the onset rate and $c$ the removal rate.
    criterion: >-
      We read this as a limit for the article’s start from one exposed case, in which first the
      population and then $T$ grow without bound.
    expected: reproduced
    assurance: proved

  - id: final_size_sum
    title: The final size if all contacts stop
    locations: ['france, after equation (13)']
    statement: >-
      If all contacts stop on day $T$, the final size is the sum of the removed, exposed and
      infectious on that day: $R(\infty) = R(T) + E(T) + I(T)$. When these are in the proportions
      of exponential growth (the growing eigenvector), the sum is $\mathcal{R}_0 R(T)$.
    expected: reproduced
    assurance: proved

  - id: sir_final_ratio
    title: The same final size in the SIR model
    locations: ['france, section 2']
    statement: >-
      In the SIR model too, stopping all contacts on a day $T$ of exponential growth gives a final
      size of about $\mathcal{R}_0$ times the cases $R(T)$ counted by then.
    criterion: We read this as a limit, in which first the population and then $T$ grow without bound.
    expected: reproduced
    assurance: proved

  - id: final_size_lockdown
    headline: 6
    title: Final cases in France if all contacts had stopped on 15 March
    locations: ['france, section 2']
    statement: >-
      Had all contacts in France stopped on 15 March 2020, the final size would have been about
      $\mathcal{R}_0$ times the 5427 cases that the article gives for that day.
    printed: "12600"
    digits: 3
    unit: cases
    values: {from_data: "12629"}
    note: >-
      The article stresses that this inherits the uncertainty of the latent and infectious periods.
      The official count and the unrounded growth rate give {{from_data}}, which rounds to the same
      value.
    expected: reproduced
    assurance: certified

  - id: removed_at_lockdown
    title: The counted cases on day 40.1 of the simulation
    locations: ['france, section 2 and figure 2a']
    statement: >-
      The article simulates France from one exposed case among 65 million people. On day 40.1, when
      contacts stop, 5415 people have been removed and so counted as cases.
    printed: "5415"
    unit: people
    expected: reproduced
    assurance: certified

  - id: lockdown_day
    title: The day of the simulation that matches 15 March
    locations: ['france, section 2']
    statement: >-
      In the simulation of France from one exposed case, the counted cases on day 40.1 are close to
      the article’s count for 15 March 2020.
    printed: "40.1"
    unit: days
    note: >-
      This day is an input that the author chose, and not a result. We compute the day on which
      the simulation reaches that count, to see that the choice does what it is meant to.
    expected: reproduced
    assurance: certified

  - id: final_ratio
    title: The simulated ratio of the final size to the counted cases
    locations: ['france, section 2']
    statement: >-
      In the simulation of France from one exposed case, all contacts stop on day 40.1. The final
      size is then 2.33 times the cases counted by that day, a ratio that is close to
      $\mathcal{R}_0$.
    printed: "2.33"
    expected: reproduced
    assurance: certified

  - id: after_lockdown_solution
    title: The exposed and infectious after contacts stop
    locations: ['france, end of section 2']
    statement: >-
      Let all contacts stop on day $T$, and let the onset rate $b$ differ from the removal rate
      $c$. Then $s$ days later, the exposed are $E = E(T)\,e^{-bs}$ and the infectious are
      $I = I(T)\,e^{-cs} + bE(T) \frac{e^{-bs} - e^{-cs}}{c - b}$.
    expected: reproduced
    assurance: proved

  - id: exposed_at_lockdown
    title: The exposed on day 40.1 of the simulation
    locations: ['france, end of section 2']
    statement: >-
      In the simulation of France from one exposed case, 5970 people are exposed but not yet
      infectious on day 40.1, when contacts stop.
    printed: "5970"
    digits: 4
    unit: people
    expected: reproduced
    assurance: certified

  - id: infectious_at_lockdown
    title: The infectious on day 40.1 of the simulation
    locations: ['france, end of section 2']
    statement: >-
      In the simulation of France from one exposed case, 1218 people are infectious on day 40.1,
      when contacts stop.
    printed: "1218"
    unit: people
    expected: reproduced
    assurance: certified

  - id: peak_delay
    title: How long the infectious go on rising after contacts stop
    locations: ['france, end of section 2']
    statement: >-
      In the simulation of France, the number of infectious people goes on rising for 0.6 days after
      all contacts stop.
    printed: "0.6"
    unit: days
    expected: reproduced
    assurance: certified

  - id: peak_delay_longer
    title: Remaining contacts delay the peak further
    locations: ['france, end of section 2']
    statement: >-
      The number of infectious people, which is rising when contacts are cut, goes on rising for
      longer if some contacts remain than if none do.
    expected: reproduced
    assurance: proved

  # Section 2, the plateau of figure 2b: section2_plateau.py and section2_plateau_proofs.py

  - id: plateau
    title: The plateau at R0
    locations: ['france, section 2 and figure 2b']
    statement: >-
      Let all contacts stop on day $T$ of the simulation of France. As a function of $T$, the ratio
      of the final size to the cases counted by that day has a plateau: it stays near
      $\mathcal{R}_0$ over a range of days.
    thresholds: {band: 1, first_day: 20, last_day: 50}
    criterion: >-
      We ask that the ratio stay within {{band}}% of $\mathcal{R}_0$ from day {{first_day}} to day
      {{last_day}}.
    expected: reproduced
    assurance: proved

  - id: ratio_limits
    title: Stopping contacts very early or very late
    locations: ['france, section 2 and figure 2b']
    statement: >-
      Let an epidemic start from one exposed case, and let all contacts stop on day $T$, when
      $R(T)$ cases have been counted. As $T \to 0$, the final size $R(\infty)$ tends to 1 and the
      ratio $R(\infty)/R(T)$ grows without bound. As $T \to \infty$, the ratio tends to 1.
    expected: reproduced
    assurance: proved

  - id: plateau_onset
    title: How soon the cases so far predict the final size
    locations: ['france, section 2']
    statement: >-
      Suppose that all contacts stop on day $T$, when $R(T)$ cases have been counted. The final size
      is then about $\mathcal{R}_0$ times $R(T)$, provided that $T$ is not too early. The article
      says that this rule starts to hold when $T$ is of the order of $1/(\lambda_+ - \lambda_-)$,
      where $\lambda_+$ is the growth rate and $\lambda_-$ is the other, negative, eigenvalue of the
      linearised model.
    thresholds: {band: 10, narrow_band: 1, factor: 10}
    criterion: >-
      The article gives only an order of magnitude. We ask that the ratio of the final size to
      $R(T)$ come within {{band}}% of $\mathcal{R}_0$ in less than {{factor}} times the stated
      time. Both numbers are our choice, but we prove that no factor would do for all rates.
    values:
      stated: "0.59"
      ratio: "31"
      onset: "9.1"
      multiple: "15"
      narrow_onset: "18.7"
      earliest: "8.46"
      latest: "9.13"
      slow_stated: "0.79"
      slow_onset: "40"
    expected: qualified
    assurance: proved
    finding: substance
    reason: >-
      Earlier in that section, the author explains the wait as convergence to the growing
      eigenvector. For that his time is right: the exposed and the infectious settle into fixed
      proportions at the rate $\lambda_+ - \lambda_-$. But the ratio of the final size to the counted
      cases takes longer, because of the first case, whose effect he notes as $T \to 0$.
      In a large population the ratio is $\mathcal{R}_0 + 1/R(T)$, which is close to
      $\mathcal{R}_0$ only once several cases have been counted. For France the stated time is
      {{stated}} days, when the ratio is still {{ratio}}.
    corrected: >-
      For France the ratio comes within {{band}}% of $\mathcal{R}_0$, a margin that we chose, after
      {{onset}} days. That is {{multiple}} times the stated time.
    consequence: >-
      The author notes that his rule for the final size needs some time after the first case. He
      gives only a formula for its order of magnitude, which comes to {{stated}} days for France.
      We find {{onset}} days, for an accuracy of
      {{band}}% that we chose. His results concern a day several weeks later, and do not change.
    note: >-
      The two times do not scale alike: at a growth rate of 0.01 per day, the stated time is
      {{slow_stated}} days and the ratio needs {{slow_onset}}.
      We prove that in a large population the ratio comes within a share
      $\varepsilon$ of $\mathcal{R}_0$ after
      $\frac{1}{\lambda_+} \ln\left(1 + \frac{1 - 1/\mathcal{R}_0}{\varepsilon}\right)$ days plus
      less than $1/|\lambda_-|$. For France and {{band}}%, that is between {{earliest}} and
      {{latest}} days. Coming within {{narrow_band}}% takes {{narrow_onset}} days.

  - id: plateau_width
    title: The width of the plateau
    locations: ['france, section 2']
    statement: >-
      If all contacts stop on day $T$, the final size is near $\mathcal{R}_0$ times the counted
      cases for a whole range of $T$. The article expects the width of this plateau to grow like a
      constant times $\ln N$ as the population $N$ grows.
    thresholds: {band: 1}
    criterion: >-
      In the simulations, the plateau is where the ratio of the two is within {{band}}% of
      $\mathcal{R}_0$. The proof covers every band around $\mathcal{R}_0$ that lies above 1, which
      the plateau needs in order to end.
    note: The constant is the inverse of the growth rate.
    expected: reproduced
    assurance: proved

  # Section 3, contacts are divided by q: section3_reduction.py and section3_reduction_proofs.py

  - id: zero_contact_lower_bound
    title: No contacts give the smallest final size
    locations: ['france, section 3']
    statement: >-
      If any contacts remain after the day of the control measures, the final size is larger than if
      none do.
    expected: reproduced
    assurance: proved

  - id: final_size_not_monotone
    title: Fewer contacts can give a larger epidemic
    locations: ['france, section 3']
    statement: >-
      When the contact rate varies in time, a lower one can sometimes give a larger final size.
    criterion: >-
      One example suffices. In ours, the French contacts are divided by 1.5 or by 2.5 for a year,
      and are then restored.
    values: {mild: "61", strict: "87"}
    note: >-
      The milder year leads to {{mild}}% of the population being infected in the end. The stricter
      one leaves nearly everyone susceptible, and leads to {{strict}}%.
    expected: reproduced
    assurance: proved

  - id: second_phase_integral
    title: The susceptible after contacts are reduced
    locations: ['france, section 3']
    statement: >-
      If contacts among $N$ people are divided by $q$ on day $T$, the susceptible $S$ and the
      removed $R$ satisfy
      $\ln \frac{S(\infty)}{S(T)} = -\frac{\mathcal{R}_0}{qN} (R(\infty) - R(T))$.
    expected: reproduced
    assurance: proved

  - id: partial_lockdown_steps
    title: The steps towards the final size under strict measures
    locations: ['france, section 3, before formula (14)']
    statement: >-
      Let contacts among $N$ people be divided by $q$ on a day $T$ that is neither too early nor
      too late. The susceptible are then $S(T) \approx N - \mathcal{R}_0 R(T)$, so that
      $N - R(\infty) \approx (N - \mathcal{R}_0 R(T))\,e^{-\mathcal{R}_0 (R(\infty) - R(T))/(qN)}$.
      As the counted share $r = R(T)/N$ is small, the final share $z = R(\infty)/N$ nearly solves
      $1 - z = (1 - \mathcal{R}_0 r + \mathcal{R}_0 r/q)\,e^{-\mathcal{R}_0 z/q}$, whose root is
      small if $q > \mathcal{R}_0$.
    criterion: We read this as a limit, in which $R(T)$ grows without bound while $r$ tends to 0.
    expected: reproduced
    assurance: proved

  - id: partial_lockdown
    title: The final size under strict measures
    locations: ['france, abstract, formula (14) and figure 3']
    statement: >-
      Let contacts be divided by $q > \mathcal{R}_0 > 1$ on a day $T$ that is neither too early nor
      too late, when $R(T)$ cases have been counted. The final size is then
      $R(\infty) \approx R(T)\,\mathcal{R}_0 \frac{1 - 1/q}{1 - \mathcal{R}_0/q}$, which exceeds
      $\mathcal{R}_0 R(T)$ and tends to it as $q \to \infty$.
    thresholds: {band: 1}
    criterion: >-
      The relative error must vanish when $R(T)$ grows without bound while becoming a vanishing
      share of the population. For France it must be below {{band}}% for every $q \ge 3$.
    note: The article leaves it open to establish this formula as an asymptotic result.
    expected: reproduced
    assurance: proved

  - id: weak_lockdown
    title: The final size under weak measures
    locations: ['france, equation (15) and figure 3']
    statement: >-
      Let contacts be divided by $q < \mathcal{R}_0$ while only a small share of the population has
      been infected. The share $z$ infected in the end is then nearly the positive root of
      $1 - z = e^{-\mathcal{R}_0 z/q}$.
    thresholds: {band: 1}
    criterion: >-
      The error must vanish with the share that has been infected when contacts fall. For France it
      must be below {{band}}% for every $q$ from 1 to 2.
    expected: reproduced
    assurance: proved

  - id: near_threshold_breakdown
    title: Both approximations fail near the threshold
    locations: ['france, section 3 and figure 3']
    statement: >-
      The article has one approximation of the final size for contacts divided by
      $q > \mathcal{R}_0$, and another for $q < \mathcal{R}_0$. Both fail near $q = \mathcal{R}_0$.
    thresholds: {distance: 0.1, factor: 2}
    criterion: >-
      For France, with $q$ at {{distance}}% from $\mathcal{R}_0$, we ask that each be off by more
      than a factor of {{factor}}.
    expected: reproduced
    assurance: proved

  - id: threshold_sensitivity
    title: The final size is hard to predict near the threshold
    locations: ['france, end of section 3']
    statement: >-
      If contacts are divided by $q$, the final size varies over orders of magnitude near
      $q = \mathcal{R}_0$. Well above $\mathcal{R}_0$, it is less sensitive to $q$.
    thresholds: {distance: 20, factor: 100}
    criterion: >-
      For France, we ask that it change by more than a factor of {{factor}} within {{distance}}% of
      $\mathcal{R}_0$. Above $\mathcal{R}_0$, its relative change for a given relative change of
      $q$ must keep falling.
    expected: reproduced
    assurance: proved

  # Section 4, the estimate of q: section4_fit.py and section4_fit_proofs.py

  - id: fitted_reduction
    title: The fitted reduction of contacts
    locations: ['france, section 4']
    statement: >-
      Let contacts be divided by $q$ on 15 March 2020. The $q$ that best fits the cumulative cases
      of 16 to 27 March lies between 1.5 and 2, around 1.7.
    printed: "1.7"
    values: {on_logs: "1.68", on_counts: "1.6496", from_official_count: "1.68"}
    criterion: >-
      The article does not say how it measures the misfit. We use least squares on the logarithm
      of the cases, which is what its figure 4 shows.
    note: >-
      The printed value is reproduced on the logarithmic scale only, where the fit gives
      {{on_logs}}. On the raw counts it gives {{on_counts}}, which rounds to 1.6 but is still in the
      article’s range. Starting from the official count for 15 March instead of the printed one
      gives {{from_official_count}} on logarithms.
    expected: reproduced
    assurance: certified

  - id: reduction_insufficient
    title: The fitted reduction does not stop the growth
    locations: ['france, section 4']
    statement: >-
      The factor $q$ by which contacts fell, as fitted to the counts up to 27 March 2020, is below
      $\mathcal{R}_0$. So the control measures did not yet seem enough to stop the epidemic.
    note: >-
      What is proved is the inequality, for the article’s model and a least-squares fit. The
      article warns that its model may be too simple for practical conclusions, and expects that
      periods which are not exponential would move $q$. Our study of robustness measures by how
      much.
    expected: reproduced
    assurance: proved

  - id: reduction_order
    title: A stronger reduction gives fewer cases
    locations: ['france, caption of figure 4']
    statement: >-
      The simulations with contacts divided by $q = 1.5$, 2, 2.5 and 3 lie in that order from top
      to bottom.
    expected: reproduced
    assurance: proved

  # The appendix: section_appendix.py and section_appendix_proofs.py

  - id: stable_age_profile
    title: The cases by age of infection
    locations: ['france, appendix']
    statement: >-
      Let the contact rate $a(x)$ and the removal rate $b(x)$ depend on the time $x$ since
      infection. Early in an epidemic, the density of cases at time $t$ approaches
      $k\,e^{\lambda t} e^{-\lambda x - \int_0^x b}$, where $k$ is a constant and the growth rate
      $\lambda$ solves $\int_0^\infty a(x)\,e^{-\lambda x - \int_0^x b}\,dx = 1$.
    note: This is Lotka’s theorem on stable populations, which the article cites.
    expected: reproduced
    assurance: sampled

  - id: stable_age_constant
    title: The size of that profile from the counted cases
    locations: ['france, appendix']
    statement: >-
      Let cases be removed at a rate $b(x)$ that depends on the time $x$ since infection, and let
      their density be $k\,e^{\lambda t} e^{-\lambda x - \int_0^x b}$. The removed $R$ then satisfy
      $\lambda R(T) \approx \frac{dR}{dt}(T)$ on day $T$, so that
      $k \approx \frac{\lambda R(T)\,e^{-\lambda T}}{\int_0^\infty b(x)\,e^{-\lambda x - \int_0^x b}\,dx}$.
    expected: reproduced
    assurance: sampled

  - id: general_period_ratio
    title: The final ratio for any infectious period
    locations: ['france, section 2 and appendix']
    statement: >-
      Let cases be removed at a rate $b(x)$ that depends on the time $x$ since infection. During
      growth at the rate $\lambda$, the infected $I$ and the removed $R$ satisfy
      $\frac{I + R}{R} \approx 1 + \frac{\lambda \int e^{-\lambda x - \int b}\,dx}{\int b(x)\,e^{-\lambda x - \int b}\,dx}$,
      which need not equal $\mathcal{R}_0$.
    thresholds: {apart: 10}
    criterion: >-
      Simulations must converge to this ratio, and for a gamma-distributed infectious period it
      must be more than {{apart}}% from $\mathcal{R}_0$.
    values: {ratio: "7.464", r0: "4.000"}
    note: 'In our example the ratio is {{ratio}}, while $\mathcal{R}_0$ is {{r0}}.'
    expected: reproduced
    assurance: sampled

  - id: exponential_period_ratio
    title: The final ratio for constant rates
    locations: ['france, appendix']
    statement: >-
      With a constant contact rate $a$ and removal rate $b$, the growth rate is $a - b$. The
      appendix’s formula for the ratio of all those infected so far to the removed then gives
      $a/b = \mathcal{R}_0$.
    expected: reproduced
    assurance: proved

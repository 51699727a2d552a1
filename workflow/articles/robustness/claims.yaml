# Our own claims, in the order of docs/robustness.md.
claims:
  # Section 1, were the measures enough? Checks in section1_likelihood.py.

  - id: likelihood
    title: On the article’s assumptions, the epidemic was still growing
    locations: ['docs/robustness.md, section 1']
    statement: >-
      Suppose, as the French article does, that contacts were divided by a factor $q$ on 15 March
      2020, and that the latent and infectious periods last 4 days and 1 day on average. The
      reproduction number then fell from $\mathcal{R}_0$ to $\mathcal{R}_0/q$, and the control
      measures were enough only if that is below 1. A negative binomial likelihood for the daily new
      cases of 8 to 27 March gives $\mathcal{R}_0/q = {{estimate}}$, with a 95% interval from
      {{low}} to {{high}}. The likelihood-ratio test rejects $\mathcal{R}_0/q = 1$, with a deviance
      of {{deviance}} and $p < 10^{ {{p_exponent}} }$. The article fits cumulative counts, and its
      own values give $\mathcal{R}_0/q = {{article_ratio}}$, which is below our interval but also
      above 1. It places $q$ between 1.5 and 2, and so $\mathcal{R}_0/q$ between {{article_low}} and
      {{article_high}}, a range that overlaps our interval. A change on 11 March fits the counts
      better, and gives {{estimate_11}}, with an interval from {{low_11}} to {{high_11}}.
    note: >-
      The fit has a growth rate of {{growth_rate}} per day before the change, so that
      $\mathcal{R}_0 = {{r0}}$ and $q = {{q}}$. A count of mean $\mu$ has the variance
      $\mu + \mu^2/k$, with $k = {{dispersion}}$. Both models pass the tests of our fitting command for one
      odd day, a shortfall in the last days, a weekly pattern, a better date and a further change,
      each at the 2% level. But its test of the date is lenient. Calibrated by simulation, it rejects
      15 March and not 11 March, so the first interval holds only if one accepts the article’s date.
      We take everyone to be susceptible; without that approximation the estimate is {{nonlinear_estimate}}. The counts are the ministry’s confirmed
      cases, which depend on how many people were tested, and the interval does not allow for that.
    values:
      estimate: "1.57"
      low: "1.45"
      high: "1.70"
      deviance: "39.2"
      p_exponent: "-7"
      growth_rate: "0.201"
      r0: "2.17"
      q: "1.38"
      dispersion: "69"
      article_ratio: "1.37"
      article_low: "1.16"
      article_high: "1.55"
      nonlinear_estimate: "1.573"
      estimate_11: "1.65"
      low_11: "1.58"
      high_11: "1.72"
    expected: reproduced
    assurance: sampled

  - id: change_date
    title: The conclusion survives a delay of a week, but not of nine days
    locations: ['docs/robustness.md, section 1']
    statement: >-
      The measures of 15 March 2020 may have shown late in the counts. Since growth had already
      slowed by then, we fit the daily new cases of 8 to 27 March with two changes of contacts. With
      changes on 11 and 22 March, the reproduction number after the second is {{estimate}}, with a
      95% interval from {{low}} to {{high}}. With 15 and 22 March the interval starts at
      {{low_15_22}}. For either first date, it lies above 1 for a second change on any day from 18 to
      {{last_day}} March. With 11 and 24 March, which leaves three days of counts, it runs from
      {{low_11_24}} to {{high_11_24}}. So the counts do not settle whether the lockdown of 17 March
      was enough if it took a week to show.
    note: >-
      A single change on 22 March gives {{estimate_22}}, from {{low_22}} to {{high_22}}, but that
      model fails our tests of fit, and loses a deviance of {{gain}} against 11 and 22 March. The
      models with two changes, the second on 22 or 24 March, pass those tests, although a first
      change on 11 March fits clearly better than one on the 15th. We chose
      {{earlier_day}} March from the same counts, as the best date for a single change. It is before
      the closures, and better than 15 March by a deviance of {{earlier_gain}}, so the counts do not
      show that the measures caused the slowing of growth in mid-March.
    values:
      estimate: "1.55"
      low: "1.21"
      high: "1.91"
      low_15_22: "1.16"
      low_11_24: "0.77"
      high_11_24: "2.42"
      last_day: "23"
      estimate_22: "1.29"
      low_22: "0.80"
      high_22: "1.83"
      gain: "20.5"
      earlier_day: "11"
      earlier_gain: "9.6"
    expected: reproduced
    assurance: sampled

  - id: first_count
    title: The main estimates do not depend on the first count
    locations: ['docs/robustness.md, section 1']
    statement: >-
      The count of 8 March 2020, the first that we fit, is unusually low. Without it, and with
      contacts falling on 15 March, the reproduction number afterwards is {{estimate}}, with a 95%
      interval from {{low}} to {{high}}. With changes on 11 and 22 March, the interval then starts
      at {{low_11_22}}. The choice of 11 March does lean on that count. Without it, a single change
      on that day fits better than one on 15 March by a deviance of only {{earlier_gain}}.
    values: {estimate: "1.60", low: "1.49", high: "1.71", low_11_22: "1.19", earlier_gain: "3.7"}
    expected: reproduced
    assurance: sampled

  - id: joint_inputs
    title: Other periods move the estimate, but leave it above 1
    locations: ['docs/robustness.md, section 1']
    statement: >-
      Let $\mathcal{R}_0/q$ be the reproduction number after contacts fall, estimated from the daily
      new cases of 8 to 27 March 2020. We tried {{cases}} choices of the periods. The latent one
      lasts 2 to 6 days on average, or varies less between people (a gamma distribution of shape up
      to 30, which is nearly fixed). The infectious one lasts half a day to 4 days. With the change
      on 15 March, the estimate runs from {{least_estimate}} to {{most_estimate}}, and no 95%
      interval reaches below {{least_low}}. Every interval also lies above 1 with the change on 11
      March. With changes on 11 and 22 March, the interval lies above
      1 for {{settled}} of the choices, which are those with a gamma shape of 1 or 2.
    note: >-
      A latent period that varies little holds back the effect of a change, and so acts as a further
      delay. The counts say little about which periods are right: with the change on 15 March, the
      choice that fits worst loses a deviance of {{spread}} against the best. The choices are ours,
      so their range is not a confidence interval.
    values:
      cases: "10"
      least_estimate: "1.34"
      most_estimate: "2.25"
      least_low: "1.27"
      spread: "4.1"
      settled: "8"
    expected: reproduced
    assurance: sampled

  # Section 2, can the interval be trusted? Checks in section2_coverage.py.

  - id: coverage
    title: Our 95% interval covers the truth about as often as it should
    locations: ['docs/robustness.md, section 2']
    statement: >-
      Our interval for $\mathcal{R}_0/q$, the reproduction number after 15 March 2020, rests on only
      20 daily counts. Its cutoff for the deviance is therefore {{cutoff}}, from the $F$
      distribution, rather than the 3.84 that suits many counts. In series simulated from the fit,
      it covers the true value about 95% of the time. The residuals of successive days have a
      correlation of {{autocorrelation}}, which is consistent with independent counts.
    criterion: >-
      We simulate {{series}} series from the fit. The share of intervals that cover the truth must
      be within {{standard_errors}} standard errors of 95%, a margin so wide that a failure by
      chance is very unlikely. The real autocorrelation must lie within the central 95% of the
      simulated ones.
    note: >-
      Twenty counts could reveal only a strong autocorrelation. The simulation takes the model to be
      true, so it says nothing about changes in testing.
    thresholds: {series: 1000, standard_errors: 6}
    values: {cutoff: "4.65", autocorrelation: "0.02"}
    expected: reproduced
    assurance: sampled

  # Section 3, what happened next. Checks in section3_afterwards.py.

  - id: afterwards
    title: Our extrapolation of the article’s fit overshoots the counts of April
    locations: ['docs/robustness.md, section 3']
    statement: >-
      We carried on the French article’s model, with contacts divided by its $q = 1.7$, past the end
      of its data on 27 March 2020. From 16 March to 8 April the run stays within about {{worst}}%
      of the cumulative confirmed cases. It then draws away, and reaches {{run}} cases on 2 May,
      when {{counted}} had been counted.
    note: >-
      This refutes no claim of the article, which made no forecast and warns against practical
      conclusions. Confirmed cases depend on testing, and the published total falls on 29 April.
    values: {worst: "13", run: "533388", counted: "130979"}
    expected: reproduced
    assurance: sampled

  - id: later_fit
    title: With one change, the later counts suggest a declining epidemic
    locations: ['docs/robustness.md, section 3']
    statement: >-
      We fitted the daily new cases of 8 March to 24 April 2020, leaving free the date of a single
      change of contacts. The best date is {{day}} March, and those from {{first_day}} to
      {{last_day}} March fit nearly as well. The reproduction number falls from {{r0}} to
      {{estimate}}, with a 95% interval from {{low}} to {{high}} that allows for the unknown date.
    note: >-
      This fit is rough. Its single change merges the two growth rates of March, and the erratic
      daily counts of April fail our tests of fit. The next two claims deal with these faults.
    values:
      estimate: "0.80"
      low: "0.69"
      high: "0.89"
      r0: "1.78"
      day: "27"
      first_day: "24"
      last_day: "30"
    expected: reproduced
    assurance: sampled

  - id: later_two_changes
    title: With two changes, the later counts come near to the estimates from hospital data
    locations: ['docs/robustness.md, section 3']
    statement: >-
      We fitted the daily new cases of 8 March to 24 April 2020 with a first change of contacts on
      11 March, leaving free the date of a second. The best date is {{day}} March, and those from
      {{first_day}} to {{last_day}} March fit nearly as well. The reproduction number is {{r0}} at
      first, then {{between}}, and finally {{estimate}}, with a 95% interval from {{low}} to
      {{high}} that allows for the unknown date. From hospital and death data, Salje et al.
      (Science 369, 2020; we read the abstract) estimate that the lockdown cut it from 2.90 to 0.67.
    note: >-
      This fits only a little better than a single change, by a deviance of {{gain}}, and 11 March
      was chosen from the same counts. The erratic daily counts of April still fail our tests of
      fit. The last number is {{estimate_to_10_april}} if the counts end on 10 April, so the size of
      the decline rests on the two weeks after that. Confirmed cases depend on testing, and our
      values also depend on the assumed periods.
    values:
      estimate: "0.77"
      low: "0.68"
      high: "0.88"
      r0: "3.07"
      between: "1.59"
      day: "29"
      first_day: "25"
      last_day: "31"
      gain: "4.7"
      estimate_to_10_april: "0.92"
    expected: reproduced
    assurance: sampled

  - id: later_weekly
    title: Weekly totals confirm the decline, in a model that fits
    locations: ['docs/robustness.md, section 3']
    statement: >-
      Adding up the counts of 28 March to 24 April 2020 into four weekly totals smooths out their
      irregular reporting. The model with a first change on 11 March then passes our tests of fit.
      Its second change is on {{day}} March ({{first_day}} to {{last_day}} March fit nearly as
      well), and the reproduction number goes from {{r0}} at first to {{estimate}} at last, with a
      95% interval from {{low}} to {{high}}.
    note: >-
      Four totals can reveal only a gross misfit, and the noise is estimated mostly from the smooth
      counts of March. So we quote the wider interval of the daily counts.
    values:
      estimate: "0.79"
      low: "0.75"
      high: "0.81"
      r0: "2.95"
      day: "28"
      first_day: "27"
      last_day: "29"
    expected: reproduced
    assurance: sampled

  # Section 4, the article's own method with other inputs. Checks in section4_sensitivity.py.

  - id: ranking
    title: What the article’s own estimates depend on
    locations: ['docs/robustness.md, section 4']
    statement: >-
      We repeated the French article’s least-squares analysis, changing one input at a time. Among
      the changes that we tried, the reproduction number $\mathcal{R}_0$ moves most with the two
      assumed periods, how much the latent one varies between people, and the window of days that
      gives the growth rate. It runs from {{least_r0}} to {{most_r0}}. The factor $q$ by which
      contacts were divided moves most with the date of that change. The final number of cases, had
      all contacts stopped on that date, runs from {{least_final_size}} to {{most_final_size}}.
    note: The alternatives are our choices, so these ranges are not confidence intervals.
    values: {least_r0: "1.78", most_r0: "3.61", least_final_size: "9637", most_final_size: "29370"}
    expected: reproduced
    assurance: sampled

  - id: reduction_insufficient
    title: When the article’s own method reaches the opposite conclusion
    locations: ['docs/robustness.md, section 4']
    statement: >-
      The French article finds by least squares that contacts were divided by a factor $q$ smaller
      than the reproduction number $\mathcal{R}_0$, so that the measures did not yet seem enough.
      That still holds if contacts fall on 17 March, when the lockdown began ($q = {{lockdown_q}}$).
      Of the single changes that we tried, three kinds give $q > \mathcal{R}_0$: a fall on 18, 19 or
      20 March, a latent period that is nearly the same for everyone (a gamma distribution of shape
      30), and a growth rate taken from 25 February onward. All of these fit worse than the
      article’s choices. The last gives $q = {{q}}$ and $\mathcal{R}_0 = {{r0}}$ on the ministry’s
      counts. Its misfit, which is roughly the typical relative error in the cumulative cases, is
      {{early_misfit}}, against {{misfit}} for the article’s choices.
    note: >-
      The author anticipates two of the three. He sets aside the early counts because many of those
      cases were imported, and he expects periods that are not exponential to change $q$.
      The misfit is the root mean square of ln(model/count) for the cumulative cases of 16 to 27
      March. It ranks the fits, but is not a statistical test. If the growth rate is taken from the
      eight days before the fall, no date from 15 to 20 March gives $q > \mathcal{R}_0$.
    values: {q: "3.22", r0: "2.93", lockdown_q: "2.04", early_misfit: "0.143", misfit: "0.050"}
    expected: reproduced
    assurance: sampled

  - id: gamma_period
    title: The final size when the periods are gamma-distributed
    locations: ['docs/robustness.md, section 4']
    statement: >-
      Let the latent and infectious periods have means $1/\sigma$ and $1/\gamma$, and gamma
      distributions of whole-number shapes $m$ and $n$. Suppose that the epidemic has settled into
      exponential growth at the rate $\lambda$, with nearly everyone still susceptible, when all
      contacts stop on day $\tau$. The cumulative cases $R$ then end at
      $R(\infty) = R(\tau)\,(1 + \lambda/(m\sigma))^m (1 + \lambda/(n\gamma))^n$. Shapes of 1 give
      the French article’s formula.
    expected: reproduced
    assurance: sampled

  - id: count_model
    title: An interval for the growth rate before the measures
    locations: ['docs/robustness.md, section 4']
    statement: >-
      A quasi-Poisson regression on the daily new cases of 8 to 15 March 2020 gives a growth rate of
      {{rate}} per day, with an approximate 95% interval from {{low}} to {{high}}. The French
      article’s growth rate, which is the slope of the logarithm of the cumulative counts, lies
      inside that interval.
    values: {rate: "0.208", low: "0.157", high: "0.258"}
    expected: reproduced
    assurance: sampled

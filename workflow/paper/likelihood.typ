#import "style.typ": *
#import "results.typ": *

= Were the French measures enough? <sec-likelihood>

#let fit(name, digits: 2) = value("robustness.likelihood", name, digits: digits)
#let dated(name, digits: 2) = value("robustness.change_date", name, digits: digits)
#let periods(name, digits: 2) = value("robustness.joint_inputs", name, digits: digits)
#let later(name, digits: 2) = value("robustness.later_two_changes", name, digits: digits)

#provided(raw-value("robustness.likelihood", "low") > 1, "the interval for 15 March lies above 1")
#provided(raw-value("robustness.likelihood", "low_11") > 1, "so does that for 11 March")
#provided(raw-value("robustness.joint_inputs", "least_low") > 1, "it does so for all the periods")
#provided(raw-value("robustness.change_date", "low") > 1, "it does so for a delay of a week")
#provided(raw-value("robustness.change_date", "last_day") == 23, "24 March does not settle it")
#for id in ("later_fit", "later_two_changes", "later_weekly") {
  provided(raw-value("robustness." + id, "high") < 1, "the later counts show a decline")
}

The measures were enough to stop the growth only if the reproduction number afterwards,
$R0 slash q$, was below 1. The article’s range for $q$ implies a value from #fit("article_low") to
#fit("article_high"), around #fit("article_ratio"). It claims no confidence interval, and its
cumulative counts are too dependent for the usual ones. We therefore fitted the same model to the daily new cases.

#topic[Method] We treat the 20 counts of 8 to 27 March as independent negative binomial variables.
The count of day $t$ has the mean $mu_t = R(t) - R(t - 1)$ and the variance $mu_t + mu_t^2 slash k$,
where $k$ allows for more noise than a Poisson count has. Here $R(t)$ comes from the SEIR model with
$S = N$ and the article’s two periods, and it grows exponentially until contacts first change. We
estimate $k$, the level of the counts, the growth rate and the reproduction number after each change
by maximum likelihood. The _deviance_ of a value is twice the log-likelihood that is lost by imposing
it. A 95% interval holds the values whose deviance is below the cutoff that a linear regression with as many
counts and parameters would have, which is #value("robustness.coverage", "cutoff", digits: 2) for one change. We say that a model _fits_ if it
passes tests, each at the 2% level, against five alternatives: one outlying count, too few cases in the
last days, a weekly pattern, another date for a change, and a further change. For the last two we try
every date, and take the distribution of the best one’s gain from simulated series. A second implementation confirms each estimate.

#topic[The counts up to 27 March] The article’s single change on 15 March gives
$R0 = #fit("r0")$ and $R0 slash q = #fit("estimate")$, with a 95% interval from #fit("low") to
#fit("high"). This model fails one of our tests, because #dated("earlier_day", digits: 0) March is a better date by a deviance of
#dated("earlier_gain", digits: 1). With that date the model fits, and gives #fit("estimate_11") (#fit("low_11") to
#fit("high_11")). It also fits with 15 March if we leave out the low count of 8 March, and then gives
#value("robustness.first_count", "estimate", digits: 2). Had the growth just stopped, the daily counts would have levelled off within a few
days, whereas they went on rising (@fig-likelihood (a)). The article’s remark is therefore well
supported. Its range overlaps our interval for 15 March, although its central value lies below
it. The author stresses that the two periods are uncertain, and expects their distributions to matter too.
Over the #periods("cases", digits: 0) choices of means and of latent distributions in @tab-periods, our estimate runs from #periods("least_estimate") to
#periods("most_estimate"), but no interval reaches below #periods("least_low"). All stay above 1 with 11 March too.

#figure(plot("robustness.fig2"), caption: [
  (a) Daily new confirmed cases in France, with the best fit and the best fit that has
  $R0 slash q = 1$. (b) The reproduction number after two changes, with its 95% interval.
]) <fig-likelihood>

#topic[A delay in the counts] The model has no delay for testing and reporting, and a later change
stands in for one. A single change on 22 March, a week after the closures, gives
#dated("estimate_22") (#dated("low_22") to #dated("high_22")). But that model does not fit, because
growth had already slowed. So we allow an earlier change too, either on 15 March or on
#dated("earlier_day", digits: 0) March. The latter was
chosen from the same counts, and it comes before the closures, so we cannot credit the first slowing
to them. Adding it improves the fit with 22 March by a deviance of #dated("gain", digits: 1).

#let pairs = rows("robustness.two_changes")
#let cells(row) = (
  row.at("R0/q"),
  [#row.at("Lower 95% limit") to #row.at("Upper 95% limit")],
  row.at("Deviance against R0/q = 1"),
)
#figure(
  caption: [The reproduction number after two changes, from the counts up to 27 March, with the deviance of the value 1.],
  table(
    columns: 7,
    align: (left, ..(right,) * 6),
    inset: (y: 2.5pt),
    table.header(
      [], table.cell(colspan: 3, align: center)[First change on 11 March],
      table.cell(colspan: 3, align: center)[First change on 15 March],
      [Second change], ..([Estimate], [95% interval], [Deviance]) * 2,
    ),
    ..for (from-11, from-15) in pairs.slice(0, 8).zip(pairs.slice(8)) {
      ([#from-11.at("Changes, March").split(" ").last() March], ..cells(from-11), ..cells(from-15))
    },
  ),
) <tab-two-changes>

With either first date, the interval stays above 1 for a second change up to
#dated("last_day", digits: 0) March (@tab-two-changes and @fig-likelihood (b)), and after a first
change on 11 March the models for 22 and 24 March fit. So the article’s remark survives a delay of a week from the closures. With
changes on 11 and 22 March it also survives #periods("settled", digits: 0) of our
#periods("cases", digits: 0) choices of periods, the exceptions being the two most nearly constant
latent periods. The counts stop settling the question for a change on 24 March, when three of them
remain. That is a week after the full lockdown of the 17th, so they cannot show whether the lockdown
itself was enough if it took that long to appear.

#topic[The later counts] The article made no forecast, but we can see what happened next
(@fig-afterwards). If we carry its model on with $q = #printed("france.fitted_reduction")$, it stays
within about #value("robustness.afterwards", "worst")% of the cumulative counts until 8 April, and then
overshoots. We refitted the daily counts up to 24 April with a first change on 11 March. The best date
for the second is #later("day", digits: 0) March, and the reproduction number is #later("r0") at
first, then #later("between"), and finally #later("estimate"). The last has a 95% interval from
#later("low") to #later("high"), with the date chosen afresh for each value, but see the next paragraph. From hospital and death data,
Salje and co-authors @salje estimate that the lockdown cut it from 2.90 to 0.67. A single change, on
#value("robustness.later_fit", "day") March, gives #value("robustness.later_fit", "r0", digits: 2) and then
#value("robustness.later_fit", "estimate", digits: 2), which is further from their values, although it
fits only a little worse, by a deviance of #later("gain", digits: 1).

#figure(plot("robustness.fig3"), caption: [
  The French counts after the article’s data end. (a) Our extrapolation of its model overshoots the
  cumulative cases in April. (b) The daily cases, with our fit of two changes.
]) <fig-afterwards>

April’s daily counts are erratic, and neither model fits them. With four weekly totals in place of
the counts after 27 March, the model with two changes does fit, and gives
#value("robustness.later_weekly", "estimate", digits: 2). The size of the decline rests on the last
two weeks, since ending the daily counts on 10 April gives #later("estimate_to_10_april"). The
later counts are thus consistent with a lockdown that worked, and that showed only after the
article’s data ended. But confirmed cases depend on how many people are tested. A rise in testing
looks like faster growth and a shortage of tests like slower growth, and none of our intervals allows
for either.

#import "style.typ": *
#import "results.typ": *

= Results of the replication <sec-replication>

#let theirs = claims-of(..texts)
We listed #theirs.len() claims, of which #count(theirs, c => c.printed != none) are printed numbers
and the rest are statements. They range from main theorems to single steps of a proof and restated
inputs, so their number measures how closely we read, and not how much was at stake. This section
discusses the results that matter. @tab-findings lists the
#count(theirs, c => c.verdict != "reproduced") claims that do not hold exactly as printed. No
result of the texts is contradicted. Our records use that word only for errata: two misprints, and a count that the
author later revised. @app-tables sets the printed numbers beside ours.

#let finding(id, place, what) = {
  let slip = claim(id).verdict == "contradicted"
  (place, what, if not slip [qualified] else if claim(id).finding == "data" [later revised] else [misprint])
}
#figure(
  placement: none,
  caption: [The claims that do not hold exactly as printed. None changes a result for France.],
  table(
    columns: (auto, 1fr, auto),
    align: left,
    table.header([Text and section], [What we find], [Grade]),
    table.cell(colspan: 3, emph[Rough statements]),
    ..finding("peak_properties.latest_peak_r0", [Peak properties, 2.4], [
      At the latest peak, the approximate $R0 - 1$ is
      #value("peak_properties.latest_peak_r0", "error")% too small (@sec-properties).]),
    ..finding("peak_properties.latest_peak_day", [Peak properties, 2.4], [
      The approximate day of that peak is #value("peak_properties.latest_peak_day", "error")% too late.]),
    ..finding("france.plateau_onset", [French article, 2], [
      The stated order of the wait is right for $E slash I$, but short for the final size (@sec-france).]),
    ..finding("book.f_below_two", [Book, 1.3.2], [
      For $R0$ from, “say”, 1.5 to 10, $abs(f)$ is said to stay below 2. It reaches
      #value("book.f_below_two", "f_at_ten", digits: 2), but the book’s point, that it is small beside $ln N$, stands.]),
    table.cell(colspan: 3, emph[Case counts]),
    ..finding("france.cases_25_february", [French article, 1], [
      It has #printed("france.cases_25_february") on 25 February, between the official
      #value("france.cases_25_february", "agency") and #value("france.cases_25_february", "ministry").]),
    ..finding("france.cases_15_march", [French article, 1], [
      It has #printed("france.cases_15_march") on 15 March. The journal version has the official
      #computed("france.cases_15_march").]),
    table.cell(colspan: 3, emph[Misprints, which may come from our copies, and which no result uses]),
    ..finding("france.threshold_condition", [French article, after (8)], [
      A stray prime divides the contact rate by $R0$ twice.]),
    ..finding("book.generation_bound_proof", [Book, 3.1], [
      Two exponents have changed places in the proof of proposition 3.2.]),
  ),
) <tab-findings>

== The SIR peak article

#block(sticky: true)[The susceptible share $s = S slash N$ falls steadily, so it can replace time as the variable. This
gives the peak day as an integral,]
$ tp = 1/beta integral_(1 slash R0)^(s_0) (dif s)/(s (1 - s + ln(s slash s_0) slash R0)),
  quad "where" s_0 = 1 - n slash N. $ <eq-peak-integral>
The article bounds this integral from above by dropping $s_0$ from the logarithm, and from below by
using $ln s <= s - 1$. Both bounds behave alike in a large population, so it concludes that
$ tp tilde (ln N)/lambda quad "as" N -> infinity, $ <eq-leading-order>
meaning that the ratio of the two sides tends to 1. This is the time that one case would need to
grow to $N$ cases if growth never slowed. The integral, both bounds and the conclusion are
#proved("sir_peak.peak_integral", "sir_peak.upper_bound", "sir_peak.lower_bound", "sir_peak.leading_order").

The article’s example has 65 million people, $R0 = #printed("sir_peak.r0")$ and an infectious period
of #printed("sir_peak.infectious_period") days. It prints a peak day of
#printed("sir_peak.peak_day") and an estimate of #printed("sir_peak.leading_order_day"), and we find
#computed("sir_peak.peak_day", digits: 2) and #computed("sir_peak.leading_order_day", digits: 2).
@fig-sir shows that the estimate has the right slope, and that its error settles to a constant. It is
late for $R0 = 1.5$ and early for $R0 = 3$, so it can err on either side, as the article says. Every
claim of this article is reproduced.

#figure(plot("sir_peak.fig2"), caption: [
  The SIR peak day against the logarithm of the population, redrawn after figure 2 of @sir-peak.
  Solid lines are the integral @eq-peak-integral, and dotted lines the estimate @eq-leading-order.
  There is one first case, and the infectious period is 4 days.
]) <fig-sir>

#let chance(name, digits: 1) = value("extensions.chance_shift", name, digits: digits)
#topic[What chance does to the peak day] These days are those of a deterministic model, and the book
says that it sets chance aside until later chapters. But an epidemic that starts from one case owes
much to its first few infections. Let each infection and removal be a random event, at the rates of
@eq-sir. By a classical result on branching processes (see @morris and the works that it cites), an
epidemic that does not die out follows the deterministic curve with a random shift in time. In a large
population it peaks on day $tp - (ln W) slash lambda$, where $W$ is exponential with the mean
$R0 slash (R0 - 1)$. In the example the shift has a mean of #chance("mean", digits: 2) days and a
standard deviation of $pi slash (lambda sqrt(6)) = #chance("spread", digits: 2)$ days, and 95% of the
peaks fall between days #chance("earliest") and #chance("latest"). Our simulations agree
(@fig-chance). So chance moves the peak far more than the error of @eq-leading-order does here.

#figure(plot("extensions.fig5"), caption: [
  The peak day of the article’s example when infections and removals are random, in periods of two
  days. Of 1000 simulated epidemics about half took off, and the equations take over after each one’s
  first 1000 events.
]) <fig-chance>

== The peak properties article <sec-properties>

The constant error in @fig-sir is given by a formula of Lauwerier @lauwerier, which this article
recalls and proves. Up to a term that vanishes as $N$ grows,
$ tp approx (ln(N slash n) + f(R0))/lambda, quad
  f(R0) = ln[(1 - 1/R0) ln R0]
    + integral_0^(ln R0) (e^(-u) - 1 + u)/(u (1 - e^(-u) - u slash R0)) dif u. $ <eq-lauwerier>
This is #proved("peak_properties.lauwerier"). The function $f$ changes sign at
$R0 = #computed("peak_properties.f_root", digits: 3)$, where the article has
#printed("peak_properties.f_root"), and this explains why the simple estimate is so good in the
example above. The article observes that $f$ seems to increase. That it does is
#proved("extensions.f_increasing").

The article proves that $f$ approaches $ln[2(R0 - 1)^2]$ as $R0$ falls to 1. It deduces that the peak day is not
monotone in the contact rate: just above the threshold, more contacts _delay_ the peak. This is
#proved("peak_properties.peak_not_monotone"). In @fig-latest, each curve rises from zero to a latest possible peak, which comes later and closer to
$R0 = 1$ as the population grows.

#figure(plot("peak_properties.fig3"), caption: [
  The exact time of the SIR peak against $R0$, from one first case, redrawn after figure 3 of
  @peak-properties. Time is measured in infectious periods.
]) <fig-latest>

#let bell(name) = value("extensions.latest_peak_from_bell_curve", name, digits: 4)
To locate that maximum, the article and the book put the approximation of $f$ into @eq-lauwerier and
maximise the result. Both offer the outcome as approximate, and the book adds that it is not rigorous:
$ R0 approx 1 + x sqrt(n slash N) quad "and" quad tp approx (y slash gamma) sqrt(N slash n), $
<eq-latest>
with $x = e slash sqrt(2) approx #value("peak_properties.latest_peak_r0", "stated_constant", digits: 3)$
and $y = 2 sqrt(2) slash e approx #value("peak_properties.latest_peak_day", "stated_constant", digits: 3)$.
These square-root laws are right, but the model’s constants are $x = #bell("x")$ and $y = #bell("y")$.
The authors warn that $N (R0 - 1)^2$ must not be too small, and at the maximum it is only a few times
$n$, whatever $N$ is. The book has the right constants within reach: they come out if one maximises the
peak day of the bell curve by which Kermack and McKendrick approximate $I$, as given in its section 1.4. Our part is to prove that
they are the limits for the full model (@thm-latest). The correction is of mathematical interest only.
At the latest peak from one case, $R0 - 1$ is of the order of $N^(-1 slash 2)$, which lies inside the
critical window, the range of width $N^(-1 slash 3)$ around $R0 = 1$ in which chance dominates an epidemic (see @ben-naim for that scale).

For the SEIR model, the article proves that the peak day is at least $(ln N) slash lambda$ plus a
constant, and conjectures that @eq-leading-order holds again for $E + I$. That bound is
#proved("peak_properties.seir_lower_bound"), and @fig-seir
shows what it describes: the simulated peak days run parallel to the estimate, below it for small
$R0$ and above it for large $R0$. The article suggests that this offset is a constant that changes sign, and says
that it seems hard to determine. @sec-seir confirms both the conjecture and that suggestion.

#figure(plot("peak_properties.fig4"), caption: [
  The day on which $E + I$ peaks in the SEIR model (lines) and its conjectured estimate (circles), redrawn after figure 4 of
  @peak-properties. There is one exposed case at first. The latent period is 3 days and the
  infectious period 4 days.
]) <fig-seir>

== The French article <sec-france>

This article takes $R(t)$ in the SEIR model to be the cumulative number of confirmed cases. It assumes
a latent period of 4 days, and an infectious period of only 1 day because cases are soon isolated. On
a day $tau$, the measures divide the contact rate by a factor $q$, so that the reproduction number
falls from $R0$ to $R0 slash q$. For France, $tau$ is 15 March 2020, when schools and public places
closed. The lockdown itself began on the 17th.

The logarithm of the counts of 7 to 15 March lies close to a straight line (@fig-counts). Its slope
is the growth rate, #computed("france.growth_before_lockdown", digits: 3) per day, and @eq-growth
then gives $R0 = #computed("france.r0", digits: 2)$. Both numbers are as printed, and the
article stresses that $R0$ is only as certain as the two periods. Its rate of
#printed("france.growth_early") per day for 25 February to 15 March, which it sets aside, is reproduced with the ministry’s
series, while that of Santé publique France, which it credits, gives
#value("france.growth_early", "agency", digits: 3).

#figure(plot("france.fig1"), caption: [
  Cumulative confirmed cases in France (the ministry’s series), redrawn after figure 1 of @france.
  (a) The counts. (b) Their logarithm, with the article’s three regression lines and their slopes.
]) <fig-counts>

The article’s main result is a rule for the final size. Suppose that all contacts stop on day $tau$.
Nobody else is then infected, so the epidemic ends with those who have been counted and those who
are still exposed or infectious. During exponential growth these add up to
$ R(infinity) approx R0 R(tau). $ <eq-stop>
With the article’s count of #printed("france.cases_15_march") cases on 15 March, this gives
#computed("france.final_size_lockdown") cases, which the article rounds to
#printed("france.final_size_lockdown"). As the article says, the rule needs $tau$ to be neither very early nor so late
that the susceptible are depleted. @fig-plateau shows the wide plateau between these extremes, on which
the ratio $R(infinity) slash R(tau)$ is close to $R0$. The article’s appendix adds that the factor is
in general no longer $R0$ if the infectious period is not exponential, and gives the formula that
replaces it. Our simulations confirm that formula: in its SIR model, for a gamma-distributed period of shape 2 and
$R0 = #value("france.general_period_ratio", "r0")$, the factor is
#value("france.general_period_ratio", "ratio", digits: 2).

#figure(plot("france.fig2"), caption: [
  The French model from one exposed case among 65 million people, redrawn after figure 2 of @france.
  The model has two phases, before and after $tau$. (a) All contacts stop on day #printed("france.lockdown_day"), which stands for 15 March. (b) The
  ratio $R(infinity) slash R(tau)$ against the day $tau$ on which contacts stop.
]) <fig-plateau>

The author explains the wait before the plateau as convergence to the eigenvector of $lambda$, that is, to
the proportions of steady growth. He also notes that the first case makes the ratio diverge as
$tau -> 0$. He gives the order of the wait as $1 slash (lambda - lambda_-)$, which we evaluate for France at
#value("france.plateau_onset", "stated", digits: 2) days. For that convergence his time is right, since
$E slash I$ settles at the rate $lambda - lambda_-$. The ratio $R(infinity) slash R(tau)$ takes longer, because of
the first case. While $S approx N$, each removal is matched by $R0$ infections, so the people ever infected by day $tau$ number
$1 + R0 R(tau)$, the first case included. The ratio is therefore $R0 + 1 slash R(tau)$, which is close to
$R0$ only once several cases have been counted. For France it needs
#value("france.plateau_onset", "onset", digits: 1) days, or #value("france.plateau_onset", "multiple")
times as long, to come within 10% of $R0$. The 10% is our choice, and so is the factor of 10 that
we allowed for “of the order of”, but by @thm-plateau no fixed factor serves for all rates. The author’s own $tau$ lies
well inside the plateau, so none of his estimates changes.

If contacts are only divided by a factor $q > R0$, the epidemic still dies out, and the rule becomes
$ R(infinity) approx R0 R(tau) (1 - 1 slash q)/(1 - R0 slash q). $ <eq-reduced>
If $q < R0$, a large epidemic follows, whose size solves @eq-final-size with $R0 slash q$ in place
of $R0$. @fig-reduction shows that both approximations follow the simulation closely, except near
$q = R0$. There the final size changes by orders of magnitude and both fail, as the article itself
points out.

#figure(plot("france.fig3"), caption: [
  The final size in the French model against the factor $q$ by which contacts are divided, redrawn
  after figure 3 of @france. Circles are the rule @eq-reduced, and diamonds the solution of
  @eq-final-size with $R0 slash q$.
]) <fig-reduction>

Finally, the article fits $q$ to the counts up to 27 March (@fig-fit), and puts it between 1.5 and 2,
around #printed("france.fitted_reduction"). It does not say how it measures the fit, but its figure plots
logarithms. Least squares give #computed("france.fitted_reduction", digits: 2) on the logarithms of the
counts and #value("france.fitted_reduction", "on_counts", digits: 2) on the counts themselves, both within
its range. Either way $q$ is below $R0$, and the article concludes that the
measures did not yet seem enough, while warning that its model may be too simple for practical
conclusions. We test this in @sec-likelihood.

#figure(plot("france.fig4"), caption: [
  The French counts and the model with four values of $q$, redrawn after figure 4 of @france. The last counts lie between the curves for $q = 1.5$ and $q = 2$.
]) <fig-fit>

== The book

#is-not-proved("book.perron_frobenius", "book.threshold", "book.generation_growth")
The first two chapters repeat many of the results above. They also establish the final-size equation
@eq-final-size for both models, and derive Kermack and McKendrick’s symmetric bell curve for $R0$
near 1. We read the latter as a limit: the largest error, as a share of the peak’s height, tends to 0 with
$R0 - 1$ and $n slash N$. These statements are
#proved("book.final_size_equation", "book.seir_same_final_size", "book.bell_curve"). As a numerical example, $R0 = 1.05$ infects
#computed("book.final_size_percent", digits: 2)% of the population, where the book has
#printed("book.final_size_percent")%.

The third chapter allows several types of case. Early in the epidemic their numbers form a vector that
obeys $bold(I)' = (bold(A) - bold(D)) bold(I)$, where the matrix $bold(A)$ holds the rates of infection
and $bold(D)$ those of removal and of moving between types. The book defines $R0$ as the spectral radius
of $bold(A) bold(D)^(-1)$. Under hypotheses of irreducibility and primitivity, it shows that $R0$ is
both the threshold for an epidemic and the growth per generation. Those two results rest on the Perron–Frobenius theorem, which
we did not prove again. We checked them on random matrices, and they held. The chapter then lets the
rates $beta(v)$ and $gamma(v)$ depend on the time $v$ since infection. It proves that the growth per generation is
$R0 = integral_0^infinity beta(v) exp(-integral_0^v gamma) dif v$ for that model, and our written proof agrees.
#is-proved("book.infection_age_r0")

#import "style.typ": *
#import "results.typ": *

= Answers to questions that the texts leave open <sec-theorems>

The five theorems of this section are #proved(..our-theorems), so we only sketch the arguments. We have
not searched the literature thoroughly, and claim no priority for any of them.

== The SEIR peak day <sec-seir>

The first theorem confirms the authors’ conjecture, by adding an upper bound to their lower one.
Moussaoui and Meziane @moussaoui report
confirming it for two more general models. We could read only their abstract, which does not mention
the constant of @thm-offset.

#theorem[the conjecture][
  In the SEIR model with $R0 > 1$, fix the rates and the first cases. For the day $tp$ on which $E + I$ peaks,
  $tp - (ln N) slash lambda$ stays bounded as $N -> infinity$. In particular, $tp tilde (ln N) slash lambda$.
] <thm-conjecture>

To prove it, follow $V = E + (1 + lambda slash sigma) I$, which obeys
$V' = lambda V - beta (1 - S slash N) I$. So $V e^(-lambda t)$ never rises. Before the peak, $V$ is at least a
fixed multiple of $N - S$, so that the last term holds it back by only a bounded factor. At the peak, $V$ is
of the order of $N$.

To state the offset that @fig-seir shows, we measure the progress of the
epidemic by $u = ln(S(0) slash S)$, which rises from 0 to about $ln R0$ at the peak. As Weinstein and
co-authors @weinstein note, the SEIR model is a single second-order equation in this variable. Its
rate of change $u' = beta I slash N$ is the rate at which a susceptible person is infected, and in a large population this becomes a function $P(u)$ of the progress alone.

#theorem[the next term][
  Let $G(u) = 1 - e^(-u) - u slash R0$, and let $P$ be the non-negative solution of
  $P thin dif P slash dif u = beta sigma G - (sigma + gamma) P$ with $P(0) = 0$. Under the hypotheses
  of @thm-conjecture, $tp - (ln N) slash lambda$ tends to
  $ C = 1/lambda ln (ln R0)/A + integral_0^(ln R0) (1/(P(u)) - 1/(lambda u)) dif u,
    quad "where" quad A = (beta I(0) + n abs(lambda_-) R0 slash (R0 - 1))/(lambda + abs(lambda_-)). $
  <eq-offset>
] <thm-offset>

#is-not-proved("extensions.seir_offset_root")
The constant $A$ is the amplitude of the early growth $u approx (A slash N) e^(lambda t)$. The proof shows that
the speed $u'$ of a finite epidemic, as a function of $u$, converges to $P$, and passes to the limit in
the equation for $V$. With
one exposed case, a latent period of 3 days and an infectious period of 4, as in @fig-seir, $C$ is #value("extensions.seir_offset", "low", digits: 2),
#value("extensions.seir_offset", "middle", digits: 2) and
#value("extensions.seir_offset", "high", digits: 2) days at $R0 = 1.5$, 2 and 3. So the simple
estimate can be weeks late when $R0$ is small. @fig-offset shows that simulations have nearly reached
these values in a town of ten thousand people. With one first case, $C$ tends to Lauwerier’s
$f(R0) slash lambda$ as the latent period vanishes. That limit is
#proved("extensions.seir_offset_sir_limit"), but the following is only a numerical observation: with those same two periods and $R0$ up to 100, $C$ changes sign once, at
$R0 = #value("extensions.seir_offset_root", "root", digits: 2)$.

#figure(plot("extensions.fig1"), caption: [
  The constant $C$ of @thm-offset, from one exposed case (infectious, for SIR) and with an infectious
  period of 4 days. (a) Its
  value for four latent periods. (b) With a latent period of 3 days, $tp - (ln N) slash lambda$
  settles on $C$ as the population grows.
]) <fig-offset>

== The latest peak and the start of the plateau

#theorem[the latest peak][
  Let $theta > 0$ solve $theta tanh theta = 1$. In the SIR model, fix $gamma$ and choose a contact
  rate that gives the latest peak. As $n slash N -> 0$,
  $ (R0 - 1) sqrt(N slash n) -> sqrt(2) sinh theta approx #value("extensions.latest_peak", "x", digits: 5)
    quad "and" quad
    gamma tp sqrt(n slash N) -> (sqrt(2) theta)/(cosh theta) approx #value("extensions.latest_peak", "y", digits: 5). $
] <thm-latest>

The proof traps the integrand of @eq-peak-integral between two functions that can be integrated
exactly, and that draw together near the threshold. These bounds hold for every $N$ and every $R0$, so
they locate the global maximum and not merely a local one.

#theorem[the start of the plateau][
  Let an SEIR epidemic with $R0 > 1$ start from one exposed case, and let all contacts stop on day
  $tau$. As $N -> infinity$, the ratio $R(infinity) slash R(tau)$ tends to $R0 + 1 slash R(tau)$, where $R(tau)$ is that of
  the model with $S = N$. For any
  $epsilon > 0$, this falls to $(1 + epsilon) R0$ on a day between $tau_epsilon$ and
  $tau_epsilon + 1 slash abs(lambda_-)$, where
  $ tau_epsilon = 1/lambda ln(1 + (1 - 1 slash R0)/epsilon). $
  No fixed multiple of $1 slash (lambda - lambda_-)$ bounds that day for all rates.
] <thm-plateau>

The proof solves the linear equations in closed form. For France and $epsilon = 0.1$, the theorem places
the start of the plateau
between #value("france.plateau_onset", "earliest", digits: 2) and
#value("france.plateau_onset", "latest", digits: 2) days.

== The final size after contacts are reduced

The French article closes by saying that its rule @eq-reduced remains to be established more rigorously,
probably as a limit for large $N$. The next theorem does this, and also covers the threshold
$q = R0$, which that rule excludes.

#theorem[the final size][
  In the SEIR model with $R0 > 1$, fix the rates, the first cases and $q$. Let $N -> infinity$, and
  let contacts be divided by $q$ on a day $tau$ such that $R(tau) -> infinity$ and
  $R(tau) slash N -> 0$. If $q > R0$, the ratio of the two sides of @eq-reduced tends to 1. If
  $q = R0$, then
  $ R(infinity) tilde sqrt(2 N (R0 - 1) R(tau)). $ <eq-threshold>
] <thm-final-size>

The conditions on $R(tau)$ say precisely what it means to be on the plateau. The proof bounds the
exponential in the final-size equation from both sides, which gives a lower and an upper bound on the
final size for every $N$; the report states them. For France on 15 March, the lower one is within
#value("extensions.final_size_bounds", "error", digits: 2)% of the model’s further cases for
all $q >= R0$. At the threshold, @eq-threshold gives #value("extensions.threshold_size", "rough")
thousand cases, against the model’s #value("extensions.threshold_size", "exact") thousand. In the model,
measures that only just stop the growth thus still lead to nearly a million cases.
#provided(
  900 < raw-value("extensions.threshold_size", "exact") and raw-value("extensions.threshold_size", "exact") < 1000,
  "nearly a million people are infected at the threshold",
)

"""Proofs about the ratio ρ = R(∞)/R(T) of figure 2b, when all contacts stop on day T.

The epidemic starts from one exposed case among N people. The letters U, V and μ, and the closed
form of the linear model, are those of section2_lockdown_proofs.py.
"""

from sympy import Rational, exp, log, symbols

from articles.france.parameters import DAY, FRANCE
from articles.france.section1_model_proofs import (
    EXACT_INPUTS,
    ONSET_RATE,
    R0,
    REMOVAL_RATE,
    growth_of_the_infected,
)
from articles.france.section2_lockdown_proofs import (
    ANY_LAMBDA,
    GAP,
    GROWS,
    LAST_DAY,
    LATE,
    LINEAR_E,
    LINEAR_I,
    LINEAR_R,
    MU,
    RUN,
    U,
    V,
    bounded_ratio,
    linear_solution,
    without_contacts,
)
from articles.france.section2_plateau import SLOW
from epipeak.audit.evidence import Certificate, Evidence, Hence, Proved, Refuted, check
from epipeak.models.lockdown import Outbreak, lock_down
from epipeak.verify import certificates, intervals, lemmas
from epipeak.verify.balls import Ball, exact, precise
from epipeak.verify.lemmas import ALWAYS, E, I, N, R, b, c, growth, h, p, seir, u
from epipeak.verify.symbolic import Given, anchor

r0, rho = symbols(r"\mathcal{R}_0 rho", positive=True)
EXAMPLE = "the French example"


def exponential_bounds() -> Evidence:
    """u − u²/2 < 1 − exp(−u) < u for every u > 0."""
    positive = Given("$u > 0$")
    any_sign = Given("$u$ may be negative", {u: -u})
    label = "$(1 - e^{-u})/u < 1$"
    yield positive.positive(label, 1 - (1 - exp(-u)) / u, along=u, twin=any_sign)
    label = "$1 - e^{-u} > u - u^2/2$"
    yield positive.positive(label, 1 - exp(-u) - u + u**2 / 2, along=u, twin=any_sign)


def ratio_from_the_cases() -> Evidence:
    """ρ falls as T grows, and R0·(1 − 1/N)·(1 − u/2) < ρ − 1/R(T) < R0, with u = R0·R(T)/N."""
    yield from lemmas.positivity(seir)
    yield from without_contacts()
    ratio = (N - (N - 1) * exp(-r0 * R / N)) / R
    damping = (1 - exp(-u)) / u
    yield Given(r"$u = \mathcal{R}_0 R/N$", {u: r0 * R / N}).equal(
        r"With $S = (N - 1)\,e^{-u}$, the ratio $\rho = (N - S)/R$ is "
        r"$1/R + \mathcal{R}_0 (1 - 1/N)(1 - e^{-u})/u$",
        ratio,
        1 / R + r0 * (1 - 1 / N) * damping,
        twin=Given("$u$ is any positive number"),
    )
    label = "$(1 - e^{-u})/u$ falls as $u$ grows"
    yield ALWAYS.positive(label, -damping.diff(u), along=u, twin={exp(-u): exp(u)})
    yield from exponential_bounds()

    after = lock_down(FRANCE.model(), DAY)
    at = {N: FRANCE.population, r0: FRANCE.r0, R: after.removed}
    yield anchor("The ratio", ratio, after.final_size() / after.removed, at)
    yield Hence(
        r"Since $R(T)$ grows with $T$, the ratio $\rho = R(\infty)/R(T)$ falls strictly. It also "
        r"satisfies $\mathcal{R}_0 (1 - 1/N)(1 - u/2) < \rho - 1/R(T) < \mathcal{R}_0$, where "
        r"$u = \mathcal{R}_0 R(T)/N$."
    )


@precise()
def percent_from_r0(percent: float, r0: Ball = R0) -> Ball:
    """The number that is `percent` above R0, or below it if negative."""
    return r0 * (1 + exact(percent) / 100)


@check
def ratio_limits() -> Evidence:
    yield from lemmas.extinction(seir)
    yield from without_contacts()
    yield Proved(
        r"The solution is continuous, so as $T \to 0$, $R(\infty) = N - S(T)$ tends to "
        r"$N - S(0) = 1$, while $R(T)$ is positive and tends to 0. The ratio therefore grows "
        r"without bound. As $T \to \infty$, $E(T) + I(T)$ tends to 0 while $R(T)$ rises to a "
        r"positive limit, so the ratio $1 + (E(T) + I(T))/R(T)$ tends to 1."
    )


@check
def plateau(band: float, first_day: float, last_day: float) -> Evidence:
    """The thresholds `band`, `first_day` and `last_day` come from claims.yaml."""
    yield from ratio_from_the_cases()
    label = rf"On day {first_day:g}, the ratio is less than {band:g}% above $\mathcal{{R}}_0$"
    yield intervals.less(label, EXAMPLE, bounded_ratio(first_day), percent_from_r0(band))
    label = rf"On day {last_day:g}, the ratio is less than {band:g}% below $\mathcal{{R}}_0$"
    yield intervals.less(label, EXAMPLE, percent_from_r0(-band), bounded_ratio(last_day))
    yield Proved("As the ratio falls, it stays within the band at all times between these days.")


def ratio_in_the_linear_model() -> Evidence:
    """ρ = R0 + 1/R(T), whose second term fades like exp(−λT)."""
    yield from linear_solution()
    yield GROWS.equal(
        r"In the linear model, $E + I + R = \mathcal{R}_0 R + 1$",
        LINEAR_E + LINEAR_I + LINEAR_R,
        seir.r0 * LINEAR_R + 1,
        twin=ANY_LAMBDA,
    )
    yield ALWAYS.limit(
        r"$e^{\lambda T}/R(T)$ tends to $\lambda(\lambda + \mu)/(bc)$ as $T$ grows",
        (U / LINEAR_R).xreplace(LATE),
        growth * GAP / (b * c),
        h,
        u,
        twin={GAP: MU},
    )
    yield Hence(
        r"So $\rho = \mathcal{R}_0 + 1/R(T)$ in the linear model. Its distance from "
        r"$\mathcal{R}_0$ fades like $e^{-\lambda_+ T}$, and not like "
        r"$e^{-(\lambda_+ - \lambda_-)T}$."
    )


def proportions_settle_at_the_stated_rate() -> Evidence:
    """The sense in which the text is right."""
    yield ALWAYS.equal(
        r"In the linear model, $E/I = (\lambda + c)/b + (\lambda + \mu)V/(b\,(U - V))$",
        LINEAR_E / LINEAR_I,
        (growth + c) / b + GAP * V / (b * (U - V)),
        twin={GAP: MU},
    )
    yield Hence(
        r"So $E/I$ tends to the ratio $(\lambda + c)/b$ of the growing eigenvector, and its "
        r"distance fades like $V/U = e^{-(\lambda_+ - \lambda_-)T}$, in the text's time."
    )


def no_multiple_of_the_stated_time_suffices() -> Evidence:
    """For every K, the ratio on day K/(λ₊ − λ₋) tends to infinity as the latency 1/b shrinks."""
    label = r"$I < b\,e^{\lambda t}/(\lambda + \mu)$"
    yield ALWAYS.positive(label, b * U / GAP - LINEAR_I, twin={V: -V})
    label = r"$\lambda/(\lambda + \mu) < 1/2$"
    yield ALWAYS.positive(label, Rational(1, 2) - growth / GAP, twin={b: -b})
    label = r"$bc/(\lambda + \mu)^2$ tends to 0 as $b$ grows"
    yield ALWAYS.limit(label, (b * c / GAP**2).subs(b, 1 / h), 0, h, twin={0: c})
    yield Hence(
        r"Take any $K > 0$, and $T = K/(\lambda_+ - \lambda_-) = K/(\lambda + \mu)$. In the linear "
        r"model, integrating $R^\prime = cI$ gives $R(T) < K e^{K/2}\,bc/(\lambda + \mu)^2$. Keep "
        r"$\lambda$ and $c$ fixed, and let the latent period $1/b$ shrink. Then $\mathcal{R}_0$ "
        r"tends to $1 + \lambda/c$, but $R(T)$ tends to 0 and the ratio to infinity. For each $b$, "
        "the ratio in a large enough population is as close to this one as we like. So no multiple "
        r"of the stated time brings the ratio near $\mathcal{R}_0$ for all rates."
    )


def onset_lies_between_two_bounds() -> Evidence:
    """The correction: the onset is ln(1 + (1 − 1/R0)/ε)/λ₊, plus less than 1/|λ₋|."""
    mean = (MU * U + growth * V) / GAP
    yield GROWS.equal(
        r"$1 + (\mathcal{R}_0 - 1)R = (\mu U + \lambda V)/(\lambda + \mu)$",
        1 + (seir.r0 - 1) * LINEAR_R,
        mean,
        twin=ANY_LAMBDA,
    )
    yield Given("$t > 0$, so that $V < U$", {U: V + p}).positive(
        "That is less than $U$", U - mean, twin=Given("$t$ may be negative")
    )
    label = r"It is more than $U/(1 + \lambda/\mu)$"
    yield ALWAYS.positive(label, mean - U / (1 + growth / MU), twin={V: -V})
    yield Given("$u > 0$").positive(
        r"$\ln(1 + u) < u$", u - log(1 + u), along=u, twin=Given("$u$ may be 0", {u: 0})
    )
    yield Hence(
        r"The ratio falls to $(1 + \varepsilon)\mathcal{R}_0$ when "
        r"$R(T) = 1/(\varepsilon\mathcal{R}_0)$. With $X = 1 + (1 - 1/\mathcal{R}_0)/\varepsilon$, "
        r"this gives $X < e^{\lambda T} < X(1 + \lambda/\mu)$. So that day lies between "
        r"$\ln X/\lambda_+$ and $\ln X/\lambda_+ + 1/|\lambda_-|$, which is our correction."
    )


def onset_certificate(outbreak: Outbreak, percent: float, name: str) -> Certificate:
    rate = outbreak.growth_rate
    r0 = certificates.r0_from_growth(rate, outbreak.onset_rate, outbreak.removal_rate)
    level = percent_from_r0(percent, r0)
    day = certificates.root_between(lambda day: bounded_ratio(day, rate) - level, 1, LAST_DAY)
    scope = (
        f"The interval holds the one day on which the ratio is {percent:g}% above R0, for the "
        f"growth rate {rate:g}, {RUN}. {EXACT_INPUTS}"
    )
    return Certificate(day, scope, of=name)


@check
def plateau_onset(band: float, narrow_band: float, factor: float) -> Evidence:
    """The stated time is right for E/I, but no constant multiple of it will do for the ratio.

    The thresholds `band`, `narrow_band` and `factor` come from claims.yaml.
    """
    yield from ratio_from_the_cases()
    yield from ratio_in_the_linear_model()
    yield from proportions_settle_at_the_stated_rate()
    yield from no_multiple_of_the_stated_time_suffices()
    yield from onset_lies_between_two_bounds()

    with precise():
        gap = 2 * exact(FRANCE.growth_rate) + ONSET_RATE + REMOVAL_RATE
        allowed_day = exact(factor) / gap
    label = (
        f"After {factor:g} times the stated time, the ratio is still more than {band:g}% above "
        r"$\mathcal{R}_0$"
    )
    yield intervals.less(label, EXAMPLE, percent_from_r0(band), bounded_ratio(allowed_day))
    yield Refuted(
        "The last step concerns the full model with the French population. Since the ratio falls, "
        "it is outside the band on every earlier day too, so the text's own example misses our "
        "criterion."
    )
    yield onset_certificate(FRANCE, band, "onset")
    yield onset_certificate(FRANCE, narrow_band, "narrow_onset")
    yield onset_certificate(SLOW, band, "slow_onset")


@check
def plateau_width() -> Evidence:
    """The plateau starts after a bounded time, and ends on a day equivalent to ln N/λ."""
    yield from ratio_from_the_cases()
    yield from linear_solution()
    yield Hence(
        r"Let the band be from $L$ to $M$, with $1 < L < \mathcal{R}_0 < M$. The linear $R$ grows "
        r"without bound, and $\rho < \mathcal{R}_0 + 1/R$. So there is a fixed day by which the "
        "ratio is below $M$ for all large $N$. It remains to find the day on which it reaches $L$."
    )

    yield growth_of_the_infected()
    yield Hence(
        r"For $x = 1$ this gives $E + I \le W \le e^{\lambda t}$. When $\rho = L$, the lower bound "
        r"on $\rho$ keeps $u$ above a positive constant for large $N$, so $E + I = (L - 1)R$ "
        r"exceeds a fixed share of $N$. That day is therefore at least $\ln N/\lambda$ less a "
        r"constant. Now fix $x$ between $1/\mathcal{R}_0$ and 1. While $S \ge xN$, we have "
        r"$e^{\lambda_x t} \le W \le (1 + \lambda_x/b)N$. So $S < xN$ from day $\ln N/\lambda_x$ "
        "plus a constant onward."
    )

    yield ALWAYS.equal(
        r"$R + \frac{c}{b}(I + R)$ grows at the rate $c(E + I)$",
        seir.rate(R + c / b * (I + R)),
        c * (E + I),
        twin={c: b},
    )
    yield Proved(
        r"From then on, and as long as $\rho \ge L$, the infected $E + I = (1 - 1/\rho)(N - S)$ "
        r"exceed $(1 - 1/L)(1 - x)N$. The sum in the last step stays below $(1 + c/b)N$, so this "
        r"can last only for a time that does not depend on $N$. Finally $\lambda_x \to \lambda$ as "
        r"$x \to 1$. Hence the width of the plateau, divided by $\ln N$, tends to $1/\lambda$."
    )

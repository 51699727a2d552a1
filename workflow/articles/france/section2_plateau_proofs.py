"""Bounds on the start of the plateau of figure 2b, and the proof of its width.

All contacts stop on day T, and ρ is the ratio R(∞)/R(T). The epidemic starts from one exposed case
among N people.
"""

from sympy import Symbol, exp

from articles.france.parameters import DAY, FRANCE
from articles.france.section1_model_proofs import EXACT_INPUTS, R0, growth_of_the_infected
from articles.france.section2_lockdown_proofs import (
    LAST_DAY,
    RUN,
    bounded_ratio,
    linear_solution,
    without_contacts,
)
from articles.france.section2_plateau import SLOW
from epipeak.audit.evidence import Certificate, Evidence, Hence, Proved, check
from epipeak.models.lockdown import Outbreak, lock_down
from epipeak.verify import certificates, lemmas
from epipeak.verify.balls import Ball, exact, precise
from epipeak.verify.lemmas import ALWAYS, E, I, N, R, b, c, seir, u
from epipeak.verify.symbolic import Given, anchor

r0 = Symbol(r"\mathcal{R}_0", positive=True)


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
def plateau_onset(band: float, narrow_band: float) -> Evidence:
    """The thresholds `band` and `narrow_band` come from claims.yaml."""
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

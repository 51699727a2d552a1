"""Rigorous error bounds for section 2, in which all contacts stop on day T, and lemmas for later.

The onset rate is b and the removal rate c. The linear model, in which S = N, has the eigenvalues
λ > 0 and −μ, where μ = λ + b + c.
"""

from functools import cache

from sympy import Matrix, exp, symbols

from articles.france.parameters import DAY, FRANCE
from articles.france.samples import OUTBREAKS, linear_model
from articles.france.section1_model_proofs import (
    EXACT_INPUTS,
    ONSET_RATE,
    POPULATION,
    R0,
    REMOVAL_RATE,
)
from epipeak.audit.evidence import Anchor, Certificate, Evidence, Hence, check
from epipeak.verify import certificates, lemmas, routes
from epipeak.verify.balls import Ball, exact, precise
from epipeak.verify.lemmas import (
    ALWAYS,
    GROWING,
    MINUS,
    PLUS,
    E,
    I,
    R,
    S,
    a,
    b,
    c,
    growth,
    h,
    seir,
    t,
    x,
)
from epipeak.verify.symbolic import Given, anchor
from epipeak.verify.validated import Run

GROWS = Given(r"$a > c$, and $\lambda$ is the growth rate", GROWING)
ANY_LAMBDA = Given(r"$\lambda$ is any positive number")
NO_CONTACTS = Given("$a = 0$", {a: 0})
ANY_CONTACTS = Given("any contact rate")

# The linear model from one exposed case, in terms of U = exp(λt) and V = exp(−μt).
U, V = symbols("U V", positive=True)
MU = growth + b + c
GAP = growth + MU
LINEAR_E = ((growth + c) * U + (growth + b) * V) / GAP
LINEAR_I = b * (U - V) / GAP
LINEAR_R = b * c / (growth * MU) * ((MU * U + growth * V) / GAP - 1)

LAST_DAY = 50  # of the runs with rigorous error bounds
RUN = "in the run from one exposed case, by Taylor steps with bounded remainders"


@cache
@precise()
def bounded_run(growth_rate: float) -> Run:
    """The French run from one exposed case, with rigorous error bounds."""
    r0 = certificates.r0_from_growth(growth_rate, FRANCE.onset_rate, FRANCE.removal_rate)
    rates = r0 * REMOVAL_RATE, ONSET_RATE, REMOVAL_RATE
    return certificates.seir_run(rates, POPULATION, [exact(1), exact(0), exact(0)], exact(LAST_DAY))


def bounded_state(day: float | Ball = DAY, growth_rate: float = FRANCE.growth_rate) -> list[Ball]:
    """S, E, I and R on that day."""
    return bounded_run(growth_rate).at(exact(day))


@precise()
def bounded_ratio(day: float | Ball, growth_rate: float = FRANCE.growth_rate) -> Ball:
    """R(∞)/R(T) if all contacts stop on that day."""
    _, exposed, infectious, removed = bounded_state(day, growth_rate)
    return (exposed + infectious + removed) / removed


def equations_match_the_model() -> Anchor:
    state = [seir.at[compartment] for compartment in seir.state]
    return anchor("The equations", seir.field, routes.derivative(seir.example, state), seir.at)


def linear_solution() -> Evidence:
    """As N → ∞, the run from one exposed case tends to LINEAR_E, LINEAR_I and LINEAR_R."""
    yield from lemmas.eigenvalues()
    yield GROWS.equal(
        r"The eigenvalues are $\lambda_+ = \lambda$ and $\lambda_- = -\mu$, with "
        r"$\mu = \lambda + b + c$",
        [PLUS, MINUS],
        [growth, -MU],
        twin=ANY_LAMBDA,
    )
    field = seir.scaled_field()
    yield ALWAYS.equal(
        r"With $x = S/N$ and $h = 1/N$, the equations are $x^\prime = -ahxI$, "
        r"$E^\prime = axI - bE$, $I^\prime = bE - cI$ and $R^\prime = cI$",
        field,
        [-a * h * x * I, a * x * I - b * E, b * E - c * I, c * I],
        twin={c: b},
    )
    solution = Matrix([1, LINEAR_E, LINEAR_I, LINEAR_R])
    slope = growth * U * solution.diff(U) - MU * V * solution.diff(V)
    at_solution = dict(zip([x, E, I, R], solution.flat(), strict=True))
    yield GROWS.equal(
        r"Let $U = e^{\lambda t}$ and $V = e^{-\mu t}$. For $h = 0$, the solution from one exposed "
        r"case is $x = 1$, $E = \frac{(\lambda + c)U + (\lambda + b)V}{\lambda + \mu}$, "
        r"$I = \frac{b(U - V)}{\lambda + \mu}$ and "
        r"$R = \frac{bc}{\lambda\mu} \left(\frac{\mu U + \lambda V}{\lambda + \mu} - 1\right)$",
        [slope, solution.xreplace({U: 1, V: 1})],
        [field.subs(h, 0).xreplace(at_solution), 1, 1, 0, 0],
        twin=ANY_LAMBDA,
    )
    outbreak = OUTBREAKS[1]
    at = {growth: outbreak.growth_rate, b: outbreak.onset_rate, c: outbreak.removal_rate, t: 2}
    in_time = solution.xreplace({U: exp(growth * t), V: exp(-MU * t)})
    yield anchor("That solution", in_time[1:], linear_model(outbreak).simulate(2)[1:], at)
    yield Hence(
        "We call this solution the linear model. Solutions depend continuously on the parameter "
        "$h$ and on the start $x = 1 - h$. So on any bounded range of days, the linear model is "
        r"the limit of the epidemic as $N \to \infty$."
    )


def without_contacts() -> Evidence:
    """If all contacts stop on day T, then R(∞) = E(T) + I(T) + R(T) = N − S(T)."""
    yield from lemmas.any_contacts()
    yield NO_CONTACTS.equal("$S$ is constant", seir.rate(S), 0, twin=ANY_CONTACTS)
    yield equations_match_the_model()
    yield Hence(
        r"If all contacts stop on day $T$, then $S(\infty) = S(T)$, and so "
        r"$R(\infty) = N - S(T) = E(T) + I(T) + R(T)$."
    )


@check
def final_size_lockdown() -> Evidence:
    with precise():
        size = R0 * exact(FRANCE.cases)
    scope = "The interval holds R0·R(T), and leaves out the error of that approximation."
    yield Certificate(size, f"{scope} {EXACT_INPUTS}")


def on_lockdown_day(letter: str) -> Certificate:
    state = dict(zip("SEIR", bounded_state(), strict=True))
    scope = f"The interval holds {letter} on day {DAY} {RUN}."
    return Certificate(state[letter], f"{scope} {EXACT_INPUTS}")


@check
def removed_at_lockdown() -> Evidence:
    yield on_lockdown_day("R")


@check
def lockdown_day() -> Evidence:
    def excess(day: float) -> Ball:
        *_, removed = bounded_state(day)
        return removed - exact(FRANCE.cases)

    day = certificates.root_between(excess, 1, LAST_DAY)
    scope = f"The interval holds the day on which R, which increases, is {FRANCE.cases:g} {RUN}."
    yield Certificate(day, f"{scope} {EXACT_INPUTS}")


@check
def final_ratio() -> Evidence:
    scope = f"The interval holds (E + I + R)/R on day {DAY} {RUN}."
    yield Certificate(bounded_ratio(DAY), f"{scope} {EXACT_INPUTS}")


@check
def exposed_at_lockdown() -> Evidence:
    yield on_lockdown_day("E")


@check
def infectious_at_lockdown() -> Evidence:
    yield on_lockdown_day("I")


@check
def peak_delay() -> Evidence:
    _, exposed, infectious, _ = bounded_state()
    with precise():
        difference = REMOVAL_RATE - ONSET_RATE
        head_start = difference * infectious / (ONSET_RATE * exposed)
        delay = (REMOVAL_RATE / ONSET_RATE * (1 - head_start)).log() / difference
    scope = f"The interval holds the closed form of the delay, from E and I on day {DAY} {RUN}."
    yield Certificate(delay, f"{scope} {EXACT_INPUTS}")

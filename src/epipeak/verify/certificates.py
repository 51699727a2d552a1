"""Rigorous error bounds on what the models give, from their equations and none of their code.

Inputs go through `exact`. Every rounding, quadrature and truncation error is inside the ball that
a function returns. In SIR, a is the contact rate and b the removal rate.
"""

from collections.abc import Callable, Sequence
from typing import Any

from flint import acb, arb
from scipy.optimize import brentq

from epipeak.audit.evidence import Certificate
from epipeak.moved import forward
from epipeak.solvers.numerics import Array, ConvergenceError
from epipeak.verify import validated
from epipeak.verify.balls import Ball, exact, precise

_QUADRATURE_ERROR = 2.0**-55


def _integral(integrand: Callable[[acb], acb], upper: Ball) -> Ball:
    """The integral from 0 to `upper` of a function whose only singularities are poles."""
    # Near a pole the ball is infinite and Arb subdivides, so we can ignore its second argument,
    # which asks about branch cuts.
    return acb.integral(
        lambda u, _: integrand(u), 0, upper, rel_tol=_QUADRATURE_ERROR, abs_tol=_QUADRATURE_ERROR
    ).real


@precise()
def root(function: Callable[[float], Ball], near: float) -> Ball:
    """A ball around `near` over which a continuous function provably changes sign."""
    for width in (1e-12, 1e-8, 1e-4, 1e-1):
        low = near * (1 - width)
        high = near * (1 + width)
        if function(low) * function(high) < 0:
            return exact(low).union(exact(high))
    raise ConvergenceError(f"no change of sign could be proved near {near:g}")


@precise()
def root_between(function: Callable[[float], Ball], low: float, high: float) -> Ball:
    """A ball around a root between `low` and `high`, where a search in floats has found one."""
    return root(function, brentq(lambda x: float(function(x)), low, high, xtol=1e-14))


@precise()
def local_minimum(function: Callable[[Ball], Ball], near: float) -> Ball:
    """A ball in which a continuous function has a local minimum: its middle is below both ends.

    Newton's method looks for it from `near`. Nothing is proved about the function elsewhere.
    """
    x = arb(near)
    step = arb(near * 1e-9)
    for _ in range(12):
        left, middle, right = function(x - step), function(x), function(x + step)
        if middle < left and middle < right:
            return (x - step).union(x + step)
        curvature = left - 2 * middle + right
        if not curvature > 0:
            break
        x = (x - step * (right - left) / (2 * curvature)).mid()
    raise ConvergenceError(f"no minimum could be proved near {near:g}")


@precise()
def waiting_time(rate: float) -> Certificate:
    """The mean time until an event that happens at this rate."""
    return Certificate(1 / exact(rate), "The bounds are on 1/rate, for the text's exact rate.")


@precise()
def sir_peak_time(contact_rate: float, removal_rate: float, population: float) -> Ball:
    """The SIR peak day for one first case, as an integral over u = ln(S(0)/S)."""
    a = exact(contact_rate)
    b = exact(removal_rate)
    first_share = 1 / exact(population)
    u_at_peak = (a / b * (1 - first_share)).log()
    if not u_at_peak > 0:
        raise ValueError("the peak integral needs a·(1 − 1/N) > b")

    def infectious_share(u: acb) -> acb:
        return first_share - (1 - first_share) * (-u).expm1() - u * b / a

    return _integral(lambda u: 1 / infectious_share(u), u_at_peak) / a


@precise()
def leading_order_peak_time(contact_rate: float, removal_rate: float, population: float) -> Ball:
    """ln N/(a − b)."""
    return exact(population).log() / (exact(contact_rate) - exact(removal_rate))


def lauwerier_integrand(u: acb, margin: Ball) -> acb:
    """h/(margin − u·h), where h = (e^(−u) − 1 + u)/u² and the margin is 1 − 1/R0.

    Arb bounds h as the entire function ₁F₁(1; 3; −u)/2, so no 0/0 arises at u = 0.
    """
    h = (-u).hypgeom_1f1(1, 3) / 2
    return h / (margin - u * h)


@precise()
def lauwerier_f(r0: float | Ball) -> Ball:
    """f(R0), the constant term of Lauwerier's formula for the peak day."""
    margin = 1 - 1 / exact(r0)
    upper_end = exact(r0).log()
    integral = _integral(lambda u: lauwerier_integrand(u, margin), upper_end)
    return (margin * upper_end).log() + integral


def r0_at_which_f_is(level: int, of: str = "") -> Certificate:
    """Where f crosses `level`. If that is not the printed number, `of` names the claim's value."""
    ball = root_between(lambda r0: lauwerier_f(r0) - level, 1.5, 10)
    scope = (
        f"The function f crosses {level} between the bounds. It does so nowhere else, because "
        "extensions.f_increasing proves that it increases."
    )
    return Certificate(ball, scope, of=of)


@precise()
def latest_peak_constants() -> tuple[Ball, Ball]:
    """√2·sinh θ and √2·θ/cosh θ, where θ·tanh θ = 1; that product increases, so θ is unique."""
    theta = root_between(lambda theta: exact(theta) * exact(theta).tanh() - 1, 1, 2)
    return arb(2).sqrt() * theta.sinh(), arb(2).sqrt() * theta / theta.cosh()


@precise()
def attack_rate(r0: float | Ball) -> Ball:
    """1 + W(−R0·e^(−R0))/R0, the positive root of 1 − z = e^(−R0·z)."""
    ball = exact(r0)
    return 1 + (-ball * (-ball).exp()).lambertw() / ball


@precise()
def r0_from_growth(growth_rate: float, onset_rate: float, removal_rate: float) -> Ball:
    """The R0 of an SEIR epidemic that grows at this rate."""
    rate = exact(growth_rate)
    return (1 + rate / exact(onset_rate)) * (1 + rate / exact(removal_rate))


@precise()
def log_linear_slope(days: Array, cases: Array) -> Ball:
    """The least-squares slope of ln(cases) against days."""
    mean = sum(map(exact, days)) / len(days)
    centred = [exact(day) - mean for day in days]
    products = (x * exact(count).log() for x, count in zip(centred, cases, strict=True))
    return sum(products, arb(0)) / sum(x * x for x in centred)


@precise()
def seir_run(
    rates: Sequence[Ball], population: Ball | int, cases: Sequence[Ball | int], duration: Ball | int
) -> validated.Run:
    """S, E, I and R, for the contact, onset and removal `rates` and the first E, I and R."""
    a, b, c = rates

    def equations(s: Any, e: Any, i: Any, _: Any) -> list[Any]:
        infection = a / population * s * i
        onset = b * e
        removal = c * i
        return [-infection, infection - onset, onset - removal, removal]

    return validated.solve(equations, [population - sum(cases), *cases], duration)


__getattr__ = forward(__name__)

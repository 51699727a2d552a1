"""Section 2.3 with appendix 2: the function f of Lauwerier's formula, and its form near R0 = 1.

f(R0) is a first term, ln[(1 − 1/R0)·ln R0], plus an integral over u from 0 to ln R0. Near R0 = 1
the text compares the integrand with 1/(2·(1 − 1/R0) − u), and calls the difference φ.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from articles.sir_peak.parameters import R0S
from articles.sir_peak.section1_model import CAPTION
from epipeak import lauwerier_f
from epipeak.audit.evidence import Column, Evidence, Identity, Inequality, Limit, Shape, check
from epipeak.formulas import approximations, peak_integrals
from epipeak.models.lauwerier import logarithmic_term
from epipeak.solvers.numerics import Array, Real
from epipeak.solvers.ode import integral
from epipeak.solvers.quadrature import lauwerier_integrand
from epipeak.verify import routes
from epipeak.verify.common import f_at, r0_at_which_f_is

R0 = R0S[:, None]
EXCESS = np.geomspace(1e-1, 1e-4, 4)  # R0 − 1, ever nearer the threshold


def _near_one(label: str, values: Real, limit: Real) -> Limit:
    """A limit as R0 falls to 1, with an error proportional to R0 − 1."""
    return Limit(label, values, limit=limit, like="R0 − 1", over={"R0 − 1": EXCESS})


def _integrals(integrand: Callable[..., Real], r0s: Array) -> Array:
    """The integral of integrand(u, r0) over u from 0 to ln R0, for each R0."""
    return np.array([integral(partial(integrand, r0=r0), 0, np.log(r0)) for r0 in r0s])


@check
def fig2() -> Evidence:
    """The curves of figure 2, with f read from simulations instead of its integral."""
    r0 = 1 + 0.05 * 180 ** np.linspace(0, 1, 100)
    form = np.where(r0 < 2.5, np.log(2) + 2 * np.log(r0 - 1), np.nan)
    yield Column("r0", r0, CAPTION)
    # f crosses 0, where a relative error means nothing.
    yield Column("f", routes.simulated_f(r0), "λT − ln(N/i) in simulations", scale=0.1)
    yield Column("form_near_one", form, "the legend's formula, written anew")


@check
def f_root() -> Evidence:
    """The text prints the R0 at which f vanishes. This fails if the root rounds otherwise."""
    root = r0_at_which_f_is(0)
    yield root
    yield f_at(round(float(root.value), 2), name="f_there")


@check
def f_increasing() -> Evidence:
    """The text observes that f seems to increase.

    This fails if f falls between two of 1000 values of R0, or is not the f that simulations give.
    """
    excess = np.geomspace(1e-6, 999, 1000)
    yield Shape("f increases", lauwerier_f(1 + excess), "increasing", over={"R0 − 1": excess})

    r0 = np.geomspace(1.01, 20, 12)
    label = "f equals λT − ln(N/i) in simulations of a vast population"
    yield Identity(label, lauwerier_f(r0), routes.simulated_f(r0), over={"R0": r0})


@check
def f_terms_near_one() -> Evidence:
    """The text simplifies the first term of f near R0 = 1, and its integrand near u = 0.

    This fails if either does not approach its simpler form. A wrong speed fails too: each error
    must fall as its limit says.
    """
    first_term = logarithmic_term(1 + EXCESS)
    yield _near_one("The first term approaches 2·ln(R0 − 1)", first_term, 2 * np.log(EXCESS))

    u = np.geomspace(1e-2, 1e-5, 4)
    ratio = lauwerier_integrand(u, R0 - 1) / peak_integrals.comparison_integrand(u, R0)
    label = "The ratio of the integrand to its simpler form tends to 1"
    yield Limit(label, ratio, limit=1, like="u", over={"R0": R0S, "u": u})


@check
def log_two_limit() -> Evidence:
    """The integral of the simpler integrand has a closed form, and tends to ln 2 near R0 = 1.

    This fails if numerical quadrature gives another value, or another limit. A wrong speed fails
    too: the error must fall like R0 − 1.
    """
    r0 = 1 + EXCESS
    values = _integrals(peak_integrals.comparison_integrand, r0)
    stated = -np.log(1 - np.log(r0) / (2 * (1 - 1 / r0)))
    yield Identity("The integral equals its closed form", values, stated, over={"R0 − 1": EXCESS})
    yield _near_one("The integral tends to ln 2", values, np.log(2))


@check
def f_near_one() -> Evidence:
    """Formula (6) says that f approaches ln[2·(R0 − 1)²]. This fails if a gap remains.

    A wrong speed fails too: the error must fall like R0 − 1.
    """
    stated = approximations.near_threshold_f(1 + EXCESS)
    yield _near_one("f approaches ln[2·(R0 − 1)²]", lauwerier_f(1 + EXCESS), stated)


@check
def remainder_steps() -> Evidence:
    """Appendix 2 writes φ as one fraction, and bounds its numerator and its denominator.

    This fails if the fraction is not φ, or if either bound is crossed at some u up to ln R0.
    """
    u = np.log(R0) * np.linspace(0.05, 1, 20)
    over = {"R0": R0S, "u": u}

    fraction = peak_integrals.reduced_remainder(u, R0)
    yield Identity("The fraction equals φ", fraction, peak_integrals.remainder(u, R0), over=over)

    numerator = np.abs(np.expm1(-u) + u - u**2 / 2)
    yield Inequality("|exp(−u) − 1 + u − u²/2| is below u³/6", numerator, u**3 / 6, over=over)

    parabola = u * (1 - 1 / R0 - u / 2)
    denominator = -np.expm1(-u) - u / R0
    label = "1 − exp(−u) − u/R0 is above the stated parabola"
    yield Inequality(label, parabola, denominator, over=over)


@check
def remainder_bound() -> Evidence:
    """Appendix 2 bounds the integral of φ, and says that the bound is about (R0 − 1)/3.

    This fails if the integral exceeds the bound, or if the bound shrinks in another way.
    """
    r0 = 1 + np.geomspace(1e-2, 3, 10)
    size = np.abs(_integrals(peak_integrals.remainder, r0))
    bound = peak_integrals.remainder_bound(r0)
    yield Inequality("The integral of φ is smaller than the bound", size, bound, over={"R0": r0})

    ratio = peak_integrals.remainder_bound(1 + EXCESS) / (EXCESS / 3)
    yield _near_one("The ratio of the bound to (R0 − 1)/3 tends to 1", ratio, 1)

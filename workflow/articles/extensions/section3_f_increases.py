"""Section 3 of docs/extensions.md: Lauwerier's function f increases with R0.

f is a first term plus the integral of r/((1 − r)·x) over x from 0 to 1, for a ratio r(x, R0).
"""

import numpy as np
from scipy.integrate import fixed_quad

from articles.extensions.section2_latest_peak import complex_step
from articles.sir_peak.section1_model import CAPTION
from epipeak import lauwerier_f
from epipeak.audit.evidence import Column, Evidence, Identity, Inequality, Shape, check
from epipeak.formulas.closed_forms import monotone_ratio
from epipeak.models.lauwerier import logarithmic_term
from epipeak.solvers.numerics import Array, Real, gauss
from epipeak.tables import Table
from epipeak.verify import routes


@check
def f_increasing() -> Evidence:
    """f increases, because its first term does and r does at every x.

    This fails if any of the three falls somewhere, if r leaves (0, 1), or if the integral of
    r/((1 − r)·x) does not give the f that simulations show.
    """
    r0 = 1 + np.geomspace(1e-6, 1e9, 151)
    yield Shape("f increases", lauwerier_f(r0), "increasing", over={"R0": r0})
    yield Shape("Its first term increases", logarithmic_term(r0), "increasing", over={"R0": r0})

    x = np.append(np.geomspace(1e-3, 0.1, 5), np.arange(2, 11) / 10)
    ratios = monotone_ratio(x[:, None], r0)
    over = {"R0": r0, "x": x}
    yield Shape("The ratio r increases with R0", ratios, "increasing", over=over)
    yield Inequality("The ratio r is positive", 0, ratios, over=over)
    yield Inequality("The ratio r is below 1", ratios, 1, over=over)
    yield _proofs_form_is_the_simulated_f()


def _proofs_form_is_the_simulated_f() -> Identity:
    r0 = 1 + np.geomspace(1e-2, 1e3, 11)

    def integrand(x: Array) -> Array:
        ratio = np.asarray(monotone_ratio(x, r0))
        return ratio / (1 - ratio) / x

    f = logarithmic_term(r0) + gauss(integrand, 0, np.ones_like(r0), 40)
    label = "In the proof's form, f equals λT − ln N in simulations"
    return Identity(label, f, routes.simulated_f(r0), over={"R0": r0, "N": routes.VAST})


@check
def fig3(table: Table) -> Evidence:
    """The curves of figure 3, from Lauwerier's formula as the texts print it."""
    r0 = 1 + 0.01 * 9900 ** (np.arange(80) / 79)
    yield Column("r0", r0, CAPTION)
    for x in (0.1, 0.5, 1):
        u = x * np.log(r0)
        odds = u * _printed_integrand(u, r0)
        yield Column(f"r at x = {x}", odds / (1 + odds), "r/(1 − r) = u times the integrand of f")

    method = "a complex step in the printed formula"
    yield Column("slope_of_f", complex_step(_printed_f, r0), method)
    yield Column("slope_of_first_term", complex_step(_printed_first_term, r0), method)

    first = table["slope_of_first_term"]
    yield Inequality("The first term's slope is positive", 0, first, over={"R0": r0})
    yield Inequality("The slope of f is greater still", first, table["slope_of_f"], over={"R0": r0})


def _printed_integrand(u: Real, r0: Real) -> Real:
    return (np.expm1(-u) + u) / (u * (-np.expm1(-u) - u / r0))


def _printed_first_term(r0: Array) -> Array:
    return np.log(1 - 1 / r0) + np.log(np.log(r0))


def _printed_f(r0: Array) -> Array:
    end = np.log(r0)[:, None]
    integral, _ = fixed_quad(lambda x: end * _printed_integrand(end * x, r0[:, None]), 0, 1, n=30)
    return _printed_first_term(r0) + integral

"""Section 1 of docs/extensions.md: the constant C in the SEIR peak day, T = ln N/λ + C + o(1).

The population is N, E + I peaks on day T, and λ is the rate at which the epidemic first grows.
"""

import numpy as np
from scipy.optimize import brentq
from scipy.optimize.elementwise import find_root

from articles.peak_properties.parameters import seir
from articles.peak_properties.section3_4_examples import (
    SIZES,
    next_term_settles,
    simulated_next_term,
)
from articles.sir_peak.parameters import R0S, sir
from articles.sir_peak.section1_model import CAPTION
from epipeak import SEIR, lauwerier_f
from epipeak.audit.evidence import Column, Evidence, Limit, Number, Route, Shape, check
from epipeak.solvers.numerics import Array, Real
from epipeak.verify import routes

SIMULATED = "T − ln N/λ in a simulation with N = 1e15"


def _constant(r0: Real, **others: Real) -> Real:
    """C, which does not depend on the population that the model is given."""
    return seir(r0, routes.VAST, **others).peak_time_offset()


def _simulated_constant(r0: float) -> float:
    return float(simulated_next_term(seir(r0, routes.VAST)))


@check
def seir_offset() -> Evidence:
    """T − ln N/λ tends to C, with an error of the order of ln N/N.

    This fails if simulations settle on another number than our integral, or at another rate.
    """
    for name, r0 in zip(("low", "middle", "high"), R0S, strict=True):
        simulated = Route(_simulated_constant(r0), SIMULATED)
        yield Number(_constant(r0), f"the constant for R0 = {r0:g}", simulated, name=name)
    for r0, exposed, infectious in [(1.5, 1, 0), (3, 2, 5)]:
        models = seir(r0, SIZES, exposed=exposed, infectious=infectious)
        yield next_term_settles(models, {"R0": r0, "N": SIZES, "E(0)": exposed, "I(0)": infectious})


@check
def seir_offset_root() -> Evidence:
    """On a grid of R0 from 1.001 to 100, C changes sign once.

    This fails if it has another pattern of signs there, or if simulations put the root elsewhere.
    """
    r0 = np.geomspace(1.001, 100, 200)
    label = "As R0 grows, the constant turns from negative to positive"
    yield Shape(label, _constant(r0), "negative, then positive", over={"R0": r0})

    root = brentq(_constant, 1.1, 10, xtol=1e-13)
    simulated = Route(routes.refined_root(_simulated_constant, root), f"the root of {SIMULATED}")
    yield Number(root, "the root of the constant", simulated, name="root")


@check
def seir_offset_sir_limit() -> Evidence:
    """Without a latent period, C becomes the SIR constant f(R0)/λ.

    This fails if the gap between the two does not shrink in proportion to the latent period.
    """
    latent_period = np.geomspace(1e-1, 1e-4, 4)
    r0 = R0S[:, None]
    constants = _constant(r0, onset_rate=1 / latent_period)
    limit = lauwerier_f(r0) / sir(r0, routes.VAST).growth_rate
    label = "The constant tends to f/λ"
    over = {"R0": R0S, "latent period": latent_period}
    yield Limit(
        label, constants, limit=limit, rate=latent_period, like="the latent period", over=over
    )


@check
def fig1() -> Evidence:
    """Both panels of figure 1, from the caption's parameters and by the other method each time."""
    # Panel (a) has a curve against R0 for each latent period.
    r0 = np.arange(15, 61) / 10
    latent_period = np.array([[0], [1], [3], [8]])
    vast = 1e14
    sir_constants = 4 * routes.simulated_f(r0) / (r0 - 1)
    constants = np.vstack([sir_constants, _simulated_terms(r0, latent_period[1:], vast)])

    # Panel (b) has a curve against N for each of three R0, with a latent period of 3 days.
    three_r0 = np.array([[1.5], [2], [3]])
    sizes = 10 ** (np.arange(2, 11) / 2)
    limits = constants[2, np.searchsorted(r0, three_r0)]
    simulated = _simulated_terms(three_r0, 3, sizes)
    models, leading_order = _captions_model(three_r0, 3, sizes)
    exact = models.peak_time() - leading_order

    yield Column("panel", _both_panels("a", "b"), CAPTION)
    yield Column("latent_period", _both_panels(latent_period, 3), CAPTION)
    yield Column("r0", _both_panels(r0, three_r0), CAPTION)
    yield Column("population", _both_panels(np.nan, sizes), CAPTION)
    # The constants cross 0, where a relative error means nothing.
    yield Column("offset", _both_panels(constants, limits), "simulations with N ≥ 1e14", scale=1)
    yield Column("exact_term", _both_panels(np.nan, simulated), "simulations")
    yield Column("simulated_term", _both_panels(np.nan, exact), "the unstable manifold's series")


def _both_panels(left: Real | str, right: Real | str) -> Array:
    """A column of the table: 4 curves of 46 points, and then 3 curves of 9 points."""
    return np.append(np.broadcast_to(left, (4, 46)), np.broadcast_to(right, (3, 9)))


def _captions_model(r0: Real, latent_period: Real, population: Real) -> tuple[SEIR, Real]:
    """The model with 4 infectious days, and its ln N/λ with λ from the Euler–Lotka equation."""

    def euler_lotka(rate: Array, r0: Array, latent_period: Array) -> Array:
        return (1 + latent_period * rate) * (1 + 4 * rate) - r0

    growth_rate = find_root(euler_lotka, (0, 10), args=(r0, latent_period)).x
    model = SEIR(
        contact_rate=r0 / 4, onset_rate=1 / latent_period, removal_rate=1 / 4, population=population
    )
    return model, np.log(population) / growth_rate


def _simulated_terms(r0: Real, latent_period: Real, population: Real) -> Real:
    models, leading_order = _captions_model(r0, latent_period, population)
    day, _ = routes.simulated_peaks(models)
    return day - leading_order

"""Section 3.4: what simulations suggest about the SEIR peak day in a large population.

The population is N, E + I peaks on day T, and λ₊ is the rate at which the epidemic first grows.
"""

import numpy as np

from articles.peak_properties.parameters import ONSET_RATE, seir
from articles.peak_properties.section3_1_seir_peak import CASES
from articles.peak_properties.section3_3_lower_bound import in_populations
from articles.sir_peak.section2_asymptotics import peak_day_axes
from epipeak import SEIR
from epipeak.audit.evidence import Column, Evidence, Limit, Shape, check
from epipeak.formulas.approximations import leading_order_peak_time
from epipeak.solvers.numerics import Real
from epipeak.verify import routes
from epipeak.verify.common import waiting_time

SIZES = np.geomspace(1e3, 1e7, 3)
LARGE = CASES | {"N": SIZES}


def simulated_next_term(models: SEIR) -> Real:
    """T − ln N/λ₊. T is simulated, because `peak_time` shares its method with the term's limit."""
    day, _ = routes.simulated_peaks(models)
    return day - leading_order_peak_time(models)


def next_term_settles(models: SEIR, over: dict[str, Real]) -> Limit:
    label = "The simulated T − ln N/λ₊ tends to a constant"
    term = simulated_next_term(models)
    return Limit(label, term, limit=models.peak_time_offset(), like="ln N/N", over=over)


@check
def latent_period() -> Evidence:
    """The text prints the mean latent period. This fails if its onset rate gives another."""
    yield waiting_time(ONSET_RATE)


@check
def fig4() -> Evidence:
    """The curves of figure 4, from the caption's parameters and without a simulation."""
    r0, population = np.meshgrid([1.5, 2, 3], np.logspace(2, 8, 25), indexing="ij")
    b = 1 / 3
    c = 1 / 4
    models = SEIR(contact_rate=r0 * c, onset_rate=b, removal_rate=c, population=population)
    matrices = [[[-b, a], [b, -c]] for a in r0[:, 0] * c]
    growth_rate = np.linalg.eigvals(matrices).real.max(axis=1, keepdims=True)
    estimate = np.log(population) / growth_rate
    yield from peak_day_axes(r0, population)
    yield Column("peak_day", models.peak_time(), "the series of the unstable manifold")
    yield Column("approximation", estimate, "ln N over the largest eigenvalue, by the QR method")


@check
def seir_slope() -> Evidence:
    """In figure 4, the slope of T against ln N seems to be 1/λ₊.

    This fails if the delay that a population e times as large brings does not tend to 1/λ₊. A wrong
    speed fails too: the error must fall like ln N/N.
    """
    models = in_populations(SIZES)
    day, _ = routes.simulated_peaks(models)
    later_day, _ = routes.simulated_peaks(in_populations(np.e * SIZES))
    stated = 1 / models.growth_rate
    label = "The simulated slope of T against ln N tends to 1/λ₊"
    yield Limit(label, later_day - day, limit=stated, like="ln N/N", over=LARGE)


@check
def seir_offset_sign() -> Evidence:
    """Figure 4 suggests that T − ln N/λ₊ tends to a constant, which turns positive as R0 grows.

    This fails if that term does not settle, or if its signs come in another order. A wrong speed
    fails too: the error must fall like ln N/N.
    """
    yield next_term_settles(in_populations(SIZES), LARGE)

    r0 = np.array([1.05, 1.5, 2, 3, 5, 10])
    term = simulated_next_term(seir(r0, routes.VAST))
    label = "As R0 grows, the simulated term turns from negative to positive"
    over: dict[str, Real] = {"R0": r0, "N": routes.VAST, "E(0)": 1, "I(0)": 0}
    yield Shape(label, term, "negative, then positive", over=over)

    r0 = np.geomspace(1.01, 20, 60)
    constant = seir(r0, routes.VAST).peak_time_offset()
    label = "As R0 grows, the constant turns from negative to positive"
    yield Shape(label, constant, "negative, then positive", over={"R0": r0})

"""Section 3.3 with appendix 4: a lower bound on the SEIR peak day, and the text's conjecture.

The contact rate is a, the onset rate is b, the removal rate is c and R0 is a/c. The population is
N, and E + I peaks on day T. While S is close to N, (E, I)' is M·(E, I), where the matrix M has the
eigenvalues λ₊ and λ₋. The text writes h(u) for 1 − u + u·ln u.
"""

from functools import cache

import numpy as np
from scipy.linalg import expm

from articles.peak_properties.parameters import ONSET_RATE, seir
from articles.peak_properties.section3_1_seir_peak import (
    CASES,
    DAYS,
    EXPOSED,
    INFECTIOUS,
    MODELS,
    RUNS,
    N,
    simulated_run,
)
from articles.sir_peak.parameters import R0S, REMOVAL_RATE
from epipeak import SEIR
from epipeak.audit.evidence import Evidence, Identity, Inequality, Limit, check
from epipeak.formulas import seir_linear
from epipeak.formulas.approximations import leading_order_peak_time, peak_fraction
from epipeak.solvers import ode
from epipeak.solvers.matrices import stability_modulus
from epipeak.solvers.numerics import Array, Real
from epipeak.verify import routes

R0 = R0S[:, None]
SIZES = np.geomspace(1e2, 1e14, 7)
ALL_SIZES = CASES | {"N": SIZES}


def in_populations(sizes: Array) -> SEIR:
    """The three epidemics of section 3.1, each in populations of these sizes."""
    return seir(R0, sizes, exposed=EXPOSED[:, None], infectious=INFECTIOUS[:, None])


@cache
def _simulated_peaks() -> tuple[Array, Array]:
    """The day of the peak and E + I on that day, for each epidemic and each size."""
    day, state = routes.simulated_peaks(in_populations(SIZES))
    return day, routes.infected(state)


def _matrix(model: SEIR) -> Array:
    return seir_linear.linearised(model).matrix


@check
def comparison_theorem(rng: np.random.Generator) -> Evidence:
    """If the components of F help one another, X' ≤ F(X) and Y' = F(Y), then X stays below Y.

    This fails if X overtakes Y in a random system of that kind, from an equal or a lower start.
    """
    runs = [_two_runs(rng, order, head_start) for order in (2, 3, 5) for head_start in (0, 1)]
    lower, upper = np.concatenate(runs, axis=1)
    over = "random systems F(x) = W·tanh(x) − x with W ≥ 0, in 2, 3 and 5 dimensions"
    # The components are of the order of 1, and cross 0.
    yield Inequality("X stays below Y", lower, upper, strict=False, scale=1, over=over)


def _two_runs(rng: np.random.Generator, order: int, head_start: float) -> Array:
    """X and Y at nine times, for a random F. X is held back by a drag that comes and goes."""
    connected = rng.random((order, order)) < 0.7
    weights = np.where(connected, rng.random((order, order)), 0)
    drag = rng.random(order)
    start = rng.normal(size=order)

    def field(x: Array) -> Array:
        return weights @ np.tanh(x) - x

    def derivative(t: float, both: Array) -> Array:
        x, y = both.reshape(2, order)
        return np.concatenate([field(x) - drag * np.sin(t) ** 2, field(y)])

    both = np.concatenate([start - head_start * drag, start])
    return ode.solve(derivative, both, np.linspace(0, 4, 9), noise=1e-13).reshape(2, order, -1)


@check
def seir_linear_bound() -> Evidence:
    """E and I never exceed the solution of the linear system. This fails if a simulation does."""
    linear = []
    for model in routes.each(MODELS):
        exponential = seir_linear.exponential(model, DAYS)
        linear.append(exponential[:, 0] * model.exposed + exponential[:, 1] * model.infectious)
    run = simulated_run()
    simulated = np.stack([run.exposed, run.infectious], axis=1)
    label = "The simulated E and I are at most those of the linear system"
    yield Inequality(label, simulated, linear, strict=False, over=RUNS)


@check
def seir_matrix_exponential() -> Evidence:
    """The text gives closed forms for the eigenvalues of M and for exp(tM).

    This fails if general methods, which know nothing of M's form, give other numbers.
    """
    onset_rates = np.array([0.05, 0.25, ONSET_RATE, 5])
    models = routes.each(seir(R0, N, onset_rates))
    matrices = np.array([_matrix(model) for model in models])
    over = {"R0": R0S, "b": onset_rates}

    a = R0[..., None] * REMOVAL_RATE
    b = onset_rates[:, None]
    c = REMOVAL_RATE
    signs = np.array([-1, 1])
    stated = (-b - c + signs * np.sqrt((b - c) ** 2 + 4 * a * b)) / 2
    numeric = np.sort(np.linalg.eigvals(matrices)).reshape(stated.shape)
    yield Identity("The printed λ₋ and λ₊ equal those of the QR method", stated, numeric, over=over)

    times = np.linspace(0, 30, 7)
    closed = [np.moveaxis(seir_linear.exponential(model, times), -1, 0) for model in models]
    pade = expm(matrices[:, None] * times[:, None, None])
    label = "The printed exp(tM) equals that of Padé's method"
    yield Identity(label, closed, pade, over=over | {"t": times})


@check
def seir_infected_bound() -> Evidence:
    """At the peak, N·h(1/R0) ≤ E + I ≤ the linear system's E + I ≤ k·exp(λ₊T), for a constant k.

    This fails if a simulation breaks that chain, if the printed third term is not the linear
    system's, or if our k is not the least that will do.
    """
    models = in_populations(SIZES)
    day, height = _simulated_peaks()
    least = SIZES * peak_fraction(R0)
    linear = _printed_linear_infected(models, day)
    most = seir_linear.growth_constant(models) * np.exp(models.growth_rate * day)

    label = "The simulated E + I is at least N·h(1/R0)"
    yield Inequality(label, least, height, strict=False, over=ALL_SIZES)
    label = "The simulated E + I is below the printed bound"
    yield Inequality(label, height, linear, over=ALL_SIZES)
    label = "The printed bound is at most k·exp(λ₊T)"
    yield Inequality(label, linear, most, strict=False, over=ALL_SIZES)

    pairs = zip(routes.each(models), day.flat, strict=True)
    pade = [_linear_infected(model, time) for model, time in pairs]
    label = "The printed bound equals the linear system's E + I, by Padé's method"
    yield Identity(label, linear.ravel(), pade, over=ALL_SIZES)

    for model in [*routes.each(MODELS), seir(2, N, exposed=1, infectious=9)]:
        yield _k_is_the_least_constant(model)


def _printed_linear_infected(models: SEIR, day: Array) -> Array:
    a, b, c = models.contact_rate, models.onset_rate, models.removal_rate
    root = np.sqrt((b - c) ** 2 + 4 * a * b)
    rising = np.exp((-b - c + root) / 2 * day)
    falling = np.exp((-b - c - root) / 2 * day)
    mean = (rising + falling) / 2
    spread = (rising - falling) / (2 * root)
    from_exposed = (mean + (b + c) * spread) * models.exposed
    from_infectious = (mean + (2 * a + b - c) * spread) * models.infectious
    return from_exposed + from_infectious


def _linear_infected(model: SEIR, times: Real) -> Array:
    """E + I in the linear system, by Padé's method."""
    exponential = expm(np.multiply.outer(times, _matrix(model)))
    return exponential.sum(axis=-2) @ [model.exposed, model.infectious]


def _k_is_the_least_constant(model: SEIR) -> Identity:
    times = np.linspace(0, 60, 61)
    ratios = _linear_infected(model, times) / np.exp(model.growth_rate * times)
    label = "k equals the greatest ratio of the linear system's E + I to exp(λ₊t)"
    over = {"R0": model.r0, "E(0)": model.exposed, "I(0)": model.infectious, "t": times}
    return Identity(label, seir_linear.growth_constant(model), ratios.max(), over=over)


@check
def seir_lower_bound() -> Evidence:
    """T is at least ln N/λ₊ + K, where K = ln(h(1/R0)/k)/λ₊ does not depend on N.

    This fails if a simulation peaks earlier, or if the bound that we use has another K.
    """
    models = in_populations(SIZES)
    day, _ = _simulated_peaks()
    bound = seir_linear.peak_time_lower_bound(models)
    yield Inequality("The simulated T is above the bound", bound, day, over=ALL_SIZES)

    growth_rate = [[stability_modulus(_matrix(model))] for model in routes.each(MODELS)]
    constant = bound - np.log(SIZES) / growth_rate
    stated = np.log(peak_fraction(R0) / seir_linear.growth_constant(models)) / growth_rate
    yield Identity("The bound has the same K for every N", constant, stated, over=ALL_SIZES)


@check
def seir_leading_order() -> Evidence:
    """The text conjectures that the ratio of T to ln N/λ₊ tends to 1 as N grows.

    This fails if the ratio in simulations does not approach 1 like 1/ln N.
    """
    sizes = 10.0 ** np.array([4, 8, 16, 48])
    models = in_populations(sizes)
    day, _ = routes.simulated_peaks(models)
    ratio = day / leading_order_peak_time(models)
    label = "The ratio of the simulated T to ln N/λ₊ tends to 1"
    yield Limit(label, ratio, limit=1, like="1/ln N", over=CASES | {"N": sizes})

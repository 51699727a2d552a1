"""The fits of likelihood_fits.py, confirmed by an independent method.

The means come from the matrix exponential of the model, and the probabilities from the beta
function. All that is taken from the first method is a guess. One Newton step on the likelihood
leaves a right guess where it is, and moves a wrong one.
"""

from collections.abc import Callable
from functools import cache
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.linalg import expm
from scipy.special import betaln, stdtr, stdtrit

from articles.france.samples import published
from articles.robustness import likelihood_fits as guesses
from articles.robustness.likelihood_fits import Analysis
from epipeak.solvers.numerics import Array, ConvergenceError
from epipeak.tables import Table
from epipeak.verify.chains import Chain

METHOD = "the matrix exponential, and a Newton step on the likelihood"
# For differences in 1/k, ln(level), λ and each of the reproduction numbers.
STEPS = np.array([3e-6, 1e-4, 1e-5, 1e-4, 1e-4])


class Refit(NamedTuple):
    parameters: Array  # [date, parameter], in the order of STEPS
    means: Array
    log_likelihood: Array


@cache
def new_cases(analysis: Analysis) -> Array:
    cumulative = published("2020-03-01", "2020-04-28")[1]
    return np.diff(cumulative[analysis.days.astype(int) - 1])


def _chain(analysis: Analysis, growth_rate: Array) -> Chain:
    latent, infectious, shape = analysis.periods
    return Chain(growth_rate, latent, infectious, shapes=(shape, 1))


def linear_means(analysis: Analysis, parameters: Array) -> Array:
    """The increases of R, for `parameters` of shape [..., date, parameter]."""
    _, log_level, rate, *reproductions = parameters.reshape(-1, parameters.shape[-1]).T
    chain = _chain(analysis, rate)
    changes = [*analysis.earlier, np.resize(analysis.changes, rate.size)]
    state = chain.stable / chain.stable[:, -1:]
    one_day = np.exp(rate)[:, None, None] * chain.eye
    removed = []
    for day in range(analysis.first - 1, analysis.last + 1):
        removed.append(state[:, -1])
        for change, reproduction in zip(changes, reproductions, strict=True):
            if (today := change == np.full(rate.size, day)).any():
                contact_rates = (chain.contact_rate * reproduction / chain.r0)[today, None, None]
                infections = contact_rates * np.outer(chain.eye[0], chain.infecting)
                one_day[today] = expm(chain.flow[today] + infections)
        state = np.einsum("nij,nj->ni", one_day, state)
    scale = np.exp(log_level - rate * (changes[0] - analysis.days[0])) / rate
    counted = np.array(removed)[(analysis.days - analysis.days[0]).astype(int)]
    return (scale * np.diff(counted, axis=0)).T.reshape(*parameters.shape[:-1], -1)


def full_means(analysis: Analysis, parameters: Array) -> Array:
    """The same for one change on 15 March, when the susceptibles of France are used up."""
    _, log_level, rate, reproduction = parameters.reshape(-1, 4).T
    chain = _chain(analysis, rate)
    removed = chain.cases(np.exp(log_level) / rate, reproduction / chain.r0, last_day=12)
    return np.diff(removed).reshape(*parameters.shape[:-1], -1)


def _log_likelihood(analysis: Analysis, means: Array, parameters: Array) -> Array:
    cases = new_cases(analysis)
    size = np.diff(analysis.days) / parameters[..., :1]
    success = size / (size + means)
    ways = -np.log(cases + size) - betaln(cases + 1, size)
    return np.sum(ways + size * np.log(success) + cases * np.log(1 - success), axis=-1)


def newton_step(
    analysis: Analysis, start: Array, hold_last: bool = False, means: Callable = linear_means
) -> Refit:
    """One step towards a maximum, by finite differences."""
    size = start.shape[-1]
    free = size - 1 if hold_last else size
    moves = np.diag(STEPS)[:free, :size]
    pairs = list(combinations(range(free), 2))
    offsets = np.array([np.zeros(size), *moves, *-moves, *(moves[i] + moves[j] for i, j in pairs)])
    points = start + offsets[:, None]
    heights = _log_likelihood(analysis, means(analysis, points), points)
    up, down, diagonal = np.split(heights[1:] - heights[0], [free, 2 * free])

    hessian = (up + down).T[..., None] * np.identity(free)
    for (i, j), rise in zip(pairs, diagonal, strict=True):
        hessian[:, i, j] = hessian[:, j, i] = rise - up[i] - up[j]
    if np.any(np.linalg.eigvalsh(hessian) >= 0):
        raise ConvergenceError("the fit is not at a maximum of the likelihood")
    gradient = (up - down).T / 2
    end = start - np.linalg.solve(hessian, gradient[..., None])[..., 0] @ moves
    fitted = means(analysis, end)
    return Refit(end, fitted, _log_likelihood(analysis, fitted, end))


@cache
def refit(analysis: Analysis) -> Refit:
    return newton_step(analysis, guesses.likelihood(analysis).best.parameters)


def at_threshold(analysis: Analysis) -> Refit:
    start = guesses.likelihood(analysis).given(1).parameters
    start[:, -1] = 1
    return newton_step(analysis, start, hold_last=True)


@cache
def best(analysis: Analysis) -> Table:
    fit = refit(analysis)
    excess, _, rate, *after = fit.parameters.T
    spreads = np.sqrt(fit.means * (1 + fit.means * excess[:, None] / np.diff(analysis.days)))
    residuals = (new_cases(analysis) - fit.means) / spreads
    return {
        "estimate": after[-1],
        "after_first": after[0],
        "growth_rate": rate,
        "r0": _chain(analysis, rate).r0,
        "dispersion": 1 / excess,
        "log_likelihood": fit.log_likelihood,
        "lost": 2 * (max(fit.log_likelihood) - fit.log_likelihood),
        "autocorrelation": np.array([row[1:] @ row[:-1] / (row @ row) for row in residuals]),
    }


@cache
def results(analysis: Analysis) -> Table:
    """The cutoff and the test come from Student's t, whose square is F."""
    table = dict(best(analysis))
    estimate, heights = table["estimate"], table["log_likelihood"]
    number = new_cases(analysis).size
    freedom = number - 3 - len(analysis.earlier)
    table["deviance"] = 2 * (heights - at_threshold(analysis).log_likelihood)
    t = np.sqrt(freedom * np.expm1(np.abs(table["deviance"]) / number))
    table["p_value"] = 2 * stdtr(freedom, -t)
    freedom -= int(analysis.date_estimated)
    cutoff = number * np.log(1 + stdtrit(freedom, 0.975) ** 2 / freedom)
    if analysis.date_estimated:
        cutoff -= table["lost"]
    lower, upper = guesses.ends(analysis).parameters
    for name, side, start in (("low", -1, lower), ("high", 1, upper)):
        deviance = 2 * (heights - newton_step(analysis, start, hold_last=True).log_likelihood)
        distance = np.abs(start[:, -1] - estimate) * np.sqrt(cutoff / deviance)
        table[name] = np.maximum(estimate + side * distance, 0.001)
    return table

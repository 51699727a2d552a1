"""The scenarios of least_squares_fits.py, confirmed by an independent method.

All that is taken from the first method is a guess of each q, which a Newton step confirms or moves.
"""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from functools import cache

import numpy as np
from scipy.optimize import brentq
from scipy.special import betainc

from articles.france.samples import published
from articles.robustness import least_squares_fits as guesses
from articles.robustness.least_squares_fits import EVERY, Scenario
from epipeak.solvers.numerics import Array
from epipeak.tables import Table, stacked
from epipeak.verify import chains

METHOD = "power-series runs, and a Newton step for q"
COUNTS = "squares of counts"
ABSOLUTE = "absolute errors of logarithms"
DAILY = "squares of logarithms of daily counts"


@cache
def count_model() -> tuple[float, float, float]:
    """The rate and its limits, by reweighted least squares on the Poisson model's two terms."""
    new = np.diff(_counts("2020-03-07", "2020-03-15"))
    design = np.vander(np.arange(new.size), 2)
    means = new
    for _ in range(20):
        covariance = np.linalg.inv(design.T * means @ design)
        terms = covariance @ design.T @ (means * np.log(means) + new - means)
        means = np.exp(design @ terms)
    freedom = new.size - 2
    variance = covariance[0, 0] * np.sum((new - means) ** 2 / means) / freedom
    t = brentq(lambda t: betainc(freedom / 2, 0.5, freedom / (freedom + t**2)) - 0.05, 1, 10)
    margin = t * np.sqrt(variance)
    return terms[0], terms[0] - margin, terms[0] + margin


@cache
def _counts(first: date | str, last: date | str, source: str = "ministry") -> Array:
    return published(str(first), str(last), source)[1]


def _growth_rate(case: Scenario) -> float:
    counts = _counts(case.start, case.end, case.source)
    return case.growth_rate or chains.slope(np.arange(counts.size), counts)


def _rerun(cases: list[Scenario], shapes: tuple[int, int]) -> Table:
    """The results of cases whose periods have the same gamma shapes."""
    rates = np.array([_growth_rate(case) for case in cases])
    latent = [case.latent_days for case in cases]
    infectious = [case.infectious_days for case in cases]
    losses = np.array([case.loss for case in cases])
    chain = chains.Chain(rates, latent, infectious, shapes)
    at_change = np.array([_counts(case.change, case.change, case.source)[0] for case in cases])
    counts = _counts("2020-03-16", "2020-03-27")
    since_change = np.array([np.arange(16, 28) - case.change.day for case in cases])
    guess = 1 / guesses.results(cases)["q"]
    # One run with a tiny imaginary step gives both the cases and their derivative.
    both = np.take_along_axis(chain.cases(at_change, guess + 1e-30j, 12), since_change + 8, axis=1)

    def run(contacts: Array) -> Array:
        """The cases of 16 to 27 March, along the tangent at the guess."""
        return both.real + both.imag / 1e-30 * (contacts - guess)[:, None]

    def residuals(contacts: Array) -> Array:
        model = run(contacts)
        errors = np.where(since_change > 0, np.log(model / counts), 0)
        errors[losses == COUNTS] = model[losses == COUNTS] - counts
        for row in np.flatnonzero(losses == DAILY):
            errors[row] = np.append(0, np.log(np.diff(model[row]) / np.diff(counts)))
        return errors

    contacts = chains.refitted(residuals, guess, absolute=losses == ABSOLUTE)
    return {
        "growth_rate": rates,
        "r0": chain.r0,
        "final_size": at_change * chain.final_ratio,
        "q": 1 / contacts,
        "misfit": np.linalg.norm(np.log(run(contacts) / counts), axis=1) / np.sqrt(counts.size),
    }


@cache
def _all_results() -> dict[Scenario, Table]:
    batches = defaultdict(list)
    for case in EVERY + guesses.count_model_scenarios():
        batches[case.latent_shape, case.infectious_shape].append(case)
    found: dict[Scenario, Table] = {}
    for shapes, cases in batches.items():
        table = _rerun(cases, shapes)
        for row, case in enumerate(cases):
            found[case] = {name: column[row] for name, column in table.items()}
    return found


def results(cases: Iterable[Scenario]) -> Table:
    return stacked(*(_all_results()[case] for case in cases))

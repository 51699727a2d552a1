"""A negative binomial likelihood for new cases, when contacts change on known days.

The parameters are 1/k, where a day's count of mean μ has the variance μ + μ²/k; the logarithm of
the cases per day at the first change; the growth rate until then; and the reproduction number
after each change. They and the counts run along the last axis of an array. Any other axes hold
separate fits, which are made together.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import digamma, fdtrc, fdtri, gammaln

from epipeak.models.incidence import Periods, mean_cases
from epipeak.solvers.numerics import Array, ConvergenceError, Real

LEAST, MOST = 1e-3, 100.0  # the reproduction numbers that are searched


class Fit(NamedTuple):
    """Some values of the parameters, and what the counts say of them."""

    parameters: Array
    means: Array
    sizes: Array  # k for each count: a count of several days is the sum of as many daily ones
    slopes: Array  # [..., count, parameter]: the derivatives of ln(mean), without that in 1/k
    log_likelihood: Array
    score: Array
    information: Array

    @property
    def reproduction(self) -> Array:
        """The reproduction number after the last change."""
        return self.parameters[..., -1]

    @property
    def variances(self) -> Array:
        return self.means + self.means**2 / self.sizes


def cutoff(counts: int, parameters: int) -> float:
    """The deviance at the ends of a 95% interval. It is exact for a normal linear regression."""
    freedom = counts - parameters
    return counts * np.log1p(fdtri(1, freedom, 0.95) / freedom)


def p_value(deviance: Real, counts: int, parameters: int) -> Real:
    """That of the two-sided test of one of the `parameters`, by the same analogy."""
    freedom = counts - parameters
    return fdtrc(1, freedom, freedom * np.expm1(np.maximum(deviance, 0) / counts))


@dataclass(frozen=True, eq=False)
class Likelihood:
    """That of the new `cases` in the `spans` [count, start or end], given the days of `changes`."""

    cases: Array
    spans: Array
    changes: Array
    periods: Periods
    tolerance: float = 1e-8  # a search ends when its next step is this share of a standard error

    @property
    def size(self) -> tuple[int, int]:
        """The number of counts, and that of the parameters of their mean."""
        return len(self.spans), 2 + self.changes.shape[-1]

    @cached_property
    def best(self) -> Fit:
        """The fit with all parameters free, searched from a constant number of cases a day."""
        shape = np.broadcast_shapes(self.cases.shape[:-1], self.changes.shape[:-1])
        start = np.ones((*shape, 1 + self.size[1]))
        start[..., 1] = np.log(self.cases.sum(axis=-1) / np.diff(self.spans).sum())
        start[..., 2] = 0
        return self._maximise(start, hold_last=False)

    def given(self, reproduction: Real, near: Fit | None = None) -> Fit:
        """The best fit with this last reproduction number. A fit `near` it shortens the search."""
        is_last = np.arange(1 + self.size[1]) == self.size[1]
        start = np.where(is_last, np.expand_dims(reproduction, -1), (near or self.best).parameters)
        return self._maximise(start, hold_last=True)

    def deviance(self, fit: Fit) -> Array:
        """Twice the log-likelihood that `fit` loses against the best one."""
        return np.maximum(2 * (self.best.log_likelihood - fit.log_likelihood), 0)

    @cached_property
    def ends(self) -> Fit:
        """The fits at the lower and the upper end of the 95% interval, along a new first axis."""
        return self.ends_at(cutoff(*self.size))

    def ends_at(self, deviance: Real) -> Fit:
        """The same for another cutoff, by Newton's method on the square root of the deviance."""
        fit = self.best
        estimate = fit.reproduction
        distance = np.stack([np.full_like(estimate, -0.1), np.full_like(estimate, 0.1)])
        limits = np.clip(estimate + distance, LEAST, MOST)
        rough = replace(self, tolerance=1e-4)  # the deviance has the square of this error
        for _ in range(50):
            fit = rough.given(limits, near=fit)
            root = np.sqrt(self.deviance(fit))
            rise = np.maximum(-fit.score[..., -1] * distance, 1e-100)
            distance *= np.clip(1 + (np.sqrt(deviance) - root) * root / rise, 0.4, 3)
            limits = np.clip(estimate + distance, LEAST, MOST)
            if np.all(np.abs(limits - fit.reproduction) < 1e-7 * estimate.clip(1)):
                return fit
        raise ConvergenceError("the ends of the interval were not found")

    def _maximise(self, start: Array, hold_last: bool) -> Fit:
        """Fisher scoring within bounds. A step that loses likelihood is undone and shortened."""
        changes = self.changes.shape[-1]
        low = np.array([1e-6, -50, -0.99 * self.periods.rates.min(), *[LEAST] * changes])
        high = np.array([100, 50, 5, *[MOST] * changes])
        identity = np.identity(low.size)
        fit = self._at(start)
        length = np.ones_like(start[..., :1])
        for _ in range(200):
            free = np.where(fit.score > 0, fit.parameters < high, fit.parameters > low)
            free[..., -1] &= not hold_last
            information = np.where(free[..., None] & free[..., None, :], fit.information, identity)
            score = np.where(free, fit.score, 0)
            step = np.linalg.solve(information + 1e-9 * identity, score[..., None])[..., 0]
            gain = np.vecdot(score, step)[..., None]
            if np.isnan(gain).any() or np.all(gain * length < self.tolerance**2):
                break
            trial = self._at(np.clip(fit.parameters + length * step, low, high))
            is_kept = (trial.log_likelihood > fit.log_likelihood - 1e-6)[..., None]
            # Where the slope along the step has changed sign, the secant gives a better length.
            left = np.vecdot(trial.score, step)[..., None] / np.maximum(gain, 1e-100)
            length = np.minimum(length / np.where(is_kept, np.clip(1 - left, 0.5, 4), 4), 1)
            fit = trial if is_kept.all() else _where(is_kept[..., 0], trial, fit)
        if not np.all(gain * length < 1e-3):
            raise ConvergenceError("the likelihood of these counts did not reach a maximum")
        return fit

    @np.errstate(all="ignore")  # a step that overflows is undone
    def _at(self, parameters: Array) -> Fit:
        moves = 1e-4 * np.identity(parameters.shape[-1])[2:]
        points = np.stack([parameters + move for move in (0, *moves, *-moves)])
        exponents = self.periods.exponents(points[..., 3:])
        curves = np.maximum(mean_cases(self.spans, self.changes, points[..., 2], exponents), 1e-100)
        higher, lower = np.split(np.log(curves[1:]), 2)
        means = np.exp(parameters[..., 1:2]) * curves[0]
        slopes = np.stack([np.ones_like(means), *(higher - lower) / 2e-4], axis=-1)

        y, excess = self.cases, parameters[..., :1]
        k = np.diff(self.spans)[:, 0] / excess
        ways = gammaln(y + k) - gammaln(k) - gammaln(y + 1)
        log_likelihood = np.sum(ways - k * np.log1p(means / k) - y * np.log1p(k / means), axis=-1)
        in_k = digamma(y + k) - digamma(k) - np.log1p(means / k) + (means - y) / (means + k)
        weights = means * k / (means + k)
        score = np.empty_like(parameters)
        score[..., 0] = np.sum(-in_k * k / excess, axis=-1)
        score[..., 1:] = np.einsum("...d,...di->...i", weights * (y / means - 1), slopes)
        information = np.zeros((*score.shape, score.shape[-1]))
        information[..., 0, 0] = np.sum((weights / k / excess) ** 2 / 2, axis=-1)  # as if normal
        information[..., 1:, 1:] = (weights[..., None] * slopes).mT @ slopes
        return Fit(parameters, means, k, slopes, log_likelihood, score, information)


def _where(chosen: NDArray[np.bool], first: Fit, second: Fit) -> Fit:
    """The `first` of two arrays of fits where it is `chosen`, and elsewhere the `second`."""
    return Fit(*(np.where(chosen.T, a.T, b.T).T for a, b in zip(first, second, strict=True)))

"""The mean number of new cases when contacts change on known days and everyone is susceptible."""

from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from epipeak.solvers.numerics import Array

Complex: TypeAlias = NDArray[np.inexact[Any]]  # gamma periods give complex eigenvalues


class Periods(NamedTuple):
    """The mean periods of an SEIR model. A gamma shape of 1 is an exponential latent period."""

    latent_days: float
    infectious_days: float
    latent_shape: int = 1

    @property
    def rates(self) -> Array:
        """The rate of leaving each of the equal latent stages, and then the infectious one."""
        latent = np.full(self.latent_shape, self.latent_shape / self.latent_days)
        return np.append(latent, 1 / self.infectious_days)

    def r0(self, growth_rate: Array) -> Array:
        """The reproduction number that gives this growth rate, by Lotka's equation."""
        return np.prod(1 + growth_rate[..., None] / self.rates, axis=-1)

    def exponents(self, reproduction: Array) -> Complex:
        """The eigenvalues of the model with this reproduction number, along a new axis."""
        distinct, position = np.unique(reproduction, return_inverse=True)
        rates = self.rates
        matrices = np.tile(np.diag(rates[:-1], k=-1) - np.diag(rates), (distinct.size, 1, 1))
        matrices[:, 0, -1] = distinct * rates[-1]
        return np.linalg.eigvals(matrices)[position.reshape(reproduction.shape)]


def mean_cases(spans: Array, changes: Array, growth_rate: Array, exponents: Complex) -> Array:
    """The new cases in each of the `spans` [span, start or end], for one a day at the first change.

    Until then, cases appear at the rate exp(λt). After each of the `changes` [..., change], the
    rate is Σ wᵢ·exp(sᵢt), summed over the n `exponents` [..., change, i] of that period.
    """
    durations = np.diff(changes, append=spans.max())
    since = spans - changes[..., None, None]
    old: Complex = growth_rate[..., None]
    weights: Complex = np.ones_like(old)
    cases = _integral(weights, old, np.minimum(since[..., 0, :, :], 0))
    for k in range(changes.shape[-1]):
        new = exponents[..., k, :]
        duration = durations[..., k, None]
        weights = _carried_over(weights, old, new)
        cases += _integral(weights, new, np.clip(since[..., k, :, :], 0, duration[..., None]))
        weights = weights * np.exp(new * duration)
        old = new
    return cases


def _carried_over(weights: Complex, old: Complex, new: Complex) -> Complex:
    """The weights of the `new` exponents, from those of the `old` ones at the moment of a change.

    A change takes n stages to reach the rate of new cases, whose first n − 1 derivatives are
    therefore continuous. So Σ wᵢ·sᵢᵏ is unchanged for k < n, which Lagrange's polynomials solve.
    """
    numerators = _products_of_others(old[..., :, None] - new[..., None, :])
    denominators = _products_of_others(new[..., :, None] - new[..., None, :]).diagonal(0, -2, -1)
    return np.sum(weights[..., None] * numerators, axis=-2) / denominators


def _products_of_others(factors: Complex) -> Complex:
    """For each of the `factors` along the last axis, the product of all the others."""
    factors = np.where(factors == 0, 1e-100, factors)
    return factors.prod(axis=-1, keepdims=True) / factors


def _integral(weights: Complex, exponents: Complex, spans: Array) -> Array:
    """The integral of Σ wᵢ·exp(sᵢt) over each span."""
    start, end = spans[..., None, :, 0], spans[..., None, :, 1]
    rates = np.where(exponents == 0, 1e-100, exponents)[..., None]
    modes = np.exp(rates * start) * np.expm1(rates * (end - start)) / rates
    return np.sum(weights[..., None] * modes, axis=-2).real

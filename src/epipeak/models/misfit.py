"""Does the likelihood's model fit? It is tested against five kinds of departure from it.

Each kind is a family of models with one feature more, which an F test compares with the fit. The
least p-value of a family is multiplied by the number of its members, as Bonferroni's rule has it.
That is lenient for the two families of dates, since neighbouring dates give much the same fit.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.special import fdtrc, xlogy

from epipeak.models.likelihood import Likelihood, p_value
from epipeak.solvers.numerics import Array

LEVEL = 0.02  # for each kind, so that at most a tenth of the series that fit should be rejected


class Departure(NamedTuple):
    """The member of a family that explains the counts best."""

    kind: str
    day: int
    p_value: float


def departures(likelihood: Likelihood) -> list[Departure]:
    """One for each kind that there are counts enough to test, with the least p-value first.

    The `day` is the odd one for "one day", the first that is short for "last days", the last of
    the series for "weekdays", and that of the moved or added change for "date" and "change".
    """
    counts, parameters = likelihood.size
    if counts < parameters + 2:
        return []
    days = likelihood.spans[:, 1]
    recent = days[days > days[-1] - 10]
    shortfalls = np.maximum(days - recent[:, None] + 1, 0) ** 2
    weekdays = days[:, None] % 7 == np.arange(7)
    changes = likelihood.changes
    tried = np.arange(days[0], days[-1], 1 + np.ptp(days) // 60)
    moved = changes + (tried - changes[-1])[:, None]
    moved = moved[moved[:, 0] >= days[0]]
    others = np.setdiff1d(tried, changes)
    added = np.sort([np.append(changes, day) for day in others])
    families = {
        "one day": (days, _by_regression(likelihood, np.identity(counts)[..., None])),
        "last days": (recent, _by_regression(likelihood, shortfalls[..., None], only_falls=True)),
        "weekdays": (days[-1:], _by_regression(likelihood, weekdays[None])),
        "date": (moved[:, -1], _by_refitting(likelihood, moved)),
        "change": (others, _by_refitting(likelihood, added)),
    }
    found = [
        Departure(kind, int(members[p.argmin()]), min(1.0, float(p.min() * p.size)))
        for kind, (members, p) in families.items()
        if p.size
    ]
    return sorted(found, key=lambda each: each.p_value)


def _by_regression(likelihood: Likelihood, patterns: Array, only_falls: bool = False) -> Array:
    """The p-value of each of the `patterns` [member, count, column] as a factor of the means."""
    fit = likelihood.best
    y, means, k = likelihood.cases, fit.means, fit.sizes
    deviances = 2 * (xlogy(y, y / means) - (y + k) * np.log1p((y - means) / (means + k)))
    residuals = np.sign(y - means) * np.sqrt(np.abs(deviances))
    scale = (means / np.sqrt(fit.variances))[:, None]
    # What the model's own parameters could explain is taken out of both sides.
    fitted = np.linalg.qr(scale * fit.slopes).Q
    residuals -= fitted @ (fitted.T @ residuals)
    patterns = scale * patterns - fitted @ (fitted.T @ (scale * patterns))
    directions, strengths, _ = np.linalg.svd(patterns, full_matrices=False)
    is_new = strengths > 1e-8
    explained = np.sum(is_new * (residuals @ directions) ** 2, axis=-1)
    extra = np.maximum(is_new.sum(axis=-1), 1)
    freedom = np.maximum(np.subtract(*likelihood.size) - extra, 1)
    poisson_noise = np.mean(means / fit.variances)  # or exact counts would fail by their rounding
    noise = np.maximum((residuals @ residuals - explained) / freedom, poisson_noise)
    p = fdtrc(extra, freedom, explained / extra / noise)
    return np.where(patterns[..., 0] @ residuals < 0, p / 2, 1) if only_falls else p


def _by_refitting(likelihood: Likelihood, changes: Array) -> Array:
    """The p-value of each row of `changes`, against the given ones."""
    if not changes.size:
        return np.empty(0)
    other = replace(likelihood, changes=changes, tolerance=0.01)
    gains = 2 * (other.best.log_likelihood - likelihood.best.log_likelihood)
    counts, parameters = likelihood.size
    return np.asarray(p_value(gains, counts, parameters + 1))

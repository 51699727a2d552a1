"""Functions that earlier releases had and the project no longer calls. `moved` leads here."""

import statistics
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from epipeak.audit.evidence import Certificate
from epipeak.audit.records import Judged, Record, tally
from epipeak.models.lockdown import Outbreak, restart
from epipeak.solvers.numerics import Array, newton
from epipeak.verify import certificates, routes


def tally_text(records: Sequence[Judged]) -> str:
    return ", ".join(f"{count} {verdict}" for verdict, count in tally(records).items() if count)


def assurance_text(records: Iterable[Record]) -> str:
    counts = Counter(record.assurance_words for record in records)
    names = "proved", "proved false", "certified", "sampled", "read"
    return ", ".join(f"{counts[name]} {name}" for name in names if counts[name])


def latest_peak_constant(which: int, of: str) -> Certificate:
    formula = ("√2·sinh θ", "√2·θ/cosh θ")[which]
    scope = f"The bounds are on {formula} at the root of θ·tanh θ = 1."
    return Certificate(certificates.latest_peak_constants()[which], scope, of=of)


def decimal_log(x: float) -> float:
    return float(Decimal(x).ln())


def library_slope(days: Array, cases: Array) -> float:
    return statistics.linear_regression(days.tolist(), [*map(decimal_log, cases.tolist())]).slope


def taylor_reduction(outbreak: Outbreak, days: Array, cases: Array) -> float:
    model = outbreak.stable_model()
    state = routes.taylor_run(model, outbreak.lead)

    def normal_equation(reduction: float) -> float:
        around = reduction + np.array([[-1e-5], [0], [1e-5]])
        below, at, above = np.log(routes.taylor_run(restart(model, state, around), days).removed)
        return (at - np.log(cases)) @ (above - below)

    return brentq(normal_equation, 1, 5, xtol=1e-9)


def fit_contacts(residuals: Callable[[NDArray[Any]], Array], start: Array) -> Array:
    """The shares 1/q ≥ 0 with the least squared `residuals` [outbreak, day], by Gauss–Newton."""

    def improve(contacts: Array) -> Array:
        both = residuals(contacts + 1e-20j)  # a complex step gives the slope with no cancellation
        errors = both.real
        slopes = both.imag * 1e20
        return np.maximum(contacts - (errors * slopes).sum(-1) / (slopes**2).sum(-1), 0)

    return newton(improve, start)

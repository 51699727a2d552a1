"""The French analysis, repeated with one input changed at a time."""

from dataclasses import replace
from datetime import date, timedelta
from functools import cache
from typing import NamedTuple

import numpy as np

from articles.france.parameters import (
    AGENCY,
    BEFORE,
    EARLY,
    FIRST,
    FRANCE,
    LOCKDOWN,
    after_lockdown,
    counts,
)
from epipeak.models.growth import Estimate, count_model_fit
from epipeak.models.lockdown import Outbreak, Scale, fit_reduction
from epipeak.models.stages import GammaOutbreak
from epipeak.tables import Table, groups


class Result(NamedTuple):
    growth_rate: float
    r0: float
    final_size: float
    q: float


def outbreak(window: tuple[date, date] = BEFORE, source: str = "ministry") -> Outbreak:
    series = counts(source)
    return replace(FRANCE, growth_rate=series.line(*window).rate, cases=series.on(LOCKDOWN))


@cache
def analyse(
    base: Outbreak, stages: int = 1, scale: Scale = np.log, loss: Scale = np.square
) -> Result:
    model = base if stages == 1 else GammaOutbreak(base, stages)
    days, cases = after_lockdown()
    q = fit_reduction(lambda q: model.cases_on(days, q), cases, scale, loss)
    return Result(base.growth_rate, model.r0, model.zero_contact_size, q)


def count_model() -> Estimate:
    window = counts().between(*BEFORE)
    estimate = count_model_fit(window.days_since(LOCKDOWN), window.cases)
    if estimate is None:
        raise ValueError("the counts before the lockdown do not settle a count model")
    return estimate


def _daily(cases: np.ndarray) -> np.ndarray:
    return np.log(np.diff(cases))


@cache
def scenarios() -> Table:
    """One row a scenario, with the inputs ranked by how far they move R0, then q."""
    base, start = outbreak(), BEFORE[0]
    starts = [FIRST, *(start + timedelta(days) for days in (-6, -1, 0, 3))]
    windows = [*((day, LOCKDOWN) for day in starts), (start, LOCKDOWN - timedelta(3))]
    tried = {
        "regression window": {f"{a} to {b}": analyse(outbreak((a, b))) for a, b in windows},
        "official series": {s: analyse(outbreak(BEFORE, s)) for s in ("ministry", AGENCY)},
        # The series differ mostly in February, which the baseline's window leaves out.
        "series, from 25 February": {s: analyse(outbreak(EARLY, s)) for s in ("ministry", AGENCY)},
        "latent period": {f"{d} days": analyse(replace(base, onset_rate=1 / d)) for d in (2, 4, 6)},
        "infectious period": {
            f"{d} days": analyse(replace(base, removal_rate=1 / d)) for d in (0.5, 1, 2, 4)
        },
        "gamma infectious period": {f"shape {n}": analyse(base, n) for n in (1, 2, 8)},
        "loss for q": {
            "squares of logarithms": analyse(base),
            "squares of counts": analyse(base, scale=np.asarray),
            "absolute errors of logarithms": analyse(base, loss=np.abs),
            "squares of logarithms of daily counts": analyse(base, scale=_daily),
        },
    }

    def effect(name: str) -> tuple[float, float]:
        spread = Result(*np.ptp(list(tried[name].values()), axis=0))
        return spread.r0, spread.q

    rows = [("baseline", "the article's choices", *analyse(base))]
    for name in sorted(tried, key=effect, reverse=True):
        rows += [(name, case, *result) for case, result in tried[name].items()]
    columns = ("input", "case", *Result._fields)
    return {name: np.array(c) for name, c in zip(columns, zip(*rows, strict=True), strict=True)}


def by_input() -> dict[str, Table]:
    return dict(groups(scenarios(), "input"))

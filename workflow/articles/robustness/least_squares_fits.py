"""The article's own least-squares analysis, repeated with one input changed at a time."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date, timedelta
from functools import cache
from typing import NamedTuple

import numpy as np

from articles.france.parameters import AGENCY, BEFORE, FIRST, FRANCE, LAST, LOCKDOWN, counts
from articles.robustness.likelihood_fits import march
from epipeak.models.growth import Estimate, count_model_fit
from epipeak.models.lockdown import Outbreak, Scale, fit_reduction
from epipeak.models.stages import GammaOutbreak
from epipeak.tables import Table, stacked

SQUARES = "squares of logarithms"
# For each loss, the scale on which the model meets the counts, and the penalty for an error.
LOSSES: dict[str, tuple[Scale, Scale]] = {
    SQUARES: (np.log, np.square),
    "squares of counts": (np.asarray, np.square),
    "absolute errors of logarithms": (np.log, np.abs),
    "squares of logarithms of daily counts": (lambda cases: np.log(np.diff(cases)), np.square),
}


class Scenario(NamedTuple):
    """The inputs of one analysis. The defaults are the article's choices."""

    start: date = BEFORE[0]  # of the regression that gives the growth rate
    end: date = LOCKDOWN
    source: str = "ministry"
    latent_days: float = 4
    infectious_days: float = 1
    latent_shape: int = 1
    infectious_shape: int = 1
    change: date = LOCKDOWN  # the model is made to meet this day's count
    loss: str = SQUARES
    growth_rate: float | None = None  # in place of the regression's


WINDOWS = [(start, LOCKDOWN) for start in (FIRST, march(1), march(6), march(7), march(10))]
WINDOWS.append((march(7), march(12)))
CHANGES = [march(day) for day in range(15, 21)]
SOURCES = "ministry", AGENCY

# For each input, the alternatives that we try, by name.
ALTERNATIVES = {
    "regression window": {f"{start} to {end}": Scenario(start, end) for start, end in WINDOWS},
    "official series": {name: Scenario(source=name) for name in SOURCES},
    # The series differ mostly in February, which the baseline's window leaves out.
    "series, from 25 February": {name: Scenario(FIRST, source=name) for name in SOURCES},
    "latent period": {f"{days} days": Scenario(latent_days=days) for days in (2, 4, 6)},
    "infectious period": {
        f"{days} days": Scenario(infectious_days=days) for days in (0.5, 1, 2, 4)
    },
    "gamma latent period": {f"shape {n}": Scenario(latent_shape=n) for n in (1, 2, 8, 30)},
    "gamma infectious period": {f"shape {n}": Scenario(infectious_shape=n) for n in (1, 2, 8)},
    "date of the change": {str(day): Scenario(change=day) for day in CHANGES},
    "date and window together": {
        str(day): Scenario(start=day - timedelta(days=8), end=day, change=day) for day in CHANGES
    },
    "measure of fit for q": {name: Scenario(loss=name) for name in LOSSES},
}
EVERY = list(dict.fromkeys(each for named in ALTERNATIVES.values() for each in named.values()))


def count_model() -> Estimate:
    """The growth rate of the new cases of 8 to 15 March, with its 95% limits."""
    window = counts().between(*BEFORE)
    estimate = count_model_fit(window.days_since(LOCKDOWN), window.cases)
    if estimate is None:
        raise ValueError("the counts before the change do not settle a count model")
    return estimate


def count_model_scenarios() -> list[Scenario]:
    return [Scenario(growth_rate=rate) for rate in count_model()]


def _model(scenario: Scenario) -> Outbreak | GammaOutbreak:
    series = counts(scenario.source)
    outbreak = replace(
        FRANCE,
        growth_rate=scenario.growth_rate or series.line(scenario.start, scenario.end).rate,
        onset_rate=1 / scenario.latent_days,
        removal_rate=1 / scenario.infectious_days,
        cases=series.on(scenario.change),
    )
    shapes = scenario.infectious_shape, scenario.latent_shape
    return outbreak if shapes == (1, 1) else GammaOutbreak(outbreak, *shapes)


@cache
def _result(scenario: Scenario) -> Table:
    model = _model(scenario)
    after = counts().between(scenario.change + timedelta(1), LAST)
    days = after.days_since(scenario.change)
    q = fit_reduction(lambda q: model.cases_on(days, q), after.cases, *LOSSES[scenario.loss])
    judged = counts().between(march(16), LAST)
    errors = np.log(model.cases_on(judged.days_since(scenario.change), q) / judged.cases)
    return {
        "growth_rate": model.growth_rate,
        "r0": model.r0,
        "final_size": model.zero_contact_size,
        "q": q,
        "misfit": np.sqrt(np.mean(errors**2)),
    }


def results(scenarios: Iterable[Scenario]) -> Table:
    """A row for each. The `final_size` is R(∞) had all contacts stopped at the change."""
    return stacked(*map(_result, scenarios))


def one_at_a_time() -> Table:
    """The baseline and every alternative, with the inputs ranked by their effect on R0, then q."""

    def effect(name: str) -> tuple[float, float]:
        rows = results(ALTERNATIVES[name].values())
        return np.ptp(rows["r0"]), np.ptp(rows["q"])

    tables = [{"input": "baseline", "case": "the article's choices", **results([Scenario()])}]
    for name in sorted(ALTERNATIVES, key=effect, reverse=True):
        named = ALTERNATIVES[name]
        tables.append({"input": name, "case": list(named), **results(named.values())})
    return stacked(*tables)


def afterwards() -> Table:
    """Our extrapolation to 2 May of the article's model, with its q = 1.7."""
    series = counts().between(BEFORE[0], date(2020, 5, 2))
    seen = np.where(series.dates <= np.datetime64(LAST), "by the article", "later")
    days = series.days_since(LOCKDOWN)
    return {
        "date": series.dates.astype(str),
        "day": days,
        "cases": series.cases,
        "q = 1.7": FRANCE.cases_on(days, 1.7),
        "seen": seen,
    }

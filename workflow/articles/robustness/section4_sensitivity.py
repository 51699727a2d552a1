"""Section 4, the article's own least-squares method, with one input changed at a time.

The fitted q is the factor by which contacts are divided, and the final size is R(∞) had they all
stopped. The misfit is the root mean square of ln(model/count) from 16 to 27 March.
"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from articles.france.parameters import FIRST, LOCKDOWN
from articles.france.samples import OUTBREAKS
from articles.robustness import least_squares_by_series as second
from articles.robustness import least_squares_fits as first
from articles.robustness.least_squares_by_series import METHOD
from articles.robustness.least_squares_fits import ALTERNATIVES, EVERY, SQUARES, Scenario
from articles.robustness.likelihood_fits import march
from epipeak.audit.evidence import Column, Evidence, Identity, Inequality, Number, Route, check
from epipeak.models.growth import count_model_fit
from epipeak.models.lockdown import Outbreak
from epipeak.models.stages import GammaOutbreak
from epipeak.verify import routes

TRIED = "every single change that we tried"
STATED = "the cases as stated"
# For each result, its header in the summary tables and its decimals there.
COLUMNS = {
    "growth_rate": ("Growth rate (per day)", 3),
    "r0": ("R0", 2),
    "final_size": ("Final size had all contacts stopped", 0),
    "q": ("Fitted q", 2),
    "misfit": ("Misfit", 3),
}


def _value(name: str, label: str, case: Scenario, result: str) -> Number:
    route = Route(second.results([case])[result][0], METHOD)
    return Number(first.results([case])[result][0], label, route, name=name)


def _spreads(result: str) -> dict[str, float]:
    """How far each input moves this result."""
    inputs = ALTERNATIVES.items()
    return {name: np.ptp(first.results(named.values())[result]) for name, named in inputs}


@check
def ranking() -> Evidence:
    """Four inputs move R0 most, and the date moves q most. It fails if another input does more."""
    spreads = _spreads("r0")
    names = "infectious period", "latent period", "gamma latent period", "regression window"
    leading = [spreads.pop(name) for name in names]
    yield Inequality(
        "The four inputs named move R0 most", max(spreads.values()), leading, over=TRIED
    )
    spreads = _spreads("q")
    of_date = spreads.pop("date of the change")
    yield Inequality("The date moves q most", max(spreads.values()), of_date, over=TRIED)
    for result, words in {"r0": "R0", "final_size": "final size"}.items():
        found = first.results(EVERY)[result]
        confirmed = second.results(EVERY)[result]
        for name, pick in {"least": np.min, "most": np.max}.items():
            route = Route(pick(confirmed), METHOD)
            yield Number(pick(found), f"The {words}, at {name}", route, name=f"{name}_{result}")


def _said_to_reverse(case: Scenario) -> bool:
    late_change_alone = case.change >= march(18) and case.end == LOCKDOWN
    return late_change_alone or case.start == FIRST or case.latent_shape == 30


@check
def reduction_insufficient() -> Evidence:
    """The fitted q exceeds R0 for only three kinds of change, which fit worse than the baseline.

    This fails if any case is on the other side of R0, or if one of those fits better.
    """
    table = first.results(EVERY)
    named = np.array([_said_to_reverse(case) for case in EVERY])
    ratio = table["q"] / table["r0"]
    baseline = first.results([Scenario()])["misfit"]
    over = "the changes that the statement names"
    yield Inequality("The fitted q is above R0", 1, ratio[named], over=over)
    yield Inequality("The fitted q is below R0", ratio[~named], 1, over="every other one")
    yield Inequality(
        "They fit worse than the baseline", baseline, table["misfit"][named], over=over
    )
    yield _value("misfit", "The misfit of the baseline", Scenario(), "misfit")
    yield _value("q", "The fitted q with the window from 25 February", Scenario(FIRST), "q")
    yield _value("r0", "R0 with that window", Scenario(FIRST), "r0")
    yield _value("early_misfit", "The misfit with that window", Scenario(FIRST), "misfit")
    lockdown = Scenario(change=march(17))
    yield _value("lockdown_q", "The fitted q with the change on 17 March", lockdown, "q")


@check
def gamma_period() -> Evidence:
    """With m latent and n infectious stages, R(∞)/R(τ) = (1 + λ/(mσ))^m (1 + λ/(nγ))^n.

    All contacts stop on day τ, λ is the growth rate, and 1/σ and 1/γ are the mean periods. This
    fails if a simulation ends elsewhere, or if one stage of each kind is not the SEIR model.
    """
    for outbreak in OUTBREAKS[1:]:  # France's rates are covered by the scenarios
        over = {"λ": outbreak.growth_rate, "σ": outbreak.onset_rate, "γ": outbreak.removal_rate}
        days = np.arange(-8.0, 13)
        staged = GammaOutbreak(outbreak, 1).cases_on(days, 2)
        label = "One stage of each kind gives the SEIR model"
        yield Identity(label, staged, outbreak.cases_on(days, 2), over=over | {"t": days})
        for m, n in ((1, 8), (3, 2)):
            formula, simulated = _final_ratios(outbreak, m, n)
            label = "The formula agrees with a simulation"
            yield Identity(label, formula, simulated, over=over | {"m": m, "n": n})


def _final_ratios(outbreak: Outbreak, m: int, n: int) -> tuple[float, float]:
    """R(∞)/R(τ) by the formula, and by simulating a vast population for 90 more days."""
    latent = (1 + outbreak.growth_rate / (m * outbreak.onset_rate)) ** m
    infectious = (1 + outbreak.growth_rate / (n * outbreak.removal_rate)) ** n
    model = GammaOutbreak(replace(outbreak, population=routes.VAST), stages=n, latent_stages=m)
    return latent * infectious, float(model.cases_on(np.array(90), np.inf)) / outbreak.cases


@check
def count_model() -> Evidence:
    """The article's slope lies within the 95% interval for the growth rate of the daily new cases.

    This also fails if the regression misses the rate of exactly exponential counts.
    """
    estimate = first.count_model()
    method = "reweighted least squares, and the inverse of the information matrix"
    labels = {
        "rate": "The growth rate by quasi-Poisson regression",
        "low": "The lower end of its interval",
        "high": "The upper end of its interval",
    }
    for name, found, confirmed in zip(labels, estimate, second.count_model(), strict=True):
        yield Number(found, labels[name], Route(confirmed, method), name=name)
    slope = first.results([Scenario()])["growth_rate"]
    over = "the counts of 7 to 15 March"
    yield Inequality("The article's slope is above the lower end", estimate.low, slope, over=over)
    yield Inequality("It is below the upper end", slope, estimate.high, over=over)
    days = np.array([0, 1, 3, 4, 8, 9.5])
    uneven = count_model_fit(days, 50 + 20 * np.exp(0.3 * days))
    assert uneven
    label = "The regression recovers an exact rate from unevenly spaced counts"
    yield Identity(label, uneven.rate, 0.3, over={"t": days})


def _ranked() -> dict[str, dict[str, Scenario]]:
    """The baseline, and then the inputs in the order that the independent method gives."""

    def effect(name: str) -> list[float]:
        rows = second.results(ALTERNATIVES[name].values())
        return [round(max(rows[result]) - min(rows[result]), 9) for result in ("r0", "q")]

    ranked = {"baseline": {"the article's choices": Scenario()}}
    for name in sorted(ALTERNATIVES, key=effect, reverse=True):
        ranked[name] = ALTERNATIVES[name]
    return ranked


def _rows() -> list[tuple[str, str, Scenario]]:
    """The input, the name and the case of each row of figure 1."""
    return [(name, *each) for name, named in _ranked().items() for each in named.items()]


def _rounded(cases: Iterable[Scenario]) -> Evidence:
    results = second.results(cases)
    for result, (header, decimals) in COLUMNS.items():
        yield Column(header, results[result].round(decimals), METHOD)


@check
def fig1() -> Evidence:
    """Every result of every case."""
    inputs, names, cases = zip(*_rows(), strict=True)
    yield Column("input", inputs, "the ranking by the independent method")
    yield Column("case", names, STATED)
    # The other losses are fitted by a search without derivatives, which finds one digit fewer.
    slack = np.array([1 if case.loss == SQUARES else 10 for case in cases])
    for name, values in second.results(cases).items():
        yield Column(name, values, METHOD, scale=slack * values)


@check
def table_ranges() -> Evidence:
    """The least and the greatest value of each result, for each input."""
    ranked = _ranked()
    yield Column("Input changed", list(ranked), "the ranking by the independent method")
    for result, (header, decimals) in COLUMNS.items():
        cells = []
        for named in ranked.values():
            values = sorted(second.results(named.values())[result])
            least = f"{values[0]:.{decimals}f}"
            most = f"{values[-1]:.{decimals}f}"
            cells.append(least if least == most else f"{least} to {most}")
        yield Column(header, cells, METHOD)


@check
def table_reversals() -> Evidence:
    """The cases whose fitted q is above their R0."""
    rows = _rows()
    results = second.results(case for _, _, case in rows)
    reversals = [rows[row] for row in np.flatnonzero(results["q"] > results["r0"])]
    inputs, names, cases = zip(*reversals, strict=True)
    yield Column("Input changed", inputs, "the independent fits with q > R0")
    yield Column("Changed to", names, "the independent fits with q > R0")
    yield from _rounded(cases)


@check
def table_count_model() -> Evidence:
    """The analysis repeated with the count model's growth rate, and with each of its limits."""
    yield Column("Growth rate taken", ["estimate", "lower 95% limit", "upper 95% limit"], STATED)
    yield from _rounded(first.count_model_scenarios())

"""The French likelihood against fits made from scratch, and its figures against their tables."""

from dataclasses import replace

import numpy as np
import pytest
from matplotlib.figure import Figure
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import odeint
from scipy.optimize import minimize
from scipy.stats import nbinom

from conftest import ROOT
from drawn import drawn
from epipeak.audit.ledger import claims_of
from epipeak.models.likelihood import cutoff
from epipeak.models.misfit import LEVEL
from epipeak.plotting import render
from epipeak.project import articles

FOLDER = articles()["robustness"]
fits = FOLDER.module("likelihood_fits")
refits = FOLDER.module("likelihood_by_matrices")
coverage = FOLDER.module("section2_coverage")
VALUES = {claim.id: claim.values for claim in claims_of(FOLDER)}
R0 = r"$\mathcal{R}_0$"


def seir_means(growth_rate, count, reproductions, days, population):
    """The article's equations, started on 7 March as in its section 4, with `count` cases."""
    r0 = (1 + 4 * growth_rate) * (1 + growth_rate)

    def derivative(state, time, contact_rate):
        exposed, infectious, _ = state
        infections = contact_rate * (1 - sum(state) / population) * infectious
        return infections - exposed / 4, exposed / 4 - infectious, infectious

    states = [count * np.array([4 * growth_rate * (1 + growth_rate), growth_rate, 1])]
    for rate, start, end in zip([r0, *reproductions], [7, *days], days, strict=False):
        states += [*odeint(derivative, states[-1], range(start, end + 1), (rate,), rtol=1e-11)[1:]]
    return np.diff(np.array(states)[:, 2])


def fit_from_scratch(analysis, start, held=(), population=np.inf):
    """R0/q and the log-likelihood, by a simplex search that shares no code with the build."""
    cases = refits.new_cases(analysis)
    days = [*analysis.earlier, *analysis.changes, analysis.last]

    def loss(logs):
        growth_rate, count, size, *free = np.exp(logs)
        means = seir_means(growth_rate, count, [*free, *held], days, population)
        return -nbinom.logpmf(cases, size, size / (size + means)).sum()

    options = {"xatol": 1e-5, "fatol": 1e-7, "maxfev": 3000}
    found = minimize(loss, np.log(start), method="Nelder-Mead", options=options)
    assert found.success
    return np.exp(found.x[-1]), -found.fun


@pytest.mark.parametrize("start", [(0.1, 3000, 3, 0.5), (0.3, 300, 200, 2.5)])
@pytest.mark.parametrize(
    "analysis", [fits.ARTICLE, fits.TWO_CHANGES[11].on(22), fits.LATER_TWO.on(29)]
)
def test_a_search_from_far_away_finds_the_same_maximum(analysis, start):
    table = fits.best(analysis)
    expected = table["estimate"][0], table["log_likelihood"][0]
    start += start[-1:] * len(analysis.earlier)
    assert_allclose(fit_from_scratch(analysis, start), expected, atol=1e-4)


def test_the_interval_and_the_test_from_scratch():
    table = fits.results(fits.ARTICLE)
    end = 20 * np.log(1 + 4.45132 / 17)  # from a table of the F distribution
    for held, deviance in {table["low"][0]: end, table["high"][0]: end, 1: 39.212}.items():
        _, height = fit_from_scratch(fits.ARTICLE, (0.2, 1000, 20), [held])
        assert 2 * (table["log_likelihood"][0] - height) == pytest.approx(deviance, abs=1e-3)


@pytest.mark.parametrize("analysis", [fits.ARTICLE, fits.LATER.on(27)])
def test_using_up_the_susceptibles_hardly_moves_the_estimate(analysis):
    start = 0.2, 1000, 20, 1
    linear, _ = fit_from_scratch(analysis, start)
    nonlinear, _ = fit_from_scratch(analysis, start, population=65e6)
    assert 0 < nonlinear - linear < 0.002


def test_the_independent_method_moves_a_wrong_guess():
    right = refits.refit(fits.ARTICLE).parameters
    moved = refits.newton_step(fits.ARTICLE, right + [0, 0, 0, 1e-3]).parameters
    assert_allclose(moved, right, atol=1e-4)


def test_the_coverage_in_a_larger_simulation():
    """The standard error is 0.2 points, so this tells 92.5% from 95%, as the build's run cannot."""
    _, deviances = coverage.simulate(np.random.default_rng(0), 20_000)
    assert 100 * np.mean(deviances < cutoff(20, 3)) == pytest.approx(95, abs=0.8)


def simulated_p_values(analysis, series):
    """Those of the best moved dates and of the best further change, without Bonferroni's rule."""
    real = replace(fits.likelihood(analysis), tolerance=0.01)
    changes = real.changes[0]
    days = np.arange(analysis.first, analysis.last)
    moved = [changes + day - changes[0] for day in days if day + np.ptp(changes) < analysis.last]
    added = [np.sort([*changes, day]) for day in days if day not in changes]

    def gain(cases, family):
        given = replace(real, cases=cases)
        other = replace(given, changes=np.array(family))
        return other.best.log_likelihood.max() - given.best.log_likelihood[0]

    k, means = real.best.sizes[0], real.best.means[0]
    draws = np.random.default_rng(0).negative_binomial(k, k / (k + means), (series, means.size))
    p_values = []
    for family in (moved, added):
        gains = np.array([gain(cases.astype(float), family) for cases in draws])
        p_values.append(np.mean(gains >= gain(real.cases, family)))
    return p_values


def test_simulation_rejects_the_date_of_15_march():
    other_date, _ = simulated_p_values(fits.ARTICLE, series=1000)
    assert other_date < LEVEL


@pytest.mark.parametrize(
    "analysis",
    [
        fits.ARTICLE.on(11),
        fits.ARTICLE._replace(first=9),
        fits.TWO_CHANGES[11].on(22),
        fits.TWO_CHANGES[11].on(24),
        fits.LATER_TWO._replace(weekly=True).on(28),
    ],
)
def test_simulation_does_not_reject_the_models_that_are_said_to_fit(analysis):
    assert min(simulated_p_values(analysis, series=200)) > LEVEL


@pytest.mark.parametrize(
    ("claim", "words"),
    [
        ("likelihood", "R0/q = {estimate}, with a 95% interval from {low} to {high}"),
        ("likelihood", "deviance is {deviance}"),
        ("likelihood", "λ = {growth_rate} per day, R0 = {r0} and q = {q}"),
        ("likelihood", "q = 1.7 gives {article_ratio}"),
        ("likelihood", "gives {article_low} to {article_high}"),
        ("likelihood", "which gives {estimate_11} ({low_11} to {high_11})"),
        ("first_count", "8 March, which gives {estimate}"),
        ("change_date", "or on {earlier_day} March"),
        ("change_date", "is {estimate} ({low} to {high})"),
        ("change_date", "up to {last_day} March"),
        ("joint_inputs", "from {least_estimate} to {most_estimate}"),
        ("joint_inputs", "{settled} of these {cases} intervals"),
        ("coverage", "correlation of {autocorrelation}"),
        ("afterwards", "within about {worst}%"),
        ("later_two_changes", "second is {day} March"),
        ("later_two_changes", "{r0}, then {between}, then {estimate} ({low} to {high})"),
        ("later_fit", "gives {r0} and then {estimate}"),
        ("later_weekly", "pass and give {estimate}"),
        ("count_model", "{rate} per day, with an approximate 95% interval from {low} to {high}"),
    ],
)
def test_the_manual_quotes_the_checked_values(claim, words):
    manual = " ".join((ROOT / "docs/robustness.md").read_text(encoding="utf-8").split())
    assert words.format(**VALUES[claim]) in manual


def by_label(lines):
    labelled = {(line.panel, line.label): line for line in lines}
    assert len(labelled) == len(lines)
    return labelled


def assert_shows(line, x, y):
    assert_array_equal(line.x, x)
    assert_array_equal(line.y, y)


def redrawn(number, table):
    figure = Figure()
    FOLDER.plot(number).draw(figure, table)
    return figure


def test_the_figure_of_the_ranking(tmp_path):
    table, _ = drawn("robustness", "1", tmp_path)
    figure = redrawn("1", table)
    inputs = [label.get_text().lower() for label in figure.axes[0].get_yticklabels()]
    assert {"baseline", *inputs} == set(np.char.lower(table["input"]))
    columns = {"Reproduction": "r0", "Fitted": "q", "Final": "final_size", "Misfit": "misfit"}
    for axes in figure.axes:
        column = table[columns.pop(axes.get_xlabel().split()[0])]
        assert axes.get_ylim() == figure.axes[0].get_ylim()
        *dots, baseline = axes.lines
        assert set(baseline.get_xdata()) == set(column[table["input"] == "baseline"])
        for y, (name, line, bar) in enumerate(zip(inputs, dots, axes.collections, strict=True)):
            values = column[np.char.lower(table["input"]) == name]
            assert line.get_xydata().tolist() == [[value, y] for value in values]
            assert bar.get_segments()[0].tolist() == [[min(values), y], [max(values), y]]
    assert not columns


def test_the_figure_of_the_likelihood(tmp_path):
    table, lines = drawn("robustness", "2", tmp_path)
    lines = by_label(lines)
    dates = table["date"].astype("datetime64[D]")
    assert_shows(lines.pop((0, "Confirmed cases")), dates, table["new_cases"])
    assert_shows(lines.pop((0, "Best fit")), dates, table["best_fit"].round(2))
    at_threshold = table["fit_at_threshold"].round(2)
    assert_shows(lines.pop((0, f"Best with {R0}/$q$ = 1")), dates, at_threshold)
    assert set(lines.pop((0, "Closures, 15 March")).x) == {np.datetime64("2020-03-15")}
    axes = redrawn("2", table).axes[1]
    for day, bars in zip((11, 15), axes.collections, strict=True):
        dots = lines.pop((1, f"First change on {day} March"))
        assert_array_equal(dots.x.round(), range(8, 28))
        assert_array_equal(dots.y, table[f"estimate_{day}"])
        ends = np.array([bar for bar in bars.get_segments() if bar.size])
        assert_array_equal(ends[:, 0, 0], dots.x[10:18])
        assert_array_equal(ends[:, 0, 1], table[f"low_{day}"][10:18])
        assert_array_equal(ends[:, 1, 1], table[f"high_{day}"][10:18])
    assert set(lines.pop((1, "Growth just stops")).y) == {1}
    assert not lines


def test_the_figure_of_what_happened_next(tmp_path):
    table, lines = drawn("robustness", "3", tmp_path)
    lines = by_label(lines)
    dates = table["date"].astype("datetime64[D]")
    seen = table["date"] <= "2020-03-27"
    for panel, counts, run in ((0, "cases", "q = 1.7"), (1, "new_cases", "new_cases_in_run")):
        assert_shows(lines.pop((panel, "Counts to 27 March")), dates[seen], table[counts][seen])
        assert_shows(lines.pop((panel, "Later counts")), dates[~seen], table[counts][~seen])
        assert_shows(lines.pop((panel, "Our extrapolation with $q$ = 1.7")), dates, table[run])
    assert_shows(lines.pop((1, "Fit to 24 April")), dates, table["later_fit"].round(2))
    change = np.datetime64(table["later_change"][0])
    assert set(lines.pop((1, "Fitted second change")).x) == {change}
    assert not lines


@pytest.mark.parametrize(("number", "column"), [("2", "best_fit"), ("3", "later_fit")])
def test_the_last_digits_of_a_fit_change_no_pixel(number, column, tmp_path):
    plot = FOLDER.plot(number)
    table = plot.table()
    pictures = set()
    for seed in range(4):
        noise = np.random.default_rng(seed).normal(scale=1e-9, size=table[column].size)
        shaken = {**table, column: table[column] * (1 + noise)}
        render(plot._replace(table=shaken.copy), tmp_path / "table.csv", [tmp_path / "figure.png"])
        pictures.add((tmp_path / "figure.png").read_bytes())
    assert len(pictures) == 1

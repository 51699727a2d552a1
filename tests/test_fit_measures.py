"""Were the measures enough? `epipeak fit --lockdown` on counts whose truth is known."""

import json
import re
from datetime import date, timedelta

import numpy as np
import pytest
from matplotlib.figure import Figure
from numpy.testing import assert_allclose
from scipy.stats import nbinom

from conftest import ROOT
from epipeak.cases import plots
from epipeak.cases.analysis import analyse
from epipeak.cases.series import Series
from epipeak.config import Config, FitOptions
from epipeak.models.incidence import Periods, mean_cases
from epipeak.tables import read_table
from simulate_fit import CHANGE, daily_means, simulate

FRANCE = [ROOT / "workflow/data/france.csv", "--count", "ministry", "--start", "2020-03-07"]
FRANCE += ["--end", "2020-03-15", "--lockdown", "2020-03-15"]


def day(offset):
    return str(CHANGE + timedelta(offset))


def counts(after, before=14, later=14, level=400, delay=0):
    """The new cases without noise, by their day from the change."""
    means = level * daily_means(0.15, after, before + delay, later - delay)
    return dict(zip(range(1 - before, later + 1), means.round(), strict=True))


def noisy(cases, k=60):
    rng = np.random.default_rng(0)
    return {t: rng.negative_binomial(k, k / (k + mean)) for t, mean in cases.items()}


@pytest.fixture
def fit(cli, tmp_path):
    """The results for these new cases, written as cumulative ones on the days that are `kept`."""

    def run(cases, *options, kept=lambda t: True, earlier=500):
        start = min(cases) - 1
        totals = {start: earlier} | dict(
            zip(cases, earlier + np.cumsum([*cases.values()]), strict=True)
        )
        values = {start: 0, **cases} if "--daily" in options else totals
        rows = [f"{day(t)},{n:.0f}" for t, n in values.items() if kept(t)]
        (tmp_path / "counts.csv").write_text("\n".join(["date,cases", *rows]))
        window = ["--start", day(start), "--end", day(0), "--until", day(max(cases))]
        given = [tmp_path / "counts.csv", *window, "--lockdown", day(0), *options]
        status, text = cli("fit", *given, "--json")
        assert status == 0, text
        assert cli("fit", *given)[0] == 0
        return json.loads(text)

    return run


def estimate(result):
    return [result["likelihood"][name] for name in ("reproduction_number", "low", "high")]


def said(result):
    return " ".join(result["warnings"])


@pytest.mark.parametrize(
    ("options", "expected", "before", "verdict"),
    [
        ([], [1.57, 1.45, 1.70], 2.17, "growing"),
        (["--delay", 7], [1.29, 0.80, 1.83], 1.87, "misfit"),
        (["--change", "2020-03-22"], [1.62, 1.16, 2.13], 2.18, "growing"),
        (["--change", "2020-03-04", "--delay", 7], [1.55, 1.21, 1.91], 2.89, "growing"),
        (["--lockdown", "2020-03-24", "--until", "2020-03-27", "--change", "2020-03-11"],
         [1.54, 0.77, 2.42], 2.92, "unsettled"),
    ],
)  # fmt: skip
def test_france(cli, options, expected, before, verdict):
    result = json.loads(cli("fit", *FRANCE, *options, "--json")[1])
    assert_allclose(estimate(result), expected, atol=0.005)
    assert result["likelihood"]["before"] == pytest.approx(before, abs=0.005)
    assert result["likelihood"]["verdict"] == verdict and "q" not in result


def test_the_answer_comes_before_the_articles_method(cli):
    answer, article = cli("fit", *FRANCE, "--population", 65e6)[1].split("The French article's")
    assert "2.17" in answer and "1.57, 95% interval 1.45 to 1.70" in answer
    assert "was still growing" in answer and "1.684" in article


@pytest.mark.parametrize(
    ("after", "verdict"), [(0.7, "receding"), (1, "unsettled"), (1.3, "growing")]
)
@pytest.mark.parametrize("kept", [lambda t: True, lambda t: t % 7 == 0, lambda t: t % 5 != 2])
def test_exact_counts_daily_weekly_or_with_gaps(fit, after, verdict, kept):
    result = fit(counts(after, 21, 21), kept=kept)
    assert estimate(result)[0] == pytest.approx(after, abs=0.002)
    assert result["likelihood"]["before"] == pytest.approx(1.6 * 1.15, abs=0.01)
    assert result["likelihood"]["verdict"] == verdict


def test_days_that_a_file_of_new_cases_lacks(fit):
    result = fit(counts(0.8), "--daily", kept=lambda t: t not in (-3, 5, 6))
    assert estimate(result)[0] == pytest.approx(0.8, abs=0.002)
    assert result["likelihood"]["verdict"] == "receding" and f"after {day(-4)}" in said(result)


def test_a_lockdown_between_two_weekly_counts(fit, tmp_path):
    options = "--population", 1e8, "--figures", tmp_path
    result = fit(counts(0.8, 24, 25), *options, kept=lambda t: t % 7 == 4)
    assert estimate(result)[0] == pytest.approx(0.8, abs=0.002)
    assert result["q"] is None and "has no count" in said(result)
    assert (tmp_path / "fig4.png").exists()


def test_small_counts_that_start_at_zero(fit, tmp_path):
    result = fit(noisy(counts(1.2, level=2)), "--figures", tmp_path, earlier=0)
    _, low, high = estimate(result)
    assert low < 1.2 < high and result["r0"] is None and "has no logarithm" in said(result)


def test_contacts_that_stop_altogether(fit):
    assert_allclose(estimate(fit(counts(0)))[:2], 0, atol=0.002)


@pytest.mark.parametrize(
    ("cases", "options", "reason"),
    [
        (counts(0.8) | {4: -30}, [], f"on {day(4)} is negative"),
        (counts(0.8), ["--delay", 14], "give --until"),
        (counts(0.8), ["--change", day(-20)], "earlier --start"),
        (counts(0.8, 2, 1), [], "needs 4 counts"),
    ],
)
def test_no_answer_has_a_reason(fit, tmp_path, cases, options, reason):
    result = fit(cases, *options, "--figures", tmp_path)
    assert result["likelihood"] is None and result["r0"] > 1
    assert reason in result["likelihood_reason"] and reason in said(result)
    assert (tmp_path / "new_cases.png").exists()


@pytest.mark.parametrize("rate", [1e-6, 1, 1e6])
def test_extreme_or_equal_rates_leave_the_articles_results(fit, rate):
    assert fit(noisy(counts(0.8)), "--onset-rate", rate)["r0"] > 1


def test_a_noticeable_share_of_the_population(fit):
    assert "% of the population, but" in said(fit(counts(0.8), "--population", 3e5))
    assert "population" not in said(fit(counts(0.8), "--population", 3e7))


def held_over_weekends(cases):
    for t in cases:
        if date.fromisoformat(day(t)).weekday() >= 5 and t + 1 in cases:
            cases[t], cases[t + 1] = 0, cases[t] + cases[t + 1]
    return cases


def with_shares(cases, shares):
    return {t: round(n * shares.get(t, 1)) for t, n in cases.items()}


@pytest.mark.parametrize("noise", [dict, noisy])
@pytest.mark.parametrize(
    ("cases", "spoil", "words"),
    [
        (counts(0.8), lambda x: with_shares(x, {5: 5}), f"on {day(5)} is far .* backlog"),
        (
            counts(1.15),
            lambda x: with_shares(x, {11: 0.8, 12: 0.6, 13: 0.3, 14: 0.1}),
            f"last days, from 2021-03-2. to {day(14)}.* incomplete",
        ),
        (counts(0.8), held_over_weekends, "days of the week, with most on Mondays"),
        (counts(0.7, later=28, delay=7), dict, "A later date .* --delay [678]"),
        (counts(0.7, 21, delay=-8), dict, "An earlier date of the change, 2021-03-(08|09|10)"),
    ],
)
def test_a_model_that_does_not_fit_settles_nothing(fit, noise, cases, spoil, words):
    result = fit(spoil(noise(cases)))
    assert re.search(words, said(result))
    assert "does not fit" in result["likelihood"]["conclusion"]


def test_following_the_advice_gives_the_truth(fit):
    assert "is 0.80, from" in said(fit(with_shares(counts(0.8), {5: 5})))
    late = fit(counts(0.7, later=28, delay=7), "--delay", 7)
    assert estimate(late)[0] == pytest.approx(0.7, abs=0.002)
    assert late["likelihood"]["changes"][0]["shows_after"] == day(7)


def test_a_second_change(fit):
    spans = np.column_stack([np.arange(-14, 30), np.arange(-13, 31)])
    exponents = Periods(4, 1).exponents(np.array([0.7, 1.4]))
    means = 400 * mean_cases(spans, np.array([0, 15]), np.array(0.15), exponents)
    cases = dict(zip(range(-13, 31), means, strict=True))
    assert f"add --change {day(15)}" in said(fit(cases))
    changes = fit(cases, "--change", day(15))["likelihood"]["changes"]
    assert_allclose([each["reproduction_number"] for each in changes], [0.7, 1.4], atol=0.002)


@pytest.mark.parametrize("shape", [1, 2, 30])
def test_unchanged_contacts_keep_the_growth_exponential(shape):
    periods, rate, days = Periods(3, 2, shape), np.array(0.2), np.arange(-6.0, 20)
    exponents = periods.exponents(np.full(2, periods.r0(rate)))
    means = mean_cases(np.column_stack([days[:-1], days[1:]]), np.array([0, 7]), rate, exponents)
    assert_allclose(means, np.diff(np.exp(0.2 * days)) / 0.2, rtol=1e-9)


def test_an_outbreak_in_the_config_writes_the_figures_that_it_lists(tmp_path):
    given = {"file": FRANCE[0], "count": "ministry", "start": "2020-03-07", "end": "2020-03-15"}
    given |= {"lockdown": date(2020, 3, 15), "change": date(2020, 3, 10), "delay": 1}
    options = Config.model_validate({"outbreaks": {"mine": given}}).outbreaks["mine"]
    analysis = analyse(FitOptions.model_validate_json(options.model_dump_json()))
    analysis.draw(tmp_path)
    assert {path.stem for path in tmp_path.iterdir()} == {"fig1", "new_cases"} == {*options.figures}
    table = read_table(tmp_path / "new_cases.csv")
    assert table["new_cases"][1] == 1126 - 949 and table["last_change"][0] == "2020-03-16"
    k = analysis.likelihood.best.sizes
    band = nbinom.interval(0.95, k, k / (k + table["mean"][1:]))
    assert_allclose([table["low"][1:], table["high"][1:]], band)


@pytest.mark.parametrize("span", [2, 3, 4, 5, 40, 400, 1500])
def test_no_label_of_the_date_axis_repeats(span):
    dates = np.datetime64(CHANGE) + np.arange(span + 1)
    figure = Figure()
    plots.draw_new_cases(figure, plots.new_cases_table(Series(dates, np.arange(span + 1.0)), None))
    labels = [label.get_text() for label in figure.axes[0].get_xticklabels()]
    assert len(set(labels)) == len(labels) >= 2


def test_a_quick_simulation():
    """The margins are about three standard errors; docs/fit.md has the figures of a long run."""
    tally = simulate(200, seed=0)["all"]
    assert tally["answered"] >= 198
    assert 0.9 < tally["covered"] / 200 < 0.995
    assert tally["wrong side"] <= 2 and tally["warned"] <= 20 and tally["settled"] > 100

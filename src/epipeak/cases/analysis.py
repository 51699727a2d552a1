"""All the results for a user's counts: the French article's method, and then the likelihood."""

import warnings
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import numpy as np

from epipeak.cases import measures
from epipeak.cases.printing import as_text
from epipeak.cases.reading.reader import Reading, read_counts
from epipeak.cases.series import Series
from epipeak.config import FitOptions
from epipeak.files import InputError
from epipeak.models.growth import Estimate, count_model_fit, doubling_time, r0_from_growth
from epipeak.models.likelihood import Likelihood
from epipeak.models.lockdown import Outbreak, fit_reduction
from epipeak.solvers.numerics import ConvergenceError

SMALL_SHARE = 0.05  # of the population; beyond it, S ≈ N is doubtful
_GROWTH_KEYS = "growth_rate", "doubling_time", "r0", "count_model"
_LOCKDOWN_KEYS = "cases_at_lockdown", "final_size", "q", "q_until", "final_size_at_q"


class _Inapplicable(InputError):
    """The article's method cannot take these counts, although the likelihood may."""


@dataclass
class Analysis:
    """What `analyse` found.

    Attributes
    ----------
    options : FitOptions
        The options as given, but in whole months if the counts are monthly.
    reading : Reading
        The series that was fitted, and how it was read.
    results : dict
        What ``epipeak fit --json`` prints. docs/fit.md describes its keys.
    outbreak : Outbreak or None
        The article's model as fitted, if the options name a lockdown and a population.
    likelihood : Likelihood or None
        That of the new cases, if the options name a lockdown and the counts give an answer.
    """

    options: FitOptions
    reading: Reading
    results: dict[str, Any]
    outbreak: Outbreak | None = None
    likelihood: Likelihood | None = None

    def warn(self, message: str) -> None:
        """Add a warning to the results."""
        self.reading.warnings.append(message)

    def text(self) -> str:
        """The results as ``epipeak fit`` prints them."""
        return as_text(self.results)

    def draw(self, folder: Path) -> None:
        """Write each of `options.figures`, with its table."""
        from epipeak.cases import plots  # Matplotlib is slow to import
        from epipeak.plotting import TWO_PANELS, Plot, render
        from epipeak.project import FIGURE_FORMATS

        options, whole = self.options, self.reading.series
        series = Series(whole.dates[whole.cases > 0], whole.cases[whole.cases > 0])
        lockdown = options.lockdown or options.end
        windows = [(options.start, options.end), (lockdown + timedelta(1), whole.dates[-1].item())]
        windows = [each for each in windows if series.between(*each).cases.size >= 3]
        q = self.results.get("q")
        figures = {
            "fig1": Plot(lambda: plots.cases_table(series, windows), plots.draw_cases, TWO_PANELS),
            "fig4": Plot(
                lambda: plots.reductions_table(series, self.outbreak, lockdown, q),
                plots.draw_reductions,
            ),
            "new_cases": Plot(
                lambda: plots.new_cases_table(self.fitted_series, self.likelihood),
                plots.draw_new_cases,
            ),
        }
        for name in options.figures:
            files = [folder / f"{name}.{extension}" for extension in FIGURE_FORMATS]
            with warnings.catch_warnings(action="ignore"):
                render(figures[name], folder / f"{name}.csv", files)

    @property
    def fitted_series(self) -> Series:
        """The cumulative counts whose differences the likelihood takes."""
        return self.reading.series.between(self.options.start, self.options.q_until)


def analyse(options: FitOptions) -> Analysis:
    """Read a file of case counts, and fit it as the French article does.

    The growth rate λ, per day, is the least-squares slope of ln(cumulative cases) against days.
    It gives R0 = (1 + λ/b)(1 + λ/c), where b is the onset rate and c the removal rate. With a
    lockdown, a negative binomial likelihood gives the reproduction number afterwards. With a
    population too, q is the factor by which contacts must be divided to fit ln(cases).

    Parameters
    ----------
    options : FitOptions
        The file, the window and the other options of ``epipeak fit``.

    Returns
    -------
    Analysis
        Its results are None where the counts cannot give them, and a warning then says why.

    Raises
    ------
    InputError
        If the file is unreadable or ambiguous, or if the window has fewer than three counts or
        one that is not positive, unless the likelihood can do without it.

    References
    ----------
    N. Bacaër, Un modèle mathématique des débuts de l'épidémie de coronavirus en France,
    hal-02509142.

    Examples
    --------
    >>> options = FitOptions(
    ...     file="workflow/data/france.csv", count="ministry", start="2020-03-07", end="2020-03-15"
    ... )
    >>> round(analyse(options).results["r0"], 2)
    2.33
    """
    try:
        with warnings.catch_warnings(action="ignore"):  # a library's; ours are in the results
            reading = read_counts(options)
            analysis = Analysis(reading.options, reading, {})
            _require_counts(analysis)
            if options.lockdown:
                _fit_likelihood(analysis, options.lockdown)
            _apply_article(analysis)
    except InputError as error:
        raise InputError(f"{options.file}: {error}") from None
    analysis.results["read"] = reading.account
    analysis.results["warnings"] = reading.warnings
    analysis.results["series"] = _records(reading)
    return analysis


def _records(reading: Reading) -> list[dict[str, Any]]:
    dates = reading.series.dates.astype(str).tolist()
    new_cases = [None if np.isnan(new) else new for new in reading.new_cases.tolist()]
    return [
        {"date": day, "new_cases": new, "cumulative_cases": cases}
        for day, new, cases in zip(dates, new_cases, reading.series.cases.tolist(), strict=True)
    ]


def _fit_likelihood(analysis: Analysis, lockdown: date) -> None:
    options, notes = analysis.options, analysis.reading.warnings
    if lockdown <= options.start:
        raise InputError(f"--lockdown {lockdown} must come after --start {options.start}.")
    try:
        fitted = measures.likelihood_of(analysis.fitted_series, options, notes)
        analysis.results["likelihood"] = measures.answer(fitted, options, notes)
        analysis.likelihood = fitted
    except (measures.NoAnswer, ConvergenceError, np.linalg.LinAlgError) as reason:
        analysis.results |= {"likelihood": None, "likelihood_reason": str(reason)}
        analysis.warn(f"The likelihood gives no reproduction number. {reason}")


def _apply_article(analysis: Analysis) -> None:
    options = analysis.options
    analysis.results |= dict.fromkeys(_GROWTH_KEYS)
    analysis.results |= {
        "start": str(options.start),
        "end": str(options.end),
        "points": analysis.reading.series.between(options.start, options.end).cases.size,
        "onset_rate": options.onset_rate,
        "removal_rate": options.removal_rate,
    }
    if options.population:
        analysis.results |= dict.fromkeys(_LOCKDOWN_KEYS)
    try:
        _fit_growth(analysis)
        if options.lockdown and options.population:
            _fit_lockdown(analysis, options.lockdown, options.population)
    except _Inapplicable as reason:
        if not analysis.likelihood:
            raise
        analysis.warn(f"Some results of the article's method are missing. {reason}")


def _daily_hint(options: FitOptions) -> str:
    return "" if options.new_cases else " If these are new cases, give --daily."


def _require_counts(analysis: Analysis) -> None:
    """Refuse cumulative counts that are negative or all zero, and warn of any that fall."""
    dates, cases = analysis.reading.series.dates, analysis.reading.series.cases
    hint = _daily_hint(analysis.options)
    if cases.size and not cases.any():
        raise InputError(f"The series has no cases from {dates[0]} to {dates[-1]}: all are zero.")
    if (cases < 0).any():
        raise InputError(
            f"The cumulative count on {dates[cases < 0][0]} is negative. If a negative count marks "
            f"a suppressed one, name it with --missing.{hint}"
        )
    falls = np.flatnonzero(np.diff(cases) < 0)
    if falls.size:
        k = falls[0]
        analysis.warn(
            f"The cumulative count falls from {cases[k]:.12g} to {cases[k + 1]:.12g} on "
            f"{dates[k + 1]}, which was kept as a correction.{hint}"
        )


def _fit_growth(analysis: Analysis) -> None:
    options, series = analysis.options, analysis.reading.series
    if (series.cases == 0).any():
        raise _Inapplicable(
            f"The cumulative count on {series.dates[series.cases == 0][-1]} is zero, and has no "
            f"logarithm. Move --start past that day.{_daily_hint(options)}"
        )
    window = series.between(options.start, options.end)
    if window.cases.size < 3:
        raise _Inapplicable(
            f"A fit needs at least three points, and {options.start} to {options.end} has "
            f"{window.cases.size} with a count. Widen the window."
        )
    slope = window.line(options.start, options.end).rate
    estimate = count_model_fit(window.days_since(options.start), window.cases)
    rates = {"onset_rate": options.onset_rate, "removal_rate": options.removal_rate}
    grows = slope > 1e-12  # more than rounding
    if not grows:
        analysis.warn("The counts do not grow in this window, so there is no doubling time or R0.")
    elif estimate and not estimate.low <= slope <= estimate.high:
        analysis.warn(_disagreement(slope, estimate, window))
    elif not estimate or estimate.low <= 0:
        analysis.warn(
            "The new cases are too few, too flat or too irregular to confirm a rise, so the growth "
            "may not be exponential. A cumulative count rises even while new cases do not."
        )
    count_model = None
    if estimate:
        count_model = {"growth_rate": estimate.rate, "low": estimate.low, "high": estimate.high}
    analysis.results |= {
        "growth_rate": slope,
        "doubling_time": float(doubling_time(slope)) if grows else None,
        "r0": r0_from_growth(slope, **rates) if grows else None,
        "count_model": count_model,
    }


def _disagreement(slope: float, estimate: Estimate, window: Series) -> str:
    """Say which growth rate to believe when the slope is outside the count model's interval."""
    if slope < estimate.low:
        side = "below"
        cause = (
            f"the {window.cases[0]:.12g} cases counted by {window.dates[0]} hold the slope down. "
            "If they belong to an earlier wave, give --since with the day when this one began."
        )
    elif estimate.low <= 0:
        side = "above"
        cause = "they show no clear rise: the growth is not exponential, although their sum rises."
    else:
        side = "above"
        cause = "the slope is too steep when counting began late, or when growth is slowing."
    return (
        f"The slope of {slope:.3f} per day lies {side} the count model's 95% interval, "
        f"{estimate.low:.3f} to {estimate.high:.3f}. Believe the count model's {estimate.rate:.3f} "
        "rather than the slope and the results that come from it. The count model uses only the "
        f"new cases within the window, and {cause}"
    )


def _fit_lockdown(analysis: Analysis, lockdown: date, population: float) -> None:
    options, series = analysis.options, analysis.reading.series
    if analysis.results["r0"] is None:
        raise _Inapplicable("The counts do not grow in the window, so q cannot be fitted.")
    if not series.between(lockdown, lockdown).cases.size:
        nearest = series.dates[np.argmin(np.abs(series.days_since(lockdown)))]
        raise _Inapplicable(f"--lockdown {lockdown} has no count. The nearest is on {nearest}.")
    if lockdown < options.end:
        analysis.warn(f"The window runs past the lockdown, which lowers R0. Try --end {lockdown}.")
    outbreak = Outbreak(
        growth_rate=analysis.results["growth_rate"],
        onset_rate=options.onset_rate,
        removal_rate=options.removal_rate,
        population=population,
        cases=series.on(lockdown),
        lead=(lockdown - options.start).days,
    )
    infected = max(outbreak.zero_contact_size, series.cases.max())
    if infected >= population:
        raise InputError(
            f"--population {population:g} is below the {infected:.0f} who are infected."
        )
    if outbreak.zero_contact_size > SMALL_SHARE * population:
        analysis.warn(
            f"Over {SMALL_SHARE:.0%} of the population is infected by the day of the lockdown, "
            "but the method assumes that nearly everyone is still susceptible."
        )
    after = series.between(lockdown + timedelta(1), options.q_until)
    q = _fit_reduction(analysis, outbreak, after, lockdown)
    analysis.outbreak = outbreak
    analysis.results |= {
        "cases_at_lockdown": outbreak.cases,
        "final_size": outbreak.zero_contact_size,
        "q": q,
        "q_until": str(after.dates[-1]) if q else None,
        "final_size_at_q": float(outbreak.locked_down(q).final_size()) if q else None,
    }


def _fit_reduction(
    analysis: Analysis, outbreak: Outbreak, after: Series, day: date
) -> float | None:
    """The factor q by which contacts were divided on `day`, or None with a warning."""
    days = after.days_since(day)
    if not days.size:
        until = analysis.options.q_until
        analysis.warn(f"Fitting q needs counts after the lockdown, and there is none by {until}.")
        return None
    try:
        q = fit_reduction(lambda q: outbreak.cases_on(days, q), after.cases)
    except ConvergenceError as error:
        analysis.warn(f"The fit of q failed ({error}).")
        return None
    if np.isinf(q):
        analysis.warn("The counts slow more than if all contacts had stopped, so no q fits them.")
        return None
    return q

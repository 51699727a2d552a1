"""The likelihood of `epipeak fit`, applied to the French counts.

Dates are days of March 2020, so that 32 is 1 April.
"""

from datetime import date, timedelta
from functools import cache
from typing import NamedTuple

import numpy as np

from articles.france.parameters import counts
from epipeak.models.incidence import Periods
from epipeak.models.likelihood import Fit, Likelihood, cutoff, p_value
from epipeak.solvers.numerics import Array
from epipeak.tables import Table


class Analysis(NamedTuple):
    """The new cases from day `first` to day `last`, with a fit for each day of the last change."""

    changes: range
    earlier: tuple[int, ...] = ()  # the days of any changes before the last one
    periods: Periods = Periods(4, 1)
    first: int = 8
    last: int = 27
    weekly: bool = False  # whether the counts after 27 March are added up by weeks
    date_estimated: bool = False  # if so, the fits share one interval

    @property
    def days(self) -> Array:
        """The days of the cumulative counts whose differences are fitted."""
        days = np.arange(self.first - 1.0, self.last + 1)
        return days[(days <= 27) | ((days - 27) % 7 == 0)] if self.weekly else days

    def on(self, day: int) -> "Analysis":
        return self._replace(changes=range(day, day + 1))


ARTICLE = Analysis(range(15, 16))
BY_DATE = Analysis(range(15, 23))
TWO_CHANGES = {day: Analysis(range(18, 26), earlier=(day,)) for day in (11, 15)}
LATER = Analysis(range(15, 42), last=55)
LATER_TWO = LATER._replace(earlier=(11,))
PERIODS = (
    Periods(4, 1),
    *(Periods(latent, 1) for latent in (2, 6)),
    *(Periods(4, infectious) for infectious in (0.5, 2, 4)),
    Periods(6, 4),
    *(Periods(4, 1, latent_shape) for latent_shape in (2, 8, 30)),
)


def march(day: int) -> date:
    return date(2020, 2, 29) + timedelta(days=day)


@cache
def likelihood(analysis: Analysis) -> Likelihood:
    days = analysis.days
    cases = np.diff([counts().on(march(day)) for day in days])
    changes = np.array([[*analysis.earlier, day] for day in analysis.changes], float)
    return Likelihood(cases, np.column_stack([days[:-1], days[1:]]), changes, analysis.periods)


def autocorrelation(cases: Array, fit: Fit) -> Array:
    """The correlation between the Pearson residuals of successive days."""
    residuals = (cases - fit.means) / np.sqrt(fit.variances)
    return np.sum(residuals[..., 1:] * residuals[..., :-1], -1) / np.sum(residuals**2, -1)


@cache
def best(analysis: Analysis) -> Table:
    """A row for each date. The `estimate` is of the reproduction number after the last change."""
    fitted = likelihood(analysis)
    excess, _, growth_rate, *after = fitted.best.parameters.T
    heights = fitted.best.log_likelihood
    return {
        "estimate": after[-1],
        "after_first": after[0],
        "growth_rate": growth_rate,
        "r0": analysis.periods.r0(growth_rate),
        "dispersion": 1 / excess,
        "log_likelihood": heights,
        "lost": 2 * (heights.max() - heights),
        "autocorrelation": autocorrelation(fitted.cases, fitted.best),
    }


@cache
def ends(analysis: Analysis) -> Fit:
    fitted = likelihood(analysis)
    if not analysis.date_estimated:
        return fitted.ends
    # The date is one more parameter, and one that fits worse has less of the cutoff left.
    number, parameters = fitted.size
    return fitted.ends_at(cutoff(number, parameters + 1) - best(analysis)["lost"])


@cache
def results(analysis: Analysis) -> Table:
    """The same rows with their 95% intervals, and the test of the value 1."""
    fitted = likelihood(analysis)
    deviance = fitted.deviance(fitted.given(1))
    low, high = ends(analysis).reproduction
    test = {"deviance": deviance, "p_value": p_value(deviance, *fitted.size)}
    return {**best(analysis), "low": low, "high": high, **test}

"""Section 2, can the interval be trusted? Its coverage, and the independence of the residuals."""

from dataclasses import replace

import numpy as np

from articles.robustness import likelihood_fits as first
from articles.robustness.likelihood_fits import ARTICLE
from articles.robustness.section1_likelihood import numbers
from epipeak.audit.evidence import Evidence, Inequality, Number, check
from epipeak.models.likelihood import Likelihood, cutoff
from epipeak.solvers.numerics import Array


def simulate(rng: np.random.Generator, series: int) -> tuple[Likelihood, Array]:
    """Series drawn from the fit for 15 March, and the deviance of the true R0/q in each."""
    real = first.likelihood(ARTICLE)
    truth = real.best
    chances = truth.sizes / (truth.sizes + truth.means)
    cases = rng.negative_binomial(truth.sizes, chances, (series, real.cases.size))
    drawn = replace(real, cases=cases.astype(float), tolerance=1e-3)
    return drawn, drawn.deviance(drawn.given(truth.reproduction))


@check
def coverage(rng: np.random.Generator, series: float, standard_errors: float) -> Evidence:
    """The 95% interval covers the truth as often as it should.

    This fails if simulated intervals do not, or if the real residuals are more correlated than
    simulated ones. The number of simulated `series`, and the `standard_errors` by which their
    coverage may miss 95%, are thresholds that come from claims.yaml.
    """
    drawn, deviances = simulate(rng, int(series))
    over = f"{series:.0f} series simulated from the fit for 15 March"
    yield Number(cutoff(*drawn.size), "The cutoff for the deviance", name="cutoff")
    covered = np.mean(deviances < cutoff(*drawn.size))
    allowed = standard_errors * np.sqrt(0.95 * 0.05 / series)
    label = f"The interval covers the truth in {covered:.1%} of them, near 95%"
    yield Inequality(label, abs(covered - 0.95), allowed, over=over)

    # Fitting makes residuals negatively correlated, so the reference is simulated, not zero.
    real = first.best(ARTICLE)["autocorrelation"]
    low, high = np.quantile(first.autocorrelation(drawn.cases, drawn.best), [0.025, 0.975])
    yield Inequality("The autocorrelation is above the lowest 2.5% of them", low, real, over=over)
    yield Inequality("It is below the highest 2.5% of them", real, high, over=over)
    label = "The correlation between the Pearson residuals of successive days"
    yield from numbers(lambda method: method.best(ARTICLE), autocorrelation=label)

"""The random shift of the peak day, and whether its check can fail."""

import numpy as np
import pytest

from articles.extensions import chance, section5_chance
from epipeak import SIR
from epipeak.report.explain import recompute


@pytest.mark.parametrize("seed", range(3))
def test_the_law_holds_for_any_seed(seed):
    assert recompute("extensions.chance_shift", seed).verdict == "reproduced"


@pytest.mark.parametrize(
    "distort",
    [lambda days: days + 1, lambda days: 71 + 0.7 * (days - 71)],
    ids=["a day later", "less spread"],
)
def test_peak_days_with_another_law_are_refused(monkeypatch, distort):
    def distorted(*arguments):
        return distort(chance.random_peak_days(*arguments))

    monkeypatch.setattr(section5_chance, "random_peak_days", distorted)
    assert recompute("extensions.chance_shift").verdict == "contradicted"


def test_the_law_holds_for_epidemics_that_are_random_to_the_end():
    """No equations take over here, and R0 is another. Each run is followed until I has fallen."""
    model = SIR(contact_rate=0.75, removal_rate=0.25, population=20_000)
    rng = np.random.default_rng(0)
    starts = 1500
    susceptible = np.full(starts, 19_999.0)
    infectious = np.ones(starts)
    day, highest, peak_day = np.zeros((3, starts))
    for _ in range(25_000):
        infections = 0.75 * susceptible * infectious / 20_000
        events = np.maximum(infections + 0.25 * infectious, 1e-9)
        day += rng.exponential(1 / events)
        infected = rng.random(starts) < infections / events
        susceptible -= infected
        infectious = np.where(infected, infectious + 1, np.maximum(infectious - 1, 0))
        peak_day = np.where(infectious > highest, day, peak_day)
        highest = np.maximum(highest, infectious)

    days = np.sort(peak_day[highest > 1000])
    seen = (np.arange(days.size) + 0.5) / days.size
    assert days.size == pytest.approx(starts * (1 - 1 / 3), rel=0.1)
    assert np.max(np.abs(chance.share_peaked_by(model, days) - seen)) < 1.95 / np.sqrt(days.size)

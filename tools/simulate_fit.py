"""Measure the answer of `epipeak fit --lockdown` on outbreaks simulated from its own model.

The means come from a matrix exponential, which the fit does not use. Each outbreak draws:

- a growth rate from 0.05 to 0.35 per day, and a reproduction number afterwards from 0.4 to 1.8;
- 5 to 5,000 cases a day at the change, evenly on a logarithmic scale;
- Poisson noise (one in five), or a dispersion k from 2 to 200 on a logarithmic scale;
- daily counts for 8 to 20 days before the change and 10 to 28 after it (three in five), the same
  with a fifth of the reports missing, or weekly counts for 3 to 5 weeks on each side.
"""

import argparse
from collections import Counter, defaultdict
from datetime import date

import numpy as np
from scipy.linalg import expm

from epipeak.cases import measures
from epipeak.cases.series import Series
from epipeak.config import FitOptions
from epipeak.solvers.numerics import Array, ConvergenceError

CHANGE = date(2021, 3, 17)
OPTIONS = FitOptions.model_validate(
    {"file": "simulated", "start": "2021-01-01", "end": CHANGE, "lockdown": CHANGE}
)


def daily_means(growth_rate: float, after: float, days_before: int, days_after: int) -> Array:
    """The article's SEIR model, with one case a day at the change, when R0 becomes `after`."""
    cumulative = list(np.exp(growth_rate * np.arange(-days_before, 1)) / growth_rate)
    state = np.array([4 * (1 + growth_rate), 1, 1 / growth_rate])
    one_day = expm(np.array([[-0.25, after, 0], [0.25, -1, 0], [0, 1, 0]]))
    for _ in range(days_after):
        state = one_day @ state
        cumulative.append(state[2])
    return np.diff(cumulative)


def outbreak(rng: np.random.Generator) -> tuple[str, float, Series]:
    """How it is reported, its true reproduction number after the change, and its counts."""
    kind = str(rng.choice(["daily", "gaps", "weekly"], p=[0.6, 0.2, 0.2]))
    truth = rng.uniform(0.4, 1.8)
    before, after = int(rng.integers(8, 21)), int(rng.integers(10, 29))
    if kind == "weekly":
        before, after = (7 * rng.integers(3, 6, size=2)).tolist()
    means = 5 * 1000 ** rng.random() * daily_means(rng.uniform(0.05, 0.35), truth, before, after)
    if rng.random() > 0.2:
        k = 2 * 100 ** rng.random()
        means *= rng.gamma(k, 1 / k, means.size)
    cases = np.append(0.0, np.cumsum(rng.poisson(means)))
    days = np.arange(-before, after + 1)
    kept = {"daily": days == days, "gaps": rng.random(days.size) > 0.2, "weekly": days % 7 == 0}
    return kind, truth, Series((np.datetime64(CHANGE) + days)[kept[kind]], cases[kept[kind]])


def simulate(outbreaks: int, seed: int) -> dict[str, Counter[str]]:
    """How many outbreaks had each outcome, for each kind of reporting and for "all"."""
    rng = np.random.default_rng(seed)
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for _ in range(outbreaks):
        kind, truth, series = outbreak(rng)
        try:
            answer = measures.answer(measures.likelihood_of(series, OPTIONS, []), OPTIONS, [])
            outcomes = {
                "answered": True,
                "covered": answer["low"] <= truth <= answer["high"],
                "wrong side": answer["verdict"] == ("receding" if truth > 1 else "growing"),
                "warned": answer["verdict"] == "misfit",
                "settled": answer["verdict"] in ("growing", "receding"),
            }
        except (measures.NoAnswer, ConvergenceError):
            outcomes = {"no answer": True}
        for name in ("all", kind):
            tallies[name].update(outcomes)
    return tallies


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--outbreaks", type=int, default=4000)
    parser.add_argument("--seed", type=int, default=2020)
    given = parser.parse_args()
    for name, tally in sorted(simulate(given.outbreaks, given.seed).items()):
        answered, unanswered = tally.pop("answered"), tally.pop("no answer", 0)
        shares = ", ".join(f"{outcome} {n / answered:.1%}" for outcome, n in tally.items())
        print(f"{name}: {unanswered} without an answer; of the other {answered}, {shares}")

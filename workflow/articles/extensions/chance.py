"""The Markov SIR model, in which each infection and each removal is a random event.

From one case, an epidemic that does not die out first grows like W·exp(λt), where W is exponential
with the mean R0/(R0 − 1). In a large population this shifts its peak by −(ln W)/λ days.
"""

import numpy as np

from epipeak import SIR
from epipeak.solvers.numerics import Array, Real

# After so many events there are hundreds of cases, and the equations take over. The chance that
# this leaves out would add less than 0.02 days to the standard deviation of the peak day.
EVENTS = 1000


def share_peaked_by(model: SIR, day: Real) -> Real:
    """The probability that the peak has come by `day`, which is that of W ≥ exp(λ·(T − day))."""
    mean_w = model.r0 / (model.r0 - 1)
    return np.exp(-np.exp(model.growth_rate * (model.peak_time() - day)) / mean_w)


def random_peak_days(model: SIR, starts: int, rng: np.random.Generator) -> Array:
    """Start that many epidemics by Gillespie's method; the peak days of those that take off."""
    susceptible = np.full(starts, model.population - model.infectious)
    infectious = np.full(starts, float(model.infectious))
    day = np.zeros(starts)
    for _ in range(EVENTS):
        wait, choice = rng.random((2, starts))
        going = infectious > 0
        infection_rate = model.contact_rate * susceptible / model.population  # for each case
        event_rate = infection_rate + model.removal_rate
        day += -np.log1p(-wait) / (event_rate * np.maximum(infectious, 1))
        infected = going & (choice < infection_rate / event_rate)
        susceptible -= infected
        infectious += infected
        infectious -= going & ~infected

    going = infectious > 0
    rest = SIR(
        contact_rate=model.contact_rate,
        removal_rate=model.removal_rate,
        population=model.population,
        infectious=infectious[going],
        removed=(model.population - susceptible - infectious)[going],
    )
    return day[going] + rest.peak_time()

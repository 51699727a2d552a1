"""Independent methods: the models' results again, by code that shares no numerical core with them.

The `simulated_*` functions integrate the equations as printed, with SciPy's solvers. They never
take Taylor steps, so they can check the SEIR peak time, which does. `taylor_run` is the converse:
it checks a run of one parameter set, which comes from LSODA.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np
from scipy.integrate import odeint

from epipeak.models.epidemic import Compartments, Epidemic
from epipeak.models.seir import SEIR, SEIRState
from epipeak.models.sir import SIR
from epipeak.moved import forward
from epipeak.solvers.numerics import Array, ConvergenceError, Real
from epipeak.solvers.ode import integral, solve_until
from epipeak.solvers.taylor import march

VAST = 1e15  # a population in which terms of order 1/N no longer show

Model = TypeVar("Model", bound=Epidemic)


def infected(state: Array | Sequence[Real]) -> Array:
    """I, or E + I."""
    return np.asarray(sum(state[1:-1]))[()]


def run_until(
    model: Epidemic[Compartments], event: Callable[[Compartments], Real]
) -> tuple[float, Compartments]:
    """The time and the state at which `event(state)` first changes sign, by DOP853."""
    time, state = solve_until(
        model.derivative, model.start, lambda y: event(model.State(*y)), noise=model.noise
    )
    return time, model.State(*state)


def each(model: Model) -> list[Model]:
    """One model of scalars for each parameter set."""
    return list(model.each())


def derivative(model: Epidemic[Compartments], state: Array | Sequence[Real]) -> Compartments:
    """The rate of change of each compartment in this state."""
    return model.State(*model.derivative(0.0, state))


def simulated_peak(
    model: Epidemic[Compartments], of: Callable[[Compartments], Real] = infected
) -> tuple[float, Compartments]:
    """When the infected (or the compartment `of`) stop rising in a simulation, and the state."""
    return run_until(model, lambda state: of(derivative(model, state)))


def simulated_peaks(models: Epidemic[Compartments]) -> tuple[Array, Compartments]:
    """When S falls to N/R0, and the state then, for all parameter sets in one simulation.

    Each run has its own clock, which slows in proportion to R0·S/N − 1. So the run comes to
    rest on its peak, and no event has to be found. The infected must rise at first.
    """
    start = np.array(np.broadcast_arrays(*models.start, np.zeros(models.shape)))  # and the time
    share = models.r0 / models.population
    excess = share * start[0] - 1
    unit = (models.r0 - 1) * models.growth_rate

    # The unknowns are the changes since the start, which keep their digits near R0 = 1.
    def slowed(changes: Array) -> list[Real]:
        pace = (excess + share * changes[0]) / unit
        return [*(rate * pace for rate in models.derivative(0.0, (start + changes)[:-1])), pace]

    *state, time = start + _solved_together(slowed, np.zeros_like(start), 1e5, 1e-12)
    if not np.all(abs(share * state[0] - 1) < 1e-12):
        raise ConvergenceError("a simulation did not come to rest on its peak")
    return time, models.State(*state)


def simulated_end(model: Epidemic[Compartments]) -> Compartments:
    """The state once the infected have died out, for all parameter sets in one simulation."""
    start = np.array([np.broadcast_to(size, model.shape) for size in model.start])
    noise = 1e-12 * np.min(infected(start))
    long_after = 1e8 / np.min(model.removal_rate)
    end = _solved_together(partial(model.derivative, 0.0), start, long_after, noise)
    if not np.all(np.abs(infected(end)) < 1e-12 * end[-1]):
        raise ConvergenceError("the infected did not die out")
    return model.State(*end)


def _solved_together(
    slopes: Callable[[Array], Sequence[Real]], start: Array, time: float, noise: float
) -> Array:
    """The state [variable, *parameter sets] at `time`, for all the sets in one run of LSODA."""
    # The solver holds each set's variables side by side, so that the Jacobian is a narrow band.
    given, rates = np.empty((2, start.size))
    state, change = (np.moveaxis(x.reshape(*start.shape[1:], -1), -1, 0) for x in (given, rates))

    def flat_slopes(flat: Array, _: float) -> Array:
        given[:] = flat
        for k, rate in enumerate(slopes(state)):
            change[k] = rate
        return rates

    state[:] = start
    band = len(start) - 1
    options = {"rtol": 1e-12, "atol": noise, "ml": band, "mu": band, "mxstep": 10**5}
    path, report = odeint(flat_slopes, given.copy(), [0, time], full_output=True, **options)
    if "successful" not in report["message"]:
        raise ConvergenceError(f"the integration failed: {report['message']}")
    given[:] = path[-1]
    return state


def simulated_growth_rate(model: Epidemic) -> float:
    """The logarithmic slope of the infected, once they have multiplied a billion billion times."""
    tiny = {name: 1e-30 * getattr(model, name) for name in model.State._fields[1:]}
    early = replace(model, **tiny)
    _, state = run_until(early, lambda state: infected(state) - 1e18 * infected(early.start))
    return float(infected(derivative(early, state)) / infected(state))


def simulated_multiplication(model: Epidemic) -> float:
    """When the first cases would have grown to N, if the susceptible were never used up."""
    endless = replace(model, population=VAST * model.population)
    return run_until(endless, lambda state: infected(state) - model.population)[0]


def simulated_f(r0: Real) -> Real:
    """λ·T − ln(N/I(0)), from a simulation in a vast population."""
    # f depends on neither of these, and a 1 would hide a missing factor.
    removal_rate = 0.3
    first = 2
    rates = {"contact_rate": r0 * removal_rate, "removal_rate": removal_rate}
    time, _ = simulated_peaks(SIR(population=VAST, infectious=first, **rates))
    return (r0 - 1) * removal_rate * time - np.log(VAST / first)


def refined_root(function: Callable[[float], Real], near: float) -> float:
    """The root of a costly function within 0.01% of `near`, by one secant step.

    If there is no root there, the result moves away from `near`, so a wrong guess shows.
    """
    low, high = near * (1 - 1e-4), near * (1 + 1e-4)
    below, above = function(low), function(high)
    return float(low - below * (high - low) / (above - below))


def integrated_wait(rate: float) -> float:
    """The mean of an exponential waiting time, as the integral of its survival."""
    return integral(lambda x: np.exp(-rate * x), 0, np.inf)


def taylor_run(model: SEIR, times: Real) -> SEIRState:
    """The compartments from Taylor steps in the exposure u; parameters and times broadcast."""
    b, c = model.onset_rate, model.removal_rate
    people = model.population / model.r0  # R rises by so many when u rises by 1
    terms = np.broadcast_arrays(
        b * c / (b + c) ** 2,
        np.log(model.start.susceptible / people),
        times * (b + c),
        model.infectious / people * c / (b + c),
        infected(model.start) / people,
    )
    coupling, peak, duration, first_speed, first_g = (term.flatten() for term in terms)
    state = np.array([np.zeros_like(peak), first_speed, first_g])
    march(state, coupling, peak, duration=duration, target=np.full_like(peak, np.inf))
    u, speed, g = state.reshape(3, *terms[0].shape)
    infectious = people * speed * (b + c) / c
    susceptible = model.start.susceptible * np.exp(-u)
    return SEIRState(susceptible, people * g - infectious, infectious, model.removed + people * u)


__getattr__ = forward(__name__)

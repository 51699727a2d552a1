"""The two-phase model of the French article: on one day, contacts are divided by q.

As in that article, b is the onset rate, c the removal rate, λ the growth rate and T the day of
the lockdown, and R counts the confirmed cases.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

import numpy as np
from scipy.optimize import minimize_scalar

from epipeak.models.growth import r0_from_growth
from epipeak.models.seir import SEIR, SEIRState
from epipeak.moved import forward
from epipeak.solvers.numerics import Array, ConvergenceError, Real

Scale: TypeAlias = Callable[[Array], Array]

REDUCTIONS = (1.5, 2, 2.5, 3)  # the values of q that the article tries


def lock_down(model: SEIR, day: Real, reduction: Real = np.inf) -> SEIR:
    """Run an SEIR epidemic until a lockdown, and return the model that takes over then.

    Parameters
    ----------
    model : SEIR
        The epidemic before the lockdown.
    day : float or ndarray
        The time of the lockdown. An array of days needs a `model` with one parameter set.
    reduction : float or ndarray, default infinity
        The factor q by which contacts are divided. By default they stop altogether.

    Returns
    -------
    SEIR
        A model with the lower contact rate, which starts from the state on `day`. Its clock
        starts again at 0. Its `r0` is R0/q, and its `final_size()` counts both phases.

    References
    ----------
    N. Bacaër, Un modèle mathématique des débuts de l'épidémie de coronavirus en France,
    hal-02509142, sections 2 and 3.

    Examples
    --------
    >>> model = SEIR(contact_rate=2.33, onset_rate=1 / 4, removal_rate=1, population=65e6)
    >>> after = lock_down(model, day=40)
    >>> print(f"{after.final_size() / after.removed:.2f}")
    2.33
    """
    return restart(model, model.simulate(day), reduction)


def restart(model: SEIR, state: SEIRState, reduction: Real = np.inf) -> SEIR:
    """`model`, started from `state` and with its contacts divided by `reduction`."""
    cases = {name: getattr(state, name) for name in SEIRState._fields[1:]}
    return replace(model, contact_rate=model.contact_rate / reduction, **cases)


def two_phase_run(model: SEIR, day: float, reduction: float, times: Array) -> SEIRState:
    """The compartments at `times`, when contacts are divided by `reduction` on `day`."""
    before = model.simulate(np.minimum(times, day))
    after = lock_down(model, day, reduction).simulate(np.maximum(times - day, 0))
    return SEIRState(*np.where(times <= day, before, after))


def final_ratio(model: SEIR, day: Real) -> Real:
    """R(∞)/R(T) when all contacts stop on day T."""
    after = lock_down(model, day)
    return after.final_size() / after.removed


@dataclass(frozen=True, kw_only=True)
class Outbreak:
    """An epidemic that grows exponentially until a lockdown, when it counts `cases`."""

    growth_rate: float
    onset_rate: float
    removal_rate: float
    population: float
    cases: float
    lead: float = 0  # simulations start this many days before the lockdown

    @property
    def r0(self) -> Real:
        """R0 = (1 + λ/b)·(1 + λ/c)."""
        return r0_from_growth(self.growth_rate, self.onset_rate, self.removal_rate)

    @property
    def zero_contact_size(self) -> Real:
        """R0·R(T), about the final size if all contacts stop (section 2)."""
        return self.r0 * self.cases

    def model(self, **start: Real) -> SEIR:
        """The SEIR model with this growth rate, by equation (8)."""
        rates = {"onset_rate": self.onset_rate, "removal_rate": self.removal_rate}
        contact_rate = self.r0 * self.removal_rate
        return SEIR(contact_rate=contact_rate, population=self.population, **rates, **start)

    def stable_model(self) -> SEIR:
        """The model started `lead` days before the lockdown, on the growing eigenvector."""
        rate, b, c = self.growth_rate, self.onset_rate, self.removal_rate
        removed = self.cases * np.exp(-rate * self.lead)
        infectious = rate / c * removed
        exposed = (rate + c) / b * infectious
        return self.model(exposed=exposed, infectious=infectious, removed=removed)

    def cases_on(self, days: Array, reduction: float) -> Array:
        """R on `days`, counted from the lockdown."""
        cases = self.locked_down(reduction).simulate(np.maximum(days, 0)).removed
        before = days < 0
        if before.any():
            cases[before] = self.stable_model().simulate(days[before] + self.lead).removed
        return cases

    def locked_down(self, reduction: Real) -> SEIR:
        """The model from the day of the lockdown on, with contacts divided by `reduction`."""
        return replace(self._at_lockdown, contact_rate=self._at_lockdown.contact_rate / reduction)

    @cached_property
    def _at_lockdown(self) -> SEIR:
        return lock_down(self.stable_model(), self.lead, 1)


def fit_reduction(
    predict: Callable[[float], Array], cases: Array, scale: Scale = np.log, loss: Scale = np.square
) -> float:
    """The q for which `predict(q)` is nearest to `cases`; infinite if no contacts fit best."""

    def misfit(contacts: float) -> float:
        return float(np.sum(loss(scale(predict(1 / contacts)) - scale(cases))))

    # Searched in 1/q, where the misfit is smooth down to no contacts at all.
    least, most = 1e-6, 10.0
    best = minimize_scalar(misfit, bounds=(least, most), method="bounded", options={"xatol": 1e-9})
    if not best.success or best.x > 0.999 * most:
        raise ConvergenceError(f"no q fits: the cases outrun {most:g} times the earlier contacts")
    if best.x <= 2 * least:
        return np.inf
    if loss is np.square:
        return float(1 / _polished(misfit, best.x))
    return float(1 / best.x)


def _polished(misfit: Callable[[float], float], near: float) -> float:
    """The vertex of a wide parabola: at a smooth minimum, the search itself ends in noise."""
    step = 5e-5 * near
    below, at, above = (misfit(x) for x in (near - step, near, near + step))
    if not at < min(below, above):
        return near
    return near - step / 2 * (above - below) / (above - 2 * at + below)


__getattr__ = forward(__name__)

"""An outbreak whose periods are gamma-distributed: each is a chain of equal stages."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.integrate import odeint

from epipeak.models.lockdown import Outbreak
from epipeak.solvers.numerics import Array, ConvergenceError, Real


@dataclass(frozen=True)
class GammaOutbreak:
    """`outbreak` with the same mean periods, but gamma-distributed ones.

    The infectious period is cut into `stages` equal stages, and the latent one into
    `latent_stages`. These numbers are the shapes of the two gamma distributions.
    """

    outbreak: Outbreak
    stages: int
    latent_stages: int = 1

    @property
    def growth_rate(self) -> float:
        return self.outbreak.growth_rate

    @property
    def r0(self) -> Real:
        """The contact rate that keeps up the growth rate, times the mean infectious period."""
        state = self._stable_state
        infections = (self.outbreak.growth_rate + self._leaving[0]) * state[0]
        return infections / self._infectious(state) / self.outbreak.removal_rate

    @property
    def zero_contact_size(self) -> Real:
        """The final size if all contacts stop: everyone who has been infected by then."""
        return self.outbreak.cases * self._stable_state.sum(axis=0)

    def cases_on(self, days: Array, reduction: float) -> Array:
        """R on `days`, counted from the lockdown."""
        cases = self._run(self._at_lockdown, np.maximum(days, 0), reduction)[..., -1]
        before = days < 0
        if np.any(before):
            cases[before] = self._run(self._start, days[before] + self.outbreak.lead, 1)[..., -1]
        return cases

    @property
    def _start(self) -> Array:
        outbreak = self.outbreak
        return self._stable_state * outbreak.cases * np.exp(-outbreak.growth_rate * outbreak.lead)

    @cached_property
    def _at_lockdown(self) -> Array:
        return self._run(self._start, self.outbreak.lead, 1)

    @property
    def _leaving(self) -> Array:
        """The rate of leaving each latent stage, then each infectious one."""
        latent = [self.latent_stages * self.outbreak.onset_rate] * self.latent_stages
        infectious = [self.stages * self.outbreak.removal_rate] * self.stages
        return np.array(latent + infectious)

    @property
    def _stable_state(self) -> Array:
        """(E1, …, Em, I1, …, In, R) per confirmed case, when each grows at λ."""
        rate = self.outbreak.growth_rate
        leaving = self._leaving
        # Going back from R, each stage takes in 1 + λ/leaving times what it passes on.
        inflows = rate * np.cumprod(1 + rate / leaving[::-1], axis=0)[::-1]
        return np.array([*(inflows / (rate + leaving)), np.ones_like(rate)])

    def _infectious(self, state: Array) -> Real:
        return state[self.latent_stages : -1].sum(axis=0)

    def _run(self, start: Array, times: Real, reduction: float) -> Array:
        """The stages and R at `times`, along the last axis, with contacts divided by q."""
        leaving = self._leaving
        progression = np.diag(leaving, k=-1) - np.diag([*leaving, 0])
        contact_rate = self.r0 * self.outbreak.removal_rate / reduction
        # Two more rows give the infections if all were susceptible, and the share who are not.
        infecting = contact_rate * self._infectious(np.identity(start.size))
        matrix = np.vstack([progression, infecting, np.ones(start.size) / self.outbreak.population])

        def derivative(state: Array, _: float) -> Array:
            change = matrix.dot(state)
            change[0] += change[-2] * (1 - change[-1])
            return change[:-2]

        grid, position = np.unique(np.append(0, times), return_inverse=True)
        run, report = odeint(
            derivative, start, grid, rtol=1e-12, atol=1e-10, mxstep=10**5, full_output=True
        )
        if grid.size > 1 and report["message"] != "Integration successful.":
            raise ConvergenceError(f"the integration failed: {report['message']}")
        return run[position[1:]].reshape(*np.shape(times), -1)

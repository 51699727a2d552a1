"""An outbreak whose periods are gamma-distributed: each is a chain of equal stages."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.integrate import odeint

from epipeak.models.lockdown import Outbreak
from epipeak.moved import forward
from epipeak.solvers.numerics import Array, ConvergenceError, Real


@dataclass(frozen=True)
class GammaOutbreak:
    """`outbreak` with the same mean periods, but gamma-distributed ones.

    The infectious period is cut into `stages` equal stages, and the latent one into
    `latent_stages`. These numbers are the shapes of the two gamma distributions.
    Its growth rate, two rates and cases may be arrays of one shape, which are run together.
    """

    outbreak: Outbreak
    stages: int
    latent_stages: int = 1

    @property
    def growth_rate(self) -> Real:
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

    def cases_on(self, days: Array, reduction: Real) -> Array:
        """R on `days`, counted from the lockdown, along the last axis."""
        return self.cases_with(days, 1 / reduction)

    def cases_with(self, days: Array, contacts: Real) -> Array:
        """The same when the share `contacts` = 1/q remains, which may be 0."""
        cases = self._run(self._at_lockdown, np.maximum(days, 0), contacts)[-1]
        before = days < 0
        if np.any(before):
            cases[..., before] = self._run(self._start, days[before] + self.outbreak.lead, 1)[-1]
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

    def _run(self, start: Array, times: Real, contacts: Real) -> Array:
        """The stages and R at `times`, when the share `contacts` of all contacts is kept."""
        leaving = self._leaving
        contact_rate = self.r0 * self.outbreak.removal_rate * contacts
        start = start.astype(np.result_type(start, contacts))
        flows = np.zeros((len(start) + 1, *start.shape[1:]), start.dtype)

        def derivative(flat: Array, _: float) -> Array:
            state = flat.view(start.dtype).reshape(start.shape)  # LSODA takes real numbers only
            susceptible_share = 1 - state.sum(axis=0) / self.outbreak.population
            flows[0] = contact_rate * susceptible_share * self._infectious(state)
            flows[1:-1] = leaving * state[:-1]
            return (flows[:-1] - flows[1:]).ravel().view(float)

        grid, position = np.unique(np.append([0, 1], times), return_inverse=True)
        options = {"rtol": 1e-12, "atol": 1e-10, "mxstep": 10**5, "full_output": True}
        run, report = odeint(derivative, start.ravel().view(float), grid, **options)
        if report["message"] != "Integration successful.":
            raise ConvergenceError(f"the integration failed: {report['message']}")
        return run.view(start.dtype)[position[2:]].T.reshape(*start.shape, *np.shape(times))


__getattr__ = forward(__name__)

"""The two-phase models, their fits, and the second route that checks them."""

import numpy as np
import pytest
from scipy.linalg import expm

from epipeak import SEIR
from epipeak.models.lockdown import Outbreak, fit_reduction
from epipeak.models.stages import GammaOutbreak
from epipeak.solvers.numerics import ConvergenceError
from epipeak.verify import chains
from epipeak.verify.routes import simulated_end

TOWN = Outbreak(
    growth_rate=0.3, onset_rate=0.4, removal_rate=0.7, population=1e5, cases=800, lead=8
)
DAYS = np.arange(1, 13)


def test_simulated_ends_keep_the_shape_of_the_parameters():
    model = SEIR(
        contact_rate=[[0.2], [0.7], [3]], onset_rate=[0.1, 2], removal_rate=0.7, population=1e6
    )
    np.testing.assert_allclose(simulated_end(model).removed, model.final_size(), rtol=1e-7)


def test_an_epidemic_that_is_not_over_is_refused():
    with pytest.raises(ConvergenceError, match="did not die out"):
        simulated_end(SEIR(contact_rate=0, onset_rate=1e-7, removal_rate=1, population=1e6))


@pytest.mark.parametrize(("m", "n"), [(1, 1), (5, 1), (2, 3)])
def test_gamma_periods_agree_with_power_series_where_susceptibles_run_short(m, n):
    model, chain = GammaOutbreak(TOWN, n, m), chains.Chain(0.3, 1 / 0.4, 1 / 0.7, (m, n), 1e5)
    lotka = (1 + 0.3 / (m * 0.4)) ** m * (0.3 / 0.7) / (1 - (1 + 0.3 / (n * 0.7)) ** -n)
    np.testing.assert_allclose([model.r0, *chain.r0], lotka, rtol=1e-13)
    (expected,) = chain.cases(800, 1 / 1.3, 12)
    np.testing.assert_allclose(model.cases_on(np.arange(-8, 13), 1.3), expected, rtol=1e-10)


def test_the_power_series_is_the_matrix_exponential_while_all_are_susceptible():
    chain = chains.Chain(0.3, latent=2.5, infectious=0.5, population=np.inf)
    a = (0.3 + 2) * (1 + 0.3 / 0.4)
    exact = expm(17.3 * np.array([[-0.4, a, 0], [0.4, -2, 0], [0, 2, 0]])) @ [1, 2, 3]
    np.testing.assert_allclose(chain.run(np.array([1, 2, 3]), 17.3)[0], exact, rtol=1e-12)


@pytest.mark.parametrize("scale", [np.log, np.asarray])
def test_the_solver_noise_of_another_processor_does_not_move_q(scale):
    rng = np.random.default_rng(0)
    cases = TOWN.cases_on(DAYS, 1.7) * np.exp(0.05 * np.sin(DAYS))

    def noisy(q):
        return TOWN.cases_on(DAYS, q) * (1 + 1e-12 * rng.normal(size=DAYS.size))

    fits = [fit_reduction(noisy, cases, scale) for _ in range(4)]
    assert np.ptp(fits) < 1e-7


@pytest.mark.parametrize("absolute", [False, True])
def test_a_newton_step_moves_a_wrong_guess_and_keeps_a_right_one(absolute):
    cases = TOWN.cases_on(DAYS, 1.7) * np.exp(0.05 * np.sin(DAYS))
    loss = np.abs if absolute else np.square
    best = 1 / fit_reduction(lambda q: TOWN.cases_on(DAYS, q), cases, loss=loss)
    chain = chains.Chain(0.3, 1 / 0.4, 1 / 0.7, population=1e5)
    guesses = best * np.array([1, 1 + 1e-5])
    steps = chains.refitted(
        lambda x: np.log(chain.cases(800, x, 12)[:, 9:] / cases), guesses, [absolute] * 2
    )
    np.testing.assert_allclose(steps, best, rtol=2e-7)

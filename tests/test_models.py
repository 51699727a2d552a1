"""The public interface, and seeded property tests of the models."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from epipeak import SEIR, SIR, lauwerier_f, next_generation_r0
from epipeak.models.growth import count_model_fit, log_linear_fit, r0_from_growth
from epipeak.models.lockdown import Outbreak, fit_reduction

BASE = {"contact_rate": 0.5, "removal_rate": 0.25, "population": 1000}
rates, sizes = st.floats(0.05, 5), st.floats(1, 12).map(lambda power: 10**power)


def build(contact, onset, removal, population, first=1):
    shared = {"contact_rate": contact, "removal_rate": removal, "population": population}
    return (
        SEIR(onset_rate=onset, exposed=first, **shared)
        if onset
        else SIR(infectious=first, **shared)
    )


@given(rates, st.none() | rates, rates, sizes)
def test_people_are_conserved_and_never_negative(contact, onset, removal, population):
    run = build(contact, onset, removal, population).simulate(np.geomspace(1e-3, 1e7, 80))
    assert_allclose(sum(run), population, rtol=1e-9)
    assert np.min(run) >= 0


@given(rates, st.none() | rates, rates, sizes, st.floats(0.01, 100))
def test_scaling(contact, onset, removal, population, k):
    model = build(contact, onset, removal, population)
    faster = build(k * contact, onset and k * onset, k * removal, population)
    larger = build(contact, onset, removal, k * population, first=k)
    assert_allclose([k * faster.peak_time(), larger.peak_time()], model.peak_time(), 1e-6, 1e-9)
    assert_allclose([faster.final_size(), larger.final_size() / k], model.final_size(), 1e-6)


@given(st.floats(0, 15), st.floats(0.01, 1), sizes)
def test_the_final_size_grows_with_r0(r0, more, population):
    small, large = build([r0, r0 + more], None, 1, population).final_size()
    assert 1 - 1e-12 <= small < large <= population


@given(st.floats(1.2, 30), st.none() | rates, sizes)
def test_the_simulation_peaks_as_predicted(r0, onset, population):
    model = build(r0, onset, 1, population)
    state = model.simulate(model.peak_time())
    assert_allclose([sum(state[1:-1]), state[0]], [model.peak_height(), population / r0], 1e-7)


@given(rates, rates, rates)
def test_growth_rate_to_r0_and_back(contact, onset, removal):
    model = build(contact, onset, removal, 100)
    assert_allclose(r0_from_growth(model.growth_rate, onset, removal), model.r0, rtol=1e-9)


@pytest.mark.parametrize("onset", [None, 0.3])
def test_arrays_broadcast(onset):
    models = build([[0.1], [0.5]], onset, 0.25, [10, 1e3, 1e6])
    one = build(0.5, onset, 0.25, 1e3)
    for name in ("peak_time", "peak_height", "final_size"):
        assert isinstance(getattr(one, name)(), float)
        assert getattr(models, name)()[1, 1] == pytest.approx(getattr(one, name)(), rel=1e-12)
    assert models.r0.shape == models.growth_rate.shape == (2, 3)
    assert_allclose(
        models.simulate([30, 0, 5]).removed[1, 1], one.simulate([0, 5, 30]).removed[[2, 0, 1]]
    )
    assert build([], onset, 0.25, 10).peak_time().shape == (0,)


@pytest.mark.parametrize("onset", [None, 0.3])
@pytest.mark.parametrize(("contact", "first"), [(0, 1), (0.25, 1), (0.5, 50), (0.5, 100)])
def test_where_the_infected_only_decline(contact, onset, first):
    model = build(contact, onset, 0.25, 100, first)
    assert (model.peak_time(), model.peak_height()) == (0, first)


@pytest.mark.parametrize("name", [*BASE, "onset_rate", "exposed", "infectious", "removed"])
@pytest.mark.parametrize("value", [-1, np.nan, np.inf, [1, -1], "1", None, 1j])
def test_a_bad_parameter_is_named(name, value):
    with pytest.raises(ValueError, match=name):
        SEIR(**BASE | {"onset_rate": 1, name: value})


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: SIR(**BASE, infectious=1001), "infectious.*population"),
        (lambda: SIR(**BASE, infectious=0), "infectious"),
        (lambda: SIR(**BASE | {"removal_rate": 0}), "removal_rate"),
        (
            lambda: SIR(**BASE | {"population": [9, 9]}, infectious=[1, 2, 3]),
            "population.*infectious",
        ),
        (lambda: SIR(**BASE).simulate([-1]), "times"),
        (lambda: build(0.1, 1, 1, 10).peak_time_offset(), "contact_rate"),
        (lambda: lauwerier_f(1), "r0"),
        (lambda: next_generation_r0([[-1]], [[1]]), "infection"),
        (lambda: next_generation_r0([[1]], [[np.nan]]), "outflow"),
        (lambda: next_generation_r0(np.eye(2), [[1, -1], [-1, 1]]), "outflow must remove"),
        (lambda: next_generation_r0(np.eye(2), [[1, 1], [0, 1]]), "outflow must have no"),
        (lambda: next_generation_r0(np.eye(2), np.eye(3)), "square"),
    ],
)
def test_inconsistent_parameters(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_parameters_are_keywords_only():
    with pytest.raises(TypeError):
        SIR(0.5, 0.25, 1000)


def test_fits_recover_the_rate_across_gaps():
    days = np.array([0.0, 1, 2, 5, 6, 13])
    cases = 40 * np.exp(0.3 * days)
    assert_allclose(log_linear_fit(days, cases), [0.3, np.log(40)])
    assert_allclose(count_model_fit(days, cases + 1000).rate, 0.3)


def test_the_count_model_interval_covers_the_truth():
    rng, days = np.random.default_rng(0), np.arange(13.0)
    means = 30 * np.exp(0.2 * days)
    series = np.cumsum(rng.negative_binomial(means / 3, 1 / 4, (400, days.size)), axis=1)
    estimates = [count_model_fit(days, cases.astype(float)) for cases in series]
    assert 0.92 < np.mean([low < 0.2 < high for _, low, high in estimates]) < 0.98


@pytest.mark.parametrize("q", [0.8, 1.7, 20, np.inf])
def test_the_fit_recovers_q(q):
    outbreak = Outbreak(growth_rate=0.2, onset_rate=0.25, removal_rate=1, population=1e8, cases=500)
    days = np.arange(1.0, 13)
    fitted = fit_reduction(lambda q: outbreak.cases_on(days, q), outbreak.cases_on(days, q))
    assert fitted == pytest.approx(q, rel=1e-6)

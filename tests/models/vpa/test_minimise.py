"""The batch minimiser and the tuning objective, against SciPy."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import optimize

from shigen.models.vpa.fit import Vpa
from shigen.models.vpa.minimise import Expansion, minimise
from shigen.models.vpa.model import Ridge
from tests.models.vpa.by_hand import minimum_by_scipy, objective_by_hand
from tests.models.vpa.simulator import simulate, tuned_options

TIMES = np.linspace(0, 3, 12)


def squares_of(residuals_and_slopes):
    def expand(x, members):
        residuals, slopes = residuals_and_slopes(x, members)
        value = (residuals**2).sum(axis=-1) / 2
        gradient, curvature = np.einsum("bop,bo->bp", slopes, residuals), slopes.swapaxes(1, 2) @ slopes
        return Expansion(value, gradient, curvature, value.copy(), np.ones(len(x), dtype=bool))

    return expand


def test_each_member_matches_scipy_within_and_on_the_bounds():
    random = np.random.default_rng(1)
    data = 2 * np.exp(-random.uniform(0.3, 1.6, (30, 1)) * TIMES) + random.normal(0, 0.2, (30, len(TIMES)))

    def decay(x, members):
        shape = np.exp(-x[:, 1:] * TIMES)
        return x[:, :1] * shape - data[members], np.stack([shape, -x[:, :1] * TIMES * shape], axis=-1)

    lower, upper = np.array([0.1, 0.5]), np.array([5.0, 1.3])
    found = minimise(squares_of(decay), np.ones((30, 2)), lower, upper)
    assert found.converged.all() and 0 < found.sound.sum() < 30
    for member in range(30):
        theirs = optimize.least_squares(
            lambda x, member=member: decay(x[None], [member])[0][0],
            [1, 1],
            bounds=(lower, upper),
            method="dogbox",
            xtol=1e-14,
            ftol=1e-14,
        )
        assert_allclose(found.parameters[member], theirs.x, atol=1e-5)
        assert found.on_bound[member].tolist() == (theirs.active_mask != 0).tolist()


def test_a_flat_direction_or_no_value_is_unsound_and_stops_no_other_member():
    slopes = np.array([np.eye(2), np.ones((2, 2)), np.full((2, 2), np.nan)])
    expand = squares_of(lambda x, members: ((slopes[members] @ x[..., None])[..., 0] - 1, slopes[members]))
    found = minimise(expand, np.zeros((3, 2)), np.full(2, -5.0), np.full(2, 5.0))
    assert found.sound.tolist() == [True, False, False]
    assert_allclose(found.sound_parameters, [[1, 1], [np.nan] * 2, [np.nan] * 2])


@settings(max_examples=15)
@given(tuned_options(next_year=[False]), st.sampled_from([0.0, 0.5, 0.99]), st.sampled_from([None, 0.9]))
def test_the_fit_is_a_minimum_of_the_objective_in_the_methods(chosen, strength, eta):
    ridge = Ridge(strength, eta if chosen["method"] == "all_ages" else None, (chosen["youngest"] + 2,))
    truth = simulate(0.15, ridge=ridge, **chosen)
    vpa = Vpa(truth.stock, truth.model)
    fit = vpa.fit()
    assert objective_by_hand(vpa, fit.parameters) == pytest.approx(fit.objective, rel=1e-8, abs=1e-8)
    for nudge in 1e-3 * np.vstack([np.eye(len(fit.parameters)), -np.eye(len(fit.parameters))]):
        assert objective_by_hand(vpa, fit.parameters + nudge) > fit.objective


@pytest.mark.parametrize(
    "chosen",
    [
        {"fit": "likelihood", "shared_sigma": True, "b": None, "blocks": True, "equation": ("baranov", 0.5)},
        {"ridge": Ridge(0.9, 0.2, (0, 1))},
        {"method": "scaled_by_largest", "ridge": Ridge(0.5)},
    ],
)
def test_scipy_finds_the_same_fit(chosen):
    truth = simulate(0.25, ages=4, **chosen)
    vpa = Vpa(truth.stock, truth.model)
    fit = vpa.fit()
    theirs = minimum_by_scipy(lambda x: objective_by_hand(vpa, x), np.full(len(fit.parameters), -1.0))
    assert_allclose(fit.parameters, theirs.x, atol=1e-5)


def test_a_minimum_where_two_ages_tie_for_the_largest_f_is_found():
    ties = 0
    for seed in range(6):
        truth = simulate(0.3, ages=5, seed=seed, selective=True)
        vpa = Vpa(truth.stock, truth.model)
        fit = vpa.fit()
        if np.diff(np.sort(fit.parameters))[-1] < 1e-5:
            ties += 1
            theirs = minimum_by_scipy(lambda x, vpa=vpa: objective_by_hand(vpa, x), fit.parameters, spread=0.01)
            assert_allclose(np.exp(fit.parameters), np.exp(theirs.x), rtol=0, atol=1e-4)
    assert ties

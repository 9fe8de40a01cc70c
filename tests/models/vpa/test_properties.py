"""What holds under every combination of options."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from shigen.models.vpa.fit import Vpa, fit_vpa
from shigen.models.vpa.model import Ridge
from tests.models.vpa.simulator import CHOICES, catch_of, options, simulate, tuned_options

few = settings(max_examples=12)
some = settings(max_examples=20)


def assert_recovers(truth):
    fit = fit_vpa(truth.stock, truth.model)
    assert_allclose(fit.population.numbers, truth.numbers, rtol=1e-5)
    assert_allclose(fit.population.f, truth.f, rtol=1e-5)
    assert_allclose(fit.population.spawning_biomass, truth.spawning_biomass, rtol=1e-5)
    for index, own in zip(truth.model.indices, fit.indices, strict=True):
        assert own.years.tolist() == index.years.tolist()
        assert_allclose([own.b, own.q[0]], [index.b or 0.8, 1e-3], rtol=1e-4)
        assert_allclose(own.predicted, index.values, rtol=1e-5)


@pytest.mark.parametrize(("plus_group", "method"), list(product(CHOICES["plus_group"], CHOICES["method"])))
@pytest.mark.parametrize("equation", [("pope", 0.2), ("baranov", 0.5)], ids=["pope", "baranov"])
def test_error_free_data_return_their_truth_under_each_structure(equation, plus_group, method):
    assert_recovers(simulate(equation=equation, plus_group=plus_group, method=method, f_ratio=0.6))


@given(options())
def test_error_free_data_return_their_truth(chosen):
    assert_recovers(simulate(**chosen))


@some
@given(options(), st.booleans(), st.lists(st.tuples(st.integers(0, 12), st.integers(0, 6)), max_size=3))
def test_predicted_catch_returns_the_input(chosen, replaced, zeros):
    truth = simulate(0.1, **chosen)
    catch = truth.stock.catch.copy()
    for cell in zeros:
        catch[cell] = 0
    model = replace(truth.model, terminal_recruit_years=(2015, 2016, 2017) if replaced else ())
    population = fit_vpa(replace(truth.stock, catch=catch), model).population
    m = truth.stock.biology.natural_mortality
    assert_allclose(np.vectorize(catch_of)(population.numbers, population.f, m, *chosen["equation"]), catch, rtol=1e-9)
    survivors = (population.numbers * np.exp(-population.f - m))[:-1]
    staying = survivors if truth.stock.biology.plus_group else survivors[:, :-1]
    assert_allclose(staying.sum(axis=1), population.numbers[1:, 1:].sum(axis=1), rtol=1e-9)
    if replaced:
        assert population.recruits[-1] == pytest.approx(population.recruits[-6:-3].mean())


@few
@given(tuned_options(), st.sampled_from([0.0, 0.4]))
def test_units_and_the_order_of_indices_change_nothing(chosen, strength):
    truth = simulate(0.1, ridge=Ridge(strength), **chosen)
    stock, model, biology = truth.stock, truth.model, truth.stock.biology
    order = np.random.default_rng(chosen["seed"]).permutation(len(model.indices))
    other = fit_vpa(
        replace(stock, catch=stock.catch / 1e3, biology=replace(biology, weight=biology.weight * 1e6)),
        replace(
            model,
            indices=tuple(replace(model.indices[at], values=model.indices[at].values * 10.0**at) for at in order),
            given_recruits={year: size / 1e3 for year, size in model.given_recruits.items()},
        ),
    )
    fit = fit_vpa(stock, model)
    assert_allclose(other.population.f, fit.population.f, rtol=0, atol=1e-4)
    assert_allclose(other.population.numbers * 1e3, fit.population.numbers, rtol=5e-4)
    assert other.objective == pytest.approx(fit.objective, rel=1e-6)


@some
@given(tuned_options())
def test_slopes_match_plain_differences(chosen):
    truth = simulate(0.2, **chosen)
    tuning, random = Vpa(truth.stock, truth.model).tuning, np.random.default_rng(chosen["seed"])
    parameters = random.uniform(-1.5, -0.5, (2, len(tuning.rule.estimated)))
    used = 1 - np.eye(len(tuning.observations.years))[[3, -20]]
    residuals, slopes = tuning.slopes(parameters, used=used)
    nudges = 1e-6 * np.eye(parameters.shape[1])[:, None]
    up, down = (tuning.regress(parameters + sign * nudges, used=used).residuals for sign in (1, -1))
    assert_allclose(residuals, (up + down)[0] / 2, atol=1e-9)
    assert_allclose(slopes, (up - down) / 2e-6, atol=1e-6)


@given(options(), st.sampled_from([1e-6, 1e-3, 0.5, 10.0]), st.sampled_from([1e-4, 1.0, 1e3]))
def test_years_solved_at_once_match_one_by_one(chosen, terminal_f, last_catch_factor):
    truth = simulate(years=40, **chosen)
    catch = truth.stock.catch.copy()
    catch[-1] *= last_catch_factor
    catch[7, -1] = catch[9, -2] = 0
    stock = replace(truth.stock, catch=catch)
    cohorts = Vpa(stock, truth.model if last_catch_factor == 1 else replace(truth.model, given_recruits={})).cohorts
    numbers, f = cohorts.back_calculate(np.full(stock.oldest[-1] + 1, terminal_f))
    step = cohorts._step_back if stock.biology.plus_group else cohorts._step_back_without_plus_group
    for row, top in enumerate(stock.oldest[:-1]):
        assert_allclose(step(row, numbers[row + 1]), [numbers[row, : top + 1], f[row, : top + 1]], rtol=1e-9)

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from shigen.models.vpa.diagnostics.retrospective import peel_off, retrospective
from shigen.models.vpa.fit import fit_vpa
from shigen.models.vpa.model import Index
from tests.models.vpa.simulator import options, simulate, unbiased


def peeled(truth, peels, model=None):
    model = model or truth.model
    return retrospective(fit_vpa(truth.stock, model).population, model, peels)


@settings(max_examples=12)
@given(options(plus_group=["constant", "none", "rising"]))
def test_error_free_data_have_no_bias(chosen):
    found = peeled(unbiased(**chosen), 2)
    assert not found.failures
    assert_allclose(list(found.mohns_rho().values()), np.zeros(5), atol=1e-5)


def test_each_index_keeps_its_distance_from_the_last_year():
    found = peeled(simulate(0.1, next_year=True), 3)
    for peel, fit in found.peels.items():
        ends = {own.name: own.years[-1] + peel for own in fit.indices}
        assert (ends["recruits"], ends["old"], ends["eggs"]) == (2020, 2021, 2018)
    assert list(found.peels) == [1, 2, 3]


def test_spans_of_years_move_back_with_the_peel():
    truth = simulate(method="ratio_of_means", own_mean_f=True, given_recruits=True)
    model = replace(truth.model, terminal_recruit_years=(2017, 2018))
    stock, earlier = peel_off(fit_vpa(truth.stock, model).population, model, 2)
    assert (stock.last_year, earlier.terminal_recruit_years) == (2018, (2015, 2016))
    assert (earlier.terminal.years, earlier.terminal.own_mean_f) == ((2015, 2016, 2017), {0: (2016, 2017)})
    assert earlier.given_recruits == pytest.approx({2017: truth.numbers[-4, 0]})


@pytest.mark.parametrize("plus_group", ["rising", "rising_by_two", "falling"])
def test_rho_counts_only_the_ages_that_a_year_has(plus_group):
    found = peeled(simulate(0.2, method="ratio_of_means", plus_group=plus_group, change_before_end=2), 4)
    errors = []
    for peel, fit in found.peels.items():
        ages = slice(fit.population.stock.oldest[-1] + 1)
        pairs = [(fit.population.f, found.full.f), (fit.population.numbers, found.full.numbers)]
        errors.append([own[-1, ages].sum() / full[-1 - peel, ages].sum() - 1 for own, full in pairs])
    rho = found.mohns_rho()
    assert len(errors) == 4
    assert_allclose([rho["f_summed_over_ages"], rho["numbers"]], np.mean(errors, axis=0))


def test_a_new_index_is_left_out_of_the_peels_before_it_began():
    truth = simulate(0.1)
    new = Index("new", truth.stock.years[-3:], truth.numbers[-3:, 2], "numbers", (2,))
    found = peeled(truth, 4, replace(truth.model, indices=(new, *truth.model.indices)))
    assert [fit.indices[0].name == "new" for fit in found.peels.values()] == [True, False, False, False]
    assert_allclose(found.peels[2].population.f, peeled(truth, 2).peels[2].population.f)


def test_failed_peels_are_kept_with_their_reasons():
    found = peeled(simulate(method="mean_f", years=8), 6)
    assert list(found.peels) == [1, 2, 3, 4]
    assert "outside the years" in found.failures[5] and "fewer than 3 years" in found.failures[6]
    assert replace(found, peels={}).mohns_rho() == {}

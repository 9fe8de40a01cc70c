"""Each refit by a diagnostic equals the same refit set up by hand."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose
from scipy import optimize, stats

from shigen.core.errors import ShigenError
from shigen.models.vpa.diagnostics.optimum import (
    from_random_starts,
    last_spawning_biomass,
    profiles,
    without_each_observation,
)
from shigen.models.vpa.diagnostics.sensitivity import sensitivities, without_each_index
from shigen.models.vpa.fit import Vpa, fit_vpa
from shigen.models.vpa.model import Index, TerminalF
from tests.models.vpa.by_hand import minimum_by_scipy, objective_by_hand
from tests.models.vpa.simulator import simulate, tuned_options


def last_spawning(stock, model):
    try:
        return fit_vpa(stock, model).population.spawning_biomass[-1]
    except ShigenError:
        return np.nan


@settings(max_examples=8)
@given(tuned_options(change_before_end=[6]))
def test_leaving_out_an_index_or_a_value(chosen):
    truth = simulate(0.1, ages=6, years=14, **chosen)
    stock, model, indices = truth.stock, truth.model, truth.model.indices
    variants = list(without_each_index(stock, model))
    assert [variant.value for variant in variants] == [index.name for index in indices]
    at = chosen["seed"] % len(indices)
    ours = variants[at].population.spawning_biomass[-1] if variants[at].population else np.nan
    assert_allclose(ours, last_spawning(stock, replace(model, indices=indices[:at] + indices[at + 1 :])))

    vpa = Vpa(stock, model)
    without_value = without_each_observation(vpa, vpa.fit().parameters)
    shorter = replace(indices[at], years=indices[at].years[:-1], values=indices[at].values[:-1])
    by_hand = last_spawning(stock, replace(model, indices=(*indices[:at], shorter, *indices[at + 1 :])))
    assert_allclose(without_value[sum(len(index.years) for index in indices[: at + 1]) - 1], by_hand, rtol=1e-4)


def test_leaving_out_the_only_evidence_for_an_age_is_a_failure():
    truth = simulate(0.1, ages=4)
    model = replace(truth.model, indices=truth.model.indices[:4])
    variant = next(without_each_index(truth.stock, model))
    assert variant.population is None and "age 0 in 2020 is not identified" in variant.failure
    vpa = Vpa(truth.stock, model)
    failed = np.isnan(without_each_observation(vpa, vpa.fit().parameters))
    assert np.flatnonzero(failed).tolist() == [len(model.indices[0].years) - 1]


def test_an_index_of_two_values_cannot_spare_one():
    truth = simulate(0.1, ages=4)
    short = Index("short", truth.stock.years[:2], np.array([1.0, 2.0]), "numbers")
    vpa = Vpa(truth.stock, replace(truth.model, indices=(short, *truth.model.indices)))
    assert np.flatnonzero(np.isnan(without_each_observation(vpa, vpa.fit().parameters))).tolist() == [0, 1]


def test_sensitivities():
    truth = simulate(0.1, ages=5)
    stock, model, biology = truth.stock, truth.model, truth.stock.biology
    years, heavier, maturity = (2017, 2018, 2019), biology.weight.copy(), biology.maturity
    heavier[-1] *= 1.1

    def changed(**schedules):
        return replace(stock, biology=replace(biology, **schedules)), model

    by_hand = {
        ("natural_mortality", 1.2): changed(natural_mortality=biology.natural_mortality * 1.2),
        ("weight", 1.1): changed(weight=heavier),
        ("maturity", -1): changed(maturity=maturity[:, [1, 2, 3, 4, 4]]),
        ("maturity", 1): changed(maturity=maturity[:, [0, 0, 1, 2, 4]] * [0, 1, 1, 1, 1]),
        ("f_ratio", 0.5): (stock, replace(model, f_ratio=0.5)),
        ("tuning", "untuned"): (stock, replace(model, terminal=TerminalF("mean_f", years))),
        ("tuning", "likelihood"): (stock, replace(model, fit="likelihood")),
        ("tuning", "selectivity_update"): (stock, replace(model, terminal=TerminalF("selectivity_update", years))),
    }
    variants = sensitivities(stock, model, (1.2,), (1.1,), (-1, 1), (0.5,))
    ours = {(own.kind, own.value): own.population.spawning_biomass[-1] for own in variants}
    assert ours == pytest.approx({case: last_spawning(*own) for case, own in by_hand.items()})


def test_random_starts_reach_the_fit():
    truth = simulate(0.2, fit="likelihood")
    vpa = Vpa(truth.stock, truth.model)
    starts, found = from_random_starts(vpa, 20, 1)
    assert len(np.unique(starts)) == starts.size
    assert_allclose(last_spawning_biomass(vpa, found), vpa.fit().population.spawning_biomass[-1], rtol=1e-5)


@pytest.mark.parametrize("fit", ["least_squares", "likelihood"])
def test_a_profile_and_its_interval_match_scipy(fit):
    truth = simulate(0.2, ages=3, fit=fit)
    vpa = Vpa(truth.stock, truth.model)
    best, count = vpa.fit(), sum(len(index.years) for index in truth.model.indices)

    def rise(log_f):
        value = minimum_by_scipy(lambda x: objective_by_hand(vpa, np.array([x[0], log_f])), best.parameters[:1]).fun
        return value - best.objective if fit == "likelihood" else count / 2 * np.log(value / best.objective)

    profile = profiles(vpa, best.parameters, best.objective)[1]
    assert profile.age == 1
    assert_allclose(profile.rise[[0, 15, 20]], [rise(log_f) for log_f in np.log(profile.f[[0, 15, 20]])], atol=1e-6)
    limit, middle = stats.chi2.ppf(0.95, 1) / 2, best.parameters[1]
    ends = [optimize.brentq(lambda x: rise(x) - limit, middle, middle + side, xtol=1e-3) for side in (-1, 1)]
    assert_allclose(profile.interval(), np.exp(ends), rtol=0.01)
    assert np.isnan(replace(profile, rise=np.minimum(profile.rise, 1.9)).interval()).all()

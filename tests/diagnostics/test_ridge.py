from dataclasses import replace

import numpy as np
import pytest

from shigen.core.errors import FitError
from shigen.models.vpa.diagnostics.retrospective import retrospective
from shigen.models.vpa.diagnostics.ridge import choose_ridge
from shigen.models.vpa.fit import fit_vpa
from shigen.models.vpa.model import Ridge
from tests.models.vpa.simulator import simulate, unbiased


def rho_at(stock, model, ridge, peels=2):
    model = replace(model, ridge=ridge)
    found = retrospective(fit_vpa(stock, model).population, model, peels)
    assert not found.failures
    return found.mohns_rho()["spawning_biomass"]


def test_unbiased_data_need_no_penalty():
    truth = unbiased(ages=4)
    assert choose_ridge(truth.stock, truth.model, True, False, "spawning_biomass", 2)[0] == Ridge(0.0)


def test_the_best_strength_can_lie_near_one():
    truth = simulate(0.2, ages=4, seed=1)
    best, _ = choose_ridge(truth.stock, truth.model, True, False, "spawning_biomass", 2)
    assert best.strength > 0.05
    assert abs(rho_at(truth.stock, truth.model, best)) < 0.002
    # A thousandfold weight on the indices calls for a thousandfold λ/(1 − λ).
    heavy = replace(truth.model, indices=tuple(replace(i, weight=1e3 * i.weight) for i in truth.model.indices))
    near_one, _ = choose_ridge(truth.stock, heavy, True, False, "spawning_biomass", 2)
    assert near_one.strength > 0.99
    assert abs(rho_at(truth.stock, heavy, near_one)) < 0.002


@pytest.mark.parametrize(("find_strength", "given_recruits"), [(True, True), (True, False), (False, False)])
def test_each_trial_has_the_rho_of_its_own_retrospective(find_strength, given_recruits):
    truth = simulate(0.2, ages=4)
    model = replace(truth.model, given_recruits={2020: truth.numbers[-1, 0]} if given_recruits else {})
    model = replace(model, ridge=Ridge(0.5, 0.7, (1,)))
    best, trials = choose_ridge(truth.stock, model, find_strength, not find_strength, "spawning_biomass", 1)
    sound = [trial for trial in trials if not np.isnan(trial.rho)]
    assert best == min(sound, key=lambda trial: abs(trial.rho)).ridge
    for trial in sound[:: len(sound) // 3]:
        assert trial.rho == pytest.approx(rho_at(truth.stock, model, trial.ridge, 1), abs=1e-5)


def test_no_penalty_rescues_an_age_that_no_index_sees():
    truth = simulate(0.1, ages=4)
    with pytest.raises(FitError, match="no ridge penalty gives a sound fit"):
        choose_ridge(truth.stock, replace(truth.model, indices=truth.model.indices[1:4]), True, False, "biomass", 1)

"""Projections without noise, against what frasyr 2.2's future_vpa gives from the VPA of its own example."""

from dataclasses import replace

import numpy as np
import pytest

from shigen.core.catch_equation import CatchEquation
from shigen.core.stock import Biology
from shigen.projection.forward import Dynamics, Start
from shigen.projection.recruitment import RecruitmentScenario
from shigen.projection.rules import HarvestRule
from shigen.recruitment.curves import Relation
from tests.projection.builders import LAST_YEAR, project

SURVIVORS = [0, 102.023771951, 38.584796960, 21.709274292, 11.085608115, 5.956789753, 3.066065211]
WEIGHT = np.array([0.03583254, 0.16698471, 0.34124750, 0.50836731, 0.64646231, 0.75178880, 0.82843854])
BIOLOGY = Biology(WEIGHT, WEIGHT, np.array([0, 0.02, 0.12, 0.5, 0.88, 0.98, 1]), np.full(7, 0.4))
F = np.array([0.2, 0.4, 0.5, 0.5, 0.5, 0.5, 0.5])
LIGHT = {"weight": 0.7 * WEIGHT, "catch_weight": 0.7 * WEIGHT}
BY_YEAR = {
    LAST_YEAR + 2: LIGHT,
    LAST_YEAR + 3: LIGHT | {"natural_mortality": np.full(7, 0.6)},
    LAST_YEAR + 4: {"maturity": np.array([0, 0.9, 0.12, 0.5, 0.88, 0.98, 1])},
}
# Spawning biomass, then catch.
FRASYR = {
    "ban_of_zero": (
        [20.674093, 13.70482, 15.206398, 16.10207, 16.372365, 16.712019, 16.86711],
        [23.788931, 7.5259783, 8.7925284, 9.6412533, 10.012216, 10.298601, 10.380083],
    ),
    "carry_over_t": (
        [20.674093, 13.70482, 16.437952, 16.870869, 17.929312, 17.38518, 18.262217],
        [23.788931, 5.5259001, 9.9996103, 8.269974, 11.455536, 8.7946142, 11.688046],
    ),
    "given_recruits": (
        [20.674093, 14.003339, 17.084079, 21.270561, 20.54055, 17.625535, 16.355468],
        [25.157591, 10.129899, 13.591111, 14.410701, 12.767274, 10.54133, 9.7428175],
    ),
    "biology_by_year": (
        [20.674093, 9.5933737, 11.484689, 21.574835, 12.736436, 13.098099, 14.850049],
        [23.788931, 3.7763272, 4.2900992, 9.1908135, 6.1225739, 7.0984167, 8.5571794],
    ),
}


@pytest.mark.parametrize("case", FRASYR)
def test_spawning_biomass_and_catch(case):
    dynamics = Dynamics(BIOLOGY, CatchEquation("pope"), 0, by_year=BY_YEAR if case == "biology_by_year" else {})
    scenario = RecruitmentScenario((Relation("hockey_stick", 8, 15),))
    if case == "given_recruits":
        scenario = replace(scenario, given={LAST_YEAR + 1: 300.0})
    rule = HarvestRule(F, 1.5 * F, LAST_YEAR + 2, 20.0, 0.0, 0.8, carry_over_t=2.0 * (case == "carry_over_t"))
    start = Start(LAST_YEAR, np.array([SURVIVORS]), np.ones((1, 1)), np.ones(1), np.ones(1))
    years = project(rule, dynamics, scenario, start, years=7).values()
    spawning, catch = FRASYR[case]
    assert [year.spawning_biomass[0] for year in years] == pytest.approx(spawning, rel=1e-4)
    assert [year.catch[0] for year in years] == pytest.approx(catch, rel=1e-4)

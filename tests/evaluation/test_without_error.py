"""Without observation or recruitment error, the closed loop is the ordinary projection."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from shigen.evaluation.summary import outcome_of
from shigen.projection.forward import Start
from shigen.projection.outcomes import Projection, Yardsticks
from shigen.projection.rules import CatchChange
from shigen.projection.weights import fit_weight_response
from tests.evaluation.worlds import LAST_YEAR, World, world
from tests.models.vpa.simulator import options

# The optimiser stops within 1e-7 of each log F.
CLOSE = 1e-5


def assert_is_the_projection(own, failures=0):
    paths, projected = own.run(), own.projected()
    assert np.nansum(paths["refit_failed"]) == failures
    assert_allclose(paths["catch_t"][0], [year.catch[0] for year in projected], rtol=CLOSE)
    assert_allclose(paths["spawning_biomass_t"][0], [year.spawning_biomass[0] for year in projected], rtol=CLOSE)
    assert np.nanmax(np.abs(paths["error_spawning_biomass"])) < CLOSE


@settings(max_examples=12)
@given(
    options(
        equation=[("baranov", 0.5)],
        method=["all_ages"],
        zeros=[False],
        own_mean_f=[False],
        given_recruits=[False],
        next_year=[False],
    )
)
def test_any_stock_whose_vpa_assumes_what_is_true(chosen):
    assert_is_the_projection(world(rho=0.6, future=5, **chosen))


def test_popes_equation():
    assert_is_the_projection(world(equation=("pope", 0.5), plus_group="none", f_ratio=0.6))


@pytest.mark.parametrize(
    "rule",
    [
        {"beta": None},
        {"first_managed_year": LAST_YEAR + 1, "catch_change": CatchChange(0.95, 1.05)},
        {"first_managed_year": LAST_YEAR + 4},
        {"catch_change": CatchChange(0.97, 1.03)},
        {"carry_over": 0.2, "beta_by_year": {LAST_YEAR + 3: 0.3}},
        {"carry_over_t": 100.0, "measure": "biomass"},
        {"catches": {LAST_YEAR + 1: 500.0, LAST_YEAR + 4: 900.0}},
    ],
)
def test_every_kind_of_rule(rule):
    assert_is_the_projection(world(youngest=1).under(**rule))


def test_hatchery_fish_and_weights_that_follow_abundance():
    own = world(rho=0.7).with_recruitment(hatchery=2e5)
    assert_is_the_projection(own)
    truth = own.loop.truth
    dynamics = replace(truth.dynamics, weight_response=fit_weight_response(truth.history, (1, 2, 3), "ages"))
    loop = replace(own.loop, truth=replace(truth, dynamics=dynamics))
    assert_is_the_projection(World(loop, replace(own.strategy, dynamics=dynamics)))


def test_years_with_a_biology_of_their_own():
    own = world()
    truth, usual = own.loop.truth, own.loop.truth.dynamics.biology
    by_year = {
        LAST_YEAR + 1: {"weight": 0.7 * usual.weight, "catch_weight": 0.8 * usual.catch_weight},
        LAST_YEAR + 2: {"natural_mortality": 1.5 * usual.natural_mortality, "maturity": 0.9 * usual.maturity},
    }
    dynamics = replace(truth.dynamics, by_year=by_year)
    loop = replace(own.loop, truth=replace(truth, dynamics=dynamics))
    assert_is_the_projection(World(loop, replace(own.strategy, dynamics=dynamics)))


def test_a_failed_refit_leaves_the_last_good_assessment_projected_forward():
    """Nothing caught in a year leaves no selectivity for this index, so the two refits that see that year fail."""
    own = world(selective=True, rho=0.5).under(beta_by_year={LAST_YEAR + 3: 0.0})
    assert_is_the_projection(own, failures=2)


def test_a_replaced_last_recruitment_breaks_the_equality():
    own = world()
    model = replace(own.strategy.model, terminal_recruit_years=(LAST_YEAR - 2, LAST_YEAR - 1))
    paths = World(own.loop, replace(own.strategy, model=model)).run()
    recruits = np.append(own.loop.truth.history.recruits, paths["recruits"][0])[-len(own.loop.years) - 3 : -2]
    # The span moves on each year: the estimate is the mean of the two true recruitments before.
    assert_allclose(paths["error_recruits"][0, 1], recruits[:2].mean() / recruits[2] - 1, rtol=1e-4)
    assert_allclose(paths["error_recruits"][0, 2], recruits[1:3].mean() / recruits[3] - 1, rtol=1e-4)
    assert abs(paths["catch_t"][0, 1] / own.projected()[1].catch[0] - 1) > 100 * CLOSE


def test_the_performance_table_is_the_projections():
    own = world()
    truth, rule, years = own.loop.truth, own.strategy.rule, own.loop.years
    sticks = Yardsticks(1.2 * rule.limit, rule.limit, rule.ban, 1.0, {"long": range(LAST_YEAR + 2, years.stop)})
    projection = Projection(truth.dynamics, Start.of(truth.history, 1.0), years, 2, 1, sticks)
    expected = projection.run(truth.recruitment, {"basic": rule})["basic"]
    found = outcome_of(own.run((0, 1)), years, truth.history.catch_weight[-1], rule, sticks)
    for name, values in expected.by_period.items():
        assert_allclose(found.by_period[name], values, rtol=10 * CLOSE, err_msg=name)
    for name in ("mean_recruits", "p05_biomass_t", "mean_exploitation_rate", "p_above_limit"):
        assert_allclose(found.by_year[name], expected.by_year[name], rtol=CLOSE, err_msg=name)

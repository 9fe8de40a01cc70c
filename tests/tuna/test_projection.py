from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from shigen.core.errors import SettingError
from shigen.core.fleet_model import BARANOV, Fleets
from shigen.core.seasons import SeasonalBiology
from shigen.inputs.tuna.settings import projection_of
from shigen.projection import recruitment
from shigen.projection.fleet_outcomes import FleetProjection
from shigen.projection.fleets import CatchLimit, FleetPolicy
from shigen.projection.rules import ConstantF
from shigen.reference_points.per_recruit import PerRecruit
from shigen.reference_points.periods import seasonal_period
from shigen.settings.tuna import FleetScenario, FleetSimulation
from tests.projection import builders
from tests.tuna.by_hand import LIFE_CYCLES

ROWS, FUTURE = np.array([5, 6, 7]), range(2009, 2015)
SMALL = {"fleets": ["seine", "troll"], "ages": "0-2", "catch_t": 400}
LIMITS = {"small": SMALL, "large": {"fleets": ["troll", "longline"], "ages": "3-5", "catch_t": 250}}


def set_up(model, years=FUTURE, warn=lambda _: None, shared=None, **scenario):
    shared, scenario = FleetSimulation.model_validate(shared or {}), FleetScenario.model_validate(scenario)
    return projection_of(model, ROWS, years, shared, "own", scenario, None, warn)


def years_of(projection, count=3):
    return list(projection.simulate(np.arange(count), np.random.default_rng(1)))


def lived(truth, model, projection, year, simulation, limits):
    """The simulation's year again by hand, from its numbers and each fleet's F."""
    parts, pattern = projection.policy.parts, truth.f[ROWS].mean(axis=0)
    weight = model.catch_weight[0].reshape(len(pattern), -1)
    f = np.tensordot(year.fishing.multiplier[simulation], parts.yield_by_fleet, 1) / weight
    alive, _, spawning, landed = truth.live(year.numbers[simulation].reshape(truth.sexes, -1), f.reshape(pattern.shape))
    under = [landed.ravel()[limit.covers.ravel()].sum() / 1e3 for limit in limits]
    return alive, spawning, landed / 1e3, np.array(under), f.reshape(pattern.shape)


def test_years_follow_by_hand_under_limits(stock):
    truth, model = stock
    projection = set_up(model, limits=LIMITS, recruitment={"sd": 0})
    limits, pattern = projection.policy.limits, truth.f[ROWS].mean(axis=0)
    summary = projection.run(1, 1, [], {})
    survivors, earlier = truth.aged(truth.history[-1][0]), truth.history[-1][2]
    for row, year in enumerate(years_of(projection, 1)):
        alive, spawning, landed, under, f = lived(truth, model, projection, year, 0, limits)
        parents = earlier if truth.recruitment < truth.spawning else spawning
        survivors[:, 0] = truth.recruits(parents) * np.array(truth.shares)
        assert year.numbers[0] == approx(survivors.ravel(), rel=1e-9)
        assert 1e3 * year.spawning_biomass[0] == approx(spawning, rel=1e-9)
        assert summary.mean_catch_by_fleet[row] == approx(landed.sum(axis=(1, 2, 3)), rel=1e-9)
        assert summary.by_limit["highest_catch_t"][row] == approx(under, rel=1e-9)
        assert under[0] == approx(400, rel=1e-5)
        assert f[2, ..., :3] == approx(pattern[2, ..., :3]) and f[0, ..., 3:] == approx(pattern[0, ..., 3:])
        survivors, earlier = truth.aged(alive), spawning


@settings(max_examples=30)
@given(
    name=st.sampled_from(list(LIFE_CYCLES)),
    tonnes=st.lists(st.sampled_from([0, 1e-3, 30, 300, 900, 1e5]), min_size=3, max_size=3),
    held=st.sampled_from([(), ("seine",), ("troll",), ("seine", "troll")]),
    sd=st.floats(0, 1.5),
)
def test_no_limit_is_ever_exceeded_and_none_cuts_without_need(models, name, tonnes, held, sd):
    truth, model = LIFE_CYCLES[name], models[name]
    limits = {"small": SMALL | {"catch_t": tonnes[0], "by_year_t": {2011: tonnes[2]}}}
    limits["large"] = LIMITS["large"] | {"catch_t": tonnes[1]}
    fleets = {fleet: {"f_at_age": 0.1, "hold_catch": True} for fleet in held}
    projection = set_up(model, FUTURE[:4], limits=limits, recruitment={"sd": sd}, fleets=fleets)
    pattern = truth.f[ROWS].mean(axis=0)
    for year in years_of(projection):
        allowed = np.array([tonnes[2] if year.year == 2011 else tonnes[0], tonnes[1]])
        for simulation in range(3):
            *_, under, f = lived(truth, model, projection, year, simulation, projection.policy.limits)
            assert (under <= allowed).all()
            for limit, caught, most in zip(projection.policy.limits, under, allowed, strict=True):
                cut = (f < pattern * (1 - 1e-5)).ravel()[limit.covers.ravel()].any()
                assert held or not cut or caught == approx(most, rel=1e-5)


@pytest.mark.parametrize("limits", [{}, {"seine": {"fleets": ["seine"], "catch_t": 200}, "large": LIMITS["large"]}])
def test_a_moved_fleet_holds_the_catch_it_would_have_taken(stock, limits):
    fixed = {"given": {"by_year": {2009: 1.5}, "unit": "million"}}
    change = {"seine": {"f_at_age": {"by_age": dict(enumerate([0, 0, 1, 1, 2, 2]))}, "hold_catch": True}}
    before, after = (set_up(stock[1], limits=limits, recruitment=fixed, fleets=own) for own in ({}, change))
    outcome = after.run(20, 1, [], {})
    assert outcome.mean_catch_by_fleet[0, 0] == approx(before.run(20, 1, [], {}).mean_catch_by_fleet[0, 0], rel=1e-5)
    assert outcome.by_year["p_held_catch_unmet"][0] == 0
    landed = lived(*stock, after, years_of(after)[0], 0, [])[2]
    assert not landed[0, ..., :2].any() and landed[0, ..., 2:].all()


def test_a_limit_outranks_a_held_catch(models):
    limits = {"large": {"fleets": ["seine"], "ages": "3-5", "catch_t": 1}}
    fleets = {"seine": {"f_at_age": 0.1, "hold_catch": True}}
    outcome = set_up(models["as_bluefin"], limits=limits, fleets=fleets).run(5, 1, [], {})
    assert (outcome.by_limit["highest_catch_t"] <= 1).all()
    assert (outcome.by_year["p_held_catch_unmet"] == 1).all()


def test_a_new_f_is_divided_among_seasons(models):
    fleets = {"seine": {"f_at_age": 0.4, "seasons": [2, 4]}, "troll": {"f_at_age": 0}, "longline": {"f_at_age": 0}}
    f = years_of(set_up(models["as_bluefin"], fleets=fleets))[0].fishing.f[0].reshape(4, -1)
    assert f == approx(np.outer([0, 0.2, 0, 0.2], np.ones(6)))


def test_a_long_run_without_noise_settles_at_the_equilibrium(stock):
    period = seasonal_period(stock[1], ROWS, "")
    # One of these stocks is fished almost to collapse, where it settles slowly.
    projection = set_up(stock[1], range(2009, 3509), recruitment={"sd": 0})
    last, policy = years_of(projection, 1)[-1], projection.policy
    assert last.spawning_biomass[0] == approx(period.at(1.0)["spawning_biomass_t"], rel=1e-6)
    assert policy.catch_by_fleet(last, last.fishing, range(3), policy.parts).sum() == approx(
        period.at(1.0)["yield_t"], rel=1e-6
    )


def test_two_identical_sexes_give_the_one_sex_result(models):
    one = models["as_bluefin"]
    doubled = {
        key: np.repeat(getattr(one, key), 2, axis=-2) for key in ("weight", "natural_mortality", "f", "catch_weight")
    }
    two = replace(
        one,
        cycle=replace(one.cycle, sex_shares=(0.5, 0.5)),
        numbers=np.repeat(one.numbers / 2, 2, axis=1),
        maturity=np.concatenate([one.maturity, 0 * one.maturity], axis=1),
        **doubled,
    )
    # Only females count as spawners, so S is half and recruits per spawner double.
    points = [
        seasonal_period(own, ROWS, "").multipliers(times * np.array([300.0, 500]))
        for own, times in ((one, 1), (two, 2))
    ]
    assert points[1] == approx(points[0] | {"fmsy_female": points[0]["fmsy"]}, rel=1e-6, nan_ok=True)
    first, second = (set_up(own, limits=LIMITS).run(50, 1, [], {}).by_year for own in (one, two))
    for key, values in first.items():
        assert second[key] * (2 if "spawning" in key else 1) == approx(values, rel=1e-9)


@pytest.mark.parametrize("variant", ["plain", "age_0", "age_3", "catch_weight", "late_spawning", "late_spawning_age_0"])
def test_one_season_and_one_fleet_give_the_annual_result(variant):
    dynamics, f, scenario = builders.VARIANTS[variant], 0.5 * builders.SELECTIVITY, builders.noisy()
    annual = builders.project(ConstantF(1.0, f), dynamics, scenario, count=7)
    biology = SeasonalBiology(**vars(dynamics.biology), before_spawning=(dynamics.biology.spawning_time,))
    slack = [CatchLimit(np.ones((1, 5), dtype=bool), 1e9)]
    policy = FleetPolicy(biology, Fleets(f[None], biology.catch_weight[None]), slack)
    projection = FleetProjection(
        builders.start_for(dynamics), dynamics.recruitment_age, policy, scenario, range(2021, 2031)
    )
    for year in years_of(projection, 7):
        own = annual[year.year]
        assert year.numbers == approx(own.numbers, rel=1e-12)
        assert year.spawning_biomass == approx(own.spawning_biomass, rel=1e-12)
        assert policy.catch_by_fleet(year, year.fishing, [0], policy.parts)[:, 0] == approx(own.catch, rel=1e-12)


def test_recruits_are_resampled_or_set(models):
    model = models["as_albacore"]
    own = {"resample_years": "2002-2004", "times_lowest": {2010: 0.5}, "times_highest": {2011: 2}}
    drawn = {year.year: year.numbers[:, ::6].sum(axis=1) for year in years_of(set_up(model, recruitment=own), 60)}
    assert np.unique(drawn[2009].round(3)) == approx(np.sort(model.recruits[1:4]))
    assert drawn[2010] == approx(model.recruits.min() / 2) and drawn[2011] == approx(2 * model.recruits.max())


def test_summaries_are_those_of_the_simulations(models):
    truth, model = LIFE_CYCLES["as_bluefin"], models["as_bluefin"]
    projection = set_up(model, limits=LIMITS)
    [(numbers, random)] = recruitment.chunks(101, 4)
    last = list(projection.simulate(numbers, random))[-1]
    level, spr = float(np.sort(last.spawning_biomass)[30]), PerRecruit(projection.policy.biology, BARANOV).spr
    outcome = projection.run(101, 4, [level], {"spr": spr})
    assert outcome.chance_above_targets[-1, 0] == approx(70 / 101)
    assert outcome.by_year["p05_spawning_biomass_t"][-1] == approx(np.sort(last.spawning_biomass)[5])
    f = lived(truth, model, projection, last, 2, [])[-1]
    assert outcome.paths["spr"][-1, 2] == approx(truth.cohort(f)[0] / truth.unfished)


def test_chunks_of_simulations_add_up(models):
    projection = set_up(models["annual"], FUTURE[:2], limits=LIMITS, recruitment={"sd": 0})
    one, many = (projection.run(count, 1, [1.0], {}) for count in (1, recruitment.CHUNK + 7))
    assert many.by_year["mean_catch_t"] == approx(one.by_year["mean_catch_t"])
    assert many.by_limit["highest_catch_t"] == approx(one.by_limit["highest_catch_t"])
    assert many.chance_above_targets == approx(1)


def test_a_geometric_mean_that_drops_a_fleet_is_noticed(models):
    f, notices = models["annual"].f.copy(), []
    f[6, 1] = 0
    set_up(replace(models["annual"], f=f), warn=notices.extend, shared={"f_mean": "geometric"})
    assert [notice.details for notice in notices] == [{"fleets": "troll"}]


@pytest.mark.parametrize(
    ("scenario", "message"),
    [
        (
            {"limits": {"a": SMALL | {"fleets": ["sein"]}}},
            "own.limits.a.fleets: .* no fleet 'sein'. Did you mean 'seine'",
        ),
        ({"limits": {"a": SMALL, "b": {"fleets": ["troll"], "catch_t": 5}}}, "'a' covers some of these ages of troll"),
        ({"limits": {"a": SMALL | {"ages": "3-9"}}}, "6-9 lies outside the model's ages, 0-5"),
        ({"limits": {"a": SMALL | {"by_year_t": {2008: 1}}}}, "2008 lies outside the projection, 2009-2014"),
        ({"recruitment": {"times_lowest": {2030: 1}}}, "recruitment: 2030 lies outside the projection"),
        ({"recruitment": {"resample_years": "1999-2002"}}, "1999-2000 lies outside the model's years"),
        ({"fleets": {"seine": {"f_at_age": 1, "seasons": 5}}}, "seasons are 1-4"),
    ],
)
def test_settings_that_do_not_suit_the_model(models, scenario, message):
    with pytest.raises(SettingError, match=message):
        set_up(models["as_bluefin"], **scenario)


def test_a_new_f_needs_catch_weights(models):
    model = models["as_bluefin"]
    f, weight = model.f.copy(), model.catch_weight.copy()
    f[:, 0, ..., 4:], weight[:, 0, ..., 4:] = 0, np.nan
    with pytest.raises(SettingError, match="no catch weight for this fleet at age 4"):
        set_up(replace(model, f=f, catch_weight=weight), fleets={"seine": {"f_at_age": 0.1}})

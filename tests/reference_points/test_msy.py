from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq, minimize_scalar

from shigen.core.errors import FitError
from shigen.projection.rules import ConstantF
from shigen.recruitment.curves import Relation
from shigen.reference_points import equilibrium as long_runs
from shigen.reference_points.benchmark import Benchmark
from shigen.reference_points.equilibrium import LongRun
from shigen.reference_points.levels import Definition, estimate_points
from shigen.reference_points.search import peak, root
from tests.projection.builders import (
    BIOLOGY,
    CURVES,
    PLAIN,
    SELECTIVITY,
    VARIANTS,
    cohort,
    equilibrium,
    noisy,
    project,
    start_for,
)

USUAL = {name: Definition("share_of_msy", share) for name, share in (("target", 1), ("limit", 0.6), ("ban", 0.1))}
HISTORY = np.array([900.0, 450.0, 1500.0])


def estimate(relation, dynamics=PLAIN, definitions=USUAL, simulations=2, years=None, selectivity=SELECTIVITY):
    benchmark = Benchmark(dynamics, selectivity, (relation,), (1.0,))
    return estimate_points(benchmark, start_for(dynamics), HISTORY, definitions, simulations, 1, years)


@pytest.mark.parametrize("variant", ["age_0", "pope_early", "no_plus_group", "catch_weight", "late_spawning"])
@pytest.mark.parametrize("curve", CURVES)
def test_without_noise_msy_is_the_closed_form(variant, curve):
    dynamics, relation = VARIANTS[variant], CURVES[curve]
    # The hockey stick's peak must lie short of its collapse, which no finite run can place exactly.
    relation = replace(relation, a=4e4, b=75.0) if curve == "hockey_stick" else relation
    points = estimate(relation, dynamics, {"target": USUAL["target"]}, years=150)

    def settled(multiplier):
        return equilibrium(dynamics, relation, multiplier * SELECTIVITY)

    grid = np.linspace(0, 3, 61)
    near = grid[np.argmax([settled(own)[1] for own in grid])]
    best = minimize_scalar(lambda x: -settled(x)[1], bounds=(near - 0.05, near + 0.05), options={"xatol": 1e-9}).x
    msy = points.curve.msy
    assert (msy.multiplier, msy.spawning_biomass, msy.catch) == pytest.approx((best, *settled(best)), rel=1e-4)
    assert points.curve.unfished.spawning_biomass == pytest.approx(settled(0)[0])
    assert [notice.code for notice in points.notices] == []


@pytest.mark.parametrize("curve", ["beverton_holt", "ricker"])
def test_without_noise_the_limit_and_ban_are_the_closed_form(curve):
    points = estimate(CURVES[curve], years=1500)
    for name in ("limit", "ban"):
        catch = USUAL[name].value * points.curve.msy.catch
        multiplier = brentq(
            lambda x, catch=catch: equilibrium(PLAIN, CURVES[curve], x * SELECTIVITY)[1] - catch,
            points.curve.msy.multiplier,
            9,
        )
        expected = equilibrium(PLAIN, CURVES[curve], multiplier * SELECTIVITY)[0]
        assert points.levels[name].size == pytest.approx(expected, rel=1e-4)


def test_with_noise_no_f_beats_fmsy_and_the_shares_are_met():
    points = estimate(replace(CURVES["hockey_stick"], sd=0.5, rho=0.4), simulations=200)
    curve = points.curve
    assert curve.run.years == round(
        20 * Benchmark(PLAIN, SELECTIVITY, (), ()).per_recruit.generation_time(np.arange(1.0, 6))
    )
    assert max(curve.run.at(own).catch for own in np.linspace(0.01, 2, 60)) <= curve.msy.catch
    for name in ("limit", "ban"):
        point = points.levels[name].equilibrium
        assert point.multiplier > curve.msy.multiplier
        assert point.catch == pytest.approx(USUAL[name].value * curve.msy.catch, rel=1e-4)
    drawn = curve.drawn()
    assert np.abs(np.diff([own.catch for own in drawn])).max() < 0.2 * curve.msy.catch
    assert (np.diff([own.spawning_biomass for own in drawn]) < 0).all()


def test_the_other_definitions():
    relation = CURVES["beverton_holt"]
    definitions = {
        "target": Definition("share_of_unfished", 0.4),
        "spr": Definition("spr", 0.3),
        "lowest": Definition("historical_minimum"),
        "tonnes": Definition("spawning_biomass_t", 1234.0),
        "too_many": Definition("spawning_biomass_t", 1e6),
        "f0.1": Definition("f0.1"),
        "tiny": Definition("share_of_msy", 1e-60),
    }
    levels = estimate(relation, definitions=definitions, years=200).levels
    unfished = cohort(PLAIN, 0 * SELECTIVITY)[0]
    f01 = Benchmark(PLAIN, SELECTIVITY, (), ()).per_recruit.multiplier_for_f01(SELECTIVITY)
    expected = {
        "target": 0.4 * (6000 * unfished - 1) / 2e-3,
        "spr": (0.3 * 6000 * unfished - 1) / 2e-3,
        "lowest": 450,
        "tonnes": 1234,
        "f0.1": equilibrium(PLAIN, relation, f01 * SELECTIVITY)[0],
    }
    for name, tonnes in expected.items():
        assert levels[name].size == pytest.approx(tonnes)
        held = equilibrium(PLAIN, relation, levels[name].equilibrium.multiplier * SELECTIVITY)[0]
        assert held == pytest.approx(tonnes, rel=1e-5)
    assert levels["too_many"].equilibrium is None
    assert 0 < levels["tiny"].size < 1e-50


@pytest.mark.parametrize("form", ["beverton_holt", "ricker"])
def test_recruits_proportional_to_spawners_have_no_msy(form):
    with pytest.raises(FitError, match="unbounded"):
        estimate(Relation(form, 6000, 1e-4 / HISTORY.max()))


def test_a_stock_that_cannot_replace_itself_has_no_msy():
    with pytest.raises(FitError, match="dies out"):
        estimate(Relation("hockey_stick", 6, 500))


def test_doubtful_points_come_with_notices():
    def codes(*args, **kwargs):
        return {notice.code for notice in estimate(*args, **kwargs).notices}

    assert {"unfished_unsettled", "target_unsettled"} <= codes(CURVES["beverton_holt"], years=4)
    assert "unfished_far_beyond_data" in codes(Relation("beverton_holt", 6000, 1e-4))
    uncatchable = replace(PLAIN, biology=replace(BIOLOGY, maturity=np.ones(5)))
    assert "level_undefined" in codes(CURVES["hockey_stick"], uncatchable, selectivity=np.array([0, 0, 0, 0, 1.0]))


def test_the_monte_carlo_error_is_the_scatter_between_seeds():
    runs = [LongRun(PLAIN, start_for(PLAIN), noisy(0.4), SELECTIVITY, 20, 100, seed).at(0.3) for seed in range(200)]
    for name in ("catch", "spawning_biomass"):
        scatter = np.std([getattr(own, name) for own in runs])
        assert np.mean([getattr(own, f"{name}_se") for own in runs]) == pytest.approx(scatter, rel=0.15)


def test_the_long_run_is_the_projection_at_constant_f():
    point = LongRun(PLAIN, start_for(PLAIN), noisy(0.0), SELECTIVITY, 8, 2, 1).at(0.3)
    years = project(ConstantF(0.3, SELECTIVITY), years=8)
    assert point.catch_at_age == pytest.approx(years[2028].catch_at_age[0])
    assert point.drift == pytest.approx(1 - years[2026].spawning_biomass[0] / years[2028].spawning_biomass[0])


def test_draws_that_do_not_fit_in_memory_are_the_same_when_drawn_again(monkeypatch):
    def second_result():
        run = LongRun(PLAIN, start_for(PLAIN), noisy(), SELECTIVITY, 8, 25_000, 1)
        run.at(0.1)
        return run.at(0.3).catch

    all_kept = second_result()
    monkeypatch.setattr(long_runs, "_KEPT_DRAWS", 100_000)
    assert second_result() == all_kept


@given(st.floats(0.05, 0.95), st.floats(0.3, 4), st.floats(0.01, 100))
def test_the_searches_on_smooth_and_cornered_functions(place, power, lopsided):
    def hill(x):
        return -(abs(x - place) ** power) * (lopsided if x > place else 1)

    assert peak(hill, 0, max([0, 0.5, 1], key=hill), 1, 1e-7) == pytest.approx(place, abs=2e-7)
    assert root(lambda x: hill(x) * (1 if x > place else -1), 0, 1, 1e-7) == pytest.approx(place, abs=2e-7)

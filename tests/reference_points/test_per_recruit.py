from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq, minimize_scalar

from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import SettingError
from shigen.core.stock import Biology
from shigen.reference_points.benchmark import Benchmark, current_f, recent_rows
from shigen.reference_points.per_recruit import PerRecruit, reference_multipliers
from tests.projection.builders import BIOLOGY, CURVES, PLAIN, SELECTIVITY, VARIANTS, WEIGHT, cohort
from tests.projection.test_forward import population_with

F_AT_AGE = st.lists(st.floats(0.01, 2), min_size=5, max_size=5).map(np.array)
DYNAMICS = st.sampled_from(list(VARIANTS.values()))
FLAT = PerRecruit(Biology(np.ones(3), np.ones(3), np.ones(3), np.full(3, 0.3)), CatchEquation("baranov"))


def per_recruit_of(dynamics):
    return PerRecruit(dynamics.biology, dynamics.equation)


@given(DYNAMICS, F_AT_AGE)
def test_values_are_those_of_a_long_cohort(dynamics, f):
    own, (spawning, caught, biomass) = per_recruit_of(dynamics), cohort(dynamics, f)
    assert (own.spawning_biomass(f), own.yield_(f)) == pytest.approx((spawning, caught), rel=1e-10, abs=0)
    assert own.exploitation_rate(f) == pytest.approx(caught / biomass)
    assert own.spr(f) == pytest.approx(spawning / cohort(dynamics, 0 * f)[0])


def test_closed_forms_when_age_makes_no_difference():
    f = np.full(3, 0.2)
    assert FLAT.yield_(f) == pytest.approx(0.2 / 0.5)
    assert FLAT.spr(f) == pytest.approx(np.expm1(-0.3) / np.expm1(-0.5))
    assert 0.2 * FLAT.multiplier_for_f01(f) == pytest.approx(0.3 * (10**0.5 - 1))
    assert np.isnan(FLAT.multiplier_for_max_yield(f))
    assert FLAT.generation_time(np.array([2.0, 3, 4])) == pytest.approx(2 + 1 / np.expm1(0.3))


@given(DYNAMICS, F_AT_AGE, st.floats(0.05, 3))
def test_fmsy_itself_gives_a_ratio_of_one(dynamics, fmsy, times):
    own = per_recruit_of(dynamics)
    ratios = own.f_ratio(np.array([fmsy, times * fmsy, 0 * fmsy]), float(own.spr(fmsy)))
    assert ratios == pytest.approx([1, times, 0])


@pytest.mark.parametrize("variant", ["plain", "pope_early", "no_plus_group", "late_spawning"])
def test_reference_fs_against_scipy(variant):
    dynamics, per_tonne = VARIANTS[variant], np.linspace(1000, 6000, 11)
    found = reference_multipliers(per_recruit_of(dynamics), SELECTIVITY, (30,), per_tonne)

    def life(multiplier):
        return cohort(dynamics, multiplier * SELECTIVITY)

    def slope(multiplier):
        return life(multiplier + 1e-5)[1] - life(multiplier - 1e-5)[1]

    spawning = {"f30spr": 0.3 * life(0)[0], "flow": 1 / 1500, "fmed": 1 / 3500, "fhigh": 1 / 5500}
    expected = {name: brentq(lambda x, own=own: life(x)[0] - own, 0, 9) for name, own in spawning.items()}
    expected["f0.1"] = brentq(lambda x: slope(x) - 0.1 * slope(0), 0, 2)
    expected["fmax"] = minimize_scalar(lambda x: -life(x)[1], bounds=(0, 4), options={"xatol": 1e-9}).x
    assert found == pytest.approx(expected, rel=1e-6)


def test_a_level_that_no_f_reaches_has_no_multiplier():
    only_the_old = np.array([0, 0, 0, 0, 1.0])
    assert np.isnan(per_recruit_of(PLAIN).multiplier_for_spr(only_the_old, np.array([0.1, 1.2]))).all()


def test_years_with_a_younger_plus_group_keep_their_own_spr():
    population = population_with(last_age_from=3)
    by_year = PerRecruit(population.stock.biology, PLAIN.equation).spr(population.f)
    for row, ages in ((0, 4), (11, 5)):
        dynamics = replace(PLAIN, biology=BIOLOGY.select(slice(ages)))
        assert by_year[row] == pytest.approx(cohort(dynamics, np.full(ages, 0.2))[0] / cohort(dynamics, [0] * ages)[0])


def test_recent_years_share_the_last_plus_group():
    stock = population_with(last_age_until=10).stock
    assert recent_rows(stock, None, "key").tolist() == [10, 11]
    with pytest.raises(SettingError, match="plus group in 2018"):
        recent_rows(stock, (2018, 2019), "key")


def test_current_f_has_the_benchmark_selectivity_and_the_recent_spr():
    recent, recent_f = replace(PLAIN, biology=replace(BIOLOGY, weight=WEIGHT**0.8)), 0.5 * SELECTIVITY[::-1]
    f = current_f(Benchmark(PLAIN, SELECTIVITY, (CURVES["ricker"],), (1.0,)), recent_f, recent.biology)
    assert f / f.max() == pytest.approx(SELECTIVITY)
    assert cohort(PLAIN, f)[0] / cohort(PLAIN, 0 * f)[0] == pytest.approx(
        cohort(recent, recent_f)[0] / cohort(recent, 0 * f)[0]
    )

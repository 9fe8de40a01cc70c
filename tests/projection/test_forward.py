from dataclasses import replace

import numpy as np
import pytest

from shigen.core.errors import InputError, SettingError
from shigen.core.population import Population
from shigen.core.stock import SCHEDULES, build_stock
from shigen.projection.forward import Start
from shigen.projection.recruitment import RecruitmentScenario
from shigen.projection.rules import ConstantF
from shigen.projection.weights import fit_weight_response
from shigen.recruitment.hatchery import split_recruits
from tests.projection.builders import (
    BIOLOGY,
    CURVES,
    PLAIN,
    SELECTIVITY,
    VARIANTS,
    WEIGHT,
    cohort,
    equilibrium,
    noisy,
    project,
    rule_with,
    start_for,
)


def population_with(first_age=1, crowding=0.0, last_age_from=0, last_age_until=12):
    numbers = 1e6 * np.exp(np.random.default_rng(0).normal(0, 0.5, (12, 5)) - 0.5 * np.arange(5))
    schedules = {name: np.tile(getattr(BIOLOGY, name), (12, 1)) for name in SCHEDULES}
    schedules["weight"] = WEIGHT * (numbers / 1e6) ** crowding
    catch = 0.1 * numbers
    catch[:last_age_from, -1] = catch[last_age_until:, -1] = np.nan
    stock = build_stock(2009 + np.arange(12), first_age + np.arange(5), True, catch, schedules)
    return Population(stock, numbers * stock.present, np.full((12, 5), 0.2))


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("curve", CURVES)
def test_without_noise_the_rule_reaches_the_closed_form_equilibrium(variant, curve):
    dynamics, rule = VARIANTS[variant], rule_with(limit=200.0)
    last = project(rule, dynamics, RecruitmentScenario((CURVES[curve],)), years=250)[2270]
    expected = equilibrium(dynamics, CURVES[curve], 0.8 * rule.fmsy)
    assert (last.spawning_biomass[0], last.catch[0]) == pytest.approx(expected, rel=1e-9)


def test_hatchery_fish_add_to_the_plateau():
    scenario = RecruitmentScenario((CURVES["hockey_stick"],), hatchery=1e6)
    last = project(ConstantF(0.3, SELECTIVITY), scenario=scenario, years=100)[2120]
    assert last.spawning_biomass[0] == pytest.approx(4e6 * cohort(PLAIN, 0.3 * SELECTIVITY)[0])


@pytest.mark.parametrize("age", [0, 1, 3])
def test_recruits_come_from_the_spawners_of_their_birth_year(age):
    population, relation = population_with(age), CURVES["beverton_holt"]
    dynamics, start = replace(PLAIN, recruitment_age=age), Start.of(population, 1.0)
    years = project(ConstantF(0.3, SELECTIVITY), dynamics, RecruitmentScenario((relation,)), start)
    spawning = dict(zip(population.stock.years, population.spawning_biomass, strict=True))
    spawning |= {year: own.spawning_biomass[0] for year, own in years.items()}
    for year, own in years.items():
        assert own.numbers[0, 0] == pytest.approx(relation.recruits(spawning[year - age]))
    paired = split_recruits(population, np.full(12, 0.25), np.full(12, 1e7))
    assert paired.parent_biomass[-1] == start.last_pair[0][0] == spawning[2020 - age]
    assert np.isnan(paired.parent_biomass).sum() == age
    assert paired.wild == pytest.approx(0.75 * population.recruits)
    assert paired.survival == pytest.approx(0.25 * population.recruits / 1e7)


def test_hatchery_fish_are_not_counted_as_wild_in_the_first_residual():
    population, relation = population_with(), replace(CURVES["hockey_stick"], rho=0.5)
    years = project(rule_with(), scenario=RecruitmentScenario((relation,)), start=Start.of(population, 0.6))
    wild_over_curve = 0.6 * population.recruits[-1] / relation.recruits(population.spawning_biomass[-2])
    assert years[2021].numbers[0, 0] == pytest.approx(
        relation.recruits(population.spawning_biomass[-1]) * wild_over_curve**0.5
    )


def test_a_last_year_without_wild_fish_cannot_start_the_autocorrelation():
    with pytest.raises(InputError, match="no wild recruits"):
        project(rule_with(), scenario=noisy(rho=0.5), start=Start.of(population_with(), 0.0))


def test_the_future_has_the_plus_group_of_the_last_year():
    population = population_with(last_age_until=8)
    alive = population.numbers[-1, :4] * np.exp(-0.2 - BIOLOGY.natural_mortality[:4])
    assert Start.of(population, 1.0).survivors[0] == pytest.approx([0, alive[0], alive[1], alive[2] + alive[3]])


def test_simulations_take_the_bootstrap_draws_in_turn():
    one = population_with()
    scales = np.array([1.0, 0.1, 2.0])
    drawn = Population(one.stock, scales[:, None, None] * one.numbers, np.stack([one.f] * 3))
    together = project(rule_with(), scenario=noisy(0.0, rho=0.5), start=Start.of(drawn, 0.9), count=7)[2025]
    for number in range(7):
        start = Start.of(replace(one, numbers=scales[number % 3] * one.numbers), 0.9)
        alone = project(rule_with(), scenario=noisy(0.0, rho=0.5), start=start)[2025]
        assert together.catch[number] == pytest.approx(alone.catch[0])


@pytest.mark.parametrize("limit", [700.0, 1200.0, 5000.0])
def test_each_simulation_dies_and_is_caught_by_its_own_f(limit):
    years = project(rule_with(limit=limit, beta=1.5), scenario=noisy(), count=400)
    now, m = years[2028], BIOLOGY.natural_mortality
    f = 1.5 * np.clip((now.spawning_biomass[:, None] - 100) / (limit - 100), 0, 1) * 0.4 * SELECTIVITY
    assert np.ptp(f[:, 0]) > 0
    assert now.catch == pytest.approx((now.numbers * f / (f + m) * (1 - np.exp(-f - m))) @ WEIGHT)
    assert years[2029].numbers[:, 1:4] == pytest.approx((now.numbers * np.exp(-f - m))[:, :3])


@pytest.mark.parametrize("variant", ["late_spawning", "late_spawning_age_0"])
@pytest.mark.parametrize("ban", [100.0, 980.0])
def test_with_late_spawning_f_is_the_rule_at_the_spawning_biomass_it_leaves(variant, ban):
    rule = rule_with(limit=1000.0, ban=ban, beta=2.0)
    years = project(rule, VARIANTS[variant], noisy(), count=200)
    for year in range(2022, 2031):
        assert years[year].fishing.multiplier == pytest.approx(2 * rule.ramp(years[year].spawning_biomass), abs=1e-7)


def test_weight_follows_abundance_within_the_numbers_seen():
    population = population_with(crowding=-0.2, last_age_from=3)
    response = fit_weight_response(population, (1, 2, 3), "key")
    dynamics = replace(VARIANTS["catch_weight"], weight_response=response)
    now = project(ConstantF(0.3, SELECTIVITY), dynamics, noisy(1.2), start_for(dynamics), count=50)[2026]
    seen = population.numbers[3:, :3]
    weight = np.tile(WEIGHT, (50, 1))
    weight[:, :3] *= (np.clip(now.numbers[:, :3], seen.min(axis=0), seen.max(axis=0)) / 1e6) ** -0.2
    assert now.spawning_biomass == pytest.approx((now.numbers * weight) @ BIOLOGY.maturity)
    caught = PLAIN.equation.caught_share(0.3 * SELECTIVITY, BIOLOGY.natural_mortality)
    assert now.catch == pytest.approx((now.numbers * weight * [2, 1.5, 1.2, 1.1, 1]) @ caught)


def test_what_cannot_be_projected_is_refused():
    with pytest.raises(SettingError, match="must vary by year"):
        fit_weight_response(population_with(), (2,), "key")
    with pytest.raises(InputError, match="own parents"):
        replace(PLAIN, recruitment_age=0, biology=replace(BIOLOGY, maturity=np.ones(5)))

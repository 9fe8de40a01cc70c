import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shigen.projection.rules import HIGHEST_F, CatchChange
from tests.projection.builders import PLAIN, VARIANTS, noisy, project, rule_with, start_for


def test_current_f_holds_until_the_first_managed_year():
    rule = rule_with(beta_by_year={2023: 0.3, 2024: 0.0}, limit=200.0)
    years = project(rule)
    assert years[2021].fishing.f == pytest.approx(rule.current_f)
    for year, beta in {2022: 0.8, 2023: 0.3, 2024: 0.0, 2025: 0.8}.items():
        assert years[year].fishing.f == pytest.approx(beta * rule.fmsy)
    assert project(rule_with(beta=None, limit=1e9, ban=1e8))[2030].fishing.f == pytest.approx(rule.current_f)


def test_the_ramp():
    assert rule_with().ramp(np.array([0, 100, 275, 800, 9000.0])).tolist() == [0, 0, 0.25, 1, 1]


@given(st.sampled_from(list(VARIANTS)), st.sampled_from([2021, 2023]), st.floats(1e-3, 700))
def test_a_given_catch_is_taken(variant, year, catch):
    now = project(rule_with(catches={year: catch}, beta=0.3), VARIANTS[variant], noisy(0.3), years=3, count=5)[year]
    assert now.catch == pytest.approx(catch, rel=1e-8)
    assert not np.any(now.fishing.unmet)


@pytest.mark.parametrize("changes", [{"beta": 0.0}, {"beta_by_year": {2023: 0.0}}])
def test_a_given_catch_in_a_year_with_beta_zero(changes):
    assert project(rule_with(catches={2023: 250.0}, **changes))[2023].catch == pytest.approx(250)


@pytest.mark.parametrize("variant", ["plain", "pope_early", "late_spawning"])
def test_a_given_catch_of_zero(variant):
    now = project(rule_with(catches={2023: 0.0}), VARIANTS[variant], noisy(), count=5)[2023]
    assert not now.catch.any()
    assert not now.fishing.f.any()


@pytest.mark.parametrize("variant", ["plain", "pope_early", "late_spawning_age_0"])
def test_a_catch_larger_than_the_stock_can_give(variant):
    years = project(rule_with(catches={2022: 1e6}), VARIANTS[variant], noisy(), count=5)
    assert years[2022].fishing.unmet.all()
    assert years[2022].fishing.f.max(axis=1) == pytest.approx(HIGHEST_F)
    assert (years[2022].catch < years[2022].biomass).all()
    assert (years[2030].numbers > 0).all()


@pytest.mark.parametrize("variant", ["plain", "late_spawning"])
def test_the_ban_outranks_a_floor_on_catch(variant):
    rule = rule_with(catch_change=CatchChange(0.95, 1.1), limit=1200.0, ban=900.0, first_managed_year=2021)
    years = project(rule, VARIANTS[variant], noisy(), count=300, years=15).values()
    spawning, catch = (np.array([getattr(own, name) for own in years]) for name in ("spawning_biomass", "catch"))
    banned = spawning < 900 - 1e-6
    assert banned.any()
    assert not catch[banned].any()
    assert (catch[1:] >= 0.95 * catch[:-1] - 1e-6)[spawning[1:] > 900 + 1e-6].all()


def test_fishing_reopens_after_a_ban_despite_a_ceiling():
    rule = rule_with(catch_change=CatchChange(0.9, 1.1), ban=400.0)
    years = project(rule, start=start_for(PLAIN, 0.1), years=12)
    assert years[2022].catch[0] == 0 < years[2032].catch[0]


@pytest.mark.parametrize(("beta", "factor"), [(0.01, 0.9), (4.0, 1.05)])
def test_caps_bind_from_the_last_observed_catch_and_only_in_their_years(beta, factor):
    rule = rule_with(beta=beta, first_managed_year=2021, catch_change=CatchChange(0.9, 1.05, (2021, 2022)))
    years = project(rule)
    assert [years[2021].catch[0], years[2022].catch[0]] == pytest.approx([600 * factor, 600 * factor**2])
    assert years[2023].fishing.multiplier == pytest.approx(beta)


def test_a_cap_that_never_binds_is_the_basic_rule():
    capped, basic = (project(rule_with(catch_change=own), scenario=noisy(), count=20) for own in (CatchChange(), None))
    assert capped[2030].catch == pytest.approx(basic[2030].catch, rel=1e-9)


def test_carry_over_moves_a_share_of_each_abc_to_the_next_year():
    rule = rule_with(carry_over=0.2, limit=200.0)
    years, carried = project(rule, scenario=noisy(0.3), count=10), 0.0
    caught = PLAIN.equation.caught_share(0.8 * rule.fmsy, PLAIN.biology.natural_mortality)
    for year in range(2022, 2031):
        abc = years[year].numbers @ (caught * PLAIN.biology.catch_weight)
        assert years[year].catch == pytest.approx(0.8 * abc + carried)
        carried = 0.2 * abc

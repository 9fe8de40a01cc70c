from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, minimize_scalar

from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import SettingError
from shigen.core.fleet_model import BARANOV
from shigen.core.seasons import SeasonalBiology
from shigen.recruitment.curves import from_steepness
from shigen.reference_points.annual_form import annual_form
from shigen.reference_points.per_recruit import PerRecruit, reference_multipliers
from shigen.reference_points.periods import annual_period, parents_and_recruits, seasonal_period
from tests.projection.builders import BIOLOGY, SELECTIVITY
from tests.tuna.by_hand import AGES, LIFE_CYCLES, R0

ROWS = np.array([3, 4, 5])


def test_per_recruit_is_the_life_of_one_cohort(stock):
    truth, model = stock
    spawning, landed = truth.cohort(1.7 * truth.f[ROWS].mean(axis=0))
    found = seasonal_period(model, ROWS, "").at(1.7)
    assert 1e3 * found["spawning_biomass_per_recruit_t"] == approx(spawning, rel=1e-9)
    assert 1e3 * found["yield_per_recruit_t"] == approx(landed.sum(), rel=1e-9)
    assert 1e3 * found["female_yield_per_recruit_t"] == approx(landed[0], rel=1e-9)
    assert found["spr"] == approx(spawning / truth.unfished, rel=1e-9)


@pytest.mark.parametrize(("point", "sexes"), [("fmsy", slice(2)), ("fmsy_female", slice(1))])
def test_fmsy_by_both_definitions(models, point, sexes):
    truth = LIFE_CYCLES["as_albacore"]

    def loss(multiplier):
        spawning, landed = truth.cohort(multiplier * truth.f[ROWS].mean(axis=0))
        return -landed[sexes].sum() * brentq(lambda r: truth.recruits(r * spawning) - r, 1, 2 * R0)

    found = seasonal_period(models["as_albacore"], ROWS, "").multipliers(np.array([500.0, 900]))
    assert found[point] == approx(minimize_scalar(loss, bounds=(0.1, 1.3), options={"xatol": 1e-6}).x, rel=1e-5)
    assert abs(found["fmsy"] / found["fmsy_female"] - 1) > 1e-3


def test_spr_levels_and_replacement_lines(stock):
    truth, model = stock
    lag = int(truth.recruitment < truth.spawning)
    recruits, spawning = np.array([(own[0][0, :, 0].sum(), own[2]) for own in truth.history]).T
    per_kg = recruits[lag:] / spawning[: len(spawning) - lag]
    _, parents, young = parents_and_recruits(model)
    found, f = seasonal_period(model, ROWS, "").multipliers(young / parents), truth.f[ROWS].mean(axis=0)
    assert truth.cohort(found["f10spr"] * f)[0] == approx(0.1 * truth.unfished)
    assert truth.cohort(found["fmed"] * f)[0] == approx(1 / np.median(per_kg))
    assert found["flow"] < found["fmed"] < found["fhigh"]


def test_spr_that_holds_a_level_settles_there(stock):
    period = seasonal_period(stock[1], ROWS, "")
    level = 0.2 * period.unfished_biomass
    multiplier = period.per_recruit.multiplier_for_spr(period.f, period.spr_that_holds(level))
    assert period.at(multiplier)["spawning_biomass_t"] == approx(level)


@pytest.mark.parametrize("equation", [BARANOV, CatchEquation("pope", 0.3)])
@pytest.mark.parametrize("time", [0.0, 0.6])
def test_one_season_gives_the_annual_result(equation, time):
    annual = replace(BIOLOGY, spawning_time=time)
    seasonal = SeasonalBiology(**vars(annual), before_spawning=(time,))
    one, other = (
        reference_multipliers(PerRecruit(own, equation), SELECTIVITY, (30,), np.array([2000.0, 3000]))
        for own in (annual, seasonal)
    )
    assert one == approx(other, rel=1e-6, nan_ok=True)
    assert PerRecruit(seasonal, equation).yield_(SELECTIVITY) == approx(
        PerRecruit(annual, equation).yield_(SELECTIVITY)
    )


def test_annual_form_follows_a_cohort_from_the_spawning_season(models):
    truth, row, sex, age = LIFE_CYCLES["as_albacore"], 2, 1, 2
    now, then = truth.history[row], truth.history[row + 1]
    catch = now[1][:, 1:, sex, age].sum() + then[1][:, 0, sex, age + 1].sum()
    m = 0.75 * truth.yearly_m(sex, age) + 0.25 * truth.yearly_m(sex, age + 1)
    expected = brentq(lambda f: now[0][1, sex, age] * f / (f + m) * (1 - np.exp(-f - m)) - catch, 0, 5, xtol=1e-14)
    f = annual_form(models["as_albacore"], np.array([row]))[1].reshape(2, AGES + 1)
    assert f[sex, 1 + age] == approx(expected, rel=1e-9)
    assert not f[:, 0].any()


def test_annual_form_is_exact_where_f_keeps_in_step_with_m(stock):
    """One Baranov equation for twelve months is an approximation only as far as F/M varies within them."""
    in_step = replace(stock[1], f=0.2 * stock[1].natural_mortality[:, None] * np.ones_like(stock[1].f))
    exact, annual = seasonal_period(in_step, ROWS, ""), annual_period(in_step, ROWS)
    assert annual.unfished_biomass == approx(exact.unfished_biomass, rel=1e-12)
    assert annual.at(1.0)["spr"] == approx(exact.at(1.0)["spr"], rel=1e-12)


def test_last_year_has_no_annual_form_unless_it_begins_with_spawning(stock):
    truth, model = stock
    assert (annual_period(model, np.array([7])) is None) == (truth.spawning > 0)


def test_geometric_mean_of_f(models):
    model = models["annual"]
    f = model.f.copy()
    f[3, 1] = 0
    mean = replace(model, f=f).mean_fishing(ROWS, "geometric", "")
    assert mean.f == approx(np.cbrt(f[3] * f[4] * f[5]).reshape(3, -1))
    with pytest.raises(SettingError, match="mean F of 2004-2006 is zero"):
        replace(model, f=0 * f).mean_fishing(ROWS, "arithmetic", "")


@pytest.mark.parametrize("steepness", [0.3, 0.9, 1.0])
def test_curve_from_steepness(steepness):
    curve = from_steepness(steepness, 5e6, 0.02)
    assert curve.recruits(np.array([2e4, 1e5])) == approx([steepness * 5e6, 5e6])

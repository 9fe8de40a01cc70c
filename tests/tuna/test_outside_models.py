"""Real models, against their own numbers."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from shigen.core.fleet_model import BARANOV, Fleets, LifeCycle
from shigen.core.seasons import SeasonalBiology
from shigen.inputs.tuna.report_sso import ReportFile
from shigen.inputs.tuna.stock_synthesis import read_stock_synthesis
from shigen.projection.fleet_outcomes import FleetProjection
from shigen.projection.fleets import FleetPolicy
from shigen.projection.forward import Start
from shigen.projection.recruitment import RecruitmentScenario
from shigen.reference_points.per_recruit import PerRecruit
from shigen.reference_points.periods import Period, annual_period, seasonal_period


@pytest.mark.parametrize(
    ("name", "year", "expected"),
    [
        ("simple_3.30", 2022, (54773.8, 4962.01, 13787.7, 0.298488)),
        ("simple_3.24", 2001, (49926.1, 3255.51, 15594.5, 0.420556)),
        ("albacore_3.30", 2017, (118578, 37976.8, 24380.1, 0.255254)),
    ],
)
def test_stock_synthesis_reference_points(outside_data, name, year, expected):
    model, own = read_stock_synthesis(outside_data / f"stock_synthesis/{name}.Report.sso.gz")
    assert own["years"] == [year]
    assert tuple(own["points"].values()) == expected
    period = seasonal_period(model, model.rows([year], ""), "")
    msy = period.at(period.fmsy)
    assert (period.unfished_biomass, msy["yield_t"], msy["spawning_biomass_t"], msy["spr"]) == approx(
        expected, rel=1e-4
    )


@pytest.mark.parametrize("name", ["simple_3.30", "albacore_3.30"])
def test_every_years_spr_and_f_are_stock_synthesis_own(outside_data, name):
    path = outside_data / f"stock_synthesis/{name}.Report.sso.gz"
    model, report = read_stock_synthesis(path)[0], ReportFile(path)
    spr = [words for _, words in report.section("SPR_SERIES") if "SPR" in words or "TIME" in words]
    column = spr[0].index("SPR")
    assert PerRecruit(model.biology, BARANOV).spr(model.fishing.total_f) == approx(
        [float(words[column]) for words in spr[1:]], rel=1e-4
    )
    table = report.table("F_AT_AGE", "yr", "era").where("era", ["TIME"])
    cells = (table.wholes("yr") - model.years[0], *(table.wholes(key) - 1 for key in ("fleet", "seas", "sex")))
    np.testing.assert_allclose(model.f[cells] * model.f.shape[2], table.by_age(), rtol=1e-4, atol=1e-12)


def test_weight_at_spawning_gives_a_yield_13_percent_lower(outside_data):
    model = read_stock_synthesis(outside_data / "stock_synthesis/simple_3.30.Report.sso.gz")[0]
    annual = annual_period(model, model.rows([2022], ""))
    assert round(100 * (1 - float(annual.at(annual.fmsy)["yield_t"]) / 4962.01)) == 13


@pytest.fixture(scope="module")
def bluefin(outside_data):
    life, rows = (pd.read_csv(outside_data / f"bluefin_2025/{name}.csv") for name in ("biology", "f_at_spr30"))
    f, weight = np.zeros((2, 26, 4, 21))
    cells = rows.fleet - 1, rows.quarter - 1, rows.age
    f[cells], weight[cells] = rows.f, rows.catch_weight_kg / 1e3
    fleets = Fleets(f.reshape(26, -1), weight.reshape(26, -1))
    cycle = LifeCycle((0.25,) * 4, 0.75, 0, (1.0,), 0.999, 14_205_900)
    mature, m = life.spawning_weight_times_maturity_kg.to_numpy() / 1e3, np.tile(life.natural_mortality / 4, 4)
    biology = SeasonalBiology(
        mature, fleets.mean_weight, 1.0 * (mature > 0), m, True, 0.75, (1.0,), cycle.before_spawning
    )
    return fleets, Period(biology, fleets.total_f, cycle)


def test_bluefin_per_recruit(bluefin):
    period = bluefin[1]
    own, f = period.per_recruit, period.f
    assert 1e3 * np.array([own.unfished, own.spawning_biomass(f), own.yield_(f)]) == approx(
        [46.9221, 14.0766, 2.50658], rel=1e-4
    )
    assert round(float(own.spr(f)), 4) == 0.3
    assert round(float(PerRecruit(period.biology.with_even_mortality(), BARANOV).spr(f)), 4) == 0.2885


def test_bluefin_settles_without_noise(bluefin):
    fleets, period = bluefin
    start = Start(2023, np.full((1, 21), 5e3), np.full((1, 2), 2e4), np.ones(1), np.ones(1))
    policy, recruitment = FleetPolicy(period.biology, fleets), RecruitmentScenario((period.relation,))
    by_year = FleetProjection(start, 1, policy, recruitment, range(2024, 2174)).run(1, 1, [], {}).by_year
    assert (by_year["mean_spawning_biomass_t"][-1], by_year["mean_catch_t"][-1]) == approx(
        (199_854, 35_587.4), rel=1e-4
    )

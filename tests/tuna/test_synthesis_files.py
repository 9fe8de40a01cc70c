"""Real Report.sso files, and r4ss's examples with one feature edited in, against their own numbers."""

import gzip
import re
from functools import cache

import numpy as np
import pytest
from pytest import approx

from shigen.core.errors import InputError
from shigen.inputs.tuna.report_sso import ReportFile
from shigen.inputs.tuna.settings import projection_of
from shigen.inputs.tuna.stock_synthesis import read_stock_synthesis
from shigen.reference_points.periods import parents_and_recruits, seasonal_period
from shigen.reference_points.synthesis_check import check_points, headline
from shigen.settings.tuna import FleetScenario, FleetSimulation

SIMPLE = {"unfished_t": 54773.8, "msy_t": 4962.01, "smsy_t": 13787.7, "spr_at_msy": 0.298488}


@pytest.fixture(scope="module")
def path_of(outside_data):
    return lambda name: outside_data / f"stock_synthesis/{name}.Report.sso.gz"


@pytest.fixture(scope="module")
def read(path_of):
    return cache(lambda name: read_stock_synthesis(path_of(name)))


@pytest.fixture
def edited(path_of, tmp_path):
    def read_edited(name, edit):
        (tmp_path / "Report.sso").write_text(edit(gzip.decompress(path_of(name).read_bytes()).decode()))
        return read_stock_synthesis(tmp_path / "Report.sso")[0]

    return read_edited


def last_period(model):
    return seasonal_period(model, np.array([-1]), "")


def projection(model, warn=lambda _: None, **recruitment):
    years, scenario = range(model.years[-1] + 1, model.years[-1] + 4), FleetScenario(recruitment=recruitment)
    return projection_of(model, np.array([-1]), years, FleetSimulation(), "own", scenario, None, warn)


def first_year(model, **recruitment):
    by_year = projection(model, sd=0, **recruitment).run(1, 1, [], {}).by_year
    return by_year["mean_spawning_biomass_t"][0], by_year["mean_recruits"][0]


@pytest.mark.parametrize(
    ("name", "curve", "in_tonnes", "basis"),
    [
        ("adriatic_hake", "beverton_holt", True, "found"),
        ("chilean_hake", "ricker_power", False, "found"),
        ("herring", "beverton_holt", True, "printed"),
        ("sardine", "beverton_holt", True, "found"),
        ("skipjack", "flat_topped", True, "printed"),
        ("vermilion_snapper", "beverton_holt", False, "found"),
    ],
)
def test_real_reference_points(read, name, curve, in_tonnes, basis):
    model, stated = read(f"real/{name}")
    check = check_points(model, stated)
    assert check["here"] == approx(stated["points"], rel=1e-3)
    assert (model.cycle.curve, model.cycle.in_tonnes, check["basis"], check["reason"]) == (
        curve,
        in_tonnes,
        basis,
        None,
    )


def test_benchmark_years_are_found_or_set(read):
    model, stated = read("real/adriatic_hake")
    assert check_points(model, stated)["years"] == [2017, 2018, 2019]
    wrong = check_points(model, stated, model.rows([2019], ""))
    assert (wrong["basis"], wrong["reason"], round(100 * max(map(abs, wrong["gaps"].values())))) == (
        "set",
        "fishing",
        13,
    )


def test_vendace_is_matched_at_its_own_spr(read):
    check = check_points(*read("real/vendace"))
    assert check["reason"] == "not_the_peak"
    assert abs(check["gaps"]["unfished_t"]) < 1e-4 and 0 < check["gaps"]["msy_t"] < 1e-3


def test_makos_own_sbmsy_is_off_its_curve(read):
    model, stated = read("real/mako")
    check, points, cycle = check_points(model, stated), stated["points"], model.cycle
    assert (check["reason"], cycle.in_tonnes, abs(check["gaps"]["unfished_t"]) < 1e-4) == ("off_curve", False, True)
    # The file's value is what comes of taking the root of the denominator alone.
    (share, beta), young = cycle.curve_parameters, 1e3 * cycle.fitted_unfished / cycle.unfished_recruits
    mistaken = 1 + np.log(points["spr_at_msy"]) / (share * np.log(young)) ** (1 / beta)
    assert mistaken * points["unfished_t"] == approx(points["smsy_t"], rel=1e-5)


@pytest.mark.parametrize("name", ["adriatic_hake", "chilean_hake", "mako", "sardine", "skipjack", "vendace"])
def test_recruits_and_the_curve_ahead_are_the_files_own(read, path_of, name):
    model = read(f"real/{name}")[0]
    rows = {words[0]: words for _, words in ReportFile(path_of(f"real/{name}")).section("SPAWN_RECRUIT")}
    years, _, recruits = parents_and_recruits(model)
    assert recruits / 1e3 == approx([float(rows[str(year - model.recruitment_lag)][5]) for year in years], rel=1e-4)
    spawners, expected = map(float, rows[str(model.years[-1] + 1)][1:3])
    [relation] = projection(model).recruitment.relations
    assert relation.recruits(np.array(spawners)) / 1e3 == approx(expected, rel=1e-3)


def test_four_settlements_project_as_the_files_forecast(read, path_of):
    table, four = ReportFile(path_of("real/skipjack")).table("NUMBERS_AT_AGE", "yr", "era"), np.arange(4)
    stated = 1e3 * table.where("beg/mid", ["B"]).spread(np.array([2020]), {"seas": four + 1, "morph": four + 1})[0]
    year = next(projection(read("real/skipjack")[0], sd=0).simulate(np.arange(1), np.random.default_rng(1)))
    own, settled = year.numbers.reshape(4, -1), stated[four, four, 0]
    assert own[:, 1:] == approx(stated[0, :, 1:], rel=1e-4)
    assert own[:, 0] / own[:, 0].sum() == approx(settled / settled.sum(), rel=2e-3)


@pytest.mark.parametrize(
    "name", ["flat-top-bluefin", "alpha-beta-curve", "late-settlement", "age0-mature", "last-year-fecund"]
)
def test_edits_that_leave_the_equilibria(read, name):
    model = read(f"edited/{name}")[0]
    assert headline(last_period(model)) == approx(SIMPLE, rel=1e-4)
    assert model.spawning_biomass == approx(read("simple_3.30")[0].spawning_biomass, rel=1e-5)
    assert first_year(model)[0] == approx(9827.27, rel=1e-4)


def test_flat_top_levels_off(read):
    [relation] = projection(read("edited/flat-top-bluefin")[0]).recruitment.relations
    assert relation.recruits(np.array([1.0, 2, 5]) * 54773.8) == approx(7535.61e3, rel=1e-5)


def test_late_settlers_are_counted_when_they_settle(read):
    model, share = read("edited/late-settlement")[0], np.exp(-0.05)
    assert (model.cycle.unfished_recruits, model.recruits[-1]) == approx((7168.09e3, 7231.78e3 * share), rel=1e-5)
    assert first_year(model)[1] == approx(5860.41e3 * share, rel=1e-4)


def test_eggs_are_not_tonnes(read, path_of):
    model = read("edited/eggs-as-tonnes")[0]
    assert (model.cycle.in_tonnes, round(last_period(model).unfished_biomass)) == (False, 32864)
    assert read_stock_synthesis(path_of("edited/eggs-as-tonnes"), in_tonnes=True)[0].cycle.in_tonnes


def test_recruits_that_settle_before_spawning_are_of_the_year_before(read):
    model = read("edited/recruit-lag")[0]
    years, parents, _ = parents_and_recruits(model)
    assert (years[0], parents[0]) == (2012, model.spawning_biomass[0])


@pytest.mark.parametrize(
    ("name", "cause"),
    [("envlink-r0-324", "an environmental link on R0"), ("regime-ignored", "-0.7, but SPAWN_RECRUIT shows it in no")],
)
def test_edits_that_are_refused(read, name, cause):
    with pytest.raises(InputError, match=cause):
        read(f"edited/{name}")


def test_a_regime_lasts_unless_it_is_set(edited):
    def shifted(row):
        return f"{row[1]}{float(row[2]) * np.exp(-0.7):g}{row[3]}"

    rows = r"(\n20(?:1[5-9]|2[0-2]) +\S+ +\S+ )(\S+)( .* Main )"
    model, notices = edited("edited/regime-ignored", lambda text: re.sub(rows, shifted, text)), []
    assert first_year(model, warn=notices.extend)[1] == approx(5860.41e3 * np.exp(-0.7), rel=1e-4)
    assert first_year(model, warn=notices.extend, regime=0)[1] == approx(5860.41e3, rel=1e-4)
    assert [notice.code for notice in notices] == ["regime_continues"]


def test_a_regime_before_the_first_year_is_none(read):
    assert read("real/sardine")[0].cycle.regime == 0


def test_autocorrelation_keeps_sigma_r(edited):
    model = edited("simple_3.30", lambda text: text.replace("SR_autocorr 0 ", "SR_autocorr 0.5 "))
    [relation] = projection(model).recruitment.relations
    assert (relation.rho, relation.marginal_sd) == approx((0.5, 0.6))


def test_alpha_gives_the_steepness(edited):
    text = r"SR_BH_steep_derived 0.8 _", r"SR_BH_ln(alpha) 0.789017 _"
    assert edited("edited/alpha-beta-curve", lambda own: own.replace(*text)).cycle.steepness == approx(0.8, rel=1e-5)

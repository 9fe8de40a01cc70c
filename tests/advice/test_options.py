"""Future biology, total biomass, a ban of zero, a recruit index and a stock without MSY, through the steps."""

import shutil

import numpy as np
import pytest

from shigen.core.errors import InputError, SettingError
from shigen.results.formats import write_json
from tests.advice.jobs import DEFAULTS, TO_ADVICE, TO_POINTS, FolderJob, assessed_stock
from tests.projection.builders import BIOLOGY

SIMULATION, POINTS = DEFAULTS["simulation"], DEFAULTS["reference_points"]
GRAMS = 1e6 * BIOLOGY.weight


@pytest.fixture(scope="module")
def projected(tmp_path_factory):
    return assessed_stock(tmp_path_factory.mktemp("stock")).run(*TO_POINTS, "project_stock")


@pytest.fixture
def job(projected, tmp_path):
    return FolderJob(shutil.copytree(projected.folder, tmp_path / "stock"))


def weight_table(job, **by_year):
    rows = [",".join([year[1:], *map(str, factor * GRAMS)]) for year, factor in by_year.items()]
    job.output("future.csv").write_text("\n".join(["year,1,2,3,4,5+", *rows]))
    return {"biology": {"weight": {"file": "future.csv", "unit": "g"}}}


def test_a_table_outranks_recent_means_and_neither_moves_the_reference_points(job, projected):
    means = {str(year): 0.9 * BIOLOGY.weight for year in (2021, 2022)}
    write_json(job.output("biology/after_last_year.json"), {"weight": means, "catch_weight": means})
    job.run(*TO_POINTS[2:], "project_stock", recent_years=weight_table(job, y2020=3, y2022=0.5))
    assert job.json("reference_points/in_use.json") == projected.json("reference_points/in_use.json")
    assert "future_spawning_jump" in job.codes
    new, old = (own.projected("f_current", "mean_catch_t") for own in (job, projected))
    assert new[2021] == pytest.approx(0.9 * old[2021])
    assert new[2022] == pytest.approx(0.5 * old[2022], rel=0.02)


@pytest.mark.parametrize(("table", "message"), [({"y2020": 1}, "after 2020"), ({"y2022": 1000}, "10 times above")])
def test_a_table_without_future_years_or_in_another_unit_is_refused(job, table, message):
    with pytest.raises(InputError, match=message):
        job.run("set_benchmark", recent_years=weight_table(job, **table))


def test_an_adopted_m_holds_in_the_future_and_is_checked(job):
    basis = job.run("set_benchmark", adopted_basis={"natural_mortality": 0.3}).json("reference_points/benchmark.json")
    assert basis["in_use"]["natural_mortality"] == [0.3] * 5 != basis["this_run"]["natural_mortality"]
    with pytest.raises(InputError, match=r"adopted\.natural_mortality"):
        job.run("set_benchmark", adopted_basis={"natural_mortality": 0.001})


def test_levels_and_the_rule_on_total_biomass(job, projected):
    settings = POINTS | {"measure": "biomass", "ban": {"biomass_t": 0}}
    job.run(reference_points=settings, **{"reference_points.measure": "biomass"})
    job.run(*TO_POINTS[2:], *TO_ADVICE, "trace_rule", **{"projection.beta": 0.8})
    points, usual = (own.json("reference_points/in_use.json") for own in (job, projected))
    assert (points["fmsy"], points["ban_t"]) == (usual["fmsy"], 0)
    per_recruit = BIOLOGY.survivorship(np.array(list(points["fmsy"].values()))) * BIOLOGY.weight
    ratio = per_recruit.sum() / (per_recruit @ BIOLOGY.maturity)
    assert points["target_t"] == pytest.approx(ratio * usual["target_t"], rel=0.05)
    status = job.json("status/current.json")
    assert status["sb_over_sbmsy"] == status["biomass_t"] / points["target_t"]

    job.write("reference_points/in_use.json", points | {"limit_t": points["target_t"]})
    paths = job.run("project_stock").table("projection/paths.csv")
    own = (paths["rule"] == "beta_0.8") & (paths["year"] >= 2022)
    ramp = np.minimum(paths["biomass_t"][own] / points["target_t"], 1)
    assert ramp.min() < 1 and paths["f_over_fmsy"][own] == pytest.approx(0.8 * ramp)


def test_a_recruit_index_sets_the_wild_recruits_of_its_year(job):
    simulation = SIMULATION | {"recruitment": {"from_index": True}}
    write_json(job.output("assessment/next_recruits.json"), {"recruits": None})
    with pytest.raises(SettingError, match="has a value for 2021"):
        job.run("project_stock", simulation=simulation)
    write_json(job.output("assessment/next_recruits.json"), {"recruits": 3e6})
    assert job.run("project_stock").projected("beta_0", "p95_recruits")[2021] == pytest.approx(0.8 * 3e6)


@pytest.mark.parametrize(
    "curve",
    [{"curve": "shepherd", "exponent": 2}, {"curve": "smooth_hockey_stick", "smoothing_t": 200}, {"curve": "cushing"}],
)
def test_an_adopted_further_curve_gives_what_the_fitted_one_does(job, curve):
    job.run(*TO_POINTS[1:4], stock_recruit=curve)
    fitted = job.json("reference_points/estimated.json")["target_t"]
    [found] = job.json("reference_points/benchmark.json")["in_use"]["stock_recruit"]
    b_key = {"shepherd": "b_per_t", "cushing": "b_power"}.get(curve["curve"], "b_t")
    adopted = curve | {"a_per_kg": found["a_per_kg"], b_key: found["b"], "sd": found["sd"]}
    job.run(*TO_POINTS[1:4], stock_recruit={}, adopted_basis={"stock_recruit": adopted})
    assert fitted and job.json("reference_points/estimated.json")["target_t"] == pytest.approx(fitted)
    assert "far_from_stock" not in job.codes


def test_a_stock_by_age_may_take_the_index_rule(job):
    job.write("indices/cpue.csv", {"year": np.arange(2016, 2021), "value": np.array([1.0, 2, 4, 5, 3])})
    job.run("choose_reference_points", "assess_status", "apply_index_rule", **{"advice.method": "index_rule"})
    advice, catch = job.json("advice/abc.json"), job.table("assessment/summary.csv")["catch_t"]
    assert advice["status"]["index_level"] == 0.5 and advice["mean_catch_t"] == pytest.approx(catch[-5:].mean())
    assert job.json("status/current.json") is None and not job.codes

"""`model: production` from the stock file to the ABC."""

import re
import shutil
import subprocess
import sys

import numpy as np
import pytest

from shigen.audit.adopt_biomass import adopted_levels
from shigen.core.errors import InputError
from shigen.report.catalogue import Catalogue
from shigen.results.formats import read_table
from tests.scales.projects import ROOT


def test_the_example_finds_its_truth_and_gives_the_rules_catch(job):
    advice, summary, points = (
        job.advise(),
        job.table("assessment/summary.csv"),
        job.json("reference_points/in_use.json"),
    )
    truth = read_table(job.raw("truth.csv"))["biomass_t"]
    assert ((summary["biomass_t_lower"] < truth) & (truth < summary["biomass_t_upper"])).all()
    assert points["msy_t"] == pytest.approx(1000, rel=0.1)
    assert advice["year"] == 2022
    assert advice["abc_t"] == pytest.approx(0.8 * points["fmsy"] * advice["mean_biomass_t"], rel=1e-3)
    assert not job.codes
    # The uncertainty of the estimates is carried: σB alone would give a 90% band of about ±11%.
    assert job.projected("f_current", "p95_biomass_t")[2021] > 1.8 * job.projected("f_current", "p05_biomass_t")[2021]
    assert not [name for name in job.table("projection/summary.csv") if re.search("spawning|recruits", name)]


def test_adopting_the_estimates_keeps_the_abc_and_other_levels_move_it(job):
    estimated = job.advise()
    block = adopted_levels({"settings": {}, "history": {"year": [2020]}}, job.folder)
    adopted = job.change(adopted=block).advise()
    assert (adopted["reference_points"], adopted["abc_t"]) == ("adopted", pytest.approx(estimated["abc_t"]))
    assert job.change(adopted={"fmsy": {"value": 0.1}}).advise()["abc_t"] == pytest.approx(
        0.08 * estimated["mean_biomass_t"], 1e-3
    )


def test_an_index_past_the_landings_starts_the_projection(job):
    before = job.advise()
    path = job.raw("indices.csv")
    path.write_text(path.read_text() + "2021,5.0,1200\n")
    after = job.change(projection={"catches_t": {2021: 700}}).advise()
    assert (after["year"], after["status"]["year"]) == (2022, 2020)
    assert after["abc_t"] < 0.9 * before["abc_t"]
    assert job.projected("beta_0.8", "mean_catch_t")[2021] == pytest.approx(700)


def test_a_closed_fishery_has_no_current_f(job):
    path = job.raw("landings.csv")
    path.write_text(re.sub(r"(2018|2019|2020),\d+", r"\1,0", path.read_text()))
    advice = job.advise()
    assert advice["abc_t"] > 0
    assert advice["status"]["f_over_fmsy"] == 0
    assert set(job.projected("f_current", "mean_catch_t").values()) == {0}


@pytest.mark.slow
def test_diagnostics_are_written_and_worded(job):
    job.change(production={"priors": {}}).to_status().run("diagnose_production")
    assert "intervals_too_narrow" in job.codes
    shapes = job.table("production/shapes.csv")
    assert shapes["n"][:2].tolist() == pytest.approx([2, 1])
    assert shapes["bmsy_t"][:2] / shapes["capacity_t"][:2] == pytest.approx([0.5, 1 / np.e])
    assert set(job.table("diagnostics/retrospective.csv")["peel"]) == {0, 1, 2}
    for language in ("en", "ja"):
        words = Catalogue(language)
        assert all(words.has(f"checks.{own['name']}.next") for own in job.json("diagnostics/checklist.json"))
        assert all(words.notice(vars(notice)) for notice in job.notices)


@pytest.mark.parametrize(
    ("sections", "named"),
    [
        ({"stock_recruit": {"curve": "ricker"}}, "stock_recruit"),
        ({"projection": {"biology_years": 2020}}, "projection.biology_years"),
        ({"diagnostics": {"bootstrap_draws": 10}}, "diagnostics.bootstrap_draws"),
        ({"indices": {"cpue": {"file": "indices.csv", "time": 0.5}}}, "indices.cpue.time"),
        ({"indices": {"cpue": {"file": "indices.csv", "measures": "numbers"}}}, "indices.cpue.measures"),
        ({"reference_points": {"limit": {"spr": 0.2}}}, "reference_points.limit"),
        ({"production": {"fixed": {"q": {"cpeu": 0.002}}}}, "'cpeu' is not a fitted index"),
        ({"production": {"priors": {"shape": {"median": 2, "sd": 1}}}}, "priors.shape is not used"),
        ({"production": {"fixed": {"biomass_sd": 0.1}}}, "it is also fixed"),
        ({"projection": {"current_f_years": 2030}}, "projection.current_f_years"),
    ],
)
def test_a_setting_that_means_nothing_is_refused(job, sections, named):
    [problem] = job.change(**sections).check("skip").problems
    assert named in problem


@pytest.mark.parametrize(
    ("sections", "named"),
    [
        ({"production": {"priors": {"capacity_t": {"median": 10, "sd": 0.5}}}}, "thousand t"),
        ({"production": {"fixed": {"msy_t": 1e6}}}, "kg"),
        ({"production": {"fixed": {"r": 40}}}, "percent"),
        ({"production": {"fixed": {"q": {"cpue": 2.0}}}}, "per thousand t"),
        ({"projection": {"catches_t": {2021: 700_000}}}, "projection.catches_t.2021"),
        ({"adopted": {"target_t": 4.7, "limit_t": 1.7, "ban_t": 0, "fmsy": {"value": 0.2}}}, "adopted.target_t"),
        ({"adopted": {"target_t": 4700, "limit_t": 1700, "ban_t": 0, "fmsy": {"value": 20}}}, "percent"),
    ],
)
def test_a_slip_of_unit_stops_both_the_check_and_the_run(job, sections, named):
    assert named in " ".join(job.change(**sections).check().problems)
    with pytest.raises(InputError, match=named):
        job.advise()


@pytest.mark.slow
def test_a_vpa_stock_never_imports_the_fits_library():
    modules = "shigen.plan.check, shigen.steps.vpa.fit_vpa, shigen.steps.report.compose_report, shigen.audit.adopt"
    subprocess.run([sys.executable, "-c", f"import sys, {modules}; sys.exit('casadi' in sys.modules)"], check=True)


def test_a_vague_fit_says_what_it_does_to_the_advice(job):
    """Red seabream's fifteen years have no contrast."""
    shutil.copytree(ROOT / "resources/red_seabream_index_only", job.raw(""), dirs_exist_ok=True)
    job.write_settings(
        {
            "format": 1,
            "model": "production",
            "catch": {"landings": {"file": "landings_t.csv", "column": "landings_t", "unit": "t"}},
            "indices": {"standardised": {"file": "set_net_cpue.csv"}},
            "reference_points": {"simulations": 50},
            "projection": {"simulations": 500, "betas": []},
        }
    )
    job.advise()
    assert {"capacity_poorly_identified", "abc_raised_by_uncertainty", "draws_too_fast"} <= job.codes


def test_sound_levels_and_catches_pass_before_there_is_a_fit(job):
    adopted = {"target_t": 4700, "limit_t": 1700, "ban_t": 240, "msy_t": 990, "fmsy": {"value": 0.2}}
    job.change(adopted=adopted, projection={"catches_t": {2021: 700}})
    assert [(found.problems, found.notices) for found in map(job.check, ("skip", "read"))] == [([], [])] * 2

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from shigen.cli.main import main
from shigen.core.errors import InputError
from shigen.inputs.catch import read_catch_at_age
from shigen.settings.catch import CatchAtAge
from shigen.steps.load.stock import load_population
from tests.scales.projects import ProjectJob
from tests.state_space.steps import read_data, rewrite, to_status

REFERENCE = json.loads((Path(__file__).parents[1] / "data/reference/state_space.json").read_text())
CATCH = "catch_at_age_thousands.csv"


@pytest.mark.slow
def test_imported_cod_agrees_with_sam(outside_data, tmp_path, monkeypatch):
    units = ["--number-unit", "thousand", "--weight-unit", "kg"]
    monkeypatch.chdir(tmp_path)
    main(["import", str(outside_data / "north_sea_cod"), "--name", "cod", "--model", "state_space", *units])
    job, expected = ProjectJob().change(state_space={"mean_f_ages": "2-4"}), REFERENCE[0]
    read_data(job).run("fit_state_space")
    assert job.json("state_space/fit.json")["negative_log_likelihood"] == pytest.approx(279.7653, abs=1e-3)
    whole, shared = job.table("state_space/summary.csv"), job.table("assessment/summary.csv")
    assert (whole["year"][-1], shared["year"][-1]) == (2015, 2014)
    for column, key in {"spawning_biomass_t": "spawning_biomass_t", "mean_f": "mean_f_ages_2_to_4"}.items():
        assert whole[column] == pytest.approx(expected[key], rel=1e-3)
        assert shared[column] == pytest.approx(expected[key][:-1], rel=1e-3)


def test_the_example_holds_its_truth_and_carries_its_uncertainty(job):
    assert not job.check().problems
    to_status(job, "fit_state_space").run("draw_states", "project_stock")
    summary, truth = job.table("assessment/summary.csv"), pd.read_csv(job.raw("truth.csv"))["spawning_biomass_t"][:-1]
    lower, upper = summary["spawning_biomass_t_lower"], summary["spawning_biomass_t_upper"]
    assert ((lower < truth) & (truth < upper)).mean() > 0.8
    drawn = np.array(job.json("diagnostics/bootstrap_start.json")["spawning_biomass"])[:, -1]
    assert np.percentile(drawn, [2.5, 97.5]) == pytest.approx([lower[-1], upper[-1]], rel=0.04)

    def spread():
        low, high = (job.projected("f_current", f"{end}_spawning_biomass_t")[2016] for end in ("p05", "p95"))
        return high / low

    assert spread() > 1.2
    job.change(projection={"start_from_bootstrap": False}).run("project_stock")
    assert spread() == pytest.approx(1)


def test_spawning_biomass_follows_separate_shares_of_f_and_m(job):
    read_data(job.change(biology={"spawning_time": 0.6, "f_before_spawning": 0.2})).run("fit_state_space")
    population = load_population(job)
    biology, alive = population.stock.biology, population.numbers * np.exp(-0.2 * population.f)
    by_hand = (alive * np.exp(-0.6 * biology.natural_mortality) * biology.weight * biology.maturity).sum(axis=1)
    assert job.table("assessment/summary.csv")["spawning_biomass_t"] == pytest.approx(by_hand)


def test_gaps_are_filled_by_the_model_and_stop_only_a_vpa(job):
    catch = pd.read_csv(job.raw(CATCH), index_col=0)
    whole = read_data(job).run("fit_state_space").table("assessment/summary.csv")["catch_t"]
    catch.loc[2000] = catch.loc[2005, "6+"] = catch.loc[2015, "2"] = np.nan
    catch.to_csv(job.raw(CATCH))
    assert not job.check().problems
    read_data(job).run("fit_state_space")
    assert "2000" in job.details("catch_gaps")["years"]
    assert "plus_group_moves" not in job.codes
    assert job.table("assessment/filled_catch.csv")["landings_t"] == pytest.approx(whole, rel=0.2)
    assert "is missing" in rewrite(job, model="vpa", second_opinions=["state_space"]).check().problems[0]


def test_a_younger_plus_group_at_the_start_is_no_gap(tmp_path):
    (tmp_path / "c.csv").write_text("year,1,2,3,4+\n2000,5,6,7,\n2001,6,7,8,\n2002,7,,9,2\n2003,8,9,3,\n2004,4,5,6,3\n")
    catch, _ = read_catch_at_age(tmp_path / "c.csv", CatchAtAge(file="c.csv", unit="fish"), takes_gaps=True)
    assert catch.oldest.tolist() == [2, 2, 3, 3, 3]
    assert (catch.numbers[2, 1], catch.numbers[3, 3]) == (0, 0)


@pytest.mark.parametrize(
    "option",
    [{"weight": 2.0}, {"selectivity_weighted": True}, {"q": 1.0}, {"q_group": "a"}, {"maturity": {"value": 1}}],
)
def test_an_index_option_that_is_not_honoured_is_refused_by_name(job, option):
    job.change(indices={"eggs": {"file": "indices.csv", "measures": "spawning_biomass", **option}})
    with pytest.raises(InputError, match=f"indices.eggs.{next(iter(option))}: the state-space model has no such"):
        _ = job.settings


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"f_groups": ["5-9"]}, "state_space.f_groups: age 7-9 is not among"),
        ({"fixed": {"cach_sd": 0.1}}, "Did you mean 'catch_sd'"),
        ({"surveys": {"s": {"indices": ["survey_9"]}}}, "there is no index 'survey_9'"),
    ],
)
def test_check_names_a_setting_that_does_not_suit_the_data(job, settings, message):
    [problem] = job.change(state_space=settings).check().problems
    assert message in problem

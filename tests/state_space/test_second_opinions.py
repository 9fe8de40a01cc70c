import pandas as pd
import pytest

from shigen.core.errors import InputError
from shigen.plan.jobs import Jobs
from shigen.plan.rules import load_rules
from tests.state_space.steps import read_data, rewrite, to_status


def opinion(job, model):
    return job.run("fit_second_opinion", model=model).json(f"second_opinions/{model}.json")


def test_an_opinion_is_what_that_model_finds_as_the_main_one(job):
    found = opinion(read_data(job), "vpa")
    assert not job.has("assessment/summary.csv")
    to_status(rewrite(job, model="vpa", state_space=None, second_opinions=None), "fit_vpa")
    assert found["status"] == job.json("status/current.json")
    assert found["history"]["biomass_t"] == job.table("assessment/summary.csv")["biomass_t"].tolist()


def test_it_ignores_what_was_adopted_and_a_different_status_warns(job):
    job.change(adopted={"target_t": 7000, "limit_t": 3000, "ban_t": 500, "fmsy": {"value": 0.6}})
    to_status(job, "fit_state_space")
    assert opinion(job, "vpa")["status"]["level"] == "below_target"
    [verdict] = job.run("compare_opinions").json("status/second_opinions.json")
    assert verdict == {"model": "vpa", "agrees": False, "differs_on": ["level", "fishing"]}
    assert job.details("second_opinion_disagrees") == {"model": "vpa"}


def test_a_failure_is_reported_and_is_no_agreement(job):
    to_status(job.change(vpa={"terminal_f": {"method": "mean_f", "years": "1950-1952"}}), "fit_state_space")
    assert "1950-1952 lies outside" in opinion(job, "vpa")["failure"]
    assert job.run("compare_opinions").json("status/second_opinions.json")[0]["agrees"] is None
    assert "second_opinion_failed" in job.codes


def test_an_option_that_only_the_main_model_has_fails_the_opinion_alone(job):
    job.change(indices={"eggs": {"file": "indices.csv", "measures": "spawning_biomass", "weight": 2.0}})
    read_data(rewrite(job, model="vpa", second_opinions=["state_space"]))
    assert opinion(job, "state_space")["failure"].startswith("indices.eggs.weight")


def test_a_vpa_never_takes_a_zero_index_or_a_gap_as_data(job):
    indices = pd.read_csv(job.raw("indices.csv"), index_col=0)
    indices.loc[2000, "eggs"] = 0
    indices.to_csv(job.raw("indices.csv"))
    rewrite(job, model="given", given={"numbers": {"file": "n", "unit": "fish"}, "f": {"file": "f"}}, state_space=None)
    assert "zero has no logarithm" in opinion(read_data(job), "vpa")["failure"]
    job.lineage = lambda: [{"notices": [{"code": "catch_gaps", "details": {"years": "2000"}}]}]
    assert "2000 has gaps" in opinion(job, "vpa")["failure"]


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        ({"second_opinions": ["state_space"]}, "is the main model"),
        ({"vpa": None}, "vpa is missing, and the second opinion vpa needs it"),
        ({"second_opinions": None}, "vpa is not used"),
    ],
)
def test_the_stock_file_is_checked(job, sections, message):
    with pytest.raises(InputError, match=message):
        _ = rewrite(job, **sections).settings


def test_a_production_model_takes_the_landings_and_the_indices_in_weight(job):
    catch, weight = pd.read_csv(job.raw("catch_at_age_thousands.csv"), index_col=0), pd.read_csv(job.raw("biology.csv"))
    (catch @ weight["weight_kg"].to_numpy()).rename("t").to_csv(job.raw("landings.csv"))
    job.change(catch={"landings": {"file": "landings.csv", "column": "t", "unit": "t"}})
    rewrite(job, second_opinions=["production"], vpa=None)
    assert list(job.settings.opinion_files["production"]["indices"]) == ["eggs"]
    found = opinion(read_data(job).run("read_landings"), "production")
    assert found["history"]["year"] == list(range(1991, 2016))
    assert "spawning_biomass_t" not in found["history"]


@pytest.mark.slow
def test_no_job_behind_the_advice_sees_a_second_opinion(job):
    def digest():
        return Jobs(rules, job.project).of_rule("advise", {"stock": job.stock}).digest

    rules = load_rules()
    with_opinion = digest()
    rewrite(job, second_opinions=None, vpa=None)
    assert digest() == with_opinion

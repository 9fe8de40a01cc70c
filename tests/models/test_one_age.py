"""A stock that lives one year, against closed forms. Its numbers are simulated."""

import shutil

import numpy as np
import pandas as pd
import pytest
import yaml

from tests.advice.jobs import TO_ADVICE, TO_POINTS
from tests.scales.projects import ROOT, ProjectJob

M, WEIGHT, A, B = 0.4, 300e-6, 2e4, 4e-5
NUMBERS = {"numbers": {"file": "n.csv", "column": "n", "unit": "fish"}}


@pytest.fixture
def squid(tmp_path, monkeypatch):
    """Recruits scatter about R = A·S/(1 + B·S)."""
    monkeypatch.chdir(shutil.copytree(ROOT / "tests/data/cases/frasyr/one-age", tmp_path / "squid"))
    job, random = ProjectJob(), np.random.default_rng(1)
    f, numbers = np.linspace(0.1, 1.4, 21), [3e8]
    for own in f:
        spawning = numbers[-1] * np.exp(-own - M) * WEIGHT
        numbers.append(A * spawning / (1 + B * spawning) * random.lognormal(0, 0.1))
    job.truth = truth = pd.DataFrame({"n": numbers, "f": [*f, f[-1]]}, pd.RangeIndex(2000, 2022, name="year"))
    truth["survey"] = 2e-8 * truth.n * np.exp(-0.3 * M - 0.1 * truth.f)
    truth.to_csv(job.raw("n.csv"))
    catch = (truth.n * np.exp(-M / 2) * -np.expm1(-truth.f))[:-1] / 1e6
    pd.DataFrame({"age": 1, "catch": catch}).to_csv(job.raw("caa.csv"))
    return job


def as_one_age(job, **sections):
    given = yaml.safe_load(job.file.read_text())
    given.pop("vpa", None)
    job.write_settings(given | {"model": "one_age"} | sections)
    return job


def sized(job):
    for name in job.settings.indices:
        job.run("read_index", index=name)
    return job.run("read_catch", "read_biology", "size_year_classes")


def survey(q=2e-8):
    use = {"file": "n.csv", "measures": "numbers", "q": q, "time": 0.3, "f_before": 0.1}
    return {"one_age": {"index": "survey"}, "indices": {"survey": use}}


@pytest.mark.parametrize("sections", [{"one_age": NUMBERS}, survey()])
def test_numbers_or_an_index_return_the_truth(squid, sections):
    summary, truth = sized(as_one_age(squid, **sections)).table("assessment/summary.csv"), squid.truth[:-1]
    assert summary["mean_f"] == pytest.approx(truth.f.to_numpy())
    assert summary["spawning_biomass_t"] == pytest.approx((truth.n * np.exp(-truth.f - M) * WEIGHT).to_numpy())
    assert squid.json("assessment/next_recruits.json")["recruits"] == pytest.approx(squid.truth.n[2021])
    assert (squid.notices, squid.check().problems) == ([], [])


def test_msy_and_the_abc_have_their_closed_forms(squid):
    curve = {"curve": "beverton_holt", "a_per_kg": A / 1e3, "b_per_t": B, "sd": 1e-6}
    few = {"simulations": 20}
    sections = {"adopted": {"stock_recruit": curve}, "projection": few, "reference_points": few}
    sized(as_one_age(squid, one_age=NUMBERS, **sections)).run(*TO_POINTS, *TO_ADVICE)
    # With u = e^−F and k = A·w·e^−M, S = (k·u − 1)/B and the yield is S·e^(M/2)·(1/u − 1), greatest at u = 1/√k.
    k = A * WEIGHT * np.exp(-M)
    points, target = squid.json("reference_points/in_use.json"), (np.sqrt(k) - 1) / B
    assert points["target_t"] == pytest.approx(target, rel=2e-3)
    assert points["msy_t"] == pytest.approx(target * np.exp(M / 2) * (np.sqrt(k) - 1), rel=1e-4)

    spawning = squid.projected("f_current", "mean_spawning_biomass_t")[2021]
    recruits = A * spawning / (1 + B * spawning)
    caught = recruits * WEIGHT * np.exp(-M / 2) * -np.expm1(-0.8 * np.log(k) / 2)
    assert squid.json("advice/abc.json")["abc_t"] == pytest.approx(caught, rel=2e-3)


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        (None, "set `model: one_age`"),
        (survey(q=2e-5), "indices.survey.q: it leaves too few fish"),
        (survey(q=None), "needs measures, q and a fixed b"),
        ({"one_age": {"numbers": NUMBERS["numbers"] | {"range": "A1:D20"}}}, "no value above zero for 2019-2020"),
    ],
)
def test_refusals(squid, sections, message):
    [problem] = (as_one_age(squid, **sections) if sections else squid).check().problems
    assert message in problem

"""The tuna steps in process, on simulated Report.sso files."""

import re

import numpy as np
import pytest
from pytest import approx

from shigen.core.errors import InputError
from shigen.projection.fleet_outcomes import shares_of
from tests.advice.jobs import FolderJob
from tests.tuna.by_hand import Truth

SHIFT = {"seine": {"f_at_age": {"by_age": {0: 0, 1: 0, 2: 0, 3: 0.2, 4: 0.2, 5: 0.2}}, "hold_catch": True}}


class TunaJob(FolderJob):
    def raw_matching(self, pattern):
        return list(self.folder.glob(pattern))

    def project(self, starts=(), simulations=8, **scenario):
        self.wildcards = {"scenario": "own"}
        settings = {
            "tuna.simulation": {"simulations": simulations, "last_year": 2012, "starts": list(starts)},
            "tuna.projection.scenarios.{scenario}": {"recruitment": {"sd": 0}} | scenario,
        }
        return self.run("project_fleets", **settings).table("scenarios/own/summary.csv")


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    job = TunaJob(tmp_path_factory.mktemp("fits"))
    for seed in (1, 2, 3):
        job.output(f"fit{seed}.sso").write_text(Truth(seed=seed).report())
    settings = {"stock_synthesis": {"file": "fit1.sso"}, "tables": None, "periods": [], "targets": []}
    return job.run("read_tuna_model", "compute_tuna_points", **{f"tuna.{key}": own for key, own in settings.items()})


def test_levels_are_not_targets_unless_set(job):
    assert job.json("tuna/status.json")["targets_set"] is False


def test_starts_share_the_simulations_by_weight(job):
    key, base = "mean_spawning_biomass_t", job.project()
    alone = np.array([job.project([{"file": f"fit{seed}.sso"}])[key] for seed in (1, 2, 3)])
    assert alone[0] == approx(base[key]) and alone[1] != approx(base[key], rel=1e-3)
    pooled = job.project([{"file": "fit1.sso", "weight": 6}, {"file": "fit[23].sso"}])
    assert pooled[key] == approx(np.average(alone, axis=0, weights=[6, 1, 1]))
    assert pooled["median_spawning_biomass_t"] == approx(alone[0])
    assert [own["simulations"] for own in job.json("scenarios/own/setup.json")["starts"]] == [6, 1, 1]


def test_shares_are_whole_and_near():
    random = np.random.default_rng(1)
    for _ in range(50):
        weights, count = random.uniform(0.1, 5, random.integers(1, 9)), int(random.integers(1, 500))
        shares = shares_of(count, weights)
        assert shares.sum() == count and np.abs(shares - count * weights / weights.sum()).max() < 1


@pytest.mark.parametrize(
    ("starts", "message"),
    [
        ([{"file": "fit*.sso"}, {"file": "fit2.sso"}], "fit2.sso is named twice"),
        ([{"file": "fit1.sso", "weight": 99}, {"file": "fit2.sso"}], "no simulation falls to .*fit2.sso"),
        ([{"file": "renamed.txt"}], "renamed.txt: .* its fleets are seine, pole, longline"),
        ([{"file": "earlier.txt"}], "earlier.txt: .* it ends in 2007, not 2008"),
    ],
)
def test_bad_starts(job, starts, message):
    text = job.input("fit2.sso").read_text()
    job.output("renamed.txt").write_text(text.replace("troll", "pole"))
    job.output("earlier.txt").write_text(re.sub(r"\n.* 2008 .*TIME.*", "", text))
    with pytest.raises(InputError, match=message):
        job.project(starts)


def test_a_changed_fleets_catch_by_size(job):
    def seine():
        table = job.table("scenarios/own/catch_by_fleet.csv")
        return table["mean_catch_t"][table["fleet"] == "seine"]

    job.project(limits={"small": {"fleets": ["seine"], "ages": "0-2", "catch_t": 2000}})
    own, own_small = seine(), job.table("scenarios/own/limits.csv")["mean_catch_t"]
    job.project(fleets=SHIFT)
    before, after = job.table("scenarios/own/changed_fleets.csv")["median_catch_t"].reshape(2, 2, -1)
    assert before == approx(np.array([own_small, own - own_small]))
    assert after.sum(axis=0) == approx(seine())
    assert not after[0].any()

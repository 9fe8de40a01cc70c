from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shigen.advice.index_rule import IndexHistory, IndexRule
from shigen.core.errors import InputError, SettingError
from shigen.results.formats import write_table
from tests.advice.jobs import FolderJob

ROOT = Path(__file__).parents[2]


def read(path):
    return np.genfromtxt(ROOT / path, delimiter=",", names=True)


LANDINGS, INDEX = (read(f"resources/red_seabream_index_only/{name}.csv") for name in ("landings_t", "set_net_cpue"))


def apply_rule(folder, last_year=2021, missing=(), **settings):
    job, years = FolderJob(folder), LANDINGS["year"].astype(int)
    kept = years <= last_year
    write_table(job.output("catch/landings.csv"), {"year": years[kept], "landings_t": LANDINGS["landings_t"][kept]})
    values = np.where(np.isin(INDEX["year"], missing), np.nan, INDEX["standardised"])
    write_table(job.output("indices/cpue.csv"), {"year": INDEX["year"].astype(int), "value": values})
    return job.run("apply_index_rule", index_rule=settings).json("advice/abc.json")


@pytest.mark.parametrize("row", read("tests/data/reference/index_rule_red_seabream.csv"))
def test_frasyr23_on_red_seabream(row, tmp_path):
    advice = apply_rule(tmp_path, row["last_year"], beta=float(row["beta"]))
    found = advice | {"level": advice["status"]["index_level"]}
    for name in ("level", "aav", "multiplier", "mean_catch_t", "abc_t"):
        assert found[name] == pytest.approx(row[name], rel=0, abs=1e-6), name
    assert advice["year"] == row["last_year"] + 2
    assert [own["code"] for own in advice["warnings"]] == ["index_years_unused"] * int(row["last_year"] < 2021)


def test_a_missing_last_index_value_stops_the_run(tmp_path):
    with pytest.raises(SettingError, match="no value for 2021"):
        apply_rule(tmp_path, missing=[2021])


def test_every_parameter_reaches_the_rule(tmp_path):
    settings = {"target_level": 0.9, "limit_share": 0.5, "ban_share": 0.1, "delta": (0.3, 0.2, 2.0), "catch_years": 2}
    advice = apply_rule(tmp_path, 2020, beta=0.7, **settings)
    level = advice["status"]["index_level"]
    k = 0.3 + 0.2 * (1 + advice["aav"] ** 2) ** 2 * (0.45 - level) / (level - 0.09)
    assert advice["abc_t"] == pytest.approx(0.7 * np.exp(k * (level - 0.9)) * LANDINGS["landings_t"][-3:-1].mean())
    assert advice["status"]["level"] == "below_limit"


def test_change_is_measured_only_between_neighbouring_years():
    history = IndexHistory(np.array([2000, 2001, 2003, 2004]), np.array([1.0, 3, 100, 100]))
    assert history.aav == pytest.approx(0.5)


@given(st.floats(0, 2), st.floats(0, 0.5))
def test_the_multiplier_rises_from_zero_at_the_ban_to_beta_at_the_target(aav, ban):
    rule = IndexRule(beta=0.9, ban=ban)
    assert rule.multiplier(np.array([0, ban, 0.8]), aav) == pytest.approx([0, 0, 0.9])
    assert (np.diff(rule.multiplier(np.linspace(0, 1, 101), aav)) >= 0).all()


@pytest.mark.parametrize(("years", "values"), [([1, 2], [1, 2]), ([1, 3, 5], [1, 2, 3]), ([1, 2, 3], [2, 2, 2])])
def test_an_index_without_a_level_or_a_change_is_refused(years, values):
    with pytest.raises(InputError):
        IndexHistory(np.array(years), np.array(values, dtype=float))

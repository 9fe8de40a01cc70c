"""Options set through the stock file.

FRASYR holds F in 2020 as frasyr 2.2.0.3 (Ichinokawa, Nishijima and others) estimated it from the same tables.
"""

import shutil
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import yaml

from shigen import api
from shigen.core.errors import ShigenError
from shigen.evaluation.assessment import later_model
from shigen.models.vpa.batch import fit_batch
from shigen.models.vpa.diagnostics.retrospective import peel_off
from shigen.models.vpa.diagnostics.sensitivity import sensitivities
from shigen.steps.vpa.load import load_vpa
from tests.models.vpa.by_hand import minimum_by_scipy
from tests.scales.projects import ROOT, ProjectJob

NAMES = ("age0", "age1", "age2", "age3", "eggs")
TO_2020 = {f"indices.{name}.years": "2000-2020" for name in NAMES}
FIXED = {"method": "fixed_selectivity", "selectivity": {"by_age": {0: 0.2, 1: 0.5, 2: 0.8, 3: 1, 4: 1}}}
TO_MEAN_F = {"vpa.ridge": {"strength": 0.9, "toward_mean_f": "2017-2019"}}
FRASYR = {
    "penalty f": (TO_MEAN_F, [0.10501283, 0.2607284, 0.43001211, 0.53706269]),
    "penalty f, sel.f": (TO_MEAN_F | {"vpa.terminal_f": FIXED}, [0.10631718, 0.26579296, 0.42526873, 0.53158591]),
    "penalty s": (
        {"vpa.ridge": {"strength": 0.9, "toward_mean_selectivity": "2017-2019"}},
        [0.10012529, 0.2407915, 0.38421759, 0.4855126],
    ),
    "maa.tune": (
        {"indices.eggs.maturity": {"by_age": {0: 0, 1: 1, 2: 1, 3: 1, 4: 1}}},
        [0.10146558, 0.23522842, 0.36216202, 0.49703392],
    ),
    "p.m 0.6, af 0.5": (
        {"indices.age1.time": 0.6, "indices.age1.f_before": 0.3},
        [0.10167001, 0.24030232, 0.37079589, 0.50272243],
    ),
    "q.fix": (
        {f"indices.{name}.q": q for name, q in zip(NAMES, [1e-6, 1.1e-6, 1e-6, 0.9e-6, 1e-3], strict=True)},
        [0.10163955, 0.2535695, 0.38556404, 0.48128462],
    ),
}


@pytest.fixture
def case(tmp_path, monkeypatch):
    def enter(name="advice/zero-last-year"):
        monkeypatch.chdir(shutil.copytree(ROOT / "tests/data/cases" / name, tmp_path / name))
        return ProjectJob()

    return enter


def fitted(job):
    for name in job.settings.indices:
        job.run("read_index", index=name)
    return job.run("read_catch", "read_biology", "fit_vpa")


def with_index(job, name, **keys):
    given = yaml.safe_load(job.file.read_text())["indices"][name]
    return job.change(indices={name: given | keys})


@pytest.mark.parametrize(("changes", "expected"), FRASYR.values(), ids=FRASYR)
def test_agrees_with_frasyr(case, changes, expected):
    case()
    assert api.fit_vpa("s", TO_2020 | changes).f_at_age.loc[2020].iloc[:4].tolist() == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("name", ["next-year-biology", "midyear-index-af0"])
def test_exact_indices_return_the_simulated_truth(case, name):
    job = fitted(case(f"frasyr/{name}"))
    assert job.table("vpa/summary.csv")["spawning_biomass_t"][-1] == pytest.approx(57002, abs=0.5)
    assert (job.table("vpa/f_at_age.csv")["4+"][-1], job.notices) == (pytest.approx(0.4847, abs=5e-5), [])


def test_an_index_with_its_own_maturity_is_fitted_as_if_the_stock_had_it(case):
    job = case("frasyr/tuning-maturity")
    own = fitted(job).table("vpa/f_at_age.csv")["4+"]
    as_stock = {"indices.eggs.maturity": None, "biology.maturity": {"by_age": {0: 0, 1: 1, 2: 1, 3: 1, 4: 1}}}
    assert own == pytest.approx(api.fit_vpa("s", as_stock).f_at_age["4+"].to_numpy())


def test_the_ridge_is_the_squared_distance_from_mean_f(case):
    vpa = load_vpa(fitted(case("frasyr/ridge-to-mean-f")))
    fit = vpa.fit()
    f, [eggs] = fit.population.f[:, :4], fit.indices
    assert fit.objective == pytest.approx(0.55 * sum(eggs.residuals**2) + 0.45 * sum((f[-1] - f[-4:-1].mean(0)) ** 2))
    assert [(own.code, own.details) for own in fit.notices] == [("f_from_ridge_alone", {"ages": "0"})]
    assert f[-1] == pytest.approx([0.12754474, 0.29289296, 0.43007611, 0.4822348], rel=1e-4), "frasyr's"
    assert peel_off(fit.population, vpa.model, 2)[1].ridge.years == (2015, 2016, 2017)
    assert later_model(vpa.model, 2020, 2023).ridge.years == (2020, 2021, 2022)
    batch = fit_batch(vpa, np.stack([vpa.stock.catch] * 2), [np.stack([vpa.model.indices[0].values] * 2)])[0]
    assert batch.f[1] == pytest.approx(fit.population.f, rel=1e-4)


def test_a_last_year_of_zeros_agrees_with_frasyr_and_its_recruit_index_gives_the_recruits(case):
    job = fitted(case())
    # frasyr's Fc.at.age with last.catch.zero. The simulated truth, which noisy indices miss, is 0.54.
    assert job.table("vpa/f_at_age.csv")["4+"][-3:].mean() == pytest.approx(0.55552248, rel=1e-5)
    found = job.json("assessment/next_recruits.json")
    assert (found["year"], found["recruits"]) == (2021, pytest.approx(417.5915 / 0.9989697e-6, rel=1e-5))
    assert job.codes == {"index_only_year"}


def test_a_recruit_index_without_a_q_for_next_year_is_left_out_with_a_warning(case):
    job = fitted(with_index(case(), "age0", catchability_blocks=["2000-2010", "2011-2020"]))
    assert job.json("assessment/next_recruits.json")["recruits"] is None
    assert job.details("index_years_unused") == {"index": "age0", "years": "2021"}


def test_a_shared_q_is_the_one_that_scipy_finds(case):
    job = with_index(with_index(case(), "age1", q_group="a", weight=3, b=1.02), "age3", q_group="a")
    vpa = load_vpa(fitted(job))
    fit = vpa.fit()
    one, three = (next(own for own in fit.indices if own.name == name) for name in ("age1", "age3"))
    assert one.q[0] == three.q[0]

    def squares(log_q):
        return sum(weight * sum((own.residuals + np.log(own.q) - log_q) ** 2) for weight, own in ((3, one), (1, three)))

    assert minimum_by_scipy(squares, np.array([-14.0])).x[0] == pytest.approx(np.log(one.q[0]), abs=1e-5)
    weights = np.array([index.weight for index in vpa.model.indices])[vpa.tuning.observations.index]
    best = minimum_by_scipy(lambda x: weights @ vpa.tuning.regress(x).residuals ** 2, np.log([0.1, 0.2, 0.4, 0.5]))
    assert fit.parameters == pytest.approx(best.x, abs=1e-4)


def test_later_years_take_the_table_then_the_recent_mean(case):
    job = case("frasyr/next-year-biology").change(biology={"after_last_year": {"mean_of": "2018-2020", "until": 2022}})
    later = fitted(job).json("biology/after_last_year.json")
    assert later["weight"] == later["catch_weight"]
    grams = {year: np.round(np.array(own) * 1e6).tolist() for year, own in later["weight"].items()}
    assert grams == {"2021": [14, 42, 77, 112, 154], "2022": [20, 60, 110, 160, 220]}
    assert list(later["maturity"]) == ["2021", "2022"]


def test_diagnostics_carry_the_next_years_biology(case):
    vpa = load_vpa(fitted(case("frasyr/next-year-biology")))
    stock = replace(vpa.stock, biology=replace(vpa.stock.biology, weight=np.arange(21.0)[:, None] + np.ones(5)))
    assert stock.select_years(slice(-2)).next_biology.weight.tolist() == [20] * 5
    heavier = next(sensitivities(vpa.stock, vpa.model, (), (2.0,), (), ())).population.stock
    assert heavier.next_biology.weight[0] == pytest.approx(28e-6)


def test_f_and_m_may_pass_in_different_shares_before_spawning(case):
    job = fitted(case().change(biology={"spawning_time": 0.5, "f_before_spawning": 0.1}))
    numbers, f = (pd.DataFrame(job.table(f"vpa/{name}_at_age.csv")).iloc[-1, 1:] for name in ("numbers", "f"))
    expected = sum(numbers * np.exp(-0.1 * f - 0.2) * [0, 18e-6, 110e-6, 160e-6, 220e-6])
    assert job.table("vpa/summary.csv")["spawning_biomass_t"][-1] == pytest.approx(expected)
    fits = pd.DataFrame(job.table("vpa/index_fits.csv")).set_index(["index", "year"]).loc["eggs", 2020]
    assert fits["predicted"] == pytest.approx(fits["q"] * expected)


def test_pooling_and_a_span_equal_tables_edited_by_hand(case):
    job = case()
    folder, at_age = job.raw(""), {"file": "caa.csv", "unit": "million"}
    job.change(catch={"at_age": at_age | {"years": "2003-2019", "plus_group_from": 3}})
    with_index(job, "age3", ages="3-4", plus_columns=["age2"])
    by_setting = fitted(job).table("vpa/summary.csv")

    catch, weight, index = (pd.read_csv(folder / f"{name}.csv", index_col=0) for name in ("caa", "waa", "idx"))
    old = ["3", "4+"]
    weight["3+"], catch["3+"] = (weight[old] * catch[old]).sum(axis=1) / catch[old].sum(axis=1), catch[old].sum(axis=1)
    weight.loc[2020, "3+"], index["age3"] = weight.loc[2019, "3+"], index["age3"] + index["age2"]
    catch.loc[2003:2019].drop(columns=old).to_csv(folder / "caa.csv")
    weight.loc[2003:2020].drop(columns=old).to_csv(folder / "waa.csv")
    index.to_csv(folder / "idx.csv")
    job.change(catch={"at_age": at_age}, biology={"maturity": {"by_age": {0: 0, 1: 0.3, 2: 1, 3: 1}}})
    for name, values in fitted(with_index(job, "age3", ages=3, plus_columns=[])).table("vpa/summary.csv").items():
        assert by_setting[name] == pytest.approx(values, rel=1e-6)


def test_a_zero_weight_passes_only_where_nothing_rests_on_it(case):
    case()
    weight = {"unit": "g", "by_age": {0: 0, 1: 60, 2: 110, 3: 160, 4: 220}}
    with pytest.raises(ShigenError, match="weight at age 0 is 0"):
        api.fit_vpa("s", {"biology.weight": weight})
    found = api.fit_vpa("s", {"biology.weight": weight, "biology.catch_weight": {"file": "waa.csv", "unit": "g"}})
    plain = api.fit_vpa("s")
    assert (found.warnings, found.f_at_age.equals(plain.f_at_age)) == (plain.warnings, True)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"catch.at_age.plus_group_from": 3}, "indices.age3.ages: ages 3-4 are pooled"),
        ({"catch.at_age.plus_group_from": 7}, "plus_group_from: it must be one of the ages 1-4"),
        ({"catch.at_age.years": "1990-2010"}, "no catch for 1990-1999"),
        ({"biology.after_last_year": {"mean_of": 2020, "until": 2020}}, "until: it must come after"),
        ({"indices.age1.q_group": "a"}, "no other tuning index has the label"),
        ({"indices.age1.q_group": "a", "indices.eggs.q_group": "a"}, "per fish and one per tonne"),
        ({"indices.age1.q_group": "a", "indices.age2.q_group": "a", "vpa.fit": "likelihood"}, "one sigma_group"),
        ({"vpa.ridge": {"strength": 0.5, "toward_mean_f": 2020}}, "toward_mean_f: F in 2020 cannot be set"),
    ],
)
def test_refusals(case, changes, message):
    case()
    with pytest.raises(ShigenError, match=message):
        api.fit_vpa("s", changes)

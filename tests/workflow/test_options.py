"""Options that the shipped stocks do not use hold from the stock file through to the report's text and figures."""

import json
import re

import numpy as np
import pandas as pd
import pytest

from tests.workflow.projects import Project
from tests.workflow.toy import WEIGHT, cohorts

YEARS = pd.Index(range(1990, 2012), name="year")
BARE = """\
format: 1
catch: {at_age: {file: catch.csv, unit: thousand}}
biology:
  weight: {file: weight.csv, unit: kg}
  maturity: {by_age: {2: 0, 3: 0.3, 4: 0.8, 5: 1, 6: 1}}
  natural_mortality: 0.3
reference_points: {simulations: 50, years: 40}
diagnostics: {bootstrap_draws: 5, starting_values: 2, stock_recruit_draws: 2, peels: 2}
"""
UNTUNED = """\
vpa: {terminal_f: {method: mean_f, years: 2008-2010}}
projection: {simulations: 50, betas: [0.8]}
"""
RICH = """\
indices:
  survey: {file: survey.csv, measures: biomass, ages: 3-6, time: 0.5, b: estimated}
vpa:
  catch_equation: baranov
  terminal_f: {method: selectivity_update, years: 2008-2010}
  ridge: {strength: auto, peels: 2}
stock_recruit: {average: [{curve: hockey_stick}, {curve: ricker}], exclude: 2000}
projection:
  simulations: 50
  betas: [0.8]
  alternatives:
    steady: {catch_change: {down: 0.05, up: 0.05}, beta_by_year: {2013: 0.9}}
advice: {rule: steady}
report: {languages: [ja]}
"""


def build(folder, settings, language, plus_group):
    numbers, catch = cohorts(len(YEARS), [0.3, 0.7, 1, 1, 1], 0.3, seed=5, plus_group=plus_group)
    labels = ["2", "3", "4", "5", "6+" if plus_group else "6"]
    catch, weight = pd.DataFrame(catch, YEARS, labels), pd.DataFrame([WEIGHT] * len(YEARS), YEARS, labels)
    if plus_group:
        # The plus group was 5+ in the first six years.
        catch.loc[:1995, "5"] += catch.loc[:1995, "6+"]
        catch.loc[:1995, "6+"] = weight.loc[:1995, "6+"] = np.nan
    resources = folder / "resources/own"
    resources.mkdir(parents=True)
    catch.to_csv(resources / "catch.csv")
    weight.to_csv(resources / "weight.csv")
    survey = numbers[:, 1:] @ WEIGHT[1:] * np.random.default_rng(1).lognormal(0, 0.05, len(YEARS))
    pd.DataFrame({"survey": survey}, YEARS)[8:].to_csv(resources / "survey.csv")
    (folder / "config/stocks").mkdir(parents=True)
    (folder / "config/stocks/own.yaml").write_text(BARE + settings)
    project = Project(folder)
    project.build(f"results/own/report/contents.{language}.json")
    html = (folder / f"results/own/report/document.{language}.html").read_text(encoding="utf-8")
    assert not re.search(r"\b(nan|None|inf)\b", re.sub(r"<[^>]*>", " ", html.partition("</style>")[2]))
    contents = json.loads((folder / f"results/own/report/contents.{language}.json").read_text(encoding="utf-8"))
    return project, {figure["name"] for figure in contents["figures"]}, html


def test_an_untuned_stock_with_no_index_landings_or_plus_group(tmp_path):
    project, figures, html = build(tmp_path, UNTUNED, "en", plus_group=False)
    assert {"kobe", "fans", "retrospective"} <= figures and not {"indices", "bootstrap", "sum_of_products"} & figures
    assert "without tuning" in html and "Age 6 has no + in the catch table" in html
    assert list(project.table("own", "vpa/f_at_age.csv"))[-1] == "6"


def test_a_moving_plus_group_an_automatic_ridge_averaged_curves_and_advice_by_an_alternative_rule(tmp_path):
    project, figures, _ = build(tmp_path, RICH, "ja", plus_group=True)
    assert {"ridge", "alternatives"} <= figures
    assert project.table("own", "vpa/numbers_at_age.csv")["6+"].isna().tolist() == [year <= 1995 for year in YEARS]
    assert (project.table("own", "stock_recruit/fits.csv")["share"] > 0).sum() == 2
    advice = json.loads((tmp_path / "results/own/advice/abc.json").read_text())
    interim = (
        project.table("own", "projection/summary.csv").query("rule == 'steady' and year == 2012")["mean_catch_t"].item()
    )
    assert advice["rule"] == "steady" and advice["abc_t"] == pytest.approx(interim, rel=0.05 + 1e-9)

"""Against frasyr 2.2's results and the published reports."""

import csv
import json
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import FitError
from shigen.core.stock import build_stock
from shigen.models.vpa.diagnostics.retrospective import retrospective
from shigen.models.vpa.fit import Vpa, fit_vpa, refuse_negative_b
from shigen.models.vpa.model import Index, Ridge, TerminalF, VpaModel
from tests.models.vpa.by_hand import minimum_by_scipy, objective_by_hand
from tests.models.vpa.published import ROOT, published, with_indices

CASES = json.loads((ROOT / "tests/data/reference/vpa.json").read_text())
UNIT = {"red_seabream": 1e3, "jack_mackerel": 1e6}
YEARS = (2018, 2019, 2020)
POPE = {"equation": CatchEquation("pope"), "f_ratio": 1.0}
# By words that only that case's description has: changes to the model, and to its indices.
CHANGES = {
    "no index": ({"terminal": TerminalF("mean_f", YEARS), "indices": ()}, {}),
    "before the last recruitment": ({}, {}),
    "scaled by its largest": ({"terminal": TerminalF("selectivity_update", YEARS, "scaled_by_largest")}, {}),
    "F of its oldest age": ({"terminal": TerminalF("selectivity_update", YEARS, "scaled_by_oldest")}, {}),
    "fixed": ({"terminal": TerminalF("fixed_selectivity", selectivity=(0.97, 2.02, 1.85, 1.07, 1.10, 1, 1))}, {}),
    "spawning biomass": ({}, {"measures": "spawning_biomass"}),
    "mid-year": ({}, {"time": 0.5}),
    "ages 2-4": ({}, {"measures": "numbers", "ages": (2, 3, 4)}),
    "least squares": ({"fit": "least_squares"}, {}),
    "but Pope's": (POPE, {}),
    "ridge": (POPE | {"ridge": Ridge(0.8)}, {}),
    "retrospective": ({}, {}),
}


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['stock']}: {case['case']}")
def test_frasyr(case):
    [(changes, of_indices)] = (
        [({}, {})] if case["case"] == "as published" else [own for key, own in CHANGES.items() if key in case["case"]]
    )
    stock, model = published(case["stock"])
    model = replace(with_indices(model, **of_indices), terminal_recruit_years=(), **changes)
    population = fit_vpa(stock, model).population
    if "mohns_rho" in case:
        assert retrospective(population, model, 5).mohns_rho() == pytest.approx(case["mohns_rho"], abs=0.002)
    else:
        assert_allclose(population.f[-1], case["terminal_f"], rtol=0, atol=1e-4)
        assert_allclose(population.numbers[-1] / UNIT[case["stock"]], case["terminal_numbers"], rtol=5e-4)
        assert_allclose(population.numbers[0] / UNIT[case["stock"]], case["first_year_numbers"], rtol=5e-4)


def test_published_catchability_and_sigma():
    stock, model = published("jack_mackerel")
    fits = fit_vpa(stock, model).indices
    q = [own.q[0] * (1e6 if i.measures == "numbers" else 1e3) for i, own in zip(model.indices, fits, strict=True)]
    q.insert(8, fits[7].q[-1] * 1e3)
    printed = [0.000184, 0.000488, 0.00114, 2.25, 0.000166, 0.00264, 0.0137, 0.00500, 0.00644, 0.0397, 0.0110]
    # The report prints three digits, from inputs that it prints to two or three.
    assert_allclose(q[:11], printed, rtol=0.01)
    sigma = [0.61, 0.46, 0.67, 1.17, 0.82, 0.59, 1.04, 0.19, 0.61, 0.24, 0.32]
    assert_allclose([own.sigma for own in fits], sigma, rtol=0, atol=0.01)


def test_tiger_puffer(outside_data):
    def rows(name):
        return list(csv.reader((outside_data / "tiger_puffer" / f"{name}.csv").read_text().splitlines()))

    def by_year(lines):
        return np.array([[float(cell or "nan") for cell in line[1:]] for line in lines]).T

    catch, weight, maturity, m, index = (by_year(rows(n)[1:]) for n in ("caa", "waa", "maa", "M", "cpue_age1"))
    years, known = np.array(rows("caa")[0][1:], dtype=int), ~np.isnan(index[:, 0])
    schedules = {"weight": weight, "catch_weight": weight, "maturity": maturity, "natural_mortality": m}
    model = VpaModel(
        CatchEquation("pope"),
        TerminalF("selectivity_update", (2017, 2018, 2019), "scaled_by_largest", own_mean_f={0: (2018, 2019)}),
        indices=(Index("age 1", years[known], index[known, 0], "numbers", (1,)),),
    )
    population = fit_vpa(build_stock(years, np.arange(4), True, catch, schedules), model).population
    result = rows("Vpa_No_Age0_Index")
    for heading, ours in {"# fishing mortality at age": population.f, "# numbers at age": population.numbers}.items():
        first = result.index([heading]) + 2
        assert_allclose(ours, by_year(result[first : first + 4]), rtol=1e-5)


def test_jack_mackerel_with_every_b_estimated_is_flagged_and_avoids_frasyrs_plateau():
    """frasyr stops at F = 21,136 at age 1, where the likelihood is level. There is a better, finite optimum."""
    stock, model = published("jack_mackerel")
    vpa = Vpa(stock, replace(with_indices(model, b=None), **POPE))
    fit = vpa.fit()
    plateau = minimum_by_scipy(lambda x: objective_by_hand(vpa, np.array([x[0], np.log(21136), x[1]])), np.zeros(2))
    assert objective_by_hand(vpa, fit.parameters) < plateau.fun - 2
    assert [(own.code, own.details["index"]) for own in fit.notices] == [("negative_b", "bottom_trawl_age0")]
    with pytest.raises(FitError, match=r"no meaningful optimum.*bottom_trawl_age0 falls as the stock rises"):
        refuse_negative_b(fit)


@pytest.mark.parametrize("ridge", [0.0, 0.5])
def test_spawning_biomass_cannot_see_an_immature_age(ridge):
    stock, model = published("jack_mackerel")
    model = replace(model, indices=model.indices[6:], ridge=Ridge(ridge))
    with pytest.raises(FitError, match=r"age 0 in 2019 is not identified.*immature"):
        fit_vpa(stock, with_indices(model, measures="spawning_biomass"))

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shigen.core.errors import SettingError
from shigen.models.fit_checks import diagnose, examine_residuals
from shigen.models.production.checklist import compare_shapes, process_share, production_checklist
from shigen.models.production.dynamics import Dynamics
from shigen.models.production.fit import fit_production
from shigen.models.production.model import BiomassIndex, Prior, ProductionData, ProductionModel
from shigen.models.refits import leave_out_indices, retrospective
from shigen.simulated import biomass_stock
from shigen.simulated.biomass_stock import simulate_biomass_stock
from tests.models.outside import production_data
from tests.models.simulated import production_input

REFERENCE = json.loads((Path(__file__).parents[1] / "data/reference/production.json").read_text())
PRIORS = {"shape": Prior(2, 1), "r": Prior(0.3, 1), "index_sd_ratio": Prior(1, 10), "catch_sd_ratio": Prior(1, 10)}
NAMES = {"K": "capacity", "q": "q.cpue", "index_sd": "index_sd.cpue"}
STOCK = simulate_biomass_stock(1)
DATA = production_input(STOCK)


@pytest.fixture(scope="module")
def fit():
    return fit_production(DATA)


def codes(fit):
    return [notice.code for notice in fit.notices]


@pytest.mark.parametrize("case", REFERENCE, ids=lambda case: f"{case['data']} {case['settings'][:8]}")
def test_it_agrees_with_spict(outside_data, case):
    model = ProductionModel() if case["settings"] == "defaults" else ProductionModel(PRIORS, {"catch_sd": 0.01})
    fit = fit_production(production_data(outside_data, case["data"]), model)
    scalars = {name: own for name, own in case.items() if isinstance(own, dict)}
    if model.fixed:
        del scalars["biomass_sd"]
    for name, expected in scalars.items():
        own = fit.parameters[NAMES.get(name, name.removeprefix("deterministic_"))]
        assert own.value == pytest.approx(expected["estimate"], rel=1e-3), name
        assert [own.lower, own.upper] == pytest.approx([expected["lower"], expected["upper"]], rel=0.01), name
    assert fit.series["biomass"].value == pytest.approx(case["biomass"], rel=1e-3)
    assert fit.series["f"].value == pytest.approx(case["f"], rel=1e-3)
    assert fit.series["biomass"].lower == pytest.approx(case["biomass_lower"], rel=0.01)
    assert fit.series["biomass"].upper == pytest.approx(case["biomass_upper"], rel=0.01)
    assert codes(fit) == ["capacity_poorly_identified"] * (case["data"] == "lobster.csv")


@pytest.mark.parametrize("shape", [1.0001, 2.0])
def test_a_long_series_gives_back_the_truth(shape):
    stock = simulate_biomass_stock(2, 400, shape)
    fit = fit_production(production_input(stock))
    truth = {"capacity": biomass_stock.CAPACITY, "msy": biomass_stock.MSY, "shape": shape, "q.survey": 0.5}
    for name, value in (truth | {"biomass_sd": biomass_stock.BIOMASS_SD, "index_sd.cpue": 0.15}).items():
        assert abs(np.log(fit.parameters[name].value / value)) < 3 * fit.parameters[name].log_se < 0.9, name
    assert fit.series["biomass_over_bmsy"].value == pytest.approx(stock.biomass / stock.bmsy, rel=0.35)
    assert np.nanstd(examine_residuals(fit)["index.cpue"].residuals.one_step) == pytest.approx(1, abs=0.1)


@given(st.sampled_from([0.3, 1 - 1e-9, 1.0, 1 + 1e-9, 2.0, 5.0]), st.floats(0.05, 1.5))
def test_production_peaks_at_bmsy_and_fmsy_holds_it_there(shape, share):
    dynamics = Dynamics(*np.array([50.0, 1000.0, shape, 0.0]))
    assert dynamics.surplus(share * dynamics.capacity) <= dynamics.surplus(dynamics.bmsy) + 1e-9
    assert dynamics.surplus(dynamics.bmsy) == pytest.approx(50)
    assert dynamics.step(dynamics.bmsy, dynamics.fmsy, 0.0) == pytest.approx(dynamics.bmsy)


def test_the_step_is_schaefers_or_foxs_with_error_of_mean_one():
    dynamics = Dynamics(np.full(2, 50.0), np.full(2, 1000.0), np.array([2.0, 1.0]), np.full(2, 0.3))
    noise, weights = np.polynomial.hermite_e.hermegauss(20)
    mean = weights @ dynamics.step(np.full(2, 300.0), 0.1, noise[:, None]) / weights.sum()
    assert mean == pytest.approx(300 * np.exp(np.array([0.2 * 0.7, -0.05 * np.e * np.log(0.3)]) - 0.1))


def test_a_collapsed_stock_does_not_leap_back():
    dynamics = Dynamics(*np.array([50.0, 1000.0, 0.5, 0.0]))
    assert dynamics.step(np.array([0.0, 1e-3]), 0.0, 0.0) == pytest.approx([0, 1e-2])


def test_the_fit_and_the_step_are_one_model(fit):
    biomass, f = fit.series["biomass"].value, fit.series["f"].value
    noise = fit.process_errors / fit.dynamics.biomass_sd
    assert fit.dynamics.step(biomass[:-1], f[:-1], noise) == pytest.approx(biomass[1:])


def test_draws_of_status_have_its_interval(fit):
    draws, status = fit.draw(4000, np.random.default_rng(1)), fit.series["biomass_over_bmsy"][-1]
    drawn = np.log(draws.biomass[:, -1] / draws.dynamics.bmsy)
    assert drawn.std() == pytest.approx(status.log_se, rel=0.15)
    assert np.median(drawn) == pytest.approx(np.log(status.value), abs=0.05)


@pytest.mark.parametrize(
    "fixed",
    [
        {"r": 0.35, "shape": 1.0},
        {"msy": 900, "capacity": 9000},
        {"q.cpue": 0.002, "f_sd": 0.2},
        {"first_depletion": 0.7, "first_f": 0.05},
        {"index_sd_ratio.survey": 3, "catch_sd_ratio": 0.5},
    ],
)
def test_a_fixed_value_holds(fixed):
    fit = fit_production(DATA, ProductionModel(fixed=fixed))
    for name, value in fixed.items():
        assert [fit.parameters[name].lower, fit.parameters[name].upper] == pytest.approx([value, value], rel=3e-3)
    assert fit.dynamics.r == pytest.approx(fit.parameters["r"].value)


@pytest.mark.parametrize("name", ["r", "capacity", "q.survey", "biomass_sd", "first_depletion"])
def test_a_narrow_prior_pulls_its_quantity(fit, name):
    median = 1.2 * float(fit.parameters[name].value)
    pulled = fit_production(DATA, ProductionModel({name: Prior(median, 0.005)}))
    assert pulled.parameters[name].value == pytest.approx(median, rel=0.005)


def test_units_do_not_matter_and_a_second_run_is_the_same(fit):
    indices = tuple(replace(index, values=index.values * 1e-7) for index in DATA.indices)
    scaled = fit_production(replace(DATA, catch=DATA.catch * 1e6, indices=indices))
    assert scaled.series["biomass"].upper == pytest.approx(1e6 * fit.series["biomass"].upper, rel=1e-4)
    assert fit_production(DATA).laplace.covariance.tobytes() == fit.laplace.covariance.tobytes()


def test_a_zero_catch_is_no_fishing_and_a_missing_one_is_inferred():
    catch = DATA.catch.copy()
    catch[[2, 20]] = 0, np.nan
    fit = fit_production(replace(DATA, catch=catch))
    assert [notice.details["years"] for notice in fit.notices[:2]] == ["2001", "1983"]
    assert fit.series["f"].upper[2] == fit.draw(3, np.random.default_rng(1)).f[:, 2].max() == 0
    assert fit.series["catch"].lower[20] < DATA.catch[20] < fit.series["catch"].upper[20]


def test_an_index_a_year_ahead_adds_that_year_without_a_warning():
    fit = fit_production(replace(DATA, years=DATA.years[:-1], catch=DATA.catch[:-1]))
    assert (fit.years[-1], codes(fit)) == (2020, [])
    assert np.isnan(fit.peeled(2).data.catch[-2:]).tolist() == [False, True]


def test_mohns_rho_compares_each_peels_last_year(fit):
    def shorter(peel):
        indices = (replace(own, years=own.years[own.years <= own.years[-1] - peel]) for own in DATA.indices)
        indices = tuple(replace(own, values=own.values[: len(own.years)]) for own in indices)
        return fit_production(ProductionData(DATA.years[:-peel], DATA.catch[:-peel], indices))

    errors = [shorter(peel).series["f"].value[-1] / fit.series["f"].value[-1 - peel] - 1 for peel in (1, 2)]
    assert retrospective(fit, 2).mohns_rho()["f"] == pytest.approx(np.mean(errors))


def test_an_index_is_left_out_with_its_settings():
    left_out = leave_out_indices(fit_production(DATA, ProductionModel(fixed={"q.survey": 0.5})))
    assert {name: own.index_names for name, own in left_out.fits.items()} == {"cpue": ["survey"], "survey": ["cpue"]}


def test_shapes_are_set_side_by_side(fit):
    shapes = compare_shapes(fit).fits
    assert shapes["schaefer"].parameters["bmsy_over_capacity"].value == pytest.approx(0.5)
    assert shapes["fox"].parameters["bmsy_over_capacity"].value == pytest.approx(1 / np.e)
    assert shapes["free"].parameters["shape"].value == fit.parameters["shape"].value


def failed(fit, **counts):
    return {check.name for check in production_checklist(fit, diagnose(fit, **counts)) if not check.passed}


def test_hake_passes_the_checklist_and_lobster_does_not(outside_data):
    hake, lobster = (fit_production(production_data(outside_data, f"{name}.csv")) for name in ("hake", "lobster"))
    assert failed(hake, starts=3) == set()
    assert {"retrospective", "normality"} <= failed(lobster, starts=3)


def test_a_check_that_was_not_made_does_not_pass(fit):
    assert {"retrospective", "peels_within_intervals", "starting_values"} <= failed(fit, peels=0, starts=0)


def test_an_index_that_ignores_the_catch_says_so():
    rng = np.random.default_rng(1)
    index = BiomassIndex("walk", DATA.years, np.exp(np.cumsum(rng.normal(0, 0.2, 40))))
    fit = fit_production(
        ProductionData(DATA.years, rng.lognormal(5, 0.1, 40), (index,)),
        ProductionModel({"r": Prior(0.2, 0.5)}, {"shape": 2}),
    )
    assert "capacity_poorly_identified" in codes(fit)
    assert process_share(fit) > 0.5


def test_a_capacity_in_the_wrong_unit_says_so():
    assert "production_too_fast" in codes(fit_production(DATA, ProductionModel(fixed={"capacity": 10})))


@pytest.mark.parametrize(
    ("data", "model", "message"),
    [
        ({"catch": -DATA.catch}, {}, "1981-2020 is negative"),
        ({"catch": 0 * DATA.catch}, {}, "0 year.* with a catch"),
        ({"years": DATA.years[::-1]}, {}, "in order"),
        ({"indices": ()}, {}, "needs an index"),
        ({"indices": (BiomassIndex("old", DATA.years - 38, DATA.catch),)}, {}, "indices.old: it has 2 usable"),
        ({}, {"fixed": {"capacty": 1}}, "Did you mean 'capacity'"),
        ({}, {"fixed": {"r": 0.3, "msy": 900}}, "cannot be fixed together"),
        ({}, {"fixed": {"shape": 0}}, "fixed.shape: it must be above zero"),
        ({}, {"priors": {"r": Prior(0.3, 0)}}, "priors.r: its median and sd"),
        ({}, {"priors": {"r": Prior(0.3, 1)}, "fixed": {"r": 0.3}}, "also fixed"),
    ],
)
def test_bad_input_is_refused(data, model, message):
    with pytest.raises(SettingError, match=message):
        fit_production(replace(DATA, **data), ProductionModel(**model))

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import SettingError
from shigen.models.fit_checks import diagnose, examine_residuals
from shigen.models.refits import leave_out_indices, retrospective
from shigen.models.state_space.checklist import state_space_checklist
from shigen.models.state_space.fit import fit_state_space
from shigen.models.state_space.model import StateSpaceModel, Survey
from shigen.models.vpa.fit import fit_vpa
from shigen.models.vpa.model import Index
from shigen.recruitment.curves import FORMS
from shigen.simulated import aged_stock
from shigen.simulated.aged_stock import simulate_aged_stock
from tests.models.outside import cod, tiger_puffer
from tests.models.simulated import state_space_input
from tests.models.vpa.published import published

REFERENCE = json.loads((Path(__file__).parents[1] / "data/reference/state_space.json").read_text())
SIMULATED = simulate_aged_stock(1)
STOCK, MODEL = state_space_input(SIMULATED)


@pytest.fixture(scope="module")
def fit():
    return fit_state_space(STOCK, MODEL)


def codes(fit):
    return [notice.code for notice in fit.notices]


def near(estimate, truth):
    """Within three standard errors, which are small enough for that to mean something."""
    return abs(np.log(estimate.value / truth)) < 3 * estimate.log_se < 0.6


@pytest.mark.parametrize("case", REFERENCE, ids=["defaults", "regrouped"])
def test_cod_agrees_with_sam(outside_data, case):
    stock, model = cod(outside_data)
    if case["settings"] != "defaults":
        surveys = tuple(replace(survey, q_groups=(), sd_groups=((1,),)) for survey in model.surveys)
        model = replace(model, surveys=surveys, f_groups=(), f_sd_groups=((1,),), catch_sd_groups=((1,), (2,)))
    fit = fit_state_space(stock, model)
    assert fit.laplace.negative_log_likelihood == pytest.approx(case["negative_log_likelihood"], abs=1e-3)
    assert (fit.years.tolist(), fit.last_catch_year, fit.notices) == (case["years"], 2014, [])
    names = {"spawning_biomass": "spawning_biomass_t", "recruits": "recruits_thousand", "mean_f": "mean_f_ages_2_to_4"}
    for name, key in names.items():
        own, unit = fit.series[name], 1000 if name == "recruits" else 1
        assert own.value / unit == pytest.approx(case[key], rel=1e-3)
        # The reference's ends lie 2 standard errors out, and ours 1.96.
        assert own.value * np.exp(-2 * own.log_se) / unit == pytest.approx(case[f"{key}_lower"], rel=1e-4)
        assert own.value * np.exp(2 * own.log_se) / unit == pytest.approx(case[f"{key}_upper"], rel=1e-4)
    if expected := case.get("mohns_rho_5_peels"):
        rho = retrospective(fit).mohns_rho()
        assert {key: rho[key.removesuffix("_ages_2_to_4")] for key in expected} == pytest.approx(expected, abs=0.002)


def test_red_seabream_is_near_its_vpa():
    stock, vpa = published("red_seabream")
    fit = fit_state_space(stock, StateSpaceModel(vpa.indices))
    assert fit.series["spawning_biomass"].value == pytest.approx(
        fit_vpa(stock, vpa).population.spawning_biomass, rel=0.1
    )
    assert (codes(fit), fit.laplace.at_floor) == (["sd_at_floor"], ["numbers_sd"])


def test_jack_mackerel_fits_as_it_is_but_not_with_a_free_oldest_f():
    stock, vpa = published("jack_mackerel")
    fit = fit_state_space(stock, StateSpaceModel(vpa.indices))
    assert codes(fit) == ["sd_at_floor"]
    assert {"q.purse_seine_age1.2003-2007", "q.purse_seine_age1.2008-2019"} < fit.parameters.keys()
    assert codes(fit_state_space(stock, StateSpaceModel(vpa.indices, f_groups=()))) == ["biomass_poorly_identified"]


def test_tiger_puffer_passes_the_checklist(outside_data):
    fit = fit_state_space(*tiger_puffer(outside_data))
    assert [check.name for check in state_space_checklist(fit, diagnose(fit, starts=3)) if not check.passed] == []


@pytest.mark.parametrize("plus_group", [True, False])
def test_a_long_series_gives_back_the_truth(plus_group):
    simulated = simulate_aged_stock(2, 200, plus_group)
    stock, model = state_space_input(simulated)
    eggs = replace(simulated.spawners, values=simulated.spawners.values**0.7, b=None)
    fit = fit_state_space(stock, replace(model, indices=(*simulated.survey, eggs), recruitment="beverton_holt"))
    truth = {"numbers_sd": aged_stock.NUMBERS_SD, "catch_sd": aged_stock.CATCH_SD, "f_sd": aged_stock.F_SD}
    truth |= {"recruitment_sd": aged_stock.RELATION.sd, "b.eggs": 0.7, "q.survey.3-4": 3e-4, "q.survey.1": 1e-4}
    assert [name for name, value in truth.items() if not near(fit.parameters[name], value)] == []
    assert fit.parameters["q.eggs"].lower < 0.01**0.7 < fit.parameters["q.eggs"].upper
    assert fit.f_correlation.value == pytest.approx(aged_stock.F_CORRELATION, abs=0.1)
    typical = np.median(simulated.truth.spawning_biomass)
    assert fit.relation.recruits(typical) == pytest.approx(aged_stock.RELATION.recruits(typical), rel=0.15)
    for name in ("numbers", "f"):
        own, true = fit.at_age[name], getattr(simulated.truth, name)
        assert 0.88 < ((own.lower < true) & (true < own.upper)).mean() < 0.99
    residuals = np.concatenate([own.residuals.one_step for own in examine_residuals(fit).values()])
    assert (np.nanmean(residuals), np.nanstd(residuals)) == pytest.approx((0, 1), abs=0.07)


def test_totals_and_indices_follow_from_numbers_and_f():
    stock = replace(STOCK, biology=replace(STOCK.biology, spawning_time=0.3))
    mixed = Index(
        "mixed", STOCK.years, SIMULATED.truth.biomass * SIMULATED.survey[0].values ** 0.3, "biomass", (2, 3), 0.7, b=0.5
    )
    fit = fit_state_space(stock, replace(MODEL, indices=(*MODEL.indices, mixed), oldest_f_ratio=0.6))
    population, biology = fit.population, stock.biology
    assert population.f[:, -1] == pytest.approx(0.6 * population.f[:, -2])
    assert fit.at_age["f"].value == pytest.approx(population.f)
    for name in ("biomass", "spawning_biomass", "recruits", "mean_f"):
        assert fit.series[name].value == pytest.approx(getattr(population, name))
    caught = biology.catch_at_age(population.numbers, population.f, CatchEquation("baranov"))
    assert fit.at_age["catch"].value * biology.catch_weight == pytest.approx(caught)
    assert fit.series["exploitation_rate"].value == pytest.approx(caught.sum(axis=1) / population.biomass)
    alive = population.numbers * biology.weight * np.exp(-0.7 * (population.f + biology.natural_mortality))
    residuals = examine_residuals(fit)
    expected = fit.parameters["q.mixed"].value * alive[:, 1:3].sum(axis=1) ** 0.5
    assert residuals["index.mixed"].residuals.fitted == pytest.approx(expected)
    expected = fit.parameters["q.eggs"].value * population.spawning_biomass
    assert residuals["index.eggs"].residuals.fitted == pytest.approx(expected)


@pytest.mark.parametrize(("form", "first_age"), list(zip(FORMS, (1, 0, 3), strict=True)))
def test_a_curve_pairs_recruits_with_the_spawners_of_their_birth_year(form, first_age):
    stock = replace(STOCK, ages=STOCK.ages - 1 + first_age)
    fit = fit_state_space(stock, StateSpaceModel((SIMULATED.spawners,), recruitment=form, fixed={"catch_sd": 0.1}))
    (curve,) = (own for own in fit.laplace.problem.densities if own.formula.__name__ == f"_{form}")
    born = np.arange(max(first_age, 1), len(stock.years))
    expected = fit.relation.residuals(fit.population.spawning_biomass[born - first_age], fit.population.recruits[born])
    bend = 0.06 if form == "hockey_stick" else 1e-9
    assert curve.at(fit.laplace.states, fit.laplace.parameters)[0] == pytest.approx(expected, abs=bend)


def test_draws_have_the_intervals(fit):
    drawn = fit.draw(3000, np.random.default_rng(1))
    assert np.log(drawn.f).std(axis=0) == pytest.approx(fit.at_age["f"].log_se, rel=0.07)
    assert np.log(drawn.spawning_biomass).std(axis=0) == pytest.approx(fit.series["spawning_biomass"].log_se, rel=0.07)


def test_units_do_not_matter_and_a_second_run_is_the_same(fit):
    scaled = fit_state_space(replace(STOCK, catch=STOCK.catch * 1e4), MODEL)
    assert scaled.series["biomass"].upper == pytest.approx(1e4 * fit.series["biomass"].upper, rel=1e-4)
    assert fit_state_space(STOCK, MODEL).laplace.covariance.tobytes() == fit.laplace.covariance.tobytes()


def test_gaps_are_filled_and_named(fit):
    catch = STOCK.catch.copy()
    catch[0, -2:], catch[10], catch[20, 2] = np.nan, np.nan, 0
    gappy = fit_state_space(replace(STOCK, catch=catch), MODEL)
    assert [notice.details for notice in gappy.notices] == [{"count": 9, "years": "1991, 2001, 2011"}]
    assert gappy.population.stock.catch[10] == pytest.approx(STOCK.catch[10], rel=0.5)
    assert gappy.series["biomass"].value[5:] == pytest.approx(fit.series["biomass"].value[5:], rel=0.1)


def test_a_survey_past_the_catch_adds_its_year():
    fit = fit_state_space(STOCK.select_years(slice(-1)), MODEL)
    assert (fit.years[-1], fit.last_catch_year, fit.notices) == (2020, 2019, [])
    blank = fit_state_space(replace(STOCK, catch=STOCK.catch * (STOCK.years < 2020)[:, None]), MODEL)
    assert fit.series["recruits"].upper == pytest.approx(blank.series["recruits"].upper)


def test_an_age_that_is_never_caught_has_no_f():
    fit = fit_state_space(replace(STOCK, catch=STOCK.catch * (STOCK.ages > 1)), MODEL)
    assert codes(fit) == ["ages_never_caught"]
    assert not fit.at_age["f"].upper[:, 0].any()
    assert not fit.population.f[:, 0].any()


@pytest.mark.parametrize(("rows", "oldest"), [(slice(10), 4), (slice(10, 15), 3)])
def test_a_plus_group_may_move(fit, rows, oldest):
    catch, moved = STOCK.catch.copy(), STOCK.oldest.copy()
    catch[rows, oldest], moved[rows] = catch[rows, oldest:].sum(axis=1), oldest
    catch[rows, oldest + 1 :] = 0
    own = fit_state_space(replace(STOCK, catch=catch, oldest=moved), StateSpaceModel(SIMULATED.survey[:3]))
    assert own.notices == []
    assert not own.population.numbers[rows, oldest + 1 :].any()
    assert own.population.numbers.sum(axis=1) == pytest.approx(fit.population.numbers.sum(axis=1), rel=0.2)


def test_a_fixed_value_holds_for_every_group_under_its_name():
    fixed = {"catch_sd": 0.1, "catch_sd.1": 0.3, "f_correlation": 0.0, "q.survey.2": 2e-4}
    fit = fit_state_space(STOCK, replace(MODEL, catch_sd_groups=((1,), (2, 3)), fixed=fixed))
    expected = {"catch_sd.1": 0.3, "catch_sd.2-3": 0.1, "catch_sd.4-6": 0.1, "q.survey.2": 2e-4}
    assert {name: fit.parameters[name].upper for name in expected} == pytest.approx(expected)
    assert fit.f_correlation.upper == 0
    assert {name: own.index_names for name, own in leave_out_indices(fit).fits.items()} == {
        "survey": ["eggs"],
        "eggs": ["survey"],
    }


def test_a_drifting_index_fails_the_checklist():
    drifting = replace(SIMULATED.spawners, values=SIMULATED.spawners.values * np.exp(0.08 * np.arange(30)))
    fit = fit_state_space(STOCK, replace(MODEL, indices=(*SIMULATED.survey, drifting)))
    checks = {check.name: check for check in state_space_checklist(fit, diagnose(fit, peels=1, starts=1))}
    assert "index.eggs" in checks["autocorrelation"].culprits


def test_a_peel_that_cannot_be_fitted_is_reported():
    peels = retrospective(fit_state_space(*state_space_input(simulate_aged_stock(1, 6))), 2)
    assert (list(peels.fits), list(peels.failures)) == ([1], [2])


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"indices": (), "surveys": ()}, "needs an index"),
        ({"f_groups": ((0, 1),)}, "f_groups: age 0 is not among .* 1-6"),
        ({"catch_sd_groups": ((1, 2), (2, 3))}, "age 2 is named twice"),
        ({"f_sd_groups": ((6,),)}, "ages 5-6 share one F"),
        ({"f_groups": (), "oldest_f_ratio": 0.5}, "two oldest ages in one group"),
        ({"mean_f_ages": (6, 7)}, "mean_f_ages: 7 lies outside"),
        ({"fixed": {"catch_sdd": 0.1}}, "Did you mean 'catch_sd'"),
        ({"fixed": {"f_correlation": 1}}, "between -1 and 1"),
        ({"surveys": (Survey("all", ("survey_1", "survey_9")),)}, "no index 'survey_9'"),
        ({"surveys": (Survey("all", ("survey_1", "eggs")),)}, "an age of their own"),
        ({"indices": (replace(SIMULATED.spawners, selectivity_weighted=True),), "surveys": ()}, "by selectivity"),
    ],
)
def test_bad_settings_are_refused(settings, message):
    with pytest.raises(SettingError, match=message):
        fit_state_space(STOCK, replace(MODEL, **settings))

import shutil

import numpy as np
import pytest
from pydantic import ValidationError

from shigen.core.errors import SettingError
from shigen.results.formats import write_json
from shigen.steps.load.benchmark import start_of
from shigen.steps.load.stock import load_population
from tests.advice.jobs import DEFAULTS, TO_ADVICE, TO_POINTS, YEARS, FolderJob, assessed_stock
from tests.projection.builders import PLAIN, SELECTIVITY, cohort

SIMULATION = DEFAULTS["simulation"]
ADOPTED = {
    "adopted_basis": {
        "stock_recruit": {"curve": "hockey_stick", "a_per_kg": 6, "b_t": 300, "sd": 0.3, "rho": 0.4},
        "fmsy": {"by_age": dict(enumerate((0.5 * SELECTIVITY).tolist(), start=1))},
    },
    "adopted_levels": {"target_t": 700, "limit_t": 250, "ban_t": 30},
}


@pytest.fixture(scope="module")
def benchmarked(tmp_path_factory):
    return assessed_stock(tmp_path_factory.mktemp("stock")).run(*TO_POINTS).folder


@pytest.fixture
def job(benchmarked, tmp_path):
    return FolderJob(shutil.copytree(benchmarked, tmp_path / "stock"))


def test_the_curve_is_fitted_to_wild_recruits_of_estimated_years(job):
    job.run("fit_stock_recruit", "examine_stock_recruit", stock_recruit={"exclude": "2000-2001"})
    pairs, population = job.table("stock_recruit/residuals.csv"), load_population(job)
    assert pairs["year"].tolist() == [*range(1996, 2000), *range(2002, 2020)]
    assert pairs["recruits"] == pytest.approx(0.8 * population.recruits[pairs["year"] - 1995])
    assert pairs["spawning_biomass_t"] == pytest.approx(population.spawning_biomass[pairs["year"] - 1996])
    assert job.table("stock_recruit/jackknife.csv")["year"].tolist() == pairs["year"].tolist()
    with pytest.raises(SettingError, match="1995 lies outside"):
        job.run("fit_stock_recruit", stock_recruit={"years": "1995-2010"})


def test_the_comparison_of_curves_agrees_with_the_estimate_for_the_chosen_one(job):
    compared = job.run("compare_curves").table("stock_recruit/reference_points.csv")
    chosen = job.table("stock_recruit/fits.csv")["share"].argmax()
    estimated = job.json("reference_points/estimated.json")
    for key in ("target_t", "limit_t", "ban_t", "msy_t"):
        assert compared[key][chosen] == pytest.approx(estimated[key])


def test_adopted_values_drive_status_and_leave_this_runs_estimates_alone(job):
    own = job.json("reference_points/estimated.json")
    job.run(*TO_POINTS[2:], "reestimate_msy", "assess_status", "compute_per_recruit", **ADOPTED)
    assert job.json("reference_points/reestimated.json") == own != job.json("reference_points/estimated.json")
    history = job.table("status/history.csv")
    assert history["f_over_fmsy"] == pytest.approx(np.linspace(0.1, 1.3, len(YEARS)) / 0.5)
    assert history["sb_over_sbmsy"] == pytest.approx(load_population(job).spawning_biomass / 700)
    assert job.json("reference_points/in_use.json")["current_f_over_fmsy"] == pytest.approx(1.252 / 0.5)
    current = job.table("reference_points/per_recruit.csv")["yield_per_recruit_t"][0]
    assert current == pytest.approx(cohort(PLAIN, 1.252 * SELECTIVITY)[1])


def test_the_abc_is_the_mean_catch_of_the_first_managed_year(job):
    advice = job.run(*TO_ADVICE).json("advice/abc.json")
    assert (advice["year"], advice["rule"], advice["beta"]) == (2022, "beta_0.8", 0.8)
    assert advice["abc_t"] == job.projected("beta_0.8", "mean_catch_t")[2022] > 0
    assert job.projected("beta_0", "mean_catch_t")[2021] == job.projected("f_current", "mean_catch_t")[2021]


def test_the_abc_of_an_alternative_names_the_beta_of_its_year(job):
    rules = {"betas": [0.4], "alternatives": {"eased": {"beta_by_year": {2022: 0.4}}}}
    advice = job.run(*TO_ADVICE, rules=rules, **{"advice.rule": "eased"}).json("advice/abc.json")
    assert (advice["beta"], advice["abc_t"]) == (0.4, job.projected("beta_0.4", "mean_catch_t")[2022])


def test_the_largest_beta_meets_the_objective_and_the_next_does_not(job):
    job.run("find_beta", simulation=SIMULATION | {"objective": 0.7})
    [beta] = job.table("advice/largest_beta.csv")["beta"].tolist()
    above = round(beta + 0.01, 2)
    job.run("assess_status", "project_stock", "advise", rules={"beta": above, "betas": [beta]})
    chances = [job.projected(f"beta_{own:g}", "p_above_target")[2032] for own in (beta, above)]
    assert chances[0] >= 0.7 > chances[1]
    assert "objective_missed" in job.codes


def test_alternatives_are_set_up_and_graded(job):
    alternatives = {
        "forty_ten": {"levels": "forty_ten"},
        "steady": {"catch_change": {"up": 0.1, "down": 0.05, "years": 2022}, "beta": 0},
        "greedy": {"catches_t": {2024: 1e6}},
        "hard": {"beta": 3},
    }
    simulation = SIMULATION | {"catches_t": {2021: 100}}
    job.run(**{"accepted_under.projection": {"projection.alternatives.greedy.catches_t.2024": {"en": "A test."}}})
    job.run("project_stock", rules={"beta": 0.5, "betas": [], "alternatives": alternatives}, simulation=simulation)
    unfished = job.json("reference_points/estimated.json")["unfished_t"]
    levels = job.json("projection/setup.json")["rules"]["forty_ten"]
    assert (levels["limit_t"], levels["ban_t"]) == pytest.approx((0.4 * unfished, 0.1 * unfished))
    assert [job.projected("steady", "mean_catch_t")[year] for year in (2021, 2022, 2023)] == pytest.approx([100, 95, 0])
    table = job.table("projection/performance.csv")
    # The stock starts under its limit, so only the time spent there tells the rules apart.
    assert (table["p_ever_below_limit"] == 1).all()
    grades = dict(zip(table["rule"], table["grade"], strict=True))
    assert [grades[name] for name in ("steady", "greedy", "hard")] == ["acceptable", "riskier", "misses_target"]
    assert [own.details["rule"] for own in job.notices if own.code == "catch_unmet"] == ["greedy"]


@pytest.mark.parametrize(
    "future",
    [
        {"released": 2, "unit": "million", "survival": 0.1},
        {"released": 2, "unit": "million", "survival_mean_of": "2018-2020"},
        {"mean_of": "2018-2020"},
    ],
)
def test_future_hatchery_fish(future, job):
    job.run("project_stock", **{"hatchery.future_recruits": future})
    recent = 0.2 * load_population(job).recruits[-3:].mean()
    expected = recent if "mean_of" in future else 2e6 * future.get("survival", recent / 4e6)
    wild, both = (job.projected("beta_0", "mean_recruits", name)[2021] for name in ("wild", "with_hatchery"))
    assert both - wild == pytest.approx(expected)


def test_resampling_keeps_to_the_regime_of_the_future(job):
    job.run(*TO_POINTS[1:], stock_recruit={"regimes": {"starts": [2008], "differ": ["a"], "future": 1}})
    job.run("project_stock", simulation=SIMULATION | {"recruitment": {"errors": "resample_recruits"}})
    drawn = job.table("projection/paths.csv")["recruits"]
    assert np.unique(drawn) == pytest.approx(np.sort(0.8 * load_population(job).recruits[1:13]))


@pytest.mark.parametrize("errors", ["resample_residuals", "resample_backward"])
def test_resampling_cannot_go_with_autocorrelation(job, errors):
    job.run("set_benchmark", "choose_reference_points", **ADOPTED)
    with pytest.raises(SettingError, match="cannot go with a curve that has autocorrelation"):
        job.run("project_stock", simulation=SIMULATION | {"recruitment": {"errors": errors}})


def test_an_unbounded_curve_gives_no_advice(job):
    job.run(**{"accepted_under.stock_recruit": {"stock_recruit.b_per_t": {"en": "A test."}}})
    job.run(*TO_POINTS[1:4], stock_recruit={"curve": "beverton_holt", "b_per_t": 1e-9})
    assert "no_msy" in job.codes
    job.run("choose_reference_points", *TO_ADVICE, "trace_rule")
    advice = job.json("advice/abc.json")
    assert advice["abc_t"] is None and [own["code"] for own in advice["warnings"]] == ["no_reference_points"]
    assert not len(job.table("projection/summary.csv")["year"])
    assert not len(job.run("forecast_from_peels").table("diagnostics/forecasts.csv")["year"])


def test_projections_can_start_from_bootstrap_draws(job):
    point = job.run("project_stock").projected("beta_0", "mean_spawning_biomass_t")[2021]
    start = vars(start_of(job, load_population(job)))
    draws = {key: own if key == "year" else np.concatenate([own, 2 * own]) for key, own in start.items()}
    write_json(job.output("diagnostics/bootstrap_start.json"), draws)
    job.run("project_stock", simulation=SIMULATION | {"start_from_bootstrap": True})
    assert job.projected("beta_0", "mean_spawning_biomass_t")[2021] == pytest.approx(1.5 * point)


def test_the_review_fires_when_the_adopted_curve_promises_too_many_recruits(job):
    curve = {"curve": "hockey_stick", "a_per_kg": 30, "b_t": 300, "sd": 0.1}
    settings = ADOPTED | {"adopted_basis": ADOPTED["adopted_basis"] | {"stock_recruit": curve}}
    settings |= {"advice.previous_abc_t": 50.0, "adopted_expectations": {"p_below_limit": 0.0, "p_below_ban": 0.0}}
    job.run("set_benchmark", "choose_reference_points", *TO_ADVICE, "review_benchmark", **settings)
    review = job.json("advice/review.json")
    assert 30 < job.projected("beta_0.8", "p05_spawning_biomass_t")[2022] < 250
    fired = {own["name"]: own["fired"] for own in review["triggers"]}
    assert fired == {"recruitment": True, "limit": True, "ban": False, "target": None}
    assert list(review["recruitment_percentiles"]) == [str(year) for year in range(2015, 2020)]
    assert (review["needed"], review["steadied_abc_t"]) == (True, 60)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"simulation": {"first_managed_year": 2020}}, "must come before"),
        ({"simulation": {"catches_t": {2020: 5}}}, "2020 lies outside the projected years"),
        ({"simulation": {"recruitment": {"given": {"by_year": {2019: 5}, "unit": "million"}}}}, "2019 lies outside"),
        ({"rules": {"alternatives": {"x": {"beta_by_year": {2021: 1}}}}}, "2021 lies outside the managed years"),
        ({"rules": {"alternatives": {"x": {"catch_change": {"years": 2023}}}}}, "give down, up or both"),
        ({"rules": {"alternatives": {"x": {"beta_by_year": {2023: 1}, "catches_t": {2023: 5}}}}}, "both a β and"),
        ({"hatchery.future_recruits": {"mean_of": "2019-2021"}}, "2021 have no hatchery value"),
    ],
)
def test_settings_that_would_do_nothing_are_refused(job, settings, message):
    with pytest.raises((SettingError, ValidationError), match=message):
        job.run("project_stock", **settings)


def test_the_review_judges_only_recruits_that_the_benchmark_had_not_seen(job):
    curve = {"curve": "hockey_stick", "a_per_kg": 30, "b_t": 300, "sd": 0.1}
    settings = {"adopted_basis": ADOPTED["adopted_basis"] | {"stock_recruit": curve}}
    settings["adopted_levels"] = ADOPTED["adopted_levels"] | {"year": 2019}
    job.run("set_benchmark", "choose_reference_points", *TO_ADVICE, "review_benchmark", **settings)
    review = job.json("advice/review.json")
    assert (review["judged_years"], review["years_outside"]) == ([2018, 2019], {"above": "", "below": "2018-2019"})


def test_a_beta_is_graded_against_the_standard_and_not_against_itself(job):
    settings = ADOPTED | {"adopted_levels": {"target_t": 300, "limit_t": 290, "ban_t": 30}}
    settings |= {"rules": {"beta": 1.6, "betas": []}, "simulation": SIMULATION | {"objective": 0}}
    table = job.run("set_benchmark", "choose_reference_points", "project_stock", **settings).table(
        "projection/performance.csv"
    )
    assert set(table["rule"]) == {"beta_1.6", "f_current"}
    assert (table["grade"][0], table["guideline_grade"][0]) == ("acceptable", "riskier")

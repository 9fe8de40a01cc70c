"""Inputs that the release of format 1 got wrong, each with its right outcome, and honest values near them."""

import numpy as np
import pytest

from shigen.advice import departures
from shigen.core.errors import InputError
from shigen.core.history import History
from shigen.inputs.scales.checks import check_scale
from shigen.report.catalogue import Catalogue
from shigen.report.glyphs import missing_glyphs
from shigen.report.results import Results
from shigen.report.tables.advice import recent_years
from shigen.report.tables.sheaf import Sheaf
from shigen.settings.adopted import AdoptedLevels
from shigen.settings.projection import Simulation
from shigen.settings.scales import require_known_checks, typed_numbers

NEW_WARNINGS = {"far_from_stock", "spawning_jump", "target_year_moved"}
NEW_WARNINGS |= {f"{name}_beyond_history" for name in ("fmsy", "abc", "spawning")}


@pytest.mark.parametrize(
    ("name", "words", "unwritten"),
    [
        ("interim-catch-unit", ["projection.catches_t.2020: 150 t", "thousand t", "150,000 t"], "projection"),
        ("adopted-levels-unit", ["adopted.target_t: 254 t", "thousand t", "adopted.ban_t", "158,000 t"], "status"),
        ("adopted-a-unit", ["a_per_kg: 0.0225", "thousand fish per kg", "22.5 per kg"], "reference_points"),
    ],
)
def test_a_slip_of_unit_is_named_by_check_and_stops_the_run(case, name, words, unwritten):
    job = case(name)
    with pytest.raises(InputError) as stopped:
        job.advise()
    for message in (str(stopped.value), " ".join(job.check().problems)):
        assert [own for own in words if own not in message] == []
    assert not job.has(unwritten) and not job.has("advice")


def test_the_interim_catch_in_tonnes_gives_the_right_abc(case):
    job = case("interim-catch-unit").change(projection={"catches_t": {2020: 150000}})
    assert job.advise()["abc_t"] == pytest.approx(131246, abs=1)
    assert not job.codes & NEW_WARNINGS


def test_an_accepted_check_runs_and_keeps_its_reason(case):
    reason = {"en": "The fleet stayed in port.", "ja": "休漁のため。"}
    job = case("interim-catch-unit").change(accepted_checks={"projection.catches_t.2020": reason})
    assert job.check().problems == []
    advice = job.advise()
    [accepted] = [own for own in advice["warnings"] if own["code"] == "check_accepted"]
    assert advice["abc_t"] == pytest.approx(203764, abs=1)
    for language, words in reason.items():
        assert Catalogue(language).notice(accepted).endswith(words)
    needless = job.change(projection={"catches_t": {2020: 150000}}).check()
    assert "check_accepted_needlessly" in [own.code for own in needless.notices]
    with pytest.raises(ValueError, match=r"names no check.*projection\.catches_t\.2020"):
        require_known_checks(job.settings, ["projection.catch_t.2020"])


def test_a_slip_is_caught_before_a_modelled_index_is_fitted(example):
    job = example("simulated").change(advice={"previous_abc_t": 5})
    table = job.raw("biology.csv")
    table.write_text(table.read_text().replace("weight_g", "weight"))
    job.change(biology={"weight": {"file": "biology.csv", "column": "weight", "unit": "kg"}})
    weight, abc = job.check().problems
    assert "biology.weight: " in weight and "`unit: g`" in weight and "advice.previous_abc_t: 5 t" in abc


def judged(block, **history):
    past = History(**{name: np.array(own, dtype=float) if np.ndim(own) else own for name, own in history.items()})
    return [notice.code for typed in typed_numbers(block) for notice in check_scale(typed, past, None, {})]


def test_honest_values_far_from_the_history_pass():
    levels = AdoptedLevels(target_t=400_000, limit_t=40_000, ban_t=0)
    always_depleted = {"spawning_biomass": [30_000, 20_000, 9_000], "unfished": 1e6}
    collapsed = {"spawning_biomass": [900_000, 300_000, *[2_000] * 20]}
    assert judged(levels, **always_depleted) == judged(levels, **collapsed) == []
    barely_fished = {"spawning_biomass": [9e5, 8e5], "catch": [500, 700], "biomass": [1.2e6, 1.1e6]}
    assert judged(AdoptedLevels(target_t=3e5, limit_t=5e4, ban_t=6e3, msy_t=1e5), **barely_fished) == []
    closed = {"catch": [9_000, 6_000, *[0] * 6], "biomass": [20_000] * 8}
    assert judged(Simulation(catches_t={2021: 0, 2022: 3_000}), **closed) == []
    assert judged(Simulation(catches_t={2021: 800}), **closed) == ["far_from_stock"]


def test_a_jump_from_weights_alone_is_warned_of(case):
    job = case("adopted-weight-jump")
    job.advise()
    jump = job.details("spawning_jump")
    assert (jump["schedule"], jump["year"], jump["percent"]) == ("weight", 2021, 58)
    spawning = job.projected("beta_0.8", "mean_spawning_biomass_t")[2021]
    assert spawning / jump["without_t"] == pytest.approx(1.58, abs=0.005)
    assert spawning / job.table("vpa/summary.csv")["spawning_biomass_t"][-1] == pytest.approx(1.39, abs=0.005)
    assert jump["without_t"] == pytest.approx(50074, abs=1)
    assert "spawning_jump" in [own.code for own in job.check().notices]
    job.change(adopted={"weight": None}).advise()
    assert job.projected("beta_0.8", "mean_spawning_biomass_t")[2021] == pytest.approx(50074, abs=1)
    assert not job.codes & NEW_WARNINGS
    job.change(adopted={"maturity": {"by_age": {0: 0, 1: 1, 2: 1, 3: 1, 4: 1}}}).advise()
    assert job.details("spawning_jump")["schedule"] == "maturity"


def test_results_far_from_the_history_are_warned_of(case):
    job = case("adopted-weight-jump")
    job.change(adopted={"weight": None, "fmsy": {"by_age": {0: 0.6, 1: 1.6, 2: 2.6, 3: 3.2, 4: 3.2}}}).advise()
    assert job.details("fmsy_beyond_history")["fmsy"] == 3.2 and "abc_beyond_history" in job.codes
    past = History(catch=np.array([90.0, 100, 110]), spawning_biomass=np.array([500.0, 400, 300]))
    for abc, spawning, codes in [(10, 100, []), (10, 300, ["abc"]), (150, 1100, ["spawning"]), (0, 300, [])]:
        assert [own.code for own in departures.of_abc(abc, spawning, 200, past)] == [
            f"{c}_beyond_history" for c in codes
        ]


def test_hatchery_recruits_of_age_0_come_of_the_same_years_release(case):
    job = case("hatchery-lag-at-age-0")
    assert job.advise()["abc_t"] == pytest.approx(992, abs=0.5)
    assert job.change(hatchery={"years_to_recruitment": 1}).advise()["abc_t"] == pytest.approx(1082, abs=0.5)


def test_a_floor_leaves_nothing_to_carry_over(case):
    job = case("carry-over-under-floor")
    job.advise()
    assert job.projected("both", "mean_catch_t")[2023] == pytest.approx(809.9, abs=0.05)


def test_a_short_projection_names_the_year_that_it_judges(case):
    job = case("last-year-moves-target-year")
    job.advise()
    assert job.details("target_year_moved") == {"year": 2026, "usual": 2032}
    job.change(projection={"last_year": 2032}).advise()
    assert job.table("advice/largest_beta.csv")["beta"][0] == 0.79 and "target_year_moved" not in job.codes


def test_every_exploitation_rate_has_catch_weights_above_and_below(case):
    job = case("exploitation-rate-weights")
    job.advise()
    rates = job.table("vpa/summary.csv")["exploitation_rate"]
    assert rates[-1] == pytest.approx(0.263, abs=5e-4)

    def all_rates():
        points = [job.json(f"reference_points/{name}.json")["umsy"] for name in ("estimated", "in_use")]
        return [*points, *job.projected("f_current", "mean_exploitation_rate").values()]

    before = all_rates()
    job.change(biology={"catch_weight": {"file": "weight.csv", "unit": "kg"}}).advise()
    assert all_rates() == pytest.approx(before, rel=1e-3)


def test_two_zeros_in_a_row_are_no_pair_of_the_index_rule(case):
    advice = case("index-rule-zero-pairs").advise()
    assert (advice["aav"], advice["abc_t"]) == pytest.approx((0.8533, 5.986), abs=5e-4)


def test_an_abc_that_is_a_given_catch_says_so(case):
    job = case("report-labels").change(advice={"rule": None}, projection={"catches_t": {2023: 2000}})
    assert job.advise()["abc_t"] == pytest.approx(2000) and job.details("abc_is_given") == {"year": 2023}


def test_the_summary_names_the_rule_and_reaches_the_year_of_the_abc(case):
    job = case("report-labels")
    advice = job.advise()
    for language in ("en", "ja"):
        line = Catalogue(language)(
            "text.verdicts.ages.abc", advice=advice, kind=1, numbers={"abc_year": 2023, "abc_t": 1}
        )
        assert "cap" in line and "β" not in line
    names = [path.relative_to(job.folder).as_posix() for path in job.folder.rglob("*.*")]
    results = Results(names, job.input)
    facts = {"offers": {"ages"}, "provenance": {"jobs": []}, "history": results.table("assessment/summary.csv")}
    sheaf = Sheaf(results, Catalogue("en"), facts)
    recent_years(sheaf)
    assert [int(row[0]) for row in sheaf.tables[0]["rows"]] == list(range(2016, 2024))


def test_a_character_without_a_glyph_is_named():
    [notice] = missing_glyphs("<style>🐟</style><p title='🐟'>Glyph test 𪚥 β 資源　≥ ± 1×10⁻⁵</p>")
    assert notice.details == {"characters": "U+2A6A5", "after": "Glyph test"}


@pytest.mark.parametrize("name", ["jack_mackerel", "red_seabream"])
def test_the_published_assessments_raise_none_of_these_warnings(example, name):
    job = example(name).change(projection={"simulations": 200, "betas": [0.8]})
    job.advise()
    assert not job.codes & NEW_WARNINGS

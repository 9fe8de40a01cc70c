"""Each number with a scale, a thousand times too large and too small, stops both `check` and the step that uses it."""

import copy
import re
from functools import reduce

import numpy as np
import pytest
import yaml

from shigen.core.errors import InputError
from shigen.core.history import History
from shigen.inputs.scales.checks import check_scale
from shigen.inputs.scales.yardsticks import YARDSTICKS
from shigen.results.formats import read_table
from shigen.settings.scales import typed_numbers
from shigen.steps.tuna.load import load_model

FACTORS = (1000, 0.001)
# Next to nothing is an honest value of these.
ONE_SIDED = {"log_sd", "share", "age", "class_origin", "smoothing", "first_f", "error_sd"}
# A table's numbers are scaled through its unit.
NEXT_UNIT = {1000: {"g": "kg", "kg": "t", "t": "thousand_t", "fish": "thousand", "ten_thousand": "billion"}}
NEXT_UNIT[0.001] = {"kg": "g", "t": "kg", "thousand": "fish", "ten_thousand": "fish"}
OF_PRODUCTION = {"production_msy", "capacity", "catchability", "production_rate", "depletion", "first_f", "error_sd"}
THROUGH_TABLES = {"stock_weight", "natural_mortality", "maturity"}
FIRST_USER = {
    "catch.landings": "advise",
    "biology": "fit_vpa",
    "vpa": "fit_vpa",
    "hatchery.future_recruits": "find_beta",
    "hatchery": "split_recruits",
    "stock_recruit": "fit_stock_recruit",
    "adopted.stock_recruit": "set_benchmark",
    **dict.fromkeys(["adopted.fmsy", "adopted.weight", "adopted.catch_weight", "adopted.maturity"], "set_benchmark"),
    "adopted": "choose_reference_points",
    "reference_points": "estimate_msy",
    "projection": "project_stock",
    "advice": "review_benchmark",
    "tuna.projection": "project_fleets",
    "tuna": "compute_tuna_points",
}


def by_age(*values, **keys):
    return {"by_age": dict(enumerate(values, start=1)), **keys}


def recruits(year, millions):
    return {"by_year": {year: millions}, "unit": "million"}


WEIGHTS = (0.2, 0.6, 1.0, 1.5, 2.0, 2.5, 3.5)
SEABREAM = {
    "catch": {"landings_tolerance": 0.2},
    "biology": {
        "catch_weight": by_age(*WEIGHTS, unit="kg"),
        "maturity": by_age(0, 0, 0.4, 0.7, 0.7, 0.7, 0.7),
        "natural_mortality": 0.2,
    },
    "vpa": {
        "terminal_f": {"method": "fixed_selectivity", "selectivity": by_age(0.4, 1, 1, 1, 0.7, 0.6, 0.6)},
        "terminal_recruits": None,
        "given_recruits": recruits(2021, 9),
    },
    "hatchery": {"future_recruits": {"released": 300, "unit": "ten_thousand", "survival": 0.1}},
    "stock_recruit": {"b_t": 12000},
    "adopted": {
        "stock_recruit": [
            {"curve": "hockey_stick", "a_per_kg": 1.2, "b_t": 12579, "sd": 0.1},
            {"curve": "beverton_holt", "a_per_kg": 2.4, "b_per_t": 1e-4, "sd": 0.1},
            {"curve": "smooth_hockey_stick", "a_per_kg": 1.2, "b_t": 12579, "smoothing_t": 3000, "sd": 0.1},
            {"curve": "ricker", "a_per_kg": 2.0, "b_per_t": 5e-5, "sd": 0.1},
        ],
        "fmsy": by_age(0.05, 0.1, 0.2, 0.2, 0.15, 0.1, 0.1),
        "weight": by_age(*WEIGHTS, unit="kg"),
        "catch_weight": by_age(*WEIGHTS, unit="kg"),
        "maturity": by_age(0, 0, 0.4, 0.7, 0.7, 0.7, 0.7),
    },
    "reference_points": {
        name: {"spawning_biomass_t": level} for name, level in {"target": 39000, "limit": 9000, "ban": 1400}.items()
    },
    "projection": {
        "simulations": 20,
        "last_year": 2033,
        "betas": [0.8],
        "catches_t": {2022: 5200},
        "recruitment": {"given": recruits(2022, 10)},
        "scenarios": {"poor": {"given": recruits(2023, 5)}},
        "alternatives": {
            "fixed": {"catches_t": {2023: 4000}},
            "steady": {"catch_change": {"up": 0.1}},
            "carried": {"carry_over_t": 400},
        },
    },
    "advice": {"previous_abc_t": 5000},
}
SCENARIO = {
    "recruitment": {"given": recruits(2024, 10), "times_lowest": {2025: 0.5}, "times_highest": {2026: 2}},
    "fleets": {"west_seine_small": {"f_at_age": {"value": 0.05}}},
    "limits": {"small": {"fleets": ["east_gillnet"], "catch_t": 100, "by_year_t": {2025: 50}}},
}


def scaled(given, key, factor):
    """The stock file with the number, or every number of the block, at `key` multiplied. None if that cannot be."""
    changed, (*parents, last) = copy.deepcopy(given), [int(own) if own.isdigit() else own for own in key.split(".")]
    block = reduce(lambda inner, step: inner[step], parents, changed)
    own = block[last]
    if not isinstance(own, dict):
        block[last] = own * factor
    elif "by_age" in own:
        own["by_age"] = {age: value * factor for age, value in own["by_age"].items()}
    elif name := next((name for name in ("value", "spawning_biomass_t") if name in own), None):
        own[name] *= factor
    elif unit := NEXT_UNIT.get(factor, {}).get(own.get("unit")):
        own["unit"] = unit
    else:
        return None
    return changed


def slips(job):
    """Put each slip into the stock file in turn, about an honest value drawn at random. Those that it takes."""
    given, random = yaml.safe_load(job.file.read_text(encoding="utf-8")), np.random.default_rng(12)
    for typed in list(typed_numbers(job.settings)):
        for factor in FACTORS[: 1 if typed.scale.yardstick in ONE_SIDED else 2]:
            try:
                by_unit = getattr(typed.value, "file", None)
                changed = scaled(given, typed.key, factor if by_unit else factor * random.uniform(0.7, 1.4))
            except KeyError:
                continue  # A default.
            if changed is not None:
                job.write_settings(changed)
                if not job.project.problems(job.stock):
                    yield typed


def without_stated_units(job):
    """A heading that names its unit would stop the reader first."""
    for path in (job.file, job.raw("landings_t.csv"), job.raw("hatchery.csv")):
        text = re.sub(r"landings_t\b(?!\.csv)", "landed", path.read_text(encoding="utf-8"))
        path.write_text(text.replace("released_ten_thousands", "released"), encoding="utf-8")
    return job


def assert_step_stops(job, key, **wildcards):
    step = next(step for start, step in FIRST_USER.items() if key.startswith(start))
    with pytest.raises(InputError, match=key):
        job.run(step, **wildcards)


@pytest.mark.slow
def test_no_slip_in_a_stock_with_a_vpa_is_quiet(example):
    job = without_stated_units(example("red_seabream")).change(**SEABREAM)
    job.advise()
    honest = job.check()
    assert not honest.problems and "far_from_stock" not in job.codes | {own.code for own in honest.notices}
    tried = set()
    for typed in slips(job):
        tried.add(typed.scale.yardstick)
        assert [line for line in job.check().problems if f" {typed.key}: " in line], typed.key
        # These reach the steps through the tables that are read first, and `check` has just read them.
        if not getattr(typed.value, "file", None) and typed.scale.yardstick not in THROUGH_TABLES:
            assert_step_stops(job, typed.key)
    assert set(YARDSTICKS) - tried - OF_PRODUCTION == {
        "fleet_catch",
        "fleet_f",
        "caught_weight",
        "box_weight",
        "class_width",
        "class_origin",
    }


@pytest.mark.parametrize(
    ("key", "factor"),
    [("biology.natural_mortality", 0.001), ("catch.landings", 1000), ("hatchery.releases", 0.001)],
)
def test_a_slip_in_how_a_table_is_read_stops_the_run(example, key, factor):
    job = without_stated_units(example("red_seabream")).change(**SEABREAM)
    job.write_settings(scaled(yaml.safe_load(job.file.read_text(encoding="utf-8")), key, factor))
    with pytest.raises(InputError, match=key):
        job.advise()
    assert not job.has("advice/abc.json")


def test_no_slip_in_a_production_model_is_quiet(example):
    job, tried = example("biomass_simulated").change(production={"priors": {}}), set()
    q = float(read_table(job.raw("indices.csv"))["cpue"][0] / read_table(job.raw("truth.csv"))["biomass_t"][0])
    honest = {"msy_t": 1000, "capacity_t": 10_000, "r": 0.4, "first_depletion": 0.9, "first_f": 0.05, "f_sd": 0.2}
    for key, value in (honest | {"q": {"cpue": q}}).items():
        assert not job.change(production={"fixed": {key: value}}).check().problems
        for typed in slips(job):
            if typed.key.startswith("production.fixed"):
                tried.add(typed.scale.yardstick)
                assert [line for line in job.check().problems if f" {typed.key}: " in line], typed.key
    assert tried == OF_PRODUCTION


def test_a_fixed_b_per_tonne_is_checked(case):
    job = case("adopted-weight-jump").change(stock_recruit={"curve": "beverton_holt", "b_per_t": 3e-5})
    assert not job.check().problems
    for b in (3e-2, 3e-8):
        [problem] = job.change(stock_recruit={"b_per_t": b}).check().problems
        assert "stock_recruit.b_per_t" in problem and "which would make it 3e-05 per t" in problem


def test_no_slip_in_a_tuna_stock_is_quiet(example):
    job = example("bluefin_like")
    projection = yaml.safe_load(job.file.read_text(encoding="utf-8"))["tuna"]["projection"]
    projection |= {"simulations": 2, "scenarios": {"own": SCENARIO}}
    projection["limits"] = {name: projection["limits"][name] for name in ("seine", "west_small")}
    job.change(tuna={"projection": projection, "targets": [{"spawning_biomass_t": 40000}] * 2, "periods": ["2023"]})
    job.run("read_tuna_model", "compute_tuna_points", "project_fleets", scenario="own")
    assert "far_from_stock" not in job.codes
    history, tried = History.of_fleets(load_model(job)), {}
    for typed in slips(job):
        if typed.key == "tuna.tables.catch_weight":
            assert [line for line in job.check().problems if f"{typed.key}: " in line and "`unit: kg`" in line]
            continue
        [slip] = [own for own in typed_numbers(job.settings) if own.key == typed.key]
        with pytest.raises(InputError, match=typed.key):
            check_scale(slip, history, job.raw, {})
        if tried.setdefault(tuple(typed.key.split(".")[:3]), typed) is typed:
            assert_step_stops(job, typed.key, scenario="own")
    assert len(tried) == 5 and [line for line in job.check().problems if typed.key in line]


def test_no_slip_in_the_samples_is_quiet(example):
    job, tried = example("simulated"), set()
    samples = yaml.safe_load(job.file.read_text(encoding="utf-8"))["catch"]["from_samples"]
    samples["lengths"]["class_origin_cm"] = 10
    job.change(catch={"from_samples": samples})
    for typed in slips(job):
        if typed.key.startswith("catch."):
            tried.add(typed.scale.yardstick)
            assert [line for line in job.check("skip").problems if typed.key in line], typed.key
    assert tried == {"condition", "box_weight", "class_width", "class_origin"}
    samples["lengths"] |= {"class_width_cm": None, "class_origin_cm": None, "class_edges_cm": [0, 20_000, 80_000]}
    assert "class_edges_cm: 80,000 cm" in job.change(catch={"from_samples": samples}).check("skip").problems[0]

"""How a tuna stock's spawners are shown: as a biomass in tonnes, or as spawning output in the model's own unit."""

from typing import Any

from shigen.report import numbers
from shigen.report.catalogue import Catalogue
from shigen.report.results import Results

_OUTPUT = {"model_unit": 1.0, "thousand_units": 1e3, "million_units": 1e6, "billion_units": 1e9, "trillion_units": 1e12}


def in_tonnes(results: Results) -> bool:
    return bool(results.json("tuna/model.json")["life_cycle"]["in_tonnes"])


def spawner_scale(results: Results, *values: Any) -> numbers.Scale:
    return numbers.tonnes(*values) if in_tonnes(results) else numbers.Scale.of(_OUTPUT, values, 10)


def spawner_axis(results: Results, words: Catalogue, *values: Any) -> tuple[numbers.Scale, str]:
    scale = spawner_scale(results, *values)
    return scale, words.with_unit("spawning_biomass" if in_tonnes(results) else "spawning_output", scale.unit)

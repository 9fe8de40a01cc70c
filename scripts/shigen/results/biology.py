"""What is known of the years after the last catch, and the rest of the biology that no table by age holds."""

from dataclasses import replace
from typing import NotRequired, TypedDict

import numpy as np

from shigen.core.stock import NextYear, Stock
from shigen.results.formats import Result

ByYear = dict[str, list[float]]
"""By year, as text; then by age up to the last catch year's oldest."""


class AfterLastYear(TypedDict):
    """Each schedule holds only the years that a table gives or that biology.after_last_year covers. In tonnes."""

    weight: ByYear
    catch_weight: ByYear
    maturity: ByYear
    natural_mortality: ByYear


class LifeHistory(TypedDict):
    spawning_time: float
    growth: dict[str, float] | None
    separate_catch_weight: bool
    f_before_spawning: NotRequired[float | None]
    pooled_to: NotRequired[int | None]
    next_year_given: NotRequired[dict[str, list[float]]]
    next_year_years_back: NotRequired[list[int]]


class NextRecruits(TypedDict):
    """What the recruit indices of the year after the last catch imply."""

    year: int
    recruits: float | None
    """In fish at the start of the year, hatchery fish included. None if no such index has a value."""
    log_sd: float | None
    """From the indices' scatter about the fit."""
    by_index: dict[str, float]


AFTER_LAST_YEAR = Result[AfterLastYear]("biology/after_last_year.json")
LIFE_HISTORY = Result[LifeHistory]("biology/life_history.json")
NEXT_RECRUITS = Result[NextRecruits]("assessment/next_recruits.json")


def with_life_history(stock: Stock, life: LifeHistory) -> Stock:
    given = {name: np.array(values) for name, values in life.get("next_year_given", {}).items()}
    return replace(
        stock,
        biology=replace(
            stock.biology, spawning_time=life["spawning_time"], f_before_spawning=life.get("f_before_spawning")
        ),
        next_year=NextYear(given, tuple(life.get("next_year_years_back", [0]))),
        pooled_to=life.get("pooled_to"),
    )

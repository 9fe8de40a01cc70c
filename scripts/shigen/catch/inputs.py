"""What catch at age is estimated from.

Every table is indexed by (file name, line number), so that a message can name the place. Columns in
brackets may be absent. Weights are tonnes and lengths centimetres.
"""

from dataclasses import dataclass
from typing import Literal

import pandas as pd

from shigen.core.arrays import Floats, Ints

SETTINGS = "catch.from_samples"
STRATUM = ("year", "month", "area", "fleet")
CLASS_LABEL = ("class_width", "open_end")

Method = Literal["yearly_key", "pooled_key", "length_ranges", "categories"]
SizeStep = Literal["adjacent_months", "any_month", "any_area", "any_fleet", "adjacent_years", "any_year"]
AgeStep = Literal["adjacent_lengths", "nearest_lengths", "adjacent_years", "any_year"]


@dataclass(frozen=True)
class LengthSamples:
    table: pd.DataFrame
    """year, [month, area, fleet], length, [count], [class_width, open_end]. Without a count, a row is a fish.

    A row with a `class_width` names its own class, of which `length` is the middle. `open_end` is 1 for a class
    such as 41+ and −1 for one such as <10.
    """
    class_width_cm: float | None
    grams_at_1_cm: float
    exponent: float
    """Weight in grams = grams_at_1_cm · length^exponent."""
    class_origin_cm: float | None = None
    class_edges_cm: tuple[float, ...] | None = None


@dataclass(frozen=True)
class CategorySamples:
    table: pd.DataFrame
    """year, [month, area, fleet], category, boxes or weight, fish_per_box or fish_weight."""
    box_weight_kg: float | None


@dataclass(frozen=True)
class EarlyCatch:
    """A ready table of fish by year and age. Trailing NaN marks a year with a younger plus group."""

    years: Ints
    ages: Ints
    catch: Floats
    plus_group: bool = True


@dataclass(frozen=True)
class CatchData:
    landings: pd.DataFrame
    """year, [month, area, fleet], landings, [part]. `part` tells apart the rows that a stratum rightly has."""
    lengths: LengthSamples | None = None
    aged_fish: pd.DataFrame | None = None
    """[year], length, age, [count], [class_width, open_end]. A blank age is a fish that was not aged."""
    length_ranges: pd.DataFrame | None = None
    """[year, month, fleet], age, length_from, length_below. A blank length_below has no end."""
    categories: CategorySamples | None = None
    category_ages: pd.DataFrame | None = None
    """[year, month, fleet], category, age, [share]."""
    early: EarlyCatch | None = None


@dataclass(frozen=True)
class AgeingRule:
    """A method, and the landings that it is for. None stands for all."""

    method: Method
    fleets: tuple[str, ...] | None = None
    years: tuple[int, ...] | None = None


@dataclass(frozen=True)
class BorrowingOrder:
    """Each step widens the search of the steps before it, until the minimum is found."""

    sizes: tuple[SizeStep, ...] = ("adjacent_months", "any_area", "any_month")
    min_sample: int = 1
    ages: tuple[AgeStep, ...] = ("adjacent_lengths", "any_year", "nearest_lengths")
    min_aged: int = 1
    first_month: int = 1
    """Of the stock's year. The month before it ends the year, and is not next to it."""

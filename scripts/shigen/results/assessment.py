"""What every population model hands to the stages after it. They read nothing else of a model."""

from typing import Any, NotRequired, TypedDict

from shigen.core.arrays import Floats, Ints
from shigen.results.formats import Result


class Summary(TypedDict):
    """A model with intervals adds <column>_lower and <column>_upper."""

    year: Ints
    catch_t: Floats
    biomass_t: Floats
    exploitation_rate: Floats
    spawning_biomass_t: NotRequired[Floats]
    recruits: NotRequired[Floats]
    mean_f: NotRequired[Floats]


class ByAge(TypedDict):
    """Of a model with ages, beside its tables of catch, numbers and F."""

    catch_equation: dict[str, Any]
    assumed_recruit_years: list[int]


SUMMARY = Result[Summary]("assessment/summary.csv")
BY_AGE = Result[ByAge]("assessment/by_age.json")
FILLED_CATCH = "assessment/filled_catch.csv"
"""Of a model that takes gaps: each year's catch in weight, with the model's own in the gaps."""
CATCH, NUMBERS, F, BIOMASS = (f"assessment/{name}_at_age.csv" for name in ("catch", "numbers", "f", "biomass"))

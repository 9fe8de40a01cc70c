"""A stock as another tool's files give it, in their own units."""

from dataclasses import dataclass, field
from typing import Literal

from shigen.core.units import NumberUnit, WeightUnit
from shigen.tables.age_table import AgeTable
from shigen.tables.series import Series


@dataclass(frozen=True)
class Choice:
    """A setting, and what it rests on."""

    value: str | float | bool
    reason: str
    assumed: bool = True
    """Whether the files leave it open, so that the user must check it."""


@dataclass(frozen=True)
class ImportedIndex:
    name: str
    series: Series
    origin: str
    measures: Literal["numbers", "spawning_biomass"] | None = None
    """None keeps the index out of the tuning."""
    age: int | None = None
    time: float | None = None
    doubt: str | None = None
    """What was assumed about it, or why it does not tune."""


@dataclass
class ImportedStock:
    tool: Literal["frasyr", "Lowestoft"]
    tables: dict[str, AgeTable]
    """catch, weight, maturity, natural_mortality and perhaps catch_weight."""
    origins: dict[str, str]
    """The name of the file behind each table, and behind the landings."""
    indices: list[ImportedIndex] = field(default_factory=list)
    landings: Series | None = None
    numbers: AgeTable | None = None
    """The other tool's own estimates, to compare with."""
    choices: dict[str, Choice] = field(default_factory=dict)
    """What the files show of plus_group, spawning_time, catch_equation and plus_group_f_ratio."""
    number_unit: NumberUnit | None = None
    weight_unit: WeightUnit | None = None
    """The units, where the files state them."""
    notes: list[str] = field(default_factory=list)

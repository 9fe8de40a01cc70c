"""A stock as another tool's files give it, in their own units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from shigen.core.units import NumberUnit, WeightUnit
from shigen.tables.age_table import AgeTable
from shigen.tables.series import Series

BIOLOGY = ("weight", "catch_weight", "maturity", "natural_mortality")
ESTIMATES = ("numbers", "f")
FILES = {role: f"{role}_at_age.csv" for role in ("catch", *BIOLOGY, *ESTIMATES, "tuning_maturity")} | {
    "landings": "landings.csv",
    "index": "indices.csv",
}


@dataclass(frozen=True)
class Request:
    """What the user says about the source."""

    files: Mapping[str, Path] = field(default_factory=dict)
    sheet: str | None = None
    natural_mortality: tuple[float, ...] = ()
    """One value, or one for each age."""
    model: str | None = None

    @property
    def needed(self) -> tuple[str, ...]:
        m = () if self.natural_mortality else ("natural_mortality",)
        return ("catch", "weight", "maturity", *m, *(ESTIMATES if self.model == "given" else ()))

    @property
    def unwanted(self) -> set[str]:
        return {"natural_mortality", *ESTIMATES} - set(self.needed)


@dataclass(frozen=True)
class Choice:
    """A setting, and what it rests on."""

    value: Any
    reason: str = ""
    assumed: bool = True
    """Whether the files leave it open, so that the user must check it."""


def known(value: Any, reason: str = "") -> Choice:
    return Choice(value, reason, assumed=False)


Settings = dict[str, Choice]
"""By dotted key."""


@dataclass(frozen=True)
class ImportedIndex:
    name: str
    series: Series
    origin: str
    use: dict[str, Any] = field(default_factory=dict)
    """Its settings. Without `measures` it is kept out of the fit."""
    doubt: str | None = None
    """What was assumed about it, or why it is not fitted."""
    survey: str | None = None
    """The survey by age that it is one age of."""

    @property
    def age(self) -> int | None:
        ages = self.use.get("ages")
        return ages if isinstance(ages, int) else None

    @property
    def is_fitted(self) -> bool:
        return "measures" in self.use and self.use.get("tune", True)


@dataclass
class ImportedStock:
    tool: Literal["frasyr", "Lowestoft"]
    tables: dict[str, AgeTable]
    """By the keys of FILES. One that could not be read is absent."""
    origins: dict[str, str]
    """The name of the file behind each table, and behind the landings."""
    indices: list[ImportedIndex] = field(default_factory=list)
    landings: Series | None = None
    numbers: AgeTable | None = None
    """The other tool's own estimates, to compare with."""
    choices: dict[str, Choice] = field(default_factory=dict)
    """What the files show of single settings, by the last part of their keys."""
    exported: dict[str, Any] = field(default_factory=dict)
    """The settings of the stock that shigen exported to this file, by dotted key."""
    number_unit: NumberUnit | None = None
    weight_unit: WeightUnit | None = None
    """The units, where the files state them."""
    notes: list[str] = field(default_factory=list)

"""The `earlier` section: the assessments before this one."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from shigen.core.units import NumberUnit, WeightUnit
from shigen.settings.base import ColumnName, File, FileName, Fraction, Section, Year


class Named(Section):
    file: FileName
    """Named relative to the stock's folder under resources/."""


NamedFile = Annotated[
    Named,
    BeforeValidator(lambda own: {"file": own} if isinstance(own, str) else own, json_schema_input_type=Named | str),
]


class Tonnes(File):
    column: ColumnName | None = None
    """The column or row to read. When left out, the one named as the assessment's year, or as this setting."""
    unit: WeightUnit
    """Of the values."""


class Fish(File):
    column: ColumnName | None = None
    """The column or row to read. When left out, the one named as the assessment's year."""
    unit: NumberUnit
    """Of the values."""


class Tabled(Section):
    years: tuple[Year, ...] = Field(min_length=1, max_length=30)
    """The years of the assessments, such as [2022, 2023]. Each is a column or a row of the tables."""
    recruits: Fish | None = None
    """Their recruitment by year."""
    spawning_biomass: Tonnes | None = None
    """Their spawning biomass by year."""
    biomass: Tonnes | None = None
    """Their biomass by year."""

    @model_validator(mode="before")
    @classmethod
    def _take_one_year(cls, given: Any) -> Any:
        is_one = isinstance(given, dict) and isinstance(given.get("years"), int)
        return given | {"years": [given["years"]]} if is_one else given

    @model_validator(mode="after")
    def _names_its_series(self) -> Self:
        tables = [own for own in (self.recruits, self.spawning_biomass, self.biomass) if own]
        if not tables:
            raise ValueError("give recruits, spawning_biomass or biomass")
        if len(self.years) > 1 and any(own.column for own in tables):
            raise ValueError("one column cannot hold several assessments; leave it out, or list each on its own")
        return self


class EarlierSettings(Section):
    reports: tuple[NamedFile, ...] = Field(default=(), max_length=30)
    """shigen's PDFs of earlier years, such as [earlier/*.pdf]."""
    tables: tuple[Tabled, ...] = Field(default=(), max_length=30)
    """Assessments that have no such PDF."""
    abc: Tonnes | None = None
    """Past ABCs by year. They outrank those of the reports."""
    tac: Tonnes | None = None
    """Past TACs by year."""
    steps: NamedFile | None = None
    """The table of `shigen diff --steps`, for the report."""
    notable_revision: Fraction = 0.2
    """A revision of a recent year's spawning biomass by more than this calls for a review."""

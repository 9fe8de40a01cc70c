"""The `indices` section: where each index comes from, and how the VPA uses it."""

from typing import Annotated, Literal, Self

from pydantic import field_validator, model_validator

from shigen.settings.base import ColumnName, File, Fraction, Label, Positive, Section, Span
from shigen.settings.cpue import CpueSettings
from shigen.settings.records import RecordChoices
from shigen.settings.scales import FREE
from shigen.settings.schedules import Schedule


class IndexSource(RecordChoices, File):
    column: ColumnName | None = None
    """The column to read. When left out, the index's own name."""
    plus_columns: tuple[ColumnName, ...] = ()
    """Columns to add to it, such as a survey's older ages where they are pooled."""
    nominal: ColumnName | None = None
    """A column with the index before standardisation, for the report."""
    effort: ColumnName | None = None
    """A column with the effort behind it, for the report."""
    years: Span | None = None
    """Use only these years."""
    zeros: Literal["refuse", "leave_out"] = "refuse"
    """A zero has no logarithm. Stop, or leave those years out with a warning."""
    model: CpueSettings | None = None
    """Standardise the index from the records in the file."""

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if self.model and (self.column or self.nominal or self.effort):
            raise ValueError("with a model, the columns are named inside it, and not by column, nominal or effort")
        if self.model and self.plus_columns:
            raise ValueError("plus_columns are for a ready-made index, and take no model")
        if len({self.column, *self.plus_columns}) <= len(self.plus_columns):
            raise ValueError("plus_columns names a column that is counted already")
        if not self.model and (self.ignore_columns or self.ignore_rows or self.year_is):
            raise ValueError("ignore_columns, ignore_rows and year_is are for raw records, and need a model")
        return self


class IndexUse(Section):
    measures: Literal["numbers", "biomass", "spawning_biomass"] | None = None
    """What the index is proportional to. Needed to tune a VPA."""
    ages: Span | None = None
    """The ages that it measures. When left out, all."""
    time: Fraction | None = None
    """When it measures them, as a fraction of the year. When left out, the start, or spawning time."""
    f_before: Fraction | None = None
    """The fraction of the year's F that passes before it, where that differs from `time`."""
    maturity: Annotated[Schedule | None, FREE] = None
    """The maturity behind this index of spawning biomass, where it is not the stock's."""
    selectivity_weighted: bool = False
    """Weight each age by its F over that year's largest."""
    weight: Positive = 1.0
    """Its weight in the objective."""
    sigma_group: Label | None = None
    """Indices with the same label share one σ."""
    b: Positive | Literal["estimated"] = 1.0
    """The exponent in I = q·X^b."""
    catchability_blocks: tuple[Span, ...] = ()
    """Periods that each have their own q."""
    q: Annotated[Positive | None, FREE] = None
    """A known catchability, per fish or per tonne. When left out, it is estimated."""
    q_group: Label | None = None
    """Indices with the same label share one q."""
    tune: bool = True
    """False shows the index in the report but keeps it out of the VPA."""

    @field_validator("ages", mode="before")
    @classmethod
    def _drop_plus_sign(cls, given: object) -> object:
        return given.removesuffix("+") if isinstance(given, str) and "-" in given else given

    @field_validator("catchability_blocks")
    @classmethod
    def _do_not_overlap(cls, blocks: tuple[tuple[int, ...], ...]) -> tuple[tuple[int, ...], ...]:
        years = [year for block in blocks for year in block]
        if len(years) > len(set(years)):
            raise ValueError(f"{max(years, key=years.count)} is in two blocks")
        return blocks

    @model_validator(mode="after")
    def _options_agree(self) -> Self:
        if self.maturity and self.measures != "spawning_biomass":
            raise ValueError("maturity is for an index that measures spawning_biomass")
        if sum(map(bool, (self.q, self.q_group, self.catchability_blocks))) > 1:
            raise ValueError("give only one of q, q_group and catchability_blocks")
        if self.q_group and self.b == "estimated":
            raise ValueError("the unit of q depends on b, so an index with a q_group needs a fixed b")
        return self


class IndexSettings(IndexUse, IndexSource):
    pass

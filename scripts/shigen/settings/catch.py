"""The `catch` section."""

from shigen.core.units import NumberUnit, WeightUnit
from shigen.settings.base import Age, Column, ColumnName, File, Positive, Section, Span
from shigen.settings.catch_samples import FromSamples


class Landings(Column):
    parts: tuple[ColumnName, ...] = ()
    """Columns that divide the total by area or fleet, for the report."""
    unit: WeightUnit
    """Of the landings."""


class CatchAtAge(File):
    column: ColumnName | None = None
    """The column of catches, in a long table that has several; or the upper heading over their ages."""
    unit: NumberUnit
    """Of the catch."""
    plus_group: bool | None = None
    """Whether the oldest age holds all older fish. When left out, a + on its label says so."""
    closed_years: Span | None = None
    """Years in which the fishery was closed. Without this, a last year of zeros only holds a place for the indices."""
    years: Span | None = None
    """Assess only these years of the table."""
    plus_group_from: Age | None = None
    """Pool this age and all older ones into a plus group, in the catch and the biology."""


class CatchSettings(Section):
    landings: Landings | None = None
    """Total landings by year."""
    at_age: CatchAtAge | None = None
    """Catch in numbers by year and age. Beside from_samples, it holds the early years."""
    from_samples: FromSamples | None = None
    """Estimate catch at age from landings and samples."""
    landings_tolerance: Positive = 0.1
    """Warn of a year whose catch at age, times weight, misses the landings by more than this fraction."""

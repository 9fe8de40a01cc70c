"""Values by age: one number, a list in the stock file, or a table."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from shigen.core.units import NumberUnit, WeightUnit
from shigen.settings.base import Age, ColumnName, FileName, NonNegative, Positive, Reading, Section, Year


class Schedule(Reading):
    file: FileName | None = None
    """A table by age, or by year and age."""
    column: ColumnName | None = None
    """The column to read, from a table with an age column."""
    by_age: dict[Age, NonNegative] | None = None
    """The values themselves, such as {0: 0, 1: 0.5, 2: 1}."""
    value: NonNegative | None = None
    """One value for every age. A bare number in place of the block means the same."""

    def sources(self) -> dict[str, object]:
        return {"file": self.file, "by_age": self.by_age, "value": self.value}

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        sources = self.sources()
        if sum(source is not None for source in sources.values()) != 1:
            raise ValueError(f"give exactly one of {', '.join(sources)}")
        if self.column is not None and self.file is None:
            raise ValueError("column needs a file")
        return self


def _from_bare_number(given: Any) -> Any:
    return {"value": given} if isinstance(given, int | float) else given


ScheduleOrNumber = Annotated[Schedule, BeforeValidator(_from_bare_number, json_schema_input_type=Schedule | float)]


class WeightSchedule(Schedule):
    unit: WeightUnit
    """Of one fish's weight."""


class RecruitsByYear(Section):
    by_year: dict[Year, Positive]
    """Recruits by recruitment year."""
    unit: NumberUnit
    """Of the recruits."""

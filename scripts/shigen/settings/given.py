"""The `given` section."""

from typing import Any, Literal, Self

from pydantic import model_validator

from shigen.core.units import NumberUnit
from shigen.settings.base import ColumnName, File, Fraction, Label
from shigen.settings.model import ModelSettings, Offer


class GivenTable(File):
    column: ColumnName | None = None
    """The column to read, in a long table that has several; or the upper heading over its ages."""


class GivenNumbers(GivenTable):
    unit: NumberUnit
    """Of the numbers."""


class GivenSettings(ModelSettings):
    requires = ("catch.at_age", "biology", "given")

    numbers: GivenNumbers
    """Numbers at the start of the year, by year and age."""
    f: GivenTable
    """Fishing mortality by year and age."""
    catch_equation: Literal["pope", "baranov"] | None = None
    """The other program's, which reference points and projections use too. When left out, the tables tell."""
    catch_time: Fraction = 0.5
    """When Pope's pulse of fishing falls, as a fraction of the year."""
    program: Label | None = None
    """What made the estimates, for the report."""

    @property
    def offers(self) -> set[Offer]:
        return {"advice", "ages", "catch_gaps"}

    def check_against(self, stock: Any) -> None:
        if stock.projection.start_from_bootstrap:
            raise ValueError("projection.start_from_bootstrap: given numbers come with no draws of their uncertainty")

    @model_validator(mode="after")
    def _has_no_idle_setting(self) -> Self:
        if self.catch_equation != "pope" and self.catch_time != 0.5:
            raise ValueError("catch_time needs catch_equation: pope")
        return self

"""The `hatchery` section."""

from typing import Annotated, Self

from pydantic import model_validator

from shigen.core.units import NumberUnit, ShareUnit
from shigen.settings.base import Age, Column, Fraction, NonNegative, Section, Span
from shigen.settings.scales import Scale


class Releases(Column):
    unit: NumberUnit
    """Of the fish released."""


class Contribution(Column):
    unit: ShareUnit
    """Of the column and of where_missing."""
    where_missing: Annotated[NonNegative | None, Scale("contribution")] = None
    """The share for years that have none."""


class HatcheryHistory(Section):
    releases: Annotated[Releases | None, Scale("past_releases")] = None
    """Fish released, by release year."""
    contribution: Contribution
    """The hatchery share of the recruits from each release year."""
    years_to_recruitment: Age | None = None
    """Years from release to recruitment. When left out, 1, or 0 for recruits of age 0."""

    def lag(self, recruitment_age: int) -> int:
        return min(recruitment_age, 1) if self.years_to_recruitment is None else self.years_to_recruitment


class FutureHatchery(Section):
    mean_of: Span | None = None
    """Future hatchery recruits are the mean of these recruitment years."""
    released: Annotated[NonNegative | None, Scale("released")] = None
    """Or: this many fish are released each year."""
    unit: NumberUnit | None = None
    """Of released."""
    survival: Annotated[Fraction | None, Scale("survival")] = None
    """With released: survival to recruitment."""
    survival_mean_of: Span | None = None
    """Or the mean survival of these recruitment years."""

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        given = {key for key, value in self if value is not None}
        if given not in ({"mean_of"}, {"released", "unit", "survival"}, {"released", "unit", "survival_mean_of"}):
            raise ValueError("give mean_of alone, or released, unit and one of survival and survival_mean_of")
        return self


class HatcherySettings(HatcheryHistory):
    future_recruits: FutureHatchery | None = None
    """Adds the scenario with_hatchery to the projections."""

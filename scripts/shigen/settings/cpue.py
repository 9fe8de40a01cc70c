"""The model that turns a logbook into an index: `indices.<name>.model`."""

from typing import Literal, Self

from pydantic import ValidationInfo, field_validator, model_validator

from shigen.core.formula import column_roles, parse_formula
from shigen.settings.base import ColumnName, Section, Seed


class CpueSettings(Section):
    """A CPUE standardisation of the records in the index's file."""

    family: Literal["lognormal", "gamma", "poisson", "negative_binomial", "delta_lognormal", "delta_gamma"]
    """The distribution of the catch. Lognormal and gamma allow no zeros; the two for counts need counts."""

    catch: ColumnName
    """The column of catches, or of catch rates if there is no `effort`. Its unit cancels out."""

    effort: ColumnName | None = None
    """The column of effort. Without it every record is one unit of effort."""

    year: ColumnName = "year"
    """The column of years."""

    formula: str
    """The terms, as in `year + month + poly(depth, 2) + s(lon, lat) + (1 | vessel)`. A bare name is a
    factor; a number goes inside linear(), log(), poly() or s()."""

    presence_formula: str | None = None
    """Other terms for the presence part of a delta family. Without it both parts use `formula`."""

    selection: Literal["none", "bic", "aic"] = "none"
    """Fit the formula as written, or choose among all subsets of its terms by this criterion."""

    index: Literal["record_mean", "least_squares_means"] = "record_mean"
    """Average the predictions over all records, or give each level of a factor the same weight."""

    missing: Literal["stop", "drop"] = "stop"
    """What a record with a blank in a needed column does: stop the run, or be left out and counted."""

    seed: Seed = 0
    """Seeds the randomised quantile residuals. The index does not depend on it."""

    @field_validator("formula", "presence_formula")
    @classmethod
    def _parses(cls, text: str | None, info: ValidationInfo) -> str | None:
        if text is not None and "year" in info.data:
            parse_formula(text, info.data["year"])
        return text

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if self.presence_formula and not self.family.startswith("delta_"):
            raise ValueError(f"presence_formula needs a delta family, and {self.family} has no presence part")
        formulas = [parse_formula(text, self.year) for text in (self.formula, self.presence_formula) if text]
        factors, _ = column_roles(formulas, self.catch)
        if self.effort == self.catch or self.effort in factors:
            raise ValueError(f"the effort column '{self.effort}' cannot also be the catch or a factor")
        return self

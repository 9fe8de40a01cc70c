"""What to fit. The fields are those of the settings block: `CpueModel(**settings.model_dump())`."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from shigen.core.errors import InputError
from shigen.core.formula import Formula, column_roles, parse_formula


@dataclass(frozen=True)
class CpueModel:
    family: Literal["lognormal", "gamma", "poisson", "negative_binomial", "delta_lognormal", "delta_gamma"]
    catch: str
    formula: str
    effort: str | None = None
    year: str = "year"
    presence_formula: str | None = None
    selection: Literal["none", "bic", "aic"] = "none"
    index: Literal["record_mean", "least_squares_means"] = "record_mean"
    missing: Literal["stop", "drop"] = "stop"
    seed: int = 0

    def __post_init__(self) -> None:
        try:
            column_roles(self.formulas.values(), self.catch)
        except ValueError as error:
            raise InputError(f"formula: {error}") from error

    @cached_property
    def formulas(self) -> dict[str, Formula]:
        """By part: `presence` and `positive` for a delta family, else `catch`."""
        formula = parse_formula(self.formula, self.year)
        if not self.family.startswith("delta_"):
            return {"catch": formula}
        presence = parse_formula(self.presence_formula or self.formula, self.year)
        return {"presence": presence, "positive": formula}

    @property
    def factor_columns(self) -> tuple[str, ...]:
        """The columns to read as labels."""
        factors, _ = column_roles(self.formulas.values(), self.catch)
        return tuple(name for name in factors if name != self.year)

    @property
    def number_columns(self) -> tuple[str, ...]:
        """The columns to read as numbers: year, catch, effort and the numeric covariates."""
        _, numbers = column_roles(self.formulas.values(), self.catch)
        return tuple(dict.fromkeys(name for name in (self.year, self.catch, self.effort, *numbers) if name))

    @property
    def columns(self) -> tuple[str, ...]:
        return self.number_columns + self.factor_columns

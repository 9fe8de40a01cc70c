"""The `diagnostics` section."""

from typing import Annotated

from pydantic import Field

from shigen.settings.base import Positive, Section, Seed, Whole
from shigen.settings.scales import FREE

DRAWS_IN_A_JOB = 1000


class Sensitivities(Section):
    natural_mortality_factors: Annotated[tuple[Positive, ...], FREE] = Field(default=(0.8, 1.2), max_length=10)
    """Refit with M multiplied by each of these."""
    weight_factors: Annotated[tuple[Positive, ...], FREE] = Field(default=(0.9, 1.1), max_length=10)
    """Refit with the last year's weights multiplied by each of these."""
    maturity_shifts: tuple[Annotated[Whole, Field(ge=-5, le=5)], ...] = Field(default=(-1, 1), max_length=10)
    """Refit with fish maturing this many years later."""
    f_ratio_factors: Annotated[tuple[Positive, ...], FREE] = Field(default=(0.8, 1.2), max_length=10)
    """Refit with the plus group's F ratio multiplied by each of these."""


class DiagnosticsSettings(Sensitivities):
    peels: Annotated[Whole, Field(ge=1, le=20)] = 5
    """Years removed in the retrospective analysis and the hindcast."""
    starting_values: Annotated[Whole, Field(ge=2, le=10_000)] = 50
    """Random starts of the optimiser."""
    bootstrap_draws: Annotated[Whole, Field(ge=2, le=20_000)] = 1000
    """Refits of the VPA to resampled indices."""
    stock_recruit_draws: Annotated[Whole, Field(ge=2, le=10_000)] = 200
    """Refits of the stock-recruit curve to resampled residuals."""
    seed: Seed = 1
    """Of the starts and the draws."""

    @property
    def bootstrap_chunks(self) -> range:
        return range(-(-self.bootstrap_draws // DRAWS_IN_A_JOB))

"""Stock-recruit curves. Spawning biomass is in tonnes and recruits are fish."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from shigen.core.arrays import Floats

Form = Literal["hockey_stick", "beverton_holt", "ricker"]
FORMS: tuple[Form, ...] = ("hockey_stick", "beverton_holt", "ricker")


def shape(form: Form, spawning_biomass: Floats, b: Floats | float) -> Floats:
    """The curve with a = 1."""
    if form == "hockey_stick":
        return np.minimum(spawning_biomass, b)
    if form == "beverton_holt":
        return spawning_biomass / (1 + b * spawning_biomass)
    return spawning_biomass * np.exp(-b * spawning_biomass)


@dataclass(frozen=True)
class Relation:
    """A curve and the scatter around it."""

    form: Form
    a: float
    """Recruits for each tonne, at the origin."""
    b: float
    """Tonnes for the hockey stick, and per tonne for the others."""
    sd: float = 0.0
    """Of the innovations."""
    rho: float = 0.0

    @property
    def marginal_sd(self) -> float:
        return self.sd / float(np.sqrt(1 - self.rho**2))

    def recruits(self, spawning_biomass: Floats) -> Floats:
        return self.a * shape(self.form, spawning_biomass, self.b)

    def residuals(self, spawning_biomass: Floats, recruits: Floats) -> Floats:
        return np.log(recruits / self.recruits(spawning_biomass))

    def equilibrium(self, spawning_per_recruit: Floats) -> Floats:
        """Spawning biomass where the curve meets the replacement line, without noise."""
        surplus = np.maximum(self.a * spawning_per_recruit, 1.0)
        if self.form == "hockey_stick":
            return np.where(surplus > 1, surplus * self.b, 0.0)
        return (surplus - 1 if self.form == "beverton_holt" else np.log(surplus)) / self.b

    def steepness(self, unfished_per_recruit: float) -> float | None:
        """Recruitment at a fifth of unfished S, over unfished recruitment. None if the stock dies out unfished.

        For the hockey stick it is 1 − b/S0, as the usual definition is 1 for most such curves.
        """
        unfished = self.equilibrium(np.array(unfished_per_recruit))
        if unfished == 0:
            return None
        if self.form == "hockey_stick":
            return float(1 - self.b / unfished)
        return float(self.recruits(0.2 * unfished) / self.recruits(unfished))


def from_steepness(steepness: float, unfished_recruits: float, unfished_per_recruit: float) -> Relation:
    """Beverton and Holt's curve. A steepness of 1 has no finite slope, so it is taken as just under 1."""
    shortfall = max(1 - steepness, 1e-12) * unfished_per_recruit
    return Relation("beverton_holt", 4 * steepness / shortfall, (5 * steepness - 1) / (shortfall * unfished_recruits))

"""Stock-recruit curves. Spawning biomass is in tonnes and recruits are fish."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from shigen.core.arrays import Floats

Form = Literal["hockey_stick", "beverton_holt", "ricker", "shepherd", "cushing", "smooth_hockey_stick"]
FORMS: tuple[Form, ...] = ("hockey_stick", "beverton_holt", "ricker")
"""Those that are always fitted."""
WITH_BREAK: tuple[Form, ...] = ("hockey_stick", "smooth_hockey_stick")
"""Their b is in tonnes."""


def shape(form: Form, spawning_biomass: Floats, b: Floats | float, gamma: float = 0.0) -> Floats:
    """The curve with a = 1."""
    if form == "hockey_stick":
        return np.minimum(spawning_biomass, b)
    if form == "beverton_holt":
        return spawning_biomass / (1 + b * spawning_biomass)
    if form == "ricker":
        return spawning_biomass * np.exp(-b * spawning_biomass)
    if form == "shepherd":
        return spawning_biomass / (1 + (b * spawning_biomass) ** gamma)
    if form == "cushing":
        return spawning_biomass**b
    # Mesnil and Rochet's hyperbola, with its difference of roots divided out so that a small S keeps its digits.
    roots = np.hypot(b, gamma / 2) + np.hypot(spawning_biomass - b, gamma / 2)
    return spawning_biomass * (1 + (2 * b - spawning_biomass) / roots) / 2


@dataclass(frozen=True)
class Relation:
    """A curve and the scatter around it."""

    form: Form
    a: float
    """Recruits for each tonne, at the origin. For Cushing's curve, the recruits of one tonne."""
    b: float
    """Tonnes for the hockey sticks, a power for Cushing's curve, and per tonne for the others."""
    sd: float = 0.0
    """Of the innovations."""
    rho: float = 0.0
    gamma: float = 0.0
    """Shepherd's exponent, or the smoothing of a hockey stick in tonnes."""

    @property
    def marginal_sd(self) -> float:
        return self.sd / float(np.sqrt(1 - self.rho**2))

    def recruits(self, spawning_biomass: Floats) -> Floats:
        return self.a * shape(self.form, spawning_biomass, self.b, self.gamma)

    def residuals(self, spawning_biomass: Floats, recruits: Floats) -> Floats:
        return np.log(recruits / self.recruits(spawning_biomass))

    def is_proportional(self, largest: float) -> bool:
        """Whether the curve has not begun to bend by this spawning biomass. A break always bends it."""
        if self.form in WITH_BREAK:
            return False
        return self.b > 0.99 if self.form == "cushing" else (self.b * largest) ** (self.gamma or 1) < 1e-3

    def equilibrium(self, spawning_per_recruit: Floats) -> Floats:
        """Spawning biomass where the curve meets the replacement line, without noise."""
        surplus = np.maximum(self.a * spawning_per_recruit, 1.0)
        if self.form == "hockey_stick":
            return np.where(surplus > 1, surplus * self.b, 0.0)
        if self.form == "smooth_hockey_stick":
            root = np.hypot(self.b, self.gamma / 2)
            share = 1 / np.where(surplus > 1, surplus, 2.0)
            return np.where(
                surplus > 1, np.maximum((self.b + root * (1 - 2 * share)) / (2 * share * (1 - share)), 0), 0
            )
        with np.errstate(over="ignore"):
            if self.form == "cushing":
                return np.power(self.a * spawning_per_recruit, 1 / (1 - self.b))
            if self.form == "shepherd":
                return (surplus - 1) ** (1 / self.gamma) / self.b
        return (surplus - 1 if self.form == "beverton_holt" else np.log(surplus)) / self.b

    def steepness(self, unfished_per_recruit: float) -> float | None:
        """Recruitment at a fifth of unfished S, over unfished recruitment. None if the stock dies out unfished.

        For the hockey sticks it is 1 − b/S0, as the usual definition is 1 for most such curves.
        """
        unfished = self.equilibrium(np.array(unfished_per_recruit))
        if unfished == 0:
            return None
        if self.form in WITH_BREAK:
            return float(1 - self.b / unfished)
        return float(self.recruits(0.2 * unfished) / self.recruits(unfished))


def from_steepness(steepness: float, unfished_recruits: float, unfished_per_recruit: float) -> Relation:
    """Beverton and Holt's curve. A steepness of 1 has no finite slope, so it is taken as just under 1."""
    shortfall = max(1 - steepness, 1e-12) * unfished_per_recruit
    return Relation("beverton_holt", 4 * steepness / shortfall, (5 * steepness - 1) / (shortfall * unfished_recruits))

"""Pella and Tomlinson's surplus production, and the model's step from one year to the next."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shigen.core.arrays import Floats
from shigen.laplace.maths import Value, exp, exprel

FASTEST = 2.0
"""Above this r a yearly step overshoots its equilibrium further each year. It serves as the limit for F too."""
LARGEST_GROWTH = float(np.log(10))
"""With a shape of 1 or less the growth rate has no limit as biomass falls, and a collapsed stock would leap past K."""


def log_bmsy_share(log_shape: Value) -> Value:
    """ln(Bmsy/K) = ln n/(1 − n), in a form that holds at n = 1."""
    return -1 / exprel(log_shape)


def log_r_over_yield(log_shape: Value) -> Value:
    """ln(r·K/m) = n·ln n/(n − 1)."""
    return log_shape - log_bmsy_share(log_shape)


def growth_rate(log_depletion: Value, log_r: Value, log_shape: Value) -> Value:
    """r·(1 − (B/K)^(n−1))/(n − 1), which is −r·ln(B/K) at n = 1."""
    return -exp(log_r) * log_depletion * exprel((exp(log_shape) - 1) * log_depletion)


@dataclass(frozen=True)
class Dynamics:
    """Each field is one number, or has the leading batch axis of the biomass that it meets."""

    msy: Floats
    """Without process error, as are `bmsy` and `fmsy`."""
    capacity: Floats
    shape: Floats
    biomass_sd: Floats

    @cached_property
    def r(self) -> Floats:
        return self.msy / self.capacity * np.exp(log_r_over_yield(np.log(self.shape)))

    @property
    def bmsy(self) -> Floats:
        return self.capacity * np.exp(log_bmsy_share(np.log(self.shape)))

    @property
    def fmsy(self) -> Floats:
        return self.msy / self.bmsy

    def equilibrium(self, f: float) -> float:
        """Where a constant F holds one stock without process error; zero where it cannot bear that F."""
        rate, bend = f / float(self.r), float(self.shape) - 1
        if rate * bend >= 1:
            return 0.0
        return float(self.capacity * np.exp(np.log1p(-rate * bend) / bend if bend else -rate))

    def surplus(self, biomass: Floats) -> Floats:
        """The production curve: the catch that would hold this biomass steady without process error."""
        return biomass * self._growth(biomass)

    def step(self, biomass: Floats, f: Floats, noise: Floats) -> Floats:
        """Biomass at the start of next year, from standard normal `noise`. The year's catch is F times `biomass`."""
        growth = np.minimum(self._growth(biomass), LARGEST_GROWTH)
        return biomass * np.exp(growth - f + self.biomass_sd * (noise - self.biomass_sd / 2))

    def _growth(self, biomass: Floats) -> Floats:
        depletion = np.maximum(biomass / self.capacity, 1e-100)
        with np.errstate(over="ignore"):
            # As `growth_rate`, whose series for the sake of derivatives is several times slower.
            bend = np.where(self.shape == 1, 1e-20, self.shape - 1)
            return -self.r / bend * np.expm1(bend * np.log(depletion))

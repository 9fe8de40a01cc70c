"""A simulated stock without ages, whose truth is known, for trying the production model."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints

CAPACITY, MSY = 10_000.0, 1_000.0
BIOMASS_SD, F_SD, CATCH_SD = 0.08, 0.1, 0.05
INDICES = {"cpue": (0.002, 0.15, 1), "survey": (0.5, 0.25, 2)}
"""q, sd, and the years from one value to the next."""


@dataclass(frozen=True)
class BiomassStock:
    years: Ints
    catch: Floats
    indices: dict[str, tuple[Ints, Floats]]
    biomass: Floats
    f: Floats
    bmsy: float

    @property
    def fmsy(self) -> float:
        return MSY / self.bmsy


def simulate_biomass_stock(seed: int, years: int = 40, shape: float = 2.0) -> BiomassStock:
    """F rises from 0.2 to 1.7 times Fmsy and falls back to 0.7, over and over in 40 years, with noise about that."""
    rng = np.random.default_rng(seed)
    bmsy, gamma = CAPACITY * shape ** (1 / (1 - shape)), shape ** (shape / (shape - 1)) / (shape - 1)
    trend = np.interp(np.arange(years), [0, 18, 24, 32, 39], np.log([0.2, 1.7, 1.7, 0.7, 0.7]), period=40)
    f, biomass, noise = np.empty(years), np.full(years, 0.9 * CAPACITY), 0.0
    for year in range(years):
        noise = 0.7 * noise + rng.normal(0, F_SD)
        f[year] = MSY / bmsy * np.exp(trend[year] + noise)
        growth = gamma * MSY / CAPACITY * (1 - (biomass[year] / CAPACITY) ** (shape - 1))
        biomass[year + 1 :] = biomass[year] * np.exp(growth - f[year] + rng.normal(-(BIOMASS_SD**2) / 2, BIOMASS_SD))
    labels = 1981 + np.arange(years)
    indices = {
        name: (labels[::every], (q * biomass * rng.lognormal(0, sd, years))[::every])
        for name, (q, sd, every) in INDICES.items()
    }
    return BiomassStock(labels, f * biomass * rng.lognormal(0, CATCH_SD, years), indices, biomass, f, bmsy)

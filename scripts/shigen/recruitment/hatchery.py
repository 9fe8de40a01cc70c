"""Divide recruits into wild and hatchery fish, and pair them with their parents."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.population import Population


@dataclass(frozen=True)
class Recruits:
    """By recruitment year. NaN where a value is not known."""

    years: Ints
    total: Floats
    contribution: Floats
    released: Floats
    """The releases that these recruits came from."""
    parent_biomass: Floats

    @property
    def hatchery(self) -> Floats:
        return self.total * self.contribution

    @property
    def wild(self) -> Floats:
        return self.total - self.hatchery

    @property
    def survival(self) -> Floats:
        return self.hatchery / np.where(self.released > 0, self.released, np.nan)


def split_recruits(population: Population, contribution: Floats, released: Floats) -> Recruits:
    stock = population.stock
    parents = np.concatenate([np.full(stock.ages[0], np.nan), population.spawning_biomass])[: len(stock.years)]
    return Recruits(stock.years, population.recruits, contribution, released, parents)

"""A stock with its estimated numbers and F, and the totals that follow from them."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.stock import Stock


@dataclass(frozen=True)
class Population:
    """Tables are by year and age, after any batch axes. Beyond a year's plus group, numbers are zero
    and F repeats."""

    stock: Stock
    numbers: Floats
    f: Floats

    @property
    def is_finite(self) -> Bools:
        """Whether each member of the batch has every number and F."""
        return np.asarray((np.isfinite(self.numbers) & np.isfinite(self.f)).all(axis=(-2, -1)))

    @property
    def recruits(self) -> Floats:
        return self.numbers[..., 0]

    @property
    def biomass(self) -> Floats:
        return (self.numbers * self.stock.biology.weight).sum(axis=-1)

    @property
    def spawning_biomass(self) -> Floats:
        return (self.numbers * self.stock.biology.spawning_weight(self.f)).sum(axis=-1)

    @property
    def catch_weight(self) -> Floats:
        return (self.stock.catch * self.stock.biology.catch_weight).sum(axis=-1)

    @property
    def mean_f(self) -> Floats:
        """The plain mean over the ages that exist in each year."""
        present = self.stock.present
        return (self.f * present).sum(axis=-1) / present.sum(axis=-1)

    @property
    def exploitation_rate(self) -> Floats:
        """With the catch's weights above and below, so that it is a share of the same fish."""
        return self.catch_weight / (self.numbers * self.stock.biology.catch_weight).sum(axis=-1)

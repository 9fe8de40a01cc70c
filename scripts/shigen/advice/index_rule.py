"""The rule for a stock of class 2, which has only catch and an index."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError

_FEWEST_YEARS = 3


@dataclass(frozen=True)
class IndexRule:
    beta: float = 1.0
    target: float = 0.8
    limit: float = 0.56
    ban: float = 0.0
    delta: tuple[float, float, float] = (0.5, 0.4, 0.4)

    def multiplier(self, level: Floats, aav: Floats | float) -> Floats:
        """ABC over recent mean catch."""
        fished = level > self.ban
        shortfall = np.maximum(self.limit - level, 0.0) / np.where(fished, level - self.ban, 1.0)
        k = self.delta[0] + self.delta[1] * (1 + aav**2) ** self.delta[2] * shortfall
        return np.where(fished, self.beta * np.exp(k * (level - self.target)), 0.0)


@dataclass(frozen=True)
class IndexHistory:
    """Values may have batch axes in front of their years."""

    years: Ints
    values: Floats

    def __post_init__(self) -> None:
        if len(self.years) < _FEWEST_YEARS or not (np.diff(self.years) == 1).any():
            raise InputError(f"the index rule needs at least {_FEWEST_YEARS} index values, two of them in a row.")
        if (np.ptp(self.values, axis=-1) == 0).any():
            raise InputError("the index has the same value in every year, so it has no level.")

    @property
    def levels(self) -> Floats:
        """Each value's place in a normal distribution fitted to them all."""
        centred = self.values - self.values.mean(axis=-1, keepdims=True)
        return np.vectorize(NormalDist().cdf)(centred / self.values.std(axis=-1, ddof=1, keepdims=True))

    @property
    def aav(self) -> Floats:
        """The mean relative change between neighbouring years. Two zeros have none, not even a change of 0."""
        sums = self.values[..., 1:] + self.values[..., :-1]
        pairs = (np.diff(self.years) == 1) & (sums > 0)
        if not pairs.any(axis=-1).all():
            raise InputError("the index rule needs two values in a row that are not both zero.")
        return (2 * np.abs(np.diff(self.values)) / np.where(pairs, sums, 1.0)).mean(axis=-1, where=pairs)

    def value_at(self, level: float) -> float | None:
        """The index value of a level; None for level 0, which has none."""
        return NormalDist(self.values.mean(), self.values.std(ddof=1)).inv_cdf(level) if level > 0 else None

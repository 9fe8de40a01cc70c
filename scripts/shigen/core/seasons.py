"""Biology by season and sex, in the shape that the per-recruit calculation and the forward step already take.

Numbers have one last axis of *classes*: every age of the females, then every age of the males. F has one
last axis of *cells*: every class in the first season, then in the second, and so on. F and M are what falls
in the season, not yearly rates.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.stock import Biology
from shigen.core.survival import age_one_year, survivorship

_NO_F = 1e-30


@dataclass(frozen=True)
class SeasonalBiology(Biology):
    """Weight (at spawning) and maturity are by class; catch weight and M are by cell. Males are never mature."""

    sex_shares: tuple[float, ...] = (1.0,)
    """The youngest age's numbers for one recruit, females first. Each sex has one for each settlement event."""
    before_spawning: tuple[float, ...] = (0.0,)
    """For each season, the share of its mortality that comes before spawning."""
    settlements: int = 1

    def survivorship(self, f: Floats) -> Floats:
        alive = survivorship(self._by_sex(self._yearly_z(f)), self.plus_group)
        return _joined(alive * np.array(self.sex_shares)[:, None])

    def survivors(self, numbers: Floats, f: Floats) -> Floats:
        return _joined(age_one_year(self._by_sex(numbers), self._by_sex(self._yearly_z(f)), self.plus_group))

    def add_recruits(self, numbers: Floats, recruits: Floats) -> None:
        numbers[..., :: numbers.shape[-1] // len(self.sex_shares)] = np.multiply.outer(recruits, self.sex_shares)

    def recruits_among(self, numbers: Floats) -> Floats:
        return numbers[..., :: numbers.shape[-1] // len(self.sex_shares)].sum(axis=-1) / sum(self.sex_shares)

    def spawning_weight(self, f: Floats) -> Floats:
        seasons = zip(self.before_spawning, self._by_season(f + self.natural_mortality), strict=True)
        return self.weight * self.maturity * np.exp(-sum(share * z for share, z in seasons if share))

    def catch_at_age(self, numbers: Floats, f: Floats, equation: CatchEquation) -> Floats:
        return np.sum(list(self._by_season(self.exposure(numbers, f, equation) * f * self.catch_weight)), axis=0)

    def exposure(self, numbers: Floats, f: Floats, equation: CatchEquation) -> Floats:
        """Fish caught in each cell for each unit of F. Fleets that fish a cell together share it by their F."""
        cells = []
        for own, m in zip(self._by_season(np.maximum(f, _NO_F)), self._by_season(self.natural_mortality), strict=True):
            cells.append(numbers * (equation.caught_share(own, m) / own))
            if len(cells) < len(self.before_spawning):
                numbers = numbers * np.exp(-(own + m))
        return np.concatenate(cells, axis=-1)

    def with_even_mortality(self) -> Self:
        """As if the year's Z fell evenly: fish reach spawning in quarter 4 by exp(−¾Z)."""
        return replace(self, before_spawning=(self.spawning_time,) * len(self.before_spawning))

    def with_yield_of_females(self) -> Self:
        """Males still die by fishing, but add nothing to the yield."""
        classes = self.weight.shape[-1]
        is_female = (
            np.arange(self.catch_weight.shape[-1]) % classes < classes // len(self.sex_shares) * self.settlements
        )
        return replace(self, catch_weight=self.catch_weight * is_female)

    def _yearly_z(self, f: Floats) -> Floats:
        first, *others = self._by_season(f + self.natural_mortality)
        return sum(others, first)

    def _by_season(self, cells: Floats) -> Iterator[Floats]:
        classes = self.weight.shape[-1]
        return (cells[..., first : first + classes] for first in range(0, cells.shape[-1], classes))

    def _by_sex(self, classes: Floats) -> Floats:
        return classes.reshape(*classes.shape[:-1], len(self.sex_shares), -1)


def _joined(by_sex: Floats) -> Floats:
    return by_sex.reshape(*by_sex.shape[:-2], -1)

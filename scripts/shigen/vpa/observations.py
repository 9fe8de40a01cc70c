"""Every index value in one vector, and what the stock predicts for it."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.spans import describe
from shigen.core.stock import Stock
from shigen.core.survival import age_one_year
from shigen.vpa.model import Index


@dataclass(frozen=True)
class Regression:
    residuals: Floats
    log_q: Floats
    """By catchability block."""
    b: Floats
    """By index."""


class Observations:
    def __init__(self, stock: Stock, indices: tuple[Index, ...]) -> None:
        self.stock, self.indices = stock, indices
        self.notices: list[Notice] = []
        usable = [self._usable(index) for index in indices]
        years = [index.years[keep] for index, keep in zip(indices, usable, strict=True)]
        self.years = np.concatenate(years)
        for index, own in zip(indices, years, strict=True):
            if not len(own):
                raise SettingError(f"indices.{index.name}", f"it has no value within {describe(stock.years)}.")
        self.log_values = np.log(np.concatenate([i.values[keep] for i, keep in zip(indices, usable, strict=True)]))
        self.index = np.repeat(np.arange(len(indices)), [len(own) for own in years])
        own_block = np.concatenate([_blocks(index, own) for index, own in zip(indices, years, strict=True)])
        self.block = np.unique(self.index * (own_block.max() + 1) + own_block, return_inverse=True)[1]
        self.first_row = int(min(self.years.min(), stock.last_year) - stock.years[0])

        self._in_block, self._in_index = membership(self.block), membership(self.index)
        self._fixed_b = np.array([np.nan if index.b is None else index.b for index in indices])
        self._rows = self.years - stock.years[0]
        self._per_fish = np.concatenate([self._measure(index, own) for index, own in zip(indices, years, strict=True)])
        self._time = np.array([self._time_of(index) for index in indices])[self.index, None]
        self._selective = np.array([index.selectivity_weighted for index in indices])[self.index, None]
        self.counts = np.bincount(self.index, minlength=len(indices))
        blocks = [len(set(self.block[self.index == number])) for number in range(len(indices))]
        # The degrees of freedom that each index has left once its q and b are estimated.
        self.spare = self.counts - blocks - np.isnan(self._fixed_b)
        for number, index in enumerate(indices):
            if self.spare[number] < 1:
                raise SettingError(
                    f"indices.{index.name}",
                    f"it has {self.counts[number]} usable value(s) within {describe(stock.years)}, "
                    "too few to say anything once its catchability is estimated.",
                )

    def log_measured(self, numbers: Floats, f: Floats) -> Floats:
        """ln X of each observation, from numbers and F that start at `first_row`."""
        stock = self.stock
        m = stock.biology.natural_mortality[self.first_row :]
        rows = self._rows - self.first_row
        # The year after the catch has the survivors, and the last year's F and biology.
        known_rows = np.minimum(rows, len(m) - 1)
        if rows.max() == len(m):
            ages = slice(stock.oldest[-1] + 1)
            after = np.zeros_like(numbers[..., -1:, :])
            z = f[..., -1:, ages] + m[-1, ages]
            after[..., ages] = age_one_year(numbers[..., -1:, ages], z, stock.biology.plus_group)
            numbers = np.concatenate([numbers, after], axis=-2)
        counted = numbers[..., rows, :]
        if self._time.any():
            counted = counted * np.exp(-self._time * (f + m)[..., known_rows, :])
        if self._selective.any():
            selectivity = f / f.max(axis=-1, keepdims=True)
            counted = counted * np.where(self._selective, selectivity[..., known_rows, :], 1.0)
        return np.log(np.einsum("...oa,oa->...o", counted, self._per_fish))

    def regress(self, log_measured: Floats, log_values: Floats, used: Floats) -> Regression:
        """q and b in closed form. `used` is 1 for an observation that counts and 0 for one left out."""
        counts = np.maximum(used @ self._in_block, 1.0)
        mean_x = (log_measured * used) @ self._in_block / counts
        mean_y = (log_values * used) @ self._in_block / counts
        x, y = log_measured - mean_x[..., self.block], log_values - mean_y[..., self.block]
        b = self._fixed_b
        if np.isnan(b).any():
            slope = (x * y * used) @ self._in_index / np.maximum((x * x * used) @ self._in_index, 1e-300)
            b = np.where(np.isnan(b), slope, b)
        block_index = self.index[self._in_block.argmax(axis=0)]
        return Regression(y - b[..., self.index] * x, mean_y - b[..., block_index] * mean_x, b)

    def _usable(self, index: Index) -> np.ndarray:
        stock = self.stock
        # Next year's recruits are unknown, so an index that counts them cannot be predicted there.
        counts_recruits = self._measure(index, stock.years[-1:])[0, 0] > 0
        last = stock.last_year + (not counts_recruits)
        usable = (index.years >= stock.years[0]) & (index.years <= last)
        if not usable.all():
            years = describe(index.years[~usable])
            self.notices.append(Notice("index_years_unused", {"index": index.name, "years": years}))
        return usable

    def _time_of(self, index: Index) -> float:
        if index.time is not None:
            return index.time
        return self.stock.biology.spawning_time if index.measures == "spawning_biomass" else 0.0

    def _measure(self, index: Index, years: Ints) -> Floats:
        """What one fish of each age adds to X in each of `years`."""
        stock, setting = self.stock, f"indices.{index.name}.ages"
        rows = np.minimum(years, stock.last_year) - stock.years[0]
        wanted = np.ones(len(stock.ages), dtype=bool)
        if index.ages is not None:
            wanted = np.isin(np.arange(len(stock.ages)), stock.columns(index.ages, setting))
        split = [year for year, oldest in zip(years, stock.oldest[rows], strict=True) if len(set(wanted[oldest:])) > 1]
        if split:
            raise SettingError(setting, f"these ages cover only a part of the plus group in {describe(split)}.")
        biology = stock.biology.select(rows)
        per_fish = {
            "numbers": np.ones_like(biology.weight),
            "biomass": biology.weight,
            "spawning_biomass": biology.weight * biology.maturity,
        }[index.measures] * wanted
        if not per_fish.any(axis=-1).all():
            raise SettingError(setting, "no fish of these ages is mature, so they have no spawning biomass.")
        return per_fish


def membership(groups: Ints) -> Floats:
    """A matrix that sums observations by group."""
    return np.eye(groups.max() + 1)[groups]


def _blocks(index: Index, years: Ints) -> Ints:
    block_of = {year: number for number, block in enumerate(index.blocks) for year in block}
    outside = [year for year in years if year not in block_of]
    if index.blocks and outside:
        raise SettingError(
            f"indices.{index.name}.catchability_blocks",
            f"the index has values for {describe(outside)}, in no block.",
        )
    return np.array([block_of.get(year, 0) for year in years], dtype=np.int64)

"""Every index value in one vector, and its regression on what it measures."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.spans import describe
from shigen.core.stock import Stock
from shigen.models.vpa.measures import Measures
from shigen.models.vpa.model import Index


@dataclass(frozen=True)
class Regression:
    residuals: Floats
    log_q: Floats
    """By catchability block."""
    b: Floats
    """By index."""
    centred: Floats
    """ln X less the mean of its block."""


class Observations:
    def __init__(self, stock: Stock, indices: tuple[Index, ...]) -> None:
        self.stock, self.indices = stock, indices
        self.notices: list[Notice] = []
        usable = [usable_years(stock, index) for index in indices]
        years = [index.years[keep] for index, keep in zip(indices, usable, strict=True)]
        blocks = [q_blocks(index, own) for index, own in zip(indices, years, strict=True)]
        # The degrees of freedom that each index has left once its q and b are estimated.
        self.spare = np.array([_spare(index, own) for index, own in zip(indices, blocks, strict=True)])
        for index, keep, spare in zip(indices, usable, self.spare, strict=True):
            _check_values(stock, index, keep, spare)
            foretells = (index.years == stock.last_year + 1) & foretells_recruits(stock, index)
            if len(unused := index.years[~keep & ~foretells]):
                self.notices.append(Notice("index_years_unused", {"index": index.name, "years": describe(unused)}))

        self.years = np.concatenate(years)
        self.values = np.concatenate([index.values[keep] for index, keep in zip(indices, usable, strict=True)])
        self.log_values = np.log(self.values)
        self.index = np.repeat(np.arange(len(indices)), [len(own) for own in years])
        own_block = np.concatenate(blocks)
        self.block = np.unique(_q_owners(indices)[self.index] * (own_block.max() + 1) + own_block, return_inverse=True)[
            1
        ]
        # Indices that share a q count towards it by their weights.
        weight = np.array([index.weight if index.q_group else 1.0 for index in indices])[self.index]
        self._in_block, self._in_index = membership(self.block) * weight[:, None], membership(self.index)
        self._index_of_block = self.index[self._in_block.argmax(axis=0)]
        self._fixed_b = np.array([index.b or 0.0 for index in indices])
        self._free_b = np.array([index.b is None for index in indices])
        self._fixed_log_q = np.log([index.q or 1.0 for index in indices])[self._index_of_block]
        self._free_q = np.array([index.q is None for index in indices])[self._index_of_block]
        self.measures = Measures(
            stock,
            self.years,
            np.concatenate([measured_per_fish(stock, index, own) for index, own in zip(indices, years, strict=True)]),
            np.array([time_of(stock, index) for index in indices])[self.index],
            np.array([f_share_of(stock, index) for index in indices])[self.index],
            np.array([index.selectivity_weighted for index in indices])[self.index],
        )
        for number in self.index[self.measures.unfished]:
            unfished = describe(self.years[self.measures.unfished & (self.index == number)])
            raise SettingError(
                f"indices.{indices[number].name}.selectivity_weighted",
                f"no fish of its ages were caught in {unfished}, so there is no selectivity. Leave those years out.",
            )

    def regress(self, log_measured: Floats, log_values: Floats, used: Floats) -> Regression:
        """q and b in closed form. `used` is 1 for an observation that counts and 0 for one left out."""
        left = log_values - self._fixed_log_q[self.block] - self._fixed_b[self.index] * log_measured
        mean_x, mean_y = self._block_means(log_measured, used), self._block_means(left, used)
        x, y = log_measured - mean_x[..., self.block], left - mean_y[..., self.block]
        slope = self._free_b * self._over_squares(x * y, x, used) if self._free_b.any() else 0 * self._fixed_b
        log_q = self._fixed_log_q + mean_y - slope[..., self._index_of_block] * mean_x
        return Regression(y - slope[..., self.index] * x, log_q, self._fixed_b + slope, x)

    def residual_slopes(self, regression: Regression, measured_slopes: Floats, used: Floats) -> Floats:
        """The derivatives of the residuals from those of ln X, as q and b follow."""
        x, b = regression.centred, regression.b[..., self.index]
        slopes = self._centred(-b * measured_slopes, used)
        if self._free_b.any():
            x_slopes = self._centred(measured_slopes, used)
            b_slopes = self._free_b * self._over_squares(x_slopes * (regression.residuals - b * x), x, used)
            slopes -= b_slopes[..., self.index] * x
        return slopes

    def _centred(self, values: Floats, used: Floats) -> Floats:
        return values - self._block_means(values, used)[..., self.block]

    def _block_means(self, values: Floats, used: Floats) -> Floats:
        """Zero where q is fixed, as nothing is then taken out of the values."""
        return (values * used) @ self._in_block * (self._free_q / np.maximum(used @ self._in_block, 1e-300))

    def _over_squares(self, products: Floats, x: Floats, used: Floats) -> Floats:
        return (products * used) @ self._in_index / np.maximum((x * x * used) @ self._in_index, 1e-300)


def membership(groups: Ints) -> Floats:
    """A matrix that sums observations by group."""
    return np.eye(groups.max() + 1)[groups]


def _q_owners(indices: tuple[Index, ...]) -> Ints:
    """For each index, the first of those that share its q."""
    labels = [index.q_group for index in indices]
    owners = [labels.index(label) if label else number for number, label in enumerate(labels)]
    for index, owner in zip(indices, owners, strict=True):
        if (index.measures == "numbers") != (indices[owner].measures == "numbers"):
            raise SettingError(
                f"indices.{index.name}.q_group",
                f"a q per fish and one per tonne ({indices[owner].name}) cannot be one.",
            )
    return np.array(owners)


def is_of_recruits(stock: Stock, index: Index) -> bool:
    """Whether it measures the youngest age alone."""
    return index.ages == (stock.ages[0],) and index.measures != "spawning_biomass"


def foretells_recruits(stock: Stock, index: Index) -> bool:
    """Whether it measures the youngest age alone in the year after the catch, with a q that the fit has."""
    year, fitted = stock.last_year + 1, set(index.years.tolist()) & set(stock.years.tolist())
    has_q = not index.blocks or any(year in block and fitted & set(block) for block in index.blocks)
    is_selected = not index.selectivity_weighted or stock.catch[-1, 0] > 0
    return bool(is_of_recruits(stock, index) and year in index.years and has_q and is_selected)


def usable_years(stock: Stock, index: Index) -> Bools:
    """Next year's recruits are unknown, so only an index that does not count them can reach that year."""
    immature = index.measures == "spawning_biomass" and _maturity(stock, index, stock.years[-1:] + 1)[0, 0] == 0
    counts_recruits = (index.ages is None or stock.ages[0] in index.ages) and not immature
    return (index.years >= stock.years[0]) & (index.years <= stock.last_year + (not counts_recruits))


def is_informative(stock: Stock, index: Index) -> bool:
    """Whether it has more values than its q and b can match exactly."""
    return _spare(index, q_blocks(index, index.years[usable_years(stock, index)])) > 0


def _spare(index: Index, blocks: Ints) -> int:
    return len(blocks) - len(set(blocks.tolist())) * (index.q is None) - (index.b is None)


def _check_values(stock: Stock, index: Index, usable: Bools, spare: int) -> None:
    setting = f"indices.{index.name}"
    if not usable.any():
        raise SettingError(setting, f"it has no value within {describe(stock.years)}.")
    if spare < 1:
        raise SettingError(
            setting,
            f"it has {usable.sum()} usable value(s) within {describe(stock.years)}, "
            "too few to say anything once its catchability is estimated.",
        )
    if (index.years[1:] <= index.years[:-1]).any():
        raise SettingError(setting, "its years must be in order, and each appear once.")
    no_logarithm = usable & ~(np.isfinite(index.values) & (index.values > 0))
    if no_logarithm.any():
        raise SettingError(setting, f"its value in {describe(index.years[no_logarithm])} has no logarithm.")


def time_of(stock: Stock, index: Index) -> float:
    if index.time is not None:
        return index.time
    return stock.biology.spawning_time if index.measures == "spawning_biomass" else 0.0


def f_share_of(stock: Stock, index: Index) -> float:
    """The share of the year's F that comes before the index. That of M is its time."""
    if index.f_before is not None:
        return index.f_before
    at_spawning = index.time is None and index.measures == "spawning_biomass"
    return stock.biology.spawning_f_share if at_spawning else time_of(stock, index)


def _maturity(stock: Stock, index: Index, years: Ints) -> Floats:
    if index.maturity is None:
        return stock.schedule_in("maturity", years)
    return index.maturity[np.minimum(years - stock.years[0], len(index.maturity) - 1)]


def _pooled_ages(stock: Stock, ages: tuple[int, ...], setting: str) -> tuple[int, ...]:
    """An index names its ages as the catch table had them."""
    if stock.pooled_to is None:
        return ages
    plus = int(stock.ages[-1])
    old, group = [age for age in ages if age >= plus], list(range(plus, stock.pooled_to + 1))
    if old and old != group:
        raise SettingError(
            setting,
            f"ages {describe(group)} are pooled, so an index measures all of them or none. Write them all, and add the "
            "index's own older ages with `plus_columns`; or set `tune: false`.",
        )
    return tuple(age for age in ages if age <= plus)


def measured_per_fish(stock: Stock, index: Index, years: Ints) -> Floats:
    """What one fish of each age adds to X in each of `years`."""
    setting, rows = f"indices.{index.name}.ages", np.minimum(years, stock.last_year) - stock.years[0]
    per_fish = np.ones((len(years), len(stock.ages)))
    if index.ages is not None:
        per_fish = np.zeros_like(per_fish)
        per_fish[:, stock.columns(_pooled_ages(stock, index.ages, setting), setting)] = 1.0
    split = ((per_fish[:, 1:] != per_fish[:, :-1]) & ~stock.present[rows, 1:]).any(axis=-1)
    if split.any():
        raise SettingError(setting, f"these ages cover only a part of the plus group in {describe(years[split])}.")
    known = np.minimum(years, stock.last_year + 1)
    if index.measures != "numbers":
        per_fish *= stock.schedule_in("weight", known)
        if not per_fish.any(axis=-1).all():
            raise SettingError(setting, "the weight of these ages is zero, so they have no biomass.")
    if index.measures == "spawning_biomass":
        per_fish *= _maturity(stock, index, known)
    if not per_fish.any(axis=-1).all():
        raise SettingError(setting, "no fish of these ages is mature, so they have no spawning biomass.")
    return per_fish


def q_blocks(index: Index, years: Ints) -> Ints:
    block_of = {year: number for number, block in enumerate(index.blocks) for year in block}
    outside = [year for year in years.tolist() if year not in block_of]
    if index.blocks and outside:
        raise SettingError(
            f"indices.{index.name}.catchability_blocks",
            f"the index has values for {describe(outside)}, in no block.",
        )
    return np.array([block_of.get(year, 0) for year in years.tolist()], dtype=np.int64)

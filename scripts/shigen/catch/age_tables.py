"""Ages from a table: length ranges, or market categories.

A borrowed sample is aged by the rows for its own month, since its fish were that size then.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from shigen.catch.ages import AgeGroups
from shigen.catch.columns import checked, name_stratum, refuse, stratum_columns
from shigen.catch.inputs import SETTINGS
from shigen.catch.sizes import Sizes
from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, SettingError

_HOLDS_FOR = ("year", "month", "fleet")
# Shares printed to two decimals may miss 1 by this much; they are then scaled to 1.
_SHARE_ROUNDING = 0.0201


@dataclass(frozen=True)
class AgeTable:
    sizes: Sizes
    oldest_age: int
    size_of: Ints
    """For each cell of `sizes`, its row in `by_size`."""
    by_size: Floats
    """Shares by age group. They sum to less than 1 where the table has a gap."""
    class_width: float | None = None

    def shares(self, year: int, cells: pd.DataFrame) -> tuple[Floats, Bools]:
        shares = self.by_size[self.size_of[cells.index]]
        total = shares.sum(axis=1, keepdims=True)
        if (gap := total[:, 0] < 1 - 1e-6).any():
            cell = cells.iloc[gap.argmax()]
            if self.class_width is None:
                missing = f"category_ages gives no age for category '{cell['category']}'"
            else:
                low = cell["length_class"] * self.class_width
                missing = f"length_ranges does not cover {low:g} to {low + self.class_width:g} cm"
            raise InputError(f"{self.sizes.place_of(cell)}: {missing} in {name_stratum(cell)}.")
        return shares / total, np.zeros(len(cells), dtype=bool)


def by_length_ranges(table: pd.DataFrame, sizes: Sizes, width: float, groups: AgeGroups) -> AgeTable:
    """A class that a boundary cuts is divided in proportion."""
    columns = ["age", "length_from", "length_below"]
    rows = checked(table, "length_ranges", columns, _HOLDS_FOR, may_be_blank=["length_below"])
    keys = _keys(rows, "length_ranges", sizes)
    rows = rows.fillna({"length_below": np.inf}).sort_values([*keys, "length_from"])
    if (backward := (rows["length_below"] <= rows["length_from"]).to_numpy()).any():
        refuse(rows, backward, "length_below must be greater than length_from.")
    before = (rows.groupby(keys, observed=True) if keys else rows)[["length_below", "age"]].shift()
    if (overlap := (rows["length_from"] < before["length_below"] - 1e-9).to_numpy()).any():
        refuse(rows, overlap, "this range of lengths overlaps another.")
    if (younger := (rows["age"] < before["age"]).to_numpy()).any():
        refuse(rows, younger, "these fish are longer than those of an older age.")
    size_of, pairs = _pair(sizes, rows, [*keys, "length_class"], keys)
    low = pairs["length_class"] * width
    inside = np.minimum(pairs["length_below"], low + width) - np.maximum(pairs["length_from"], low)
    # A boundary on a class's edge must not leave a sliver of a fish on the other side.
    pairs["share"] = np.maximum(inside / width, 0).round(9)
    return AgeTable(sizes, int(rows["age"].max()), size_of, _by_size(size_of, pairs, groups), width)


def by_categories(table: pd.DataFrame, sizes: Sizes, groups: AgeGroups) -> AgeTable:
    rows = checked(table, "category_ages", ["category", "age"], [*_HOLDS_FOR, "share"])
    keys = [*_keys(rows, "category_ages", sizes), "category"]
    if "share" not in rows:
        rows["share"] = 1.0
    total = rows.groupby(keys, observed=True)["share"].transform("sum").to_numpy()
    if (bad := np.abs(total - 1) > _SHARE_ROUNDING).any():
        category = rows["category"].iloc[bad.argmax()]
        refuse(rows, bad, f"the shares of category '{category}' sum to {total[bad.argmax()]:g}, not 1.")
    size_of, pairs = _pair(sizes, rows.assign(share=rows["share"] / total), keys, keys)
    return AgeTable(sizes, int(rows["age"].max()), size_of, _by_size(size_of, pairs, groups))


def _keys(rows: pd.DataFrame, name: str, sizes: Sizes) -> list[str]:
    keys = stratum_columns(rows)
    for key in keys:
        if key not in sizes.cells:
            raise SettingError(
                f"{SETTINGS}.{name}", f"the table goes by {key}, but `{sizes.name}` has no {key} column."
            )
    return keys


def _pair(sizes: Sizes, rows: pd.DataFrame, size_keys: list[str], on: list[str]) -> tuple[Ints, pd.DataFrame]:
    """Number the distinct sizes, and pair each with the table's rows that may hold for it."""
    cells = sizes.cells[size_keys].assign(size=sizes.cells.groupby(size_keys).ngroup())
    distinct, rows = cells.drop_duplicates("size"), rows.reset_index(drop=True)
    return cells["size"].to_numpy(), distinct.merge(rows, on=on) if on else distinct.merge(rows, how="cross")


def _by_size(size_of: Ints, pairs: pd.DataFrame, groups: AgeGroups) -> Floats:
    shares = np.zeros((size_of.max() + 1, len(groups)))
    np.add.at(shares, (pairs["size"].to_numpy(), groups.group_of(pairs["age"])), pairs["share"].to_numpy())
    return shares

"""Ages from a table: length ranges, or market categories.

A borrowed sample is aged by the rows for its own month, since its fish were that size then.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from shigen.catch.ages import AgeGroups
from shigen.catch.columns import SHARE_ROUNDING, checked, name_stratum, refuse, stratum_columns
from shigen.catch.inputs import SETTINGS
from shigen.catch.sizes import Sizes
from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, SettingError

_HOLDS_FOR = ("year", "month", "fleet")


@dataclass(frozen=True)
class AgeTable:
    sizes: Sizes
    oldest_age: int
    size_of: Ints
    """For each cell of `sizes`, its row in `by_size`."""
    by_size: Floats
    """Shares by age group. They sum to less than 1 where the table has a gap."""

    def shares(self, year: int, cells: pd.DataFrame) -> tuple[Floats, Bools]:
        shares = self.by_size[self.size_of[cells.index]]
        total = shares.sum(axis=1, keepdims=True)
        if (gap := total[:, 0] < 1 - 1e-6).any():
            cell = cells.iloc[gap.argmax()]
            if (classes := self.sizes.classes) is None:
                missing = f"category_ages gives no age for category '{cell['category']}'"
            else:
                low, high = classes.lower(cell["length_class"]), classes.upper(cell["length_class"])
                missing = f"length_ranges does not cover {low:g} to {high:g} cm"
            raise InputError(f"{self.sizes.place_of(cell)}: {missing} in {name_stratum(cell)}.")
        return shares / total, np.zeros(len(cells), dtype=bool)


def by_length_ranges(table: pd.DataFrame, sizes: Sizes, groups: AgeGroups) -> AgeTable:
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
    assert sizes.classes is not None
    low, high = sizes.classes.lower(pairs["length_class"]), sizes.classes.upper(pairs["length_class"])
    inside = np.minimum(pairs["length_below"], high) - np.maximum(pairs["length_from"], low)
    # A boundary on a class's edge must not leave a sliver of a fish on the other side.
    pairs["share"] = np.maximum(inside / (high - low), 0).round(9)
    return AgeTable(sizes, int(rows["age"].max()), size_of, _by_size(size_of, pairs, groups))


def by_categories(table: pd.DataFrame, sizes: Sizes, groups: AgeGroups) -> AgeTable:
    """Shares are fractions or percent throughout. A `count` of fish may stand in their place."""
    rows = checked(table, "category_ages", ["category", "age"], [*_HOLDS_FOR, "share", "count"])
    keys = [*_keys(rows, "category_ages", sizes), "category"]
    counted = "count" in rows and "share" not in rows
    if "share" not in rows:
        rows["share"] = rows.get("count", 1.0)
    total = rows.groupby(keys, observed=True)["share"].transform("sum").to_numpy()
    # A matrix has a row of zeros for a category that was not aged, which is a fault only where it is landed.
    rows, total = rows[total > 0], total[total > 0]
    if rows.empty:
        raise SettingError(f"{SETTINGS}.category_ages", "every share is 0.")
    whole = 100 if np.median(total) > 10 else 1
    if not counted and (bad := np.abs(total / whole - 1) > SHARE_ROUNDING).any():
        cause = f"the shares of category '{rows['category'].iloc[bad.argmax()]}' sum to {total[bad.argmax()]:g}"
        hint = "" if (rows["share"] % 1).any() else " If they are numbers of fish, set `shares: counts`."
        refuse(rows, bad, f"{cause}, not {whole}.{hint}")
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

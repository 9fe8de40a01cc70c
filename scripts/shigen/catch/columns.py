"""Checks of the input tables' cells. Each error names the file, the line and the cause."""

from collections.abc import Hashable, Sequence
from typing import NoReturn, TypeVar

import numpy as np
import pandas as pd

from shigen.catch.inputs import SETTINGS, STRATUM
from shigen.core.arrays import Bools, Floats
from shigen.core.errors import InputError, SettingError, did_you_mean

_NAMES = ("area", "fleet", "category", "part")
_WHOLE = {"year": (1, 9999), "month": (1, 12), "age": (0, 200), "open_end": (-1, 1)}
_POSITIVE = ("length", "length_below", "fish_per_box", "fish_weight", "class_width")
# Shares printed to two decimals may miss 1 by this much; they are then scaled to 1.
SHARE_ROUNDING = 0.0201

Table = TypeVar("Table")


def given(table: Table | None, name: str) -> Table:
    if table is None:
        raise SettingError(f"{SETTINGS}.{name}", "is missing, and a method under `ageing` needs it.")
    return table


def place(label: Hashable) -> str:
    return f"{label[0]}, line {label[1]}" if isinstance(label, tuple) else f"row {label}"


def name_stratum(row: pd.Series) -> str:
    """'year 2001, month 3, fleet trawl'."""
    return ", ".join(f"{key} {int(row[key]) if key in _WHOLE else row[key]}" for key in STRATUM if key in row.index)


def stratum_columns(table: pd.DataFrame) -> list[str]:
    return [column for column in STRATUM if column in table]


def refuse(table: pd.DataFrame | pd.Series, bad: Bools, cause: str) -> NoReturn:
    others = int(bad.sum()) - 1
    more = f" Rows with the same fault: {others} more." if others else ""
    raise InputError(f"{place(table.index[bad.argmax()])}: {cause}{more}")


def checked(
    table: pd.DataFrame,
    name: str,
    required: Sequence[str],
    optional: Sequence[str],
    may_be_blank: Sequence[str] = (),
) -> pd.DataFrame:
    """The named columns, as numbers and names."""
    if table.empty:
        raise SettingError(f"{SETTINGS}.{name}", "the table has no rows.")
    for column in required:
        if column not in table:
            hint = did_you_mean(column, map(str, table.columns))
            raise SettingError(f"{SETTINGS}.{name}", f"the table has no column '{column}'. {hint}")
    columns = {
        column: _names(table[column]) if column in _NAMES else _numbers(table[column], column in may_be_blank)
        for column in (*required, *optional)
        if column in table
    }
    return pd.DataFrame(columns, index=table.index)


def _names(cells: pd.Series) -> pd.Categorical:
    # Only the distinct values are turned into text, as there may be millions of cells.
    codes, values = pd.factorize(cells)
    texts = np.array([*(_as_name(value) for value in values), ""], dtype=object)
    if (blank := (texts == "")[codes]).any():
        refuse(cells, blank, f"the {cells.name} is blank.")
    names, renumbered = np.unique(texts[:-1], return_inverse=True)
    return pd.Categorical.from_codes(renumbered[codes], names)


def _as_name(value: object) -> str:
    """Area 3 is the same area whether a file's reader made it 3, 3.0 or '3'."""
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value).strip()


def _numbers(cells: pd.Series, may_be_blank: bool) -> np.ndarray:
    column = str(cells.name)
    blank = cells.isna().to_numpy()
    if blank.any() and not may_be_blank:
        refuse(cells, blank, f"the {column} is blank.")
    values = pd.to_numeric(cells, errors="coerce").to_numpy(dtype=float, na_value=np.nan)
    if column in _WHOLE:
        low, high = _WHOLE[column]
        good = (values >= low) & (values <= high) & (values == np.floor(values))
        wanted = f"a whole number from {low} to {high}"
    elif column in _POSITIVE:
        good, wanted = values > 0, "a number above 0"
    else:
        good, wanted = values >= 0, "a number, 0 or more"
    if (bad := ~(good & np.isfinite(values)) & ~blank).any():
        refuse(cells, bad, f"the {column} is '{cells.iloc[bad.argmax()]}', but must be {wanted}.")
    return values.astype(np.int64) if column in _WHOLE and not may_be_blank else values


def as_percent(rows: pd.DataFrame, keys: list[str]) -> Floats | None:
    """The counts in percent, if they are really shares: not whole, and summing to 1 or to 100 for all `keys`."""
    counts = rows["count"].to_numpy()
    if (counts % 1).any():
        total = rows.groupby(keys, observed=True)["count"].transform("sum").to_numpy()
        if any((np.abs(total / whole - 1) < 2 * SHARE_ROUNDING).all() for whole in (1, 100)):
            return 100 * counts / total
    return None


def total_by(table: pd.DataFrame, keys: list[str], amount: str) -> pd.DataFrame:
    """`amount` summed by `keys`, in their order. `row` is the position of each group's first row."""
    grouped = table.assign(row=np.arange(len(table))).groupby(keys, observed=True, sort=True)
    totals = grouped.agg(**{amount: (amount, "sum")}, row=("row", "first")).reset_index()
    return totals.astype({key: object for key in keys if key in _NAMES})

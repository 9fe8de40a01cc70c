"""Length samples and market categories, brought to one form: counts of items of known weight."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shigen.catch.columns import checked, place, refuse, stratum_columns, total_by
from shigen.catch.inputs import SETTINGS, STRATUM, CategorySamples, LengthSamples
from shigen.core.arrays import Floats, Ints
from shigen.core.errors import Notice, SettingError, did_you_mean
from shigen.core.units import FACTOR

# 230 mm converted to centimetres may fall a rounding error short of the class that it starts.
_EDGE_TOLERANCE = 1e-9
_LENGTHS_TO_SEE_A_GRID = 8
# Grams of a 20 cm animal over 20³: about 0.001 for an eel, 0.03 for a puffer.
_PLAUSIBLE_CONDITION = (2e-4, 0.5)


@dataclass(frozen=True)
class Sizes:
    """A sample is all that was measured in one year, month, area and fleet. An item is a fish or a box."""

    name: str
    samples: pd.DataFrame
    """The stratum columns; `count` of items and their `weight`."""
    cells: pd.DataFrame
    """A row a size in a sample: the stratum columns; `sample`; `length_class` or `category`; `count` of
    items; `fish` and `weight` of one item; `row`, a position in `places`."""
    places: pd.Index
    notices: tuple[Notice, ...]

    def place_of(self, cell: pd.Series) -> str:
        return place(self.places[int(cell["row"])])


def length_class(length: pd.Series, width: float) -> Ints:
    return np.floor(length.to_numpy() / width + _EDGE_TOLERANCE).astype(np.int64)


def from_lengths(lengths: LengthSamples, landings: pd.DataFrame) -> Sizes:
    rows = checked(lengths.table, "lengths", ["year", "length"], [*STRATUM[1:], "count"])
    if "count" not in rows:
        rows["count"] = 1.0
    rows = _usable(rows, "lengths", landings)
    rows = rows.assign(length_class=length_class(rows["length"], lengths.class_width_cm))
    cells = total_by(rows, [*stratum_columns(rows), "length_class"], "count")
    middle = (cells["length_class"] + 0.5) * lengths.class_width_cm
    cells["fish"] = 1.0
    cells["weight"] = lengths.grams_at_1_cm * middle**lengths.exponent * FACTOR["g"]
    return _gather("lengths", cells, rows, landings, list(_doubts(rows, lengths)))


def from_categories(categories: CategorySamples, landings: pd.DataFrame) -> Sizes:
    rows = checked(categories.table, "categories", ["year", "category", "fish_per_box", "boxes"], STRATUM[1:])
    rows = _usable(rows.rename(columns={"boxes": "count", "fish_per_box": "fish"}), "categories", landings)
    cells = total_by(rows, [*stratum_columns(rows), "category", "fish"], "count")
    cells["weight"] = categories.box_weight_kg * FACTOR["kg"]
    return _gather("categories", cells, rows, landings, [])


def _usable(rows: pd.DataFrame, name: str, landings: pd.DataFrame) -> pd.DataFrame:
    # A misspelt name would leave its stratum borrowing while its own sample lay unused.
    for column in ("area", "fleet"):
        if column in rows and column in landings:
            known = sorted(set(landings[column]))
            if (unknown := ~rows[column].isin(known).to_numpy()).any():
                value = rows[column].iloc[unknown.argmax()]
                refuse(rows, unknown, f"the landings have no {column} '{value}'. {did_you_mean(value, known)}")
    counted = rows["count"].to_numpy() > 0
    if not counted.any():
        raise SettingError(f"{SETTINGS}.{name}", "every count is 0.")
    return rows if counted.all() else rows[counted]


def _gather(name: str, cells: pd.DataFrame, rows: pd.DataFrame, landings: pd.DataFrame, notices: list[Notice]) -> Sizes:
    keys = stratum_columns(cells)
    grouped = cells.assign(weight=cells["weight"] * cells["count"]).groupby(keys, sort=True)
    for column in STRATUM:
        if (column in cells) != (column in landings):
            code = "samples_pooled" if column in cells else "samples_shared"
            notices.append(Notice(code, {"table": name, "column": column}))
    samples = grouped[["count", "weight"]].sum().reset_index()
    return Sizes(name, samples, cells.assign(sample=grouped.ngroup()), rows.index, tuple(notices))


def _doubts(rows: pd.DataFrame, lengths: LengthSamples) -> Iterator[Notice]:
    """Signs of a slip that would shift the mean weight, and with it every number."""
    counts = rows["count"].groupby(rows["length"].to_numpy()).sum()
    distinct: Floats = counts.index.to_numpy()
    usual = np.quantile(distinct, 0.99, weights=counts.to_numpy(), method="inverted_cdf")
    if distinct[-1] > 2 * usual:
        longest = place(rows.index[rows["length"].to_numpy().argmax()])
        details = {"length_cm": float(distinct[-1]), "usual_cm": float(usual)}
        yield Notice("length_outlier", {"place": longest, **details})
    step = int(np.gcd.reduce(np.diff(np.rint(distinct * 1000).astype(np.int64)))) / 1000
    if len(distinct) >= _LENGTHS_TO_SEE_A_GRID and step > lengths.class_width_cm + _EDGE_TOLERANCE:
        yield Notice("length_classes_too_fine", {"step_cm": step, "class_width_cm": lengths.class_width_cm})
    grams = lengths.grams_at_1_cm * 20**lengths.exponent
    if not _PLAUSIBLE_CONDITION[0] < grams / 20**3 < _PLAUSIBLE_CONDITION[1]:
        yield Notice("length_weight_implausible", {"grams_at_20_cm": float(grams)})

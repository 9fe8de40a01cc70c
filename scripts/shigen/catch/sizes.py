"""Length samples and market categories, brought to one form: counts of items of known weight."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from shigen.catch.columns import as_percent, checked, place, refuse, stratum_columns, total_by
from shigen.catch.inputs import CLASS_LABEL, SETTINGS, STRATUM, CategorySamples, LengthSamples
from shigen.catch.length_classes import LengthClasses, measured_classes
from shigen.core.arrays import Floats
from shigen.core.errors import Notice, SettingError, did_you_mean
from shigen.core.units import FACTOR

_MUCH_IN_AN_OPEN_CLASS = 0.05
_LENGTHS_TO_SEE_A_GAP = 8
# Grams of a 20 cm animal over 20³: about 0.001 for an eel, 0.03 for a puffer.
_PLAUSIBLE_CONDITION = (2e-4, 0.5)


@dataclass(frozen=True)
class Sizes:
    """A sample is all that was measured in one year, month, area and fleet. An item is a fish, a box or a kilogram."""

    name: str
    samples: pd.DataFrame
    """The stratum columns; `count` of items and their `weight`."""
    cells: pd.DataFrame
    """A row a size in a sample: the stratum columns; `sample`; `length_class` or `category`; `count` of
    items; `fish` and `weight` of one item; `row`, a position in `places`."""
    places: pd.Index
    notices: tuple[Notice, ...]
    classes: LengthClasses | None = None
    is_sample: bool = True
    """False for weights and shares, which say nothing of a sampling error."""

    def place_of(self, cell: pd.Series) -> str:
        return place(self.places[int(cell["row"])])


def from_lengths(lengths: LengthSamples, landings: pd.DataFrame) -> Sizes:
    optional = [*STRATUM[1:], "count", *CLASS_LABEL]
    rows = checked(lengths.table, "lengths", ["year", "length"], optional, may_be_blank=["class_width"])
    classes, notices = measured_classes(rows, lengths)
    if "count" not in rows:
        rows["count"] = 1.0
    rows = _usable(rows, "lengths", landings)
    rows = rows.assign(length_class=classes.of(rows["length"]))
    if (percent := as_percent(rows, stratum_columns(rows))) is not None:
        rows["count"] = percent
        notices.append(Notice("counts_are_shares", {"table": "lengths"}))
    cells = total_by(rows, [*stratum_columns(rows), "length_class"], "count")
    cells["fish"] = 1.0
    cells["weight"] = lengths.grams_at_1_cm * classes.middle(cells["length_class"]) ** lengths.exponent * FACTOR["g"]
    notices += [*_doubts(rows, lengths), *_open_classes(cells, classes)]
    return replace(_gather("lengths", cells, rows, landings, notices), classes=classes, is_sample=percent is None)


def from_categories(categories: CategorySamples, landings: pd.DataFrame) -> Sizes:
    amount = "weight" if "weight" in categories.table else "boxes"
    size = "fish_weight" if "fish_weight" in categories.table else "fish_per_box"
    table = categories.table
    if amount in table and size in table:
        # A category that was not landed often has no size either.
        table = table.assign(**{size: table[size].mask(table[amount] == 0, 1.0)})
    rows = checked(table, "categories", ["year", "category", size, amount], STRATUM[1:])
    if categories.box_weight_kg is None and (amount, size) != ("weight", "fish_weight"):
        raise SettingError(f"{SETTINGS}.categories.box_weight_kg", "is missing, and the table goes by boxes.")
    box = (categories.box_weight_kg or np.nan) * FACTOR["kg"]
    item = box if amount == "boxes" else FACTOR["kg"]
    rows["count"] = rows[amount] if amount == "boxes" else rows[amount] / item
    rows["fish"] = rows[size] * (item / box) if size == "fish_per_box" else item / rows[size]
    rows = _usable(rows, "categories", landings)
    cells = total_by(rows, [*stratum_columns(rows), "category", "fish"], "count")
    cells["weight"] = item
    return replace(_gather("categories", cells, rows, landings, []), is_sample=amount == "boxes")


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
    # Many rows in the wrong unit would move the percentile, but leave a gap below them.
    gaps = np.flatnonzero(distinct[1:] > 3 * distinct[:-1])
    usual = min([usual, *distinct[gaps[gaps >= _LENGTHS_TO_SEE_A_GAP]]])
    if distinct[-1] > 2 * usual:
        longest = place(rows.index[rows["length"].to_numpy().argmax()])
        details = {"length_cm": float(distinct[-1]), "usual_cm": float(usual)}
        yield Notice("length_outlier", {"place": longest, **details})
    grams = lengths.grams_at_1_cm * 20**lengths.exponent
    if not _PLAUSIBLE_CONDITION[0] < grams / 20**3 < _PLAUSIBLE_CONDITION[1]:
        yield Notice("length_weight_implausible", {"grams_at_20_cm": float(grams)})


def _open_classes(cells: pd.DataFrame, classes: LengthClasses) -> Iterator[Notice]:
    """The weight of a fish in a class without an end is a guess, which matters where the class holds much."""
    ends = {0: classes.open_below, len(classes.edges) - 2: classes.open_above}
    for end in (end for end, is_open in ends.items() if is_open):
        weight = cells["count"] * cells["weight"]
        share = weight.where(cells["length_class"] == end, 0).groupby(cells["year"]).sum()
        share /= weight.groupby(cells["year"]).sum()
        if share.max() > _MUCH_IN_AN_OPEN_CLASS:
            span = {"from_cm": float(classes.lower(end)), "to_cm": float(classes.upper(end))}
            yield Notice("open_length_class", {"largest_share": float(share.max()), **span})

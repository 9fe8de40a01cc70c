"""The age-length key, by year or pooled, and the sampling error that it brings."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shigen.catch.ages import AgeGroups
from shigen.catch.borrowing import OWN, find_pools, widening
from shigen.catch.columns import as_percent, checked, place, refuse
from shigen.catch.inputs import CLASS_LABEL, SETTINGS, BorrowingOrder
from shigen.catch.length_classes import LengthClasses, bare_rows, labelled_classes, off_the_edges
from shigen.catch.sizes import Sizes
from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.spans import describe

# Of a fish's own length.
_FAR = 0.1


@dataclass(frozen=True)
class AgedFish:
    classes: pd.DataFrame
    """[year], length_class, count."""
    by_age: Floats
    """Fish, by row of `classes` and age group."""
    lengths: LengthClasses
    oldest_age: int
    notices: tuple[Notice, ...]
    is_sample: bool

    def covariance(self, influence: Floats) -> Floats:
        """Of catch at age, given the effect on it of one more fish in each class and age group."""
        return self.is_sample * np.einsum("cj,cja,cjb->ab", self.by_age, influence, influence, optimize=True)


def count_aged_fish(table: pd.DataFrame, sizes: Sizes, groups: AgeGroups) -> AgedFish:
    rows = checked(table, "aged_fish", ["length", "age"], ["year", "count", *CLASS_LABEL], ["age", "class_width"])
    lengths = _key_classes(rows, sizes)
    notices = off_the_edges(bare_rows(rows), lengths, "aged_fish") if "count" in rows else []
    if "count" not in rows:
        rows["count"] = 1.0
    rows = rows[rows["count"].to_numpy() > 0]
    if (unaged := rows["age"].isna().to_numpy()).any():
        fish, first = float(rows["count"][unaged].sum()), place(rows.index[unaged.argmax()])
        notices.append(Notice("fish_not_aged", {"fish": fish, "place": first}))
    rows = rows[~unaged]
    if rows.empty:
        raise SettingError(f"{SETTINGS}.aged_fish", "no fish has an age.")
    rows = rows.assign(length_class=lengths.of(rows["length"]))
    if (percent := as_percent(rows, [column for column in ("year", "length") if column in rows])) is not None:
        rows["count"] = percent
        notices.append(Notice("counts_are_shares", {"table": "aged_fish"}))
    grouped = rows.groupby([column for column in ("year", "length_class") if column in rows])
    by_age = np.zeros((grouped.ngroups, len(groups)))
    np.add.at(by_age, (grouped.ngroup().to_numpy(), groups.group_of(rows["age"])), rows["count"].to_numpy())
    classes = grouped["count"].sum().reset_index()
    return AgedFish(classes, by_age, lengths, int(rows["age"].max()), tuple(notices), percent is None)


def _key_classes(rows: pd.DataFrame, sizes: Sizes) -> LengthClasses:
    """Those of the measured fish, unless the key names wider ones."""
    measured = sizes.classes
    assert measured is not None
    if len(bare_rows(rows)) == len(rows):
        return measured
    own = labelled_classes(rows, measured)
    cut = ~measured.hold(own, own.of(rows["length"]))
    if not (cut.any() or own.open_below or own.open_above):
        return measured
    used = np.unique(sizes.cells["length_class"])
    if own.hold(measured, used).all():
        return own
    if cut.any():
        cause = "this class and those of the measured fish cut through each other."
        refuse(rows, cut, f"{cause} Give `lengths` class_edges_cm that both tables share.")
    return measured


class AgeLengthKey:
    """Shares by age for each length class of `sizes`, in each of `years`."""

    def __init__(self, aged: AgedFish, sizes: Sizes, years: Ints, pooled: bool, order: BorrowingOrder) -> None:
        if not pooled and "year" not in aged.classes:
            raise SettingError(f"{SETTINGS}.aged_fish", "a yearly_key needs a year column.")
        self.oldest_age = aged.oldest_age
        self._aged, self._sizes, self._years = aged, sizes, years
        assert sizes.classes is not None
        self._class_of = aged.lengths.of(sizes.classes.middle(sizes.cells["length_class"]))
        self._classes = np.unique(self._class_of)
        wanted = pd.MultiIndex.from_product([years, self._classes], names=["year", "length_class"])
        gaps = np.unique(np.abs(self._classes[:, None] - aged.classes["length_class"].unique())).tolist()
        reaches = widening(["length_class"] if pooled else ["year", "length_class"], order.ages, gaps)
        self._pools = find_pools(wanted.to_frame(index=False), aged.classes, reaches, order.min_aged)
        self._fish = self._pools.members @ aged.classes["count"].to_numpy()
        self._shares = self._pools.members @ aged.by_age / self._fish[:, None]

    def _rows(self, year: int, cells: pd.DataFrame) -> Ints:
        start = np.searchsorted(self._years, year) * len(self._classes)
        return start + np.searchsorted(self._classes, self._class_of[cells.index])

    def shares(self, year: int, cells: pd.DataFrame) -> tuple[Floats, Bools]:
        rows = self._rows(year, cells)
        self._refuse_other_lengths(year, cells)
        if (empty := self._pools.pool_of[rows] < 0).any():
            cell = cells.iloc[empty.argmax()]
            length = self._aged.lengths.lower(self._class_of[cells.index[empty.argmax()]])
            raise SettingError(
                f"{SETTINGS}.borrowing.ages",
                f"no step finds enough aged fish for {length:g} cm in "
                f"{year} ({self._sizes.place_of(cell)}). Add a step, or lower min_aged.",
            )
        return self._shares[self._pools.pool_of[rows]], (self._pools.step_of != OWN)[rows]

    def _refuse_other_lengths(self, year: int, cells: pd.DataFrame) -> None:
        """With one table in the wrong unit, every fish would borrow the youngest or the oldest age."""
        known, measured = self._aged.classes["length_class"], self._class_of[cells.index]
        if measured.min() > known.max() + 1 or measured.max() < known.min() - 1:
            cm = self._aged.lengths.lower
            raise SettingError(
                f"{SETTINGS}.aged_fish",
                f"the aged fish are {cm(known.min()):g} to {cm(known.max()):g} cm, but those "
                f"measured for {year} are {cm(measured.min()):g} to {cm(measured.max()):g} cm. "
                "Check the units.",
            )

    def influence(self, year: int, cells: pd.DataFrame, numbers: Floats) -> Floats:
        """The effect on catch at age of one more aged fish, by its class and age group."""
        raised = np.bincount(self._pools.pool_of[self._rows(year, cells)], numbers, len(self._fish))
        # n(n − 1) makes the variance unbiased. A lone fish shows no spread, whatever it is divided by.
        per_fish = raised / np.sqrt(self._fish * np.where(self._fish > 1, self._fish - 1, 1))
        own_age = self._pools.members.T @ per_fish
        all_ages = self._pools.members.T @ (per_fish[:, None] * self._shares)
        return own_age[:, None, None] * np.eye(self._shares.shape[1]) - all_ages[:, None, :]

    def on_lone_fish(self, year: int, cells: pd.DataFrame) -> Bools:
        return self._fish[self._pools.pool_of[self._rows(year, cells)]] < 2

    def far_from_aged_fish(self, year: int, cells: pd.DataFrame) -> Floats:
        """Centimetres from each cell to the nearest fish that it is aged by; 0 where they are much alike."""
        rows, inverse = np.unique(self._rows(year, cells), return_inverse=True)
        distances, middle = np.zeros(len(rows)), self._aged.lengths.middle
        for at in np.flatnonzero(self._pools.step_of[rows] != OWN):
            own = self._classes[rows[at] % len(self._classes)]
            donors = self._aged.classes["length_class"].to_numpy()[self._pools.donors(self._pools.pool_of[rows[at]])]
            distance = np.abs(middle(donors) - middle(own)).min()
            if np.abs(donors - own).min() > 1 and distance > _FAR * middle(own):
                distances[at] = distance
        return distances[inverse]

    def loans(self, year: int, cells: pd.DataFrame, tonnes: Floats) -> Iterator[dict[str, object]]:
        """Who borrowed from whom, for the classes among `cells`."""
        rows, inverse = np.unique(self._rows(year, cells), return_inverse=True)
        cm, classes = self._aged.lengths.lower, self._aged.classes
        for row, landed in zip(rows, np.bincount(inverse, tonnes), strict=True):
            if self._pools.step_of[row] != OWN:
                pool = self._pools.pool_of[row]
                donors = classes.iloc[self._pools.donors(pool)]
                yield {
                    "length_cm": float(cm(self._classes[row % len(self._classes)])),
                    "landings_t": landed,
                    "step": self._pools.step_of[row],
                    "fish_aged": self._fish[pool],
                    "from_years": describe(donors.get("year", ())),
                    "from_lengths_cm": ", ".join(f"{cm(c):g}" for c in np.unique(donors["length_class"])),
                }

"""The age-length key, by year or pooled, and the sampling error that it brings."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shigen.catch.ages import AgeGroups
from shigen.catch.borrowing import OWN, find_pools, widening
from shigen.catch.columns import checked, place
from shigen.catch.inputs import SETTINGS, BorrowingOrder
from shigen.catch.sizes import Sizes, length_class
from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.spans import describe


@dataclass(frozen=True)
class AgedFish:
    classes: pd.DataFrame
    """[year], length_class, count."""
    by_age: Floats
    """Fish, by row of `classes` and age group."""
    class_width: float
    oldest_age: int
    notices: tuple[Notice, ...]

    def covariance(self, influence: Floats) -> Floats:
        """Of catch at age, given the effect on it of one more fish in each class and age group."""
        return np.einsum("cj,cja,cjb->ab", self.by_age, influence, influence, optimize=True)


def count_aged_fish(table: pd.DataFrame, width: float, groups: AgeGroups) -> AgedFish:
    rows = checked(table, "aged_fish", ["length", "age"], ["year", "count"], may_be_blank=["age"])
    if "count" not in rows:
        rows["count"] = 1.0
    notices = []
    if (unaged := rows["age"].isna().to_numpy()).any():
        fish, first = float(rows["count"][unaged].sum()), place(rows.index[unaged.argmax()])
        notices.append(Notice("fish_not_aged", {"fish": fish, "place": first}))
    rows = rows[~unaged & (rows["count"].to_numpy() > 0)]
    if rows.empty:
        raise SettingError(f"{SETTINGS}.aged_fish", "no fish has an age.")
    rows = rows.assign(length_class=length_class(rows["length"], width))
    grouped = rows.groupby([column for column in ("year", "length_class") if column in rows])
    by_age = np.zeros((grouped.ngroups, len(groups)))
    np.add.at(by_age, (grouped.ngroup().to_numpy(), groups.group_of(rows["age"])), rows["count"].to_numpy())
    classes = grouped["count"].sum().reset_index()
    return AgedFish(classes, by_age, width, int(rows["age"].max()), tuple(notices))


class AgeLengthKey:
    """Shares by age for each length class of `sizes`, in each of `years`."""

    def __init__(self, aged: AgedFish, sizes: Sizes, years: Ints, pooled: bool, order: BorrowingOrder) -> None:
        if not pooled and "year" not in aged.classes:
            raise SettingError(f"{SETTINGS}.aged_fish", "a yearly_key needs a year column.")
        self.oldest_age = aged.oldest_age
        self._aged, self._sizes, self._years = aged, sizes, years
        self._classes = np.unique(sizes.cells["length_class"])
        wanted = pd.MultiIndex.from_product([years, self._classes], names=["year", "length_class"])
        gaps = np.unique(np.abs(self._classes[:, None] - aged.classes["length_class"].unique())).tolist()
        reaches = widening(["length_class"] if pooled else ["year", "length_class"], order.ages, gaps)
        self._pools = find_pools(wanted.to_frame(index=False), aged.classes, reaches, order.min_aged)
        self._fish = self._pools.members @ aged.classes["count"].to_numpy()
        self._shares = self._pools.members @ aged.by_age / self._fish[:, None]

    def _rows(self, year: int, cells: pd.DataFrame) -> Ints:
        start = np.searchsorted(self._years, year) * len(self._classes)
        return start + np.searchsorted(self._classes, cells["length_class"].to_numpy())

    def shares(self, year: int, cells: pd.DataFrame) -> tuple[Floats, Bools]:
        rows = self._rows(year, cells)
        self._refuse_other_lengths(year, cells)
        if (empty := self._pools.pool_of[rows] < 0).any():
            cell = cells.iloc[empty.argmax()]
            raise SettingError(
                f"{SETTINGS}.borrowing.ages",
                f"no step finds enough aged fish for {cell['length_class'] * self._aged.class_width:g} cm in "
                f"{year} ({self._sizes.place_of(cell)}). Add a step, or lower min_aged.",
            )
        return self._shares[self._pools.pool_of[rows]], (self._pools.step_of != OWN)[rows]

    def _refuse_other_lengths(self, year: int, cells: pd.DataFrame) -> None:
        """With one table in the wrong unit, every fish would borrow the youngest or the oldest age."""
        known, measured = self._aged.classes["length_class"], cells["length_class"]
        if measured.min() > known.max() + 1 or measured.max() < known.min() - 1:
            width = self._aged.class_width
            raise SettingError(
                f"{SETTINGS}.aged_fish",
                f"the aged fish are {known.min() * width:g} to {known.max() * width:g} cm, but those "
                f"measured for {year} are {measured.min() * width:g} to {measured.max() * width:g} cm. "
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

    def loans(self, year: int, cells: pd.DataFrame, tonnes: Floats) -> Iterator[dict[str, object]]:
        """Who borrowed from whom, for the classes among `cells`."""
        rows, inverse = np.unique(self._rows(year, cells), return_inverse=True)
        width, classes = self._aged.class_width, self._aged.classes
        for row, landed in zip(rows, np.bincount(inverse, tonnes), strict=True):
            if self._pools.step_of[row] != OWN:
                pool = self._pools.pool_of[row]
                donors = classes.iloc[self._pools.donors(pool)]
                yield {
                    "length_cm": round(self._classes[row % len(self._classes)] * width, 9),
                    "landings_t": landed,
                    "step": self._pools.step_of[row],
                    "fish_aged": self._fish[pool],
                    "from_years": describe(donors.get("year", ())),
                    "from_lengths_cm": ", ".join(f"{c * width:g}" for c in np.unique(donors["length_class"])),
                }

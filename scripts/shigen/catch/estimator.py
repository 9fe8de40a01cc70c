"""One year's catch at age, summed over the ageing methods."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from shigen.catch.age_tables import by_categories, by_length_ranges
from shigen.catch.ages import AgeGroups, Ager
from shigen.catch.borrowing import OWN
from shigen.catch.columns import given
from shigen.catch.inputs import BorrowingOrder, CatchData
from shigen.catch.key import AgedFish, AgeLengthKey, count_aged_fish
from shigen.catch.raising import Raised, Raising
from shigen.catch.sizes import from_categories, from_lengths
from shigen.core.arrays import Floats
from shigen.core.errors import Notice


@dataclass
class YearEstimate:
    """Arrays are by age group; the other amounts are tonnes of landings."""

    numbers: Floats
    tonnes: Floats
    covariance: Floats
    borrowed_sizes: float = 0.0
    borrowed_ages: float = 0.0
    borrowed_either: float = 0.0
    on_lone_fish: float = 0.0
    aged_from_afar: float = 0.0
    """Fish, since small ones weigh little."""
    farthest_cm: float = 0.0
    key_loans: list[dict[str, object]] = field(default_factory=list)


class Estimator:
    """The checked samples and age tables, matched to `strata`. `landings` are those of every year."""

    def __init__(
        self,
        data: CatchData,
        landings: pd.DataFrame,
        strata: pd.DataFrame,
        groups: AgeGroups,
        order: BorrowingOrder,
    ) -> None:
        self._groups = groups
        self._agers: dict[str, Ager] = {}
        self.raisings: list[Raising] = []
        self.aged: AgedFish | None = None
        self.sampled: dict[str, pd.DataFrame] = {}
        by_category = strata["method"] == "categories"
        if not by_category.all():
            self._add_lengths(data, landings, strata[~by_category], order)
        if by_category.any():
            sizes = from_categories(given(data.categories, "categories"), landings)
            self._agers["categories"] = by_categories(given(data.category_ages, "category_ages"), sizes, groups)
            self.raisings.append(Raising(strata[by_category], sizes, order))
            if sizes.is_sample:
                self.sampled["boxes_counted"] = sizes.samples

    def _add_lengths(
        self, data: CatchData, landings: pd.DataFrame, strata: pd.DataFrame, order: BorrowingOrder
    ) -> None:
        lengths = given(data.lengths, "lengths")
        sizes = from_lengths(lengths, landings)
        self.raisings.append(Raising(strata, sizes, order))
        if sizes.is_sample:
            self.sampled["fish_measured"] = sizes.samples
        for method, years in strata.groupby("method")["year"]:
            if method == "length_ranges":
                ranges = given(data.length_ranges, "length_ranges")
                self._agers[method] = by_length_ranges(ranges, sizes, self._groups)
            else:
                self.aged = self.aged or count_aged_fish(given(data.aged_fish, "aged_fish"), sizes, self._groups)
                self._agers[method] = AgeLengthKey(self.aged, sizes, np.unique(years), method == "pooled_key", order)
                if self.aged.is_sample:
                    self.sampled["fish_aged"] = self.aged.classes

    def estimate(self, year: int) -> YearEstimate:
        size = len(self._groups)
        total = YearEstimate(np.zeros(size), np.zeros(size), np.zeros((size, size)))
        key_influences = []
        for raising in self.raisings:
            parts = []
            for method, strata in raising.strata[raising.strata["year"] == year].groupby("method"):
                ager = self._agers[method]
                part = raising.raise_to(strata, year, ager)
                parts.append(part)
                _add(total, part, strata)
                if isinstance(ager, AgeLengthKey):
                    key_influences.append(ager.influence(year, part.cells, part.numbers))
                    total.on_lone_fish += part.tonnes[ager.on_lone_fish(year, part.cells)].sum()
                    distances = ager.far_from_aged_fish(year, part.cells)
                    total.aged_from_afar += part.numbers[distances > 0].sum()
                    total.farthest_cm = max(total.farthest_cm, distances.max())
                    loans = ager.loans(year, part.cells, part.tonnes)
                    total.key_loans += [{"year": year, "method": method, **loan} for loan in loans]
            if parts:
                total.covariance += raising.covariance(parts)
        if self.aged and key_influences:
            # A yearly and a pooled key hold some of the same fish.
            total.covariance += self.aged.covariance(np.sum(key_influences, axis=0))
        return total

    def notices(self) -> Iterator[Notice]:
        for raising in self.raisings:
            yield from raising.notices()
        if self.aged:
            yield from self.aged.notices
        for method, ager in self._agers.items():
            # A table's last age often means "and older", which would be counted here as that age alone.
            if ager.oldest_age < self._groups.plus_group:
                ages = {"oldest_age": ager.oldest_age, "plus_group": self._groups.plus_group}
                yield Notice("ageing_stops_short", {"method": method, **ages})


def _add(total: YearEstimate, part: Raised, strata: pd.DataFrame) -> None:
    borrowed_sizes = strata["landings_t"][strata["step"] != OWN].sum()
    total.numbers += part.numbers @ part.shares
    total.tonnes += part.tonnes @ part.shares
    total.borrowed_sizes += borrowed_sizes
    total.borrowed_ages += part.tonnes[part.borrowed_ages].sum()
    total.borrowed_either += borrowed_sizes + part.own_tonnes[part.borrowed_ages].sum()

"""From samples to the landings that they stand for, and the sampling error that they bring."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shigen.catch.ages import Ager
from shigen.catch.borrowing import OWN, find_pools, widening
from shigen.catch.columns import name_stratum, place, stratum_columns
from shigen.catch.inputs import SETTINGS, STRATUM, BorrowingOrder
from shigen.catch.sizes import Sizes
from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.spans import describe

THIN_SAMPLE = 20


@dataclass(frozen=True)
class Raised:
    """One year's landings under one ageing method. Arrays have a row for each of `cells`."""

    cells: pd.DataFrame
    numbers: Floats
    tonnes: Floats
    own_tonnes: Floats
    """The part of `tonnes` landed in strata that did not borrow."""
    shares: Floats
    borrowed_ages: Bools
    influence: Floats
    """The effect on catch at age of one more item in the cell."""


class Raising:
    """Strata, matched to the samples that give their size mix."""

    def __init__(self, strata: pd.DataFrame, sizes: Sizes, order: BorrowingOrder) -> None:
        shared = [column for column in stratum_columns(strata) if column in sizes.samples]
        borrowers, donors = (_by_place_in_year(table, order.first_month) for table in (strata, sizes.samples))
        pools = find_pools(borrowers, donors, widening(shared, order.sizes), order.min_sample)
        if (unsampled := pools.pool_of < 0).any():
            row = strata.iloc[unsampled.argmax()]
            raise SettingError(
                f"{SETTINGS}.borrowing.sizes",
                f"no step finds enough in `{sizes.name}` for the {row['landings_t']:g} t of "
                f"{name_stratum(row)} ({place(row['place'])}). Strata in that state: {unsampled.sum()}. "
                "Add samples or a step, or lower min_sample.",
            )
        self._sizes, self._pools = sizes, pools
        self._pool_weight = pools.members @ sizes.samples["weight"].to_numpy()
        sample_size = (pools.members @ sizes.samples["count"].to_numpy())[pools.pool_of]
        self.strata = strata.assign(pool=pools.pool_of, step=pools.step_of, sample_size=sample_size)

    def raise_to(self, strata: pd.DataFrame, year: int, ager: Ager) -> Raised:
        """Raise the samples to `strata`, which are some of `self.strata`."""
        pools, pool_of = np.unique(strata["pool"], return_inverse=True)
        members, pool_weight = self._pools.members[pools], self._pool_weight[pools]
        landed = strata["landings_t"].to_numpy()
        factor = np.bincount(pool_of, landed) / pool_weight
        own_factor = np.bincount(pool_of, landed * (strata["step"] == OWN).to_numpy()) / pool_weight
        sample_factor = members.T @ factor
        cells = self._sizes.cells[sample_factor[self._sizes.cells["sample"].to_numpy()] > 0]
        sample, count, fish, weight = (cells[name].to_numpy() for name in ("sample", "count", "fish", "weight"))
        shares, borrowed_ages = ager.shares(year, cells)

        # One more item adds its own fish, and by its weight lowers the factor of every pool that it is in.
        sampled_at_age = _sum_by(sample, (count * fish)[:, None] * shares, members.shape[1])
        fish_per_tonne = members @ sampled_at_age / pool_weight[:, None]
        lost_per_tonne = members.T @ (factor[:, None] * fish_per_tonne)
        return Raised(
            cells=cells,
            numbers=sample_factor[sample] * count * fish,
            tonnes=sample_factor[sample] * count * weight,
            own_tonnes=(members.T @ own_factor)[sample] * count * weight,
            shares=shares,
            borrowed_ages=borrowed_ages,
            influence=(sample_factor[sample] * fish)[:, None] * shares - weight[:, None] * lost_per_tonne[sample],
        )

    def covariance(self, parts: Sequence[Raised]) -> Floats:
        """Of a year's catch at age, each sample being multinomial.

        A cell's effects through every stratum that uses it are summed before they are squared: that is the
        covariance between strata that share a sample.
        """
        if not self._sizes.is_sample:
            return np.zeros(2 * parts[0].influence.shape[1:])
        used, cell_of = np.unique(np.concatenate([part.cells.index for part in parts]), return_inverse=True)
        influence = _sum_by(cell_of, np.concatenate([part.influence for part in parts]), len(used))
        count = self._sizes.cells["count"].to_numpy()[used, None]
        samples, sample_of = np.unique(self._sizes.cells["sample"].to_numpy()[used], return_inverse=True)
        mean = _sum_by(sample_of, count * influence, len(samples)) / _sum_by(sample_of, count, len(samples))
        centred = influence - mean[sample_of]
        return (count * centred).T @ centred

    def loans(self) -> pd.DataFrame:
        """Who borrowed from whom."""
        borrowers = self.strata[self.strata["step"] != OWN]
        loans = borrowers[[*stratum_columns(borrowers), "landings_t", "method", "step", "sample_size"]].copy()
        donors = {pool: self._pools.donors(pool) for pool in borrowers["pool"].unique()}
        for column in STRATUM:
            texts = dict.fromkeys(donors, "")
            if column in self._sizes.samples:
                values = self._sizes.samples[column].to_numpy()
                join = describe if column in ("year", "month") else ", ".join
                texts = {pool: join(sorted(set(values[rows].tolist()))) for pool, rows in donors.items()}
            loans[f"from_{column}s"] = borrowers["pool"].map(texts)
        return loans

    def notices(self) -> Iterator[Notice]:
        sizes = self._sizes
        yield from sizes.notices
        unused = sizes.cells[(self._pools.members.sum(axis=0) == 0)[sizes.cells["sample"].to_numpy()]]
        if len(unused):
            where = {"years": describe(unused["year"].unique()), "place": sizes.place_of(unused.iloc[0])}
            yield Notice("samples_unused", {"table": sizes.name, "count": float(unused["count"].sum()), **where})
        thin = self.strata[self.strata["sample_size"] < THIN_SAMPLE]
        if len(thin) and sizes.is_sample:
            extent = {"strata": len(thin), "landings_t": float(thin["landings_t"].sum())}
            yield Notice("samples_thin", {"table": sizes.name, "fewer_than": THIN_SAMPLE, **extent})


def _by_place_in_year(table: pd.DataFrame, first_month: int) -> pd.DataFrame:
    return table.assign(month=(table["month"] - first_month) % 12) if "month" in table else table


def _sum_by(group: Ints, values: Floats, groups: int) -> Floats:
    return np.column_stack([np.bincount(group, column, groups) for column in values.T])

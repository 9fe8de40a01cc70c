"""The widening search that finds samples for a stratum, and aged fish for a length class."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from shigen.core.arrays import Ints

OWN = "own"
Reach = dict[str, float]
"""How far a donor may lie from the borrower in each column."""

_WIDENS = {
    "adjacent_months": ("month", 1),
    "any_month": ("month", np.inf),
    "any_area": ("area", np.inf),
    "any_fleet": ("fleet", np.inf),
    "adjacent_years": ("year", 1),
    "any_year": ("year", np.inf),
    "adjacent_lengths": ("length_class", 1),
}


@dataclass(frozen=True)
class Pools:
    """Borrowers with the same donors share a pool, which keeps the cost linear in the strata."""

    pool_of: Ints
    """Each borrower's pool; −1 where the search found too little."""
    step_of: np.ndarray
    """The step at which each borrower's search ended."""
    members: sparse.csr_array
    """Pool by donor, 1 for a member."""

    def donors(self, pool: int) -> Ints:
        return self.members.indices[self.members.indptr[pool] : self.members.indptr[pool + 1]]


def widening(
    columns: Sequence[str], steps: Sequence[str], length_gaps: Iterable[int] = ()
) -> Iterator[tuple[str, Reach]]:
    """The reach after each step. `nearest_lengths` goes out through the rising `length_gaps`."""
    reach: Reach = dict.fromkeys(columns, 0)
    yield OWN, reach
    for step in steps:
        moves = [("length_class", gap) for gap in length_gaps] if step == "nearest_lengths" else [_WIDENS[step]]
        for column, distance in moves:
            if column in reach and distance > reach[column]:
                reach = {**reach, column: distance}
                yield step, reach


def find_pools(
    borrowers: pd.DataFrame, donors: pd.DataFrame, reaches: Iterable[tuple[str, Reach]], minimum: float
) -> Pools:
    """For each borrower, all donors within the first reach whose `count` comes to `minimum`."""
    pool_of = np.full(len(borrowers), -1, dtype=np.int64)
    step_of = np.full(len(borrowers), "", dtype=object)
    blocks = [sparse.csr_array((0, len(donors)))]
    pools_so_far = 0
    for step, reach in reaches:
        waiting = np.flatnonzero(pool_of < 0)
        if not len(waiting):
            break
        candidate, members = _within(borrowers.iloc[waiting], donors, reach)
        enough = members @ donors["count"].to_numpy() >= minimum
        found = enough[candidate]
        pool_of[waiting[found]] = pools_so_far + (np.cumsum(enough) - 1)[candidate[found]]
        step_of[waiting[found]] = step
        blocks.append(members[np.flatnonzero(enough)])
        pools_so_far += int(enough.sum())
    return Pools(pool_of, step_of, sparse.vstack(blocks, format="csr"))


def _within(borrowers: pd.DataFrame, donors: pd.DataFrame, reach: Reach) -> tuple[Ints, sparse.csr_array]:
    # A constant column lets the join work when nothing else has to match.
    bounded = [column for column, distance in reach.items() if np.isfinite(distance)]
    exact = ["everywhere", *(column for column in bounded if reach[column] == 0)]
    wanted = borrowers[bounded].assign(everywhere=0)
    wanted["pool"] = wanted.groupby(["everywhere", *bounded]).ngroup()
    offered = donors[bounded].assign(everywhere=0, donor=np.arange(len(donors)))
    pairs = wanted.drop_duplicates("pool").merge(offered, on=exact, suffixes=("", "_donor"))
    for column in bounded:
        if column not in exact:
            pairs = pairs[(pairs[column] - pairs[f"{column}_donor"]).abs() <= reach[column]]
    shape = (wanted["pool"].max() + 1, len(donors))
    members = sparse.csr_array((np.ones(len(pairs)), (pairs["pool"], pairs["donor"])), shape=shape)
    return wanted["pool"].to_numpy(), members

"""The years and ages of an imported catch that its model can use."""

from dataclasses import dataclass, replace

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError
from shigen.core.spans import describe
from shigen.exchange.imported import BIOLOGY, ESTIMATES, Choice, ImportedStock
from shigen.tables.age_table import AgeTable

FEWEST_YEARS = 3
_MOST_ZEROS = 0.1
_RECENT_YEARS = 4


@dataclass(frozen=True)
class Coverage:
    table: AgeTable
    """The catch, with a row for every year from its first to its last."""
    years: Ints
    reasons: list[str]
    """Why some of the table's years are not among them."""

    @property
    def catch(self) -> Floats:
        assert self.table.years is not None
        return self.table.values[np.isin(self.table.years, self.years)]

    @property
    def setting(self) -> Choice | None:
        return Choice(describe(self.years), "; ".join(self.reasons)) if self.reasons else None


def coverage_of(stock: ImportedStock, model: str) -> Coverage:
    table = _every_year(stock.tables["catch"])
    assert table.years is not None
    if len(table.ages) < 2:
        raise InputError(
            f"{table.name}: a stock of one age is not imported. Write its stock file with `model: one_age`."
        )
    years, blank, reasons = table.years, np.isnan(table.values), []
    closed = np.isin(years, stock.exported.get("catch.at_age.closed_years") or ())
    kept = np.logical_or.accumulate((np.nan_to_num(table.values).any(axis=1) | closed)[::-1])[::-1]
    if not kept.all():
        reasons.append(
            f"{describe(years[~kept])} has no catch, and is taken to hold a place for the indices; "
            "a closure goes in closed_years"
        )
    # In frasyr's files, empty cells at the oldest ages mark a younger plus group.
    missing = kept & (blank.any(axis=1) if stock.tool == "Lowestoft" else blank.all(axis=1))
    if model == "vpa" and missing.any():
        kept &= years > years[missing][-1]
        reasons.append(
            f"catch is missing in {describe(years[missing])}, and a VPA starts after the last gap; "
            "--model state_space spans gaps"
        )
    for role in (*BIOLOGY, *ESTIMATES):
        own = stock.tables[role].years if role in stock.tables else None
        if own is not None and (kept & (years < own[0])).any() and (kept & (years >= own[0])).sum() >= FEWEST_YEARS:
            kept &= years >= own[0]
            reasons.append(f"{stock.origins[role]} starts in {own[0]}")
    if kept.sum() < FEWEST_YEARS:
        why = f" Here {'; '.join(reasons)}." if reasons else ""
        raise InputError(f"{table.name}: an assessment needs at least {FEWEST_YEARS} years of catch.{why}")
    first = int(np.nan_to_num(table.values[kept]).any(axis=0).argmax())
    if model == "vpa" and 0 < first < len(table.ages) - 1 and not blank[kept, :first].any():
        stock.notes.append(
            f"No fish of age {describe(table.ages[:first])} were caught in {describe(years[kept])}, so a VPA cannot "
            f"size them. The catch is imported from age {table.ages[first]}, which becomes the age of recruits."
        )
        older = {key: getattr(table, key)[..., first:] for key in ("ages", "values", "places")}
        table = replace(table, dashes=None, **older)
    return Coverage(table, years[kept], reasons)


def plus_groups(coverage: Coverage) -> list[Choice | None]:
    """Ages to pool from, in the order to try them. None pools nothing.

    A VPA sizes every cohort from the catch of the two oldest ages or of the last year, where a zero tells nothing.
    """
    ages, catch = coverage.table.ages, coverage.catch
    youngest = max(2, len(ages) // 3)
    tops = range(len(ages) - 1, youngest - 1, -1)
    dense = [top for top in tops if not _sparse_ages(catch, top).any()]
    if not dense or np.isnan(catch).any():
        return [None]
    reason = "the VPA has no fit with more ages"
    if dense[0] < len(ages) - 1:
        zeros = describe(ages[_sparse_ages(catch, len(ages) - 1)])
        reason = f"the catch at age {zeros} is zero in years where the VPA would size a cohort from it"
    return [None if top == len(ages) - 1 else Choice(int(ages[top]), reason) for top in dense[:3]]


def _sparse_ages(catch: Floats, top: int) -> Bools:
    zero = np.column_stack([catch[:, :top], catch[:, top:].sum(axis=1)]) == 0
    sparse = (zero.mean(axis=0) > _MOST_ZEROS) | zero[-_RECENT_YEARS:].any(axis=0)
    sparse[: top - 1] = zero[-1, : top - 1]
    # The youngest age is not mended by pooling, and the one before the plus group has a stand-in for one year.
    sparse[0] = False
    if top == 2 and not zero[:-1, 1].any():
        sparse[1] = False
    return sparse


def _every_year(table: AgeTable) -> AgeTable:
    if table.years is None:
        raise InputError(f"{table.name}: the catch needs years as well as ages.")
    years, rows = np.arange(table.years[0], table.years[-1] + 1), table.years - table.years[0]

    def spread(own: np.ndarray, blank: object) -> np.ndarray:
        whole = np.full((len(years), len(table.ages)), blank, dtype=own.dtype)
        whole[rows] = own
        return whole

    dashes = None if table.dashes is None else spread(table.dashes, False)
    return replace(
        table, years=years, values=spread(table.values, np.nan), places=spread(table.places, ""), dashes=dashes
    )

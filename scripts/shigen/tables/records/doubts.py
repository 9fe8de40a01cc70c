"""Signs that raw records which read well are still wrong."""

import re

import numpy as np
import pandas as pd

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.tables.table import Table

_ROWS_SHOWN = 10
_ROWS_TO_JUDGE_CHANCE = 50
_CODE = re.compile(r"-?9{2,}(\.9+)?|-9(\.9+)?|-?8{3,}")


def of_rows(code: str, table: Table, lines: np.ndarray) -> list[Notice]:
    shown = describe(lines[:_ROWS_SHOWN]) + (", …" if len(lines) > _ROWS_SHOWN else "")
    return [Notice(code, {"file": table.name, "count": len(lines), "rows": shown})] if len(lines) else []


def duplicate_rows(table: Table) -> list[Notice]:
    """A long table of a few rounded numbers has some equal rows by chance, but seldom three in a row."""
    rows = _duplicates(table)
    if len(rows) and len(table.lines) >= _ROWS_TO_JUDGE_CHANCE and not (rows[2:] - rows[:-2] == 2).any():
        # Columns that go together make equal rows commoner than this, hence the wide margin.
        expected = _pairs_equal_by_chance(table)
        if expected > 0.01 and len(rows) <= 1 + 5 * expected:
            return []
    return of_rows("duplicate_rows", table, table.lines[rows])


def _pairs_equal_by_chance(table: Table) -> float:
    pairs = len(table.lines) * (len(table.lines) - 1)
    counts = (np.bincount(table.codes(column)) for column in range(len(table.headings)))
    return float(pairs / 2 * np.prod([own @ (own - 1) / pairs for own in counts]))


def missing_codes(table: Table, column: int, values: Floats) -> list[Notice]:
    """A value such as -999 that lies further from all the others than they lie from each other."""
    notices = []
    for extreme in (np.fmin.reduce, np.fmax.reduce):
        if _CODE.fullmatch(code := f"{extreme(values):.12g}"):
            coded = values == float(code)
            rest = values[~coded & ~np.isnan(values) & (np.abs(values) != abs(float(code)))]
            # Catches have a long tail, so one large value has to lie much further out.
            apart = 1 if float(code) < 0 or coded.sum() > 1 else 3
            if len(rest) > 2 and np.abs(rest - float(code)).min() > apart * np.ptp(rest) > 0:
                place = table.place(int(coded.argmax()), column)
                notices.append(
                    Notice("value_may_be_a_code", {"value": code, "place": place, "count": int(coded.sum())})
                )
    return notices


def _duplicates(table: Table) -> Ints:
    """The rows that equal an earlier one in every column of the file."""
    rows, groups = np.arange(len(table.lines)), np.zeros(len(table.lines), dtype=np.int64)
    # The most varied columns first, since they leave the fewest rows to compare.
    for column in np.argsort([-len(texts) for texts in table.grid.texts]):
        codes = table.codes(column)[rows]
        groups = pd.factorize(groups * len(table.grid.texts[column]) + codes)[0] if groups.any() else codes.astype(int)
        shared = np.bincount(groups)[groups] > 1
        rows, groups = rows[shared], groups[shared]
    return rows[pd.Index(groups).duplicated()]

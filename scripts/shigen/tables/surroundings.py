"""What lies around a table's data: its title, the rows passed over, and the cells outside its range."""

import numpy as np

from shigen.core.arrays import Ints
from shigen.core.errors import Notice
from shigen.core.ranges import CellRange, column_letters
from shigen.tables import cells
from shigen.tables.accounts import Account, listed, rows_named
from shigen.tables.grid import Grid
from shigen.tables.headings import Heading

_TITLE_ROWS, _TEXTS_TRIED, _MOST_YEARS = 4, 500, 600


def holds_numbers(grid: Grid, rows: Ints, column: int) -> bool:
    """Judged from the first of the column's distinct texts."""
    texts = grid.texts[column]
    used = np.flatnonzero(np.bincount(grid.codes[column][rows], minlength=len(texts)))
    return any(map(cells.is_value, texts[used[:_TEXTS_TRIED]].tolist()))


class Surroundings:
    def __init__(self, grid: Grid, heading: Heading, rows: Ints) -> None:
        self._grid, self._heading, self._rows = grid, heading, rows
        self._whole = grid.whole or grid
        self._top, self._left = (grid.top, grid.left) if grid.whole else (0, 0)
        ends = grid.row(rows[0]), grid.row(rows[-1])
        self._columns = [at for at, parts in enumerate(heading.parts) if parts or any(row[at] for row in ends)]

    def cells_to(self, last_row: int) -> CellRange:
        return self._grid.range_of(self._heading.top, self._columns[0], int(last_row), self._columns[-1])

    def open_account(self, aside: Ints) -> Account:
        grid = self._grid
        account = Account(grid.file or grid.name, grid.sheet, str(self.cells_to(self._rows[-1])), len(self._rows))
        for column in self._heading.matching("year")[:1]:
            used = np.flatnonzero(np.bincount(grid.codes[column][self._rows]))[:_MOST_YEARS]
            account.cover("years", list(filter(None, map(cells.marked_year, grid.texts[column][used].tolist()))))
        above = [at for at in range(self._heading.top) if any(map(cells.is_value, grid.row(at)))]
        account.leave_out(rows_named(grid.lines[above]), "above the headings")
        is_note = np.array([_is_note(grid.row(at)) for at in aside.tolist()], dtype=bool)
        account.leave_out(rows_named(grid.lines[aside[~is_note]]), "a total or mean of rows")
        account.leave_out(rows_named(grid.lines[aside[is_note]]), "a note")
        account.leave_out(listed("sheet", list(grid.other_sheets)), "no table")
        if asked := self._asked():
            account.leave_out(self._outside(asked), f"outside the range {asked}")
        return account

    def titles(self) -> list[str]:
        """The rows of words just above the heading, nearest first, then any note under the table that gives a unit."""
        first, last = self._top + self._heading.top, self._top + int(self._rows[-1])
        left, right = self._left + self._columns[0], self._left + self._columns[-1]
        # A title may start left of its table, unless another table does.
        beside = any(self._whole.row(self._top + int(self._rows[0]))[:left])
        columns, titles = slice(left if beside else 0, right + 1), list[str]()
        for at in range(first - 1, -1, -1)[:_TITLE_ROWS]:
            row = [cell for cell in self._whole.row(at)[columns] if cell]
            if (
                sum(map(cells.is_value, row)) > 1
                or (len(row) > 1 and cells.is_value(row[-1]))
                or (titles and not row and at > _TITLE_ROWS)
            ):
                break
            titles += [" ".join(row)] if row and not cells.is_footnote(row[0]) else []
        for at in range(last + 1, len(self._whole.lines))[:_TITLE_ROWS]:
            row = [cell for cell in self._whole.row(at)[columns] if cell]
            if not row or not (cells.is_note(row[0]) or cells.is_total(row[0])):
                break
            titles += [" ".join(row)] if "単位" in row[0] or row[0].lower().startswith("unit") else []
        return titles

    def beyond_range(self) -> list[Notice]:
        """A table that has grown past its range would lose its newest year, or its oldest age."""
        asked = self._asked()
        if asked is None:
            return []
        whole, last, found = self._whole, self._top + int(self._rows[-1]), []
        below = next((at for at in range(last + 1, len(whole.lines))[:2] if any(whole.row(at))), None)
        if below is not None and below > asked.bottom:
            own = [self._left + at for at in self._columns]
            dated = [self._left + at for name in ("year", "date") for at in self._heading.matching(name)]
            found += [(below, at) for at in [own[0], *dated] if _follows(whole.row(last)[at], whole.row(below)[at])]
        if asked.right + 1 < len(whole.codes) and self._left + self._columns[-1] == asked.right:
            for at in range(self._top + self._heading.top, self._top + self._heading.bottom + 1):
                if _follows(*whole.row(at)[asked.right : asked.right + 2]):
                    found.append((at, asked.right + 1))
        details = {"file": whole.name, "cells": str(asked)}
        return [
            Notice(
                "range_cuts_table", {**details, "cell": f"{column_letters(at)}{row + 1}", "text": whole.row(row)[at]}
            )
            for row, at in found[:1]
        ]

    def _asked(self) -> CellRange | None:
        reading = self._grid.reading
        return CellRange.parse(reading.range) if reading and reading.range else None

    def _outside(self, asked: CellRange) -> str:
        """The rows above and below the range, and the columns beside it, that hold numbers."""
        whole = self._whole
        rows, columns = np.zeros(len(whole.lines), dtype=bool), []
        within = np.arange(len(rows))[asked.top : asked.bottom + 1]
        for at, (codes, texts) in enumerate(zip(whole.codes, whole.texts, strict=True)):
            is_number = cells.starts_with_digit(texts)
            is_number[:_TEXTS_TRIED] = [cells.is_value(text) for text in texts[:_TEXTS_TRIED].tolist()]
            rows |= is_number[codes]
            if not asked.left <= at <= asked.right and is_number[codes[within]].any():
                columns.append(column_letters(at))
        rows[within] = False
        return " and ".join(filter(None, [rows_named(whole.lines[rows]), listed("column", columns)]))


def _is_note(row: list[str]) -> bool:
    return not cells.is_total(next(cell for cell in row if not cells.is_missing(cell)))


def _follows(text: str, following: str) -> bool:
    if (year := cells.marked_year(text)) and (next_year := cells.marked_year(following)):
        return abs(next_year - year) <= 5
    if (age := cells.marked_age(text)) and (next_age := cells.marked_age(following)):
        return next_age[0] == age[0] + 1
    return bool(cells.dates(text) and cells.dates(following))

"""Which rows of a table are data. A row that may be data is never passed over: it is read, or refused."""

import re
from dataclasses import replace

import numpy as np

from shigen.core.arrays import Bools, Ints
from shigen.core.errors import InputError
from shigen.tables import cells
from shigen.tables.grid import Grid
from shigen.tables.headings import TITLE, Heading, is_unit, matching

_FEW_TEXTS = 1000
_IDENTIFIER = re.compile(r"[A-Za-z][\w/.-]*\d[A-Za-z]?", re.ASCII)


def sort_rows(grid: Grid, heading: Heading, keep_totals: bool) -> tuple[Ints, Ints]:
    """The rows of data under the heading, and the notes and totals among them.

    Empty rows, repeats of the heading and a row of units are in neither.
    """
    headings = heading.names
    _refuse_data_above(grid, heading)
    begun = np.zeros(len(grid.lines), dtype=bool)
    wordy, repeats = begun.copy(), np.ones((heading.bottom + 1 - heading.top, len(begun)), dtype=bool)
    filled = np.zeros(len(grid.lines), dtype=np.int32)
    for codes, texts in zip(grid.codes, grid.texts, strict=True):
        leading = ~begun & (codes > 0)
        is_marked = np.zeros(len(texts), dtype=bool)
        is_value = cells.starts_with_digit(texts) if leading.any() else is_marked.copy()
        if len(texts) < _FEW_TEXTS:
            is_value &= np.strings.find(texts, "平均") < 0  # As in 5年平均.
        doubtful = np.flatnonzero((np.bincount(codes[leading], minlength=len(texts)) > 0) & ~is_value)
        is_value[doubtful] = True
        # Names such as T0000001 may fill a column, and are neither missing, notes nor totals.
        for code, text in zip(doubtful.tolist(), texts[doubtful].tolist(), strict=True):
            if not _IDENTIFIER.fullmatch(text):
                is_value[code] = not cells.is_missing(text)
                is_marked[code] = cells.is_note(text) or cells.is_total(text)
        begun |= leading & is_value[codes]
        wordy |= leading & is_marked[codes]
        filled += codes > 0
        repeats &= codes == codes[heading.top : heading.bottom + 1, None]
    data = begun & ~repeats.any(axis=0)
    data[: heading.bottom + 1] = False
    if data.any() and _is_units(grid.row(first := int(data.argmax()))):
        data[first] = False
    dated = [at for name in ("year", "release_year", "date") for at in matching(headings, name)]
    aside = np.zeros(len(data), dtype=bool)
    for at in np.flatnonzero(data & (wordy | (filled == 1))).tolist():
        row = grid.row(at)
        aside[at] = _is_note(row, headings, int(grid.widths[at])) or (not keep_totals and _is_total(row, dated))
    return np.flatnonzero(data & ~aside), np.flatnonzero(aside)


def aligned_headings(grid: Grid, heading: Heading, rows: Ints) -> Heading:
    """The heading of each column, once it is sure that no row's cells are shifted."""
    headings, widths = heading.names, grid.widths[rows]
    width = int(grid.widths[heading.top : heading.bottom + 1].max())
    if (widths == width + 1).all() and grid.codes[width][rows].any() and _has_row_names(grid, headings[0], rows):
        return replace(heading, parts=[[], *heading.parts[:-1]])
    named = _named_width(headings)
    uneven: Bools = widths < named
    for codes in grid.codes[width:]:
        uneven |= codes[rows] > 0
    # An extra empty cell is harmless, unless it can be the last column's own, pushed out by a stray delimiter.
    if not grid.codes[named - 1][rows].all():
        uneven |= widths > max(width, widths.min())
    if uneven.any():
        row = rows[uneven.argmax()]
        raise InputError(
            f"{grid.name}, row {grid.lines[row]}: the row has {grid.widths[row]} cells and the heading {width}. "
            "Keep a delimiter for each empty cell, and put quotes around a cell that contains one."
        )
    if named < len(headings):
        _refuse_unheaded(grid, rows, named)
    elif (whole := grid.whole) and grid.delimiter and grid.left + named < len(whole.codes):
        # A stray delimiter may push a row's last value out of the range.
        longer = whole.widths[grid.top + rows] > max(whole.widths[grid.top + heading.bottom], grid.left + named)
        _refuse_unheaded(whole, grid.top + rows[longer], grid.left + named)
    return heading


def _refuse_unheaded(grid: Grid, rows: Ints, column: int) -> None:
    for row in rows[grid.codes[column][rows] > 0]:
        if cells.is_value(text := grid.texts[column][grid.codes[column][row]]):
            raise InputError(
                f"{grid.name}, row {grid.lines[row]}, column {grid.column_number(column)}: '{text}' has no heading, "
                "so the row's cells may be shifted. Move them back, or give the column a heading."
            )


def _named_width(headings: list[str]) -> int:
    return max((at + 1 for at, heading in enumerate(headings) if heading), default=1)


def _has_row_names(grid: Grid, first_heading: str, rows: Ints) -> bool:
    """R leaves out the heading of its row names, which are years, ages or the rows' own numbers."""
    if cells.year(first_heading) or cells.age(first_heading):
        return True
    counts_by_itself = not first_heading or matching([first_heading], "age") or matching([first_heading], "month")
    names = (grid.texts[0][code] for code in grid.codes[0][rows].tolist())
    return not counts_by_itself and all(name == str(number) for number, name in enumerate(names, start=1))


def _refuse_data_above(grid: Grid, heading: Heading) -> None:
    columns = sum(map(bool, heading.parts))
    for at in range(heading.top):
        row = [cell for cell in grid.row(at) if cell]
        values = sum(bool(cells.is_value(cell) or cells.dates(cell)) for cell in row)
        is_wide = len(row) >= columns or values == len(row) or values > max(2, columns / 2)
        if is_wide and values >= max(2, len(row) / 2) and not cells.is_total(row[0]):
            raise InputError(
                f"{grid.name}, row {grid.lines[at]}: this looks like data, but lies above the headings in row "
                f"{grid.lines[heading.top]}. Move it under them, or leave it out with `range`."
            )


def _is_units(row: list[str]) -> bool:
    return all(cells.is_missing(cell) or is_unit(cell) for cell in row)


def _is_total(row: list[str], dated: list[int]) -> bool:
    """A total that has a year may be all there is for that year, so its reader decides."""
    has_year = any(cells.year(row[at]) or cells.dates(row[at]) for at in dated)
    return cells.is_total(next(cell for cell in row if not cells.is_missing(cell))) and not has_year


def _is_note(row: list[str], headings: list[str], width: int) -> bool:
    first, *others = (cell for cell in row if not cells.is_missing(cell))
    if cells.marked_year(first) or cells.marked_age(first):
        return False
    if not others:
        is_row = len(words := re.split(r"[,;|\s]+", first)) > 1 and all(map(cells.is_value, words))
        return (cells.is_note(first) and not is_row) or _is_prose(first, sum(map(bool, headings)))
    # Vessel #12, the year *2020 and #REF! start like notes, but values follow them. A source ends in its year.
    values = [cell for cell in others if cells.is_value(cell) or re.fullmatch(r"\D?[\d.,]+\D?", cell)]
    is_source = first[0].isalpha() and len(values) == 1 and cells.year(values[0].rstrip(".)"))
    return cells.is_note(first) and (len(values) < (1 if width >= _named_width(headings) else 2) or bool(is_source))


def _is_prose(text: str, columns: int) -> bool:
    """A lone cell of words is a note. A lone cell that may be a whole row, wrongly delimited, is not."""
    digits = sum(map(str.isdigit, text))
    if (
        columns < 2
        or cells.is_total(text)
        or cells.year(text)
        or cells.age(text)
        or (digits and not any(map(str.isalpha, text)))
    ):
        return False
    splits_like_a_row = any(text.count(delimiter) >= columns - 1 for delimiter in ",;|\t")
    numbers = sum(map(cells.is_number, re.split(r"[,;|\s]+", text)))
    if TITLE.match(text):
        return True
    return digits < len(text) / 2 and not (numbers and splits_like_a_row) and not 2 <= numbers >= len(text.split()) / 2

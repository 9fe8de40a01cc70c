"""A user's table: its heading row, its data rows, and their cells as numbers, years or names."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import TypeVar

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice, did_you_mean
from shigen.tables import cells
from shigen.tables.accounts import listed, one_line, rows_named
from shigen.tables.codes import Codes
from shigen.tables.decimals import Decimals, witnesses
from shigen.tables.grid import Grid
from shigen.tables.headings import heading_at, matching
from shigen.tables.marks import note_for
from shigen.tables.rows import aligned_headings, sort_rows
from shigen.tables.stated_units import require_unit
from shigen.tables.surroundings import Surroundings, holds_numbers

Value = TypeVar("Value")
_LONGEST_PLAIN = 24
_A_NUMBER = "a number"


class Table:
    def __init__(self, grid: Grid, heading: int, decimal: str | None = None, keep_totals: bool = False) -> None:
        self.grid, self.name = grid, grid.name
        self.heading_line = int(grid.lines[heading])
        found = heading_at(grid, heading)
        self._rows, aside = sort_rows(grid, found, keep_totals)
        if not len(self._rows):
            raise InputError(f"{self.name}: there are no rows of data under the headings in row {self.heading_line}.")
        self.lines_passed_over: Ints = grid.lines[aside]
        self.heading = aligned_headings(grid, found, self._rows)
        self.headings = self.heading.names
        self.marks: dict[int, tuple[Ints, list[str]]] = {}
        """For each column that was read past footnote marks, their rows and the marks."""
        self._codes = Codes(grid.reading)
        self._distinct = cache(partial(_distinct, grid, self._rows))
        # The mark is judged on the whole table, whatever rows are kept later.
        whole = self._distinct
        self._decimals = Decimals(grid.delimiter, decimal, lambda: (whole(at)[0] for at in range(len(grid.codes))))
        self._surroundings = Surroundings(grid, self.heading, self._rows)
        self.account = self._surroundings.open_account(aside)
        self._unread = [at for at in range(len(grid.codes)) if holds_numbers(grid, self._rows, at)]
        self._note_read(None)

    @property
    def lines(self) -> Ints:
        return self.grid.lines[self._rows]

    @property
    def notices(self) -> list[Notice]:
        """Of the cells read so far, and of the table's ends."""
        lines = defaultdict(set)
        for rows, marks in self.marks.values():
            for line, mark in zip(self.lines[rows].tolist(), marks, strict=True):
                lines[mark].add(line)
        return self.end_notices + [
            Notice(
                "marked_cells",
                {
                    "file": self.name,
                    "rows": rows_named(sorted(own)).partition(" ")[2],
                    "mark": mark,
                    "note": note_for(mark, self.grid, self.heading.bottom),
                },
            )
            for mark, own in lines.items()
        ]

    @property
    def end_notices(self) -> list[Notice]:
        """A file cut within its last number reads well; the missing line end is the only sign."""
        line = self.grid.unended_line
        cut = [Notice("file_may_be_cut", {"file": self.name, "row": line})] if line and line == self.lines[-1] else []
        return cut + self._surroundings.beyond_range()

    def keep(self, rows: Bools, reason: str = "not used") -> None:
        self.account.leave_out(rows_named(self.lines[~rows]), reason)
        self._rows, self.marks = self._rows[rows], {}
        self._distinct = cache(partial(_distinct, self.grid, self._rows))
        self.account.entry["rows"] = len(self._rows)

    def find(self, name: str) -> int | None:
        found = self.heading.matching(name)
        if len(found) > 1:
            both = " and ".join(f"{self.grid.column_number(at)} ('{self.heading.full_name(at)}')" for at in found[:2])
            raise InputError(f"{self.name}, row {self.heading_line}: the columns {both} both stand for '{name}'.")
        return found[0] if found else None

    def column(self, name: str) -> int:
        found = self.find(name)
        if found is None:
            hint = did_you_mean(name, filter(None, map(self.heading.full_name, range(len(self.headings)))))
            raise InputError(f"{self.name}, row {self.heading_line}: there is no column '{name}'. {hint}")
        return found

    def row(self, name: str, label_column: int) -> int:
        """The row that has this name in `label_column`."""
        labels = self.texts(label_column)
        found = matching(labels, name)
        if not found:
            hint = did_you_mean(name, map(one_line, filter(None, labels)))
            raise InputError(f"{self.name}: there is no row '{name}'. {hint}")
        if len(found) > 1:
            raise InputError(
                f"{self.place(found[1], label_column)}: '{name}' is also in row {self.lines[found[0]]}. "
                "Rename one, or leave it out with `range`."
            )
        self._note_read(label_column)
        return found[0]

    def place(self, row: int, column: int) -> str:
        return f"{self.name}, row {self.grid.lines[self._rows[row]]}, column {self._column_name(column)}"

    def heading_place(self, column: int) -> str:
        return f"{self.name}, row {self.heading_line}, column {self.grid.column_number(column)}"

    def is_missing(self, text: str) -> bool:
        """By the usual signs, or by the table's `missing_codes`."""
        return cells.is_missing(text) or self._codes.is_missing(text)

    def dashes(self, column: int) -> Bools:
        """The rows with a dash that the table's codes do not explain."""
        texts, codes = self._distinct(column)
        return np.array([self._codes.is_open_dash(text) for text in texts.tolist()])[codes]

    def require_unit(self, unit: str, texts: Iterable[str], whole_table: bool = False) -> None:
        """Stop if `texts`, which head the values, state another unit; or if they state none, and the title does."""
        require_unit(self.name, unit, list(texts), self._surroundings.titles(), whole_table)

    def codes(self, column: int) -> Ints:
        """For each row, a number that is equal where the texts are."""
        return self.grid.codes[column][self._rows]

    def distinct(self, column: int) -> tuple[list[str], Ints]:
        """The column's distinct texts, and which of them each row has."""
        texts, codes = self._distinct(column)
        self._note_read(column)
        return texts.tolist(), codes

    def texts(self, column: int) -> list[str]:
        return self.grid.texts[column][self.codes(column)].tolist()

    def parse(self, column: int, parser: Callable[[str], Value | None], expected: str) -> np.ndarray:
        """A cell that can be read only without its footnote mark is read so, and noted in `marks`."""
        texts, codes = self.distinct(column)
        parsed, marks = [parser(text) for text in texts], {}
        for at in [at for at, value in enumerate(parsed) if value is None]:
            bare, marks[at] = cells.unmarked(texts[at])
            parsed[at] = parser(bare) if marks[at] else None
        failed = np.array([value is None for value in parsed])[codes]
        if failed.any():
            row = int(failed.argmax())
            text = texts[codes[row]]
            found = f"'{text[:60]}' is not" if text else "the cell is empty, and should be"
            raise InputError(f"{self.place(row, column)}: {found} {expected}.{self._way_out(failed, text, expected)}")
        if marks:
            rows = np.flatnonzero(np.isin(codes, list(marks)))
            self.marks[column] = rows, [marks[code] for code in codes[rows].tolist()]
        return np.array(parsed)[codes]

    def years(self, column: int) -> Ints:
        return self.parse(column, cells.year, "a year such as 2001 or H13")

    def numbers(self, column: int, percent_sign: float | None = None) -> Floats:
        """NaN where a value is missing. `percent_sign` is what 1% is worth, where that sign is allowed."""
        values = self._codes.applied(self._numbers(column, percent_sign), *self._distinct(column))
        self._note_read(column)
        self.account.total(self.heading.full_name(column) or f"column {self.grid.column_number(column)}", values)
        return values

    def _numbers(self, column: int, percent_sign: float | None) -> Floats:
        texts, codes = self._distinct(column)
        texts = self._codes.without_words(texts)
        if (plain := self._plain_numbers(texts)) is not None:
            return plain[codes]

        def read(text: str) -> float | None:
            bare, worth = (text[:-1].strip(), percent_sign) if percent_sign and text.endswith("%") else (text, 1.0)
            readings = self._decimals.readings(bare)
            if len(readings) > 1:
                raise InputError(
                    f"{self.place(self._first_row(column, text), column)}: '{text}' may be {readings[0]:g} or "
                    f"{readings[1]:g}. Add `decimal: point` or `decimal: comma` beside the file's name in the stock "
                    "file, or save the table as CSV with decimal points."
                )
            return (
                readings[0] * worth
                if readings
                else np.nan
                if self.is_missing(text) or self._codes.is_zero(text)
                else None
            )

        values = self.parse(column, read, _A_NUMBER)
        points, commas = witnesses(texts, "."), witnesses(texts, ",")
        if points and commas and self.grid.delimiter:
            row = next(at for at, text in enumerate(self.texts(column)) if commas[0] in text)
            raise InputError(
                f"{self.place(row, column)}: '{commas[0]}' has a decimal comma, and '{points[0]}' a point."
            )
        return values

    def require(self, valid: Bools, column: int, cause: str) -> None:
        """Stop at the first row that is not `valid`. `cause` may name the cell's text as {}."""
        if not valid.all():
            row = int(valid.argmin())
            raise InputError(f"{self.place(row, column)}: {cause.format(self.texts(column)[row])}")

    def require_unique(self, labels: Sequence[object], column: int, what: str) -> None:
        first: dict[object, int] = {}
        for row, label in enumerate(labels):
            if first.setdefault(label, row) != row:
                raise InputError(
                    f"{self.place(row, column)}: this {what} is also in row {self.lines[first[label]]}. "
                    "If a second table starts here, leave it out with `range`."
                )

    def _first_row(self, column: int, text: str) -> int:
        return next(at for at, own in enumerate(self.texts(column)) if text in (own, cells.unmarked(own)[0]))

    def _way_out(self, failed: Bools, text: str, expected: str) -> str:
        """How to settle a cell that cannot be read, where a setting can."""
        if expected == _A_NUMBER:
            is_code = len(text) < 6 and not any(map(str.isdigit, text))
            return " If it is a code, name it in `missing_codes` or `zero_codes`." if is_code else ""
        first = int(failed.argmax())
        if not first or not failed[first:].all():
            return ""
        return f' If the table ends above it, add `range: "{self._surroundings.cells_to(self._rows[first - 1])}"`.'

    def _column_name(self, column: int) -> str:
        heading = self.headings[column]
        return repr(one_line(heading)) if heading else str(self.grid.column_number(column))

    def _note_read(self, column: int | None) -> None:
        if column is None or column in self._unread:
            self._unread = [at for at in self._unread if at != column]
            totals = [at for at in self._unread if cells.is_total(self.headings[at])]
            self.account.leave_out(listed("column", list(map(self._column_name, totals))), "a total or mean of columns")
            self.account.leave_unasked([self._column_name(at) for at in self._unread if at not in totals])

    def _plain_numbers(self, texts: np.ndarray) -> Floats | None:
        """All at once, for a column in the table's own mark and without separators. None for any other."""
        missing = [at for at in np.flatnonzero(~cells.starts_with_digit(texts)) if cells.is_missing(texts[at])]
        if missing:
            texts = texts.copy()
            texts[missing] = "0"
        # A longer text is cut to this size, which its last byte then shows.
        with suppress(ValueError):
            characters = texts.astype(f"S{_LONGEST_PLAIN}").view(np.uint8).reshape(len(texts), -1)
            used = set(characters.tobytes().translate(None, b"\0eE+-0123456789").decode())
            if characters[:, -1].any() or (used and used != {self._decimals.mark}):
                return None
            if "," in used:
                characters[characters == ord(",")] = ord(".")
            with np.errstate(over="ignore"):
                values = characters.view(f"S{_LONGEST_PLAIN}").ravel().astype(float)
            values[missing] = np.nan
            return None if np.isinf(values).any() else values
        return None


def _distinct(grid: Grid, rows: Ints, column: int) -> tuple[np.ndarray, Ints]:
    codes = grid.codes[column][rows]
    used = np.bincount(codes, minlength=len(grid.texts[column])) > 0
    return grid.texts[column][used], (np.cumsum(used, dtype=np.int32) - 1)[codes]

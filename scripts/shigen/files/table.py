"""A user's table: its heading row, its data rows, and their cells as numbers, years or names."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import TypeVar

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice, did_you_mean
from shigen.files import cells
from shigen.files.decimals import Decimals, witnesses
from shigen.files.grid import Grid
from shigen.files.headings import heading_row, matching
from shigen.files.rows import aligned_headings, sort_rows

Value = TypeVar("Value")
_LONGEST_PLAIN = 24


class Table:
    def __init__(self, grid: Grid, heading: int, decimal: str | None = None, keep_totals: bool = False) -> None:
        self.grid, self.name = grid, grid.name
        self.heading_line = int(grid.lines[heading])
        self._rows, aside = sort_rows(grid, heading, keep_totals)
        if not len(self._rows):
            raise InputError(f"{self.name}: there are no rows of data under the headings in row {self.heading_line}.")
        self.lines_passed_over: Ints = grid.lines[aside]
        self.headings = aligned_headings(grid, heading, self._rows)
        self._distinct = cache(partial(_distinct, grid, self._rows))
        # The mark is judged on the whole table, whatever rows are kept later.
        whole = self._distinct
        self._decimals = Decimals(grid.delimiter, decimal, lambda: (whole(at)[0] for at in range(len(grid.codes))))

    @classmethod
    def with_columns(cls, grid: Grid, names: Sequence[str], decimal: str | None = None) -> "Table":
        return cls(grid, heading_row(grid, lambda row: sum(bool(matching(row, name)) for name in names)), decimal)

    @property
    def lines(self) -> Ints:
        return self.grid.lines[self._rows]

    @property
    def notices(self) -> list[Notice]:
        """A file cut within its last number reads well; the missing line end is the only sign."""
        line = self.grid.unended_line
        return [Notice("file_may_be_cut", {"file": self.name, "row": line})] if line and line == self.lines[-1] else []

    def keep(self, rows: Bools) -> None:
        self._rows = self._rows[rows]
        self._distinct = cache(partial(_distinct, self.grid, self._rows))

    def find(self, name: str) -> int | None:
        found = matching(self.headings, name)
        if len(found) > 1:
            both = " and ".join(f"{at + 1} ('{self.headings[at]}')" for at in found[:2])
            raise InputError(f"{self.name}, row {self.heading_line}: the columns {both} both stand for '{name}'.")
        return found[0] if found else None

    def column(self, name: str) -> int:
        found = self.find(name)
        if found is None:
            hint = did_you_mean(name, filter(None, self.headings))
            raise InputError(f"{self.name}, row {self.heading_line}: there is no column '{name}'. {hint}")
        return found

    def row(self, name: str, label_column: int) -> int:
        """The row that has this name in `label_column`."""
        labels = self.texts(label_column)
        found = matching(labels, name)
        if not found:
            raise InputError(f"{self.name}: there is no row '{name}'. {did_you_mean(name, filter(None, labels))}")
        if len(found) > 1:
            raise InputError(f"{self.place(found[1], label_column)}: '{name}' is also in row {self.lines[found[0]]}.")
        return found[0]

    def place(self, row: int, column: int) -> str:
        heading = self.headings[column]
        return f"{self.name}, row {self.grid.lines[self._rows[row]]}, column {repr(heading) if heading else column + 1}"

    def codes(self, column: int) -> Ints:
        """For each row, a number that is equal where the texts are."""
        return self.grid.codes[column][self._rows]

    def distinct(self, column: int) -> tuple[list[str], Ints]:
        """The column's distinct texts, and which of them each row has."""
        texts, codes = self._distinct(column)
        return texts.tolist(), codes

    def texts(self, column: int) -> list[str]:
        return self.grid.texts[column][self.codes(column)].tolist()

    def parse(self, column: int, parser: Callable[[str], Value | None], expected: str) -> np.ndarray:
        texts, codes = self.distinct(column)
        parsed = [parser(text) for text in texts]
        failed = np.array([value is None for value in parsed])[codes]
        if failed.any():
            row = int(failed.argmax())
            found = f"'{texts[codes[row]][:60]}' is not" if texts[codes[row]] else "the cell is empty, and should be"
            raise InputError(f"{self.place(row, column)}: {found} {expected}.")
        return np.array(parsed)[codes]

    def years(self, column: int) -> Ints:
        return self.parse(column, cells.year, "a year such as 2001 or H13")

    def numbers(self, column: int, percent_sign: float | None = None) -> Floats:
        """NaN where a value is missing. `percent_sign` is what 1% is worth, where that sign is allowed."""
        texts, codes = self._distinct(column)
        if (plain := self._plain_numbers(texts)) is not None:
            return plain[codes]

        def read(text: str) -> float | None:
            bare, worth = (text[:-1].strip(), percent_sign) if percent_sign and text.endswith("%") else (text, 1.0)
            readings = self._decimals.readings(bare)
            if len(readings) > 1:
                raise InputError(
                    f"{self.place(self.texts(column).index(text), column)}: '{text}' may be {readings[0]:g} or "
                    f"{readings[1]:g}. Add `decimal: point` or `decimal: comma` beside the file's name in the stock "
                    "file, or save the table as CSV with decimal points."
                )
            return readings[0] * worth if readings else np.nan if cells.is_missing(text) else None

        values = self.parse(column, read, "a number")
        points, commas = witnesses(texts, "."), witnesses(texts, ",")
        if points and commas and self.grid.delimiter:
            row = next(at for at, text in enumerate(self.texts(column)) if text.startswith(commas[0]))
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
                raise InputError(f"{self.place(row, column)}: this {what} is also in row {self.lines[first[label]]}.")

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

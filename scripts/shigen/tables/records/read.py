"""Tables of raw records, such as logbooks and samples, as data frames."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from shigen.core.arrays import Floats
from shigen.core.errors import InputError, Notice
from shigen.settings.base import Reading
from shigen.settings.records import RecordChoices
from shigen.tables import cells
from shigen.tables.grid import Grid, open_grid
from shigen.tables.headings import heading_at, heading_row, matching
from shigen.tables.plausibility import Warn
from shigen.tables.records.columns import usual_matches
from shigen.tables.records.dates import read_dates, year_month
from shigen.tables.records.doubts import duplicate_rows, missing_codes, of_rows
from shigen.tables.records.values import peek, read_names, read_numbers
from shigen.tables.table import Table


class Spellings:
    """One spelling for each name, so that Trawl and trawl, or areas 3 and 03, are the same in every table."""

    def __init__(self, preferred: Iterable[str] = ()) -> None:
        self._first: dict[str, str] = {}
        for name in preferred:
            self.of(name)

    def of(self, text: str) -> str:
        whole = re.fullmatch(r"(\d+)(\.0+)?", text)
        return self._first.setdefault(
            whole[1].lstrip("0") or "0" if whole else " ".join(cells.tidy(text).casefold().split()), text
        )


class Records:
    """A table, and which of its columns have been read. `columns` gives the file's heading for each name."""

    def __init__(
        self,
        path: Path,
        reading: Reading,
        columns: Mapping[str, str],
        spellings: Spellings | None = None,
        is_wide: Callable[[list[str]], bool] = lambda _: False,
    ) -> None:
        self._columns, self.spellings = {"date": "date", "month": "month", **columns}, spellings or Spellings()
        self.choices = reading if isinstance(reading, RecordChoices) else RecordChoices()

        def score(row: list[str]) -> int:
            return sum(bool(self._matches(row, name)) for name in (*columns, "date")) + is_wide(row)

        grid = open_grid(path, reading)
        heading = heading_row(grid, score)
        self.table = table = Table(grid, heading + _has_classes_below(grid, heading, is_wide), reading.decimal)
        self.ignored = {table.column(heading) for heading in self.choices.ignore_columns}
        self.read: set[int] = set()
        self.assigned: dict[str, int] = {}
        self.notices: list[Notice] = []
        for name, labels in self.choices.ignore_rows.items():
            texts, codes = peek(table, table.column(name))
            ignored = np.isin([cells.key(text) for text in texts], [cells.key(own) for own in labels])
            table.keep(~ignored[codes], f"ignore_rows: {name}")
            if not len(table.lines):
                raise InputError(f"{table.name}: ignore_rows leaves no rows.")
        self._find_the_dates()

    def _find_the_dates(self) -> None:
        """A column named as the year or the month may hold whole dates. Other dates serve only for want of a year."""
        for name in ("year", "month"):
            if name in self._columns and (column := self.find(name)) is not None:
                text = self.table.grid.texts[column][self.table.codes(column)[0]]
                if not cells.year(text) and (cells.dates(text) or year_month(text)):
                    self.assigned["date"] = column
        if "year" in self._columns and self.find("year") is None and self.find("date") is None:
            for column in usual_matches(self.table.headings, "day")[:1]:
                self.assigned["date"] = column

    def _matches(self, headings: list[str], name: str) -> list[int]:
        heading = self._columns[name]
        return usual_matches(headings, name) if heading == name else matching(headings, heading)

    def find(self, name: str) -> int | None:
        if name in self.assigned:
            return self.assigned[name]
        headings = ["" if at in self.ignored else heading for at, heading in enumerate(self.table.headings)]
        found = self._matches(headings, name)
        if not found and len(above := self.table.heading.matching(self._columns[name])) == 1 and name != "weight":
            found = [at for at in above if at not in self.ignored]
        if len(found) > 1:
            both = " and ".join(f"{self.table.grid.column_number(at)} ('{headings[at]}')" for at in found[:2])
            place = f"{self.table.name}, row {self.table.heading_line}"
            raise InputError(f"{place}: the columns {both} both stand for '{self._columns[name]}'.")
        return found[0] if found else None

    def column(self, name: str) -> int:
        found = self.find(name)
        found = self.table.column(self._columns[name]) if found is None else found
        self.read.add(found)
        return found

    @property
    def unread(self) -> list[int]:
        """The columns that nothing has read, and that the stock file does not vouch for."""
        return [at for at in range(len(self.table.headings)) if at not in self.read | self.ignored]

    def frame(
        self, names: Iterable[str], labels: Collection[str], optional: Collection[str] = (), year: str = "year"
    ) -> pd.DataFrame:
        """`labels` are names, the rest numbers. The index is the row in the file.

        Where year or month has no column of its own, a column of dates or of 年月 supplies it.
        """
        frame: dict[str, np.ndarray | pd.Categorical] = {}
        for name in names:
            kind = "year" if name == year else "month" if matching([name], "month") else name
            if kind in ("year", "month") and self.comes_from_dates(name):
                frame[name] = whole(self.dates[:, int(kind == "month")], name in labels)
            elif name in labels and (name not in optional or self.find(name) is not None):
                frame[name] = read_names(self.table, self.column(name), kind == "month", self.spellings.of)
            elif name not in optional or self.find(name) is not None:
                frame[name] = self.numbers(self.column(name), kind)
        return pd.DataFrame(frame, index=self.table.lines)

    def numbers(self, column: int, kind: str) -> np.ndarray:
        values = read_numbers(self.table, column, kind)
        self.notices += [] if kind in ("year", "month") else missing_codes(self.table, column, values)
        return values

    def comes_from_dates(self, name: str) -> bool:
        return self.find("date") is not None and self.find(name) in (None, self.find("date"))

    @cached_property
    def dates(self) -> Floats:
        return read_dates(self.table, self.column("date"))

    def finish(self, warn: Warn | None, rows_may_repeat: bool = False) -> None:
        """`rows_may_repeat` is for a row a fish, where equal rows are no sign of a mistake."""
        if warn:
            table = self.table
            # Notes and totals under a table are usual, and its account names them. A title among the rows may matter.
            passed = table.lines_passed_over
            among = passed if (passed < table.lines[-1]).any() else passed[:0]
            warn(table.notices + of_rows("rows_passed_over", table, among) + self.notices)
            warn([] if rows_may_repeat else duplicate_rows(table))


def read_records(
    path: Path,
    reading: Reading,
    columns: Mapping[str, str],
    labels: Collection[str],
    optional: Collection[str] = (),
    spellings: Spellings | None = None,
    warn: Warn | None = None,
    rows_may_repeat: bool = False,
) -> pd.DataFrame:
    """A long table, with its years as they are written."""
    records = Records(path, reading, columns, spellings)
    frame = records.frame(columns, labels, optional)
    records.finish(warn, rows_may_repeat)
    return frame


def _has_classes_below(grid: Grid, heading: int, is_wide: Callable[[list[str]], bool]) -> bool:
    """Whether a word such as 体長 is merged over the row that holds the columns' own headings."""
    if heading + 1 == len(grid.lines):
        return False
    upper, lower = grid.row(heading), grid.row(heading + 1)
    spanned = any(cell and not above for above, cell in zip(upper, lower, strict=True))
    is_joined = heading_at(grid, heading).bottom > heading
    return spanned and not is_joined and lower[0] in ("", upper[0]) and is_wide(lower)


def whole(values: np.ndarray, as_names: bool = False) -> np.ndarray | pd.Categorical:
    """Years or months, as their own column would give them."""
    if as_names:
        codes, distinct = pd.factorize(values)
        names = pd.Categorical([str(int(value)) for value in distinct])
        return names.take(codes, allow_fill=True)
    return values if np.isnan(values).any() else values.astype(np.int64)

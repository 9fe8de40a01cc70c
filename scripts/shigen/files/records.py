"""Long tables of raw records, such as logbooks and samples, as data frames."""

import re
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from shigen.core.arrays import Ints
from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.files import cells
from shigen.files.grid import read_grid
from shigen.files.plausibility import Warn
from shigen.files.table import Table
from shigen.settings.base import Reading

_ROWS_SHOWN = 10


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


def read_records(
    path: Path,
    reading: Reading,
    columns: Mapping[str, str],
    labels: Collection[str],
    optional: Collection[str] = (),
    spellings: Spellings | None = None,
    year: str = "year",
    warn: Warn | None = None,
    rows_may_repeat: bool = False,
) -> pd.DataFrame:
    """`columns` gives the file's heading for each column of the result. `labels` are names, the rest numbers.

    The index is the row in the file. Where year or month has no column, a column `date` supplies it.
    `rows_may_repeat` is for a row a fish, where equal rows are no sign of a mistake.
    """
    table = Table.with_columns(
        read_grid(path, reading.sheet, reading.encoding), [*columns.values(), "date"], reading.decimal
    )
    spellings = spellings or Spellings()
    frame, dates = {}, None
    for name, heading in columns.items():
        absent = table.find(heading) is None
        if absent and name in (year, "month") and (date_column := table.find("date")) is not None:
            dates = _dates(table, date_column) if dates is None else dates
            frame[name] = _whole(dates[:, int(name == "month")], name in labels)
        elif absent and name in optional:
            continue
        elif name in labels:
            frame[name] = _names(table, table.column(heading), name == "month", spellings)
        else:
            frame[name] = _numbers(table, table.column(heading), "year" if name == year else name)
    if warn:
        warn(table.notices + _of_rows("rows_passed_over", table, table.lines_passed_over))
        if not rows_may_repeat:
            warn(_of_rows("duplicate_rows", table, table.lines[_duplicates(table)]))
    return pd.DataFrame(frame, index=table.lines)


def _of_rows(code: str, table: Table, lines: np.ndarray) -> list[Notice]:
    shown = describe(lines[:_ROWS_SHOWN]) + (", …" if len(lines) > _ROWS_SHOWN else "")
    return [Notice(code, {"file": table.name, "count": len(lines), "rows": shown})] if len(lines) else []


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


def _whole(values: np.ndarray, as_names: bool) -> np.ndarray | pd.Categorical:
    """Years or months, as their own column would give them."""
    if as_names:
        codes, distinct = pd.factorize(values)
        names = pd.Categorical([str(int(value)) for value in distinct])
        return names.take(codes, allow_fill=True)
    return values if np.isnan(values).any() else values.astype(np.int64)


def _names(table: Table, column: int, of_months: bool, spellings: Spellings) -> pd.Categorical:
    texts, codes = table.distinct(column)
    is_total = np.array([cells.is_total(text) for text in texts])
    if not is_total.all():
        table.require(~is_total[codes], column, "'{}' may count other rows again. Delete the row, or rename it.")
    months = [cells.month(text) if of_months else None for text in texts]
    names = [None if cells.is_missing(t) else spellings.of(str(m or t)) for t, m in zip(texts, months, strict=True)]
    return pd.Categorical(names).take(codes)


def _numbers(table: Table, column: int, kind: str) -> np.ndarray:
    parsers = {
        "year": (cells.year, "a year such as 2001 or H13"),
        "month": (cells.month, "a month from 1 to 12"),
        "age": (lambda text: (cells.age(text) or [None])[0], "an age such as 3 or 3+"),
    }
    if kind not in parsers:
        return table.numbers(column)
    parser, expected = parsers[kind]
    values = table.parse(column, lambda text: np.nan if cells.is_missing(text) else parser(text), expected)
    if kind == "age":
        is_plus = table.parse(column, lambda text: (cells.age(text) or (0, False))[1], expected)
        table.require(~is_plus | (values == np.nan_to_num(values).max()), column, "{} is not the oldest age.")
    return values


def _dates(table: Table, column: int) -> np.ndarray:
    """Year and month of each row, NaN where missing. The whole column must agree on one order of day and month."""
    texts, codes = table.distinct(column)
    readings = [{order: (day.year, day.month) for order, day in cells.dates(text)} for text in texts]
    known = np.array([bool(own) or cells.is_missing(text) for own, text in zip(readings, texts, strict=True)])
    table.require(known[codes], column, "'{}' is not a date such as 2024-03-15.")
    fits = {order: np.array([not own or order in own or "ymd" in own for own in readings]) for order in ("dmy", "mdy")}
    orders = [order for order, fit in fits.items() if fit.all()]
    if not orders:
        commoner = max(fits.values(), key=np.sum)
        table.require(commoner[codes], column, "'{}' has day and month in another order than the other dates.")
    first, last = (
        np.array([own.get("ymd") or own.get(order, (np.nan, np.nan)) for own in readings], dtype=float)
        for order in (orders[0], orders[-1])
    )
    table.require(
        (np.isnan(first) | (first == last)).all(axis=1)[codes],
        column,
        "no date shows whether the day or the month comes first in '{}'. Write the dates as 2024-03-15.",
    )
    return first[codes]

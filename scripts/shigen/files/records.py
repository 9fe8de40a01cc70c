"""Long tables of raw records, such as logbooks and samples, as data frames."""

import re
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from shigen.core.errors import InputError
from shigen.files import cells
from shigen.files.grid import read_grid
from shigen.files.table import Table
from shigen.settings.base import Reading


class Spellings:
    """One spelling for each name, so that Trawl and trawl, or areas 3 and 03, are the same in every table."""

    def __init__(self, preferred: Iterable[str] = ()) -> None:
        self._first: dict[str, str] = {}
        for name in preferred:
            self.of(name)

    def of(self, text: str) -> str:
        whole = re.fullmatch(r"0*(\d+)(\.0+)?", text)
        return self._first.setdefault(whole[1] if whole else " ".join(cells.tidy(text).casefold().split()), text)


def read_records(
    path: Path,
    reading: Reading,
    columns: Mapping[str, str],
    labels: Collection[str],
    optional: Collection[str] = (),
    spellings: Spellings | None = None,
    year: str = "year",
) -> pd.DataFrame:
    """`columns` gives the file's heading for each column of the result. `labels` are names, the rest numbers.

    The index is the row in the file. Where year or month has no column, a column `date` supplies it.
    """
    table = Table.with_columns(
        read_grid(path, reading.sheet, reading.encoding), list(columns.values()), reading.decimal
    )
    spellings = spellings or Spellings()
    frame = {}
    for name, heading in columns.items():
        absent = table.find(heading) is None
        if absent and name in (year, "month") and (date_column := table.find("date")) is not None:
            frame[name] = _dates(table, date_column)[:, int(name == "month")]
        elif absent and name in optional:
            continue
        elif name in labels:
            texts, codes = table.distinct(table.column(heading))
            months = [cells.month(text) for text in texts] if name == "month" else [None] * len(texts)
            names = [
                None if cells.is_missing(t) else spellings.of(str(m or t)) for t, m in zip(texts, months, strict=True)
            ]
            frame[name] = pd.Categorical(names).take(codes)
        else:
            frame[name] = _numbers(table, table.column(heading), "year" if name == year else name)
    return pd.DataFrame(frame, index=table.lines)


def _numbers(table: Table, column: int, kind: str) -> np.ndarray:
    parsers = {
        "year": (cells.year, "a year such as 2001 or H13"),
        "month": (cells.month, "a month from 1 to 12"),
        "age": (lambda text: (cells.age(text) or [None])[0], "an age such as 3 or 3+"),
    }
    if kind not in parsers:
        return table.numbers(column)
    parser, expected = parsers[kind]
    return table.parse(column, lambda text: np.nan if cells.is_missing(text) else parser(text), expected)


def _dates(table: Table, column: int) -> np.ndarray:
    """Year and month of each row. The whole column must agree on one order of day and month."""
    texts, codes = table.distinct(column)
    readings = [dict(cells.dates(text)) for text in texts]
    table.require(np.array([bool(own) for own in readings])[codes], column, "'{}' is not a date such as 2024-03-15.")
    orders = [order for order in ("dmy", "mdy") if all(order in own or "ymd" in own for own in readings)]
    meanings = {tuple((own.get("ymd") or own[order]).timetuple()[:2] for own in readings) for order in orders}
    if len(meanings) != 1:
        raise InputError(
            f"{table.name}, column '{table.headings[column]}': the dates do not show whether the day or the month "
            "comes first. Write them as 2024-03-15."
        )
    return np.array(meanings.pop())[codes]

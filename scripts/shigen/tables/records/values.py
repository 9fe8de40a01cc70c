"""A column of raw records as names or numbers, and looks at one that leave the table's account true."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from shigen.core.arrays import Floats, Ints
from shigen.tables import cells
from shigen.tables.table import Table


def peek(table: Table, column: int) -> tuple[list[str], Ints]:
    """The column's distinct texts and which each row has, without its counting as read."""
    used, codes = np.unique(table.codes(column), return_inverse=True)
    return table.grid.texts[column][used].tolist(), codes


def peek_at_numbers(table: Table, column: int) -> Floats:
    """NaN for whatever is no number."""
    texts, codes = peek(table, column)
    stated = table.grid.reading and table.grid.reading.decimal
    marks = ",." if stated == "comma" or (not stated and table.grid.delimiter == ";") else ".,"
    readings = ([cells.number(cells.unmarked(text)[0].rstrip("%"), mark) for mark in marks] for text in texts)
    return np.array([first if first is not None else second for first, second in readings], dtype=float)[codes]


def unmarked_texts(table: Table, column: int, reads: Callable[[str], object], expected: str) -> tuple[list[str], Ints]:
    """The column's distinct texts, which all must read, without the footnote marks that the table then reports."""
    texts, codes = table.distinct(column)
    failed = {text for text in texts if not reads(text)}
    if failed:
        table.parse(column, lambda text: True if reads(text) else None, expected)
    return [cells.unmarked(text)[0] if text in failed else text for text in texts], codes


def read_names(table: Table, column: int, of_months: bool, spelling: Callable[[str], str]) -> pd.Categorical:
    texts, codes = table.distinct(column)
    _refuse_totals(table, column)
    months = [cells.month(text) if of_months else None for text in texts]
    names = [None if table.is_missing(t) else spelling(str(m or t)) for t, m in zip(texts, months, strict=True)]
    return pd.Categorical(names).take(codes)


def _refuse_totals(table: Table, column: int) -> None:
    texts, codes = table.distinct(column)
    is_total = np.array([cells.is_total(text) for text in texts])
    if not is_total.all():
        cause = "'{}' may count other rows again. Delete such rows, leave them out with `ignore_rows`, or rename it."
        table.require(~is_total[codes], column, cause)


def read_numbers(table: Table, column: int, kind: str) -> np.ndarray:
    parsers = {
        "year": (cells.year, "a year such as 2001 or H13"),
        "month": (cells.month, "a month from 1 to 12"),
        "age": (lambda text: (cells.age(text) or [None])[0], "an age such as 3 or 3+"),
    }
    if kind not in parsers:
        return table.numbers(column, percent_sign=1.0 if kind in ("share", "count") else None)
    parser, expected = parsers[kind]
    _refuse_totals(table, column)
    values = table.parse(column, lambda text: np.nan if table.is_missing(text) else parser(text), expected)
    if kind == "age":
        texts, codes = table.distinct(column)
        is_plus = np.array([(cells.marked_age(text) or (0, False))[1] for text in texts])[codes]
        table.account.cover("ages", values, bool(is_plus.any()))
        # Where every age has the sign, 1+ is an ager's way to write one ring and some growth.
        is_plus &= ~is_plus[~np.isnan(values)].all()
        table.require(~is_plus | (values == np.nan_to_num(values).max()), column, "{} is not the oldest age.")
    return values

"""Looks at the cells of raw records that leave the table's account true."""

from collections.abc import Callable

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.files import cells
from shigen.files.table import Table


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

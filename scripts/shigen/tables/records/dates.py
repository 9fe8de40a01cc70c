"""The dates of raw records."""

import re
from functools import cache

import numpy as np

from shigen.core.arrays import Floats
from shigen.tables import cells
from shigen.tables.records.values import unmarked_texts
from shigen.tables.table import Table


def year_month(text: str) -> tuple[int, int] | None:
    """2017-04, 201704, 2017年4月, H29.4 or Apr 2017."""
    parts = re.fullmatch(r"(\d{4})(\d\d)|(.+?)[-/.年 ]+(\w+)", text)
    if parts and "度" not in text:
        first, second = filter(None, parts.groups())
        for year, month in ((first, second), (second, first)):
            if (its_year := cells.year(year)) and (its_month := cells.month(month)):
                return its_year, its_month
    return None


def read_dates(table: Table, column: int) -> Floats:
    """Year and month of each row, NaN where missing. The whole column must agree on one order of day and month."""
    expected = "a date such as 2024-03-15, or a month such as 2024-03"
    days = cache(cells.dates)
    texts, codes = unmarked_texts(
        table, column, lambda own: days(own) or year_month(own) or table.is_missing(own), expected
    )
    readings = [{order: (day.year, day.month) for order, day in days(text)} for text in texts]
    for own, text in zip(readings, texts, strict=True):
        if not own and (month := year_month(text)):
            own["ymd"] = month
    if not any(text.endswith(".10") for text in texts):
        clear = np.array([not re.fullmatch(r"\d{4}\.1", text) for text in texts])
        table.require(clear[codes], column, "'{}' may be January or October. Write the months as 2024-10.")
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

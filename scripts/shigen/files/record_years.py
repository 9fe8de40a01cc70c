"""The dates of raw records, and the stock's year that each falls in."""

import re
from typing import Literal

import numpy as np

from shigen.core.arrays import Floats
from shigen.files import cells
from shigen.files.table import Table

YearKind = Literal["calendar", "stock"]
_STOCK_YEAR = re.compile(r"年度|漁期|fiscal|fishing|season|^fy")
_CALENDAR_YEAR = re.compile(r"^(年|暦年|calendar_year)$")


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
    texts, codes = table.distinct(column)
    readings = [{order: (day.year, day.month) for order, day in cells.dates(text)} for text in texts]
    for own, text in zip(readings, texts, strict=True):
        if not own and (month := year_month(text)):
            own["ymd"] = month
    known = np.array([bool(own) or cells.is_missing(text) for own, text in zip(readings, texts, strict=True)])
    table.require(known[codes], column, "'{}' is not a date such as 2024-03-15, or a month such as 2024-03.")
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


def names_stock_years(*texts: str) -> bool:
    """Whether a heading or a cell, such as 年度 or FY2017, says that its years are not the calendar's."""
    return any(_STOCK_YEAR.search(cells.key(text)) for text in texts)


def kind_of_years(heading: str, years: Floats, months: Floats, first_month: int | None) -> YearKind | None:
    """What a year beside a month is, by the order of the rows, the heading, or where the table starts and ends."""
    known = ~np.isnan(years + months)
    years, months = years[known], months[known]
    if not len(years):
        return None
    if _runs_over_new_year(years, months, first_month):
        return "stock"
    if _CALENDAR_YEAR.search(cells.key(heading)):
        return "calendar"
    starts, ends = months[years == years.min()].min(), months[years == years.max()].max()
    return "calendar" if first_month and years.min() < years.max() and ends < first_month <= starts else None


def _runs_over_new_year(years: Floats, months: Floats, first_month: int | None) -> bool:
    """Whether every year's months first appear in an order such as 4, …, 12, 1, 2, 3."""
    first_rows = np.sort(np.unique(years * 12 + months, return_index=True)[1])
    orders = [months[first_rows][years[first_rows] == year] for year in np.unique(years[first_rows])]
    wrapped = [order for order in orders if (np.diff(order) < 0).any()]
    if not wrapped or (len(wrapped) < 2 and len(wrapped[0]) < 4):
        return False
    start = first_month or min(order[0] for order in wrapped)
    return all((np.diff((order - start) % 12) > 0).all() for order in orders)


def stock_years(years: Floats, months: Floats, first_month: int) -> Floats:
    """A year is named after the calendar year in which it starts."""
    return years + np.floor((months - first_month) / 12)

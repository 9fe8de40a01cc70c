"""Raw records, put into a year that need not start in January. It is named after the one in which it starts."""

import re
from typing import Literal

import numpy as np
import pandas as pd

from shigen.core.arrays import Floats
from shigen.core.errors import InputError, Notice
from shigen.tables import cells
from shigen.tables.records.dates import year_month
from shigen.tables.records.read import Records, whole
from shigen.tables.records.subtotals import groups_of

YearKind = Literal["calendar", "stock"]
_STOCK_YEAR = re.compile(r"年度|漁期|fiscal|fishing|season|^fy")
_CALENDAR_YEAR = re.compile(r"暦年|calendar")


def in_stock_years(
    records: Records, frame: pd.DataFrame, first_month: int | None, year: str = "year", headings: str = ""
) -> tuple[pd.DataFrame, YearKind | None]:
    """Also gives what the file's years were, where that shows. `headings` is one of years that run across."""
    if year not in frame:
        return frame, None
    kind, first = _stated_kind(records, year, headings), first_month or 1
    if kind == "stock":
        return frame, kind
    years, months = frame[year].to_numpy(float), _months(records, frame, needed=first > 1)
    if months is None:
        if first > 1 and kind == "calendar":
            raise InputError(f"{records.table.name}: calendar years need a month, to be put into the stock's years.")
        return frame, kind
    shifted = years + np.floor((months - first) / 12)
    if kind is None and first > 1 and records.find("date") is not None:
        dated = pd.Series(records.dates[:, 0], records.table.lines).reindex(frame.index).to_numpy()
        winter = (months < first) & ~np.isnan(dated + years)
        kind = "calendar" if (years == dated)[winter].all() else "stock" if (years < dated)[winter].all() else None
    if kind is None:
        kind, is_sure = _apparent_kind(records, frame, year, months, first_month)
        if not is_sure and (shifted < years).any():
            records.notices.append(Notice("years_assumed", {"file": records.table.name, "kind": kind, "month": first}))
    return (frame.assign(**{year: whole(shifted)}) if kind == "calendar" and first > 1 else frame), kind


def _stated_kind(records: Records, year: str, headings: str) -> YearKind | None:
    if records.comes_from_dates(year):
        return "calendar"
    table, column = records.table, records.find(year)
    words = [headings] if column is None else [table.heading.full_name(column), table.distinct(column)[0][0]]
    if records.choices.year_is:
        return records.choices.year_is
    if any(_STOCK_YEAR.search(cells.key(text)) for text in words):
        return "stock"
    return (
        "calendar" if _CALENDAR_YEAR.search(words[0].lower()) or year_month(headings) or cells.dates(headings) else None
    )


def _months(records: Records, frame: pd.DataFrame, needed: bool) -> Floats | None:
    if "month" in frame and frame["month"].dtype.kind in "if":
        return frame["month"].to_numpy(float)
    if not needed or (records.find("month") is None and records.find("date") is None):
        return None
    return records.frame(["month"], ())["month"].reindex(frame.index).to_numpy(float)


def _apparent_kind(
    records: Records, frame: pd.DataFrame, year: str, months: Floats, first_month: int | None
) -> tuple[YearKind, bool]:
    """By the order of the rows, the heading, and where the table starts and ends; and whether that leaves no doubt."""
    column = records.find(year)
    says_calendar = column is not None and records.table.headings[column] == "年"
    years = frame[year].to_numpy(float)
    known = ~np.isnan(years + months)
    series = groups_of([years, *(frame[name] for name in ("area", "fleet") if name in frame)], len(frame))
    if _run_over_new_year(series[known], months[known], first_month):
        return "stock", not says_calendar
    years, months = years[known], months[known]
    if says_calendar or not len(years) or years.min() == years.max():
        return "calendar", says_calendar
    return "calendar", bool(
        months[years == years.max()].max() < (first_month or 1) <= months[years == years.min()].min()
    )


def _run_over_new_year(series: np.ndarray, months: Floats, first_month: int | None) -> bool:
    """Whether the months of every series first appear in an order such as 4, …, 12, 1, 2, 3."""
    firsts = pd.DataFrame({"series": series, "month": months}).drop_duplicates()
    steps = firsts.groupby("series")["month"].diff()
    wrapped = firsts[firsts["series"].isin(firsts["series"][steps < 0])]
    if len(wrapped) < 4:
        return False
    start = first_month or wrapped.groupby("series")["month"].first().min()
    return not (((firsts["month"] - start) % 12).groupby(firsts["series"]).diff() < 0).any()

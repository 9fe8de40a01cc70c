"""Raw records with their months, years, length classes, ages or names across the columns."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from shigen.tables import cells
from shigen.tables.records.dates import year_month
from shigen.tables.records.length_labels import length_label
from shigen.tables.records.read import Records
from shigen.tables.records.subtotals import names_a_total


def _date(text: str) -> tuple[int, int] | None:
    months = {(day.year, day.month) for _, day in cells.dates(text)}
    return months.pop() if len(months) == 1 else year_month(text)


_PARSERS: dict[str, Callable[[str], Any]] = {
    "year": cells.year,
    "date": _date,
    "month": lambda text: cells.month(text.removesuffix(".")),
    "age": cells.age,
    "length": lambda text: None if cells.year(text) else length_label(text),
}


@dataclass(frozen=True)
class Across:
    axis: str
    labels: dict[int, Any]
    """What the heading of each of its columns means."""

    @property
    def names(self) -> tuple[str, ...]:
        return ("year", "month") if self.axis == "date" else (self.axis,)


def has_an_axis(row: list[str]) -> bool:
    return any(sum(parse(text) is not None for text in row if text) > 1 for parse in _PARSERS.values())


def find_across(records: Records, taken: set[int], axes: Sequence[str], chosen: str | None) -> Across | None:
    """The first of `axes` that two or more headings lie along. `taken` are the columns that mean something else."""
    headings = [cells.unmarked(text)[0] for text in records.table.headings]
    free = {at: text for at, text in enumerate(headings) if text and at not in taken | records.ignored}
    if "date" in axes and len(dated := _months_under_years(records, free)) > 1:
        return Across("date", dated)
    if chosen and chosen not in _PARSERS:
        return Across(chosen, {at: records.spellings.of(text) for at, text in free.items() if not names_a_total(text)})
    for axis in axes:
        labels = {at: label for at, text in free.items() if (label := _PARSERS[axis](text)) is not None}
        # A few bare numbers may as well be areas or hauls.
        doubtful = axis == "month" and len(labels) < 12 and all(free[at].isdigit() for at in labels)
        if (len(labels) > 1 and not doubtful) or (chosen and labels):
            return Across(axis, labels)
    return None


def _months_under_years(records: Records, columns: Iterable[int]) -> dict[int, tuple[int, int]]:
    found = {}
    for at in columns:
        *above, lowest = records.table.heading.parts[at]
        year, month = next(filter(None, map(cells.marked_year, above)), None), cells.month(cells.unmarked(lowest)[0])
        if year and month:
            found[at] = year, month
    return found

"""Footnote marks on years and values. They are read past, with a warning that quotes their note."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain

from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.tables import cells
from shigen.tables.grid import Grid

BY_YEAR = "marked_values"
_NOTES_WITHIN, _LONGEST_NOTE = 300, 300
_OF_BRACKETS = re.compile(r"\(\s*\)|\[\s*\]|括弧|かっこ|カッコ|bracket|parenthes", re.IGNORECASE)


def note_for(mark: str, grid: Grid, heading: int) -> str:
    """The nearest note that explains the mark: under the heading, or else above it. It may lie outside the range."""
    whole, start = (grid.whole, grid.top + heading) if grid.whole else (grid, heading)
    end = start - heading + len(grid.lines)
    below = range(max(start + 1, end - _NOTES_WITHIN), min(end + _NOTES_WITHIN, len(whole.lines)))
    texts = []
    for at in chain(below, range(start, -1, -1)[:_NOTES_WITHIN]):
        row = [cell for cell in whole.row(at) if cell]
        words = [cell for cell in row if not (cells.is_value(cell) or cells.marked_age(cell) or cells.is_missing(cell))]
        # A comma in a note splits it over cells; in a row of data, a remark is a cell of its own.
        texts += [" ".join(row)] if len(words) == len(row) else words
    sign = re.escape(_plain(mark).strip("()"))
    if mark == "()":
        found = [text for text in texts if _OF_BRACKETS.search(text)] or list(filter(cells.is_note, texts))[:1]
    else:
        starts = re.compile(rf"(?:^|^(?:注|notes?)\W*|\s)\(?{sign}(?![*※†‡]){'(?![0-9])' * sign[-1].isdigit()}.", re.I)
        found = [text for text in texts if starts.search(_plain(text))]
    return " ".join(found[0].split())[:_LONGEST_NOTE] if found else ""


def by_year(marked: Iterable[tuple[int, str]], grid: Grid, heading: int) -> list[Notice]:
    """A warning for each note, from the years and their marks."""
    years = defaultdict(list)
    for year, mark in marked:
        years[mark].append(year)
    of_note: dict[str, list[str]] = defaultdict(list)
    for mark in years:
        of_note[note_for(mark, grid, heading)].append(mark)
    return [
        Notice(
            BY_YEAR,
            {
                "file": grid.name,
                "years": describe(chain.from_iterable(years[mark] for mark in marks)),
                "mark": " ".join(marks),
                "note": note,
            },
        )
        for note, marks in of_note.items()
    ]


def about(setting: str, notices: Iterable[Notice], used: Iterable[int]) -> list[Notice]:
    """The notices, with marks kept to the years in use and told their setting, by which the report finds them."""
    kept, in_use = [], set(used)
    for notice in notices:
        if notice.code != BY_YEAR:
            kept.append(notice)
        elif years := in_use & years_of(str(notice.details["years"])):
            kept.append(Notice(BY_YEAR, {**notice.details, "years": describe(years), "setting": setting}))
    return [notice for at, notice in enumerate(kept) if notice not in kept[:at]]


def years_of(described: str) -> set[int]:
    runs = (run.split("-") for run in described.split(", "))
    return {year for run in runs for year in range(int(run[0]), int(run[-1]) + 1)}


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text)

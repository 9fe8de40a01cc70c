"""What a row or a column holds: words, years, ages, or values that only look like them."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from shigen.tables import cells
from shigen.tables.grid import Grid
from shigen.tables.headings import TITLE, is_unit, names_labels

_LONGEST_GAP = 20


class Cell(NamedTuple):
    text: str
    is_value: bool
    year: int | None
    age: int | None

    @property
    def is_word(self) -> bool:
        return not (self.is_value or self.age is not None or cells.is_missing(self.text))


Rows = list[list[Cell]]


@lru_cache(maxsize=2**16)
def cell_of(text: str) -> Cell:
    age = cells.marked_age(text)
    return Cell(text, cells.is_value(text), cells.marked_year(text), age and age[0])


def cells_of(grid: Grid) -> Rows:
    columns = (texts[codes].tolist() for codes, texts in zip(grid.codes, grid.texts, strict=True))
    return [list(map(cell_of, row)) for row in zip(*columns, strict=True)]


def filled_of(row: Sequence[Cell]) -> list[Cell]:
    return [cell for cell in row if cell.text]


def is_words(row: Sequence[Cell]) -> bool:
    """Or empty. A year or an age whose values are all missing is still data."""
    return all(not cell.is_value and cell.age is None for cell in row)


def is_line(row: Sequence[Cell]) -> bool:
    """A title or a note, as against a row of headings."""
    filled = filled_of(row)
    told = [cell for cell in filled if not (cells.is_note(cell.text) or is_unit(cell.text))]
    return bool(filled) and (
        (is_words(row) and len(told) <= 1 and not any(names_labels(cell.text) for cell in told))
        or TITLE.match(filled[0].text) is not None
        or (cells.is_note(filled[0].text) and filled[0].is_word and sum(cell.is_value for cell in row) < 2)
    )


def heads_values(line: list[Cell], below: list[Cell]) -> bool:
    starts = [next((at for at, cell in enumerate(row) if cell.text), 0) for row in (line, below)]
    return starts[0] > starts[1] and not cells.is_note(line[starts[0]].text)


def steps(labels: Sequence[int]) -> list[int]:
    return [after - before for before, after in pairwise(labels)]


def run_in_ones(labels: Sequence[int]) -> bool:
    """All different, and at least half of them next to another."""
    between = steps(sorted(labels))
    return bool(between) and all(0 < step <= _LONGEST_GAP for step in between) and between.count(1) >= len(between) / 2


def may_be_years(labels: Sequence[int]) -> bool:
    """Also those of a survey that is made every few years."""
    between = steps(labels) if labels and labels[0] < labels[-1] else steps(labels[::-1])
    return run_in_ones(labels) or (bool(between) and all(0 < step <= _LONGEST_GAP / 2 for step in between))


def years_in(line: Sequence[Cell]) -> list[int]:
    """The years of a row or column, if nearly all its numbers are years."""
    years = [cell.year for cell in line if cell.year]
    return years if len(years) >= 0.7 * sum(cell.is_value for cell in line) else []


def heads_one_year(row: Sequence[str]) -> bool:
    """The last part of a long table may have a single year across its top."""
    values = [at for at, text in enumerate(row) if not cell_of(text).is_word and text]
    return len(values) == 1 and values[0] > 0 and cell_of(row[values[0]]).year is not None


def ages_in(line: Sequence[Cell]) -> list[int]:
    """The ages of a row or column, if all its numbers are ages and they follow one another."""
    ages = [cell.age for cell in line if cell.age is not None]
    only_ages = all(cell.age is not None for cell in line if cell.is_value)
    in_order = set(steps(sorted(ages))) == {1} or (len(ages) > 3 and steps(ages).count(1) > len(ages) / 2)
    return ages if only_ages and in_order else []


def spells_ages(line: Sequence[Cell]) -> bool:
    """3歳 and 3+ can be nothing but ages. The first may only be the heading of a column of values."""
    return any(not cell.is_value for cell in [cell for cell in line if cell.age is not None][1:])

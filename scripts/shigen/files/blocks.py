"""The tables of a sheet, where it holds several: one under another, or side by side."""

import re
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass

from shigen.core.errors import InputError
from shigen.core.ranges import CellRange
from shigen.files import cells
from shigen.files.grid import Grid
from shigen.files.headings import TITLE, is_unit, matching, names_labels
from shigen.files.labels import Cell, ages_in, cell_of, may_be_years, run_in_ones, spells_ages, years_in

MOST_ROWS = 200_000
_CONTINUED = re.compile(r"続き|つづき|continued|\bcont(\.|'?d)", re.IGNORECASE)
_Rows = list[list[Cell]]


@dataclass(frozen=True)
class Block:
    grid: Grid
    """With its title and its notes."""
    rows: _Rows
    """Its heading and data."""
    cells: CellRange
    title: str

    def follows(self, first: "Block") -> bool:
        """Whether it has the first's names, and no title of its own that says it is about something else."""
        is_untitled = self.title in ("", first.title) or _CONTINUED.search(self.title) is not None
        return is_untitled and self._names() <= first._names()

    def _names(self) -> set[str]:
        words = (cell.text for row in self.rows for cell in row if cell.is_word)
        return {own for own in words if not (cells.is_total(own) or cells.is_note(own) or is_unit(own))}


def blocks_of(grid: Grid, names: Sequence[str] = ()) -> list[Block]:
    """Every cell lies in one block. A row or column with one of the `names` is data, however like years it looks."""
    if len(grid.lines) > MOST_ROWS:
        raise InputError(f"{grid.name}: a table by year or age may have at most {MOST_ROWS:,} rows.")
    return [
        _block(part)
        for strip in _side_by_side(grid, names, only_at_gaps=True)
        for band in _stacked(strip, names)
        for part in _side_by_side(band, names, only_at_gaps=False)
    ]


def _cells(grid: Grid) -> _Rows:
    columns = (texts[codes].tolist() for codes, texts in zip(grid.codes, grid.texts, strict=True))
    return [list(map(cell_of, row)) for row in zip(*columns, strict=True)]


def _filled(row: Sequence[Cell]) -> list[Cell]:
    return [cell for cell in row if cell.text]


def _is_words(row: Sequence[Cell]) -> bool:
    """Or empty. A year or an age whose values are all missing is still data."""
    return all(not cell.is_value and cell.age is None for cell in row)


def _is_line(row: Sequence[Cell]) -> bool:
    """A title or a note, as against a row of headings."""
    filled = _filled(row)
    told = [cell for cell in filled if not (cells.is_note(cell.text) or is_unit(cell.text))]
    return bool(filled) and (
        (_is_words(row) and len(told) <= 1 and not any(names_labels(cell.text) for cell in told))
        or TITLE.match(filled[0].text) is not None
        or (cells.is_note(filled[0].text) and filled[0].is_word and sum(cell.is_value for cell in row) < 2)
    )


def _block(grid: Grid) -> Block:
    rows = _cells(grid)
    body = [at for at, row in enumerate(rows) if _filled(row) and not _is_line(row)] or [0]
    top = body[0]
    # The heading of a lone column of values, or a merged one, is a single word too.
    while top and _is_line(rows[top - 1]) and _heads_values(rows[top - 1], rows[body[0]]):
        top -= 1
    used = [at for at, codes in enumerate(grid.codes) if codes[body].any()] or [0]
    lines = ([cell.text for cell in _filled(row)] for row in rows[:top])
    title = " ".join(" ".join(line) for line in lines if line and not cells.is_footnote(line[0]))
    own = [rows[at] for at in [*range(top, body[0]), *body]]
    return Block(grid, own, grid.range_of(top, used[0], body[-1], used[-1]), title)


def _heads_values(line: list[Cell], below: list[Cell]) -> bool:
    starts = [next((at for at, cell in enumerate(row) if cell.text), 0) for row in (line, below)]
    return starts[0] > starts[1] and not cells.is_note(line[starts[0]].text)


def _stacked(grid: Grid, names: Sequence[str]) -> list[Grid]:
    rows = _cells(grid)
    starts, heading, heading_at, data = [0], list[Cell](), 0, list[int]()
    numbered = [at for at, row in enumerate(rows) if not _is_words(row) and not _is_line(row)]
    for at, row in enumerate(rows):
        if not _filled(row):
            continue
        after = bisect(numbered, at)
        following = rows[numbered[after]] if after < len(numbered) else []
        last = rows[data[-1]] if data else []
        between = rows[(data[-1] if data else heading_at) + 1 : at]
        is_apart = not heading or any(not _filled(own) or _is_line(own) for own in between)
        if _is_words(row):
            heads = _heads_in_words(row, heading, last, following, is_apart)
        else:
            heads = not _is_line(row) and _heads_in_labels(row, heading, last, following, is_apart, names)
        if heads:
            titled = any(_is_line(own) and not cells.is_footnote(_filled(own)[0].text) for own in between)
            repeats = row == heading and not titled and _continues(last, following)
            if data and heading and not repeats:
                starts.append(_start(rows, data[-1], at))
            heading, heading_at, data = row, at, data if repeats else []
        elif not _is_words(row) and not _is_line(row):
            data.append(at)
        elif data and following and _is_numbered_title(_filled(row)[0].text):
            # It ends a table, even where the next has no heading.
            starts.append(_start(rows, data[-1], at))
            heading, data = [], []
    ends = [*starts[1:], len(rows)]
    return [grid.cut(slice(*own), slice(None)) for own in zip(starts, ends, strict=True)] if starts[1:] else [grid]


def _is_numbered_title(text: str) -> bool:
    return TITLE.match(text) is not None and not _CONTINUED.search(text)


def _start(rows: _Rows, last_data: int, heading: int) -> int:
    """Footnotes stay with the table above them."""
    notes = (
        at for at in range(last_data + 1, heading) if (own := _filled(rows[at])) and cells.is_footnote(own[0].text)
    )
    titles = (
        at for at in range(last_data + 1, heading) if (own := _filled(rows[at])) and not cells.is_note(own[0].text)
    )
    first_title = next(titles, heading)
    return max([last_data, *(at for at in notes if at < first_title)]) + 1


def _continues(row: list[Cell], following: list[Cell]) -> bool:
    """Whether the second row's year or age comes next after the first's, or is the same, as in a long table."""
    firsts = [next(((at, cell) for at, cell in enumerate(own) if cell.text), None) for own in (row, following)]
    if firsts[0] is None or firsts[1] is None or firsts[0][0] != firsts[1][0]:
        return False
    one, other = firsts[0][1], firsts[1][1]
    if one.year and other.year:
        return abs(one.year - other.year) <= 1
    return one.age is not None and other.age is not None and abs(one.age - other.age) <= 1


def _heads_in_words(
    row: list[Cell], heading: list[Cell], last: list[Cell], following: list[Cell], is_apart: bool
) -> bool:
    words = [cell for cell in row if cell.is_word and not is_unit(cell.text)]
    if not following or not words or (_is_line(row) and not _heads_values(row, following)):
        return False
    if any(names_labels(cell.text) for cell in words):
        return True
    # Under years across, words over the values would leave the rows below them with the wrong years.
    under_years = len(years_in(heading)) > 1 and len(words) > 2
    return (
        (is_apart or under_years)
        and not _continues(last, following)
        and bool(following[0].text or _filled(following)[0].is_value or len(words) > 1)
    )


def _heads_in_labels(
    row: list[Cell], heading: list[Cell], last: list[Cell], following: list[Cell], is_apart: bool, names: Sequence[str]
) -> bool:
    """A row that may be either years or values is left in its table, whose reader refuses it."""
    first, *others = _filled(row)
    if first.is_word and names_labels(first.text):
        return True
    if _continues(last, row) or _continues(row, following) or (first.age is not None and any(c.year for c in others)):
        return False
    corner = row[0].text
    like_heading = bool(heading) and corner == heading[0].text
    years = years_in(row)
    if any(matching([first.text], name) for name in names) and not like_heading:
        return not heading and run_in_ones(years)
    if may_be_years(years) and not (
        first.year and first == row[0] and len(years) < 3 and heading and not years_in(heading)
    ):
        return not heading or like_heading or (run_in_ones(years) and (is_apart or len(years) > 2))
    if len(years) == 1 and like_heading and years_in(heading):
        return years[0] == max(years_in(heading)) + 1
    is_over_years = bool(following) and _filled(following)[0].year is not None
    return (
        not first.year
        and len(ages := ages_in(row)) == len(set(ages)) > 1
        and (spells_ages(row) or is_over_years or not heading or (is_apart and len(ages) > 2 and first.is_word))
    )


def _side_by_side(grid: Grid, names: Sequence[str], only_at_gaps: bool) -> list[Grid]:
    empty = [not codes.any() for codes in grid.codes]
    if only_at_gaps and not any(empty):
        return [grid]
    rows = [row for row in _cells(grid) if sum(not cell.is_word for cell in _filled(row)) or len(_filled(row)) > 1]
    starts = [0]
    for at in range(2, len(empty) - 1):
        may_start = not empty[at] and (empty[at - 1] or not only_at_gaps)
        if may_start and _starts_table(rows, starts[-1], at, names, empty[at - 1]):
            starts.append(at)
    ends = [*starts[1:], len(empty)]
    return [grid.cut(slice(None), slice(*own)) for own in zip(starts, ends, strict=True)] if starts[1:] else [grid]


def _labels_years(column: list[Cell]) -> bool:
    years = years_in(column)
    return may_be_years(years) or (bool(years) and any(names_labels(cell.text) for cell in column if cell.is_word))


def _starts_table(rows: _Rows, left: int, at: int, names: Sequence[str], after_gap: bool) -> bool:
    """Whether the column labels the rows of a table to its right, and a whole table lies to its left."""
    column = _filled([row[at] for row in rows])
    words = [cell.text for cell in column if cell.is_word]
    years, named = years_in(column), any(map(names_labels, words))
    is_years = bool(years) and (named or (may_be_years(years) and after_gap))
    if is_years and any(matching(words, name) for name in names):
        return False
    is_ages = bool(ages_in(column)) and (spells_ages(column) or named)
    is_names = len(words) >= len(column) / 2
    if not (is_years or is_ages or is_names) or not any(cell.is_value for row in rows for cell in row[at + 1 :]):
        return False
    before = [_filled([row[own] for row in rows]) for own in range(left, at)]
    left_years = [own for own in before if _labels_years(own)]
    left_ages = [own for own in before if ages_in(own) and (spells_ages(own) or names_labels(own[0].text))]
    has_values = any(cell.is_value for own in before if own not in left_years + left_ages for cell in own)
    left_across = any(run_in_ones(years_in(row[left:at])) for row in rows)
    if not has_values or not (left_years or left_ages or left_across):
        return False
    for number, row in enumerate(rows[:100] if not after_gap else rows):
        right = _filled(row[at + 1 : at + 3])
        if right and (run_in_ones(years_in(right)) or (left_across and number < 3 and years_in(right))):
            under = [own for own in rows[number + 1 : number + 4] if own[at + 1].is_value]
            if under and all(own[at].text for own in under) and (left_across or after_gap):
                return True
    return (is_years and (after_gap or bool(left_years))) or (is_ages and (after_gap or bool(left_ages)))

"""Where one table of a sheet ends and another starts under it."""

from bisect import bisect
from collections.abc import Sequence

from shigen.tables import cells
from shigen.tables.grid import Grid
from shigen.tables.headings import TITLE, is_unit, matching, names_labels
from shigen.tables.labels import (
    Cell,
    Rows,
    ages_in,
    cells_of,
    filled_of,
    heads_values,
    is_line,
    is_words,
    may_be_years,
    run_in_ones,
    spells_ages,
    years_in,
)


def stacked(grid: Grid, names: Sequence[str]) -> list[Grid]:
    rows = cells_of(grid)
    starts, heading, heading_at, data = [0], list[Cell](), 0, list[int]()
    numbered = [at for at, row in enumerate(rows) if not is_words(row) and not is_line(row)]
    for at, row in enumerate(rows):
        if not filled_of(row):
            continue
        after = bisect(numbered, at)
        following = rows[numbered[after]] if after < len(numbered) else []
        last = rows[data[-1]] if data else []
        between = rows[(data[-1] if data else heading_at) + 1 : at]
        is_apart = not heading or any(not filled_of(own) or is_line(own) for own in between)
        if is_words(row):
            heads = _heads_in_words(row, heading, last, following, is_apart)
        else:
            heads = not is_line(row) and _heads_in_labels(row, heading, last, following, is_apart, names)
        if heads:
            titled = any(is_line(own) and not cells.is_footnote(filled_of(own)[0].text) for own in between)
            repeats = row == heading and not titled and _continues(last, following)
            if data and heading and not repeats:
                starts.append(_start(rows, data[-1], at))
            heading, heading_at, data = row, at, data if repeats else []
        elif not is_words(row) and not is_line(row):
            data.append(at)
        elif data and following and _is_numbered_title(filled_of(row)[0].text):
            # It ends a table, even where the next has no heading.
            starts.append(_start(rows, data[-1], at))
            heading, data = [], []
    ends = [*starts[1:], len(rows)]
    return [grid.cut(slice(*own), slice(None)) for own in zip(starts, ends, strict=True)] if starts[1:] else [grid]


def _is_numbered_title(text: str) -> bool:
    return TITLE.match(text) is not None and not cells.is_continued(text)


def _start(rows: Rows, last_data: int, heading: int) -> int:
    """Footnotes stay with the table above them."""
    notes = (
        at for at in range(last_data + 1, heading) if (own := filled_of(rows[at])) and cells.is_footnote(own[0].text)
    )
    titles = (
        at for at in range(last_data + 1, heading) if (own := filled_of(rows[at])) and not cells.is_note(own[0].text)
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
    if not following or not words or (is_line(row) and not heads_values(row, following)):
        return False
    if any(names_labels(cell.text) for cell in words):
        return True
    # Under years across, words over the values would leave the rows below them with the wrong years.
    under_years = len(years_in(heading)) > 1 and len(words) > 2
    return (
        (is_apart or under_years)
        and not _continues(last, following)
        and bool(following[0].text or filled_of(following)[0].is_value or len(words) > 1)
    )


def _heads_in_labels(
    row: list[Cell], heading: list[Cell], last: list[Cell], following: list[Cell], is_apart: bool, names: Sequence[str]
) -> bool:
    """A row that may be either years or values is left in its table, whose reader refuses it."""
    first, *others = filled_of(row)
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
    first_age = next((at for at, cell in enumerate(row) if cell.age is not None), 0)
    is_over_years = any(cell.year for cell in following[:first_age])
    return (
        not first.year
        and len(ages := ages_in(row)) == len(set(ages)) > 1
        and (spells_ages(row) or is_over_years or not heading or (is_apart and len(ages) > 2 and first.is_word))
    )

"""Where one table of a sheet ends and another starts to its right."""

from collections.abc import Sequence

from shigen.tables.grid import Grid
from shigen.tables.headings import matching, names_labels
from shigen.tables.labels import (
    Cell,
    Rows,
    ages_in,
    cells_of,
    filled_of,
    may_be_years,
    run_in_ones,
    spells_ages,
    years_in,
)


def side_by_side(grid: Grid, names: Sequence[str], only_at_gaps: bool) -> list[Grid]:
    empty = [not codes.any() for codes in grid.codes]
    if only_at_gaps and not any(empty):
        return [grid]
    rows = [
        row for row in cells_of(grid) if sum(not cell.is_word for cell in filled_of(row)) or len(filled_of(row)) > 1
    ]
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


def _starts_table(rows: Rows, left: int, at: int, names: Sequence[str], after_gap: bool) -> bool:
    """Whether the column labels the rows of a table to its right, and a whole table lies to its left."""
    column = filled_of([row[at] for row in rows])
    words = [cell.text for cell in column if cell.is_word]
    years, named = years_in(column), any(map(names_labels, words))
    is_years = bool(years) and (named or (may_be_years(years) and after_gap))
    if is_years and any(matching(words, name) for name in names):
        return False
    is_ages = bool(ages_in(column)) and (spells_ages(column) or named)
    is_names = len(words) >= len(column) / 2
    if not (is_years or is_ages or is_names) or not any(cell.is_value for row in rows for cell in row[at + 1 :]):
        return False
    before = [filled_of([row[own] for row in rows]) for own in range(left, at)]
    left_years = [own for own in before if _labels_years(own)]
    left_ages = [own for own in before if ages_in(own) and (spells_ages(own) or names_labels(own[0].text))]
    has_values = any(cell.is_value for own in before if own not in left_years + left_ages for cell in own)
    left_across = any(run_in_ones(years_in(row[left:at])) for row in rows)
    if not has_values or not (left_years or left_ages or left_across):
        return False
    for number, row in enumerate(rows[:100] if not after_gap else rows):
        right = filled_of(row[at + 1 : at + 3])
        if right and (run_in_ones(years_in(right)) or (left_across and number < 3 and years_in(right))):
            under = [own for own in rows[number + 1 : number + 4] if own[at + 1].is_value]
            if under and all(own[at].text for own in under) and (left_across or after_gap):
                return True
    return (is_years and (after_gap or bool(left_years))) or (is_ages and (after_gap or bool(left_ages)))

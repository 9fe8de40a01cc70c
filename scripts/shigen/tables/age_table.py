"""Tables by age, or by year and age: either way round, or long."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice
from shigen.settings.base import Reading
from shigen.tables import cells
from shigen.tables.blocks import blocks_of
from shigen.tables.choice import chosen, has_ages, has_name, note_others, require_one_run, several
from shigen.tables.grid import Grid, open_grid
from shigen.tables.headings import HEADING_WITHIN, heading_row, matching
from shigen.tables.labels import heads_one_year
from shigen.tables.table import Table
from shigen.tables.wide import AN_AGE, Wide, label_column, notices_by_year, refuse_second_title


@dataclass(frozen=True)
class AgeTable:
    """Sorted by year and age. NaN marks a missing value."""

    name: str
    years: Ints | None
    """None for a table by age alone, whose values have one row."""
    ages: Ints
    marked_plus: bool
    values: Floats
    places: np.ndarray
    notices: list[Notice] = field(default_factory=list)
    dashes: Bools | None = None
    """Where a missing value is a dash that no setting explains, which may also mean none."""

    def require(self, valid: Bools, cause: str) -> None:
        """Stop at the first cell that is not `valid`. `cause` may name {cell} and {value}."""
        if not valid.all():
            row, column = np.argwhere(~valid)[0]
            cell = f"age {self.ages[column]}" + ("" if self.years is None else f" in {self.years[row]}")
            place = self.places[row, column] or self.name
            raise InputError(f"{place}: {cause.format(cell=cell, value=f'{self.values[row, column]:g}')}")


def read_age_table(
    path: Path, reading: Reading, column: str | None = None, percent_sign: float | None = None
) -> AgeTable:
    unit = getattr(reading, "unit", None)
    return age_table(open_grid(path, reading), reading.decimal, column, percent_sign, unit)


def age_table(
    grid: Grid,
    decimal: str | None = None,
    column: str | None = None,
    percent_sign: float | None = None,
    unit: str | None = None,
) -> AgeTable:
    """`unit` is the stock file's, which the table must not contradict."""
    blocks = blocks_of(grid, [column] if column else [])
    what = f"ages and '{column}'" if column else "ages"
    read = chosen(blocks, lambda block: has_ages(block) and (column is None or has_name(block, column)), what)
    parts: list[AgeTable] = []
    for block in read:
        try:
            table, layout = _table(block.grid, decimal, column)
            note_others(table, blocks, read)
            own = (
                _from_long(table, column, percent_sign, unit)
                if layout == "long"
                else _from_wide(table, layout, column, percent_sign, unit)
            )
        except InputError:
            if parts:
                raise several(read, f"each may have {what}") from None
            raise
        table.account.cover("years", [] if own.years is None else own.years)
        table.account.cover("ages", own.ages, own.marked_plus)
        if layout != "long":
            table.account.total("", own.values)
        parts.append(own)
    if len(parts) == 1:
        return parts[0]
    years = [own.years for own in parts if own.years is not None]
    if len(years) < len(parts) or len({(tuple(own.ages), own.marked_plus) for own in parts}) > 1:
        raise several(read, f"each has {what}")
    require_one_run(read, years, what)
    return _joined(parts if years[0][0] < years[-1][0] else parts[::-1])


def _table(grid: Grid, decimal: str | None, column: str | None) -> tuple[Table, str]:
    if heads_one_year(grid.row(0)) and not any(
        _layout(grid.row(at), column) for at in range(len(grid.lines))[1:HEADING_WITHIN]
    ):
        return Table(grid, 0, decimal), "years"
    heading = heading_row(grid, lambda row: int(_layout(row, column) is not None))
    under = grid.row(heading + 1) if heading + 2 < len(grid.lines) else []
    if _layout(grid.row(heading), column) == "long" and _layout(under, None) in ("ages", "years"):
        upper = grid.row(heading)
        first = next(at for at, cell in enumerate(upper) if cell)
        heading += under[first] in ("", upper[first]) or bool(matching([under[first]], "year"))
    layout = _layout(grid.row(heading), column)
    if layout is None:
        raise InputError(
            f"{grid.name}: no heading row was found. It needs ages across the top with a row a year, "
            "years across the top with a row an age, or a column headed 'age'."
        )
    return Table(grid, heading, decimal), layout


def _joined(parts: list[AgeTable]) -> AgeTable:
    """A table too long for the page goes on with other years of the same ages."""
    whole: dict[str, Any] = {
        key: np.concatenate([getattr(own, key) for own in parts]) for key in ("years", "values", "places", "dashes")
    }
    return replace(parts[0], notices=[notice for own in parts for notice in own.notices], **whole)


def _layout(row: list[str], column: str | None) -> str | None:
    filled = [cells.unmarked(cell)[0] for cell in row if cell and not cells.is_total(cell)]
    if column is not None and matching(row, "age") and matching(row, column):
        return "long"
    # A row of data starts with a year or an age, and its values do not run in steps of one.
    for kind, labels in (
        ("years", [cells.year(c) for c in filled]),
        ("ages", [(cells.age(c) or [None])[0] for c in filled]),
    ):
        found = [label for label in labels if label is not None]
        # Ages may start again under a second upper heading.
        steps = max(np.diff(sorted(found)), np.diff(found), key=lambda own: (own == 1).sum())
        starts_with_other = filled and labels[0] is None and (cells.year(filled[0]) or cells.age(filled[0]))
        if len(found) >= max(2, len(filled) / 2) and (steps == 1).mean() >= 0.5 and not starts_with_other:
            return kind
    return "long" if matching(row, "age") and sum(map(bool, row)) > 1 else None


def _from_wide(table: Table, across: str, column: str | None, percent_sign: float | None, unit: str | None) -> AgeTable:
    wide = Wide(table, across)
    if column is not None and wide.keep_group(column):
        column = None
    down = "age" if across == "years" else "year"
    labelled = label_column(table, wide.first, down)
    labels = [] if labelled is None else table.texts(labelled)
    is_name = (not (any(map(str.isdigit, label)) or cells.year(label)) for label in labels)
    by_age_alone = across == "ages" and (column is not None or (len(table.lines) == 1 and all(is_name)))
    if column is not None and (across == "years" or all(map(cells.marked_year, labels))):
        raise InputError(
            f"{table.name}: the column '{column}' is asked for, but the table has {across} across the top."
        )
    if labelled is None and not by_age_alone:
        raise InputError(f"{table.name}: there is no column of {down}s to the left of the {across}.")
    wide.require_no_others(labelled or 0)
    if column is not None and labelled is not None:
        table.keep(np.arange(len(labels)) == table.row(column, labelled), "not asked for by name")
    if by_age_alone or labelled is None:
        rows = np.zeros(1, dtype=np.int64)
    elif across == "years":
        rows = table.parse(labelled, cells.age, AN_AGE)
        table.require_unique(rows[:, 0].tolist(), labelled, "age")
    else:
        rows = table.years(labelled)
        table.require_unique(rows.tolist(), labelled, "year")
        refuse_second_title(table, rows)
    if unit is not None:
        beside = [text for at in range(wide.first) for text in (*table.heading.parts[at], *table.texts(at))]
        table.require_unit(unit, wide.headings + [own for own in beside if not by_age_alone or own in labels], True)
    values, places, dashes = wide.values(percent_sign), wide.places(), wide.dashes()
    if by_age_alone or labelled is None:
        return replace(_sorted(table, rows, wide.labels, values, places, dashes, table.notices), years=None)
    if across == "years":
        return _sorted(table, wide.labels, rows, values.T, places.T, dashes.T, wide.notices())
    return _sorted(table, rows, wide.labels, values, places, dashes, notices_by_year(table, rows))


def _from_long(table: Table, column: str | None, percent_sign: float | None, unit: str | None) -> AgeTable:
    age_column, year_column = table.column("age"), table.find("year")
    headed = [at for at, heading in enumerate(table.headings) if heading and at not in (age_column, year_column)]
    others = list(map(table.heading.full_name, headed))
    if column is None and len(others) != 1:
        raise InputError(
            f"{table.name}: say which column holds the values, with `column`. It has: {', '.join(others)}."
        )
    value_column = table.column(column) if column else headed[0]
    if unit is not None:
        table.require_unit(unit, table.heading.parts[value_column], whole_table=len(headed) == 1)
    is_total = np.array([cells.is_total(text) for text in table.texts(age_column)])
    if not is_total.all():
        table.keep(~is_total, "a total of ages")
    ages = table.parse(age_column, cells.age, AN_AGE)
    years = np.zeros(len(ages), dtype=np.int64) if year_column is None else table.years(year_column)
    labels: Sequence[tuple[int, int]] = list(zip(years.tolist(), ages[:, 0].tolist(), strict=True))
    table.require_unique(labels, age_column, "age" if year_column is None else "year and age")
    refuse_second_title(table, years)

    (all_years, rows), (all_ages, columns) = (np.unique(own, return_inverse=True) for own in (years, ages[:, 0]))
    oldest_of_year = np.zeros(len(all_years), dtype=np.int64)
    np.maximum.at(oldest_of_year, rows, ages[:, 0])
    table.require((ages[:, 1] == 0) | (ages[:, 0] == oldest_of_year[rows]), age_column, "{} is not the oldest age.")
    values = np.full((len(all_years), len(all_ages)), np.nan)
    places = np.full(values.shape, "", dtype=object)
    values[rows, columns] = table.numbers(value_column, percent_sign)
    places[rows, columns] = [table.place(row, value_column) for row in range(len(rows))]
    dashes = np.zeros(values.shape, dtype=bool)
    dashes[rows, columns] = table.dashes(value_column)
    by_year, notices = (None, table.notices) if year_column is None else (all_years, notices_by_year(table, years))
    return AgeTable(table.name, by_year, all_ages, bool(ages[:, 1].any()), values, places, notices, dashes)


def _sorted(
    table: Table, years: Ints, ages: Ints, values: Floats, places: np.ndarray, dashes: Bools, notices: list[Notice]
) -> AgeTable:
    rows, columns = np.argsort(years), np.argsort(ages[:, 0])
    marked = ages[columns, 1].astype(bool)
    if marked[:-1].any():
        raise InputError(
            f"{table.name}: age {ages[columns, 0][marked][0]} is marked as a plus group, but is not the oldest."
        )
    grid = np.ix_(rows, columns)
    return AgeTable(
        table.name, years[rows], ages[columns, 0], bool(marked[-1]), values[grid], places[grid], notices, dashes[grid]
    )

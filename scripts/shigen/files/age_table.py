"""Tables by age, or by year and age: either way round, or long."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice
from shigen.files import cells
from shigen.files.grid import Grid, open_grid
from shigen.files.headings import heading_row, matching
from shigen.files.table import Table
from shigen.settings.base import Reading

_AN_AGE = "an age such as 3 or 3+"
MOST_LONG_ROWS = 200_000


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
    return age_table(open_grid(path, reading), reading.decimal, column, percent_sign)


def age_table(
    grid: Grid, decimal: str | None = None, column: str | None = None, percent_sign: float | None = None
) -> AgeTable:
    if len(grid.lines) > MOST_LONG_ROWS:
        raise InputError(f"{grid.name}: a table by age may have at most {MOST_LONG_ROWS:,} rows.")
    heading = heading_row(grid, lambda row: int(_layout(row, column) is not None))
    layout = _layout(grid.row(heading), column)
    if layout is None:
        raise InputError(
            f"{grid.name}: no heading row was found. It needs ages across the top with a row a year, "
            "years across the top with a row an age, or a column headed 'age'."
        )
    table = Table(grid, heading, decimal)
    if layout == "long":
        return replace(_from_long(table, column, percent_sign), notices=table.notices)
    return replace(_from_wide(table, layout, column, percent_sign), notices=table.notices)


def _layout(row: list[str], column: str | None) -> str | None:
    filled = [cell for cell in row if cell]
    if column is not None and matching(row, "age") and matching(row, column):
        return "long"
    # A row of data starts with a year or an age, and its values do not run in steps of one.
    for kind, labels in (
        ("years", [cells.year(c) for c in filled]),
        ("ages", [(cells.age(c) or [None])[0] for c in filled]),
    ):
        found = sorted(label for label in labels if label is not None)
        steps = np.diff(found)
        starts_with_other = filled and labels[0] is None and (cells.year(filled[0]) or cells.age(filled[0]))
        if len(found) >= max(2, len(filled) / 2) and (steps == 1).mean() >= 0.5 and not starts_with_other:
            return kind
    return "long" if matching(row, "age") and len(filled) > 1 else None


def _label_column(table: Table, first_value_column: int, down: str) -> int | None:
    """The column that names the rows. Row numbers may stand to its left."""
    if (named := table.find(down)) is not None:
        return named
    parse = cells.age if down == "age" else cells.year
    before = [at for at in range(first_value_column) if any(table.texts(at))]
    labelled = [at for at in before if any(map(parse, table.texts(at)))]
    if len(labelled) > 1 and not table.headings[labelled[0]]:
        first, second = (table.texts(at) for at in labelled[:2])
        # Bare numbers in the second may be values whose heading is damaged.
        if all(map(str.isdigit, first)) and all(map(parse, second)) and not all(map(cells.is_number, second)):
            labelled = labelled[1:]
    if len(labelled) > 1:
        raise InputError(
            f"{table.name}, row {table.heading_line}: the columns {labelled[0] + 1} and {labelled[1] + 1} may both "
            f"hold the {down}s. Head the right one '{down}', and check the other's heading."
        )
    return next(iter(labelled or before), None)


def _from_wide(table: Table, across: str, column: str | None, percent_sign: float | None) -> AgeTable:
    parse, expected = (cells.year, "a year") if across == "years" else (cells.age, _AN_AGE)
    down = "age" if across == "years" else "year"
    columns = [at for at, heading in enumerate(table.headings) if parse(heading) is not None]
    label_column = _label_column(table, columns[0], down)
    labels = [] if label_column is None else table.texts(label_column)
    is_name = (not (any(map(str.isdigit, label)) or cells.year(label)) for label in labels)
    by_age_alone = across == "ages" and (column is not None or (len(table.lines) == 1 and all(is_name)))
    if column is not None and (across == "years" or all(map(cells.year, labels))):
        raise InputError(
            f"{table.name}: the column '{column}' is asked for, but the table has {across} across the top."
        )
    if label_column is None and not by_age_alone:
        raise InputError(f"{table.name}: there is no column of {down}s to the left of the {across}.")
    for at, heading in enumerate(table.headings):
        is_row_numbers = at < (label_column or 0) and not heading
        if at in columns or at == label_column or is_row_numbers or cells.is_total(heading):
            continue
        if any(cells.is_number(text.rstrip("% ")) for text in table.texts(at)):
            raise InputError(
                f"{table.name}, row {table.heading_line}, column {at + 1}: the heading '{heading}' is not {expected}."
            )
    headings = [parse(table.headings[at]) for at in columns]
    plain = [label[0] if isinstance(label, tuple) else label for label in headings]
    for at, label in zip(columns, plain, strict=True):
        if plain.count(label) > 1:
            raise InputError(
                f"{table.name}, row {table.heading_line}, column {at + 1}: two columns are headed {label}."
            )

    if column is not None and label_column is not None:
        table.keep(np.arange(len(labels)) == table.row(column, label_column))
    values = np.column_stack([table.numbers(at, percent_sign) for at in columns])
    places = np.array([[table.place(row, at) for at in columns] for row in range(len(values))], dtype=object)
    if by_age_alone or label_column is None:
        return replace(_sorted(table, np.zeros(1, dtype=np.int64), np.array(headings), values, places), years=None)
    if across == "years":
        ages = table.parse(label_column, cells.age, _AN_AGE)
        table.require_unique(ages[:, 0].tolist(), label_column, "age")
        return _sorted(table, np.array(headings), ages, values.T, places.T)
    years = table.years(label_column)
    table.require_unique(years.tolist(), label_column, "year")
    return _sorted(table, years, np.array(headings), values, places)


def _from_long(table: Table, column: str | None, percent_sign: float | None) -> AgeTable:
    age_column, year_column = table.column("age"), table.find("year")
    others = [heading for at, heading in enumerate(table.headings) if heading and at not in (age_column, year_column)]
    if column is None and len(others) != 1:
        raise InputError(
            f"{table.name}: say which column holds the values, with `column`. It has: {', '.join(others)}."
        )
    value_column = table.column(column or others[0])
    is_total = np.array([cells.is_total(text) for text in table.texts(age_column)])
    if not is_total.all():
        table.keep(~is_total)
    ages = table.parse(age_column, cells.age, _AN_AGE)
    years = np.zeros(len(ages), dtype=np.int64) if year_column is None else table.years(year_column)
    labels: Sequence[tuple[int, int]] = list(zip(years.tolist(), ages[:, 0].tolist(), strict=True))
    table.require_unique(labels, age_column, "age" if year_column is None else "year and age")

    (all_years, rows), (all_ages, columns) = (np.unique(own, return_inverse=True) for own in (years, ages[:, 0]))
    oldest_of_year = np.zeros(len(all_years), dtype=np.int64)
    np.maximum.at(oldest_of_year, rows, ages[:, 0])
    table.require((ages[:, 1] == 0) | (ages[:, 0] == oldest_of_year[rows]), age_column, "{} is not the oldest age.")
    values = np.full((len(all_years), len(all_ages)), np.nan)
    places = np.full(values.shape, "", dtype=object)
    values[rows, columns] = table.numbers(value_column, percent_sign)
    places[rows, columns] = [table.place(row, value_column) for row in range(len(rows))]
    return AgeTable(
        table.name,
        None if year_column is None else all_years,
        all_ages,
        bool(ages[:, 1].any()),
        values,
        places,
    )


def _sorted(table: Table, years: Ints, ages: Ints, values: Floats, places: np.ndarray) -> AgeTable:
    rows, columns = np.argsort(years), np.argsort(ages[:, 0])
    marked = ages[columns, 1].astype(bool)
    if marked[:-1].any():
        raise InputError(
            f"{table.name}: age {ages[columns, 0][marked][0]} is marked as a plus group, but is not the oldest."
        )
    grid = np.ix_(rows, columns)
    return AgeTable(table.name, years[rows], ages[columns, 0], bool(marked[-1]), values[grid], places[grid])

"""Tables with a value for each year."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice
from shigen.core.spans import describe
from shigen.files import cells
from shigen.files.grid import Grid, open_grid, read_grid
from shigen.files.headings import heading_row, matching
from shigen.files.table import Table
from shigen.settings.base import Reading


@dataclass(frozen=True)
class Series:
    """In order of year. NaN marks a missing value."""

    years: Ints
    values: Floats
    places: list[str]
    notices: list[Notice] = field(default_factory=list)

    def require(self, valid: Bools, cause: str) -> None:
        """Stop at the first year that is not `valid`. `cause` may name {year} and {value}."""
        if not valid.all():
            at = int(valid.argmin())
            raise InputError(f"{self.places[at]}: {cause.format(year=self.years[at], value=f'{self.values[at]:g}')}")

    def select(self, which: Bools) -> "Series":
        places = [self.places[at] for at in np.flatnonzero(which)]
        return Series(self.years[which], self.values[which], places, self.notices)

    def for_years(self, years: Ints) -> Floats:
        known = dict(zip(self.years.tolist(), self.values.tolist(), strict=True))
        return np.array([known.get(year, np.nan) for year in years.tolist()])


def read_series(
    path: Path,
    reading: Reading,
    columns: Sequence[str],
    year_names: Sequence[str] = ("year",),
    percent_sign: float | None = None,
) -> list[Series]:
    """Named columns of a table with a row a year, or named rows of one with a column a year."""
    table, across = _table(open_grid(path, reading), reading.decimal, columns, year_names)
    if across:
        return _rows(table, [table.row(name, _label_column(table)) for name in columns], percent_sign)
    return _columns(table, _year_column(table, year_names), list(map(table.column, columns)), percent_sign)


def read_every_series(path: Path) -> list[tuple[str, Series]]:
    """Every series of a table, either way round, with its name. A total of the others is none."""
    table, across = _table(read_grid(path), None, (), ("year",))
    if across:
        names = table.texts(_label_column(table))
        rows = [at for at, name in enumerate(names) if len(names) == 1 or not cells.is_total(name)]
        return list(zip((names[at] for at in rows), _rows(table, rows, None), strict=True))
    year_column = _year_column(table, ("year",))
    columns = [at for at, heading in enumerate(table.headings) if heading and at != year_column]
    columns = [at for at in columns if len(columns) == 1 or not cells.is_total(table.headings[at])]
    return list(zip((table.headings[at] for at in columns), _columns(table, year_column, columns, None), strict=True))


def require_consecutive(labels: Ints, file: str, kind: str) -> None:
    gaps = sorted(set(range(labels.min(), labels.max() + 1)) - set(labels.tolist()))
    if gaps:
        raise InputError(
            f"{file}: there is a gap in the {kind}s: {describe(gaps)} is missing from {labels.min()}-{labels.max()}."
        )


def _table(grid: Grid, decimal: str | None, columns: Sequence[str], year_names: Sequence[str]) -> tuple[Table, bool]:
    """The table, and whether its years run across the top."""

    def named(row: list[str]) -> int:
        """How many of the wanted columns the row names. A row that starts with a name and holds values names none."""
        first, *others = [cell for cell in row if cell] or [""]
        holds_values = any(map(cells.is_number, others)) and not any(matching([first], name) for name in year_names)
        return 0 if holds_values or not others else sum(bool(matching(row, name)) for name in columns)

    def score(row: list[str]) -> int:
        has_years = any(matching(row, name) for name in year_names)
        return 2 * named(row) + has_years if named(row) else int((has_years and all(row[:2])) or _years_across(row))

    heading = heading_row(grid, score)
    across = not named(grid.row(heading)) and _years_across(grid.row(heading))
    return Table(grid, heading, decimal, keep_totals=across), across


def _years_across(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    years = sorted(year for cell in filled if (year := cells.year(cell)))
    return len(years) >= max(2, len(filled) / 2) and bool(np.median(np.diff(years)) <= 3)


def _year_column(table: Table, names: Sequence[str]) -> int:
    found = [at for name in names if (at := table.find(name)) is not None]
    unnamed_first = not table.headings[0] and cells.year(table.texts(0)[0]) is not None
    return found[0] if found else 0 if unnamed_first else table.column(names[0])


def _columns(table: Table, year_column: int, columns: list[int], percent_sign: float | None) -> list[Series]:
    years = table.years(year_column)
    table.require_unique(years.tolist(), year_column, "year")
    order = np.argsort(years)
    return [
        Series(years[order], table.numbers(at, percent_sign)[order], [table.place(n, at) for n in order], table.notices)
        for at in columns
    ]


def _label_column(table: Table) -> int:
    for at, heading in enumerate(table.headings):
        if cells.year(heading):
            break
        if any(table.texts(at)):
            return at
    raise InputError(f"{table.name}: with years across the top, each row needs its name to the left of them.")


def _rows(table: Table, rows: Sequence[int], percent_sign: float | None) -> list[Series]:
    by_year: dict[int, int] = {}
    for at in range(_label_column(table) + 1, len(table.headings)):
        heading, place = table.headings[at], f"{table.name}, row {table.heading_line}, column {at + 1}"
        if (year := cells.year(heading)) is not None:
            if by_year.setdefault(year, at) != at:
                raise InputError(f"{place}: two columns are headed {year}.")
        elif not cells.is_total(heading) and any(map(cells.is_number, table.texts(at))):
            raise InputError(f"{place}: the heading '{heading}' is not a year.")
    years = sorted(by_year)
    values = np.column_stack([table.numbers(by_year[year], percent_sign) for year in years])
    return [
        Series(np.array(years), values[row], [table.place(row, by_year[year]) for year in years], table.notices)
        for row in rows
    ]

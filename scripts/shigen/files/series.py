"""Tables with a value for each year."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError
from shigen.core.spans import describe
from shigen.files import cells
from shigen.files.grid import read_grid
from shigen.files.table import Table, heading_row, matching
from shigen.settings.base import Reading


@dataclass(frozen=True)
class Series:
    """In order of year. NaN marks a missing value."""

    years: Ints
    values: Floats
    places: list[str]

    def require(self, valid: Bools, cause: str) -> None:
        """Stop at the first year that is not `valid`. `cause` may name {year} and {value}."""
        if not valid.all():
            at = int(valid.argmin())
            raise InputError(f"{self.places[at]}: {cause.format(year=self.years[at], value=f'{self.values[at]:g}')}")

    def select(self, which: Bools) -> "Series":
        return Series(self.years[which], self.values[which], [self.places[at] for at in np.flatnonzero(which)])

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
    grid = read_grid(path, reading.sheet, reading.encoding)

    def score(row: list[str]) -> int:
        if any(matching(row, name) for name in columns):
            return 2 * sum(bool(matching(row, name)) for name in [*columns, *year_names])
        return int(_years_across(row))

    table = Table(grid, heading_row(grid, score), reading.decimal)
    if _years_across(table.headings):
        return [_row_series(table, name, percent_sign) for name in columns]
    found = [at for name in year_names if (at := table.find(name)) is not None]
    unnamed_first = not table.headings[0] and cells.year(table.texts(0)[0]) is not None
    year_column = found[0] if found else 0 if unnamed_first else table.column(year_names[0])
    years = table.years(year_column)
    table.require_unique(years.tolist(), year_column, "year")
    order = np.argsort(years)
    return [
        Series(years[order], table.numbers(at, percent_sign)[order], [table.place(row, at) for row in order])
        for at in map(table.column, columns)
    ]


def require_consecutive(labels: Ints, file: str, kind: str) -> None:
    gaps = sorted(set(range(labels.min(), labels.max() + 1)) - set(labels.tolist()))
    if gaps:
        raise InputError(
            f"{file}: there is a gap in the {kind}s: {describe(gaps)} is missing from {labels.min()}-{labels.max()}."
        )


def _years_across(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    years = [year for cell in filled[1:] if (year := cells.year(cell))]
    return len(years) >= max(3, len(filled) - 2) and max(years) - min(years) < 3 * len(years)


def _row_series(table: Table, name: str, percent_sign: float | None) -> Series:
    columns = sorted((year, at) for at, heading in enumerate(table.headings) if (year := cells.year(heading)))
    years = np.array([year for year, _ in columns])
    rows = matching(table.texts(0), name)
    if len(rows) != 1 or len(set(years)) < len(years):
        raise InputError(
            f"{table.name}: with years across the top, each must be there once, and one row must be '{name}'."
        )
    for heading in table.headings[1:]:
        if heading and cells.year(heading) is None and not cells.is_total(heading):
            raise InputError(f"{table.name}, row {table.heading_line}: the heading '{heading}' is not a year.")
    values = np.array([table.numbers(at, percent_sign)[rows[0]] for _, at in columns])
    return Series(years, values, [table.place(rows[0], at) for _, at in columns])

"""Tables with a value for each year."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice
from shigen.core.spans import describe
from shigen.settings.base import Reading
from shigen.tables import cells
from shigen.tables.blocks import blocks_of
from shigen.tables.choice import chosen, has_name, note_others, require_one_run
from shigen.tables.grid import Grid, open_grid, read_grid
from shigen.tables.headings import HEADING_WITHIN, heading_at, heading_row, matching
from shigen.tables.labels import ages_in, cell_of, heads_one_year, may_be_years, years_in
from shigen.tables.stated_units import stated_units
from shigen.tables.table import Table
from shigen.tables.wide import Wide, notices_by_year, refuse_second_title, same_years

_SEASON = re.compile(r"(\d\d){1,2}[/-](\d\d){1,2}\D{0,3}")
_OTHER_YEARS = re.compile(r"級|放流|生まれ|class|cohort|release|birth", re.IGNORECASE)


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
    blocks, unit = blocks_of(open_grid(path, reading), columns), getattr(reading, "unit", None)
    what = f"'{columns[0]}'"
    read = chosen(blocks, lambda block: has_name(block, columns[0]), what)
    parts = []
    for block in read:
        table, across = _table(block.grid, reading.decimal, columns, year_names)
        note_others(table, blocks, read)
        if across:
            parts.append(_rows(table, [_row(table, name) for name in columns], percent_sign, unit))
        else:
            wanted = list(map(table.column, columns))
            parts.append(_columns(table, _year_column(table, year_names, wanted), wanted, percent_sign, unit))
    require_one_run(read, [own[0].years for own in parts], what)
    return [_joined(own) for own in zip(*parts, strict=True)]


def read_every_series(path: Path, sheet: str | None = None) -> list[tuple[str, Series]]:
    return every_series(read_grid(path, sheet))


def every_series(grid: Grid) -> list[tuple[str, Series]]:
    """Every series of a table, either way round, with its name. A total of the others is none."""
    [block, *others] = blocks_of(grid)
    if others:
        raise InputError(f"{grid.name}: there is a second table at {others[0].cells}. Keep one table in the file.")
    table, across = _table(block.grid, None, (), ("year",))
    if across:
        names = table.texts(_label_columns(table)[0])
        rows = [at for at, name in enumerate(names) if len(names) == 1 or not cells.is_total(name)]
        return list(zip((names[at] for at in rows), _rows(table, rows, None, None), strict=True))
    year_column = _year_column(table, ("year",), list(range(len(table.headings))))
    columns = [at for at, heading in enumerate(table.headings) if heading and at != year_column]
    columns = [at for at in columns if len(columns) == 1 or not cells.is_total(table.headings[at])]
    return list(
        zip((table.headings[at] for at in columns), _columns(table, year_column, columns, None, None), strict=True)
    )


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
        has_numbers = any(cells.is_number(cells.unmarked(cell)[0]) for cell in others)
        holds_values = has_numbers and not any(matching([first], name) for name in year_names)
        return 0 if holds_values or not others else sum(bool(matching(row, name)) for name in columns)

    def score(row: list[str]) -> int:
        has_years = any(matching(row, name) for name in year_names)
        return 2 * named(row) + has_years if named(row) else int((has_years and all(row[:2])) or _years_across(row))

    rows = [grid.row(at) for at in range(min(len(grid.lines), HEADING_WITHIN))]
    if not any(map(score, rows)) and heads_one_year(rows[0]):
        return Table(grid, 0, decimal, keep_totals=True), True
    heading = heading_row(grid, score)
    # Years across may have words over them, and the name of a lone series in their corner.
    over_years = next((at for at, row in enumerate(rows) if _years_across(row) and not _is_by_year(rows, at)), None)
    if over_years is not None and heading_at(grid, over_years).top <= heading <= over_years:
        return Table(grid, over_years, decimal, keep_totals=True), True
    across = not named(grid.row(heading)) and _years_across(grid.row(heading))
    return Table(grid, heading, decimal, keep_totals=across), across


def _years_across(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    years = [year for cell in filled if (year := cells.marked_year(cell))]
    return len(years) >= max(2, len(filled) / 2) and (
        may_be_years(years) or bool(np.median(np.diff(sorted(years))) <= 3)
    )


def _is_by_year(rows: list[list[str]], at: int) -> bool:
    """Whether a row that looks like years across is a year's values, or names such as S1 and S2 over them."""
    first = next(column for column, cell in enumerate(rows[at]) if cells.marked_year(cell))
    down = [[cells.marked_year(cell) for cell in row[: first + 1]] for row in rows[at : at + 4]]
    *before, own = (list(filter(None, column)) for column in zip(*down, strict=True))
    return any(before) or (not any(rows[at][:first]) and may_be_years(own)) or not first


def _year_column(table: Table, names: Sequence[str], wanted: list[int]) -> int:
    """The one with a year's name; or else the first that holds years. Other years must not lie before the values."""
    named = [table.heading.matching(name) for name in names]
    named = [own[:1] if all(same_years(table, own[0], at) for at in own) else own for own in named]
    found = [table.column(name) if len(own) > 1 else own[0] for name, own in zip(names, named, strict=True) if own]
    texts = [table.texts(at) for at in range(len(table.headings))]
    like_years = [at for at, own in enumerate(texts) if may_be_years(years_in(list(map(cell_of, own))))]
    first = next(at for at, own in enumerate(texts) if any(own))
    unnamed = [first] if not table.headings[first] and cells.marked_year(texts[first][0]) else []
    others = [at for at in like_years if at not in wanted and not _OTHER_YEARS.search(table.headings[at])]
    column = (found or unnamed or others or [table.column(names[0])])[0]
    for at in like_years:
        is_nearer = any(abs(own - at) < abs(own - column) and own > at for own in wanted)
        if at not in (*found, *wanted, column) and is_nearer and not same_years(table, column, at):
            raise InputError(
                f"{table.heading_place(at)}: this may be a second column of years. If the values to its right belong "
                "to it, start `range` there. If not, move it to the right of them."
            )
    return column


def _columns(
    table: Table, year_column: int, columns: list[int], percent_sign: float | None, unit: str | None
) -> list[Series]:
    years = table.years(year_column)
    table.require_unique(years.tolist(), year_column, "year")
    refuse_second_title(table, years)
    table.account.cover("years", years)
    order, series = np.argsort(years), []
    for at in columns:
        if unit is not None:
            table.require_unit(unit, table.heading.parts[at])
        values, places = table.numbers(at, percent_sign)[order], [table.place(row, at) for row in order]
        series.append(Series(years[order], values, places, notices_by_year(table, years, [year_column, at])))
    return series


def _label_columns(table: Table) -> list[int]:
    """Those left of the years that hold names, or else the first that holds anything."""
    filled = [at for at in range(Wide(table, "years").first) if any(table.texts(at))]
    if not filled:
        raise InputError(f"{table.name}: with years across the top, each row needs its name to the left of them.")
    return [at for at in filled if any(cell_of(text).is_word for text in table.texts(at))] or filled[:1]


def _row(table: Table, name: str) -> int:
    if len(table.lines) == 1 and any(at < Wide(table, "years").first for at in table.heading.matching(name)):
        return 0
    columns = _label_columns(table)
    return table.row(name, next((at for at in columns if matching(table.texts(at), name)), columns[0]))


def _rows(table: Table, rows: Sequence[int], percent_sign: float | None, unit: str | None) -> list[Series]:
    wide = Wide(table, "years")
    beside = [table.texts(at) for at in range(wide.first)]
    wide.require_no_others(_label_columns(table)[0] if any(map(any, beside)) else 0)
    kept = sorted(set(rows))
    _refuse_other_years(table, wide, kept)
    table.keep(np.isin(np.arange(len(table.lines)), kept), "not asked for by name")
    values, places, order = wide.values(percent_sign), wide.places(), np.argsort(wide.labels)
    table.account.cover("years", wide.labels)
    table.account.total("", values)
    series = []
    for row in rows:
        if unit is not None:
            corner = [part for parts in table.heading.parts[: wide.first] for part in parts]
            own = [texts[row] for texts in beside]
            table.require_unit(unit, own if any(map(stated_units, own)) else corner + wide.headings)
        at = kept.index(row)
        series.append(Series(wide.labels[order], values[at, order], places[at, order].tolist(), wide.notices(at)))
    return series


def _refuse_other_years(table: Table, wide: Wide, rows: list[int]) -> None:
    """Rows under a second row of years may belong to those."""
    columns = [table.texts(at) for at in range(wide.first, len(table.headings))]
    for row in sorted(set(range(rows[-1])) - set(rows)):
        own = [cell_of(texts[row]) for texts in columns]
        years, is_unnamed = years_in(own), not any(table.texts(at)[row] for at in range(wide.first))
        # Without a name, one year will do, or the years of an era as bare numbers.
        is_years = may_be_years(years) or (is_unnamed and bool(years or ages_in(own)))
        if (is_years and years != wide.labels.tolist()) or any(_SEASON.fullmatch(cell.text) for cell in own):
            raise InputError(
                f"{table.name}, row {table.lines[row]}: this may be a second row of years. If the rows below belong "
                "to it, start `range` there. If not, move it under them."
            )


def _joined(parts: Sequence[Series]) -> Series:
    years = np.concatenate([own.years for own in parts])
    order, places = np.argsort(years), [place for own in parts for place in own.places]
    notices = [notice for own in parts for notice in own.notices]
    return Series(
        years[order], np.concatenate([own.values for own in parts])[order], [places[at] for at in order], notices
    )

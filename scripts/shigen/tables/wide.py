"""The columns of a table that has years or ages across the top, and the column that names its rows."""

from collections.abc import Collection

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice
from shigen.tables import cells, marks
from shigen.tables.headings import matching
from shigen.tables.stated_units import stated_units
from shigen.tables.table import Table

AN_AGE = "an age such as 3 or 3+"


class Wide:
    def __init__(self, table: Table, across: str) -> None:
        self._table, self._by_year = table, across == "years"
        self._parse = cells.marked_year if self._by_year else cells.marked_age
        self._columns = [at for at, heading in enumerate(table.headings) if self._parse(heading) is not None]
        if not self._columns:
            raise InputError(f"{table.name}, row {table.heading_line}: the headings are not clearly {across}.")
        self.first = self._columns[0]
        self._grouped = False

    @property
    def labels(self) -> Ints:
        """Years; or ages, each with whether it is a plus group."""
        return np.array([self._parse(self._table.headings[at]) for at in self._columns])

    @property
    def headings(self) -> list[str]:
        return [part for at in self._columns for part in self._table.heading.parts[at]]

    def keep_group(self, name: str) -> bool:
        """Keep the columns under this upper heading, if there is one."""
        under = [at for at in self._columns if matching(self._table.heading.parts[at][:-1], name)]
        self._columns, self._grouped = under or self._columns, bool(under)
        return self._grouped

    def require_no_others(self, label_column: int) -> None:
        """Every other column of numbers must be a total, since its heading may be a damaged year or age."""
        table = self._table
        for at, heading in enumerate(table.headings):
            parts = table.heading.parts[at]
            is_label = at == label_column or (at < label_column and not heading) or same_years(table, label_column, at)
            is_other_group = self._grouped and not self._columns[0] <= at <= self._columns[-1] and len(parts) > 1
            if at in self._columns or is_label or is_other_group or any(map(cells.is_total, parts)):
                continue
            if any(map(cells.is_value, table.texts(at))):
                expected = "a year" if self._by_year else AN_AGE
                raise InputError(
                    f"{table.heading_place(at)}: the heading '{heading}' is not {expected}. "
                    "Correct it, or leave the column out with `range`."
                )
        plain = (self.labels if self._by_year else self.labels[:, 0]).tolist()
        for number, (at, label) in enumerate(zip(self._columns, plain, strict=True)):
            if label in plain[:number]:
                raise InputError(
                    f"{table.heading_place(at)}: two columns are headed {label}. Leave one out with `range`"
                    + (", or name their upper heading in `column`." if len(table.heading.parts[at]) > 1 else ".")
                )

    def values(self, percent_sign: float | None) -> Floats:
        return np.column_stack([self._table.numbers(at, percent_sign) for at in self._columns])

    def dashes(self) -> Bools:
        return np.column_stack([self._table.dashes(at) for at in self._columns])

    def places(self) -> np.ndarray:
        rows = range(len(self._table.lines))
        return np.array([[self._table.place(row, at) for at in self._columns] for row in rows], dtype=object)

    def notices(self, row: int | None = None) -> list[Notice]:
        """With years across, once the values are read: of one row, or of all."""
        table, marked = self._table, []
        for at, year in zip(self._columns, self.labels.tolist(), strict=True):
            rows, own = table.marks.get(at, (np.zeros(0), []))
            marked += [(year, mark) for its, mark in zip(rows, own, strict=True) if row in (None, its)]
            of_year = (cells.unmarked(part)[1] for part in table.heading.parts[at] if cells.marked_year(part))
            under = (cells.unmarked(f"{year}{part}")[1] for part in table.heading.parts[at])
            marked += [(year, mark) for mark in (*of_year, *under) if mark]
        return table.end_notices + marks.by_year(marked, table.grid, table.heading.bottom)


def notices_by_year(table: Table, years: Ints, columns: Collection[int] | None = None) -> list[Notice]:
    """With a row a year, once the values are read: of some columns, or of all."""
    of_columns = (own for at, own in table.marks.items() if columns is None or at in columns)
    marked = [pair for rows, own in of_columns for pair in zip(years[rows].tolist(), own, strict=True)]
    for at in range(len(table.headings)):
        marked += [pair for pair in zip(years.tolist(), table.texts(at), strict=True) if cells.is_mark(pair[1])]
    return table.end_notices + marks.by_year(marked, table.grid, table.heading.bottom)


def refuse_second_title(table: Table, years: Ints) -> None:
    """Words between the years may be a remark, or the title of other values that share the heading."""
    grid = table.grid
    for line in table.lines_passed_over.tolist():
        after, at = int(np.searchsorted(table.lines, line)), int(np.searchsorted(grid.lines, line))
        column, text = next(own for own in enumerate(grid.row(at)) if own[1])
        if not 0 < after < len(years) or cells.is_note(text) or cells.is_total(text) or cells.is_continued(text):
            continue
        is_apart = not any(grid.row(at - 1)) or any(grid.row(at + 1)[:column]) or stated_units(text)
        usual = np.median(np.diff(years))
        if is_apart or not 0 <= (years[after] - years[after - 1]) * (-1 if usual < 0 else 1) <= max(abs(usual), 1):
            raise InputError(
                f"{table.name}, row {line}: '{text[:60]}' may be the title of another table. If so, leave that out "
                "with `range`. If it is a note, start it with * or ※."
            )


def same_years(table: Table, column: int, other: int) -> bool:
    """As H28 beside 2016."""
    years = list(map(cells.marked_year, table.texts(other)))
    return any(years) and years == list(map(cells.marked_year, table.texts(column)))


def label_column(table: Table, first_value_column: int, down: str) -> int | None:
    """The column that names the rows. Row numbers may stand to its left."""
    named = [at for at in table.heading.matching(down) if at < first_value_column]
    if len(named) == 1 or (named and all(same_years(table, named[0], at) for at in named)):
        return named[0]
    parse = cells.marked_age if down == "age" else cells.marked_year
    before = [at for at in range(first_value_column) if any(table.texts(at))]
    labelled = [at for at in before if any(map(parse, table.texts(at)))]
    labelled = labelled[:1] + [at for at in labelled[1:] if not same_years(table, labelled[0], at)]
    if len(labelled) > 1 and not table.headings[labelled[0]]:
        first, second = (table.texts(at) for at in labelled[:2])
        # Bare numbers in the second may be values whose heading is damaged.
        if all(map(str.isdigit, first)) and all(map(parse, second)) and not all(map(cells.is_number, second)):
            labelled = labelled[1:]
    if len(labelled) > 1:
        one, other = map(table.grid.column_number, labelled[:2])
        raise InputError(
            f"{table.name}, row {table.heading_line}: the columns {one} and {other} may both hold the {down}s. "
            f"Head the right one '{down}', and check the other's heading."
        )
    return next(iter(labelled or before), None)

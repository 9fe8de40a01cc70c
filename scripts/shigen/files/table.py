"""A user's table: its heading row, its data rows, and their cells as numbers, years or names."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeVar

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, did_you_mean
from shigen.files import cells
from shigen.files.grid import Grid

Value = TypeVar("Value")
HEADING_WITHIN = 100
_SYNONYMS = {
    "year": ("years", "yr", "fiscal_year", "fishing_year", "年", "年度", "漁期年", "漁期", "西暦", "年次"),
    "release_year": ("放流年", "放流年度"),
    "age": ("ages", "age_class", "年齢", "年令", "齢"),
    "month": ("月",),
    "date": ("日付", "年月日", "操業日"),
    "area": ("海域", "海区"),
    "fleet": ("漁業種類", "漁法"),
    "vessel": ("船名", "漁船"),
    "latitude": ("緯度",),
    "longitude": ("経度",),
    "catch": ("漁獲量", "漁獲尾数"),
    "landings": ("水揚量", "水揚げ量"),
    "effort": ("努力量", "漁獲努力量"),
    "length": ("体長", "尾叉長", "全長"),
    "count": ("尾数",),
    "category": ("銘柄",),
    "weight": ("体重",),
    "maturity": ("成熟率", "成熟割合"),
    "natural_mortality": ("自然死亡係数",),
}


def matching(headings: Sequence[str], name: str) -> list[int]:
    """The columns with this name, or else with one of its usual synonyms."""
    keys = [cells.key(heading) for heading in headings]
    exact = [at for at, heading in enumerate(keys) if heading == cells.key(name)]
    return exact or [at for at, heading in enumerate(keys) if heading in _SYNONYMS.get(cells.key(name), ())]


def heading_row(grid: Grid, score: Callable[[list[str]], int]) -> int:
    """The first row with the best score; where none scores, the first of the fullest."""
    rows = [grid.row(at) for at in range(min(len(grid.lines), HEADING_WITHIN))]
    scores = [score(row) for row in rows]
    return int(np.argmax(scores if max(scores) > 0 else [sum(map(bool, row)) for row in rows]))


class Table:
    def __init__(self, grid: Grid, heading: int, decimal: str | None = None) -> None:
        self.grid, self.name, self._decimal = grid, grid.name, decimal
        self.heading_line = int(grid.lines[heading])
        self.headings = grid.row(heading)
        self._rows = self._data_rows(heading)
        if not len(self._rows):
            raise InputError(f"{self.name}: there are no rows of data under the headings in row {self.heading_line}.")
        self.lines: Ints = grid.lines[self._rows]
        self._check_widths(int(grid.widths[heading]))

    @classmethod
    def with_columns(cls, grid: Grid, names: Sequence[str], decimal: str | None = None) -> "Table":
        return cls(grid, heading_row(grid, lambda row: sum(bool(matching(row, name)) for name in names)), decimal)

    def find(self, name: str) -> int | None:
        found = matching(self.headings, name)
        if len(found) > 1:
            raise InputError(f"{self.name}, row {self.heading_line}: two columns are both headed '{name}'.")
        return found[0] if found else None

    def column(self, name: str) -> int:
        found = self.find(name)
        if found is None:
            hint = did_you_mean(name, filter(None, self.headings))
            raise InputError(f"{self.name}, row {self.heading_line}: there is no column '{name}'. {hint}")
        return found

    def place(self, row: int, column: int) -> str:
        heading = self.headings[column]
        return f"{self.name}, row {self.lines[row]}, column {repr(heading) if heading else column + 1}"

    def distinct(self, column: int) -> tuple[list[str], Ints]:
        """The column's distinct texts, and which of them each row has."""
        used, codes = np.unique(self.grid.codes[column][self._rows], return_inverse=True)
        return [self.grid.texts[column][code] for code in used], codes

    def texts(self, column: int) -> list[str]:
        texts, codes = self.distinct(column)
        return [texts[code] for code in codes]

    def parse(self, column: int, parser: Callable[[str], Value | None], expected: str) -> np.ndarray:
        texts, codes = self.distinct(column)
        parsed = [parser(text) for text in texts]
        failed = np.array([value is None for value in parsed])[codes]
        if failed.any():
            row = int(failed.argmax())
            found = f"'{texts[codes[row]][:60]}' is not" if texts[codes[row]] else "the cell is empty, and should be"
            raise InputError(f"{self.place(row, column)}: {found} {expected}.")
        return np.array(parsed)[codes]

    def years(self, column: int) -> Ints:
        return self.parse(column, cells.year, "a year such as 2001 or H13")

    def numbers(self, column: int, percent_sign: float | None = None) -> Floats:
        """NaN where a value is missing. `percent_sign` is what 1% is worth, where that sign is allowed."""

        def read(text: str) -> float | None:
            if percent_sign is not None and text.endswith("%"):
                value = read(text[:-1].strip())
                return value and value * percent_sign
            if self.grid.delimiter != ";" and self._decimal != "comma" and "," not in text and not self._has_commas:
                value = cells.number(text, ".")
            else:
                value = self._marked_number(text, column)
            return np.nan if value is None and cells.is_missing(text) else value

        return self.parse(column, read, "a number")

    def require(self, valid: Bools, column: int, cause: str) -> None:
        """Stop at the first row that is not `valid`. `cause` may name the cell's text as {}."""
        if not valid.all():
            row = int(valid.argmin())
            raise InputError(f"{self.place(row, column)}: {cause.format(self.texts(column)[row])}")

    def require_unique(self, labels: Sequence[object], column: int, what: str) -> None:
        first: dict[object, int] = {}
        for row, label in enumerate(labels):
            if first.setdefault(label, row) != row:
                raise InputError(f"{self.place(row, column)}: this {what} is also in row {self.lines[first[label]]}.")

    @cached_property
    def _has_commas(self) -> bool:
        return any("," in text for texts in self.grid.texts for text in texts)

    @cached_property
    def _decimal_marks(self) -> set[str]:
        """The marks that some cell can only be read with."""
        if self._decimal:
            return {"." if self._decimal == "point" else ","}
        marks: set[str] = set()
        for column in range(len(self.headings)):
            for text in self.distinct(column)[0]:
                readable = [mark for mark in ".," if cells.number(text.rstrip("% "), mark) is not None]
                marks.update(readable if len(readable) == 1 else ())
        return marks

    def _marked_number(self, text: str, column: int) -> float | None:
        readings = {mark: value for mark in ".," if (value := cells.number(text, mark)) is not None}
        if self._decimal or len(self._decimal_marks) == 1:
            return readings.get(next(iter(self._decimal_marks)))
        if len(set(readings.values())) < 2:
            return next(iter(readings.values()), None)
        # Software that separates cells by commas writes decimal points.
        if not self._decimal_marks and (
            self.grid.delimiter == "," or (self.grid.delimiter != ";" and not self._has_commas)
        ):
            return readings["."]
        raise InputError(
            f"{self.place(self.texts(column).index(text), column)}: '{text}' may be {readings['.']:g} or "
            f"{readings[',']:g}. Add `decimal: point` or `decimal: comma` beside the file's name in the stock file."
        )

    def _data_rows(self, heading: int) -> Ints:
        """All rows under the heading but empty ones, notes, totals and repeats of the heading."""
        grid = self.grid
        filled = np.zeros(len(grid.lines), dtype=np.int32)
        skipped = np.zeros(len(grid.lines), dtype=bool)
        prose = skipped.copy()
        repeats = ~skipped
        for codes, texts in zip(grid.codes, grid.texts, strict=True):
            leading = (filled == 0) & (codes > 0)
            for flags, test in ((skipped, _is_note_or_total), (prose, _is_prose)):
                hits = [code for code in np.unique(codes[leading]) if test(texts[code])]
                flags |= leading & np.isin(codes, hits)
            filled += codes > 0
            repeats &= codes == codes[heading]
        skipped |= (filled == 0) | repeats | (prose & (filled == 1) & (filled[heading] > 1))
        skipped[: heading + 1] = True
        return np.flatnonzero(~skipped)

    def _check_widths(self, heading_width: int) -> None:
        widths = self.grid.widths[self._rows]
        named = max((at + 1 for at, heading in enumerate(self.headings) if heading), default=0)
        if (
            (widths == heading_width + 1).all()
            and self.headings[0]
            and self.grid.codes[heading_width][self._rows].any()
        ):
            # R leaves out the heading of its row names.
            self.headings = ["", *self.headings[:-1]]
            if cells.year(self.headings[1]) or cells.age(self.headings[1]) or self.texts(0)[0] == "1":
                return
        uneven = widths < named
        for codes in self.grid.codes[heading_width:]:
            uneven |= codes[self._rows] > 0
        if uneven.any():
            row = int(uneven.argmax())
            raise InputError(
                f"{self.name}, row {self.lines[row]}: the row has {widths[row]} cells and the heading {heading_width}. "
                "Keep a delimiter for each empty cell, and put quotes around a cell that contains one."
            )


def _is_note_or_total(text: str) -> bool:
    return cells.is_note(text) or cells.is_total(text)


def _is_prose(text: str) -> bool:
    """A lone cell of words is a note. A lone cell that may be a whole row, wrongly delimited, is not."""
    digits = sum(character.isdigit() for character in text)
    return not text[0].isdigit() and digits < len(text) / 2 and cells.year(text) is None and cells.age(text) is None

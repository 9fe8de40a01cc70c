"""The text of Lowestoft files: a title, a few lines of whole numbers, then a line of values a year."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError, Notice
from shigen.core.spans import describe
from shigen.core.text import decode, read_bytes
from shigen.tables import cells
from shigen.tables.age_table import AgeTable

MOST_MEGABYTES = 10
_BY_YEAR_AND_AGE, _BY_AGE, _ONE_VALUE, _BY_YEAR = 1, 2, 3, 5


@dataclass(frozen=True)
class Survey:
    name: str
    start: float
    end: float
    """Of the survey, as fractions of the year."""
    table: AgeTable
    """Catch over effort. Ages below 0 mark an index that is not by age."""


class Lines:
    """The lines under the title that hold anything, taken one at a time."""

    def __init__(self, path: Path) -> None:
        text = decode(read_bytes(path, MOST_MEGABYTES), path)
        numbered = [(number, cells.tidy(line)) for number, line in enumerate(text.split("\n"), start=1)]
        while len(numbered) > 1 and not numbered[0][1] and not re.match(r"\d", numbered[1][1]):
            del numbered[0]
        self.path, self.number = path, 1
        self.overlong: list[int] = []
        """The lines whose last numbers were left over."""
        self._left = [(number, line) for number, line in reversed(numbered[1:]) if line.strip(", \t")]
        is_cut = self._left and not text.endswith("\n") and self._left[0][0] == numbered[-1][0]
        self.notices = [Notice("file_may_be_cut", {"file": str(path), "row": self._left[0][0]})] if is_cut else []

    def __bool__(self) -> bool:
        return bool(self._left)

    def only_marks_left(self) -> bool:
        """Such as the asterisks or the control character that old programs end a file with."""
        return not any(re.search(r"\w", line) for _, line in self._left)

    @property
    def place(self) -> str:
        return f"{self.path}, line {self.number}"

    def text(self, what: str) -> str:
        if not self._left:
            raise InputError(f"{self.path}: the file ends before {what}.")
        self.number, line = self._left.pop()
        return line

    def numbers(self, count: int, what: str, more_may_follow: bool = False) -> Floats:
        """`count` numbers, which a comment may follow. NA is NaN."""
        values: list[float] = []
        line = self.text(what).rstrip(", \t")
        for word in re.split(r"\s*,\s*|\s+", line):
            value = np.nan if word.upper() == "NA" else cells.number(word, ".")
            if value is None and len(values) < count:
                raise InputError(f"{self.place}, column {len(values) + 1}: '{word[:60]}' is not a number, in {what}.")
            if value is None:
                break
            values.append(value)
        # Among numbers set apart by spaces, a comma may be a decimal mark that has split one in two.
        if len(values) > count and more_may_follow and not ("," in line and re.search(r"\d\s+\d", line)):
            self.overlong.append(self.number)
        elif len(values) != count:
            raise InputError(f"{self.place}: there are {len(values)} numbers, and {count} are needed for {what}.")
        return np.array(values[:count])

    def span(self, what: str, least: int, most: int) -> Ints:
        first, last = self.numbers(2, f"the first and last {what}")
        if not (least <= first <= last <= most and first % 1 == last % 1 == 0):
            raise InputError(f"{self.place}: {first:g} and {last:g} cannot be the first and last {what}.")
        return np.arange(int(first), int(last) + 1)

    def rows(self, names: list[str], count: int, more_may_follow: bool = False) -> tuple[Floats, np.ndarray]:
        """A line of `count` numbers for each name, and the place of each number."""
        values, places = [], []
        for name in names:
            values.append(self.numbers(count, name, more_may_follow))
            places.append([f"{self.place}, column {column + 1}" for column in range(count)])
        return np.array(values), np.array(places, dtype=object)


def read_table(path: Path, notes: list[str]) -> AgeTable:
    """A table by year alone has one column, whatever ages it declares."""
    lines = Lines(path)
    lines.numbers(2, "the codes of sex and kind of file")
    years, ages = lines.span("year", cells.EARLIEST_YEAR, cells.LATEST_YEAR), lines.span("age", 0, cells.OLDEST_AGE)
    [layout] = lines.numbers(1, "the code of the layout")
    if layout not in (_BY_YEAR_AND_AGE, _BY_AGE, _ONE_VALUE, _BY_YEAR):
        raise InputError(f"{lines.place}: the layout is {layout:g}, and must be 1, 2, 3 or 5.")
    rows = [f"the year {year}" for year in years] if layout in (_BY_YEAR_AND_AGE, _BY_YEAR) else ["all years"]
    values, places = lines.rows(rows, len(ages) if layout in (_BY_YEAR_AND_AGE, _BY_AGE) else 1)
    spare = []
    while lines:
        if re.match(r"[-+.]?\d", line := lines.text("its end")):
            spare.append(lines.number)
            own = [cells.number(word, ".") for word in re.split(r"[\s,]+", line.rstrip(", \t"))]
            # Only where all lines are alike does it not matter which of them are the declared years.
            if any(row != own for row in values.tolist()):
                raise InputError(f"{lines.place}: there are more lines of values than the heading declares.")
    if spare:
        notes.append(f"{path.name}, line {describe(spare)}: these repeat the others past the declared years.")
    if layout == _BY_YEAR:
        ages = ages[:1]
    values, places = (np.broadcast_to(own, (len(years), len(ages))).copy() for own in (values, places))
    return AgeTable(str(path), years, ages, False, values, places, lines.notices)


def read_surveys(path: Path, notes: list[str]) -> list[Survey]:
    lines = Lines(path)
    [code] = lines.numbers(1, "100 plus the number of surveys")
    surveys: list[Survey] = []
    while lines:
        if surveys and lines.only_marks_left():
            break
        surveys.append(_survey(lines))
    if not surveys:
        raise InputError(f"{path}: the file holds no survey.")
    if lines.overlong:
        notes.append(f"{path.name}, line {describe(lines.overlong)}: the numbers past the declared ages are left out.")
    # Some programs ignore this code, and their files hold any number there.
    if 100 < code < 200 and code - 100 != len(surveys):
        notes.append(f"{path.name} holds {len(surveys)} surveys, but its code is {code:g}. Check that it is whole.")
    return surveys


def _survey(lines: Lines) -> Survey:
    name = " ".join(lines.text("a survey's name").rstrip(", \t").split())
    if len(name.split()) > 1 and all(map(cells.is_number, name.split())):
        raise InputError(f"{lines.place}: there are more lines of values than the survey above declares.")
    years = lines.span(f"year of {name}", cells.EARLIEST_YEAR, cells.LATEST_YEAR)
    _, _, start, end = lines.numbers(4, f"the two codes, start and end of {name}")
    if not 0 <= start <= end <= 1:
        raise InputError(f"{lines.place}: {name} runs from {start:g} to {end:g}, which are not fractions of a year.")
    ages = lines.span(f"age of {name}", -9, cells.OLDEST_AGE)
    names = [f"the effort and catches of {name} in {year}" for year in years]
    values, places = lines.rows(names, 1 + len(ages), more_may_follow=True)
    if lines.number in lines.overlong and np.array_equal(values[:, 0], years):
        raise InputError(f"{places[0, 0]}: the lines of {name} start with the year, where the effort belongs.")
    # A negative number stands for a missing one.
    effort, catches = values[:, :1], np.where(values[:, 1:] < 0, np.nan, values[:, 1:])
    unscaled = (np.abs(effort[:, 0]) <= 1e-100) & (catches > 0).any(axis=1) | (catches > 1e100).any(axis=1)
    if unscaled.any():
        raise InputError(f"{places[unscaled.argmax(), 0]}: the catches on this line cannot be divided by its effort.")
    rates = catches / np.where(effort > 0, effort, np.nan)
    return Survey(name, start, end, AgeTable(str(lines.path), years, ages, False, rates, places[:, 1:], lines.notices))

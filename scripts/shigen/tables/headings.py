"""Which row of a table holds its headings, and which heading has a name."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shigen.core.errors import InputError
from shigen.tables import cells
from shigen.tables.grid import Grid
from shigen.tables.stated_units import stated_units

HEADING_WITHIN = 100
_MOST_ROWS_BESIDE = 2
_UNIT = re.compile(r"[(\[].*[)\]]|k?g|t|tonnes|[cm]?m|%|[十百千万億]*(尾|トン|t)|歳")
_BRACKETS_AT_END = re.compile(r"\s*[(\[][^()\[\]]*[)\]]$")
TITLE = re.compile(r"(補足|付|附|別)?表\s*\d|(table|tab\.|appendix)\s*[a-z]?\d", re.IGNORECASE)
_SYNONYMS = {
    "year": ("years", "yr", "fiscal_year", "fishing_year", "年", "年度", "漁期年", "漁期", "西暦", "年次", "暦年"),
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


@dataclass(frozen=True)
class Heading:
    """The rows that head a table. A merged cell holds its text at its top left, and is read for all that it spans."""

    top: int
    bottom: int
    parts: list[list[str]]
    """For each column, the texts over it from the top down."""

    @property
    def names(self) -> list[str]:
        """For each column, its year or age, or else its lowest text that is more than a unit."""
        ranked = ([own for own in parts if _is_label(own)] or _without_units(parts) or parts for parts in self.parts)
        return [own[-1] if own else "" for own in ranked]

    def full_name(self, column: int) -> str:
        return " ".join(" ".join(self.parts[column]).split())

    def matching(self, name: str) -> list[int]:
        if self.top == self.bottom:
            return matching(self.names, name)
        in_full = [" ".join(parts) for parts in self.parts]
        in_short = [" ".join(map(_bare, _without_units(parts))) for parts in self.parts]
        in_part = [at for at, parts in enumerate(self.parts) if matching(parts, name)]
        return matching(self.names, name) or in_part or matching(in_full, name) or matching(in_short, name)


def matching(headings: Sequence[str], name: str) -> list[int]:
    """The columns with this name. Failing that, a usual synonym will do, and then line breaks, marks and units."""
    wanted, synonyms = cells.key(name), _SYNONYMS.get(cells.key(name), ())
    forms = [_forms(heading) for heading in headings]
    joined = wanted.replace("_", "")
    loose = [own.replace("_", "") for own in synonyms]
    for form, accepted in ((0, [wanted]), (0, synonyms), (1, [joined]), (2, [joined]), (2, loose)):
        if found := [at for at, own in enumerate(forms) if own[form] and own[form] in accepted]:
            return found
    return []


def heading_row(grid: Grid, score: Callable[[list[str]], int]) -> int:
    """The first row with the best score; where none scores, the first of the fullest that holds no values."""
    rows = [grid.row(at) for at in range(min(len(grid.lines), HEADING_WITHIN))]
    scores = [score(row) for row in rows]
    if not any(scores):
        first_data = next((at for at, row in enumerate(rows) if _is_data(row)), len(rows))
        scores = [sum(map(bool, row)) for row in rows[:first_data]]
    if not any(scores):
        raise InputError(
            f"{grid.name}: no heading row was found. The table needs one above its data, and within its `range`."
        )
    return int(np.argmax(scores))


def heading_at(grid: Grid, row: int) -> Heading:
    """The heading that has this row, with the rows above and below that belong to it."""
    top = bottom = row
    while top > max(0, row - _MOST_ROWS_BESIDE) and _is_upper(grid.row(top - 1), grid.row(top)):
        top -= 1
    last = min(len(grid.lines) - 2, row + _MOST_ROWS_BESIDE)
    while bottom < last and _is_lower(grid.row(bottom + 1), grid.row(row), grid.row(bottom + 2)):
        bottom += 1
    rows = [grid.row(at) for at in range(top, bottom + 1)]
    rows = [[cell if at >= row or not _is_aside(cell) else "" for cell in own] for at, own in enumerate(rows, top)]
    parts: list[list[str]] = []
    before = [""] * len(rows)
    for column in map(list, zip(*rows, strict=True)):
        lowest = max((at for at, cell in enumerate(column) if cell), default=0)
        for level in range(lowest):
            spans = any(cell and cell != before[level] for cell in before[level + 1 :]) and not is_unit(column[lowest])
            if column[level] or not spans:
                break
            column[level] = before[level]
        parts.append(list(dict.fromkeys(filter(None, column))))
        before = column
    return Heading(top, bottom, parts)


def is_unit(text: str) -> bool:
    return _UNIT.fullmatch(text) is not None and not cells.is_value(text)


def names_labels(text: str) -> bool:
    """Whether the cell heads years or ages, as 年齢\\年 heads both."""
    return any(matching(re.split(r"[\\/]", text), name) for name in ("year", "release_year", "age"))


@lru_cache(maxsize=4096)
def _forms(heading: str) -> tuple[str, str, str]:
    key = cells.key(heading)
    return key, key.replace("_", ""), cells.key(_bare(heading)).replace("_", "")


def _bare(text: str) -> str:
    """Without its footnote mark and the unit in brackets. Other brackets may tell two columns apart, and stay."""
    text = cells.unmarked(text)[0]
    found = _BRACKETS_AT_END.search(text)
    is_unit_or_era = found and (stated_units(found[0]) or re.search(r"[/%°]|\W([cm]?m|歳|日|西暦|和暦)\W", found[0]))
    return cells.unmarked(text[: found.start()])[0] if found and is_unit_or_era else text


def _without_units(parts: list[str]) -> list[str]:
    return [own for own in parts if not is_unit(own)]


def _is_label(text: str) -> bool:
    return bool(cells.marked_year(text) or cells.marked_age(text))


def _is_aside(text: str) -> bool:
    return cells.is_note(text) or TITLE.match(text) is not None


def _is_data(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    return len(filled) > 1 and any(cells.is_value(cell) or cells.dates(cell) for cell in filled[1:])


def _repeats_years(row: list[str], other: list[str]) -> bool:
    """As H28 under 2016."""
    years = [cells.marked_year(cell) for cell in row]
    same = years == [cells.marked_year(cell) for cell in other] and sum(map(bool, years)) > 1
    return (
        same and row != other and all(year or not cells.is_value(cell) for year, cell in zip(years, row, strict=True))
    )


def _is_upper(row: list[str], lower: list[str]) -> bool:
    filled = [at for at, cell in enumerate(row) if cell and not _is_aside(cell)]
    if not filled or TITLE.match(next(filter(None, row))) or row[0].startswith("#"):
        return False
    first = next((at for at, cell in enumerate(lower) if cell), 0)
    is_title = len(filled) == 1 and filled[0] <= first and not names_labels(row[filled[0]])
    has_values = any(cells.is_value(cell) or cells.dates(cell) for cell in row)
    return _repeats_years(row, lower) or not (is_title or has_values or _is_label(row[filled[0]]))


def _is_lower(row: list[str], main: list[str], following: list[str]) -> bool:
    if _repeats_years(row, main):
        return True
    filled = [cell for cell in row if cell]
    if not filled or any(cells.is_value(cell) or cells.dates(cell) or _is_aside(cell) for cell in filled):
        return False
    if all(is_unit(cell) or cells.is_missing(cell) for cell in filled):
        return any(map(is_unit, filled))
    # Words under the first heading are a row's name, unless they repeat it or stand over a column of years.
    first = next(at for at, cell in enumerate(main) if cell)
    corner = next(filter(None, row[: first + 1]), "")
    is_free = corner in ("", main[first]) or names_labels(corner) or is_unit(corner)
    is_free |= corner.isalpha() and len(filled) > 1 and cells.marked_year(following[first]) is not None
    return is_free and row != main and not any(map(cells.is_missing, filled)) and not _is_label(corner)

"""Which row of a table holds its headings, and which heading has a name."""

from collections.abc import Callable, Sequence

import numpy as np

from shigen.files import cells
from shigen.files.grid import Grid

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

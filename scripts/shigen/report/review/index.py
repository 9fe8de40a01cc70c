"""reports/index.html: every stock's status, advice and warnings, whether they are current, and one Kobe plot."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, StrictUndefined

from shigen.report.catalogue import Catalogue

_SIZE = 400
_MOST_LABELLED = 15


@dataclass(frozen=True)
class StockLine:
    """As the stock's last finished report has it."""

    stock: str
    is_current: bool
    problems: list[str]
    reports: list[str]
    name: str = ""
    lines: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    headline: dict[str, Any] = field(default_factory=dict)


def index_page(stocks: list[StockLine], language: str) -> str:
    ratios = [(own, own.headline.get("sb_over_sbmsy"), own.headline.get("f_over_fmsy")) for own in stocks]
    known = [(own, x, y) for own, x, y in ratios if x is not None and y is not None]
    right = max([2, *(math.ceil(1.05 * x) for _, x, _ in known)])
    top = max([2, *(math.ceil(1.05 * y) for _, _, y in known)])
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.filters["quoted"] = lambda name: quote(name, safe="")
    return environment.from_string(Path(__file__).with_name("index.html").read_text(encoding="utf-8")).render(
        stocks=stocks,
        language=language,
        text=Catalogue(language),
        points=known,
        labelled=len(known) <= _MOST_LABELLED,
        size=_SIZE,
        x=lambda value: round(_SIZE * value / right, 1),
        y=lambda value: round(_SIZE * (1 - value / top), 1),
        x_ticks=range(0, right + 1, math.ceil(right / 8)),
        y_ticks=range(0, top + 1, math.ceil(top / 8)),
    )

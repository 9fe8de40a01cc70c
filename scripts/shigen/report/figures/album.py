"""The figures of one stage: a PDF with a page for each, and a record of what each shows."""

import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from shigen.core.errors import InputError
from shigen.report import numbers
from shigen.report.catalogue import Catalogue
from shigen.report.figures import theme
from shigen.report.figures.lettering import each_label_once
from shigen.report.figures.panel import Panel, text_width
from shigen.report.proposals import is_proxy
from shigen.report.results import Results

Item = TypeVar("Item")
_MM = 1 / 25.4
_FULL_WIDTH, _SINGLE_WIDTH = 166, 128
_LEFT, _RIGHT, _BELOW, _ABOVE, _TITLE, _LEGEND_ROW = 15, 4, 10, 2.5, 4, 4.6
_PANELS_ON_A_PAGE = 12


@dataclass
class _Sheet:
    name: str
    values: dict[str, Any]
    figure: Figure
    columns: int
    width: float
    panel_height: float
    panels: list[Panel] = field(default_factory=list)
    legend: dict[str, Any] = field(default_factory=dict)


class Album:
    def __init__(self, results: Results, words: Catalogue, mark: str | None) -> None:
        self.results, self.words, self._mark = results, words, mark
        self._open: list[_Sheet] = []
        words.shared["proxy"] = _has_proxy(results)

    def figure(
        self,
        name: str,
        panels: int = 1,
        columns: int | None = None,
        height: float | None = None,
        wide: bool = False,
        **values: Any,
    ) -> list[Panel]:
        """`name` and `values` choose and fill the caption. `height` is that of one panel, in mm."""
        columns = columns or (panels if panels <= 3 else 2 if panels == 4 else 3)
        width = _SINGLE_WIDTH if columns == 1 and not wide else _FULL_WIDTH
        sheet = _Sheet(name, values, Figure(), columns, width, height or {1: 48, 2: 42, 3: 29}[columns])
        for _ in range(panels):
            sheet.panels.append(
                Panel(
                    sheet.figure.add_axes((0, 0, 1, 1)),
                    sheet.legend,
                    (width / columns - _LEFT - _RIGHT, sheet.panel_height),
                )
            )
        self._open.append(sheet)
        return sheet.panels

    def panel_each(self, name: str, items: Mapping[str, Item], **values: Any) -> Iterator[tuple[Panel, str, Item]]:
        """A panel for each item, over as many figures as they need."""
        keys = list(items)
        for first in range(0, len(keys), _PANELS_ON_A_PAGE):
            own = keys[first : first + _PANELS_ON_A_PAGE]
            columns = 3 if len(keys) > _PANELS_ON_A_PAGE else None
            for panel, key in zip(self.figure(name, len(own), columns, **values), own, strict=True):
                yield panel, key, items[key]

    def levels(self, panel: Panel, axis: str, values: Mapping[str, Any], term: str = "{}") -> None:
        """Lines for the target, the limit and the ban."""
        for name, (colour, dashes) in theme.LEVELS.items():
            if values.get(name) is not None:
                panel.level(self.words.term(term.format(name)), **{axis: values[name]}, colour=colour, dashes=dashes)

    def recruits(self) -> numbers.Scale:
        """One unit for every figure: that of the table of results."""
        return numbers.recruits(self.results.table("assessment/summary.csv")["recruits"])

    def draw(self, drawings: Sequence[Callable[["Album"], None]], path: Path) -> list[dict[str, Any]]:
        theme.apply(self.words.language)
        records = []
        with PdfPages(path, metadata={"CreationDate": None}) as pages, warnings.catch_warnings(), each_label_once():
            warnings.filterwarnings("ignore", "Glyph .* missing")
            for drawing in drawings:
                self.results.used.clear()
                drawing(self)
                for sheet in self._open:
                    size = self._lay_out(sheet)
                    pages.savefig(sheet.figure)
                    records.append(_record(sheet, size) | {"results": sorted(self.results.used)})
                self._open.clear()
        path.touch()  # A PDF without pages is never written.
        return records

    def draw_picture(self, drawing: Callable[["Album"], None], path: Path) -> None:
        """One figure, in the format that the file's name asks for."""
        if path.suffix not in (".png", ".pdf", ".svg"):
            raise InputError(f"{path}: a figure's name must end in .png, .pdf or .svg.")
        theme.apply(self.words.language)
        drawing(self)
        self._lay_out(self._open[0])
        self._open.pop().figure.savefig(path, dpi=200)

    def _lay_out(self, sheet: _Sheet) -> tuple[float, float]:
        """By fixed margins: matplotlib's own layout would draw every figure twice."""
        labels = list(sheet.legend)
        across = len(labels)
        while across > 1 and _legend_width(labels, across) > sheet.width:
            across -= 1
        legend_rows = -(-len(labels) // across) if labels else 0
        above = _ABOVE + _TITLE * any(panel.title for panel in sheet.panels) + bool(self._mark)
        below = _BELOW if any(panel.x_label for panel in sheet.panels) else _BELOW - 4
        cell_width, cell_height = sheet.width / sheet.columns, above + sheet.panel_height + below
        height = -(-len(sheet.panels) // sheet.columns) * cell_height + legend_rows * _LEGEND_ROW + bool(labels)
        margin = self._left_margin(sheet)
        sheet.figure.set_size_inches(sheet.width * _MM, height * _MM)
        for number, panel in enumerate(sheet.panels):
            row, column = divmod(number, sheet.columns)
            left, bottom = column * cell_width + margin, height - (row + 1) * cell_height + below
            inner = cell_width - margin - (_LEFT if panel.twin or panel.has_colour_scale else _RIGHT)
            for own in filter(None, (panel, panel.twin)):
                label = own.axes.yaxis.label
                label.set_fontsize(
                    min(label.get_fontsize(), 6 * (sheet.panel_height + 2) / max(text_width(own.y_label), 1))
                )
                own.axes.set_position(
                    (left / sheet.width, bottom / height, inner / sheet.width, sheet.panel_height / height)
                )
        if self._mark:
            sheet.figure.text(
                0.99, 1, self.words.term(f"mark_{self._mark}"), ha="right", va="top", size=6.5, color=theme.GREY
            )
        if labels:
            columns = -(-len(labels) // legend_rows)
            order = [label for first in range(columns) for label in labels[first::columns]]
            handles = [sheet.legend[label] for label in order]
            sheet.figure.legend(handles, order, loc="lower center", ncols=columns, borderaxespad=0, borderpad=0.2)
        return sheet.width, height

    def _left_margin(self, sheet: _Sheet) -> float:
        """Wider where long numbers would push an axis's label off the figure."""
        digits = max(len(f"{panel.axes.get_ylim()[1]:,.0f}") for panel in sheet.panels)
        return max(_LEFT, 6.5 + digits * (1.55 if self.words.language == "ja" else 1.3))


def _has_proxy(results: Results) -> bool:
    """Only by age: a production model's figures also show the model's own MSY."""
    target = (results.json_if_any("reference_points/estimated.json") or {}).get("definitions", {}).get("target")
    return bool(target and results.has("assessment/f_at_age.csv") and is_proxy(target))


def _legend_width(labels: list[str], across: int) -> float:
    return sum(12.5 + 1.5 * max(map(text_width, labels[first::across])) for first in range(across))


def _record(sheet: _Sheet, size: tuple[float, float]) -> dict[str, Any]:
    panels = [
        {"title": panel.title, "x": panel.x_label, "y": own.y_label, "series": own.series}
        for panel in sheet.panels
        for own in filter(None, (panel, panel.twin))
    ]
    return {"name": sheet.name, "values": sheet.values, "size_mm": size, "panels": panels}

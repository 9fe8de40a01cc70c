"""Every table of the report, and the data of every figure, at full precision."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from pathlib import Path
from typing import Any

import xlsxwriter

_COLUMN_WIDTH = 16


def write_workbook(contents: Mapping[str, Any], drawn: Mapping[str, Any], target: Path) -> None:
    """`drawn` holds each stage's record of its figures."""
    words = contents["words"]
    sheets = [(table, [table["headings"], *table["values"]]) for table in contents["tables"]]
    sheets += [(own, list(figure_rows(drawn[own["stage"]][own["page"]], words))) for own in contents["figures"]]
    with xlsxwriter.Workbook(target, {"in_memory": True}) as book:
        book.set_properties({"title": contents["title"], "created": datetime(2000, 1, 1)})
        bold, heading = book.add_format({"bold": True}), book.add_format({"bold": True, "bottom": 1, "text_wrap": True})
        index = book.add_worksheet(words["contents"])
        index.set_column(0, 0, 28)
        _write_rows(index, 0, [[contents["title"]], [contents["mark"]]], bold)
        for number, (item, rows) in enumerate(sheets):
            sheet = book.add_worksheet(item["sheet"])
            index.write_url(3 + number, 0, f"internal:'{item['sheet']}'!A1", string=item["label"] or item["sheet"])
            index.write_string(3 + number, 1, item["caption"])
            sheet.set_column(0, max(map(len, rows)) - 1, _COLUMN_WIDTH)
            _write_rows(sheet, 0, [[f"{item['label']} {item['caption']}".strip()], [contents["mark"]]], bold)
            _write_rows(sheet, 2, rows[:1], heading)
            _write_rows(sheet, 3, rows[1:])
            sheet.freeze_panes(3, 0)


def _write_rows(sheet: Any, first: int, rows: Iterable[Iterable[Any]], style: Any = None) -> None:
    """Text is always written as text, so a name such as =1+1 never becomes a formula."""
    for row, values in enumerate(rows, start=first):
        for column, value in enumerate(values):
            if isinstance(value, int | float):
                sheet.write_number(row, column, value, style)
            elif value:
                sheet.write_string(row, column, value, style)


def figure_rows(figure: Mapping[str, Any], words: Mapping[str, str]) -> Iterator[list[Any]]:
    yield [words[key] for key in ("panel", "series", "x_axis", "x", "y_axis", "y", "y_upper", "point_label")]
    for panel in figure["panels"]:
        for series in panel["series"]:
            blank = [None] * len(series["y"])
            for x, y, upper, label in zip(
                series["x"], series["y"], series["upper"] or blank, series.get("labels", blank), strict=True
            ):
                yield [panel["title"], series["name"], panel["x"], x, panel["y"], y, upper, label]

"""A table as HTML."""

import re
from collections.abc import Mapping, Sequence
from typing import Any
from unicodedata import east_asian_width

from markupsafe import Markup, escape

_MOST_COLUMNS = 15
_FOLDED_COLUMNS, _FOLDED_WIDTH, _SHORTEST_BLOCK = 12, 11.5, 12
_KEPT_WHOLE = 26
_NARROW_COLUMN_MM, _LEAST_WIDTH_MM, _FULL_WIDTH_MM = 24, 80, 166
_LETTERS_IN_A_COLUMN = 13
_NUMBER = re.compile(r"[-+]?(0|[1-9]\d{0,2}(,\d{3})+|[1-9]\d*)(\.\d+)?")


class _Typed(Markup):
    """An author's cell, which the workbook holds as a number where it is one."""

    @property
    def value(self) -> float | str:
        text = self.striptags()
        return float(text.replace(",", "")) if _NUMBER.fullmatch(text) and len(text) < 20 else text


def typed_table(name: str, caption: Markup, rows: list[list[Markup]]) -> dict[str, Any]:
    """An author's table in the form of the generated ones. The first row holds the headings."""
    headings, *body = [list(map(_Typed, row)) for row in rows]
    widths, styles = [], []
    for at, heading in enumerate(headings):
        cells = [row[at].striptags() for row in body]
        longest = max([_letters(heading.striptags()) / 2, *map(_letters, [*cells, *heading.striptags().split()[:1]])])
        widths.append(min(max((longest + 2) / _LETTERS_IN_A_COLUMN, 0.6), 4))
        styles.append("text" if at == 0 or any(re.search(r"[^\W\d]{3}", cell) for cell in cells) else "")
        styles[-1] += " indented" * bool(at and styles[-1])
    table: dict[str, Any] = {
        "name": name,
        "values": {},
        "caption": caption,
        "results": [],
        "marked_rows": [],
        "most_columns": None,
    }
    return table | {"headings": [own.striptags() for own in headings], "rows": body, "widths": widths, "styles": styles}


def _letters(text: str) -> int:
    return sum(2 if east_asian_width(own) in "WF" else 1 for own in text)


def table_html(table: Mapping[str, Any], anchor: str, caption: Markup, continued: str, notes: Sequence[str]) -> Markup:
    """A table too wide for the page is cut into parts, each led by the first column."""
    if table["values"].get("fold"):
        table = _folded(table)
    others = range(1, len(table["headings"]))
    count = max(-(-len(others) // (table["most_columns"] or _MOST_COLUMNS - 1)), 1)
    size = max(-(-len(others) // count), 1)
    groups = [[0, *others[first : first + size]] for first in range(0, len(others) or 1, size)]
    parts = [_part(table, own, continued if at else caption, continued) for at, own in enumerate(groups)]
    note = f'<p class="note" style="max-width: {_width(table, groups[-1]):.1f}mm">{{}}</p>'
    parts += [note.format(escape(own)) for own in notes]
    classes = table["name"] + " whole" * (len(table["rows"]) * count <= _KEPT_WHOLE)
    return Markup('<div class="table {}" id="{}">{}</div>\n').format(classes, anchor, Markup("".join(parts)))


def _folded(table: Mapping[str, Any]) -> Mapping[str, Any]:
    """A long, narrow table set in blocks side by side."""
    rows, width = table["rows"], len(table["headings"])
    blocks = min(
        _FOLDED_COLUMNS // width, int(_FOLDED_WIDTH / sum(table["widths"])), 4, -(-len(rows) // _SHORTEST_BLOCK)
    )
    if blocks < 2:
        return table
    height = -(-len(rows) // blocks)
    padded = rows + [[""] * width] * (blocks * height - len(rows))
    first, *rest = table["styles"]
    rest[-1] += " block-end"
    return {
        **table,
        "rows": [[cell for row in padded[at::height] for cell in row] for at in range(height)],
        "headings": table["headings"] * blocks,
        "widths": [*table["widths"][:-1], table["widths"][-1] + 0.25] * blocks,
        "styles": [f"{first} block-start", *rest, *[f"{first} block-start block", *rest] * (blocks - 1)],
        "most_columns": _FOLDED_COLUMNS,
    }


def _width(table: Mapping[str, Any], columns: list[int]) -> float:
    return min(_FULL_WIDTH_MM, max(_LEAST_WIDTH_MM, _NARROW_COLUMN_MM * sum(table["widths"][own] for own in columns)))


def _part(table: Mapping[str, Any], columns: list[int], caption: str, continued: str) -> str:
    widths = [table["widths"][column] for column in columns]
    styles = [f' class="{table["styles"][column]}"' if table["styles"][column] else "" for column in columns]
    head = "".join(
        f'<th{style} style="width: {100 * width / sum(widths):.2f}%">{escape(table["headings"][column])}</th>'
        for column, style, width in zip(columns, styles, widths, strict=True)
    )
    body = "".join(
        _row_tag(number, table, continued)
        + "".join(f"<td{style}>{escape(row[column])}</td>" for column, style in zip(columns, styles, strict=True))
        + "</tr>"
        for number, row in enumerate(table["rows"])
    )
    dense = ' class="dense"' if len(columns) > 10 else ""
    return (
        f'<table{dense} style="width: {_width(table, columns):.1f}mm"><caption>{escape(caption)}</caption>'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    )


def _row_tag(number: int, table: Mapping[str, Any], continued: str) -> str:
    """No page starts or ends with fewer than three rows. One that starts between the first and last has `continued`."""
    last = len(table["rows"]) - 1
    near_an_end = number in (1, 2) or number >= last - 1 > 0
    classes = ["marked"] * (number in table["marked_rows"]) + ["with-previous"] * near_an_end
    tag = f'<tr class="{" ".join(classes)}"' if classes else "<tr"
    return tag + (f' data-continued="{escape(continued) * (number < last)}">' if number in (0, last) else ">")

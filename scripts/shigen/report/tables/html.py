"""A table as HTML."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup, escape

_MOST_COLUMNS = 15
_FOLDED_COLUMNS, _FOLDED_WIDTH, _SHORTEST_BLOCK = 12, 11.5, 12
_KEPT_WHOLE = 26
_NARROW_COLUMN_MM, _FULL_WIDTH_MM = 24, 166


def table_html(table: Mapping[str, Any], anchor: str, label: str) -> Markup:
    """A table too wide for the page is cut into parts, each led by the first column."""
    if table["values"].get("fold"):
        table = _folded(table)
    others = range(1, len(table["headings"]))
    count = -(-len(others) // (table["most_columns"] or _MOST_COLUMNS - 1))
    size = -(-len(others) // count)
    parts = [_part(table, [0, *others[first : first + size]]) for first in range(0, len(others), size)]
    note = '<p class="caption" style="break-before: avoid; break-after: auto">{}</p>'
    parts += [note.format(escape(own)) for own in table.get("notes", ())]
    classes = table["name"] + " whole" * (len(table["rows"]) * count <= _KEPT_WHOLE)
    frame = Markup('<div class="table {}" id="{}"><p class="caption"><b>{}</b> {}</p>{}</div>')
    return frame.format(classes, anchor, label, table["caption"], Markup("".join(parts)))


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
        "widths": [*table["widths"], *[table["widths"][0] + 0.35, *table["widths"][1:]] * (blocks - 1)],
        "styles": [first, *rest, *[f"{first} block", *rest] * (blocks - 1)],
        "most_columns": _FOLDED_COLUMNS,
    }


def _part(table: Mapping[str, Any], columns: list[int]) -> str:
    widths = [table["widths"][column] for column in columns]
    total = min(_FULL_WIDTH_MM, _NARROW_COLUMN_MM * sum(widths))
    styles = [f' class="{table["styles"][column]}"' if table["styles"][column] else "" for column in columns]
    head = "".join(
        f'<th{style} style="width: {100 * width / sum(widths):.2f}%">{escape(table["headings"][column])}</th>'
        for column, style, width in zip(columns, styles, widths, strict=True)
    )
    body = "".join(
        _row_tag(number, table)
        + "".join(f"<td{style}>{escape(row[column])}</td>" for column, style in zip(columns, styles, strict=True))
        + "</tr>"
        for number, row in enumerate(table["rows"])
    )
    dense = ' class="dense"' if len(columns) > 10 else ""
    return f'<table{dense} style="width: {total:.1f}mm"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'


def _row_tag(number: int, table: Mapping[str, Any]) -> str:
    """No page starts or ends with fewer than three of a table's rows."""
    near_an_end = number in (1, 2) or number >= len(table["rows"]) - 2 > 0
    classes = ["marked"] * (number in table["marked_rows"]) + ["with-previous"] * near_an_end
    return f'<tr class="{" ".join(classes)}">' if classes else "<tr>"

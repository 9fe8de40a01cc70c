"""One sheet of an xlsx, xls or ods workbook, as rows of text."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from shigen.core.errors import InputError, did_you_mean
from shigen.tables import cells
from shigen.tables.workbook_xml import ods_extents, without_prefixes, xlsx_extent, xlsx_faults, xlsx_parts

MOST_UNPACKED_MEGABYTES = 1000
MOST_SHEET_CELLS = 20_000_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_NOTES_SHEET = re.compile(
    r"read.?me|notes?|info|about|contents|meta|legend|説明|注|備考|凡例|目次|はじめに|表紙|メモ", re.I
)
_ROWS_TRIED = 200


def is_workbook(raw: bytes) -> bool:
    return raw.startswith((_ZIP, _OLD_EXCEL))


def read_sheet(raw: bytes, path: Path, wanted: str | None) -> tuple[str, Iterator[list[str]], tuple[str, ...]]:
    """The sheet's name and rows, and the sheets of notes beside it. Without `wanted`, only one may hold a table."""
    try:
        name, rows, others = _open_sheet(raw, path, wanted)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # Damage fails in zip, zlib or XML, or as a Rust panic, which is no Exception.
        raise InputError(f"{path}: the workbook cannot be opened ({error}). Save it again, or as CSV.") from None
    return name, ([_cell_text(value) for value in row] for row in rows), others


def _open_sheet(raw: bytes, path: Path, wanted: str | None) -> tuple[str, list[list[Any]], tuple[str, ...]]:
    from python_calamine import CalamineWorkbook

    archive = zipfile.ZipFile(io.BytesIO(raw)) if raw.startswith(_ZIP) else None
    if archive and sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_MEGABYTES * 2**20:
        raise InputError(f"{path}: the workbook unpacks to more than the limit of {MOST_UNPACKED_MEGABYTES} MB.")
    # Calamine lays out a sheet's whole span at once, every sheet's for ods, and the process dies if it cannot.
    for name, extent in (ods_extents(archive) if archive else {}).items():
        _check_span(*extent, path, name)
    book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
    names = [name for name in book.sheet_names if wanted is None or cells.key(name) == cells.key(wanted)]
    if wanted is not None and not names:
        raise InputError(f"{path}: there is no sheet '{wanted}'. {did_you_mean(wanted, book.sheet_names)}")
    parts = xlsx_parts(archive) if archive else {}
    filled, tables = {}, []
    for name in [wanted] if wanted in names else names:
        xml = without_prefixes(archive.read(parts[name])) if archive and name in parts else b""
        _check_span(*xlsx_extent(xml), path, name)
        sheet = book.get_sheet_by_name(name)
        if sheet.end:
            _check_span(sheet.end[0] + 1, sheet.end[1] + 1, path, name)
            filled[name] = sheet, xlsx_faults(xml)
            tables += [name] if len(names) == 1 or _holds_a_table(name, sheet.to_python(nrows=_ROWS_TRIED)) else []
        if len(tables) > 1:
            break
    if not filled:
        return names[0], [], ()
    if len(tables or filled) > 1:
        raise InputError(f"{path}: the workbook has the sheets {', '.join(names)}. Name one with `sheet`.")
    [name] = tables or filled
    sheet, faults = filled.pop(name)
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    for (row, column), text in faults.items():
        if row < len(rows) and column < len(rows[row]):
            rows[row][column] = text
    _fill_merged_labels(rows, sheet.merged_cell_ranges or ())
    return name, rows, tuple(filled)


def _holds_a_table(name: str, rows: list[list[Any]]) -> bool:
    """A row of data has a label and a value. A read-me sheet may have two that look so, such as a dated version."""

    def is_data(text: str) -> bool:
        return bool(cells.is_value(text) or cells.marked_age(text) or cells.dates(text))

    counts = [sum(is_data(cells.tidy(_cell_text(value))) for value in row if value != "") for row in rows]
    if _NOTES_SHEET.match(cells.tidy(name)):
        return sum(count > 1 for count in counts) > 2
    return any(count > 1 for count in counts) or sum(map(bool, counts)) > 2


def _fill_merged_labels(rows: list[list[Any]], merged: Iterable[tuple[tuple[int, int], tuple[int, int]]]) -> None:
    """A name or year merged down a column stands for each row. A value merged so is not repeated."""
    for (top, left), (bottom, right) in merged:
        if left == right and top < len(rows) and left < len(rows[top]):
            text = cells.tidy(_cell_text(rows[top][left]))
            leads = not any(map(cells.is_number, map(_cell_text, rows[top][:left])))
            if not cells.is_value(text) or (leads and cells.marked_year(text)):
                for row in rows[top + 1 : bottom + 1]:
                    row[left] = rows[top][left] if any(value != "" for value in row) else ""


def _check_span(rows: int, columns: int, path: Path, sheet: str) -> None:
    if rows * columns > MOST_SHEET_CELLS:
        raise InputError(
            f"{path}: the sheet {sheet} spans {rows:,} rows and {columns:,} columns, "
            f"more than the limit of {MOST_SHEET_CELLS:,} cells."
        )


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        if value.is_integer():
            return str(int(value))
        # A true number must not look like text whose decimal mark is in doubt.
        return f"{value!r}0" if re.search(r"\.\d{3}$", repr(value)) else repr(value)
    return str(value)

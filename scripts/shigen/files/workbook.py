"""One sheet of an xlsx, xls or ods workbook, as rows of text."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any
from xml.etree import ElementTree

from shigen.core.errors import InputError, did_you_mean
from shigen.files import cells

MOST_UNPACKED_MEGABYTES = 1000
MOST_SHEET_CELLS = 20_000_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_XLSX_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>/]*)>(<f[^>]*/>|<f[^<]*</f>)?(?:<v[^>/]*>([^<]*))?')
_Faults = dict[tuple[int, int], str]


def is_workbook(raw: bytes) -> bool:
    return raw.startswith((_ZIP, _OLD_EXCEL))


def read_sheet(raw: bytes, path: Path, wanted: str | None) -> tuple[str, Iterator[list[str]], tuple[str, ...]]:
    """The sheet's name and rows, and the sheets of notes beside it. Without `wanted`, only one may hold a table."""
    try:
        name, rows = _open_sheet(raw, path, wanted)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # Damage fails in zip, zlib or XML, or as a Rust panic, which is no Exception.
        raise InputError(f"{path}: the workbook cannot be opened ({error}). Save it again, or as CSV.") from None
    return name, ([_cell_text(value) for value in row] for row in rows), ()


def _open_sheet(raw: bytes, path: Path, wanted: str | None) -> tuple[str, list[list[Any]]]:
    from python_calamine import CalamineWorkbook

    archive = zipfile.ZipFile(io.BytesIO(raw)) if raw.startswith(_ZIP) else None
    if archive and sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_MEGABYTES * 2**20:
        raise InputError(f"{path}: the workbook unpacks to more than the limit of {MOST_UNPACKED_MEGABYTES} MB.")
    book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
    names = [name for name in book.sheet_names if wanted is None or cells.key(name) == cells.key(wanted)]
    if wanted is not None and not names:
        raise InputError(f"{path}: there is no sheet '{wanted}'. {did_you_mean(wanted, book.sheet_names)}")
    parts = _xlsx_parts(archive) if archive else {}
    filled = {}
    for name in [wanted] if wanted in names else names:
        xml = archive.read(parts[name]) if archive and name in parts else b""
        # Calamine lays out the whole span at once, and the process dies if it cannot.
        _check_span(*_xlsx_extent(xml), path, name)
        sheet = book.get_sheet_by_name(name)
        if sheet.end:
            _check_span(sheet.end[0] + 1, sheet.end[1] + 1, path, name)
            filled[name] = sheet, _xlsx_faults(xml)
        if len(filled) > 1:
            raise InputError(f"{path}: the workbook has the sheets {', '.join(names)}. Name one with `sheet`.")
    if not filled:
        return names[0], []
    [(name, (sheet, faults))] = filled.items()
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    for (row, column), text in faults.items():
        if row < len(rows) and column < len(rows[row]):
            rows[row][column] = text
    return name, rows


def _check_span(rows: int, columns: int, path: Path, sheet: str) -> None:
    if rows * columns > MOST_SHEET_CELLS:
        raise InputError(
            f"{path}: the sheet {sheet} spans {rows:,} rows and {columns:,} columns, "
            f"more than the limit of {MOST_SHEET_CELLS:,} cells."
        )


def _xlsx_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where each sheet's XML is kept. Empty for other kinds of workbook."""
    if "xl/workbook.xml" not in archive.namelist():
        return {}
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): str(PurePosixPath("/xl", link.get("Target", "")))[1:] for link in links}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    return {own.attrib["name"]: targets[link] for own in sheets for key, link in own.items() if key.endswith("}id")}


def _xlsx_extent(xml: bytes) -> tuple[int, int]:
    """The last row with a value, and the last column with one if that lies past Z."""
    last_value = max(xml.rfind(b"</v>"), xml.rfind(b"</is>"), 0)
    row = re.match(rb'<row r="(\d{1,9})"', xml[max(xml.rfind(b"<row ", 0, last_value), 0) : last_value])
    letters = set(re.findall(rb'<c r="([A-Z]{2,3})\d+"[^>/]*>', xml))
    return int(row[1]) if row else 0, max(map(_column_number, letters), default=1)


def _xlsx_faults(xml: bytes) -> _Faults:
    """Errors such as #DIV/0!, and formulas never calculated. Calamine gives both as empty, that is, as missing."""
    faults = {}
    has_any = b' t="e"' in xml or b"</f>" in xml
    for letters, row, attributes, formula, value in _XLSX_CELL.findall(xml) if has_any else ():
        if b't="e"' in attributes or (formula and not value and b't="str"' not in attributes):
            faults[int(row) - 1, _column_number(letters) - 1] = value.decode() or "an uncalculated formula"
    return faults


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        if value.is_integer():
            return str(int(value))
        # A true number must not look like text whose decimal mark is in doubt.
        return f"{value!r}0" if re.search(r"\.\d{3}$", repr(value)) else repr(value)
    return str(value)

"""What the workbook library does not tell in time, or at all: a sheet's span, and its failed formulas."""

import re
import zipfile
from pathlib import PurePosixPath
from xml.etree import ElementTree

from shigen.core.ranges import column_index

_CELL = re.compile(rb"<row\b([^>]*)>|<c\b([^>]*?)(?:/>|>(.*?)</c>)", re.DOTALL)
_PLACE = re.compile(rb"""\br=["']([A-Z]*)(\d+)""")
_KIND = re.compile(rb"""\bt=["'](\w+)""")
_VALUE = re.compile(rb"<v\b[^>/]*>([^<]*)")
_FAULT_SIGNS = (b'"e"', b"'e'", b"<f>", b"<f ")


def xlsx_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where each sheet's XML is kept. Empty for other kinds of workbook."""
    if "xl/workbook.xml" not in archive.namelist():
        return {}
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): str(PurePosixPath("/xl", link.get("Target", "")))[1:] for link in links}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    return {own.attrib["name"]: targets[link] for own in sheets for key, link in own.items() if key.endswith("}id")}


def without_prefixes(xml: bytes) -> bytes:
    """Some programs write <x:c> for <c>."""
    found = re.search(rb"<([\w.-]+:)sheetData\b", xml[:100_000])
    return xml.replace(b"<" + found[1], b"<").replace(b"</" + found[1], b"</") if found else xml


def xlsx_extent(xml: bytes) -> tuple[int, int]:
    """The last row with a value, and the last column with one if that lies past Z."""
    last_value = max(xml.rfind(b"</v>"), xml.rfind(b"</is>"), 0)
    place = _PLACE.search(xml[max(xml.rfind(b"<row", 0, last_value), 0) : last_value])
    letters = set(re.findall(rb"""<c [^>]*?r=["']([A-Z]{2,3})\d+[^>/]*>""", xml))
    return int(place[2]) if place else 0, max((column_index(own.decode()) + 1 for own in letters), default=1)


def xlsx_faults(xml: bytes) -> dict[tuple[int, int], str]:
    """Errors such as #DIV/0!, and formulas never calculated. Calamine gives both as empty, that is, as missing."""
    faults, row, column = {}, -1, -1
    for found in _CELL.finditer(xml) if any(sign in xml for sign in _FAULT_SIGNS) else ():
        # A row or cell that does not state its place follows the one before.
        place = _PLACE.search(found[1] or found[2] or b"")
        if found[1] is not None:
            row, column = int(place[2]) - 1 if place else row + 1, -1
            continue
        row, column = (int(place[2]) - 1, column_index(place[1].decode())) if place else (row, column + 1)
        kind, value = (own[1] if own else b"" for own in (_KIND.search(found[2]), _VALUE.search(found[3] or b"")))
        if kind == b"e" or (b"<f" in (found[3] or b"") and not value and kind not in (b"str", b"inlineStr")):
            faults[row, column] = value.decode() or "an uncalculated formula"
    return faults


def ods_extents(archive: zipfile.ZipFile) -> dict[str, tuple[int, int]]:
    """For each sheet, the last row and column with a value. Empty for other kinds of workbook."""
    if "content.xml" not in archive.namelist():
        return {}
    extents, rows, columns, last_row, last_column, has_value = {}, 0, 0, 0, 0, False
    with archive.open("content.xml") as content:
        for _, element in ElementTree.iterparse(content):
            tag = element.tag.rpartition("}")[2]
            given = {key.rpartition("}")[2]: value for key, value in element.items()}
            if tag in ("table-cell", "covered-table-cell"):
                columns += int(given.get("number-columns-repeated", 1))
                if len(element) or any("value" in key or key == "formula" for key in given):
                    last_column, has_value = max(last_column, columns), True
            elif tag == "table-row":
                rows += int(given.get("number-rows-repeated", 1))
                last_row, columns, has_value = rows if has_value else last_row, 0, False
                element.clear()
            elif tag == "table":
                extents[given.get("name", "")] = last_row, last_column
                rows = last_row = last_column = 0
    return extents

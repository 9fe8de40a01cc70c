"""The cells of a text table or a sheet, before anything is made of them."""

import csv
import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice, zip_longest
from pathlib import Path

import numpy as np

from shigen.core.arrays import Ints
from shigen.core.errors import InputError, did_you_mean
from shigen.core.text import decode, read_bytes
from shigen.files import cells

MOST_MEGABYTES = 1000
MOST_ROWS = 20_000_000
MOST_COLUMNS = 1000
MOST_CELLS = 200_000_000
_ROWS_AT_ONCE = 20_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Grid:
    """Each column keeps its distinct texts once, so a million rows are small and each text is parsed once."""

    name: str
    lines: Ints
    widths: Ints
    """How many cells each row really has."""
    codes: list[np.ndarray]
    texts: list[list[str]]
    """By column; code 0 is the empty cell."""
    delimiter: str | None
    """None for a sheet."""

    def row(self, at: int) -> list[str]:
        return [texts[codes[at]] for codes, texts in zip(self.codes, self.texts, strict=True)]


def read_grid(path: Path, sheet: str | None = None, encoding: str | None = None) -> Grid:
    raw = read_bytes(path, MOST_MEGABYTES)
    if raw.startswith((_ZIP, _OLD_EXCEL)):
        sheet, rows = _sheet_rows(raw, path, sheet)
        return _collect(f"{path}, sheet {sheet}", enumerate(rows, start=1), None)
    if sheet is not None:
        raise InputError(f"{path}: a sheet is asked for, but this is not a workbook.")
    return text_grid(decode(raw, path, encoding), str(path))


def text_grid(text: str, name: str) -> Grid:
    declared = re.match(r'"?sep=(.)"?\n', text)
    if declared:
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared else _delimiter(text)
    return _collect(name, _text_rows(text, delimiter, name), delimiter)


def _delimiter(text: str) -> str:
    head = [line for line in text[:200_000].split("\n")[:200] if line.strip()]

    def agreeing_rows(delimiter: str) -> int:
        widths = Counter(re.sub(r'"[^"]*"', "", line).count(delimiter) for line in head)
        return max((count for width, count in widths.items() if width), default=0)

    scores = {delimiter: agreeing_rows(delimiter) for delimiter in "\t;|,"}
    # Commas also occur inside numbers and titles, so another delimiter wins if it does nearly as well.
    best = max("\t;|", key=scores.__getitem__)
    if scores[best] > scores[","] / 2:
        return best
    return "," if scores[","] > len(head) / 4 or sum(" " in line.strip() for line in head) < len(head) else " "


def _text_rows(text: str, delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    lines: Iterable[str] = (line[0] for line in re.finditer(r".*\n|.+", text))
    if delimiter == " ":
        lines = (line.strip() for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    first_line = 1
    try:
        for row in reader:
            # An unclosed quote swallows the rows after it.
            if reader.line_num > first_line and any(
                cell.count("\n") and delimiter in cell.split("\n", 1)[1] and re.search(r"\n\s*\d", cell) for cell in row
            ):
                raise csv.Error("a quotation mark opens here and does not close on its row")
            yield first_line, row
            first_line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{name}, row {first_line}: {error}.") from None


def _sheet_rows(raw: bytes, path: Path, wanted: str | None) -> tuple[str, Iterator[list[str]]]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if raw.startswith(_ZIP):
            unpacked = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(raw)).infolist())
            if unpacked > MOST_MEGABYTES * 2**20:
                raise InputError(f"{path}: the workbook unpacks to more than the limit of {MOST_MEGABYTES} MB.")
        book = CalamineWorkbook.from_filelike(io.BytesIO(raw))
        names = [name for name in book.sheet_names if wanted is None or cells.key(name) == cells.key(wanted)]
        if wanted is not None and not names:
            raise InputError(f"{path}: there is no sheet '{wanted}'. {did_you_mean(wanted, book.sheet_names)}")
        filled = [name for name in names if book.get_sheet_by_name(name).height] or names
        if len(filled) != 1:
            raise InputError(f"{path}: the workbook has the sheets {', '.join(filled)}. Name one with `sheet`.")
        sheet = book.get_sheet_by_name(filled[0])
        if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > MOST_CELLS // 10:
            raise InputError(f"{path}: the sheet {filled[0]} spans more than {MOST_CELLS // 10:,} cells.")
        rows = sheet.to_python(skip_empty_area=False)
    except (CalamineError, zipfile.BadZipFile) as error:
        raise InputError(f"{path}: the workbook cannot be opened: {error}.") from None
    return filled[0], ([_cell_text(value) for value in row] for row in rows)


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        if value.is_integer():
            return str(int(value))
        # A true number must not look like text whose decimal mark is in doubt.
        return f"{value!r}0" if re.search(r"\.\d{3}$", repr(value)) else repr(value)
    return str(value)


def _collect(name: str, rows: Iterator[tuple[int, list[str]]], delimiter: str | None) -> Grid:
    lines: list[Ints] = []
    widths: list[Ints] = []
    pieces: list[list[np.ndarray]] = []
    seen: list[dict[str, int]] = []
    count = 0
    while chunk := list(islice(rows, _ROWS_AT_ONCE)):
        lines.append(np.array([line for line, _ in chunk]))
        widths.append(np.array([len(row) for _, row in chunk]))
        width = max(int(widths[-1].max()), len(seen))
        if width > MOST_COLUMNS or count + len(chunk) > min(MOST_ROWS, MOST_CELLS / max(width, 1)):
            raise InputError(
                f"{name}: the table passes the limit of {MOST_COLUMNS:,} columns, {MOST_ROWS:,} rows "
                f"or {MOST_CELLS:,} cells."
            )
        while len(seen) < width:
            seen.append({"": 0})
            pieces.append([np.zeros(count, dtype=np.int32)])
        columns = zip_longest(*(row for _, row in chunk), fillvalue="")
        for known, piece, column in zip_longest(seen, pieces, columns, fillvalue=("",) * len(chunk)):
            piece.append(np.array([known.setdefault(text, len(known)) for text in column], dtype=np.int32))  # type: ignore[union-attr]
        count += len(chunk)
    if not seen:
        raise InputError(f"{name}: the file is empty.")
    codes, texts = [], []
    for known, piece in zip(seen, pieces, strict=True):
        tidied: dict[str, int] = {}
        recoded = np.array([tidied.setdefault(cells.tidy(text), len(tidied)) for text in known], dtype=np.int32)
        codes.append(recoded[np.concatenate(piece)])
        texts.append(list(tidied))
    return Grid(name, np.concatenate(lines), np.concatenate(widths), codes, texts, delimiter)

"""The cells of a text table or a sheet, before anything is made of them."""

import csv
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, count, islice
from pathlib import Path

import numpy as np

from shigen.core.arrays import Ints
from shigen.core.errors import InputError
from shigen.core.ranges import CellRange
from shigen.core.text import decode, read_bytes
from shigen.settings.base import Reading
from shigen.tables import cells
from shigen.tables.workbook import is_workbook, read_sheet

MOST_MEGABYTES = 1000
MOST_ROWS = 20_000_000
MOST_COLUMNS = 1000
MOST_CELLS = 200_000_000
# Few enough to stay in the processor's cache.
_ROWS_AT_ONCE = 500
_LARGE_TEXT = 2**21
_Chunk = tuple[Sequence[int], list[list[str]]]
"""Some rows, and the line that each starts on."""


@dataclass(frozen=True)
class Grid:
    """Each column keeps its distinct texts once, so a million rows are small and each text is parsed once."""

    name: str
    lines: Ints
    widths: Ints
    """How many cells each row really has."""
    codes: list[np.ndarray]
    texts: list[np.ndarray]
    """By column; code 0 is the empty cell."""
    delimiter: str | None
    """None for a sheet."""
    unended_line: int | None = None
    """The last line, if no line end follows it."""
    file: str = ""
    sheet: str | None = None
    other_sheets: tuple[str, ...] = ()
    """Those that were passed over unasked, since they hold only notes."""
    reading: Reading | None = None
    whole: "Grid | None" = None
    """The grid that this one was cut from."""
    top: int = 0
    left: int = 0
    """Where it starts in that grid."""

    def row(self, at: int) -> list[str]:
        return [texts[codes[at]] for codes, texts in zip(self.codes, self.texts, strict=True)]

    def select(self, rows: slice) -> "Grid":
        codes, top = [own[rows] for own in self.codes], self.top + (rows.start or 0)
        return replace(self, lines=self.lines[rows], widths=self.widths[rows], codes=codes, top=top)

    def cut(self, rows: slice, columns: slice) -> "Grid":
        """A part that still knows what lies around it."""
        part, left = self.select(rows), columns.start or 0
        codes = part.codes[columns]
        widths = (part.widths - left).clip(0, len(codes))
        whole = self.whole or self
        return replace(part, widths=widths, codes=codes, texts=part.texts[columns], whole=whole, left=self.left + left)

    def range_of(self, top: int, left: int, bottom: int, right: int) -> CellRange:
        """Rows and columns of this grid, as the file counts them."""
        return CellRange(self.top + top, self.left + left, self.top + bottom, self.left + right)

    def column_number(self, at: int) -> int:
        return self.left + at + 1


def open_grid(path: Path, reading: Reading) -> Grid:
    """The cells that the settings beside a file's name ask for. Its tables follow the codes for missing and zero."""
    grid = replace(read_grid(path, reading.sheet, reading.encoding), reading=reading)
    if reading.range is None:
        return grid
    asked = CellRange.parse(reading.range)
    part = grid.cut(slice(asked.top, asked.bottom + 1), slice(asked.left, asked.right + 1))
    if not any(codes.any() for codes in part.codes):
        used = CellRange(0, 0, len(grid.lines) - 1, len(grid.codes) - 1)
        raise InputError(f"{grid.name}: the range {asked} is empty. The cells in use lie within {used}.")
    return part


def read_grid(path: Path, sheet: str | None = None, encoding: str | None = None) -> Grid:
    raw = read_bytes(path, MOST_MEGABYTES)
    if is_workbook(raw):
        sheet, rows, others = read_sheet(raw, path, sheet)
        grid = _collect(f"{path}, sheet {sheet}", _sheet_chunks(rows), None)
        return replace(grid, file=str(path), sheet=sheet, other_sheets=others)
    if sheet is not None:
        raise InputError(f"{path}: a sheet is asked for, but this is not a workbook.")
    text = decode(raw, path, encoding)
    del raw
    return text_grid(text, str(path))


def text_grid(text: str, name: str) -> Grid:
    _check_size(name, text.count("\n"), 1)
    declared = re.match(r'"?sep=([^\w\n"])"?\n', text)
    if declared:
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared else _delimiter(text)
    grid = large_grid(text, delimiter, name) if len(text) > _LARGE_TEXT else None
    grid = grid or _collect(name, _text_chunks(text, delimiter, name), delimiter)
    return grid if text.endswith("\n") else replace(grid, unended_line=int(grid.lines[-1]))


def large_grid(text: str, delimiter: str, name: str) -> Grid | None:
    """None for a text that needs the csv module."""
    # Imported here, since it needs pandas and small tables do not.
    from shigen.tables.large_text import LargeText

    if delimiter == " " or not delimiter.isascii():
        return None
    if text.count(delimiter) > MOST_CELLS:
        raise InputError(f"{name}: the table has more than the limit of {MOST_CELLS:,} cells.")
    split = LargeText(text, delimiter)
    if not split.is_simple:
        return None
    _check_size(name, len(split.widths), int(split.widths.max()))
    codes, texts = map(list, zip(*map(split.column, range(split.widths.max())), strict=True))
    return Grid(name, np.arange(1, len(split.widths) + 1), split.widths, codes, texts, delimiter)


def _delimiter(text: str) -> str:
    head = [re.sub(r'"[^"]*"', "x", line) for line in text[:200_000].split("\n")[:200] if line.strip()]

    def agreeing_rows(delimiter: str) -> int:
        widths = Counter(line.count(delimiter) for line in head)
        return max((rows for width, rows in widths.items() if width), default=0)

    scores = {delimiter: agreeing_rows(delimiter) for delimiter in "\t;|,"}
    # Commas also occur inside numbers and titles, so another delimiter wins if it does nearly as well.
    best = max("\t;|", key=scores.__getitem__)
    if scores[best] > scores[","] / 2:
        return best
    return "," if scores[","] > len(head) / 4 or sum(" " in line.strip() for line in head) < len(head) else " "


def _lines(text: str) -> Iterator[list[str]]:
    """Some lines at a time, since all at once would take several times the file's size."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + 2**16) + 1 or len(text)
        yield re.findall(r".*\n|.+", text[start:end])
        start = end


def _text_chunks(text: str, delimiter: str, name: str) -> Iterator[_Chunk]:
    lines: Iterable[str] = chain.from_iterable(_lines(text))
    if delimiter == " ":
        lines = (line.strip() + "\n" for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    while True:
        first, rows = reader.line_num + 1, list[list[str]]()
        try:
            rows.extend(islice(reader, _ROWS_AT_ONCE))
        except csv.Error:
            line = first + len(rows) + sum(cell.count("\n") for row in rows for cell in row)
            raise InputError(f"{name}, row {line}: a cell is too long, or a quotation mark does not close.") from None
        if not rows:
            return
        a_line_each = reader.line_num - first + 1 == len(rows)
        yield range(first, first + len(rows)) if a_line_each else _first_lines(rows, first, delimiter, name), rows


def _first_lines(rows: list[list[str]], line: int, delimiter: str, name: str) -> list[int]:
    """Where cells hold line breaks. One that also holds a row's worth of delimiters has swallowed a row."""
    lines = []
    for row in rows:
        for column, cell in enumerate(row, start=1):
            if "\n" in cell and cell.count(delimiter) >= max(len(row) - 1, 1):
                raise InputError(
                    f"{name}, row {line}, column {column}: a quotation mark opens here and does not close on its row."
                )
        lines.append(line)
        line += 1 + sum(cell.count("\n") for cell in row)
    return lines


def _sheet_chunks(rows: Iterator[list[str]]) -> Iterator[_Chunk]:
    first = 1
    while chunk := list(islice(rows, _ROWS_AT_ONCE)):
        yield range(first, first + len(chunk)), chunk
        first += len(chunk)


def _check_size(name: str, rows: int, columns: int) -> None:
    sizes = {"columns": (columns, MOST_COLUMNS), "rows": (rows, MOST_ROWS), "cells": (rows * columns, MOST_CELLS)}
    for kind, (size, most) in sizes.items():
        if size > most:
            raise InputError(f"{name}: the table has more than the limit of {most:,} {kind}.")


def _collect(name: str, chunks: Iterator[_Chunk], delimiter: str | None) -> Grid:
    lines: list[Ints] = []
    widths: list[Ints] = []
    pieces: list[list[np.ndarray]] = []
    seen: list[dict[str, int]] = []
    done = 0
    for own_lines, rows in chunks:
        lines.append(np.fromiter(own_lines, np.int64, len(rows)))
        widths.append(np.fromiter(map(len, rows), np.int64, len(rows)))
        width = max(int(widths[-1].max()), len(seen))
        _check_size(name, done + len(rows), width)
        while len(seen) < width:
            seen.append(defaultdict(count(1).__next__, {"": 0}))
            pieces.append([np.zeros(done, dtype=np.int32)])
        if widths[-1].min() < width:
            rows = [row + [""] * (width - len(row)) for row in rows]
        for known, piece, column in zip(seen, pieces, zip(*rows, strict=True), strict=True):
            piece.append(np.fromiter(map(known.__getitem__, column), np.int32, len(rows)))
        done += len(rows)
    columns = [_tidied(list(seen.pop(0)), np.concatenate(piece)) for piece in pieces]
    if not any(codes.any() for codes, _ in columns):
        raise InputError(f"{name}: the file is empty.")
    codes, texts = map(list, zip(*columns, strict=True))
    return Grid(name, np.concatenate(lines), np.concatenate(widths), codes, texts, delimiter)


def _tidied(texts: list[str], codes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    tidied: dict[str, int] = {}
    recoded = np.array([tidied.setdefault(cells.tidy(text), len(tidied)) for text in texts], dtype=np.int32)
    return recoded[codes], np.array(list(tidied), dtype=cells.TEXT)

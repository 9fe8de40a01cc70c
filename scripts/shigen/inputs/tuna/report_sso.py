"""The sections and tables of a Stock Synthesis Report.sso, version 3.24 or 3.30, plain or gzipped."""

import gzip
import io
import re
import zlib
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError
from shigen.core.text import decode, read_bytes

_MOST_MEGABYTES = 500
# Version 3.24's headings, as 3.30 writes them.
_RENAMED = {"gender": "sex", "year": "yr", "submorph": "platoon"}
Line = tuple[int, list[str]]


@dataclass(frozen=True)
class Block:
    """A table of a section. Headings are in lower case."""

    path: Path
    section: str
    headings: list[str]
    rows: list[Line]

    def __contains__(self, heading: str) -> bool:
        return heading in self.headings

    def texts(self, heading: str) -> list[str]:
        if heading not in self:
            raise InputError(f"{self.path}, {self.section}: the table has no column '{heading}'.")
        at = self.headings.index(heading)
        return [cells[at] for _, cells in self.rows]

    def where(self, heading: str, wanted: Collection[str]) -> "Block":
        """The rows with one of these texts, or all of them if the table has no such column."""
        if heading not in self:
            return self
        rows = [row for row, text in zip(self.rows, self.texts(heading), strict=True) if text in wanted]
        if not rows:
            raise InputError(f"{self.path}, {self.section}: no row has {' or '.join(sorted(wanted))} as its {heading}.")
        return Block(self.path, self.section, self.headings, rows)

    def numbers(self, heading: str) -> Floats:
        return self._values([[text] for text in self.texts(heading)])[:, 0]

    def wholes(self, heading: str) -> Ints:
        return self.numbers(heading).astype(np.int64)

    def by_age(self) -> Floats:
        self.texts("0")
        first = self.headings.index("0")
        return self._values([cells[first : len(self.headings)] for _, cells in self.rows])

    def _values(self, texts: list[list[str]]) -> Floats:
        values = np.array([[_number(text) for text in row] for row in texts])
        for row, column in np.argwhere(~(np.isfinite(values) & (values >= 0)))[:1]:
            raise InputError(
                f"{self.path}, line {self.rows[row][0]} ({self.section}): "
                f"'{texts[row][column]}' is not a number of 0 or more."
            )
        return values


class ReportFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._lines = decode(_unzipped(path), path).split("\n")
        version = re.search(r"#\s*V(\d\.\d\d)\S*?(?=;|\s|$)", " ".join(self._lines[:10]))
        if not version:
            raise InputError(f"{path}, line 1: this is not a Report.sso, which begins with its version, as #V3.30.")
        if version[1] not in ("3.24", "3.30"):
            raise InputError(f"{path}, line 1: Stock Synthesis {version[1]} is not handled, only 3.24 and 3.30.")
        self.version = version[0].lstrip("# V")
        self._starts: dict[str, int] = {}
        for at, line in enumerate(self._lines):
            if line.lstrip()[:1].isalpha():
                self._starts.setdefault(line.split(None, 1)[0].casefold(), at)

    def section(self, name: str) -> list[Line]:
        """Its lines as words, from its title to the next empty line."""
        if name.casefold() not in self._starts:
            raise InputError(
                f"{self.path}: the section {name} is missing. The file is cut short, or was written without "
                "detailed output (see starter.ss)."
            )
        lines: list[Line] = []
        for at in range(self._starts[name.casefold()], len(self._lines) - 1):
            if not (words := self._lines[at].split()):
                return lines
            lines.append((at + 1, words))
        raise InputError(f"{self.path}, line {len(self._lines)}: the file is cut short, within {name}.")

    def table(self, name: str, *headings: str) -> Block:
        """The section's first table that has these headings."""
        lines = self.section(name)
        for at, (_, words) in enumerate(lines):
            names = [_RENAMED.get(word.casefold(), word.casefold()) for word in words]
            if set(headings) <= set(names):
                rows = lines[at + 1 :]
                rows = rows[: next((end for end, row in enumerate(rows) if row[1][0].startswith("#")), len(rows))]
                for number, cells in rows:
                    if len(cells) < len(names):
                        raise InputError(
                            f"{self.path}, line {number} ({name}): {len(cells)} values under {len(names)} headings."
                        )
                if rows:
                    return Block(self.path, name, names, rows)
        raise InputError(f"{self.path}, line {lines[0][0]}: {name} has no table with {', '.join(headings)}.")

    def words_after(self, name: str, *labels: str) -> list[str]:
        """What follows a label in a section; nothing if it is absent."""
        for _, words in self.section(name):
            for at, word in enumerate(words):
                if word.rstrip(":").casefold() in labels:
                    return words[at + 1 :]
        return []

    def value(self, name: str, *labels: str) -> float:
        """The number after a label; NaN if it is absent."""
        return _number(next(iter(self.words_after(name, *labels)), ""))


def _unzipped(path: Path) -> bytes:
    raw = read_bytes(path, _MOST_MEGABYTES)
    if raw.startswith(b"\x1f\x8b"):
        try:
            raw = gzip.GzipFile(fileobj=io.BytesIO(raw)).read(_MOST_MEGABYTES * 2**20 + 1)
        except (OSError, EOFError, zlib.error):
            raise InputError(f"{path}: the gzipped file is damaged or cut short.") from None
        if len(raw) > _MOST_MEGABYTES * 2**20:
            raise InputError(f"{path}: unzipped, the file is larger than the limit of {_MOST_MEGABYTES} MB.")
    return raw


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return np.nan

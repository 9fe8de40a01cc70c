"""The sections and tables of a Stock Synthesis Report.sso, version 3.24 or 3.30, plain or gzipped."""

import gzip
import io
import re
import zlib
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError
from shigen.core.text import decode, read_bytes

AGREEMENT = 1e-3
"""The file prints six digits, so a larger gap from its own numbers is a feature that is not reproduced here."""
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
        """A model that starts in year 1 has its unfished rows in years below 0."""
        texts = self.texts(heading)
        signs = np.array([-1 if heading == "yr" and text.startswith("-") else 1 for text in texts])
        unsigned = [[text.removeprefix("-") if heading == "yr" else text] for text in texts]
        return signs * self._values(unsigned)[:, 0].astype(np.int64)

    def by_age(self) -> Floats:
        self.texts("0")
        first = self.headings.index("0")
        return self._values([cells[first : len(self.headings)] for _, cells in self.rows])

    def spread(self, years: Ints | None, axes: dict[str, Ints], until_changed: bool = False) -> Floats:
        """By year, each of `axes`, and age. Biology is printed only for some years, and holds `until_changed`."""
        dated = years is not None and "yr" in self
        labels = {"yr": years if dated else None, **axes}
        wanted, places = np.ones(len(self.rows), dtype=bool), []
        for heading, known in labels.items():
            own = np.zeros(len(wanted), dtype=np.int64) if known is None else self.wholes(heading)
            wanted &= known is None or np.isin(own, known)
            places.append(own if known is None else np.searchsorted(known, own))
        # Other rows, such as those of a forecast that failed, need not be numbers.
        rows = [row for row, is_wanted in zip(self.rows, wanted, strict=True) if is_wanted]
        values = (
            replace(self, rows=rows).by_age() if rows else np.empty((0, len(self.headings) - self.headings.index("0")))
        )
        spread = np.full((1 if years is None else len(years), *map(len, axes.values()), values.shape[1]), np.nan)
        spread[tuple(place[wanted] for place in places)] = values
        for row in range(1, len(spread) if until_changed else 0):
            spread[row] = np.where(np.isnan(spread[row]), spread[row - 1], spread[row])
        for gap in np.argwhere(np.isnan(spread[..., 0]))[:1]:
            named = zip(labels.items(), gap, strict=True)
            missing = [f"{name} {known[at]}" for (name, known), at in named if known is not None]
            raise InputError(f"{self.path}, {self.section}: there is no row for {', '.join(missing)}.")
        return spread

    def _values(self, texts: list[list[str]]) -> Floats:
        try:
            values = np.array(texts, dtype=float)
        except ValueError:
            values = np.array([[number(text) for text in row] for row in texts])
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

    def fault(self, place: str, cause: str) -> InputError:
        return InputError(f"{self.path}, {place}: {cause}")

    def has(self, name: str) -> bool:
        return name.casefold() in self._starts

    @cached_property
    def parameters(self) -> dict[str, tuple[int, float]]:
        """The line and value of each, by its label."""
        rows = ((line, words) for line, words in self.section("PARAMETERS") if len(words) > 2 and words[0].isdigit())
        return {words[1]: (line, number(words[2])) for line, words in rows}

    def parameter(self, *labels: str) -> float:
        """The value under one of these labels, which are in lower case; NaN if there is none."""
        return next((value for label, (_, value) in self.parameters.items() if label.casefold() in labels), np.nan)

    def section(self, name: str, until: str = "") -> list[Line]:
        """Its lines as words, from its title to the next empty line, or the first one after a line led by `until`."""
        if not self.has(name):
            raise InputError(
                f"{self.path}: the section {name} is missing. The file is cut short, or was written without "
                "detailed output (see starter.ss)."
            )
        lines: list[Line] = []
        for at in range(self._starts[name.casefold()], len(self._lines) - 1):
            if words := self._lines[at].split():
                lines.append((at + 1, words))
                until = "" if words[0] == until else until
            elif not until:
                return lines
        raise InputError(f"{self.path}, line {len(self._lines)}: the file is cut short, within {name}.")

    def table(self, name: str, *headings: str) -> Block:
        """The section's first table that has these headings."""
        lines = self.section(name)
        for at, (_, words) in enumerate(lines):
            names = [_RENAMED.get(word.casefold(), word.casefold()) for word in words]
            if set(headings) <= set(names):
                rows = lines[at + 1 :]
                rows = rows[: next((end for end, row in enumerate(rows) if row[1][0].startswith("#")), len(rows))]
                for line, cells in rows:
                    if len(cells) < len(names):
                        raise InputError(
                            f"{self.path}, line {line} ({name}): {len(cells)} values under {len(names)} headings."
                        )
                if rows:
                    return Block(self.path, name, names, rows)
                raise self.fault(f"line {lines[at][0]}", f"{name} is empty. Ask for detailed output in starter.ss.")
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
        return number(next(iter(self.words_after(name, *labels)), ""))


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


def number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return np.nan

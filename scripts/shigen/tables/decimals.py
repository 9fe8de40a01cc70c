"""Whether 1,234 and 1.234 are near one or near a thousand, judged from the rest of their table."""

from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import islice

import numpy as np

from shigen.tables import cells

# A mark that the file's delimiter speaks against needs this many cells, since one may be a slip.
_ENOUGH_WITNESSES = 3


class Decimals:
    def __init__(
        self, delimiter: str | None, declared: str | None, columns: Callable[[], Iterable[np.ndarray]]
    ) -> None:
        """`columns` gives the distinct texts of each column. It is called only if a cell is in doubt."""
        self._delimiter, self._columns = delimiter, columns
        self._declared = declared and {"point": ".", "comma": ","}[declared]

    def readings(self, text: str) -> list[float]:
        """No value if the text is no number, and two if the table does not settle it."""
        by_mark = {mark: value for mark in ".," if (value := cells.number(text, mark)) is not None}
        is_true_number = self._delimiter is None and len(by_mark) == 1 and "," not in text
        if self._declared and not is_true_number:
            return [by_mark[self._declared]] if self._declared in by_mark else []
        if len(set(by_mark.values())) < 2:
            return list(by_mark.values())[:1]
        return [by_mark[self.mark]] if self.mark else list(by_mark.values())

    @cached_property
    def mark(self) -> str | None:
        """The table's decimal mark, or None if it is open."""
        if self._declared:
            return self._declared
        points = commas = 0
        for texts in self._columns():
            # The true numbers of a sheet say nothing about what was typed as text beside them.
            with_commas = _containing(texts, ",")
            if not points:
                points = len(witnesses(texts if self._delimiter else with_commas, "."))
                # 1,234,567 settles it too.
                points += any(map(cells.is_number, with_commas[np.strings.count(with_commas, ",") > 1]))
            commas += len(witnesses(with_commas, ","))
        if not commas:
            # Software that separates cells by commas writes decimal points.
            return "." if points or self._delimiter == "," else None
        return "," if not points and commas >= (_ENOUGH_WITNESSES if self._delimiter == "," else 1) else None


def _containing(texts: np.ndarray, mark: str) -> np.ndarray:
    has_mark = np.strings.find(texts, mark) >= 0
    return texts if has_mark.all() else texts[has_mark]


def witnesses(texts: np.ndarray, mark: str) -> list[str]:
    """A few of the texts that are numbers only with this decimal mark."""
    other = "," if mark == "." else "."
    # The first texts mostly suffice, so a long column is searched in parts.
    parts = (_containing(texts[at : at + 10_000], mark) for at in range(0, len(texts), 10_000))
    bare = (cells.unmarked(text)[0].rstrip("% ") for part in parts for text in part)
    found = (text for text in bare if cells.number(text, mark) is not None and cells.number(text, other) is None)
    return list(islice(found, _ENOUGH_WITNESSES))

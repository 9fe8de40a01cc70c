"""A block of cells, as spreadsheets name it: A4:AW10."""

import re
import unicodedata
from typing import NamedTuple, Self

_RANGE = re.compile(r"([A-Z]{1,3})([1-9]\d{0,7}):([A-Z]{1,3})([1-9]\d{0,7})")


class CellRange(NamedTuple):
    """Counted from 0, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, text: str) -> Self:
        match = _RANGE.fullmatch(re.sub(r"[\s$]", "", unicodedata.normalize("NFKC", text).upper()))
        if not match:
            raise ValueError(f"'{text}' is not a range of cells such as A4:AW10")
        found = cls(int(match[2]) - 1, column_index(match[1]), int(match[4]) - 1, column_index(match[3]))
        if found.bottom < found.top or found.right < found.left:
            raise ValueError(f"the range {text} ends before it starts")
        return found

    def __str__(self) -> str:
        return f"{column_letters(self.left)}{self.top + 1}:{column_letters(self.right)}{self.bottom + 1}"


def column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)

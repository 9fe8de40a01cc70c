"""The codes that a table uses for missing values and for zero."""

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.settings.base import Reading
from shigen.tables import cells

# Japanese tables use any of these for a dash, often within one column.
_LIKE_DASH = frozenset(["-", "ー", "─", "━"])


class Codes:
    """A code that is a number matches by value, so -999 is also -999.0. A word matches in any letter case."""

    def __init__(self, reading: Reading | None) -> None:
        self._missing = set(map(_key, (reading and reading.missing_codes) or ()))
        self._zero = set(map(_key, (reading and reading.zero_codes) or ()))

    def is_missing(self, text: str) -> bool:
        return bool(self._missing) and _key(text) in self._missing

    def is_zero(self, text: str) -> bool:
        return bool(self._zero) and _key(text) in self._zero

    def is_open_dash(self, text: str) -> bool:
        return _key(text) in ("-", "--") and not (self.is_missing(text) or self.is_zero(text))

    def without_words(self, texts: np.ndarray) -> np.ndarray:
        """A column's distinct texts with the codes blanked, so that the rest can be read all at once."""
        coded = [at for codes in (self._missing, self._zero) for at in _words_among(texts, codes)]
        if coded:
            texts = texts.copy()
            texts[coded] = ""
        return texts

    def applied(self, values: Floats, texts: np.ndarray, of_row: Ints) -> Floats:
        """A column's values with its codes replaced. `of_row` says which of `texts` each row has."""
        result = values
        for codes, meaning in ((self._missing, np.nan), (self._zero, 0.0)):
            if codes:
                numbers = [code for code in codes if isinstance(code, float)]
                coded = np.isin(values, numbers) | np.isin(of_row, _words_among(texts, codes))
                result = np.where(coded, meaning, result)
        return result


def _words_among(texts: np.ndarray, codes: set[str | float]) -> list[int]:
    words = [code for code in codes if isinstance(code, str)]
    if not words:
        return []
    unlike_numbers = ~cells.starts_with_digit(texts) | any(word[:1].isdigit() for word in words)
    return [at for at in np.flatnonzero(unlike_numbers).tolist() if _key(texts[at]) in words]


def _key(text: str) -> str | float:
    text = cells.tidy(text).casefold()
    number = cells.number(text, ".")
    return number if number is not None else "-" if text in _LIKE_DASH else text

"""A large text table, split by array operations: making a Python string of every cell takes several times as long."""

from functools import reduce

import numpy as np
import pandas as pd

from shigen.core.arrays import Ints
from shigen.tables import cells

_LINE_FEED, _QUOTE = ord("\n"), ord('"')
# A cell of up to this many bytes is compared as whole numbers of 8 bytes each.
_SHORT = 32
_MIXER = np.uint64(0x9E3779B97F4A7C15)
_FIRST_BYTES = np.array([2 ** (8 * size) - 1 for size in range(9)], dtype=np.uint64)


class LargeText:
    def __init__(self, text: str, delimiter: str) -> None:
        # A line feed at each end puts every cell between two separators; the zeros let a last word be read.
        self._raw = b"".join([b"\n", text.encode(), b"" if text.endswith("\n") else b"\n", bytes(_SHORT)])
        self._bytes = np.frombuffer(self._raw, dtype=np.uint8)
        self._words = np.ndarray(len(self._raw) - 7, dtype="<u8", buffer=self._raw, strides=(1,))
        separates = (self._bytes == ord(delimiter)) | (self._bytes == _LINE_FEED)
        self._separators = np.flatnonzero(separates)
        quotes = np.flatnonzero(self._bytes == _QUOTE) if '"' in text else np.empty(0, dtype=np.int64)
        self.is_simple = bool(separates[quotes[::2] - 1].all() and separates[quotes[1::2] + 1].all())
        """Whether quotation marks only enclose whole cells, each within its line. If not, nothing else here holds."""
        self._has_quotes = len(quotes) > 0
        if self._has_quotes:
            quoted = np.logical_xor.accumulate(self._bytes == _QUOTE)[self._separators]
            self.is_simple &= not (self._bytes[self._separators[quoted]] == _LINE_FEED).any()
            self._separators = self._separators[~quoted]
        line_feeds = np.flatnonzero(self._bytes[self._separators] == _LINE_FEED)
        self._first_cells = line_feeds[:-1]
        self.widths: Ints = np.diff(line_feeds)

    def column(self, column: int) -> tuple[Ints, np.ndarray]:
        """Which text each row has, and the texts, tidied. The first is the empty one."""
        starts, sizes = self._extents(column)
        is_long = sizes > _SHORT
        short_sizes = np.where(is_long, 0, sizes)
        offsets = range(0, max(short_sizes.max(), 1), 8)
        words = [self._words[starts + at] & _FIRST_BYTES[(short_sizes - at).clip(0, 8)] for at in offsets]
        codes, distinct = _distinct_rows(words)
        texts = distinct.view(f"S{8 * len(words)}").ravel().astype(cells.TEXT)
        characters = distinct.view(np.uint8)
        untidy = (characters > ord("~")) | ((characters <= ord(" ")) & (characters > 0))
        for at in np.flatnonzero(untidy.any(axis=1)):
            texts[at] = cells.tidy(texts[at])
        long: dict[bytes, int] = {}
        for row in np.flatnonzero(is_long).tolist():
            codes[row] = len(texts) + long.setdefault(self._raw[starts[row] : starts[row] + sizes[row]], len(long))
        if long:
            texts = np.concatenate([texts, np.array([cells.tidy(own.decode()) for own in long], dtype=cells.TEXT)])
        return np.where((texts == "")[codes[1:]], 0, codes[1:]).astype(np.int32), texts

    def _extents(self, column: int) -> tuple[Ints, Ints]:
        """Where each cell's text starts, and its size, after one empty cell that takes the first code."""
        present = self.widths > column
        before = self._first_cells + column * present
        starts = self._separators[before] + 1
        sizes = (self._separators[before + 1] - starts) * present
        quoted = present & (self._bytes[starts] == _QUOTE) if self._has_quotes else 0
        return np.append(0, starts + quoted), np.append(0, sizes - 2 * quoted)


def _distinct_rows(words: list[np.ndarray]) -> tuple[Ints, np.ndarray]:
    """A number for each row, and the words of each number. A first row of zeros gets 0."""
    mixed = reduce(lambda so_far, word: (so_far ^ (so_far >> np.uint64(29))) * _MIXER + word, words)
    # Most columns need only a small hash table, which is much the faster.
    few = len(set(mixed[:5000].tolist())) < 2500
    codes = pd.factorize(mixed, size_hint=2**10 if few else None)[0]
    examples = np.empty(codes.max() + 1, dtype=np.int64)
    examples[codes] = np.arange(len(codes))
    distinct = [word[examples] for word in words]
    # Two texts may mix to one number. Then sorting, which is exact but slow, takes over.
    if len(words) > 1 and any((own[codes] != word).any() for own, word in zip(distinct, words, strict=True)):
        rows, codes = np.unique(np.column_stack(words), axis=0, return_inverse=True)
        return codes.ravel(), rows.astype("<u8")
    return codes, np.column_stack(distinct).astype("<u8", copy=False)

"""Bytes to text, for every text file that a user saves."""

import codecs
import re
from pathlib import Path

from shigen.core.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# An accented Latin letter and its neighbour can pass for one rare kanji, but not for these.
_JAPANESE = re.compile(r"[\u3000-\u30ff\uff01-\uff5e年月歳才計※]|[\u4e00-\u9fff]{2}|[\uff66-\uff9f]{3}")


def read_bytes(path: Path, most_megabytes: int) -> bytes:
    try:
        if path.stat().st_size > most_megabytes * 2**20:
            raise InputError(f"{path}: the file is larger than the limit of {most_megabytes} MB.")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: the file cannot be read: {error.strerror}.") from None


def decode(raw: bytes, path: Path, encoding: str | None = None) -> str:
    """The text, with every line ended by a line feed."""
    chosen = encoding or _detect(raw)
    try:
        text = raw.decode(chosen)
    except LookupError:
        raise InputError(f"{path}: '{chosen}' is not an encoding. Try utf-8, cp932 or cp1252.") from None
    except UnicodeError as error:
        line = raw.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"{path}, line {line}: the text is not valid {chosen}. Save the file as UTF-8.") from None
    if "\0" in text:
        raise InputError(f"{path}: this is not a text file. Save it as CSV or as an Excel workbook.")
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _detect(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    head = raw[:4096]
    if head.count(0) > len(head) // 8:
        return "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
    if raw.isascii() or _try_decoding(raw, "utf-8") is not None:
        return "utf-8"
    japanese = _try_decoding(raw, "cp932")
    if japanese is not None and (_JAPANESE.search(japanese) or _try_decoding(raw, "cp1252") is None):
        return "cp932"
    return "cp1252"


def _try_decoding(raw: bytes, encoding: str) -> str | None:
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError:
        return None

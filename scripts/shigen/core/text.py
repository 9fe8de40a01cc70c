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
# Accented Latin letters and their neighbours can pass for rare kanji, but not for these.
_JAPANESE = re.compile(r"[\u3000-\u30ff\uff01-\uff5e年月歳才計※]|[\uff66-\uff9f]{3}")
_TWO_COMMON_KANJI = re.compile(rb"(?:[\x88-\x98][\x40-\xfc]){2}")
_UNASSIGNED_IN_CP932 = re.compile(r"[\x80\uf8f0-\uf8f3]")
# No Western word has four accented letters in a row, and Windows-1252 lacks these five bytes.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]")


def read_bytes(path: Path, most_megabytes: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"{path}: this is not a file.")
        if path.stat().st_size > most_megabytes * 2**20:
            raise InputError(f"{path}: the file is larger than the limit of {most_megabytes} MB.")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: the file cannot be read: {error.strerror}.") from None


def decode(raw: bytes, path: Path, encoding: str | None = None) -> str:
    """The text, with every line ended by a line feed."""
    chosen = encoding or _detect(raw, path)
    try:
        text = raw.decode(chosen)
    except LookupError:
        raise InputError(f"{path}: '{chosen}' is not an encoding. Try utf-8, cp932 or cp1252.") from None
    except ValueError as error:
        line = raw.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"{path}, line {line}: the text is not valid {chosen}. Save the file as UTF-8.") from None
    if "\0" in text:
        raise InputError(f"{path}: this is not a text file. Save it as CSV or as an Excel workbook.")
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _detect(raw: bytes, path: Path) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    head = raw[:4096]
    if head.count(0) > len(head) // 8:
        return "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
    if raw.isascii():
        return "utf-8"
    start, sample = _past_ascii(raw)
    # UTF-8 with a damaged byte must be refused at that byte, not read as another encoding.
    mended = sample.decode("utf-8", errors="replace")
    is_mostly_valid = len(mended) - len(mended.encode("ascii", errors="ignore")) > 5 * mended.count("\ufffd")
    if is_mostly_valid or _try_decoding(sample, "utf-8") is not None:
        return "utf-8"
    japanese = _try_decoding(sample, "cp932")
    if japanese is not None and not _UNASSIGNED_IN_CP932.search(japanese):
        is_western = _try_decoding(sample, "cp1252") is not None
        if _JAPANESE.search(japanese) or _TWO_COMMON_KANJI.search(sample) or not is_western:
            return "cp932"
    if foreign := _NOT_WESTERN.search(sample):
        line = raw.count(b"\n", 0, start + foreign.start()) + 1
        raise InputError(
            f"{path}, line {line}: the text is not UTF-8, UTF-16, CP932 or Windows-1252. Save the file as UTF-8, "
            "or, for a table, name its `encoding` in the stock file."
        )
    return "cp1252"


def _past_ascii(raw: bytes) -> tuple[int, bytes]:
    """Where the first byte outside ASCII is, and enough whole lines from there to tell the encoding by."""
    block = next(at for at in range(0, len(raw), 2**16) if not raw[at : at + 2**16].isascii())
    start = next(at for at in range(block, len(raw)) if raw[at] > 127)
    return start, raw[start : raw.find(b"\n", start + 2**20) + 1 or len(raw)]


def _try_decoding(raw: bytes, encoding: str) -> str | None:
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError:
        return None

"""How a report shows whether it is current: by a stamp inside a PDF, and by a note beside any report that is not."""

import re
from contextlib import suppress
from pathlib import Path

from shigen.provenance.seal import BLANK, is_sealed, seal

REPORTS = Path("reports")
INDEX = REPORTS / "index.html"
_NAME = re.compile(r"(.+)\.(?:en|ja)\.(?:pdf|html|docx|xlsx)")
_STAMP = re.compile(rb"%shigen order ([0-9a-f]{64}) sha256 ([0-9a-f]{64})\n")
_NOTE_ENDING = ".OUT-OF-DATE.txt"
_NOTE = """\
{name} is OUT OF DATE: it does not show the project's present settings and data.
It is the last version that was finished. `shigen verify` says what differs.
This note goes when the report is made again.

{name} は最新ではありません。現在の設定とデータが反映されていません。
最後に完成した版を残してあります。相違点は `shigen verify` で確認できます。
"""


def reports_by_stock() -> dict[str, list[Path]]:
    found: dict[str, list[Path]] = {}
    for path in sorted(REPORTS.glob("[!.~]*")):
        if name := _NAME.fullmatch(path.name):
            found.setdefault(name[1], []).append(path)
    return found


def note_beside(report: Path) -> Path:
    return report.with_name(report.name + _NOTE_ENDING)


def clear_notes_without_report() -> None:
    for note in REPORTS.glob(f"*{_NOTE_ENDING}"):
        if not note.with_name(note.name.removesuffix(_NOTE_ENDING)).exists():
            note.unlink(missing_ok=True)


def mark(report: Path, is_current: bool) -> None:
    # On a full disk the note's name alone may be written, and that is its message.
    with suppress(OSError):
        if is_current:
            note_beside(report).unlink(missing_ok=True)
        elif not note_beside(report).exists():
            note_beside(report).write_text(_NOTE.format(name=report.name), encoding="utf-8")


def stamp(pdf: bytes, order: str) -> bytes:
    """A comment just before the closing pointer moves nothing that the file points to."""
    before, pointer, after = pdf.rpartition(b"startxref")
    return seal(before + f"%shigen order {order} sha256 {BLANK}\n".encode() + pointer + after)


def stamped_order(pdf: bytes) -> str | None:
    """The digest of the order that made this PDF. None if it has no stamp, or was changed since."""
    found = _STAMP.search(pdf[-1000:])
    return found[1].decode() if found and is_sealed(pdf, found[2].decode()) else None

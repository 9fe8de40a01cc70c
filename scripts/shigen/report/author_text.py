"""The files that an author adds. They can show pictures and tables from their own folder, and read nothing else."""

import base64
import csv
import io
import os
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote

from PIL import Image

from shigen.core.errors import InputError, did_you_mean
from shigen.core.text import decode, read_bytes

PARTS = ("summary", "ecology", "fishery", "comments", "references")
ACTIONS = {
    "section": ("before", "after", "replace", "references"),
    "appendix": ("before", "after", "replace", "references"),
    "passage": ("before", "after", "replace"),
    "figure": ("note", "caption"),
    "table": ("note", "caption"),
    "warning": ("answer",),
}
"""What an author can do at each kind of place."""
_LANGUAGES = ("en", "ja")
_PICTURE_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}
_MOST_MEGABYTES, _MOST_CELLS = 20, 20_000


class AuthorFiles:
    """Text, pictures and tables in the stock's folder, and the project's templates."""

    def __init__(self, stock: str, paths: Sequence[str]) -> None:
        self._folder, self._paths = Path("resources", stock), [Path(path) for path in paths]
        self.templates = {path.name: path for path in self._paths if path.parent == Path("config/templates")}
        self._texts = {
            path.name: path
            for path in self._paths
            if path.suffix == ".md" and path.parent == self._folder / "text" and path.name != "README.md"
        }
        self.names = sorted({_name_of(path) for path in self._texts.values()})
        """Each text's name: one of PARTS, or <place>.<action>."""

    def text_file(self, name: str, language: str) -> Path | None:
        """In this language, or else in the other."""
        files = (f"{name}.{own}.md" for own in (language, *_LANGUAGES))
        return next((self._texts[file] for file in files if file in self._texts), None)

    def text(self, path: Path) -> str:
        return decode(self._read(path, str(path)), path)

    def picture(self, source: str, text_file: Path, place: str) -> str:
        path = self._find(source, text_file, tuple(_PICTURE_TYPES), place, "a PNG, JPEG or SVG file")
        content = self._read(path, place)
        try:
            if path.suffix.lower() != ".svg":
                Image.open(path).verify()
            elif b"<svg" not in content:
                raise ValueError
        except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
            raise InputError(f"{place}: {path} is damaged, or is not the kind of picture that its name says.") from None
        return f"data:{_PICTURE_TYPES[path.suffix.lower()]};base64,{base64.b64encode(content).decode()}"

    def rows(self, source: str, text_file: Path, place: str) -> list[list[str]]:
        """A CSV file's cells as they are typed, with the headings first."""
        path = self._find(source, text_file, (".csv",), place, "a CSV file")
        reader = csv.reader(io.StringIO(decode(self._read(path, place), path), newline=""), strict=True)
        rows: list[list[str]] = []
        try:
            for row in filter(any, reader):
                if rows and len(row) != len(rows[0]):
                    raise csv.Error(f"this row has {len(row)} cells, and the headings have {len(rows[0])}")
                rows.append([cell.strip() for cell in row])
        except csv.Error as error:
            raise InputError(f"{path}, row {reader.line_num}: {error}.") from None
        if len(rows) < 2 or len(rows[0]) < 2:
            raise InputError(f"{path}: a table needs headings, a row under them, and two columns parted by commas.")
        if len(rows) * len(rows[0]) > _MOST_CELLS:
            raise InputError(f"{path}: the table has more than {_MOST_CELLS:,} cells, which is too many to print.")
        return rows

    def _find(self, source: str, text_file: Path, suffixes: Sequence[str], place: str, kind: str) -> Path:
        candidates = [Path(os.path.normpath(base / unquote(source))) for base in (text_file.parent, self._folder)]
        path = next((own for own in candidates if own in self._paths and own.suffix.lower() in suffixes), None)
        if path is None:
            raise InputError(f"{place}: '{unquote(source)[:80]}' is not {kind} inside {self._folder}.")
        return path

    def _read(self, path: Path, place: str) -> bytes:
        if not path.resolve().is_relative_to(self._folder.resolve()):
            raise InputError(f"{place}: {path} is a link to a file outside {self._folder}.")
        return read_bytes(path, _MOST_MEGABYTES)


def _name_of(path: Path) -> str:
    """Whether the report has the place is known only once it is written."""
    name, _, language = path.stem.rpartition(".")
    if language in _LANGUAGES and (name in PARTS or name.count(".") > 1):
        return name
    if path.stem.partition(".")[0] in ACTIONS or path.stem.count(".") > 1:
        raise InputError(
            f"{path}: name the file <place>.<action>.<language>.md, such as section.status.after.en.md. "
            "The language is en or ja."
        )
    known = [f"{part}.{own}.md" for part in PARTS for own in _LANGUAGES]
    raise InputError(f"{path}: the report has no such part. {did_you_mean(path.name, known)}")

"""The laid-out parts of one report, kept from one run to the next."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from shigen.provenance.digests import digest_of


class Pages(NamedTuple):
    pdf: bytes
    length: int
    anchors: dict[str, int]
    """The page of each, counted from this part's first."""
    glyphs: dict[str, Any]


class KeptPages:
    """A file that is damaged, or cannot be read or written, only costs the time to lay its part out again."""

    def __init__(self, folder: Path, versions: Any) -> None:
        """`versions` names the code and the packages that lay pages out."""
        self._folder, self._versions, self._used = folder, versions, set[Path]()

    def get(self, key: Any) -> Pages | None:
        with suppress(OSError):
            path = self._path(key)
            seal, _, content = path.read_bytes().partition(b"\n")
            if seal == _seal(path, content):
                facts, _, pdf = content.partition(b"\n")
                return Pages(pdf, *json.loads(facts))
        return None

    def put(self, key: Any, pages: Pages) -> None:
        path, content = self._path(key), json.dumps(pages[1:]).encode() + b"\n" + pages.pdf
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
            path.write_bytes(_seal(path, content) + b"\n" + content)

    def drop_unused(self) -> None:
        with suppress(OSError):
            for path in set(self._folder.iterdir()) - self._used:
                path.unlink()

    def _path(self, key: Any) -> Path:
        self._used.add(path := self._folder / digest_of([self._versions, key]))
        return path


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).hexdigest().encode()

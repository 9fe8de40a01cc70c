"""Work that is kept from one run to the next, only to save time."""

import hashlib
import os
import shutil
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

from shigen.provenance.digests import digest_of


class Kept:
    """A file that is damaged, or cannot be read or written, only costs the time to make its content again."""

    def __init__(self, folder: Path, versions: Any) -> None:
        """`versions` names the code and the packages that make the content."""
        self._folder, self.versions, self._used = folder, digest_of(versions), set[Path]()

    @classmethod
    def for_every_project(cls, kind: str, versions: Any) -> Self:
        """In the user's own cache, which no project brings with it. What other versions kept there goes."""
        home = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))  # noqa: PTH111
        # A user without a home gets nothing kept.
        folder = (home if home.is_absolute() else Path(os.devnull)) / "shigen" / kind / digest_of(versions)[:16]
        with suppress(OSError):
            for other in set(folder.parent.iterdir()) - {folder}:
                shutil.rmtree(other, ignore_errors=True)
        return cls(folder, versions)

    def read(self, key: Any) -> bytes | None:
        with suppress(OSError):
            path = self._path(key)
            seal, _, content = path.read_bytes().partition(b"\n")
            if seal == _seal(path, content):
                return content
        return None

    def write(self, key: Any, content: bytes) -> None:
        path = self._path(key)
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
            path.write_bytes(_seal(path, content) + b"\n" + content)

    def drop_unused(self) -> None:
        with suppress(OSError):
            for path in set(self._folder.iterdir()) - self._used:
                path.unlink()

    def _path(self, key: Any) -> Path:
        self._used.add(path := self._folder / digest_of([self.versions, key]))
        return path


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).hexdigest().encode()

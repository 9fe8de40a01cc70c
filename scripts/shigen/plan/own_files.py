"""The files that are read without being named in the stock file: itself, sources, text, pictures and templates."""

import glob
import html
import re
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import unquote

from shigen.core.errors import InputError
from shigen.core.text import decode, read_bytes

# Written folder//pattern. They may match nothing.
STOCK_FILE = "config/stocks//{stock}.yaml"
SOURCES_FILE = "resources/{stock}//sources.yaml"
_TEXTS = "resources/{stock}//text/*.md"
_PICTURES = "resources/{stock}//**/*.*"
_TEMPLATES = "config//templates/*"
AUTHORS_FILES = (_TEXTS, _PICTURES, _TEMPLATES)
AUDITED_FILES = (STOCK_FILE, SOURCES_FILE, *AUTHORS_FILES)
GIT_ATTRIBUTES = "# shigen knows each file by its bytes, so Git must not change line ends.\n* -text\n"

_SHOWN_TYPES = (".png", ".jpg", ".jpeg", ".svg", ".csv")
_LEFT_BY_EDITORS = re.compile(r"[.#].*|~\$.*|.*(~|\.(bak|orig|rej|swp|tmp))|thumbs\.db|desktop\.ini", re.IGNORECASE)


def is_editors_leftover(path: Path) -> bool:
    return bool(_LEFT_BY_EDITORS.fullmatch(path.name))


def own_files(stock: str, patterns: Iterable[str]) -> dict[str, list[str]]:
    found = {}
    for pattern in patterns:
        paths = _pictures_in_use(stock) if pattern == _PICTURES else _matching(stock, pattern)
        if pattern == _TEMPLATES:
            _refuse_links_out(paths)
        found[pattern] = sorted(path.as_posix() for path in paths)
    return found


def _matching(stock: str, pattern: str) -> list[Path]:
    folder, _, rest = pattern.partition("//")
    paths = Path(folder.format(stock=stock)).glob(rest.format(stock=glob.escape(stock)))
    return [path for path in paths if path.is_file() and (pattern == STOCK_FILE or not is_editors_leftover(path))]


def _pictures_in_use(stock: str) -> list[Path]:
    """Pictures and tables whose name stands in a text. The report rests on no other."""
    texts = (path for path in _matching(stock, _TEXTS) if path.name != "README.md")
    text = "\n".join(decode(read_bytes(path, 20), path) for path in texts)
    if "![" not in text:
        return []
    text += unquote(html.unescape(text.replace("\\", "")))
    named = [path for path in _matching(stock, _PICTURES) if path.suffix.lower() in _SHOWN_TYPES and path.name in text]
    # Text may mention a data file without showing it.
    linked = "\n".join(re.findall(r"\][(:].*", text))
    return [path for path in named if path.suffix.lower() != ".csv" or path.name in linked]


def _refuse_links_out(templates: Iterable[Path]) -> None:
    for path in templates:
        if not any(path.resolve().is_relative_to(Path(home).resolve()) for home in (".", "config")):
            raise InputError(f"{path}: this is a link to a file outside the project. Copy the file in.")

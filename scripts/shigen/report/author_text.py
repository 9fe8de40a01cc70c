"""The author's Markdown. It can show the report's numbers and pictures from its own folder, and read nothing else."""

import base64
import os
import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup
from PIL import Image

from shigen.core.errors import InputError, did_you_mean
from shigen.core.text import decode, read_bytes

PARTS = ("summary", "ecology", "fishery", "comments", "references")
_PICTURE_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}
_PLACEHOLDER = re.compile(r"(\\?)\{\{\s*(.*?)\s*\}\}")
_MOST_MEGABYTES = 20


class AuthorFiles:
    """The files that an author adds: text and pictures in the stock's folder, and the project's templates."""

    def __init__(self, stock: str, paths: Sequence[str]) -> None:
        self._folder, self._paths = Path("resources", stock), [Path(path) for path in paths]
        self.templates = {path.name: path for path in self._paths if path.parent == Path("config/templates")}
        self._texts = {
            path.name: path for path in self._paths if path.suffix == ".md" and path.parent == self._folder / "text"
        }
        known = [f"{part}.{language}.md" for part in PARTS for language in ("en", "ja")]
        for name in sorted(self._texts.keys() - {*known, "README.md"}):
            raise InputError(f"{self._texts[name]}: the report has no such part. {did_you_mean(name, known)}")

    def text_file(self, part: str, language: str) -> Path | None:
        """In this language, or else in the other."""
        return next(
            (self._texts[name] for own in (language, "en", "ja") if (name := f"{part}.{own}.md") in self._texts), None
        )

    def render(
        self,
        path: Path,
        values: Mapping[str, str],
        heading: Callable[[Markup], Markup],
        figure: Callable[[Markup, str], Markup],
    ) -> Markup:
        """`heading` and `figure` number the author's headings and pictures with the report's own."""
        text = _fill(decode(self._read(path, str(path)), path), values, path)
        markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
        if path.name.endswith(".ja.md"):
            markdown.add_render_rule("softbreak", lambda *_: "")

        def html(tokens: Sequence[Token]) -> Markup:
            return Markup(markdown.renderer.render(tokens, markdown.options, {}))

        tokens, at = markdown.parse(text), 0
        pieces: list[Token | str] = []
        while at < len(tokens):
            token, inside = tokens[at], tokens[at + 1 : at + 2]
            place = f"{path}, line {token.map[0] + 1 if token.map else 1}"
            children = (inside[0].children or []) if inside else []
            if token.type == "paragraph_open" and [child.type for child in children] == ["image"]:
                pieces.append(
                    figure(html(children[0].children or []), self._picture(str(children[0].attrs["src"]), path, place))
                )
                at += 3
            elif (
                token.type == "heading_open"
                and token.tag in ("h1", "h2")
                and not any(c.type == "image" for c in children)
            ):
                pieces.append(heading(html(inside)))
                at += 3
            elif any(child.type == "image" for child in token.children or ()):
                raise InputError(
                    f"{place}: a picture needs a paragraph of its own. Put an empty line before and after it."
                )
            else:
                pieces.append(token)
                at += 1
        return html([own if isinstance(own, Token) else Token("html_block", "", 0, content=str(own)) for own in pieces])

    def _picture(self, source: str, text_file: Path, place: str) -> str:
        candidates = [Path(os.path.normpath(base / unquote(source))) for base in (text_file.parent, self._folder)]
        path = next((own for own in candidates if own in self._paths and own.suffix.lower() in _PICTURE_TYPES), None)
        if path is None:
            raise InputError(f"{place}: '{unquote(source)[:80]}' is not a PNG, JPEG or SVG file inside {self._folder}.")
        content = self._read(path, place)
        try:
            if path.suffix.lower() != ".svg":
                Image.open(path).verify()
            elif b"<svg" not in content:
                raise ValueError
        except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
            raise InputError(f"{place}: {path} is damaged, or is not the kind of picture that its name says.") from None
        return f"data:{_PICTURE_TYPES[path.suffix.lower()]};base64,{base64.b64encode(content).decode()}"

    def _read(self, path: Path, place: str) -> bytes:
        if not path.resolve().is_relative_to(self._folder.resolve()):
            raise InputError(f"{place}: {path} is a link to a file outside {self._folder}.")
        return read_bytes(path, _MOST_MEGABYTES)


def _fill(text: str, values: Mapping[str, str], path: Path) -> str:
    def value(match: re.Match[str]) -> str:
        if match[1]:
            return match[0]
        if match[2] not in values:
            line = text.count("\n", 0, match.start()) + 1
            raise InputError(
                f"{path}, line {line}: the report has no number '{match[2]}'. {did_you_mean(match[2], values)}"
            )
        return values[match[2]]

    return _PLACEHOLDER.sub(value, text)

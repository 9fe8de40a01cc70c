"""One of the author's Markdown files as HTML. Its headings, figures, tables and equations join the report's own."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Protocol
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup, escape

from shigen.core.errors import InputError
from shigen.report.author_text import PARTS, AuthorFiles

_PLACEHOLDER = re.compile(r"(?<![_^}])(\\?)\{\{\s*(.*?)\s*\}\}|(?<=[_^}])(\\?)\{\{\s*([a-z_]{4,}[\w.-]*)\s*\}\}")
# Unicode's noncharacters hold a link's place while Markdown is parsed.
_HELD = re.compile("\ufdd0(\\d+)\ufdd1")
_NAME = re.compile(r"\s*(?<!\\)\{#([\w-]+)(?:\s+([^{}]+))?\}\s*\Z")
_TABLE_CAPTION = re.compile(r"(?:Table|表)[:：]\s*(.+)", re.DOTALL)
_EQUATION = re.compile(r"\$\$((?:(?!\$\$).)+)\$\$", re.DOTALL)


class Document(Protocol):
    """What numbers and places the author's things. `where` is the file and line, for messages."""

    def value(self, name: str, where: str) -> str: ...
    def own_section(self, name: str, title: Markup, where: str) -> Markup: ...
    def own_subsection(self, name: str, title: Markup, where: str) -> Markup: ...
    def own_figure(self, name: str, caption: Markup, source: str, here: bool, where: str) -> Markup: ...
    def own_table(self, name: str, caption: Markup, rows: list[list[Markup]], here: bool, where: str) -> Markup: ...
    def own_equation(self, name: str, latex: str, where: str) -> Markup: ...
    def own_reference(self, name: str, label: str, entry: Markup, where: str) -> Markup: ...


class AuthorText:
    def __init__(self, files: AuthorFiles, path: Path, document: Document) -> None:
        self._files, self._path, self._document = files, path, document
        self._name = path.stem.rpartition(".")[0]
        self._markdown, self._links = _markdown(path.name.endswith(".ja.md")), list[Markup]()
        self._text = self._filled(re.sub("[\ufdd0-\ufdef]", "", files.text(path)))

    def lines(self) -> list[Markup]:
        """For a note, a caption or an answer: each paragraph, with no blocks."""
        return [self._inline(own.strip(), str(self._path)) for own in re.split(r"\n\s*\n", self._text) if own.strip()]

    def blocks(self) -> Markup:
        """Headings stand outside the wrappers, so that the document's outline stays flat."""
        kind = self._name if self._name in PARTS else self._name.rpartition(".")[2]
        wrapper = Markup('<div class="authors {}" data-text="{}">{}</div>\n')
        tokens, at = self._markdown.parse(self._text), 0
        pieces: list[Markup] = []
        run: list[Token] = []

        def end_run() -> None:
            if html := self._html(run):
                pieces.append(wrapper.format(kind, self._name, html))
            run.clear()

        while at < len(tokens):
            token = tokens[at]
            where = f"{self._path}, line {token.map[0] + 1 if token.map else 1}"
            if token.type == "heading_open" and token.tag in ("h1", "h2") and token.level == 0:
                end_run()
                pieces.append(self._heading(token.tag, tokens[at + 1].content, where))
                at += 3
            elif token.type == "paragraph_open" and (found := self._numbered(tokens[at + 1 :], kind, where)):
                run.append(Token("html_block", "", 0, content=str(found[0])))
                at += found[1]
            else:
                _refuse_pictures(token, where)
                if token.type == "inline" and _NAME.search(token.content):
                    raise InputError(
                        f"{where}: only a # or ## heading, a picture, an equation, a reference, or a table's caption "
                        "('Table: …', an empty line, then the table) can have a {#name}."
                    )
                run.append(token)
                at += 1
        end_run()
        return Markup().join(pieces)

    def _heading(self, tag: str, content: str, where: str) -> Markup:
        text, name, _ = _named(content)
        title = self._inline(text, where)
        if tag == "h2" or self._name in PARTS:
            return self._document.own_subsection(name, title, where)
        if not re.fullmatch(r"(section|appendix)\.[^.]+\.after", self._name):
            raise InputError(
                f"{where}: '#' starts a section or appendix of your own, which can only follow a whole one, "
                "as in appendix.flow.after.en.md. For a subsection write '##'."
            )
        return self._document.own_section(name, title, where)

    def _numbered(self, tokens: Sequence[Token], kind: str, where: str) -> tuple[Markup, int] | None:
        """A paragraph that is a picture, table, equation or reference, and how many tokens it takes."""
        text, name, option = _named(tokens[0].content)
        children, document = self._markdown.parseInline(text)[0].children or [], self._document
        if [child.type for child in children] == ["image"]:
            source, caption = str(children[0].attrs["src"]), self._html(children[0].children or [])
            if PurePosixPath(unquote(source)).suffix.lower() == ".csv":
                rows = [list(map(escape, row)) for row in self._files.rows(source, self._path, where)]
                return document.own_table(name, caption, rows, _is_here(option, where), where), 3
            picture = self._files.picture(source, self._path, where)
            return document.own_figure(name, caption, picture, _is_here(option, where), where), 3
        if (titled := _TABLE_CAPTION.fullmatch(text)) and tokens[2:3] and tokens[2].type == "table_open":
            end = next(at for at, token in enumerate(tokens) if token.type == "table_close")
            rows = []
            for token in tokens[2:end]:
                if token.type == "tr_open":
                    rows.append([])
                elif token.type == "inline":
                    rows[-1].append(self._inline(token.content, where))
            caption = self._inline(titled[1], where)
            return document.own_table(name, caption, rows, _is_here(option, where), where), end + 2
        if equation := _EQUATION.fullmatch(text):
            return document.own_equation(name, " ".join(equation[1].split()), where), 3
        if text.startswith("$$"):
            raise InputError(f"{where}: an equation starts and ends with $$, in a paragraph of its own.")
        if name and kind == "references":
            return document.own_reference(name, option, self._inline(text, where), where), 3
        return None

    def _inline(self, text: str, where: str) -> Markup:
        tokens = self._markdown.parseInline(text)
        _refuse_pictures(tokens[0], where)
        return self._html(tokens)

    def _html(self, tokens: Sequence[Token]) -> Markup:
        html = self._markdown.renderer.render(tokens, self._markdown.options, {})
        return Markup(_HELD.sub(lambda held: self._links[int(held[1])], html))

    def _filled(self, text: str) -> str:
        def value(match: re.Match[str]) -> str:
            if match[1] or match[3]:
                return match[0]
            line = text.count("\n", 0, match.start()) + 1
            found = self._document.value(match[2] or match[4] or "", f"{self._path}, line {line}")
            if not isinstance(found, Markup):
                return found
            self._links.append(found)
            return f"\ufdd0{len(self._links) - 1}\ufdd1"

        return _PLACEHOLDER.sub(value, text)


@cache
def _markdown(is_japanese: bool) -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    if is_japanese:
        markdown.add_render_rule("softbreak", lambda *_: "")
    return markdown


def _named(text: str) -> tuple[str, str, str]:
    """The text, and the name and option of a {#name option} at its end."""
    found = _NAME.search(text)
    return (text[: found.start()], found[1], (found[2] or "").strip()) if found else (text, "", "")


def _is_here(option: str, where: str) -> bool:
    if option not in ("", "here"):
        raise InputError(f"{where}: only 'here' can follow the name of a figure or table, not '{option}'.")
    return bool(option)


def _refuse_pictures(token: Token, where: str) -> None:
    if any(child.type == "image" for child in token.children or ()):
        raise InputError(f"{where}: a picture needs a paragraph of its own. Put an empty line before and after it.")

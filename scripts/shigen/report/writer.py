"""The functions that templates write with. Each opens a place at which the author's text joins the generated one."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from shigen.core.errors import InputError, did_you_mean
from shigen.report import equations
from shigen.report.author_equations import own_picture
from shigen.report.author_markdown import AuthorText
from shigen.report.author_text import AuthorFiles
from shigen.report.catalogue import Catalogue
from shigen.report.floats import Floats
from shigen.report.left_out import swept, without_citations
from shigen.report.outline import CITED_KINDS, Entry, Outline
from shigen.report.places import Places, names_of, step

# The end of a subsection, with its heading if nothing stands between the two.
_END = re.compile('(<h3 id="([^"]*)"(?:(?!</h3>).)*</h3>\\s*)?\ufdd3([^\ufdd4]*)\ufdd4([^\ufdd5]*)\ufdd5')


@dataclass
class _Scope:
    """An open section or subsection."""

    place: str
    replaced: bool = False
    floats: list[Entry] = field(default_factory=list)
    closing: list[Callable[[], Markup]] = field(default_factory=list)


class Writer:
    """One pass through the templates."""

    def __init__(self, words: Catalogue, author: AuthorFiles, outline: Outline, skipped: Collection[str] = ()) -> None:
        """`skipped` holds the subsections that an earlier pass found empty."""
        self.words, self.outline, self._author, self._skipped = words, outline, author, skipped
        self._report, self.places = words.shared["settings"]["report"], Places(author, words)
        self.floats = Floats(words, outline, self.places, self._lines, self._report["order"] == "fra")
        self.empty: set[str] = set()
        self._open: list[_Scope] = []
        self._own_names: set[str] = set()
        self._main_part_ended = False

    def functions(self) -> dict[str, Any]:
        outline = self.outline
        return {
            "outline": outline,
            "section": lambda name, numbered=True: self._part("section", name, None, numbered),
            "appendix": lambda name: self._part("appendix", name, None),
            "subsection": self._subsection,
            "end_section": lambda: self._close(0),
            "paragraph": self._paragraph,
            "equation": self._equation,
            "figure": lambda name, here=False, **only: self._float("figure", name, here, only),
            "table": lambda name, here=False, **only: self._float("table", name, here, only),
            "has_figure": lambda name: outline.has("figure", name),
            "has_table": lambda name: outline.has("table", name),
            "see_figure": lambda name, **only: outline.refer("figure", name, **only),
            "see_table": lambda name, **only: outline.refer("table", name, **only),
            "see_appendix": lambda name: outline.refer("appendix", name),
            "has_author_text": lambda part: self._author.text_file(part, self.words.language) is not None,
            "author_text": self._blocks,
            "writes_at": lambda place: any(name.startswith(f"{place}.") for name in self._author.names),
        }

    def notice(self, notice: Mapping[str, Any]) -> Markup:
        """A warning, and the author's answer to it."""
        names, text = names_of("warning", notice["code"], notice["details"]), self.words.notice(notice)
        for name in names:
            self.places.add(name, text)
        answer = Markup(" ").join(self._lines(*(f"{name}.answer" for name in names)))
        frame = Markup('{} <span class="answer">{}</span>' if answer else "{}")
        return frame.format(text, self.words.markup("text.authors.answer", answer=answer))

    def finish(self, html: str) -> str:
        head, end, tail = html.rpartition("</body>") if "</body>" in html else (html, "", "")
        html = "".join([head, self._close(0), self._end_of_text(), end, tail])
        return _END.sub(self._never_bare, swept(html, self._see))

    # What the templates call.

    def _part(self, kind: str, name: str, title: str | None, numbered: bool = True) -> Markup:
        closed = self._close(0) + (self._end_of_text() if kind == "appendix" else "")
        title = self.words(f"headings.{name}") if title is None else title
        entry = self.outline.heading(kind, name, f"{kind}.{name}", title, numbered)
        return closed + self._opened(entry, _Scope(entry.names[0]))

    def _subsection(self, name: str, title: str | None = None) -> Markup:
        """With a title, `name` only names the place."""
        closed, part = self._close(1), self._open[0] if self._open else _Scope("section")
        scope = _Scope(f"{part.place}.{step(name) or 'untitled'}", part.replaced)
        if part.replaced:
            return closed
        if scope.place in self._skipped:
            scope.replaced = bool(self.places.take(f"{scope.place}.replace"))
            self.places.take(f"{scope.place}.before", f"{scope.place}.after")
            self._open.append(scope)
            return closed
        title = self.words(f"headings.{name}") if title is None else title
        opened = self._opened(self.outline.heading("subsection", name, scope.place, title), scope)
        if name:
            scope.closing.append(lambda: Markup("\ufdd3{}\ufdd4{}\ufdd5").format(scope.place, self._pointer(scope)))
        return closed + opened

    def _paragraph(self, key: str, /, **values: Any) -> Markup:
        if self._is_replaced:
            return Markup()
        names = names_of("passage", key, values)
        text = without_citations(self.words.markup(f"text.{key}", **values), self._see)
        for name in names:
            self.places.add(name, text.striptags())
        html = self._blocks(*(f"{name}.before" for name in names))
        own = next((name for name in reversed(names) if f"{name}.replace" in self._author.names), None)
        if own:
            html += self._blocks(f"{own}.replace")
        elif text:
            html += Markup('<p id="{}">{}</p>').format(self.outline.anchor(names[-1]), text)
        return html + self._blocks(*(f"{name}.after" for name in names))

    def _equation(self, name: str) -> Markup:
        return Markup() if self._is_replaced else self._numbered(name, equations.picture(equations.EQUATIONS[name]))

    def _float(self, kind: str, name: str, here: bool, only: Mapping[str, Any]) -> Markup:
        known = len(self.outline.entries)
        html = self.floats.place(kind, name, here, only)
        if self._open:
            self._open[-1].floats += self.outline.entries[known:]
        return html

    # What the author's Markdown calls.

    def value(self, name: str, where: str) -> str:
        quoted = self.words.shared["numbers"]
        if name in quoted:
            return str(quoted[name])
        if "." in name and name.partition(".")[0] in CITED_KINDS:
            return self.outline.cite(name, where)
        raise InputError(f"{where}: the report has no number '{name}'. {did_you_mean(name, quoted)}")

    def own_section(self, name: str, title: Markup, where: str) -> Markup:
        kind = "appendix" if self.outline.in_appendix else "section"
        return self._part(kind, self._unique(kind, name, where) or "untitled", title)

    def own_subsection(self, name: str, title: Markup, where: str) -> Markup:
        part = self._open[0].place if self._open else "section"
        place = f"{part}.{self._unique(part, name, where) or 'untitled'}"
        return _heading(self.outline.heading("subsection", name, place, title))

    def own_figure(self, name: str, caption: Markup, source: str, here: bool, where: str) -> Markup:
        return self.floats.own_figure(self._unique("figure", name, where), caption, source, here)

    def own_table(self, name: str, caption: Markup, rows: list[list[Markup]], here: bool, where: str) -> Markup:
        return self.floats.own_table(self._unique("table", name, where), caption, rows, here)

    def own_equation(self, name: str, latex: str, where: str) -> Markup:
        return self._numbered(self._unique("equation", name, where), own_picture(latex, where))

    def own_reference(self, name: str, label: str, entry: Markup, where: str) -> Markup:
        own = self.outline.count("reference", self._unique("reference", name, where), label)
        return Markup('<p id="{}">{}{}</p>').format(own.anchor, "" if label else f"{own.label} ", entry)

    def _unique(self, kind: str, name: str, where: str) -> str:
        generated = {"figure": f"captions.figure.{name}", "table": f"captions.table.{name}"}.get(kind)
        place = f"{kind}.{name}"
        if name and (
            place in self._own_names
            or (self.words.has(generated) if generated else False)
            or (kind == "equation" and name in equations.EQUATIONS)
            or (kind in ("section", "appendix") and self.words.has(f"headings.{name}"))
        ):
            raise InputError(f"{where}: the name {place} is taken. Choose another.")
        self._own_names.add(place)
        return name

    # Scopes.

    @property
    def _is_replaced(self) -> bool:
        return any(scope.replaced for scope in self._open)

    def _opened(self, entry: Entry, scope: _Scope) -> Markup:
        self._open.append(scope)
        scope.closing = [lambda: self._blocks(f"{scope.place}.after"), lambda: self._references(scope.place)]
        if not scope.place.endswith(".untitled"):
            self.places.add(scope.place, f"{entry.label} {Markup('{}').format(entry.title).striptags()}")
        scope.replaced = f"{scope.place}.replace" in self._author.names
        return _heading(entry) + self._blocks(f"{scope.place}.before", f"{scope.place}.replace")

    def _close(self, depth: int) -> Markup:
        """An author's heading in a closing text calls this again, and so each step is taken off before it runs."""
        html = Markup()
        while len(self._open) > depth:
            if self._open[-1].closing:
                html += self._open[-1].closing.pop(0)()
            else:
                self._open.pop()
        return html

    def _end_of_text(self) -> Markup:
        """Of the main part, or of an appendix."""
        html = Markup()
        if not self._main_part_ended and self._report["authors_at"] == "end" and self._report["authors"]:
            html = Markup('<p class="written-by">{}</p>\n').format(self.words("text.authors.written_by"))
        self._main_part_ended = True
        return html + self.floats.waiting()

    def _never_bare(self, end: re.Match[str]) -> str:
        """A subsection without text points to its figures and tables. One without those is noted as empty."""
        heading, anchor, place, pointer = end.groups("")
        if anchor == place and not pointer:
            self.empty.add(place)
        return heading + pointer * (anchor == place)

    def _pointer(self, scope: _Scope) -> Markup:
        if not scope.floats:
            return Markup()
        by_kind = ([own for own in scope.floats if own.kind == kind] for kind in ("figure", "table"))
        return Markup('<p class="pointer">{}</p>').format(
            self._see([self.outline.links(own) for own in by_kind if own])
        )

    def _references(self, place: str) -> Markup:
        html = self._blocks(f"{place}.references")
        return html and Markup('<h3 class="references">{}</h3>{}').format(self.words("headings.references"), html)

    def _numbered(self, name: str, picture: Markup) -> Markup:
        entry = self.outline.count("equation", name)
        frame = Markup('<div class="equation" id="{}"><span>{}</span>{}</div>')
        return frame.format(entry.anchor, entry.label, picture)

    def _see(self, links: list[Markup]) -> Markup:
        return self.words.markup("text.authors.see", links=Markup(self.words.term("comma")).join(links))

    def _blocks(self, *names: str) -> Markup:
        paths = self.places.take(*names)
        return Markup().join(AuthorText(self._author, path, self).blocks() for path in paths)

    def _lines(self, *names: str) -> list[Markup]:
        return [line for path in self.places.take(*names) for line in AuthorText(self._author, path, self).lines()]


def _heading(entry: Entry) -> Markup:
    tag = "h3" if entry.kind == "subsection" else "h2"
    return Markup('<{0} id="{1}" class="{2}">{3}{4}</{0}>\n').format(
        tag, entry.anchor, entry.kind, f"{entry.label}\u2002" if entry.label else "", entry.title
    )

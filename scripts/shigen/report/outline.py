"""Numbers for headings, figures, tables and equations, given as the templates place them.

The document is rendered twice: the first pass finds every number, and the second can refer forward.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from shigen.core.errors import InputError
from shigen.report.catalogue import Catalogue
from shigen.report.left_out import GONE
from shigen.report.places import names_of, nearest

CITED_KINDS = ("figure", "table", "equation", "section", "appendix", "reference")
# Text and templates of format 1 may cite these. Where a report has none, the other takes its place.
_STAND_INS = {("figure", "catch_by_part"): "catch_history", ("table", "steps"): "input_digests"}
_NOT_YET_NUMBERED = Markup('<a href="#"></a>')


@dataclass(frozen=True)
class Entry:
    kind: str
    name: str
    anchor: str
    label: str
    """Such as 'Fig. 4-2'; empty in the summary."""
    number: str
    title: str = ""
    item: Mapping[str, Any] | None = None
    names: Sequence[str] = ()
    """By which an author cites it and writes at it."""

    @property
    def link(self) -> Markup:
        label = self.label or self.title
        if self.label and self.kind in ("section", "subsection"):
            label = self.number + self.label * (self.kind == "subsection")
        return Markup('<a href="#{}">{}</a>').format(self.anchor, label)


class Outline:
    def __init__(
        self,
        words: Catalogue,
        items: Mapping[str, Sequence[Mapping[str, Any]]],
        earlier: "Outline | None",
        left_out: Collection[str] = (),
    ) -> None:
        """`items` holds the figures and the tables that exist for this stock."""
        self._words, self._items, self._earlier, self._left_out = words, items, earlier, set(left_out)
        self.entries: list[Entry] = []
        self._counts: Counter[str] = Counter()
        self.part, self.in_appendix = "", False

    @property
    def contents(self) -> list[Entry]:
        """The headings, without the appendices' subsections."""
        entries = (self._earlier or self).entries
        first_appendix = next((at for at, entry in enumerate(entries) if entry.kind == "appendix"), len(entries))
        main = [entry for entry in entries[:first_appendix] if entry.kind in ("section", "subsection")]
        return main + [entry for entry in entries if entry.kind == "appendix"]

    def heading(self, kind: str, name: str, place: str, title: str, numbered: bool = True) -> Entry:
        if kind == "subsection":
            label = f"({self._next(kind)})" if self.part and numbered else ""
        else:
            self.part, self.in_appendix = str(self._next(kind)) if numbered else "", kind == "appendix"
            for counted in ("subsection", "figure", "table", "reference") if numbered else ("subsection",):
                self._counts[counted] = 0
            label = self._words("headings.appendix", number=self.part) if self.in_appendix else f"{self.part}."
        return self._add(kind, name, [place], label * numbered, self.part, title=title)

    def has(self, kind: str, name: str) -> bool:
        return any(item["name"] == name for item in self._items[kind])

    def place(self, kind: str, name: str, **only: Any) -> list[Entry]:
        """Number every figure or table of this name whose values match `only`."""
        return [self.number(kind, name, item) for item in self._matching(kind, name, only) if self._stays(kind, item)]

    def number(self, kind: str, name: str, item: Mapping[str, Any] | None = None) -> Entry:
        number = f"{self.part}-{self._next(kind)}" if self.part else ""
        label = self._words(f"headings.{'supplementary_' * self.in_appendix}{kind}", number=number) if number else ""
        number = "S" * self.in_appendix + (number or f"0-{self._next(f'unnumbered {kind}')}")
        title = self._words(f"headings.unnumbered_{kind}")
        return self._add(kind, name, names_of(kind, name, item["values"] if item else {}), label, number, title, item)

    def count(self, kind: str, name: str, label: str = "") -> Entry:
        """An equation, or a reference."""
        number = "" if label else str(self._next(kind))
        label = label or (f"({number})" if kind == "equation" else f"[{number}]")
        return self._add(kind, name, [f"{kind}.{name}"], label, number)

    def refer(self, kind: str, name: str, **only: Any) -> Markup:
        """A link to the figures, tables, equation or appendix of this name."""
        items = self._matching(kind, name, only)
        if not items and (kind, name) in _STAND_INS:
            return self.refer(kind, _STAND_INS[kind, name])
        if items and not any(self._stays(kind, item) for item in items):
            return Markup(GONE)
        if self._earlier is None:
            return _NOT_YET_NUMBERED
        found = [
            entry
            for entry in self._earlier.entries
            if (entry.kind, entry.name) == (kind, name)
            and (not only or only.items() <= (entry.item or {})["values"].items())
        ]
        if not found:
            raise InputError(f"config/templates: the text refers to the {kind} '{name}', which no template places.")
        return self.links(found[:1] if kind == "equation" else found)

    def cite(self, name: str, where: str) -> Markup:
        """For the author's text: figure.kobe, table.catch, equation.growth, …"""
        if self._earlier is None:
            return _NOT_YET_NUMBERED
        if found := [entry for entry in self._earlier.entries if name in entry.names]:
            return found[0].link
        kind, _, own = name.partition(".")
        if (kind, own) in _STAND_INS:
            return self.cite(f"{kind}.{_STAND_INS[kind, own]}", where)
        if any(f"{name}.".startswith(f"{own}.") for own in self._left_out):
            raise InputError(f"{where}: the text cites {name}, which report.leave_out leaves out.")
        known = (own for entry in self._earlier.entries if entry.name for own in entry.names)
        raise InputError(f"{where}: the report has no number '{name}'. {nearest(name, known)}")

    def links(self, entries: Sequence[Entry]) -> Markup:
        return self._words.markup("headings.range", first=entries[0].link, last=entries[-1].link, count=len(entries))

    def _matching(self, kind: str, name: str, only: Mapping[str, Any]) -> list[Mapping[str, Any]]:
        items = self._items.get(kind, ())
        return [item for item in items if item["name"] == name and only.items() <= item["values"].items()]

    def _stays(self, kind: str, item: Mapping[str, Any]) -> bool:
        return self._left_out.isdisjoint(names_of(kind, item["name"], item["values"]))

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def anchor(self, place: str) -> str:
        """The place's name, numbered where it repeats."""
        count = self._next(f"#{place}")
        return place if count == 1 else f"{place}--{count}"

    def _add(
        self,
        kind: str,
        name: str,
        names: Sequence[str],
        label: str,
        number: str,
        title: str = "",
        item: Mapping[str, Any] | None = None,
    ) -> Entry:
        self.entries.append(Entry(kind, name, self.anchor(names[-1]), label, number, title, item, names))
        return self.entries[-1]

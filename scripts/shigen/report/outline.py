"""Numbers for headings, figures, tables and equations, given as the templates place them.

The document is rendered twice: the first pass finds every number, and the second can refer forward.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from shigen.core.errors import InputError
from shigen.report import equations
from shigen.report.catalogue import Catalogue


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


class Outline:
    def __init__(
        self, words: Catalogue, items: Mapping[str, Sequence[Mapping[str, Any]]], earlier: "Outline | None"
    ) -> None:
        """`items` holds the figures and the tables that exist for this stock."""
        self._words, self._items, self._earlier = words, items, earlier
        self.entries: list[Entry] = []
        self._counts: Counter[str] = Counter()
        self._part, self._in_appendix = "", False

    @property
    def contents(self) -> list[Entry]:
        """The headings, without the appendices' subsections."""
        entries = (self._earlier or self).entries
        first_appendix = next((at for at, entry in enumerate(entries) if entry.kind == "appendix"), len(entries))
        main = [entry for entry in entries[:first_appendix] if entry.kind in ("section", "subsection")]
        return main + [entry for entry in entries if entry.kind == "appendix"]

    def section(self, name: str, numbered: bool = True) -> Markup:
        self._start_part("section" if numbered else "")
        return self._heading("section", name, f"{self._part}." if numbered else "", self._words(f"headings.{name}"))

    def appendix(self, name: str) -> Markup:
        self._start_part("appendix")
        self._in_appendix = True
        return self._heading(
            "appendix", name, self._words("headings.appendix", number=self._part), self._words(f"headings.{name}")
        )

    def subsection(self, name: str, title: str | None = None) -> Markup:
        label = f"({self._next('subsection')})" if self._part else ""
        return self._heading("subsection", name, label, self._words(f"headings.{name}") if title is None else title)

    def has(self, kind: str, name: str) -> bool:
        return any(item["name"] == name for item in self._items[kind])

    def place(self, kind: str, name: str, **only: Any) -> list[Entry]:
        """Number every figure or table of this name whose values match `only`."""
        matching = [
            item for item in self._items[kind] if item["name"] == name and only.items() <= item["values"].items()
        ]
        return [self.number(kind, name, item) for item in matching]

    def number(self, kind: str, name: str, item: Mapping[str, Any] | None = None) -> Entry:
        number = f"{self._part}-{self._next(kind)}" if self._part else ""
        label = self._words(f"headings.{'supplementary_' * self._in_appendix}{kind}", number=number) if number else ""
        return self._add(kind, name, label, "S" * self._in_appendix + (number or f"0-{self._next(kind)}"), item=item)

    def equation(self, name: str) -> Markup:
        self._counts["equation"] += 1
        return Markup('<div class="equation"><span>({})</span>{}</div>').format(
            self._counts["equation"], equations.picture(name)
        )

    def refer(self, kind: str, name: str, **only: Any) -> Markup:
        """A link to the figures, tables or appendix of this name."""
        if self._earlier is None:
            return Markup()
        found = [
            entry
            for entry in self._earlier.entries
            if (entry.kind, entry.name) == (kind, name)
            and (not only or only.items() <= (entry.item or {})["values"].items())
        ]
        if not found:
            raise InputError(f"config/templates: the text refers to the {kind} '{name}', which no template places.")
        links = [Markup('<a href="#{}">{}</a>').format(entry.anchor, entry.label) for entry in found]
        return self._words.markup("headings.range", first=links[0], last=links[-1], count=len(links))

    def labels(self) -> dict[str, str]:
        """For the author's text: figure.kobe, table.catch, …"""
        if self._earlier is None:
            return {f"{kind}.{item['name']}": "" for kind, items in self._items.items() for item in items}
        return {f"{e.kind}.{e.name}": e.label for e in reversed(self._earlier.entries) if e.item is not None}

    def _start_part(self, kind: str) -> None:
        self._part = str(self._next(kind)) if kind else ""
        for counted in ("subsection", "figure", "table"):
            self._counts[counted] = 0

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def _add(self, kind: str, name: str, label: str, number: str, **rest: Any) -> Entry:
        self.entries.append(Entry(kind, name, f"{kind}-{len(self.entries)}", label, number, **rest))
        return self.entries[-1]

    def _heading(self, kind: str, name: str, label: str, title: str) -> Markup:
        entry = self._add(kind, name, label, self._part, title=title)
        tag = "h3" if kind == "subsection" else "h2"
        return Markup('<{0} id="{1}" class="{2}">{3}{4}</{0}>').format(
            tag, entry.anchor, kind, f"{label}\u2002" if label else "", title
        )

"""Figures and tables with their captions and notes, set where they are placed or kept for the end of the text."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from markupsafe import Markup

from shigen.report.catalogue import Catalogue
from shigen.report.outline import Entry, Outline
from shigen.report.places import Places
from shigen.report.tables.html import table_html, typed_table

_FULL_WIDTH_MM = 166
# FRA sets the table of data sets within section 1.
_IN_THE_TEXT = ("sources",)


class Floats:
    def __init__(
        self, words: Catalogue, outline: Outline, places: Places, lines: Callable[..., list[Markup]], deferred: bool
    ) -> None:
        """`lines` gives the paragraphs of the author's texts of some names."""
        self._words, self._outline, self._places, self._lines, self._deferred = words, outline, places, lines, deferred
        self._waiting: dict[str, list[Markup]] = {"figure": [], "table": []}
        self._figures_shown = 0
        self.captions: dict[str, str] = {}
        """As printed, by anchor."""

    def place(self, kind: str, name: str, here: bool, only: Mapping[str, Any]) -> Markup:
        show = self._chart if kind == "figure" else self._table
        entries = self._outline.place(kind, name, **only)
        return Markup().join(self._set(entry, show(entry), here or name in _IN_THE_TEXT) for entry in entries)

    def own_figure(self, name: str, caption: Markup, source: str, here: bool) -> Markup:
        entry = self._outline.number("figure", name)
        picture = Markup('<img class="authors" src="{}" alt="{}">').format(source, caption.striptags())
        return self._set(entry, self._framed(entry, picture, self._caption(entry, caption), _FULL_WIDTH_MM), here)

    def own_table(self, name: str, caption: Markup, rows: list[list[Markup]], here: bool) -> Markup:
        entry = self._outline.number("table", name, typed_table(name, caption, rows))
        return self._set(entry, self._table(entry), here)

    def waiting(self) -> Markup:
        """The figures and then the tables since the last call."""
        group = Markup('<div class="{}s">\n{}</div>\n')
        groups = [group.format(kind, Markup().join(own)) for kind, own in self._waiting.items() if own]
        self._waiting = {kind: [] for kind in self._waiting}
        return Markup().join(groups)

    def _set(self, entry: Entry, html: Markup, here: bool) -> Markup:
        if here or not self._deferred or not entry.label:
            return html
        self._waiting[entry.kind].append(html)
        return Markup()

    def _chart(self, entry: Entry) -> Markup:
        item, words = entry.item or {}, self._words
        caption = self._caption(entry, item["caption"])
        axes = dict.fromkeys(words("headings.chart_of", x=panel["x"], y=panel["y"]) for panel in item["panels"])
        alt = words("headings.alt_text", caption=self.captions[entry.anchor], axes=list(axes))
        picture = Markup('<img src="figure:{}" alt="{}" style="width: {:.2f}mm; height: {:.2f}mm">')
        picture = picture.format(self._figures_shown, alt, *item["size_mm"])
        self._figures_shown += 1
        return self._framed(entry, picture, caption, item["size_mm"][0])

    def _framed(self, entry: Entry, picture: Markup, caption: Markup, width_mm: float) -> Markup:
        frame = Markup('<figure id="{}" style="max-width: {:.0f}mm">{}<figcaption>{}</figcaption></figure>\n')
        return frame.format(entry.anchor, width_mm, picture, Markup(" ").join([caption, *self._notes(entry)]))

    def _table(self, entry: Entry) -> Markup:
        item = entry.item or {}
        caption = self._caption(entry, item["caption"])
        first_sentence = re.split(r"(?<=\.) (?=[A-Z“])|。", self.captions[entry.anchor])[0]
        continued = self._words("headings.continued", label=entry.label, caption=first_sentence)
        return table_html(item, entry.anchor, caption, continued, [*item.get("notes", ()), *self._notes(entry)])

    def _caption(self, entry: Entry, given: str) -> Markup:
        own = next(filter(None, (self._lines(f"{name}.caption") for name in reversed(entry.names))), [given])
        text = Markup(" ").join(own)
        self.captions[entry.anchor] = text.striptags()
        for name in entry.names if entry.name else ():
            self._places.add(name, f"{entry.label} {self.captions[entry.anchor]}")
        return self._words.markup("headings.caption", label=entry.label, caption=text)

    def _notes(self, entry: Entry) -> list[Markup]:
        return self._lines(*(f"{name}.note" for name in entry.names))

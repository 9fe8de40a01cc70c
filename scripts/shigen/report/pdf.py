"""Lay out the document as a PDF.

The parts after the main text are kept, and laid out again only when they or their page numbers change. The main text
is written last: its contents need their page numbers, and its fonts serve them all.
"""

import os
from collections.abc import Collection, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import pydyf

from shigen.report import fonts
from shigen.report.cutting import cut, links_out_of, starting_at
from shigen.report.joining import join
from shigen.report.kept_pages import KeptPages, Pages
from shigen.report.layout import Typesetter, embed_too, glyphs_of, load_weasyprint, number_contents, pango_version

_EPOCH = datetime(2000, 1, 1, tzinfo=UTC)


def write_pdf(
    html: str, figures: Sequence[tuple[Path, int]], attachments: Sequence[Path], target: Path, kept: KeptPages
) -> None:
    """`figures` holds the file and page of each `figure:<n>` that the document shows."""
    # Font subsets are otherwise stamped with the time.
    os.environ["SOURCE_DATE_EPOCH"] = str(int(_EPOCH.timestamp()))
    style, (main_text, *others) = cut(html)
    typesetter, shared = Typesetter(html, style), [style, fonts.edition(html), pango_version()]
    document = typesetter.lay_out(main_text)
    parts, numbers, first = [], _anchors(document, 1), len(document.pages) + 1
    for other in others:
        part, links = starting_at(first, other), links_out_of(other, html)
        if (pages := kept.get(key := [shared, part, links])) is None:
            kept.put(key, pages := _written(typesetter.lay_out(part), first, links))
        parts.append(pages)
        numbers, first = pages.anchors | numbers, first + pages.length
    kept.drop_unused()
    if parts:
        number_contents(document, numbers)
        embed_too(document, [own.glyphs for own in parts])
    attach = load_weasyprint().Attachment
    attached = [attach(string=own.read_bytes(), name=own.name, created=_EPOCH, modified=_EPOCH) for own in attachments]
    join([_written(document, 1, links_out_of(main_text, html), attached), *parts], figures, target)


def lay_out(html: str) -> Any:
    """In one piece."""
    return Typesetter(html).lay_out(html)


def _anchors(document: Any, first: int) -> dict[str, int]:
    numbered = reversed(list(enumerate(document.pages, first)))
    return {name: number for number, page in numbered for name in page.anchors}


def _written(document: Any, first: int, links: Collection[str], attachments: Sequence[Any] = ()) -> Pages:
    def set_headings_apart(_: Any, pdf: pydyf.PDF) -> None:
        """A cell names its column's heading by an identifier, which no other part may use."""
        for own in pdf.objects:
            if isinstance(own, dict) and own.get("S") == "/TH" and "ID" in own:
                own["ID"].string = f"{first}-{own['ID'].string}"

    anchors = _anchors(document, first)
    # WeasyPrint drops a link whose anchor it does not see.
    document.pages[0].anchors.update(dict.fromkeys(links, (0, 0, 0, 0)))
    pdf = document.write_pdf(finisher=set_headings_apart, attachments=attachments, pdf_tags=True)
    return Pages(pdf, len(document.pages), anchors, glyphs_of(document))

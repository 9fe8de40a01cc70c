"""Lay out the document as a PDF.

The parts after the main text are laid out side by side and kept until they change, so they get their page numbers only
when they are joined. The main text is written last: its contents need those numbers, and its fonts serve them all.
"""

import os
from collections.abc import Collection, Sequence
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import pydyf

from shigen.report import fonts
from shigen.report.cutting import cut, links_out_of, page_numbers
from shigen.report.joining import join
from shigen.report.kept_pages import KeptPages, Pages
from shigen.report.layout import Typesetter, embed_too, glyphs_of, load_weasyprint, number_contents, pango_version
from shigen.report.spare_cores import meanwhile

_EPOCH = datetime(2000, 1, 1, tzinfo=UTC)


class _Part(NamedTuple):
    number: int
    html: str
    links: list[str]


def write_pdf(
    html: str,
    figures: Sequence[tuple[Path, int]],
    attachments: Sequence[Path],
    target: Path,
    kept: KeptPages,
    cores: int = 1,
) -> None:
    """`figures` holds the file and page of each `figure:<n>` that the document shows."""
    # Font subsets are otherwise stamped with the time.
    os.environ["SOURCE_DATE_EPOCH"] = str(int(_EPOCH.timestamp()))
    style, (main_text, *others) = cut(html)
    typesetter, shared = cache(lambda: Typesetter(html, style)), [style, fonts.edition(html), pango_version()]

    def pages_of(key: _Part, kept: KeptPages = kept) -> Pages:
        if (pages := kept.get([shared, key])) is None:
            kept.put([shared, key], pages := _written(typesetter().lay_out(key.html), key.number, key.links))
        return pages

    later = [_Part(number, own, links_out_of(own, html)) for number, own in enumerate(others, 1)]
    missing = [own for own in later if kept.get([shared, own]) is None]
    with meanwhile(pages_of, sorted(missing, key=lambda own: -own.html.count("<")), cores):
        document = typesetter().lay_out(main_text)
    parts, feet = list(map(pages_of, later)), None
    if parts:
        numbers, length = _anchors(document), len(document.pages)
        for part in parts:
            numbers = {name: length + page for name, page in part.anchors.items()} | numbers
            length += part.length
        feet = pages_of(_Part(0, page_numbers(html, length), []), KeptPages.for_every_project("pages", kept.versions))
        number_contents(document, numbers)
        embed_too(document, [own.glyphs for own in (*parts, feet)])
    kept.drop_unused()
    attach = load_weasyprint().Attachment
    attached = [attach(string=own.read_bytes(), name=own.name, created=_EPOCH, modified=_EPOCH) for own in attachments]
    join([_written(document, 0, links_out_of(main_text, html), attached), *parts], feet, figures, target)


def lay_out(html: str) -> Any:
    """In one piece."""
    return Typesetter(html).lay_out(html)


def _anchors(document: Any) -> dict[str, int]:
    numbered = reversed(list(enumerate(document.pages, 1)))
    return {name: number for number, page in numbered for name in page.anchors}


def _written(document: Any, part: int, links: Collection[str], attachments: Sequence[Any] = ()) -> Pages:
    def set_headings_apart(_: Any, pdf: pydyf.PDF) -> None:
        """A cell names its column's heading by an identifier, which no other part may use."""
        for own in pdf.objects:
            if isinstance(own, dict) and own.get("S") == "/TH" and "ID" in own:
                own["ID"].string = f"{part}-{own['ID'].string}"

    anchors = _anchors(document)
    # WeasyPrint drops a link whose anchor it does not see.
    document.pages[0].anchors.update(dict.fromkeys(links, (0, 0, 0, 0)))
    pdf = document.write_pdf(finisher=set_headings_apart, attachments=attachments, pdf_tags=True)
    return Pages(pdf, len(document.pages), anchors, glyphs_of(document))

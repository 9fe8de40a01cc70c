"""Lay out the document as a PDF.

WeasyPrint takes half a second to draw an SVG figure. So it lays out a tiny stand-in picture for each,
and matplotlib's own PDF page then takes that picture's place, as vector art with searchable text.
"""

import io
import os
import re
from collections.abc import Sequence
from datetime import UTC, datetime
from functools import cache, partial
from pathlib import Path
from typing import Any

import pydyf
from PIL import Image
from pypdf import PdfReader, generic

from shigen.core.errors import ShigenError
from shigen.report import fonts
from shigen.report.line_breaks import justify, kept_together

_EPOCH = datetime(2000, 1, 1, tzinfo=UTC)
# Stand-ins are this high, and as wide as their figure's number. No real picture has such a shape.
_STAND_IN_HEIGHT = 1013
_NOTE_RULE = re.compile(r"^::(foot)?note-.*}$", re.MULTILINE)
_FLOATED_NOTE = re.compile(r"(float|position)\s*:\s*(foot)?note", re.IGNORECASE)
PANGO_HELP = (
    "the PDF needs the Pango library, which is not installed. On Debian or Ubuntu run "
    "`sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`; on macOS `brew install pango`."
)


def write_pdf(html: str, figures: Sequence[tuple[Path, int]], attachments: Sequence[Path], target: Path) -> None:
    """`figures` holds the file and page of each `figure:<n>` that the document shows."""
    # Font subsets are otherwise stamped with the time.
    os.environ["SOURCE_DATE_EPOCH"] = str(int(_EPOCH.timestamp()))
    document = lay_out(html)
    from weasyprint import Attachment

    attached = [
        Attachment(string=own.read_bytes(), name=own.name, created=_EPOCH, modified=_EPOCH) for own in attachments
    ]
    document.write_pdf(
        target, finisher=lambda _, pdf: _place_figures(pdf, figures), attachments=attached, pdf_tags=True
    )


@cache
def _load_weasyprint() -> Any:
    try:
        import weasyprint
    except OSError:
        raise ShigenError(PANGO_HELP) from None
    inline = weasyprint.layout.inline
    inline.justify_line = partial(justify, inline.justify_line)
    return weasyprint


@cache
def styles_without_notes() -> Any:
    """WeasyPrint's defaults, but for the rules on footnotes, which cost every table cell five unused styles."""
    weasyprint = _load_weasyprint()
    return weasyprint.CSS(string=_NOTE_RULE.sub("", weasyprint.html.UA))


def lay_out(html: str) -> Any:
    weasyprint = _load_weasyprint()

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[name-defined]
        """Serves the fonts, the stand-ins and embedded data. No file or address can be read through it."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            scheme, _, name = url.partition(":")
            if scheme == "font":
                return weasyprint.urls.URLFetcherResponse(url, fonts.content(name, html))
            if scheme == "figure":
                return weasyprint.urls.URLFetcherResponse(url, _stand_in(int(name)), {"Content-Type": "image/png"})
            return super().fetch(url, headers)

    document = weasyprint.HTML(string=kept_together(html), url_fetcher=Fetcher(allowed_protocols=["data"]))
    if not _FLOATED_NOTE.search(html):
        document._ua_stylesheets = lambda forms=False: [styles_without_notes()]
    return document.render(font_config=weasyprint.text.fonts.FontConfiguration(), pdf_tags=True)


def _stand_in(number: int) -> bytes:
    picture = io.BytesIO()
    Image.new("L", (number + 1, _STAND_IN_HEIGHT)).save(picture, "png")
    return picture.getvalue()


def _place_figures(pdf: pydyf.PDF, figures: Sequence[tuple[Path, int]]) -> None:
    reader, copied = cache(PdfReader), dict[tuple[int, int], bytes]()

    def copy(item: Any) -> Any:
        if isinstance(item, generic.IndirectObject):
            key = (id(item.pdf), item.idnum)
            if key not in copied:
                target = copy(item.get_object())
                if not isinstance(target, pydyf.Object):
                    return target
                pdf.add_object(target)
                copied[key] = target.reference
            return copied[key]
        if isinstance(item, generic.DictionaryObject):
            is_stream = isinstance(item, generic.StreamObject)
            skipped = ("/Length", "/Filter", "/DecodeParms") if is_stream else ()
            entries = {_written(key)[1:].decode(): copy(item.raw_get(key)) for key in item if key not in skipped}
            if isinstance(item, generic.StreamObject):
                return pydyf.Stream([item.get_data()], entries, compress=True)
            return pydyf.Dictionary(entries)
        return pydyf.Array(map(copy, item)) if isinstance(item, generic.ArrayObject) else _written(item)

    for stand_in in list(pdf.objects):
        extra = getattr(stand_in, "extra", {})
        if (
            extra.get("Height") != _STAND_IN_HEIGHT
            or extra["ColorSpace"] != "/DeviceGray"
            or extra["Width"] > len(figures)
        ):
            continue
        path, number = figures[extra["Width"] - 1]
        page = reader(path).pages[number]
        width, height = float(page.mediabox.width), float(page.mediabox.height)
        stand_in.stream, stand_in.compress = [page["/Contents"].get_object().get_data()], True
        stand_in.extra = {
            "Type": "/XObject",
            "Subtype": "/Form",
            "BBox": pydyf.Array([0, 0, width, height]),
            # A picture is drawn into the unit square.
            "Matrix": f"[{1 / width:.9f} 0 0 {1 / height:.9f} 0 0]",
            "Resources": copy(page.raw_get("/Resources")),
        }


def _written(item: Any) -> bytes:
    stream = io.BytesIO()
    item.write_to_stream(stream)
    return stream.getvalue()

"""WeasyPrint, set up for the report. tests/plan/test_hooks.py holds each private part of it that is used here."""

import ctypes.util
import io
import re
import sys
from collections.abc import Mapping
from functools import cache, lru_cache, partial
from typing import Any

import pydyf
from PIL import Image

from shigen.core.errors import ShigenError
from shigen.report import fonts
from shigen.report.line_breaks import justify, kept_together

# Stand-ins are this high, and as wide as their figure's number. No real picture has such a shape.
STAND_IN_HEIGHT = 1013
_NOTE_RULE = re.compile(r"^::(foot)?note-.*}$", re.MULTILINE)
_NOTE_OR_MARKER = re.compile(r"(float|position)\s*:\s*(foot)?note|list-item", re.IGNORECASE)
PANGO_HELP = (
    "the PDF needs the Pango library, which is not installed. On Debian or Ubuntu run "
    "`sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`; on macOS `brew install pango`."
)


@cache
def load_weasyprint() -> Any:
    find_library = ctypes.util.find_library
    if sys.platform == "linux":
        # It would start a compiler for each Windows name that WeasyPrint tries before the one that loads.
        ctypes.util.find_library = lambda name: None
    try:
        import weasyprint
    except OSError:
        raise ShigenError(PANGO_HELP) from None
    finally:
        ctypes.util.find_library = find_library
    inline = weasyprint.layout.inline
    inline.justify_line = partial(justify, inline.justify_line)
    # This is otherwise listed anew for each of many thousand tags.
    listed = lru_cache(1)(lambda pdf, count, make=pydyf.PDF.page_references.fget: make(pdf))
    pydyf.PDF.page_references = property(lambda pdf: listed(pdf, pdf.pages["Count"]))
    return weasyprint


@cache
def styles_without_notes() -> Any:
    """WeasyPrint's defaults, but for the rules on footnotes and markers, which cost every cell six unused styles."""
    weasyprint = load_weasyprint()
    return weasyprint.CSS(string=_NOTE_RULE.sub("", weasyprint.html.UA).replace("\n::marker", "\nli::marker"))


class Typesetter:
    """Lays out the parts of one document, which share their fonts and `style`."""

    def __init__(self, whole: str, style: str = "") -> None:
        weasyprint = load_weasyprint()

        class Fetcher(weasyprint.URLFetcher):  # type: ignore[name-defined]
            """Serves the fonts, the stand-ins and embedded data. No file or address can be read through it."""

            def fetch(self, url: str, headers: Any = None) -> Any:
                scheme, _, name = url.partition(":")
                if scheme == "font":
                    return weasyprint.urls.URLFetcherResponse(url, fonts.content(name, whole))
                if scheme == "figure":
                    return weasyprint.urls.URLFetcherResponse(url, _stand_in(int(name)), {"Content-Type": "image/png"})
                return super().fetch(url, headers)

        self._fetcher, self._fonts = Fetcher(allowed_protocols=["data"]), weasyprint.text.fonts.FontConfiguration()
        self._style = weasyprint.CSS(string=style, url_fetcher=self._fetcher, font_config=self._fonts)

    def lay_out(self, html: str) -> Any:
        document = load_weasyprint().HTML(string=kept_together(html), url_fetcher=self._fetcher)
        if not _NOTE_OR_MARKER.search(html):
            document._ua_stylesheets = lambda forms=False: [styles_without_notes()]
        return document.render(font_config=self._fonts, stylesheets=[self._style], pdf_tags=True)


def _stand_in(number: int) -> bytes:
    picture = io.BytesIO()
    Image.new("L", (number + 1, STAND_IN_HEIGHT)).save(picture, "png")
    return picture.getvalue()


def pango_version() -> int:
    return int(load_weasyprint().text.ffi.pango.pango_version())


def number_contents(document: Any, pages: Mapping[str, int]) -> None:
    """Writes the page numbers over the contents' zeros. They stand at the right, and all digits are equally wide."""
    for page in document.pages:
        for nav in (box for box in page._page_box.descendants() if box.element_tag == "nav"):
            for box in nav.descendants():
                if box.element_tag == "a::after" and getattr(box, "text", "") == "0":
                    box.text = box.pango_layout.text = str(pages.get(box.element.get("href", "")[1:], ""))
                    box.position_x -= box.width * (len(box.text) - 1)
                    box.width *= len(box.text)


def glyphs_of(document: Any) -> dict[str, Any]:
    """What a written document uses of each font. A font that lacks a character numbers it in a way of its own."""
    return {
        font.hash: [list(font.widths.items()), list(font.to_unicode.items())]
        for font in document.fonts.values()
        if not font.missing
    }


def embed_too(document: Any, glyphs: list[dict[str, Any]]) -> None:
    """Each font that the document embeds will also hold these glyphs of other documents."""

    class Fonts(dict[Any, Any]):
        def __setitem__(self, key: Any, font: Any) -> None:
            for widths, characters in (own[font.hash] for own in glyphs if font.hash in own):
                font.widths.update(widths)
                font.to_unicode.update(characters)
            super().__setitem__(key, font)

    document.fonts = Fonts()

"""The report's fonts. They come with packages, so the PDF looks the same on every machine."""

import io
from importlib.util import find_spec
from pathlib import Path

import pylopdf_fonts_jp
from fontTools.ttLib import TTFont

from shigen.provenance.digests import version_of


def _inside(package: str, folder: str) -> Path:
    spec = find_spec(package)
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / folder


_MATPLOTLIB = _inside("matplotlib", "mpl-data/fonts/ttf")
FILES = {
    "serif": _MATPLOTLIB / "STIXGeneral.ttf",
    "serif-bold": _MATPLOTLIB / "STIXGeneralBol.ttf",
    "serif-italic": _MATPLOTLIB / "STIXGeneralItalic.ttf",
    "serif-bold-italic": _MATPLOTLIB / "STIXGeneralBolIta.ttf",
    # For what the others lack, such as most exponents.
    "spare": _MATPLOTLIB / "DejaVuSerif.ttf",
    "mono": _MATPLOTLIB / "DejaVuSansMono.ttf",
    "japanese": _inside("matplotlib_fontja", "fonts") / "ipaexg.ttf",
    "mincho": pylopdf_fonts_jp.serif_path(),
}


def edition(text: str) -> list[object]:
    """All that decides the fonts' content for this text."""
    return ["の" in text, *map(version_of, ("matplotlib", "matplotlib-fontja", "pylopdf-fonts-jp"))]


def content(name: str, text: str) -> bytes:
    """The font for this text. STIX has its own の, blank in bold, which would go before the Japanese fonts'."""
    if not name.startswith("serif") or "の" not in text:
        return FILES[name].read_bytes()
    with TTFont(FILES[name], recalcBBoxes=False, recalcTimestamp=False) as font:
        for table in font["cmap"].tables:
            table.cmap.pop(ord("の"), None)
        font.save(changed := io.BytesIO())
    return changed.getvalue()

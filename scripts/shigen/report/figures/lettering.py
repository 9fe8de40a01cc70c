"""Measure and shape each label once for a file of figures. Most are numbers on axes, which recur in every panel.

This replaces two private functions of matplotlib, so its version has an upper bound.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from matplotlib import _text_helpers
from matplotlib.backends.backend_pdf import RendererPdf
from matplotlib.text import Text


@contextmanager
def each_label_once() -> Iterator[None]:
    """For drawing to PDF alone, which has one resolution."""
    text: Any = Text
    helpers: Any = _text_helpers
    renderer: Any = RendererPdf
    originals = measure, shape, draw = text._get_layout, helpers.layout, renderer.draw_text
    known: dict[Any, Any] = {}
    font = None

    def measured(own: Any, by: Any) -> Any:
        placing = own.get_ha(), own.get_va(), own._multialignment, own.get_rotation(), own.get_rotation_mode()
        key = own._get_wrapped_text(), hash(own.get_fontproperties()), own._linespacing, own.figure.dpi, *placing
        return known.get(key) or known.setdefault(key, measure(own, by))

    def shaped(string: str, *given: Any, **named: Any) -> Any:
        key = string, font, *named.items()
        return known.get(key) or known.setdefault(key, list(shape(string, *given, **named)))

    def drawn(by: Any, gc: Any, x: float, y: float, string: str, properties: Any, *given: Any, **named: Any) -> None:
        nonlocal font
        font = hash(properties)
        draw(by, gc, x, y, string, properties, *given, **named)

    text._get_layout, helpers.layout, renderer.draw_text = measured, shaped, drawn
    try:
        yield
    finally:
        text._get_layout, helpers.layout, renderer.draw_text = originals

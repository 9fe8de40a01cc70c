"""Characters of a document that its fonts cannot draw."""

import re
from html import unescape
from unicodedata import category

from matplotlib.ft2font import FT2Font

from shigen.core.errors import Notice
from shigen.report import fonts

_MARKUP = re.compile(r"<style.*?</style>|<[^>]*>", re.DOTALL)
_NAMED, _CONTEXT = 10, 20


def missing_glyphs(html: str) -> list[Notice]:
    text = unescape(_MARKUP.sub("\n", html))
    # Spaces, joiners and selectors of variants have nothing to draw.
    lacking = {own for own in set(text) if not own.isascii() and category(own) not in ("Zs", "Zl", "Zp", "Cf", "Mn")}
    for name in ("serif", "mincho", "japanese", "spare"):
        font = FT2Font(str(fonts.FILES[name]))
        lacking = {own for own in lacking if not font.get_char_index(ord(own))}
    if not lacking:
        return []
    in_order = sorted(lacking, key=text.index)
    named = ", ".join(f"U+{ord(own):04X}" for own in in_order[:_NAMED]) + ", …" * (len(in_order) > _NAMED)
    after = text[: text.index(in_order[0])].strip().rpartition("\n")[2][-_CONTEXT:]
    return [Notice("glyphs_missing", {"characters": named, "after": after})]

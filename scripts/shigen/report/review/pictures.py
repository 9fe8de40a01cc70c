"""The figures as pictures, drawn from the very pages that the PDF shows."""

import base64
import io
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

_DOTS_PER_INCH = 200
_FIGURE = re.compile(r'<img src="figure:(\d+)"')


def pictures_of(pages: Path) -> list[str]:
    """A PNG for each page, in base 64."""
    import pypdfium2

    found = []
    for page in pypdfium2.PdfDocument(pages):
        picture = io.BytesIO()
        page.render(scale=_DOTS_PER_INCH / 72).to_pil().save(picture, "png")
        found.append(base64.b64encode(picture.getvalue()).decode())
    return found


def with_pictures(html: str, figures: Sequence[Mapping[str, Any]], pictures: Mapping[str, Sequence[str]]) -> str:
    """`pictures` holds each stage's."""

    def picture(match: re.Match[str]) -> str:
        figure = figures[int(match[1])]
        return f'<img src="data:image/png;base64,{pictures[figure["stage"]][figure["page"]]}"'

    return _FIGURE.sub(picture, html)

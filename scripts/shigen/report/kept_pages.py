"""The laid-out parts of one report, kept from one run to the next."""

import json
from typing import Any, NamedTuple

from shigen.report.kept import Kept


class Pages(NamedTuple):
    pdf: bytes
    length: int
    anchors: dict[str, int]
    """The page of each, counted from this part's first."""
    glyphs: dict[str, Any]


class KeptPages(Kept):
    def get(self, key: Any) -> Pages | None:
        if (content := self.read(key)) is None:
            return None
        facts, _, pdf = content.partition(b"\n")
        return Pages(pdf, *json.loads(facts))

    def put(self, key: Any, pages: Pages) -> None:
        self.write(key, json.dumps(pages[1:]).encode() + b"\n" + pages.pdf)

"""resources/<stock>/sources.yaml: where each file came from."""

from shigen.settings.base import Section
from shigen.settings.report import Wording


class Source(Section):
    description: Wording | None = None
    """What the file holds."""
    source: Wording | None = None
    """Who collected it, or where it was published."""


Sources = dict[str, Source]
"""By file name or pattern, relative to the stock's folder."""

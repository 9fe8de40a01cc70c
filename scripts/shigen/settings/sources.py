"""resources/<stock>/sources.yaml: where each file came from."""

from shigen.settings.base import Section
from shigen.settings.report import Wording


class Source(Section):
    description: Wording | None = None
    """What the file holds."""
    source: Wording | None = None
    """Who collected it, or where it was published."""
    data_set: Wording | None = None
    """The row of the report's table of data. Entries with the same one share it."""
    no_file: bool = False
    """Lists a survey or an assumption that has no file."""


Sources = dict[str, Source]
"""By file name or pattern, relative to the stock's folder; or by setting, as indices.<name> or biology.maturity."""

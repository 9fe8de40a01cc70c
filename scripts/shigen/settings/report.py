"""The `report` section, and the stock's names."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from shigen.settings.base import Label, Section

Language = Literal["en", "ja"]


def _same_in_every_language(given: Any) -> Any:
    return {"en": given} if isinstance(given, str) else given


Wording = Annotated[
    dict[Language, Annotated[str, Field(max_length=2000)]],
    Field(min_length=1),
    BeforeValidator(_same_in_every_language, json_schema_input_type=str | dict[Language, str]),
]
"""A text, or one for each language."""


class Cover(Section):
    name: Wording | None = None
    """The stock's name: a text, or one for each language, as {en: …, ja: …}."""
    species: str | None = None
    """The scientific name."""
    assessment_year: Annotated[int, Field(strict=True, ge=1, le=9999)] | None = None
    """The fiscal year of the assessment."""
    year_starts_in_month: Annotated[int, Field(strict=True, ge=1, le=12)] | None = None
    """The first month of the stock's year, such as 4 for 年度. A year is named after the one in which it starts."""
    marked_as: Literal["simulated", "illustration"] | None = None
    """Says so on every page of the report."""


class ReportSettings(Section):
    languages: tuple[Language, ...] = Field(default=("en",), min_length=1)
    """A PDF is made for each."""
    authors: tuple[Wording, ...] = ()
    """For the title block."""
    organisations: tuple[Wording, ...] = ()
    """For the title block."""
    labels: dict[Label, Wording] = Field(default_factory=dict)
    """How to show the name of an index, fleet, area, rule or scenario."""

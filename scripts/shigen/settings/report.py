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


class Decision(Section):
    status: Literal["proposed", "adopted"] = "adopted"
    """While they are proposed, the report and the screen say so and give no ABC. No result file changes."""
    meeting: Wording | None = None
    """The meeting that proposed or adopted them, with its date, as a sentence would name it after 'at'."""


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
    decision: Decision = Decision()
    """Whether the reference points and the harvest rule are proposed or adopted, and by whom."""


class Units(Section):
    index: Wording | None = None
    """Of the index, such as kg per day."""
    effort: Wording | None = None
    """Of its effort, such as days."""


class ReportSettings(Section):
    languages: tuple[Language, ...] = Field(default=("en",), min_length=1)
    """A PDF is made for each."""
    formats: tuple[Literal["pdf", "html", "docx"], ...] = Field(default=("pdf",), min_length=1)
    """What is made for each language, beside the workbook."""
    authors: tuple[Wording, ...] = ()
    """Who wrote the assessment."""
    authors_at: Literal["title", "end"] = "title"
    """In the title block, or in a line after the references, as FRA has them."""
    institute: Wording | None = None
    """The institute that is responsible. `organisations` are then shown as the participating ones."""
    organisations: tuple[Wording, ...] = ()
    """For the title block."""
    document_number: Annotated[str, Field(max_length=60, coerce_numbers_to_str=True)] | None = None
    """Printed at the head of every page."""
    imprint: Wording | Literal[False] | None = None
    """The line under the title: your own, or false for none. When left out, it says that FRA is not the publisher."""
    order: Literal["fra", "interleaved"] = "fra"
    """Text, then figures, then tables, in the main part and in each appendix; or each beside its text."""
    leave_out: tuple[str, ...] = ()
    """Figures and tables not to print, such as figure.maturity or table.input_digests."""
    evaluation: bool = False
    """Run the closed-loop evaluation of `strategy_evaluation` with the report, and give it an appendix."""
    weight_unit: Literal["t", "thousand_t"] | None = None
    """Of catch and biomass. When left out, text is in tonnes, and each figure and table takes what suits it."""
    year_wording: Literal["year", "fishing_year"] = "year"
    """With fishing_year, Japanese text has 2021年漁期, and axes and columns say so in both languages."""
    units: dict[Label, Units] = Field(default_factory=dict)
    """By the name of an index."""
    labels: dict[Label, Wording] = Field(default_factory=dict)
    """How to show the name of an index, fleet, area, rule or scenario."""

    @property
    def conventions(self) -> dict[str, Any]:
        """What figures follow too."""
        return {"weight_unit": self.weight_unit, "year_wording": self.year_wording, "units": self.units}

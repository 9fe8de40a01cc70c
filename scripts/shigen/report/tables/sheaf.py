"""What table functions write into."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from shigen.provenance.records import notices_in
from shigen.report import numbers
from shigen.report.catalogue import Catalogue
from shigen.report.results import Frame, Results
from shigen.tables.marks import BY_YEAR, years_of


@dataclass(frozen=True)
class Column:
    heading: str
    cells: Sequence[str]
    width: float = 1.0
    style: str = ""
    """'text' aligns left, 'code' is for digests, and 'marked' stands out."""
    notes: Sequence[str] = ()
    """Lines under the table, for the cells that end in *."""


class Sheaf:
    def __init__(self, results: Results, words: Catalogue, facts: Mapping[str, Any]) -> None:
        self.results, self.words, self.facts = results, words, facts
        self.tables: list[dict[str, Any]] = []

    def add(
        self,
        name: str,
        columns: Sequence[Column],
        marked: Collection[int] = (),
        most_columns: int | None = None,
        **values: Any,
    ) -> None:
        """`name` and `values` choose and fill the caption. A table with no rows is left out."""
        if len(columns[0].cells):
            table = {
                "name": name,
                "values": values,
                "headings": [column.heading for column in columns],
                "widths": [column.width for column in columns],
                "styles": [column.style for column in columns],
                "rows": [list(row) for row in zip(*(column.cells for column in columns), strict=True)],
                "marked_rows": list(marked),
                "most_columns": most_columns,
                "results": sorted(self.results.used),
            }
            notes = list(dict.fromkeys(note for column in columns for note in column.notes))
            self.tables.append(table | {"notes": notes} if notes else table)

    def footnoted(self, column: Column, years: Iterable[Any], *settings: str) -> Column:
        """With * on the years that have a footnote mark in the data of these settings."""
        marks = [own["details"] for own in notices_in(self.facts["provenance"]["jobs"]) if own["code"] == BY_YEAR]
        marks = [own for own in marks if own.get("setting") in settings]
        marked = {year for own in marks for year in years_of(own["years"])}
        cells = [cell + "*" * (year in marked) for cell, year in zip(column.cells, years, strict=True)]
        notes = [self.words("tables.marked_in_data", years=own["years"], note=own["note"]) for own in marks]
        return replace(column, cells=cells, notes=notes)

    def heading(self, key: str, **values: Any) -> str:
        own = f"tables.{key}"
        return self.words(own, **values) if self.words.has(own) else self.words.term(key)

    def text(self, key: str, cells: Iterable[Any], width: float = 1.0, style: str = "text") -> Column:
        return Column(self.heading(key) if key else "", [str(cell) for cell in cells], width, style)

    def years(self, years: Iterable[Any], key: str = "year") -> Column:
        return Column(self.heading(key), [numbers.whole(year) for year in years], 0.7, "text")

    def shown(
        self, key: str, values: Iterable[Any], show: Callable[..., str], *digits: int, width: float = 1.0
    ) -> Column:
        return Column(self.heading(key), [show(value, *digits) for value in values], width)

    def percent(self, key: str, values: Iterable[Any], decimals: int = 0) -> Column:
        return self.scaled(key, list(values), numbers.Scale("percent", 0.01, decimals))

    def scaled(self, key: str, values: Any, scale: numbers.Scale | None = None) -> Column:
        """In tonnes or thousands of them, unless another scale is given."""
        scale = scale or numbers.tonnes(values)
        heading = self.words("tables.with_unit", quantity=self.heading(key), unit=self.words.term(scale.unit))
        return Column(heading, [scale.show(value) for value in values])

    def weights(self, key: str, values: Iterable[Any], digits: int = 3) -> Column:
        """Rounded as the text rounds them, and all in one unit."""
        scale = self.weight_scale
        heading = self.words("tables.with_unit", quantity=self.heading(key), unit=self.words.term(scale.unit))
        return Column(heading, [numbers.significant(own and own / scale.factor, digits) for own in values])

    @property
    def weight_scale(self) -> numbers.Scale:
        return numbers.tonnes(self.facts["history"]["biomass_t"])

    def by_age(
        self, name: str, table: Frame, scale: numbers.Scale, setting: str = "", total: bool = False, **values: Any
    ) -> None:
        """`setting` names the data that the table shows, whose footnote marks it then has."""
        columns = [
            Column(self.words("terms.age_n", age=age), list(map(scale.show, own))) for age, own in table.by_age.items()
        ]
        if total and len(columns) > 1:
            columns.append(self.shown("total", table.ages_by_year.sum(axis=1), scale.show))
        unit = self.words.term(scale.unit) if scale.unit else ""
        years = self.footnoted(self.years(table["year"]), table["year"], setting)
        self.add(name, [years, *columns], most_columns=11, unit=unit, **values)

    def pairs(self, name: str, rows: Iterable[tuple[str, str]], **values: Any) -> None:
        """A table of items and their values."""
        items, cells = zip(*rows, strict=True)
        self.add(name, [self.text("item", items, 3.2), Column(self.heading("value"), cells, 3.8, "text")], **values)

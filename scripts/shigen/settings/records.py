"""What settles a doubt about a table of raw records."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from shigen.settings.base import ColumnName, Section


def _listed(given: Any) -> Any:
    return given if isinstance(given, list | tuple) else [given]


_Cells = Annotated[
    tuple[Annotated[str, Field(coerce_numbers_to_str=True)], ...],
    BeforeValidator(_listed, json_schema_input_type=str | int | list[str | int]),
]


class RecordChoices(Section):
    ignore_columns: _Cells = ()
    """Columns of raw records that hold no count and mark no subtotal, whatever they look like."""
    ignore_rows: dict[ColumnName, _Cells] = Field(default_factory=dict)
    """Rows of raw records to leave out, by what a column holds, as in {銘柄: [計]}."""
    year_is: Literal["calendar", "stock"] | None = None
    """Whether a year beside a month is the calendar's or the stock's own. When left out, the table shows it."""

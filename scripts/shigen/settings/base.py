"""What the sections of the stock file are made of."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    ValidationInfo,
    WithJsonSchema,
    WrapValidator,
    field_validator,
    model_validator,
)
from pydantic_core import PydanticCustomError

from shigen.core.errors import did_you_mean
from shigen.core.ranges import CellRange
from shigen.settings import relative

MAX_AGE = 200
_SPAN = re.compile(r"\s*(\d{1,4})\s*(?:[-–~〜]\s*(\d{1,4}))?\s*")
_SPAN_SCHEMA = {"type": ["integer", "string"]}


class Section(BaseModel):
    """A block of settings. An unknown key is an error that suggests the nearest known one."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: Any) -> Any:
        for key in given if isinstance(given, dict) else ():
            if key not in cls.model_fields:
                hint = did_you_mean(str(key), cls.model_fields)
                raise PydanticCustomError("unknown_key", "unknown setting. {hint}", {"key": key, "hint": hint})
        return given

    @field_validator("*")
    @classmethod
    def _refuse_relative_spans(cls, value: Any, info: ValidationInfo) -> Any:
        if relative.is_relative(value) and (why := relative.why_fixed(cls, info.field_name or "")):
            raise ValueError(f"this span cannot count from the last catch year, since {why}. Write it out")
        return value


def _read_span(given: Any, _handler: Any) -> tuple[int, ...]:
    if isinstance(given, relative.Relative):
        return given
    return relative.Relative.parse(given) if isinstance(given, dict) else _expand_spans(given)


def _expand_spans(given: Any) -> tuple[int, ...]:
    values: set[int] = set()
    for item in given if isinstance(given, list | tuple) else [given]:
        match = _SPAN.fullmatch(str(item))
        if not match:
            raise ValueError(f"'{item}' is neither a whole number nor a span such as 2018-2020")
        first, last = int(match[1]), int(match[2] or match[1])
        if last < first:
            raise ValueError(f"the span {item} ends before it starts")
        values.update(range(first, last + 1))
    if not values:
        raise ValueError("the list is empty")
    return tuple(sorted(values))


def _not_empty(name: str) -> str:
    if not name.strip():
        raise ValueError("the name is empty")
    return name


def _as_codes(given: Any) -> tuple[str, ...]:
    codes = given if isinstance(given, list | tuple) else [given]
    if any(isinstance(code, bool) or not isinstance(code, str | int | float) for code in codes):
        raise ValueError('a code is a number or a text in quotes, such as -999 or "-"')
    return tuple(map(str, codes))


_CODE_SCHEMA = [{"type": "number"}, {"type": "string"}]
Codes = Annotated[
    tuple[str, ...],
    BeforeValidator(_as_codes),
    WithJsonSchema({"anyOf": [*_CODE_SCHEMA, {"type": "array", "items": {"anyOf": _CODE_SCHEMA}}]}),
]
Span = Annotated[
    tuple[int, ...],
    WrapValidator(_read_span),
    PlainSerializer(relative.as_written),
    WithJsonSchema({"anyOf": [_SPAN_SCHEMA, {"type": "array", "items": _SPAN_SCHEMA}, relative.SCHEMA]}),
]
"""Years or ages: 2019, 2018-2020, or a list of those. Past years may also be relative (settings/relative.py)."""

# Strict, so that YAML's `yes` or a quoted word never passes as a number.
Number = Annotated[float, Field(strict=True)]
Whole = Annotated[int, Field(strict=True)]
Positive = Annotated[Number, Field(gt=0)]
NonNegative = Annotated[Number, Field(ge=0)]
Fraction = Annotated[Number, Field(ge=0, le=1)]
Year = Annotated[Whole, Field(ge=1, le=9999)]
Age = Annotated[Whole, Field(ge=0, le=MAX_AGE)]
Seed = Annotated[Whole, Field(ge=0)]
ColumnName = Annotated[str, Field(coerce_numbers_to_str=True), AfterValidator(_not_empty)]


FileName = Annotated[str, AfterValidator(_not_empty)]
Label = Annotated[str, Field(coerce_numbers_to_str=True, max_length=80), AfterValidator(_not_empty)]


class Reading(Section):
    """How to read a table, where the file itself leaves it open."""

    sheet: ColumnName | None = None
    """The sheet of a workbook that has several."""
    range: Annotated[str, AfterValidator(lambda given: str(CellRange.parse(given)))] | None = None
    """The table's cells with its headings, such as "A4:AW10", where the sheet or text file holds more."""
    encoding: str | None = None
    """The text encoding, such as cp932. It is detected when left out."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark. It is needed only where 1,234 could be read either way."""
    missing_codes: Codes | None = None
    """What stands for a missing value in this table, such as -999 or [-999, "?"]."""
    zero_codes: Codes | None = None
    """What stands for zero in this table, such as "-", or "" for an empty cell."""

    @model_validator(mode="after")
    def _codes_differ(self) -> Self:
        if both := sorted(set(self.missing_codes or ()) & set(self.zero_codes or ())):
            raise ValueError(f"'{both[0]}' is in both missing_codes and zero_codes")
        return self


class File(Reading):
    file: FileName
    """A table, named relative to the stock's folder under resources/."""


class Column(File):
    column: ColumnName
    """The column to read."""

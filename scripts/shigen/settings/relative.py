"""Spans that move with the data, such as {last: 3}, and how they become years."""

import re
from collections.abc import Iterator
from typing import Any, Self

from pydantic import BaseModel

from shigen.core.errors import SettingError

_FORMS = "{last: 3}, {last: 5, skip: 1} or {from: 2008}"
_MOST_YEARS = 999
SCHEMA = {
    "type": ["object"],
    "properties": {
        key: {"type": "integer", "minimum": least} for key, least in (("last", 1), ("from", 1), ("skip", 0))
    },
    "additionalProperties": False,
}
# By module.Section.setting. Every other span is of past years, so a new one moves with no more work.
_FIXED = {
    r".*[._](ages|groups|seasons|weight_depends_on_abundance)": "these are not years",
    r"projection\.CatchChange\w*\.years": "these years are in the future",
    r"catch(_samples)?\..*|tuna\.StockSynthesis\..*": "this setting helps to decide which the last catch year is",
}


class Relative(tuple[int, ...]):
    """Until the data are read. Its items only stand in for years, so that a section can check itself."""

    form: dict[str, int]

    @classmethod
    def parse(cls, given: dict[Any, Any]) -> Self:
        form = given | {"skip": given.get("skip", 0)}
        if not is_form(form):
            raise ValueError(f"a span that moves with the data is written {_FORMS}, in whole numbers")
        if not 1 <= form.get("last", 1) <= _MOST_YEARS or not 0 <= form["skip"] <= _MOST_YEARS:
            raise ValueError(f"last is from 1 to {_MOST_YEARS} years, and skip from 0")
        if not _MOST_YEARS < form.get("from", 9999) <= 9999:
            raise ValueError("from is a year, such as 2008")
        span = cls(_years(form, 0) if "last" in form else [form["from"]])
        span.form = form
        return span


def why_fixed(section: type, setting: str) -> str | None:
    """Why that span cannot be relative, if it cannot."""
    names = [f"{own.__module__.rpartition('.')[2]}.{own.__name__}.{setting}" for own in section.__mro__]
    return next((why for pattern, why in _FIXED.items() if any(re.fullmatch(pattern, own) for own in names)), None)


def is_relative(value: Any) -> bool:
    """Whether one setting is, or lists, a relative span."""
    items = value.values() if isinstance(value, dict) else value if isinstance(value, tuple) else ()
    return isinstance(value, Relative) or any(map(is_relative, items))


def as_written(value: Any) -> Any:
    """One setting, with the form of each relative span. A section writes its own."""
    if isinstance(value, Relative):
        return value.form
    if isinstance(value, dict):
        return {name: as_written(own) for name, own in value.items()}
    return tuple(map(as_written, value)) if isinstance(value, tuple) else value


def holds_relative(settings: Any) -> bool:
    """Anywhere in sections, or in their plain data."""
    return isinstance(settings, Relative) or is_form(settings) or any(map(holds_relative, _inside(settings)))


def resolve(settings: Any, last_year: int, key: str = "") -> Any:
    """Plain data, with years in place of each relative span."""
    if is_form(settings):
        if not (years := _years(settings, last_year)):
            end = last_year - settings["skip"]
            raise SettingError(key, f"the span starts in {settings['from']}, after it ends in {end}.")
        return years
    if isinstance(settings, dict):
        return {name: resolve(own, last_year, f"{key}.{name}".lstrip(".")) for name, own in settings.items()}
    return [resolve(own, last_year, key) for own in settings] if isinstance(settings, list | tuple) else settings


def _years(form: dict[str, int], last_year: int) -> list[int]:
    after = last_year - form["skip"] + 1
    return list(range(form["from"] if "from" in form else after - form["last"], after))


def is_form(value: Any) -> bool:
    has_keys = isinstance(value, dict) and value.keys() in ({"last", "skip"}, {"from", "skip"})
    return has_keys and all(type(own) is int for own in value.values())


def _inside(settings: Any) -> Iterator[Any]:
    if isinstance(settings, BaseModel | dict):
        yield from dict(settings).values()
    elif isinstance(settings, list | tuple):
        yield from settings

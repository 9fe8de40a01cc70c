"""What each number in the stock file is compared with, and the walk that finds them all.

A field is marked as `Annotated[Positive | None, Scale("catch")]`, with a name from the yardsticks, or with FREE.
Whole numbers and numbers with two bounds need no mark. A test fails for any other number that has none.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from shigen.core.errors import did_you_mean
from shigen.settings.base import Section


@dataclass(frozen=True)
class Scale:
    yardstick: str


FREE = Scale("free")
"""Of a number that has no unit to get wrong: a relative weight, an exponent, a factor to try."""
WITH_BLOCK = Scale("with_block")
"""Of a number whose meaning depends on where its block stands, so that the block carries the mark."""

# The blocks that say how to read tables know nothing of the stock, so their marks stand here.
_DECLARED_HERE = {
    "catch.CatchSettings.landings": Scale("landings"),
    "catch.CatchSettings.landings_tolerance": Scale("share"),
    "catch_samples.Categories.box_weight_kg": Scale("box_weight"),
    "catch_samples.LengthWeight.a": Scale("condition"),
    "catch_samples.Lengths.class_edges_cm": Scale("length"),
    "catch_samples.Lengths.class_origin_cm": Scale("class_origin"),
    "catch_samples.Lengths.class_width_cm": Scale("class_width"),
    "indices.IndexUse.b": FREE,
    "indices.IndexUse.weight": FREE,
    "schedules.RecruitsByYear.by_year": Scale("recruits"),
    "schedules.Schedule.by_age": WITH_BLOCK,
    "schedules.Schedule.value": WITH_BLOCK,
}


@dataclass(frozen=True)
class Typed:
    """A number, or a block such as a schedule by age. Its dotted key names its check."""

    key: str
    scale: Scale
    value: Any
    block: Any
    """The block that it stands in."""


def scale_of(block: type[Section], name: str) -> Scale | None:
    marks = [mark for mark in block.model_fields[name].metadata if isinstance(mark, Scale)]
    names = (f"{own.__module__.rpartition('.')[2]}.{own.__name__}.{name}" for own in block.__mro__)
    return next(iter(marks), None) or next(filter(None, map(_DECLARED_HERE.get, names)), None)


def typed_numbers(settings: Any, key: str = "") -> Iterator[Typed]:
    """All in a block, or in a list or dict of blocks, that has a scale. Each year of a dict counts alone."""
    if isinstance(settings, Section):
        for name in type(settings).model_fields:
            value, scale, own = getattr(settings, name), scale_of(type(settings), name), f"{key}.{name}".lstrip(".")
            if value is not None and scale is not None and scale not in (FREE, WITH_BLOCK):
                items = _items(value, own) if isinstance(value, dict) else [(own, value)]
                yield from (Typed(at, scale, item, settings) for at, item in items)
            yield from typed_numbers(value, own)
    elif isinstance(settings, dict | tuple):
        for at, item in _items(settings, key):
            yield from typed_numbers(item, at)


def require_known_checks(settings: Section, accepted: Iterable[str]) -> None:
    for name in accepted:
        known = [typed.key for typed in typed_numbers(settings)]
        if name not in known:
            raise ValueError(f"accepted_checks: '{name}' names no check of this stock. {did_you_mean(name, known)}")


def _items(value: dict | tuple, key: str) -> list[tuple[str, Any]]:
    if isinstance(value, tuple):
        return [(f"{key}.{at}" if len(value) > 1 else key, item) for at, item in enumerate(value)]
    return [(f"{key}.{at}", item) for at, item in value.items()]

"""No number of the stock file can be left out of the checks of scale."""

from typing import Annotated, get_args, get_origin

from pydantic import Field
from pydantic.fields import FieldInfo

from shigen.inputs.scales.yardsticks import YARDSTICKS
from shigen.settings.base import Fraction, Positive, Section, Year
from shigen.settings.scales import FREE, WITH_BLOCK, Scale, scale_of
from shigen.settings.schedules import Schedule
from shigen.settings.stock import StockFile

_WIDEST_BOUND = 10


def leaves(kind, marks=()):
    """Each plain type within an annotation, with the constraints around it."""
    if get_origin(kind) is Annotated:
        inner, *added = get_args(kind)
        nested = [own for mark in added if isinstance(mark, FieldInfo) for own in mark.metadata]
        yield from leaves(inner, (*marks, *added, *nested))
    elif get_args(kind):
        for inner in get_args(kind):
            yield from leaves(inner, marks)
    else:
        yield kind, marks


def is_bounded(marks):
    def has(*names):
        return any(abs(getattr(mark, name, 99)) <= _WIDEST_BOUND for mark in marks for name in names)

    return has("ge", "gt") and has("le", "lt")


def fields(block, key="", outer=None):
    """Each field's key, its scale, and whether it needs one."""
    for name, field in block.model_fields.items():
        scale, inside = scale_of(block, name), list(leaves(field.annotation, field.metadata))
        needs = any(kind is float and not is_bounded(marks) for kind, marks in inside)
        yield key + name, outer if scale is WITH_BLOCK else scale, needs
        for kind, _ in inside:
            if isinstance(kind, type) and issubclass(kind, Section):
                yield from fields(kind, f"{key}{name}.", scale)


def unmarked(block):
    return [key for key, scale, needs in fields(block) if needs and scale is None]


def test_every_number_has_a_yardstick_or_is_free_of_scale():
    assert unmarked(StockFile) == [], "mark these with Scale(...) or FREE: see shigen/settings/scales.py"
    assert {scale.yardstick for _, scale, _ in fields(StockFile) if scale not in (None, FREE)} == set(YARDSTICKS)


def test_a_new_setting_without_a_mark_is_found():
    class Added(Section):
        quota_t: Positive | None = None
        by_year: dict[Year, Positive] = Field(default_factory=dict)
        capped_t: Annotated[Positive, Field(le=1e9)] = 1.0
        at_age: Schedule | None = None
        share: Fraction = 0.5
        marked_t: Annotated[Positive, Scale("catch")] = 1.0

    assert unmarked(Added) == ["quota_t", "by_year", "capped_t", "at_age.by_age", "at_age.value"]

"""Hold typed numbers against the stock: stop for one that is an order of magnitude out, unless it is accepted."""

from collections.abc import Mapping
from typing import Any

from shigen.core.errors import Notice, SettingError
from shigen.core.history import History
from shigen.inputs.scales.comparison import Comparison
from shigen.inputs.scales.yardsticks import YARDSTICKS
from shigen.inputs.schedules import Locate
from shigen.settings.scales import Typed

_STOP, _WARN = 10.0, 5.0
Accepted = Mapping[str, Mapping[Any, str]]
"""The author's reason in each language, by the name of the check."""


def check_scale(typed: Typed, history: History, locate: Locate, accepted: Accepted) -> list[Notice]:
    found = YARDSTICKS[typed.scale.yardstick](typed, history, locate)
    if found is None:
        return []
    times, reasons = found.times_out / found.slack, accepted.get(typed.key)
    if times < _WARN:
        # Left in the file, it would wave through a later slip.
        return [Notice("check_accepted_needlessly", {"setting": typed.key})] if reasons and found.slack == 1 else []
    details: dict[str, Any] = {
        "setting": typed.key,
        "value": found.shown(found.value),
        "seen": found.shown(*found.seen).replace(" to ", "–"),
    }
    if reasons:
        details["reason"] = dict(reasons)
        return [Notice("check_accepted", details)]
    if times >= _STOP:
        raise SettingError(typed.key, _slip(typed.key, found))
    return [Notice("far_from_stock", details)] if found.warns else []


def _slip(name: str, found: Comparison) -> str:
    value, unit = found.shown(found.value), found.likely_unit
    subject = f"{found.part} is {value}," if found.part else f"{value} is"
    side = "below" if found.value < found.ordinary[0] else "above"
    hint = "Check its unit and its decimal point."
    if unit is not None:
        hint = f"It may be in {unit}, which would make it {found.shown(found.value * found.unit.mistaken[unit])}."
    return (
        f"{subject} more than {_STOP:g} times {side} {found.against} ({found.shown(*found.seen)}). {hint} "
        f'If it is right, add accepted_checks: {{"{name}": "the reason"}}.'
    )

"""The levels as the stock file defines them, for any model, and the refusal of those that give no advice."""

from collections.abc import Mapping
from typing import Any

from shigen.core.errors import SettingError
from shigen.reference_points.levels import Definition
from shigen.settings.reference_points import Level, ReferencePointSettings

_LEVELS = ("target", "limit", "ban")


def definitions_of(settings: ReferencePointSettings) -> dict[str, Definition]:
    return {name: _definition(getattr(settings, name)) for name in _LEVELS}


def _definition(level: Level) -> Definition:
    kind, value = next((key, value) for key, value in level if value is not None)
    return Definition(value) if kind == "proxy" else Definition(kind, value)


def require_usable(estimated: Mapping[str, Any], remedy: str) -> None:
    """`remedy` goes on from the clause that names a level which no F reaches."""
    for key, level in (("fmsy", "target"), *((f"{name}_t", name) for name in _LEVELS)):
        if estimated[key] is None:
            raise SettingError(
                f"reference_points.{level}",
                f"no constant F brings the stock to this {level}{remedy} another way, "
                "such as {share_of_unfished: 0.2}, or adopt reference points.",
            )
    if not estimated["ban_t"] < estimated["limit_t"] <= estimated["target_t"]:
        target, limit, ban = (f"{estimated[f'{name}_t']:,.0f} t" for name in _LEVELS)
        raise SettingError(
            "reference_points", f"the ban ({ban}), limit ({limit}) and target ({target}) must rise in that order."
        )

"""Differences between two sets of settings."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from shigen.core.spans import describe
from shigen.settings.relative import is_form, resolve


def changed_settings(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterator[str]:
    """Between two runs. A key that only one release knows, left at its default, is no change."""
    if before["stock_file"]["sha256"] == after["stock_file"]["sha256"]:
        return iter(())
    given = [run.get("settings_given", run["settings"]) for run in (before, after)]
    # Settings that have not been run yet may still hold relative spans.
    years = before.get("history", {}).get("year")
    return changes(before["settings"], resolve(after["settings"], years[-1]) if years else after["settings"], given)


def changes(before: Any, after: Any, given: list[Any] | None = None, key: str = "") -> Iterator[str]:
    if isinstance(before, dict) and isinstance(after, dict):
        for name in before | after:
            own = given and [block.get(name) if isinstance(block, dict) else None for block in given]
            if not own or (name in before and name in after) or own != [None, None]:
                yield from changes(before.get(name), after.get(name), own, f"{key}.{name}".lstrip("."))
    elif _are_lists_of_blocks(before, after) and given:
        for at, pair in enumerate(zip(before, after, strict=True)):
            own = [items[at] if isinstance(items, list) and at < len(items) else None for items in given]
            yield from changes(*pair, own, f"{key}.{at}")
    elif before != after:
        yield f"{key}: {shown(before)} → {shown(after)}"


def _are_lists_of_blocks(before: Any, after: Any) -> bool:
    if not isinstance(before, list) or not isinstance(after, list) or len(before) != len(after):
        return False
    return all(isinstance(item, dict) for item in (*before, *after))


def shown(value: Any) -> str:
    if value is None:
        return "not set"
    if (
        isinstance(value, list)
        and len(value) > 1
        and all(type(item) is int for item in value)
        and value == sorted(value)
    ):
        return describe(value)
    if isinstance(value, list) and any(isinstance(item, list) or is_form(item) for item in value):
        return f"[{', '.join(map(shown, value))}]"
    if is_form(value) and not value["skip"]:
        return shown({key: own for key, own in value.items() if key != "skip"})
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name}: {shown(item)}" for name, item in value.items() if item not in ({}, [])) + "}"
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)

"""Differences between two sets of settings."""

import json
from collections.abc import Iterator
from typing import Any

from shigen.core.spans import describe


def changed_settings(before: Any, after: Any, key: str = "") -> Iterator[str]:
    if isinstance(before, dict) and isinstance(after, dict):
        for name in before | after:
            yield from changed_settings(before.get(name), after.get(name), f"{key}.{name}".lstrip("."))
    elif before != after:
        yield f"{key}: {shown(before)} → {shown(after)}"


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
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name}: {shown(item)}" for name, item in value.items() if item not in ({}, [])) + "}"
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)

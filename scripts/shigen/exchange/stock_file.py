"""The text of an imported stock's file, with every assumption marked."""

import json
import re
from typing import Any

from shigen.exchange.imported import Choice, Settings
from shigen.settings.stock import StockFile

_PLAIN = re.compile(r"(?!(true|false|yes|no|null)$)[a-z][\w.]*|\d+-\d+", re.IGNORECASE | re.ASCII)


def stock_file_text(settings: Settings, tool: str) -> str:
    lines = [
        f"# Imported from {tool} files. File names are relative to this stock's folder under resources/.",
        "# Each line marked CHECK was assumed, because the files leave it open. Check it before using any result.",
    ]
    sections, order = _nested(settings), ["format", *StockFile.model_fields]
    for key in sorted(sections, key=order.index):
        lines += [""] * isinstance(sections[key], dict) + _lines(key, sections[key], "")
    return "\n".join(lines) + "\n"


def to_check(settings: Settings) -> list[str]:
    """The settings that were assumed, each with its reason."""
    notes = []
    for key, choice in settings.items():
        if choice.assumed and isinstance(choice.value, dict) and "file" in choice.value:
            notes.append(f"Check {key}{' (not tuned to)' * (choice.value.get('tune') is False)}: {choice.reason}.")
        elif choice.assumed:
            notes.append(f"Check {key}: {inline(choice.value)} ({choice.reason}).")
    return notes


def inline(value: Any) -> str:
    """As YAML on one line. JSON's quoting is valid there, and keeps a name such as `no` or `007` a text."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(key)}: {inline(own)}" for key, own in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(inline, value))}]"
    if isinstance(value, str) and _PLAIN.fullmatch(value):
        return value
    return json.dumps(value, ensure_ascii=False, default=str)


def _nested(settings: Settings) -> dict[str, Any]:
    top: dict[str, Any] = {}
    for key, choice in settings.items():
        *above, last = key.split(".")
        block = top
        for step in above:
            block = block.setdefault(step, {})
        block[last] = choice
    return top


def _lines(key: str, own: Choice | dict[str, Any], indent: str) -> list[str]:
    if isinstance(own, Choice):
        comment = f"  # {'CHECK: ' * own.assumed}{' '.join(own.reason.split())}" if own.reason else ""
        return [f"{indent}{inline(key)}: {inline(own.value)}{comment}"]
    return [f"{indent}{key}:", *(line for item in own.items() for line in _lines(*item, indent + "  "))]

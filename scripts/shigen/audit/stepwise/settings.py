"""Single settings that differ between two stock files."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any

from shigen.provenance.settings import shown
from shigen.settings.relative import is_form

Key = tuple[str, ...]


def differences(old: Any, new: Any, old_full: Any, new_full: Any, key: Key) -> Iterator[tuple[Key, tuple]]:
    """Each setting with the value that held, and what the new file gives. The full forms hold the defaults too."""
    if old_full == new_full:
        return
    if all(isinstance(own, dict) and not is_form(own) for own in (old_full, new_full)):
        for name in old_full | new_full:
            given = (old or {}).get(name), (new or {}).get(name)
            yield from differences(*given, old_full.get(name), new_full.get(name), (*key, name))
    else:
        yield (
            key,
            (old_full if old is None else old, new if new is not None or new_full is None else _Default(new_full)),
        )


@dataclass(frozen=True)
class _Default:
    value: Any


def setting_label(key: Key, before: Any, after: Any) -> str:
    if key[0] == "indices" and len(key) == 2:
        return f"{'removed' if after is None else 'new'}: indices.{key[1]}"
    return f"setting: {'.'.join(key)} {shown(before)} → {shown(getattr(after, 'value', after))}"


def put(given: dict[str, Any], key: Key, value: Any) -> None:
    block = reduce(lambda own, step: own.setdefault(step, {}), key[:-1], given)
    if value is None or isinstance(value, _Default):
        block.pop(key[-1], None)
    else:
        block[key[-1]] = value

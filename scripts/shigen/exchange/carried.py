"""A stock's settings, carried through an export and back.

No list names what is carried: every setting is, unless it is one of the data themselves or cannot stand without its
files. So a new setting is either kept or announced.
"""

from pathlib import Path
from typing import Any

from pydantic import ValidationError

from shigen.core.errors import InputError
from shigen.exchange.frasyr_layout import SETTING
from shigen.exchange.imported import BIOLOGY, ImportedIndex, Settings, known
from shigen.exchange.stock_file import inline, stock_file_text
from shigen.settings import yaml_file
from shigen.settings.base import Reading
from shigen.settings.indices import IndexUse
from shigen.settings.stock import StockFile
from shigen.tables.grid import Grid
from shigen.tables.series import every_series

_READING = ("file", "column", "unit", "plus_group", *Reading.model_fields)
# The exported tables are what these gave, so nothing is lost with them.
_IN_TABLES = {
    *("format", "name", "model", "given.numbers", "given.f"),
    *(f"catch.at_age.{key}" for key in (*_READING, "years", "plus_group_from")),
    *(f"biology.{role}" for role in BIOLOGY),
}


def setting_lines(stock: StockFile) -> list[str]:
    given = {key: value for key, value in _given(stock).items() if key not in _IN_TABLES - {"model"}}
    return [f"{SETTING}{inline(key)}: {inline(value)}" for key, value in given.items()]


def not_exported(stock: StockFile) -> list[str]:
    given = _given(stock)
    lost = [key for key, value in _to_carry(given).items() if _names_a_file(value)]
    made = [f"indices.{name}.model" for name in stock.modelled_indices]
    made += [key for key in _IN_TABLES & given.keys() if isinstance(given[key], dict) and given[key].get("growth")]
    notes = {
        "The export lacks the files behind these, so an import cannot restore them": lost,
        "The export holds the values that these gave, and not the settings": sorted(made),
    }
    return [f"{note}: {', '.join(keys)}." for note, keys in notes.items() if keys]


def exported_settings(comments: list[str], path: Path) -> dict[str, Any]:
    lines = [line.removeprefix(SETTING) for line in comments if line.startswith(SETTING)]
    given = yaml_file.parse("\n".join(lines), path)[0] if lines else {}
    if not isinstance(given, dict) or any(str(key).partition(".")[0] not in StockFile.model_fields for key in given):
        raise InputError(f"{path}: the lines that start with '{SETTING.strip()}' are not as shigen writes them.")
    return given


def exported_indices(block: Grid, exported: dict[str, Any], path: Path) -> list[ImportedIndex]:
    """Their settings move from `exported` to them, but for any that name a file."""
    indices, given = [], exported.get("indices", {})
    for name, series in every_series(block):
        use = given.pop(name, {})
        exported |= {f"indices.{name}.{key}": use.pop(key) for key in list(use) if _names_a_file(use[key])}
        indices.append(ImportedIndex(name, series, path.name, use))
    return indices


def with_exported(proposed: Settings, exported: dict[str, Any]) -> tuple[Settings, list[str]]:
    """The exported settings in place of the proposed ones, and a note of those that cannot stand here."""
    # What the exported stock left out was at its default, and no guess is needed for it.
    is_open = ("catch.", "biology.", "indices.", "vpa.terminal_")
    settings = {key: own for key, own in proposed.items() if not own.assumed or key.startswith(is_open)}
    left = _to_carry(exported)
    possible = [key for key, value in left.items() if not _names_a_file(value) and not key.startswith("indices.")]
    # Some are valid only together, and some only after others.
    for keys in [possible, *([key] for key in possible * 2)]:
        if keys := [key for key in keys if key in left]:
            replaced = tuple(f"{key}." for key in keys) + ("vpa.terminal_",) * ("vpa.terminal_f" in keys)
            tried = {key: own for key, own in settings.items() if not (key.startswith(replaced) and own.assumed)}
            tried |= {key: known(left[key]) for key in keys}
            if _is_valid(tried):
                settings, left = tried, {key: value for key, value in left.items() if key not in keys}
    lost = [f"Not restored from the exported stock, so set them again: {', '.join(left)}."]
    return settings, lost if left else []


def _given(stock: StockFile) -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in stock.model_dump(exclude_unset=True, warnings=False).items():
        if name == "indices":
            flat[name] = {
                index: {key: own for key, own in settings.items() if key in IndexUse.model_fields}
                for index, settings in value.items()
            }
        elif isinstance(value, dict) and hasattr(getattr(stock, name), "model_dump"):
            flat |= {f"{name}.{key}": own for key, own in value.items()}
        else:
            flat[name] = value
    at_age = flat.pop("catch.at_age", None) or {}
    return flat | {f"catch.at_age.{key}": own for key, own in at_age.items()}


def _to_carry(given: dict[str, Any]) -> dict[str, Any]:
    indices = {f"indices.{name}": use for name, use in given.get("indices", {}).items()}
    return {key: value for key, value in given.items() if key not in (*_IN_TABLES, "indices")} | indices


def _names_a_file(value: Any) -> bool:
    if isinstance(value, dict):
        return bool(value.get("file")) or any(map(_names_a_file, value.values()))
    return isinstance(value, list | tuple) and any(map(_names_a_file, value))


def _is_valid(settings: Settings) -> bool:
    try:
        StockFile.model_validate(yaml_file.parse(stock_file_text(settings, ""), Path())[0])
    except (ValidationError, InputError):
        return False
    return True

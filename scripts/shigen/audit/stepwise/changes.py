"""Divide all that differs into single changes: revised data, then new data, then settings.

Data are compared once they have been read, so the layout of the user's files does not matter.
"""

import tempfile
from collections.abc import Iterable, Iterator
from copy import deepcopy
from dataclasses import dataclass, field, replace
from functools import reduce
from pathlib import Path, PurePosixPath
from typing import Any

from shigen.audit.stepwise.bench import Paths, Setup
from shigen.core.errors import InputError
from shigen.core.names import unslug
from shigen.core.spans import describe
from shigen.core.stock import SCHEDULES
from shigen.plan.project import file_names, validated
from shigen.provenance.digests import file_digest
from shigen.provenance.settings import shown
from shigen.settings.biology import BiologySettings
from shigen.settings.hatchery import HatcheryHistory
from shigen.settings.indices import IndexSource
from shigen.settings.relative import is_form

Key = tuple[str, ...]
_CATCH = "catch/catch_at_age.csv"
_ROW_FOR_EACH_CATCH_YEAR = (_CATCH, "biology/", "recruitment/hatchery.csv")


@dataclass(frozen=True)
class Change:
    label: str
    family: str
    """Changes of one family are the likeliest to need each other."""
    settings: dict[Key, Any] = field(default_factory=dict)
    """None removes one."""
    files: dict[str, list[Path]] = field(default_factory=dict)
    data: Paths = field(default_factory=dict)

    def applied(self, setup: Setup) -> Setup:
        given = deepcopy(setup.given)
        for key, value in self.settings.items():
            _put(given, key, value)
        return Setup(given, setup.files | self.files, (setup.data or {}) | self.data)


def require_aligned(data: Paths) -> None:
    tables = [_lines(path) for name, path in data.items() if name.startswith(_ROW_FOR_EACH_CATCH_YEAR)]
    years = {tuple(map(_year, own[1:])) for own in tables if own[0].startswith("year,")}
    ages = {own[0] for own in tables if own[0].startswith("year,") and own[0][5].isdigit()}
    if len(years) > 1 or len(ages) > 1:
        raise InputError("the catch and the tables that go with it differ in their years or ages.")


def changes_between(a: Setup, b: Setup, scratch: Path) -> list[Change]:
    old, new = a.data or {}, b.data or {}
    old_full, new_full = (validated(own.given, strict=False).model_dump(mode="json", warnings=False) for own in (a, b))
    settings = dict(_differences(a.given, b.given, old_full, new_full, ()))
    sources: dict[str, list[str]] = {}
    for name in new.keys() & old.keys():
        sources.setdefault(_source_of(name), []).append(name)
    later_files = dict(_changed_files(a, b))
    revised, added, with_catch = [], [], Change("", "")
    for source, names in sorted(sources.items(), key=lambda own: (not own[0].startswith("catch"), own[0])):
        own = {key: settings.pop(key) for key in list(settings) if _belongs(key, source)}
        files = {name: b.files[name] for key, name in file_names(b.given, "") if _belongs(_key(key), source)}
        is_edited = any(_digests(a.files.get(name)) != _digests(paths) for name, paths in files.items())
        named = f" ({', '.join(files)})" if files else ""
        # A workbook may hold both data and what a later stage reads, which then changes in its own step.
        files = {name: paths for name, paths in files.items() if name not in later_files}
        parts = {name: _up_to(new[name], old[name], scratch) for name in sorted(names)}
        follows_catch = names[0].startswith(_ROW_FOR_EACH_CATCH_YEAR)
        labels = [_setting_label(key, *values) for key, values in own.items()]
        # What no table by year holds follows from the tables, unless its own settings changed.
        if follows_catch and names[0].endswith(".json") and not own:
            with_catch = replace(with_catch, data=with_catch.data | {name: new[name] for name in names})
            continue
        if any(file_digest(parts[name][0]) != file_digest(old[name]) for name in names):
            if is_edited or not own:
                labels.insert(0, f"revised: {source}{named}")
            data = {name: part for name, (part, _) in parts.items()}
            values = {key: pair[1] for key, pair in own.items()}
            revised.append(Change("; ".join(labels), "catch" if follows_catch else source, values, files, data))
            own = {}
        years = {year for _, later in parts.values() for year in later}
        values, data = {key: pair[1] for key, pair in own.items()}, {name: new[name] for name in names}
        label = f"new: {source}, {describe(years)}"
        if follows_catch and (years or own):
            label = label if _CATCH in names and years else with_catch.label
            merged = (with_catch.settings | values, with_catch.files | files, with_catch.data | data)
            with_catch = Change(label, "new catch", *merged)
        elif years or own:
            added.append(Change(label if years else "", source, values, files, data))
    others = [
        Change(_setting_label(key, before, after), key[0], {key: after}, _named_in(after, key, b, a))
        for key, (before, after) in settings.items()
    ]
    others.sort(key=lambda change: not change.label.startswith("new"))
    return [*revised, with_catch, *added, *later_files.values(), *others]


def _source_of(name: str) -> str:
    """The settings that a table of data was read by."""
    path = PurePosixPath(name)
    if path.parts[0] == "biology":
        return f"biology.{path.stem.removeprefix('catch_')}"
    if path.parts[0] in ("indices", "cpue"):
        return f"indices.{unslug(path.stem)}"
    if path.stem.startswith("landings"):
        return "catch.landings"
    return {"recruitment": "hatchery"}.get(path.parts[0], path.parts[0])


def _belongs(key: Key, source: str) -> bool:
    section, _, name = source.partition(".")
    if section == "indices":
        return key[:2] == (section, name) and key[2:3] in {(own,) for own in ("", *IndexSource.model_fields)}
    parts: dict[str, Iterable[str]] = {
        "catch": ("at_age", "from_samples"),
        "hatchery": tuple(HatcheryHistory.model_fields),
        "tuna": ("tables", "stock_synthesis"),
        "biology.weight": ("weight", "catch_weight"),
        "biology.life_history": BiologySettings.model_fields.keys() - {*SCHEDULES, "after_last_year"},
    }
    return key[0] == section and key[1:2] in {(own,) for own in parts.get(source, (name,))}


def _key(dotted: str) -> Key:
    """Of a block that names a file."""
    section, _, rest = dotted.partition(".")
    return (section, rest, "") if section == "indices" else (section, *rest.split("."))


def _changed_files(a: Setup, b: Setup) -> Iterator[tuple[str, Change]]:
    """Those that later stages read for themselves, such as an adopted Fmsy."""
    for name in dict.fromkeys(name for key, name in file_names(b.given, "") if not _is_data(key)):
        if name in a.files and _digests(a.files[name]) != _digests(b.files[name]):
            yield name, Change(f"revised: {name}", name, files={name: b.files[name]})


def _is_data(dotted: str) -> bool:
    key = _key(dotted)
    return key[0] in ("catch", "biology", "indices") or any(_belongs(key, own) for own in ("hatchery", "tuna"))


def _named_in(value: Any, key: Key, b: Setup, a: Setup) -> dict[str, list[Path]]:
    return {name: b.files[name] for _, name in file_names({key[-1]: value}, "") if name not in a.files}


def _differences(old: Any, new: Any, old_full: Any, new_full: Any, key: Key) -> Iterator[tuple[Key, tuple]]:
    """Each setting with the value that held, and what the new file gives. The full forms hold the defaults too."""
    if old_full == new_full:
        return
    if all(isinstance(own, dict) and not is_form(own) for own in (old_full, new_full)):
        for name in old_full | new_full:
            given = (old or {}).get(name), (new or {}).get(name)
            yield from _differences(*given, old_full.get(name), new_full.get(name), (*key, name))
    else:
        yield (
            key,
            (old_full if old is None else old, new if new is not None or new_full is None else _Default(new_full)),
        )


@dataclass(frozen=True)
class _Default:
    value: Any


def _setting_label(key: Key, before: Any, after: Any) -> str:
    if key[0] == "indices" and len(key) == 2:
        return f"{'removed' if after is None else 'new'}: indices.{key[1]}"
    return f"setting: {'.'.join(key)} {shown(before)} → {shown(getattr(after, 'value', after))}"


def _put(given: dict[str, Any], key: Key, value: Any) -> None:
    block = reduce(lambda own, step: own.setdefault(step, {}), key[:-1], given)
    if value is None or isinstance(value, _Default):
        block.pop(key[-1], None)
    else:
        block[key[-1]] = value


def _up_to(new: Path, old: Path, scratch: Path) -> tuple[Path, list[int]]:
    """The new table without the years after the old one's last value, and those years."""
    heading, *rows = _lines(new)
    valued = [_year(line) for line in _lines(old)[1:] if line.split(",")[1]] if heading.startswith("year,") else []
    if not valued or heading.split(",")[1] in ("sex", "fleet", "season"):
        return new, []
    last = max(valued) if heading.startswith("year,value") else _year(_lines(old)[-1])
    kept = [line for line in rows if _year(line) <= last]
    # Years that the old table left empty at its end stay so.
    kept += [line for line in _lines(old)[1:] if _year(line) > last and heading == _lines(old)[0]]
    path = Path(tempfile.mkdtemp(dir=scratch), new.name)
    path.write_bytes("".join(f"{line}\n" for line in (heading, *kept)).encode())
    return path, [_year(line) for line in rows if _year(line) > last and line not in kept]


def _lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


def _year(line: str) -> int:
    return int(line.partition(",")[0])


def _digests(paths: list[Path] | None) -> list[str]:
    return list(map(file_digest, paths or ()))

"""Divide all that differs into single changes: revised data, then new data, then settings.

Data are compared once they have been read, so the layout of the user's files does not matter.
"""

from collections.abc import Iterable, Iterator
from copy import deepcopy
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from typing import Any

from shigen.audit.stepwise.bench import Paths, Setup
from shigen.audit.stepwise.data import CATCH, ROW_FOR_EACH_CATCH_YEAR, up_to
from shigen.audit.stepwise.settings import Key, differences, put, setting_label
from shigen.core.names import unslug
from shigen.core.spans import describe
from shigen.core.stock import SCHEDULES
from shigen.plan.project import file_names, validated
from shigen.provenance.digests import file_digest
from shigen.settings.biology import BiologySettings
from shigen.settings.hatchery import HatcheryHistory
from shigen.settings.indices import IndexSource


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
            put(given, key, value)
        return Setup(given, setup.files | self.files, (setup.data or {}) | self.data)


def changes_between(a: Setup, b: Setup, scratch: Path) -> list[Change]:
    old, new = a.data or {}, b.data or {}
    old_full, new_full = (validated(own.given, strict=False).model_dump(mode="json", warnings=False) for own in (a, b))
    settings = dict(differences(a.given, b.given, old_full, new_full, ()))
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
        parts = {name: up_to(new[name], old[name], scratch) for name in sorted(names)}
        follows_catch = names[0].startswith(ROW_FOR_EACH_CATCH_YEAR)
        labels = [setting_label(key, *values) for key, values in own.items()]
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
            label = label if CATCH in names and years else with_catch.label
            merged = (with_catch.settings | values, with_catch.files | files, with_catch.data | data)
            with_catch = Change(label, "new catch", *merged)
        elif years or own:
            added.append(Change(label if years else "", source, values, files, data))
    others = [
        Change(setting_label(key, before, after), key[0], {key: after}, _named_in(after, key, b, a))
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


def _digests(paths: list[Path] | None) -> list[str]:
    return list(map(file_digest, paths or ()))

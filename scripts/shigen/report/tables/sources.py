"""The table of data sets, in FRA's form: each data set, and the statistics, surveys or assumptions behind it."""

from collections.abc import Iterator, Mapping
from fnmatch import fnmatchcase
from typing import Any

from shigen.report.catalogue import Catalogue
from shigen.report.tables.sheaf import Column, Sheaf

_ASSUMED = ("natural_mortality", "maturity", "weight")


def sources(sheaf: Sheaf) -> None:
    record, tuning = sheaf.results.json("provenance.json"), sheaf.facts["settings"]["tuning_indices"]
    by_set: dict[str, list[str]] = {}
    for data_set, line in _lines(sheaf, record, tuning):
        by_set.setdefault(data_set, []).append(line)
    cells = ["\n".join(dict.fromkeys(lines)) for lines in by_set.values()]
    cells = [
        sheaf.heading("as_above") if at and own == cells[at - 1] and len(own) > 30 else own
        for at, own in enumerate(cells)
    ]
    notes = [sheaf.heading("tuning_note")] if tuning else []
    origins = Column(sheaf.heading("sources_and_surveys"), cells, 4.8, "text lines", notes)
    sheaf.add("sources", [sheaf.text("data_set", by_set, 2.4), origins])


def _lines(sheaf: Sheaf, record: Mapping[str, Any], tuning: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    words, settings, others = sheaf.words, record["settings"], dict(record.get("other_sources", {}))
    files = {file["listed_as"]: file for file in record["raw_files"]}
    for name, file in files.items():
        indices = [key for key, own in (settings.get("indices") or {}).items() if _is_in(own["file"], name, record)]
        own_sources = {key: others.pop(f"indices.{key}", {}) for key in indices}
        data_set, line = _worded(words, file, name, sheaf.heading("not_recorded"))
        if not indices or not all(own.get("source") for own in own_sources.values()):
            yield data_set, line
        for key, own in own_sources.items():
            label = words.own(own.get("description"), words.label(key)) + "*" * (key in tuning)
            source = words.own(own.get("source"))
            yield words.own(own.get("data_set"), data_set), sheaf.heading("survey", name=label, source=source)
    for key in _ASSUMED:
        if values := _typed(words, (settings.get("biology") or {}).get(key)):
            own = others.pop(f"biology.{key}", {})
            line = sheaf.heading("assumption", values=values, source=words.own(own.get("source")))
            yield words.own(own.get("data_set") or own.get("description"), sheaf.heading(f"assumed_{key}")), line
    for name, own in others.items():
        yield _worded(words, own, name, sheaf.heading("not_recorded"))


def _is_in(file: str, listed_as: str, record: Mapping[str, Any]) -> bool:
    paths = (own["path"] for own in record["raw_files"] if own["listed_as"] == listed_as)
    return any(fnmatchcase(path, f"*/{file}") or path.endswith(f"/{file}") for path in paths)


def _worded(words: Catalogue, entry: Mapping[str, Any], name: str, unrecorded: str) -> tuple[str, str]:
    description, source = words.own(entry.get("description")), words.own(entry.get("source"))
    if entry.get("data_set"):
        line = words("tables.survey", name=description, source=source) if description else source or unrecorded
        return words.own(entry["data_set"]), line
    return description or name, source or unrecorded


def _typed(words: Catalogue, given: Any) -> str:
    """The values of a quantity that stands in the stock file itself."""
    given = given if isinstance(given, Mapping) else {"value": given}
    unit = f" {given['unit']}" if given.get("unit") else ""
    if by_age := given.get("by_age"):
        return words.listed(words("tables.at_age", age=age, value=f"{value:g}{unit}") for age, value in by_age.items())
    return f"{given['value']:g}{unit}" if isinstance(given.get("value"), int | float) else ""

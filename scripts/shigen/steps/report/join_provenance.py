"""One record of all that the report rests on."""

import re
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

import numpy as np

from shigen import __version__
from shigen.core.errors import InputError, did_you_mean
from shigen.provenance import records
from shigen.provenance.headline import HISTORIES, headline
from shigen.results.formats import Columns
from shigen.running.job import Job
from shigen.settings import yaml_file
from shigen.settings.sources import Source, Sources

_SECTIONS = ("indices", "biology")
_FILE = re.compile(r"[*?]|\.(csv|tsv|txt|dat|xls[xmb]?|ods)$", re.IGNORECASE)


def run(job: Job) -> None:
    jobs, folder = job.lineage(), f"resources/{job.stock}/"
    own_files = job.unnamed_files()
    listed = job.raw_matching("resources/{stock}//sources.yaml")
    sources = yaml_file.load(listed[0], Sources) if listed else {}
    data = {path: digest for own in jobs for path, digest in own["inputs"].items() if not path.startswith("results/")}
    raw_files = []
    for path, digest in data.items():
        name = path.removeprefix(folder)
        entry = next(
            (key for key in (name, *sources) if key in sources and (key == name or fnmatchcase(name, key))), None
        )
        source = _described(sources[entry] if entry else Source())
        raw_files.append({"path": path, "sha256": digest, "listed_as": entry or name, **source})
    stock_file = f"config/stocks/{job.stock}.yaml"
    packages = {name: version for own in (*jobs, job.order) for name, version in own["packages"].items()}
    numbers = headline(lambda name: job.json(name) if job.has(name) else None)
    content = {
        "format": records.FORMAT,
        "stock": job.stock,
        "shigen": __version__,
        "python": packages.pop("python"),
        "packages": dict(sorted(packages.items())),
        "stock_file": {"path": stock_file, "sha256": own_files.pop(stock_file)},
        "settings": job.setting(""),
        "settings_given": job.setting("settings_given"),
        "headline": {name: number.value for name, number in numbers.items()},
        "history": _history(job),
        "projection": _advised(job),
        "raw_files": raw_files,
        "author_files": own_files,
        "jobs": jobs,
    }
    others = _without_files(sources, {own["listed_as"] for own in raw_files}, content["settings"], folder)
    job.write("provenance.json", content | {"other_sources": others} if others else content)


def _described(source: Source) -> dict[str, Any]:
    return source.model_dump(exclude={"no_file"} if source.data_set else {"no_file", "data_set"})


def _without_files(sources: Sources, in_use: set[str], settings: Any, folder: str) -> dict[str, Any]:
    """The entries for an index, an assumption or a survey."""
    known = [f"{section}.{name}" for section in _SECTIONS for name in settings.get(section) or ()]
    others = {}
    for key, source in sources.items():
        if key not in in_use and (source.no_file or key in known):
            others[key] = _described(source)
        elif key.partition(".")[0] in _SECTIONS and not Path(folder, key).exists() and not _FILE.search(key):
            raise InputError(f"{folder}sources.yaml: there is no setting '{key}'. {did_you_mean(key, known)}")
    return others


def _advised(job: Job) -> Columns | None:
    """The projection behind the ABC, for next year's report to compare with."""
    if not job.has("projection/summary.csv") or not job.has("advice/abc.json"):
        return None
    advice, table = job.json("advice/abc.json"), job.table("projection/summary.csv")
    own = (table["rule"] == advice["rule"]) & (table["recruitment"] == advice["recruitment"])
    own &= table["year"] <= advice["year"] + 5
    wanted = ("spawning_biomass_t", "biomass_t", "recruits", "catch_t")
    return {key: column[own] for key, column in table.items() if key == "year" or key.endswith(wanted)}


def _history(job: Job) -> Columns:
    for name in filter(job.has, HISTORIES):
        return job.table(name)
    for name in filter(job.has, ("catch/landings.csv", "catch/sampling.csv")):
        return {"year": job.table(name)["year"], "catch_t": job.table(name)["landings_t"]}
    return {"year": np.array([], dtype=int)}

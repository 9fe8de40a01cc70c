"""One record of all that the report rests on."""

import platform
from fnmatch import fnmatchcase
from importlib import metadata
from typing import Any

from shigen import __version__
from shigen.files.results import Columns, write_json
from shigen.provenance import records
from shigen.settings import yaml_file
from shigen.settings.sources import Sources
from shigen.steps.job import Job

_PRESENTATION = ("jinja2", "markdown-it-py", "matplotlib", "snakemake", "weasyprint", "ziamath")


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
        source = sources[entry].model_dump() if entry else {"description": None, "source": None}
        raw_files.append({"path": path, "sha256": digest, "listed_as": entry or name, **source})
    stock_file = f"config/stocks/{job.stock}.yaml"
    packages = {name: version for own in jobs for name, version in own["packages"].items()}
    content = {
        "format": records.FORMAT,
        "stock": job.stock,
        "shigen": __version__,
        "python": platform.python_version(),
        "packages": dict(sorted((packages | {name: metadata.version(name) for name in _PRESENTATION}).items())),
        "stock_file": {"path": stock_file, "sha256": own_files.pop(stock_file)},
        "settings": job.setting(""),
        "headline": _headline(job),
        "history": _history(job),
        "raw_files": raw_files,
        "author_files": own_files,
        "jobs": jobs,
    }
    write_json(job.output("provenance.json"), content)


def _headline(job: Job) -> dict[str, Any]:
    """With the history, enough to compare two runs from their reports alone."""
    if job.has("tuna/status.json"):
        status = job.json("tuna/status.json")
        keys = ("spawning_biomass_t", "sb_over_sbmsy", "f_over_fmsy", "spr", "unfished_t", "smsy_t", "msy_t")
        return {"status_year": status["year"]} | {key: status[key] for key in keys}
    if not job.has("advice/abc.json"):
        return {}
    advice = job.json("advice/abc.json")
    points = job.json("reference_points/in_use.json") if job.has("reference_points/in_use.json") else {}
    return (
        {"abc_year": advice["year"], "abc_t": advice["abc_t"]}
        | {f"status_{key}" if key == "year" else key: value for key, value in advice["status"].items()}
        | {key: points[key] for key in ("target_t", "limit_t", "ban_t", "msy_t") if key in points}
    )


def _history(job: Job) -> Columns:
    for name in filter(job.has, ("vpa/summary.csv", "tuna/history.csv")):
        return job.table(name)
    landings = job.table("catch/landings.csv")
    return {"year": landings["year"], "catch_t": landings["landings_t"]}

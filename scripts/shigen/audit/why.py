"""The lineage of a result, figure or table, down to the raw files."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from shigen.audit.runs import one_stock, open_run
from shigen.audit.settings import shown
from shigen.core.errors import InputError, did_you_mean
from shigen.files.results import read_json
from shigen.provenance.records import Record, is_record, read_record

_SHORT = 12


def lineage_of(target: str, stock: str | None) -> list[str]:
    """`target` is a path, a label such as 'Fig. 4-2', or a name such as 'figure.kobe'."""
    path = Path(os.path.relpath(target))
    if path.parts[:1] == ("results",) and len(path.parts) > 2:
        stock = path.parts[1]
    elif path.parts[:1] == ("reports",):
        stock = path.name.rsplit(".", 2)[0]
    stock = one_stock(stock)
    tree = _Tree(open_run(Path("results", stock)))
    for candidate in (path.as_posix(), f"results/{stock}/{target}"):
        if candidate in tree.makers:
            return [candidate, *tree.made_by(tree.makers[candidate], "")]

    items = list(_figures_and_tables(stock))
    wanted = [item for names, item in items if _plain(target) in map(_plain, names)][:1]
    if not wanted:
        known = [
            *(name for names, _ in items for name in names),
            *(p.removeprefix(f"results/{stock}/") for p in tree.makers),
        ]
        hint = did_you_mean(target, known)
        raise InputError(
            f"results/{stock}: there is no result, figure or table '{target}'. {hint if len(hint) < 200 else ''}"
        )
    lines = [f"{wanted[0]['label']} {wanted[0]['caption']}".strip()]
    for name in wanted[0]["results"]:
        result = f"results/{stock}/{name}"
        lines += [f"  {result}", *tree.made_by(tree.makers[result], "  ")]
    return lines


def _plain(label: str) -> str:
    return re.sub(r"[\s.:]|(?<=fig)ure", "", label.casefold())


def _figures_and_tables(stock: str) -> Iterator[tuple[list[str], dict[str, Any]]]:
    for contents in map(read_json, sorted(Path("results", stock, "report").glob("contents.*.json"))):
        for kind in ("figure", "table"):
            for item in contents[f"{kind}s"]:
                yield [item["label"] or item["sheet"], item["sheet"], f"{kind}.{item['name']}", item["name"]], item


class _Tree:
    def __init__(self, run: Record) -> None:
        self._sources = {own["path"]: own["source"] for own in run["raw_files"]}
        self._jobs = {job["job"]: job for job in run["jobs"]}
        self._shown: set[str] = set()
        later = [read_record(path) for path in sorted(Path("results", run["stock"], "provenance").glob("*.json"))]
        self._jobs = {job["job"]: job for job in later} | self._jobs
        self.makers = {path: job["job"] for job in (*later, *run["jobs"]) for path in job["outputs"]}

    def made_by(self, name: str, indent: str) -> Iterator[str]:
        if name in self._shown:
            yield f"{indent}  ← {name} (above)"
            return
        self._shown.add(name)
        job = self._jobs[name]
        yield f"{indent}  ← {name} (code {job['code'][:_SHORT]})"
        for key, value in job["settings"].items():
            if value not in (None, {}) and job["step"] not in ("join_provenance", "compose_report"):
                yield f"{indent}      {key.replace('.{index}', '')}: {shown(value)}"
        for path, digest in job["inputs"].items():
            if not path.startswith("results/"):
                source = next(iter((self._sources.get(path) or {}).values()), None)
                yield f"{indent}      file {path} (SHA-256 {digest[:_SHORT]})" + (f", from {source}" if source else "")
        for path in filter(is_record, job["inputs"]):
            yield from self.made_by(Path(path).stem, indent + "  ")

"""Run the workflow's own steps up to the ABC, in a scratch folder, on any mix of settings, files and data."""

import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any

from shigen.core.errors import InputError
from shigen.plan.jobs import Jobs, PlannedJob
from shigen.plan.project import Project, file_names, validated
from shigen.plan.rules import load_rules
from shigen.provenance.digests import digest_of, file_digest
from shigen.provenance.headline import headline
from shigen.provenance.records import Record
from shigen.results.formats import read_json
from shigen.running.job import Job
from shigen.settings.stock import StockFile

NUMBERS = ("spawning_biomass_t", "abc_t")
Numbers = dict[str, float | None]
Paths = dict[str, Path]
# The advice waits for these only to carry their warnings.
_ONLY_WARNINGS = ("diagnostics/checklist.json", "catch/sum_of_products.csv")


@dataclass(frozen=True)
class Setup:
    given: dict[str, Any]
    """The stock file, as plain data."""
    files: dict[str, list[Path]]
    """By the names that it gives them."""
    data: Paths | None = None
    """Results that stand in for the jobs that read the data. None runs those jobs."""


@dataclass
class Outcome:
    key: str = ""
    """The same for two setups that call for the same work."""
    numbers: Numbers = field(default_factory=dict)
    data: Paths = field(default_factory=dict)
    """The data that later jobs read."""


class Bench:
    def __init__(self, stock: str, scratch: Path) -> None:
        self._stock, self._scratch = stock, scratch
        self._done: dict[str, _Trial] = {}

    def run(self, setup: Setup) -> Outcome:
        settings = validated(setup.given, strict=False)
        jobs = Jobs(load_rules(), _Mixture(self._stock, settings, setup.files))
        seen: dict[PlannedJob, tuple[str, Paths]] = {}
        data: Paths = {}
        read = set[str]()

        def visit(job: PlannedJob) -> tuple[str, Paths]:
            if job in seen:
                return seen[job]
            names = [path.split("/", 2)[2] for path in job.outputs[:-1]]
            if _reads_data(job) and setup.data is not None:
                own = {name: setup.data[name] for name in names if name in setup.data}
                before = {name: path for earlier in job.after for name, path in visit(earlier)[1].items()}
                seen[job] = digest_of({name: file_digest(path) for name, path in (before | own).items()}), before | own
                return seen[job]
            needed = [visit(own) for own in job.after if not any(p.endswith(_ONLY_WARNINGS) for p in own.outputs)]
            inputs = {name: path for _, paths in needed for name, path in paths.items()}
            key, trial = self._run_once(job, [key for key, _ in needed], inputs)
            if _reads_data(job):
                data.update(trial.made)
            else:
                read.update(trial.read_names)
            seen[job] = key, inputs | trial.made
            return seen[job]

        key, results = visit(self._last_job(jobs, settings))
        found = headline(lambda name: read_json(results[name]) if name in results else None)
        numbers = {name: found[name].value if name in found else None for name in NUMBERS}
        return Outcome(key, numbers, {name: path for name, path in data.items() if name in read})

    def _last_job(self, jobs: Jobs, settings: StockFile) -> PlannedJob:
        result = "tuna/status.json" if "fleets" in settings.offers else "advice/abc.json"
        for name, rule in jobs.rules.items():
            if f"results/{{stock}}/{result}" in rule.outputs and (job := jobs.of_rule(name, {"stock": self._stock})):
                return job
        raise InputError("this stock gives no advice, so there is no change to divide.")

    def _run_once(self, job: PlannedJob, before: list[str], inputs: Paths) -> tuple[str, "_Trial"]:
        order = job.own_order
        if "rules" in order["settings"]:
            # The table of other βs takes most of the time, and leaves the ABC alone.
            order = order | {"settings": order["settings"] | {"rules": order["settings"]["rules"] | {"betas": []}}}
        digests = {name: list(found.values()) for name, found in order["files"].items()}
        key = digest_of([order | {"files": digests}, before])
        if key not in self._done:
            trial = _Trial(order, inputs, Path(tempfile.mkdtemp(dir=self._scratch)))
            import_module(order["module"]).run(trial)
            self._done[key] = trial
        return key, self._done[key]


def _reads_data(job: PlannedJob) -> bool:
    return job.own_order["module"].startswith("shigen.steps.inputs.") or job.step == "read_tuna_model"


class _Mixture(Project):
    """One stock, whose files may lie in either project."""

    def __init__(self, name: str, settings: StockFile, files: Mapping[str, list[Path]]) -> None:
        self.known, self._stocks, self._files = [name], {name: settings}, files

    def files(self, stock: str, settings: Any, setting: str = "") -> dict[str, list[str]]:
        return {name: list(map(str, self._files[name])) for _, name in file_names(settings, setting)}


class _Trial(Job):
    """A job that leaves no record, and nothing outside its folder."""

    def __init__(self, order: dict[str, Any], inputs: Paths, folder: Path) -> None:
        super().__init__(order | {"outputs": [""], "after": {}})
        self._results, self._own_folder = inputs, folder
        self.made: Paths = {}
        self.read_names = set[str]()

    def has(self, name: str) -> bool:
        return name in self._results

    def input(self, name: str) -> Path:
        self.read_names.add(name)
        return self._results[name]

    def inputs_under(self, folder: str) -> list[str]:
        return [name for name in self._results if name.startswith(folder)]

    def output(self, name: str) -> Path:
        return self.made.setdefault(name, self._own_folder / f"{len(self.made)}{Path(name).suffix}")

    def lineage(self) -> list[Record]:
        return []

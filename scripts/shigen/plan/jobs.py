"""The jobs that a project's stock files call for, each with today's order."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from shigen.core.errors import InputError, did_you_mean
from shigen.core.names import unslug
from shigen.plan.orders import NOT_THIS_RULE, Order, Wildcards, filled, needed
from shigen.plan.own_files import own_files
from shigen.plan.project import STOCKS, Project
from shigen.plan.rules import Rule
from shigen.provenance.digests import digest_of, file_digest, step_module, step_version, version_of
from shigen.provenance.records import is_record

# No reader takes more, and hashing a stray disk image would take minutes.
_MOST_MEGABYTES = 1000


@dataclass(frozen=True, eq=False)
class PlannedJob:
    outputs: list[str]
    """The last is its record."""
    after: list["PlannedJob"]
    own_order: dict[str, Any]

    @property
    def record(self) -> str:
        return self.outputs[-1]

    @property
    def name(self) -> str:
        return self.record.rpartition("/")[2].removesuffix(".json")

    @property
    def step(self) -> str:
        return str(self.own_order["step"])

    @property
    def stock(self) -> str:
        return str(self.own_order["stock"])

    @property
    def order(self) -> dict[str, Any]:
        return self.own_order | {"outputs": self.outputs, "after": {job.record: job.digest for job in self.after}}

    @cached_property
    def digest(self) -> str:
        """Of its order, and so of the order of every job before it."""
        return digest_of(self.order)


def with_all_before(jobs: Iterable[PlannedJob]) -> list[PlannedJob]:
    """Each after those that it depends on."""
    ordered: dict[PlannedJob, None] = {}

    def visit(job: PlannedJob) -> None:
        if job not in ordered:
            for earlier in job.after:
                visit(earlier)
            ordered[job] = None

    for job in jobs:
        visit(job)
    return list(ordered)


class Jobs:
    """The project as it is at one moment: each file is hashed once."""

    def __init__(self, rules: Mapping[str, Rule], project: Project) -> None:
        self.rules, self.project = rules, project
        self._jobs: dict[tuple[str, str], PlannedJob | None] = {}
        self._by_record: dict[str, list[Rule]] = {}
        for rule in rules.values():
            if rule.order:
                self._by_record.setdefault(_kind_of(rule.outputs[-1]), []).append(rule)
        self._digest, self._setting, self._own_files = cache(_raw_digest), cache(self._read_setting), cache(own_files)

    def of_target(self, target: str, stock: str) -> list[PlannedJob]:
        """The last jobs of `all` or `evaluate`."""
        return self._makers(needed(self.rules[target].needs, self.project.stock(stock), {"stock": stock}))

    def of_rule(self, name: str, wildcards: Wildcards) -> PlannedJob | None:
        """None where another rule makes these files for this stock."""
        rule = self.rules[name]
        key = name, filled(rule.outputs[-1], wildcards)
        if key not in self._jobs:
            self._jobs[key] = self._plan(rule, wildcards)
        return self._jobs[key]

    def of_rules(self, wanted: Iterable[tuple[str, Wildcards]]) -> list[PlannedJob]:
        return [job for name, wildcards in wanted if (job := self.of_rule(name, wildcards))]

    def of_record(self, record: str) -> PlannedJob:
        for rule in self._by_record.get(_kind_of(record), ()):
            if (
                rule.record
                and (found := rule.record.match(record))
                and (job := self.of_rule(rule.name, found.groupdict()))
            ):
                return job
        raise InputError(f"{record}: this stock's file calls for no such job.")

    def _makers(self, paths: Iterable[str]) -> list[PlannedJob]:
        return [self.of_record(path) for path in dict.fromkeys(paths) if is_record(path)]

    def _plan(self, rule: Rule, wildcards: Wildcards) -> PlannedJob | None:
        assert rule.order is not None
        stock = self.project.stock(wildcards["stock"])
        names = {
            wildcard: unslug(name) if wildcard == "index" else name for wildcard, name in sorted(wildcards.items())
        }
        if "index" in names and names["index"] not in stock.indices:
            hint = did_you_mean(names["index"], stock.indices)
            raise InputError(f"{STOCKS / names['stock']}.yaml: indices: there is no index {names['index']}. {hint}")
        before = needed(rule.needs, stock, wildcards)
        if NOT_THIS_RULE in before:
            return None
        outputs = [filled(pattern, wildcards) for pattern in rule.outputs]
        return PlannedJob(outputs, self._makers(before), self._own_order(rule.name, rule.order, names))

    def _own_order(self, step: str, order: Order, names: Wildcards) -> dict[str, Any]:
        settings, files = {}, dict[str, list[str]]()
        for key in order.settings:
            settings[key], named = self._setting(names["stock"], tuple(filled(s, names) for s in key.split(".") if s))
            files |= named
        files |= self._own_files(names["stock"], order.own_files)
        modules, assets = (tuple(filled(name, names) for name in own) for own in (order.modules, order.assets))
        code, packages = step_version(step, modules, assets)
        return {
            "step": step,
            "module": step_module(step),
            "stock": names["stock"],
            "wildcards": names,
            "settings": settings,
            "files": {name: {path: self._digest(path) for path in paths} for name, paths in files.items()},
            "code": code,
            "packages": packages | {name: version_of(name) for name in order.packages},
        }

    def _read_setting(self, stock: str, path: tuple[str, ...]) -> tuple[Any, dict[str, list[str]]]:
        value = self.project.settings(stock, list(path))
        return value, self.project.files(stock, value, ".".join(path))


def _kind_of(record: str) -> str:
    return record.rpartition("/")[2].partition(".")[0]


def _raw_digest(path: str) -> str:
    try:
        if Path(path).stat().st_size > _MOST_MEGABYTES * 2**20:
            raise InputError(f"{path}: the file is larger than the limit of {_MOST_MEGABYTES} MB.")
        return file_digest(Path(path))
    except OSError as error:
        raise InputError(f"{path}: the file cannot be read: {error.strerror}.") from None

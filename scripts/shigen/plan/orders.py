"""The input and params functions that rules are written with.

A job's `order` holds its own settings, the digests of its raw files and the digest of the code that it
imports. Snakemake reruns a job whose params change, and the job can see nothing but its order.
"""

import json
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any

from shigen.core.errors import InputError
from shigen.core.names import slug
from shigen.plan.console import stop_on_bad_input
from shigen.plan.project import Project
from shigen.plan.project import own_files as files_beside
from shigen.provenance.digests import code_version, file_digest, step_modules
from shigen.settings.stock import StockFile

Wildcards = Any
Paths = Callable[[Wildcards], list[str]]
# Snakemake keeps each job's params under .snakemake. Without them it would call old results up to date,
# so every chain starts at this file, which is new whenever that folder is.
MEMORY = Path(".snakemake/shigen/since")


class Planner:
    def __init__(self, project: Project, ancient: Callable[[str], str], on_planning: Callable[[], None]) -> None:
        self.project, self._ancient, self._on_planning = project, ancient, on_planning
        self._digest, self._setting, self._files_beside = (
            cache(_raw_digest),
            cache(self._read_setting),
            cache(files_beside),
        )

    def order(
        self,
        step: str,
        *settings: str,
        own_files: Iterable[str] = (),
        modules: Iterable[str] = (),
        assets: Iterable[str] = (),
    ) -> Callable[[Wildcards], str]:
        """`own_files` are written folder//pattern, and may match nothing; `assets` are patterns in the package."""

        @stop_on_bad_input
        def order_of(wildcards: Wildcards) -> str:
            values, files = self._settings_and_files(wildcards, settings, own_files)
            code, packages = code_version(
                (
                    *step_modules(step),
                    *(name.format_map(dict(wildcards)) for name in modules),
                ),
                tuple(pattern.format_map(dict(wildcards)) for pattern in assets),
            )
            order = {
                "step": step,
                "stock": wildcards.stock,
                "wildcards": self._names(wildcards),
                "settings": values,
                "files": {name: {path: self._digest(path) for path in paths} for name, paths in files.items()},
                "code": code,
                "packages": packages,
            }
            return json.dumps(order, separators=(",", ":"))

        return order_of

    def raw(self, *settings: str, own_files: Iterable[str] = ()) -> Paths:
        """The user's files. Their digests decide what reruns, so their dates are ignored."""

        @stop_on_bad_input
        def paths(wildcards: Wildcards) -> list[str]:
            self._on_planning()
            files = self._settings_and_files(wildcards, settings, own_files)[1]
            return [str(MEMORY), *(self._ancient(path) for found in files.values() for path in found)]

        return paths

    def when(self, condition: Callable[[StockFile], object], *then: Any, otherwise: Any = ()) -> Paths:
        """Inputs that only some stocks have."""

        @stop_on_bad_input
        def paths(wildcards: Wildcards) -> list[str]:
            chosen = then if condition(self.project.stock(wildcards.stock)) else otherwise
            return list(dict.fromkeys(_fill(chosen, wildcards)))

        return paths

    def all_of(self, *inputs: Any) -> Paths:
        return self.when(lambda _: True, *inputs)

    def chosen_by(self, wildcard: str, inputs: dict[str, Any]) -> Paths:
        return lambda wildcards: self.all_of(inputs[wildcards[wildcard]])(wildcards)

    def indices(self, wanted: Callable[[StockFile], Iterable[str]], ready: Any, modelled: Any) -> Paths:
        """The results of the wanted indices, from whichever of two rules makes each."""
        first = self.each("index", lambda stock: [n for n in wanted(stock) if not stock.indices[n].model], ready)
        second = self.each("index", lambda stock: [n for n in wanted(stock) if stock.indices[n].model], modelled)
        return lambda wildcards: first(wildcards) + second(wildcards)

    def only(self, condition: Callable[..., object]) -> Paths:
        """An input that steers Snakemake between two rules that can make the same file.

        `condition` gets the stock's settings, and the index's name where the rule has one.
        """

        @stop_on_bad_input
        def paths(wildcards: Wildcards) -> list[str]:
            names = self._names(wildcards)
            applies = condition(self.project.stock(names.pop("stock")), *names.values())
            return [] if applies else [f"{wildcards.stock} does not use this rule"]

        return paths

    def each(self, wildcard: str, names: Callable[[StockFile], Iterable[object]], *outputs: Any) -> Paths:
        """The outputs of a rule that runs once for each name, such as each index."""

        @stop_on_bad_input
        def paths(wildcards: Wildcards) -> list[str]:
            pattern, stock = f"{{{wildcard}}}", self.project.stock(wildcards.stock)
            return [
                path.replace(pattern, slug(str(name))) for name in names(stock) for path in _fill(outputs, wildcards)
            ]

        return paths

    def _names(self, wildcards: Wildcards) -> dict[str, str]:
        names = dict(wildcards)
        if "index" in names:
            by_slug = {slug(name): name for name in self.project.stock(wildcards.stock).indices}
            if names["index"] not in by_slug:
                raise InputError(f"config/stocks/{wildcards.stock}.yaml: indices: there is no index {names['index']}.")
            names["index"] = by_slug[names["index"]]
        return names

    def _settings_and_files(
        self, wildcards: Wildcards, settings: Iterable[str], own_files: Iterable[str]
    ) -> tuple[dict[str, Any], dict[str, list[str]]]:
        names, values = self._names(wildcards), {}
        files: dict[str, list[str]] = {}
        for key in settings:
            values[key], named = self._setting(
                wildcards.stock, tuple(step.format_map(names) for step in key.split(".") if step)
            )
            files |= named
        return values, files | self._files_beside(wildcards.stock, tuple(own_files))

    def _read_setting(self, stock: str, path: tuple[str, ...]) -> tuple[Any, dict[str, list[str]]]:
        value = self.project.settings(stock, list(path))
        return value, self.project.files(stock, value, ".".join(path))


def _raw_digest(path: str) -> str:
    try:
        return file_digest(Path(path))
    except OSError as error:
        raise InputError(f"{path}: the file cannot be read: {error.strerror}.") from None


def _fill(paths: Any, wildcards: Wildcards) -> list[str]:
    if callable(paths):
        return paths(wildcards)
    if not isinstance(paths, str):
        return [path for item in paths for path in _fill(item, wildcards)]
    filled = str(paths)
    for name, value in wildcards.items():
        filled = filled.replace(f"{{{name}}}", value)
    return [filled]

"""A project folder: its stocks, their settings and the files that those name."""

import glob
import os
from collections.abc import Iterator, Mapping
from functools import reduce
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import to_jsonable_python

from shigen.core.errors import InputError, did_you_mean
from shigen.settings import yaml_file
from shigen.settings.base import Label, Section
from shigen.settings.relative import as_written, holds_relative, resolve
from shigen.settings.stock import StockFile

STOCKS = Path("config/stocks")
CONFIG = Path("config/config.yaml")


class ProjectFile(Section):
    stocks: tuple[Label, ...] | None = None
    """The stocks to build. When left out, all."""


class Project:
    """The project in the current folder."""

    def __init__(self, overrides: Mapping[str, Any] | None = None) -> None:
        for misnamed in STOCKS.glob("*.yml"):
            raise InputError(f"{misnamed}: a stock file's name must end in .yaml.")
        self.known = sorted(path.stem for path in STOCKS.glob("[!.]*.yaml"))
        if not self.known:
            raise InputError(f"{STOCKS}: there is no stock file here. `shigen init` makes a project from an example.")
        for name in self.known:
            if set(name) & set("{}"):
                raise InputError(f"{STOCKS / name}.yaml: a stock file's name cannot hold braces. Put them in `name`.")
        self.selected = self._select(overrides or {})
        self._stocks: dict[str, StockFile] = {}

    def stock(self, name: str) -> StockFile:
        if name not in self.known:
            raise InputError(f"{STOCKS / name}.yaml: there is no such stock file. {did_you_mean(name, self.known)}")
        if name not in self._stocks:
            self._stocks[name] = yaml_file.load(STOCKS / f"{name}.yaml", StockFile)
        return self._stocks[name]

    def change(self, name: str, changes: Mapping[str, Any]) -> None:
        """Replace settings in memory, each by its dotted key."""
        given = self.stock(name).model_dump(exclude_unset=True)
        for key, value in changes.items():
            *parents, last = key.split(".")
            reduce(lambda block, step: block.setdefault(step, {}), parents, given)[last] = value
        self._stocks[name] = validated(given, "changes: ")

    def settings(self, stock: str, path: list[str]) -> Any:
        """A setting or a part of the stock file, as plain data. None where a section is left out."""
        value: Any = self.stock(stock)
        for step in path:
            value = value[step] if isinstance(value, dict) else value and getattr(value, step)
        return to_jsonable_python(as_written(value), exclude_none=True)

    def files(self, stock: str, settings: Any, setting: str = "") -> dict[str, list[str]]:
        """The paths of each file or pattern that `settings` name."""
        return {name: _locate(stock, name, key) for key, name in file_names(settings, setting)}

    def problems(self, stock: str) -> list[str]:
        """What is wrong with the stock file, or else which of its files are missing."""
        try:
            self.stock(stock)
        except InputError as error:
            return str(error).splitlines()
        problems: dict[str, str] = {}
        for key, name in file_names(self.settings(stock, []), ""):
            try:
                _locate(stock, name, key)
            except InputError as error:
                problems.setdefault(name, str(error))
        return list(problems.values())

    def _select(self, overrides: Mapping[str, Any]) -> list[str]:
        for key in overrides.keys() - {"stocks"}:
            raise InputError(
                f"--config {key}: unknown setting. Only `stocks` can be set here; others go in the stock file."
            )
        listed = overrides.get("stocks") or (yaml_file.load(CONFIG, ProjectFile).stocks if CONFIG.exists() else None)
        wanted = (
            self.known if listed is None else listed if isinstance(listed, list | tuple) else str(listed).split(",")
        )
        for name in map(str, wanted):
            if name not in self.known:
                origin = "--config" if overrides else CONFIG
                raise InputError(
                    f"{origin}: stocks: there is no {STOCKS / name}.yaml. {did_you_mean(name, self.known)}"
                )
        return list(dict.fromkeys(map(str, wanted)))


def validated(given: Any, origin: str = "", strict: bool | None = None) -> StockFile:
    try:
        return StockFile.model_validate(given, strict=strict)
    except ValidationError as invalid:
        error = invalid.errors()[0]
        place, cause = ".".join(map(str, error["loc"])), error["msg"].removeprefix("Value error, ")
        raise InputError(f"{origin}{place}: {cause}" if place else origin + cause) from None


def with_real_years(settings: StockFile, last_year: int) -> StockFile:
    if not holds_relative(settings):
        return settings
    return validated(resolve(settings.model_dump(exclude_unset=True, warnings=False), last_year))


def file_names(settings: Any, at: str) -> Iterator[tuple[str, str]]:
    items = (
        settings.items() if isinstance(settings, dict) else enumerate(settings) if isinstance(settings, list) else ()
    )
    for key, value in items:
        if key == "file" and isinstance(value, str) and not at.endswith("columns"):
            yield at, value
        else:
            yield from file_names(value, f"{at}.{key}".lstrip("."))


def _locate(stock: str, name: str, setting: str) -> list[str]:
    path = Path(os.path.normpath(Path("resources", stock, name.replace("\\", "/"))))
    origin = f"{STOCKS / stock}.yaml: {setting}.file"
    if path.parts[0] != "resources":
        raise InputError(f"{origin}: {name} lies outside resources/, so the project could not be moved or audited.")
    if path.is_file():
        return [path.as_posix()]
    pattern = os.path.normpath(Path(glob.escape(f"resources/{stock}"), name))
    # Excel leaves a lock file, ~$name, beside a workbook that is open.
    matches = [found for found in Path().glob(pattern) if found.is_file() and not found.name.startswith((".", "~$"))]
    if not matches:
        neighbours = sorted(other.name for other in path.parent.glob("[!.]*"))[:30]
        hint = did_you_mean(path.name, neighbours) if neighbours else f"{path.parent} is empty or missing."
        raise InputError(f"{origin}: the file {path} does not exist. {hint}")
    return sorted(found.as_posix() for found in matches)

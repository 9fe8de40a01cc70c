"""A job within a job: it runs a stock file's steps, and keeps their results and warnings to itself."""

from pathlib import Path
from typing import Any

from pydantic import TypeAdapter
from pydantic_core import to_jsonable_python

from shigen.core.errors import Notice
from shigen.provenance.records import Record
from shigen.running.job import Job
from shigen.settings.stock import StockFile


class Aside(Job):
    def __init__(self, outer: Job, settings: StockFile, folder: Path) -> None:
        self._outer, self.settings, self._own = outer, settings, folder
        self.stock, self.wildcards = outer.stock, {}
        self.notices: list[Notice] = []

    def setting(self, key: str, kind: Any = Any) -> Any:
        value: Any = self.settings
        for step in key.split("."):
            value = value[step] if isinstance(value, dict) else value and getattr(value, step)
        return TypeAdapter(kind).validate_python(to_jsonable_python(value, exclude_none=True), strict=False)

    def raw_matching(self, pattern: str) -> list[Path]:
        return self._outer.raw_matching(pattern)

    def made(self, name: str) -> bool:
        return (self._own / name).exists()

    def has(self, name: str) -> bool:
        return self.made(name) or self._outer.has(name)

    def input(self, name: str) -> Path:
        return self._own / name if self.made(name) else self._outer.input(name)

    def output(self, name: str) -> Path:
        (self._own / name).parent.mkdir(parents=True, exist_ok=True)
        return self._own / name

    def lineage(self) -> list[Record]:
        return self._outer.lineage()

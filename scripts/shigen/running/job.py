"""What a step may see: its own settings, the results upstream of it and its declared outputs, and nothing else."""

import shutil
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import Any, cast

from pydantic import BaseModel, TypeAdapter, ValidationError

from shigen import __version__
from shigen.core.errors import InputError, Notice, SettingError
from shigen.provenance import records
from shigen.provenance.digests import digest_if_any, digest_of, file_digest
from shigen.provenance.reports import mark
from shigen.results import formats
from shigen.settings.relative import holds_relative, resolve

_SCRATCH = Path(".snakemake/shigen/scratch")
_CATCH_YEARS = ("catch/catch_at_age.csv", "tuna/weight.csv", "catch/landings.csv")
"""The first that a job has gives the last catch year."""


class Job:
    """Results are named relative to results/<stock>/. Outputs appear only when the whole step has succeeded."""

    def __init__(self, order: dict[str, Any]) -> None:
        self.order, self._digest = order, digest_of(order)
        self.stock: str = order["stock"]
        self.wildcards: dict[str, str] = order["wildcards"]
        self.notices: list[Notice] = []
        self._folder = f"results/{self.stock}/"
        self._raw = {path: digest for found in order["files"].values() for path, digest in found.items()}
        self._read: dict[str, str] = {}
        self._opened = set[str]()
        *self._outputs, self._record = order["outputs"]

    @cached_property
    def _lineage(self) -> list[records.Record]:
        return records.lineage(self.order["after"])

    @cached_property
    def _inputs(self) -> dict[str, str]:
        """The recorded digest of every result upstream of this job."""
        return {path: digest for record in self._lineage for path, digest in record["outputs"].items()}

    def setting(self, key: str, kind: Any = Any) -> Any:
        value = self.order["settings"][key]
        if value is None and isinstance(kind, type) and issubclass(kind, BaseModel):
            raise SettingError(key, "it is missing, and the result that was asked for needs it.")
        if holds_relative(value):
            if (last_year := self._last_catch_year()) is None:
                raise SettingError(key, "a span counts from the last catch year, and this stock has no catch.")
            value = resolve(value, last_year, key)
        try:
            # Not strict, since JSON has turned the years and ages that were keys into text.
            return TypeAdapter(kind).validate_python(value, strict=False)
        except ValidationError as invalid:
            raise SettingError(key, f"{invalid.errors()[0]['msg'].removeprefix('Value error, ')}.") from None

    def _last_catch_year(self) -> int | None:
        return next((int(self.table(name)["year"].max()) for name in _CATCH_YEARS if self.has(name)), None)

    def raw(self, name: str) -> Path:
        """The user's file that the stock file calls `name`."""
        found = self.raw_matching(name)
        if len(found) != 1:
            raise InputError(f"resources/{self.stock}/{name}: this matches {len(found)} files, and one is needed here.")
        return found[0]

    def raw_matching(self, pattern: str) -> list[Path]:
        self._opened.update(self.order["files"][pattern])
        return [Path(path) for path in self.order["files"][pattern]]

    def unnamed_files(self) -> dict[str, str]:
        """The digests of the files that the stock file does not name: itself, sources, text, pictures, templates."""
        paths = (path for pattern in self.order["files"] if "//" in pattern for path in self.raw_matching(pattern))
        return {path.as_posix(): self._raw[path.as_posix()] for path in paths}

    def has(self, name: str) -> bool:
        return self._folder + name in self._inputs

    def input(self, name: str) -> Path:
        if not self.has(name):
            raise LookupError(f"{name} is not among the inputs of {self.order['step']}")
        path = self._folder + name
        if path not in self._read:
            if digest_if_any(Path(path)) != self._inputs[path]:
                raise InputError(f"{path}: this result was changed after it was made. Run again.")
            self._read[path] = self._inputs[path]
        return Path(path)

    def inputs_under(self, folder: str) -> list[str]:
        return [path.removeprefix(self._folder) for path in self._inputs if path.startswith(self._folder + folder)]

    def table(self, name: str) -> formats.Columns:
        return formats.read_table(self.input(name))

    def json(self, name: str) -> Any:
        return formats.read_json(self.input(name))

    def read(self, result: formats.Result[formats.Content]) -> formats.Content:
        return self.json(result.name) if result.name.endswith(".json") else cast(Any, self.table(result.name))

    def save(self, result: formats.Result[formats.Content], content: formats.Content) -> None:
        self.write(result.name, content)

    def write(self, name: str, content: Any, headings: Sequence[str] = ()) -> None:
        """JSON, or a table from its columns or its rows. `headings` stand even where there are no rows."""
        if name.endswith(".json"):
            formats.write_json(self.output(name), content)
        elif isinstance(content, Mapping):
            formats.write_table(self.output(name), content)
        else:
            formats.write_rows(self.output(name), content, headings)

    def output(self, name: str) -> Path:
        final = name if name.startswith("reports/") else self._folder + name
        if final not in self._outputs:
            raise LookupError(f"{name} is not among the outputs of {self.order['step']}")
        return self._draft(final)

    def warn(self, notices: Iterable[Notice]) -> None:
        self.notices += [notice for notice in notices if notice not in self.notices]

    @property
    def digest(self) -> str:
        """Of its order. That holds every order before it, so a step that uses it depends on their records."""
        self._opened.update(self.order["after"])
        return self._digest

    def lineage(self) -> list[records.Record]:
        self._opened.update(self.order["after"])
        return self._lineage

    def start(self) -> None:
        """Whatever flags Snakemake was given, no job builds on a result that is out of date."""
        for path, digest in self.order["after"].items():
            if (records.sealed_record(Path(path)) or {}).get("order") != digest:
                raise InputError(f"{path}: this job is out of date, but the run's flags leave it out.")
        self._before = self._raw | {path: file_digest(Path(path)) for path in self.order["after"]}
        _SCRATCH.mkdir(parents=True, exist_ok=True)
        self._scratch = Path(tempfile.mkdtemp(dir=_SCRATCH))

    def keep_results(self) -> bool:
        """If the job would read just what it read last time, only its record is written again."""
        old = records.sealed_record(Path(self._record))
        if old is None or old["basis"] != self._basis:
            return False
        now = self._inputs | self._before
        if any(now.get(path) != old["inputs"][path] for path in old["read"]):
            return False
        if any(digest_if_any(Path(path)) != digest for path, digest in old["outputs"].items()):
            return False
        self._close(old | {"order": self._digest, "inputs": {path: now[path] for path in old["inputs"]}}, [])
        return True

    def finish(self, tables: Sequence[dict[str, Any]]) -> None:
        """`tables` accounts for the user's tables that the step read."""
        settings = self.order["settings"]
        last_year = self._last_catch_year() if holds_relative(settings) else None
        record = {
            "format": records.FORMAT,
            "job": Path(self._record).stem,
            "step": self.order["step"],
            "settings": resolve(settings, last_year) if last_year else settings,
            **({"settings_ordered": settings} if last_year else {}),
            "shigen": __version__,
            "code": self.order["code"],
            "packages": self.order["packages"],
            "inputs": self._before | dict(sorted(self._read.items())),
            "outputs": {path: file_digest(self._draft(path)) for path in self._outputs},
            "notices": [asdict(notice) for notice in self.notices],
            "tables": tables,
            "order": self._digest,
            "basis": self._basis,
            "read": sorted({*self._opened, *self._read}),
        }
        self._close(formats.plain(record), self._outputs)

    @property
    def _basis(self) -> str:
        """Of all that a step can learn without opening a file."""
        names = {
            "after": list(self.order["after"]),
            "files": {key: list(own) for key, own in self.order["files"].items()},
        }
        return digest_of([self.order | names, list(self._inputs)])

    def _close(self, record: records.Record, made: list[str]) -> None:
        for path, digest in self._raw.items():
            if digest_if_any(Path(path)) != digest:
                raise InputError(f"{path}: the file changed while the workflow was running. Run again.")
        self._draft(self._record).write_bytes(records.record_bytes(record))
        for final in [*made, self._record]:
            _publish(self._draft(final), Path(final))
        for final in self._outputs:
            if final.startswith("reports/"):
                mark(Path(final), is_current=True)
        shutil.rmtree(self._scratch)

    def _draft(self, final: str) -> Path:
        return self._scratch / f"{self.order['outputs'].index(final)}-{Path(final).name}"


def _publish(draft: Path, final: Path) -> None:
    final.parent.mkdir(parents=True, exist_ok=True)
    # Beside its destination first, since only a rename within one file system is atomic.
    beside = Path(shutil.move(draft, final.with_name(f".{final.name}.part")))
    beside.replace(final)

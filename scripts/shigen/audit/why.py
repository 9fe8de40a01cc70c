"""The lineage of a number, result, figure or table, down to the raw files."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from shigen.audit.runs import one_stock, open_run
from shigen.audit.verify import doubt_about
from shigen.core.errors import InputError, did_you_mean
from shigen.provenance.headline import every_number
from shigen.provenance.records import Record, is_record, read_record
from shigen.provenance.settings import shown
from shigen.results.formats import read_json, read_table

_SHORT = 12


def lineage_of(target: str, stock: str | None) -> list[str]:
    """`target` is a number's name, a path, a label such as 'Fig. 4-2', or a name such as 'figure.kobe'."""
    path = Path(os.path.relpath(target))
    if path.parts[:1] == ("results",) and len(path.parts) > 2:
        stock = path.parts[1]
    elif path.parts[:1] == ("reports",):
        stock = path.name.rsplit(".", 2)[0]
    stock = one_stock(stock)
    tree = _Tree(open_run(Path("results", stock)))
    for candidate in (path.as_posix(), f"results/{stock}/{target}"):
        if candidate in tree.makers:
            return _with_doubt(stock, candidate, [candidate, *tree.made_by(tree.makers[candidate], "")])

    numbers = every_number(tree.read)
    if number := numbers.get(target):
        return _with_doubt(stock, number.result, [f"{target} = {number.value}", *tree.behind([number.result])])

    items = list(_figures_and_tables(stock))
    wanted = [item for names, item in items if _plain(target) in map(_plain, names)][:1]
    if not wanted:
        known = [
            *numbers,
            *(name for names, _ in items for name in names),
            *(p.removeprefix(f"results/{stock}/") for p in tree.makers),
        ]
        hint = did_you_mean(target, known)
        raise InputError(
            f"results/{stock}: there is no result, figure or table '{target}'. {hint if len(hint) < 200 else ''}"
        )
    contents, item = wanted[0]
    return _with_doubt(stock, contents, [f"{item['label']} {item['caption']}".strip(), *tree.behind(item["results"])])


def _with_doubt(stock: str, path: str, lines: list[str]) -> list[str]:
    doubt = doubt_about(stock, path.removeprefix(f"results/{stock}/"))
    return [*lines, f"Warning: {doubt}"] if doubt else lines


def _plain(label: str) -> str:
    return re.sub(r"[\s.:]|(?<=fig)ure", "", label.casefold())


def _figures_and_tables(stock: str) -> Iterator[tuple[list[str], tuple[str, dict[str, Any]]]]:
    """The names of each, the file that lists it, and its entry there."""
    for path in sorted(Path("results", stock, "report").glob("contents.*.json")):
        with _readable(path):
            contents = read_json(path)
        for kind in ("figure", "table"):
            for item in contents[f"{kind}s"]:
                names = [item["label"] or item["sheet"], item["sheet"], f"{kind}.{item['name']}", item["name"]]
                yield names, (path.as_posix(), item)


@contextmanager
def _readable(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError):
        raise InputError(f"{path}: this result is missing or damaged. Run the workflow again.") from None


class _Tree:
    def __init__(self, run: Record) -> None:
        self._sources = {own["path"]: own["source"] for own in run["raw_files"]}
        self._folder, self._shown = f"results/{run['stock']}/", set[str]()
        # The jobs' own records are the later word: a run may have stopped before it joined them.
        jobs = [*run["jobs"], *map(read_record, sorted(Path(self._folder, "provenance").glob("[!.]*.json")))]
        self._jobs = {job["job"]: job for job in jobs}
        self.makers = {path: job["job"] for job in jobs for path in job["outputs"]}

    def read(self, name: str) -> Any:
        if self._folder + name not in self.makers:
            return None
        with _readable(path := Path(self._folder, name)):
            return read_json(path) if path.suffix == ".json" else read_table(path)

    def behind(self, names: list[str]) -> Iterator[str]:
        for result in (self._folder + name for name in names):
            yield f"  {result}"
            yield from self.made_by(self.makers[result], "  ")

    def made_by(self, name: str, indent: str) -> Iterator[str]:
        if name in self._shown or name not in self._jobs:
            yield f"{indent}  ← {name} ({'above' if name in self._shown else 'its record is missing'})"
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

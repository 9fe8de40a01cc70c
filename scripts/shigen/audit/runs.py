"""The record of a finished run, from a project, a stock's results folder, a report or an archive."""

import json
import zipfile
from fnmatch import fnmatchcase
from pathlib import Path

from shigen.core.errors import InputError, did_you_mean
from shigen.provenance.attached import attached_record
from shigen.provenance.records import Record, check_format, read_record


def finished_stocks(project: Path = Path()) -> list[str]:
    found = sorted(path.parent.name for path in project.glob("results/*/provenance.json"))
    if not found:
        raise InputError(f"{project / 'results'}: no finished run is here. Run the workflow first.")
    return found


def one_stock(name: str | None, project: Path = Path()) -> str:
    found = finished_stocks(project)
    if name is None and len(found) > 1:
        raise InputError(f"{project / 'results'}: there are several stocks; name one of {', '.join(found)}.")
    if name is not None and name not in found:
        raise InputError(f"{project / 'results' / name}: no finished run is here. {did_you_mean(name, found)}")
    return name or found[0]


def has_run(source: Path, stock: str | None = None) -> bool:
    try:
        return bool(open_run(source, stock))
    except InputError:
        return False


def open_run(source: Path, stock: str | None = None) -> Record:
    if not source.exists():
        raise InputError(f"{source}: there is no such file or folder.")
    if source.suffix.lower() == ".pdf":
        return attached_record(source)
    if source.suffix.lower() == ".zip":
        return _archived_record(source)
    for path in (source, source / "provenance.json"):
        if path.is_file():
            return read_record(path)
    return read_record(source / "results" / one_stock(stock, source) / "provenance.json")


def _archived_record(path: Path) -> Record:
    try:
        with zipfile.ZipFile(path) as archive:
            [name] = (own for own in archive.namelist() if fnmatchcase(own, "results/*/provenance.json"))
            return check_format(json.loads(archive.read(name)), path)
    except (zipfile.BadZipFile, KeyError, TypeError, ValueError):
        raise InputError(f"{path}: this is not an archive made by `shigen archive`, or it is damaged.") from None


def input_digests(run: Record) -> dict[str, str]:
    """Of every file that a person supplied."""
    return {own["path"]: own["sha256"] for own in (run["stock_file"], *run["raw_files"])} | run["author_files"]

"""Files under results/ and reports/ that none of today's jobs makes."""

import glob
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from shigen.core.errors import InputError
from shigen.plan.jobs import PlannedJob
from shigen.plan.own_files import is_editors_leftover
from shigen.provenance.digests import digest_if_any
from shigen.provenance.records import is_record, read_record
from shigen.provenance.reports import REPORTS, clear_notes_without_report


def leftover_results(stock: str, jobs: Iterable[PlannedJob]) -> list[str]:
    folder, made = Path("results", stock), {path for job in jobs for path in job.outputs}
    files = [path for path in folder.rglob("*") if path.parent != folder / "logs" and not is_editors_leftover(path)]
    files += _half_written(stock)
    return sorted(path.as_posix() for path in files if path.as_posix() not in made and path.is_file())


def clear_leftovers(stock: str, jobs: Iterable[PlannedJob]) -> None:
    """Remove the results of jobs that no longer exist. A report stays, and so does any file that a person changed."""
    folder, leftovers = Path("results", stock), set(leftover_results(stock, jobs))
    for record in map(Path, filter(is_record, leftovers)):
        with suppress(InputError, KeyError, TypeError, AttributeError):
            for path, digest in read_record(record)["outputs"].items():
                if path in leftovers and digest_if_any(Path(path)) == digest:
                    Path(path).unlink()
            (folder / "logs" / f"{record.stem}.log").unlink(missing_ok=True)
            record.unlink()
    for half_written in _half_written(stock):
        half_written.unlink()
    clear_notes_without_report()
    if leftovers:
        remove_empty(folder.rglob("*"))


def _half_written(stock: str) -> list[Path]:
    return [*Path("results", stock).rglob(".*.part"), *REPORTS.glob(f".{glob.escape(stock)}.??.*.part")]


def remove_empty(folders: Iterable[Path]) -> None:
    for folder in sorted(folders, reverse=True):
        with suppress(OSError):
            folder.rmdir()

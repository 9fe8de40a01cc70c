"""Clear what a killed run or a stray edit left behind, when no other run is alive."""

import json
import shutil
import sys
from pathlib import Path
from typing import IO

from shigen.provenance.digests import file_digest
from shigen.provenance.records import is_record

_PRESENCE = Path(".snakemake/shigen/running")
_LEFTOVERS = (Path(".snakemake/locks"), Path(".snakemake/shigen/scratch"))
# Snakemake gives all the outputs of a job about the same date.
_SAME_TIME_SECONDS = 1.0


def join_running() -> IO[str]:
    """Every run holds a shared lock on one file for as long as the returned handle lives.

    The system drops that lock when a process dies, which Snakemake's own lock files outlive.
    """
    _PRESENCE.parent.mkdir(parents=True, exist_ok=True)
    handle = _PRESENCE.open("a", encoding="utf-8")
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            pass
        except OSError:
            return handle  # This file system has no locks, so `snakemake --unlock` remains the way.
        else:
            for folder in _LEFTOVERS:
                shutil.rmtree(folder, ignore_errors=True)
            _forget_broken_results()
        fcntl.flock(handle, fcntl.LOCK_SH)
    return handle


def _forget_broken_results() -> None:
    """Rules depend on records. To have a deleted or edited result made again, remove its record and all after it."""
    for folder in Path("results").glob("*/provenance"):
        earlier = {record.as_posix(): _records_before(record) for record in folder.glob("*.json")}
        while broken := [path for path, own in earlier.items() if own is None or not own <= earlier.keys()]:
            for path in broken:
                del earlier[path]
                Path(path).unlink(missing_ok=True)


def _records_before(record: Path) -> set[str] | None:
    """None if the record's results are not as it left them."""
    try:
        made, content = record.stat().st_mtime, json.loads(record.read_bytes())
        intact = all(
            abs(Path(path).stat().st_mtime - made) < _SAME_TIME_SECONDS or file_digest(Path(path)) == digest
            for path, digest in content["outputs"].items()
        )
        return set(filter(is_record, content["inputs"])) if intact else None
    except (OSError, ValueError, KeyError, TypeError):
        return None

"""Clear the locks and drafts that a killed run left behind, when no other run is alive."""

import shutil
import sys
from pathlib import Path
from typing import IO

_PRESENCE = Path(".snakemake/shigen/running")
_DRAFTS = (Path(".snakemake/shigen/scratch"), Path(".snakemake/backups"))
_LOCKS = Path(".snakemake/locks")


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
            for folder in _DRAFTS:
                shutil.rmtree(folder, ignore_errors=True)
            for lock in _LOCKS.glob("*"):
                lock.unlink()
        fcntl.flock(handle, fcntl.LOCK_SH)
    return handle


def state_folders() -> set[Path]:
    """Snakemake makes these even in a dry run, which then takes them away again."""
    top = _LOCKS.parent.absolute()
    return {top, *top.glob("*")} if top.exists() else set()

"""Prepare for a run's jobs: their environment, and the fork servers that spare them their imports."""

import atexit
import os
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from shigen.plan.home import IN_CHECKOUT
from shigen.provenance.digests import PACKAGE

# As Snakemake sets them for a job of one thread. The numerical libraries read them when they are imported.
_ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "GOTO", "OPENBLAS", "MKL", "NUMEXPR")}
# A server answers no job while it imports, so the slowest import has one of its own.
_SERVED_APART = "shigen.steps.report.render_report"


def set_environment_of_jobs(in_conda: bool) -> None:
    os.environ["SHIGEN_PYTHON"] = "python" if in_conda else sys.executable
    os.environ["PYTHONUTF8"] = "1"
    # Python would otherwise import from the project's folder, where no digest watches the code.
    os.environ["PYTHONSAFEPATH"] = "1"
    # glibc would hand each large temporary array back to the system, and fault the next one in page by page.
    os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(2**25))
    os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(2**27))
    if IN_CHECKOUT:
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(PACKAGE.parent), os.environ.get("PYTHONPATH")]))


def start_fork_servers(steps: Iterable[str]) -> None:
    """`steps` are modules. macOS's libraries do not survive a fork, so there each job runs in its own interpreter."""
    if sys.platform != "linux" or os.environ.get("SHIGEN_FORK") == "0":
        return
    steps = list(dict.fromkeys(steps))
    groups = [step for step in steps if step != _SERVED_APART], [step for step in steps if step == _SERVED_APART]
    with suppress(OSError):
        # Only this user can enter the folder.
        folder = tempfile.TemporaryDirectory(prefix="shigen")
        atexit.register(folder.cleanup)
        os.environ["SHIGEN_FORK_SERVERS"] = folder.name
        for group in filter(None, groups):
            atexit.register(_start_server(Path(folder.name), group).communicate)


def _start_server(folder: Path, steps: list[str]) -> subprocess.Popen[bytes]:
    """The socket is made here, so that a job can wait at it while the server is still starting."""
    with socket.socket(socket.AF_UNIX) as listener:
        first, *others = (step.rpartition(".")[2] for step in steps)
        listener.bind(str(folder / first))
        listener.listen(socket.SOMAXCONN)
        for name in others:
            (folder / name).symlink_to(first)
        return subprocess.Popen(
            [sys.executable, "-m", "shigen.running.fork_server", str(listener.fileno()), *steps],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=[listener.fileno()],
            env=os.environ | _ONE_THREAD,
        )

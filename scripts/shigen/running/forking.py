"""Prepare for a run's jobs: their environment, and the fork servers that spare them their imports."""

import atexit
import json
import os
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from pathlib import Path

from shigen.plan.home import IN_CHECKOUT
from shigen.provenance.digests import PACKAGE, step_module, step_version

# As Snakemake sets them for a job of one thread. The numerical libraries read them when they are imported.
_ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "GOTO", "OPENBLAS", "MKL", "NUMEXPR")}
# A server answers no job while it imports, so each of the slowest imports has one of its own.
_SERVED_APART = ("weasyprint", "matplotlib", "scipy")


def set_environment_of_jobs(in_conda: bool) -> None:
    os.environ["SHIGEN_PYTHON"] = "python" if in_conda else sys.executable
    os.environ["SHIGEN_CLIENT"] = str(Path(__file__).with_name("fork_client.py"))
    os.environ["PYTHONUTF8"] = "1"
    # Python would otherwise import from the project's folder, where no digest watches the code.
    os.environ["PYTHONSAFEPATH"] = "1"
    # glibc would hand each large temporary array back to the system, and fault the next one in page by page.
    os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(2**25))
    os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(2**27))
    if IN_CHECKOUT:
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(PACKAGE.parent), os.environ.get("PYTHONPATH")]))


def start_fork_servers(steps: Iterable[str]) -> None:
    """macOS's libraries do not survive a fork, so there each job runs in its own interpreter."""
    if sys.platform != "linux" or os.environ.get("SHIGEN_FORK") == "0":
        return
    groups: dict[str, list[str]] = {}
    for step in dict.fromkeys(steps):
        packages = step_version(step, (), ())[1]
        groups.setdefault(next((own for own in _SERVED_APART if own in packages), ""), []).append(step_module(step))
    with suppress(OSError):
        if groups:
            # Only this user can enter the folder.
            folder = tempfile.TemporaryDirectory(prefix="shigen")
            atexit.register(folder.cleanup)
            os.environ["SHIGEN_FORK_SERVERS"] = folder.name
            atexit.register(_start_servers(Path(folder.name), groups.values()).communicate)


def _start_servers(folder: Path, groups: Iterable[list[str]]) -> subprocess.Popen[bytes]:
    """The sockets are made here, so that a job can wait at one while its server is still starting."""
    with ExitStack() as stack:
        modules_by_socket = {}
        for modules in groups:
            listener = stack.enter_context(socket.socket(socket.AF_UNIX))
            first, *others = (module.rpartition(".")[2] for module in modules)
            listener.bind(str(folder / first))
            listener.listen(socket.SOMAXCONN)
            for name in others:
                (folder / name).symlink_to(first)
            modules_by_socket[listener.fileno()] = modules
        return subprocess.Popen(
            [sys.executable, "-m", "shigen.running.fork_server", json.dumps(modules_by_socket)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=list(modules_by_socket),
            env=os.environ | _ONE_THREAD,
        )

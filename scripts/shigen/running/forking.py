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


class ForkServers:
    """Made when a run begins to plan, so that the imports that all steps share are done by the time it has."""

    def __init__(self) -> None:
        self._line, theirs = socket.socketpair()
        with theirs:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "shigen.running.fork_server"],
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                env=os.environ | _ONE_THREAD,
            )
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        atexit.register(self.stop)

    @classmethod
    def if_possible(cls) -> "ForkServers | None":
        """macOS's libraries do not survive a fork, so there each job runs in its own interpreter."""
        with suppress(OSError):
            if sys.platform == "linux" and os.environ.get("SHIGEN_FORK") != "0":
                return cls()
        return None

    def serve(self, groups: list[list[str]]) -> None:
        """Each group of modules gets a socket here, so that a job can wait at it while its server is still starting."""
        with suppress(OSError), ExitStack() as stack:
            # Only this user can enter the folder.
            self._folder = tempfile.TemporaryDirectory(prefix="shigen")
            listeners = [stack.enter_context(socket.socket(socket.AF_UNIX)) for _ in groups]
            for listener, modules in zip(listeners, groups, strict=True):
                first, *others = (Path(self._folder.name, module.rpartition(".")[2]) for module in modules)
                listener.bind(str(first))
                listener.listen(socket.SOMAXCONN)
                for path in others:
                    path.symlink_to(first)
            socket.send_fds(self._line, [b"."], [own.fileno() for own in listeners])
            self._line.sendall(json.dumps(groups).encode() + b"\n")
            os.environ["SHIGEN_FORK_SERVERS"] = self._folder.name

    def stop(self) -> None:
        self._line.close()
        if self._folder is None:
            self.process.kill()
        else:
            self._folder.cleanup()
        self.process.wait()


def by_server(steps: Iterable[str]) -> list[list[str]]:
    """The steps' modules."""
    groups: dict[str, list[str]] = {}
    for step in dict.fromkeys(steps):
        packages = step_version(step, (), ())[1]
        groups.setdefault(next((own for own in _SERVED_APART if own in packages), ""), []).append(step_module(step))
    return list(groups.values())

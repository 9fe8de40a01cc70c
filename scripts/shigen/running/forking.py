"""Prepare for a run's jobs: their environment, and the fork servers that spare them their imports."""

import atexit
import json
import marshal
import os
import signal
import socket
import subprocess
import sys
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from pathlib import Path

from shigen.plan.home import IN_CHECKOUT
from shigen.provenance.digests import PACKAGE, step_module, step_version

# As Snakemake sets them for a job of one thread. The numerical libraries read them when they are imported.
_ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "GOTO", "OPENBLAS", "MKL", "NUMEXPR")}
# A server answers no job while it imports, so each of the slowest imports has one of its own.
_SERVED_APART = ("weasyprint", "matplotlib", "scipy")
# No result waits for a figure. While they are drawn every core is busy, and while the report is composed only one is.
_FIGURES, _COMPOSING, _LAYOUT = "draw_figures", "compose_report", "render_report"
_GIVING_WAY = 5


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


class ForkServers:
    """Made when a run begins to plan, so that the imports that all steps share are done by the time it has."""

    def __init__(self) -> None:
        self._first_line, theirs = socket.socketpair()
        self._lines: dict[str, socket.socket] = {}
        with theirs:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "shigen.running.fork_server"],
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                env=os.environ | _ONE_THREAD,
            )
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
            pairs = [socket.socketpair() for _ in groups]
            socket.send_fds(self._first_line, [b"."], [stack.enter_context(theirs).fileno() for _, theirs in pairs])
            self._first_line.sendall(json.dumps(groups).encode() + b"\n")
            for (ours, _), modules in zip(pairs, groups, strict=True):
                self._lines |= {module.rpartition(".")[2]: ours for module in modules}
        for step in self._lines:
            if step != _LAYOUT or _FIGURES not in self._lines:
                self._wake(step)

    def run(self, step: str, order: str, log: Path, environment: dict[str, str]) -> int | None:
        """The job's exit status, or None if no server began it."""
        if step == _COMPOSING:
            self._wake(_LAYOUT)
        ours, theirs = socket.socketpair()
        with ours:
            answer = b""
            with suppress(OSError, KeyError):
                with theirs, log.open("wb") as file:
                    socket.send_fds(self._lines[step], [b"."], [theirs.fileno(), file.fileno()])
                ours.sendall(marshal.dumps((order, environment, _GIVING_WAY * (step == _FIGURES))))
                answer = ours.recv(1)
                answer += ours.recv(1)
        if len(answer) == 2:
            return answer[1]
        if self._were_interrupted():
            return 1
        if answer:
            with log.open("a", encoding="utf-8") as text:
                print("Error: the job's process was killed, perhaps for want of memory.", file=text)
        return 1 if answer else None

    def stop(self) -> None:
        for line in (self._first_line, *self._lines.values()):
            line.close()
        if not self._lines:
            self.process.kill()
        self.process.wait()

    def _wake(self, step: str) -> None:
        with suppress(OSError, KeyError):
            self._lines[step].send(b".")

    def _were_interrupted(self) -> bool:
        """Ctrl-C reaches the servers too, and the jobs that waited for them must not then start by themselves."""
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(0.1)
        return self.process.returncode in (-signal.SIGINT, -signal.SIGTERM)


def by_server(steps: Iterable[str]) -> list[list[str]]:
    """The steps' modules."""
    groups: dict[str, list[str]] = {}
    for step in steps:
        packages = step_version(step, (), ())[1]
        groups.setdefault(next((own for own in _SERVED_APART if own in packages), ""), []).append(step_module(step))
    return list(groups.values())

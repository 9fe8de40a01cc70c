"""Start the fork server that spares a run's jobs their imports."""

import atexit
import os
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack, suppress

# As Snakemake sets them for a job of one thread. The numerical libraries read them when they are imported.
_THREAD_LIMITS = ("OMP", "GOTO", "OPENBLAS", "MKL", "NUMEXPR")


def start_fork_server(steps: Iterable[str]) -> None:
    """Without a server, each job simply runs in its own interpreter. macOS's libraries do not survive a fork."""
    if sys.platform != "linux" or os.environ.get("SHIGEN_FORK") == "0":
        return
    with suppress(OSError), ExitStack() as undo, socket.socket(socket.AF_UNIX) as listener:
        # Only this user can enter the folder.
        address = undo.enter_context(tempfile.TemporaryDirectory(prefix="shigen")) + "/jobs"
        listener.bind(address)
        listener.listen(socket.SOMAXCONN)
        server = subprocess.Popen(
            [sys.executable, "-m", "shigen.steps.fork_server", str(listener.fileno()), *dict.fromkeys(steps)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=[listener.fileno()],
            env=os.environ | {f"{library}_NUM_THREADS": "1" for library in _THREAD_LIMITS},
        )
        undo.enter_context(server)
        os.environ["SHIGEN_FORK_SERVER"] = address
        atexit.register(undo.pop_all().close)

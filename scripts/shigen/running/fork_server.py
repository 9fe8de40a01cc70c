"""Import the steps once for a whole run, and fork a fresh process for each job.

Most jobs take a tenth of the time that their imports do. The server itself runs no job, so nothing
passes from one job to another. It ends with its standard input, which Snakemake holds open.
"""

import gc
import marshal
import os
import select
import socket
import sys
import threading
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any, NoReturn

from shigen.running.fork_client import STARTED
from shigen.running.run import run_job


def serve(listener: socket.socket, upcoming: list[str]) -> None:
    """While no job waits, the `upcoming` steps are imported ahead of need."""
    while sys.stdin not in (ready := select.select([listener, sys.stdin], [], [], 0 if upcoming else None)[0]):
        _reap_jobs(os.WNOHANG)
        if not ready:
            _prepare(upcoming.pop(0))
            continue
        # A client that was killed meanwhile is simply dropped.
        with listener.accept()[0] as client, suppress(OSError, EOFError):
            _start_job(client, listener)


def _start_job(client: socket.socket, listener: socket.socket) -> None:
    streams = socket.recv_fds(client, 1, 2)[1]
    try:
        with client.makefile("rb") as request:
            order, folder, environment = marshal.load(request)
        _prepare(order["module"])
        # A fork beside a library's threads could deadlock. The client then runs the job itself.
        if len(list(Path("/proc/self/task").iterdir())) == 1 and os.fork() == 0:
            listener.close()
            _be_job(client, streams, order, folder, environment)
    finally:
        for stream in streams:
            os.close(stream)


def _reap_jobs(options: int) -> None:
    """Waiting for them is what adds their time and memory to the run's."""
    with suppress(ChildProcessError):
        while os.waitpid(-1, options)[0]:
            pass


def _prepare(module: str) -> None:
    # The job will meet the same failure, and report it in its own log.
    with suppress(Exception):
        getattr(import_module(module), "preload", lambda: None)()
    gc.freeze()


def _be_job(
    client: socket.socket, streams: list[int], order: dict[str, Any], folder: str, environment: dict[str, str]
) -> NoReturn:
    status = 1
    try:
        for number, stream in enumerate(streams, 1):
            os.dup2(stream, number)
        os.chdir(folder)
        os.environ.clear()
        os.environ.update(environment)
        client.sendall(STARTED)
        threading.Thread(target=_die_with, args=[client], daemon=True).start()
        status = run_job(order)
    except BaseException:
        traceback.print_exc()
    finally:
        with suppress(OSError):
            sys.stdout.flush()
            sys.stderr.flush()
            client.sendall(bytes([status]))
        os._exit(status)


def _die_with(client: socket.socket) -> None:
    """Snakemake stops a job by killing the client."""
    with suppress(OSError):
        client.recv(1)
    os._exit(1)


if __name__ == "__main__":
    serve(socket.socket(fileno=int(sys.argv[1])), sys.argv[2:])
    _reap_jobs(0)
    os._exit(0)

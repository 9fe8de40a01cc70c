"""Import the steps once for a whole run, and fork a fresh process for each job.

Most jobs take a tenth of the time that their imports do. The server itself runs no job, so nothing
passes from one job to another. It ends with its standard input, which Snakemake holds open.

That input is a socket. It brings the sockets to serve and the steps of each, and this process splits into one for each.
"""

import gc
import json
import marshal
import os
import select
import socket
import sys
import threading
import traceback
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from pydantic import BaseModel

from shigen.running.fork_client import STARTED, STREAMS
from shigen.running.run import run_job

_MOST_SERVERS = 16


def split(snakemake: socket.socket) -> None:
    gc.freeze()
    numbers = socket.recv_fds(snakemake, 1, _MOST_SERVERS)[1]
    if not numbers:
        return
    with snakemake.makefile("rb") as line:
        groups = json.loads(line.readline())
    listeners = [(socket.socket(fileno=number), own) for number, own in zip(numbers, groups, strict=True)]
    # Only its own server may hold a socket open, or else jobs would wait at that of one that has died.
    while len(listeners) > 1 and os.fork():
        listeners.pop()[0].close()
    for other, _ in listeners[:-1]:
        other.close()
    serve(*listeners[-1])


def serve(listener: socket.socket, upcoming: list[str]) -> None:
    """While no job waits, the `upcoming` steps are imported ahead of need."""
    modules = {module.rpartition(".")[2]: module for module in upcoming}
    while sys.stdin not in (ready := select.select([listener, sys.stdin], [], [], 0 if upcoming else None)[0]):
        _reap_jobs(os.WNOHANG)
        if not ready:
            _prepare(upcoming.pop(0))
            continue
        # A client that was killed meanwhile is simply dropped.
        with listener.accept()[0] as client, suppress(OSError, EOFError):
            _start_job(client, listener, modules)


def _start_job(client: socket.socket, listener: socket.socket, modules: dict[str, str]) -> None:
    streams = socket.recv_fds(client, 1, len(STREAMS))[1]
    try:
        with client.makefile("rb") as request:
            step, folder, environment = marshal.load(request)
        _prepare(modules[step])
        # A fork beside a library's threads could deadlock. The client then runs the job itself.
        if len(list(Path("/proc/self/task").iterdir())) == 1 and os.fork() == 0:
            listener.close()
            _be_job(client, streams, folder, environment)
    finally:
        for stream in streams:
            os.close(stream)


def _reap_jobs(options: int) -> None:
    """Waiting for them is what adds their time and memory to the run's."""
    with suppress(ChildProcessError):
        while os.waitpid(-1, options)[0]:
            pass


@cache
def _prepare(module: str) -> None:
    # The job will meet the same failure, and report it in its own log.
    with suppress(Exception):
        getattr(import_module(module), "preload", lambda: None)()
        _build_validators()
    gc.freeze()


def _build_validators() -> None:
    """Of the settings that the steps name. Each job would otherwise build its own at first use."""
    steps = [module for name, module in sys.modules.items() if name.startswith("shigen.steps.")]
    for own in [own for module in steps for own in vars(module).values()]:
        if isinstance(own, type) and issubclass(own, BaseModel):
            own.model_rebuild()


def _be_job(client: socket.socket, streams: list[int], folder: str, environment: dict[str, str]) -> NoReturn:
    status = 1
    try:
        for number, stream in zip(STREAMS, streams, strict=True):
            os.dup2(stream, number)
        os.chdir(folder)
        os.environ.clear()
        os.environ.update(environment)
        client.sendall(STARTED)
        threading.Thread(target=_die_with, args=[client], daemon=True).start()
        status = run_job(json.load(sys.stdin))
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
    # Imports make only lasting objects. Each job sets its own pace.
    gc.set_threshold(500_000, 50, 100)
    split(socket.socket(fileno=os.dup(0)))
    _reap_jobs(0)
    os._exit(0)

"""Import the steps once for a whole run, and fork a fresh process for each job.

Most jobs take a tenth of the time that their imports do. A server itself runs no job, so nothing passes from one job
to another. Standard input is a socket, which brings a further one for each server and the steps of each. A server
ends when Snakemake closes its socket.
"""

import gc
import json
import marshal
import os
import select
import signal
import socket
import sys
import threading
import traceback
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from shigen.running.run import run_job

_MOST_SERVERS = 16


def split(snakemake: socket.socket) -> None:
    gc.freeze()
    numbers = socket.recv_fds(snakemake, 1, _MOST_SERVERS)[1]
    if not numbers:
        return
    with snakemake.makefile("rb") as told:
        groups = json.loads(told.readline())
    lines = [(socket.socket(fileno=number), own) for number, own in zip(numbers, groups, strict=True)]
    # Only its own server may hold a socket open, or else jobs would wait at that of one that has died.
    while len(lines) > 1 and os.fork():
        lines.pop()[0].close()
    for other, _ in lines[:-1]:
        other.close()
    serve(*lines[-1])


def serve(line: socket.socket, upcoming: list[str]) -> None:
    """A byte brings a job's socket and its log. From the first byte on, idle time goes to the `upcoming` steps."""
    while (message := socket.recv_fds(line, 1, 2))[0]:
        _reap_jobs(os.WNOHANG)
        if message[1]:
            client, log = message[1]
            with socket.socket(fileno=client) as own, suppress(OSError, EOFError):
                _start_job(own, log, line)
            os.close(log)
        while upcoming and not select.select([line], [], [], 0)[0]:
            _prepare(upcoming.pop(0))


def _start_job(client: socket.socket, log: int, line: socket.socket) -> None:
    with client.makefile("rb") as request:
        text, environment, niceness = marshal.load(request)
    order = json.loads(text)
    _prepare(order["module"])
    # A fork beside a library's threads could deadlock. The job then runs in an interpreter of its own.
    if len(list(Path("/proc/self/task").iterdir())) == 1 and os.fork() == 0:
        line.close()
        os.environ.update(environment)
        os.nice(niceness)
        _be_job(client, log, order)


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
    gc.freeze()


def _be_job(client: socket.socket, log: int, order: dict[str, object]) -> NoReturn:
    """It answers with a byte as it starts, and with its exit status."""
    status = 1
    try:
        for stream in (sys.stdout, sys.stderr):
            os.dup2(log, stream.fileno())
        if signal.getsignal(signal.SIGINT) is signal.SIG_DFL:
            signal.signal(signal.SIGINT, signal.default_int_handler)
        client.sendall(b"!")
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
    """No job outlives a Snakemake that was killed."""
    with suppress(OSError):
        client.recv(1)
    os._exit(1)


if __name__ == "__main__":
    # On Ctrl-C a server ends at once, while a job first clears up after itself.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Imports make only lasting objects. Each job sets its own pace.
    gc.set_threshold(500_000, 50, 100)
    split(socket.socket(fileno=os.dup(0)))
    _reap_jobs(0)
    os._exit(0)

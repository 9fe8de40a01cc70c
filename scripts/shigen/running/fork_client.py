"""Hand a job to its step's fork server. Every job starts here, so this imports next to nothing."""

import marshal
import os
import socket
import sys

STARTED = b"!"


def run_forked(order: dict[str, object]) -> int | None:
    """The job's exit status, or None if no server began it."""
    folder = os.environ.get("SHIGEN_FORK_SERVERS")
    if folder is None:
        return None
    with socket.socket(socket.AF_UNIX) as server:
        try:
            server.connect(f"{folder}/{order['step']}")
            socket.send_fds(server, [b"."], [sys.stdout.fileno(), sys.stderr.fileno()])
            server.sendall(marshal.dumps((order, os.getcwd(), dict(os.environ))))  # noqa: PTH109
            if server.recv(1) != STARTED:
                return None
        except OSError:
            return None
        if status := server.recv(1):
            return status[0]
    print("Error: the job's process was killed, perhaps for want of memory.", file=sys.stderr)
    return 1

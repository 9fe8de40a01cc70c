"""Every job's command: hand the job to its step's fork server, or else run it in a new interpreter.

It runs as `python -S fork_client.py STEP`, and imports next to nothing: `site`, `socket` and `json` would
more than double its time.
"""

import _socket
import marshal
import os
import sys

STARTED = b"!"
STREAMS = (0, 1, 2)


def run_forked(step: str) -> int | None:
    """The job's exit status, or None if no server began it. Its order is then still unread."""
    folder = os.environ.get("SHIGEN_FORK_SERVERS")
    if folder is None:
        return None
    server, streams = _socket.socket(_socket.AF_UNIX), b"".join(own.to_bytes(4, sys.byteorder) for own in STREAMS)
    try:
        server.connect(f"{folder}/{step}")
        server.sendmsg([b"."], [(_socket.SOL_SOCKET, _socket.SCM_RIGHTS, streams)])
        server.sendall(marshal.dumps((step, os.getcwd(), dict(os.environ))))  # noqa: PTH109
        if server.recv(1) != STARTED:
            return None
    except OSError:
        return None
    if status := server.recv(1):
        return status[0]
    print("Error: the job's process was killed, perhaps for want of memory.", file=sys.stderr)
    return 1


if __name__ == "__main__":
    if (status := run_forked(sys.argv[1])) is None:
        os.execv(sys.executable, [sys.executable, "-m", "shigen.running"])
    sys.exit(status)

"""Run one job. Its order comes on standard input, since it can be too long for a command line."""

import json
import sys

from shigen.running.fork_client import run_forked

if __name__ == "__main__":
    order = json.load(sys.stdin)
    status = run_forked(order)
    if status is None:
        from shigen.running.run import run_job

        status = run_job(order)
    sys.exit(status)

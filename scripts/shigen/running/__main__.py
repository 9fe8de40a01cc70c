"""Run one job. Its order comes on standard input, since it can be too long for a command line."""

import json
import sys

from shigen.running.run import run_job

if __name__ == "__main__":
    sys.exit(run_job(json.load(sys.stdin)))

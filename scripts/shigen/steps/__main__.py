"""Run one job: python -m shigen.steps ORDER --input ... --output ..."""

import sys

from shigen.steps.fork_client import run_forked

if __name__ == "__main__":
    status = run_forked(sys.argv[1:])
    if status is None:
        from shigen.steps.run import run_job

        status = run_job(sys.argv[1:])
    sys.exit(status)

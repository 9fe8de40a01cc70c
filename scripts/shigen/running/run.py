"""Run one job in this process."""

import gc
import json
import os
import sys
from importlib import import_module
from typing import Any

from shigen.core.errors import ShigenError, explain
from shigen.running.job import Job
from shigen.tables.accounts import keeping_accounts


def run_job(order: dict[str, Any]) -> int:
    # A job is short. At its usual pace the cycle collector takes a quarter of the PDF's time.
    gc.set_threshold(500_000, 50, 100)
    job, forced = Job(order), set(json.loads(os.environ.get("SHIGEN_FORCED", "[]")))
    try:
        job.start()
        if forced.isdisjoint([order["step"], *order["outputs"]]) and job.keep_results():
            print(f"Done: {order['step']} for {job.stock} would read what it read before, so its results are kept")
            return 0
        with keeping_accounts() as tables:
            _run_step(job)
        job.finish(tables)
    except ShigenError as error:
        print(f"Error: {explain(error, job.stock)}", file=sys.stderr)
        return 1
    except OSError as error:
        print(f"Error: {error.filename or job.stock}: {error.strerror or error}.", file=sys.stderr)
        return 1
    for notice in job.notices:
        print(f"Warning: {notice.code} {json.dumps(notice.details, ensure_ascii=False)}")
    print(f"Done: {job.order['step']} for {job.stock}")
    return 0


def _run_step(job: Job) -> None:
    import_module(job.order["module"]).run(job)


# CPython keeps frames in blocks of 16 kB, and maps a block anew at each call that crosses the end of one: 90,000
# times in a PDF's layout. A frame this large brings a block with a megabyte to spare.
_run_step.__code__ = _run_step.__code__.replace(co_stacksize=2**17)

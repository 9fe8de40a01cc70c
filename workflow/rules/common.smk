# What every rule is written with.
#
# A rule names the records of the jobs just before it, and may then read any result upstream of them.


import os
import sys
from pathlib import Path

# A checkout runs its own copy of the library, whether or not one is installed.
SOURCE = Path(workflow.basedir, "scripts")
if SOURCE.is_dir():
    sys.path.insert(0, str(SOURCE))

from shigen.plan.orders import Planner
from shigen.plan.project import AUDITED_FILES, AUTHORS_FILES, STOCK_FILE
from shigen.plan.session import Session

session = Session(workflow, config)
plan = Planner(session.project, ancient, session.rerun_incomplete)

ENVIRONMENT = str(Path(workflow.basedir, "environment.yml"))
RUN_STEP = '"$SHIGEN_PYTHON" -m shigen.steps {params.order:q} --input {input:q} --output {output:q} > {log:q} 2>&1'


def results(folder, *names):
    return [f"results/{{stock}}/{folder}/{name}" for name in names]


def record(job):
    return f"results/{{stock}}/provenance/{job}.json"


def log_of(job):
    return f"results/{{stock}}/logs/{job}.log"


wildcard_constraints:
    stock=session.stock_pattern,
    index=r"[^/]+",
    chunk=r"\d+",
    stage="[a-z_]+",
    language="en|ja",

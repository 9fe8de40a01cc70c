# What every rule is written with.
#
# A rule names the records of the jobs just before it, and may then read any result upstream of them.


import sys
from pathlib import Path

# A checkout runs its own copy of the library, whether or not one is installed.
SOURCE = Path(workflow.basedir, "scripts")
if SOURCE.is_dir():
    sys.path.insert(0, str(SOURCE))

from shigen.plan import orders as plan
from shigen.plan.own_files import AUDITED_FILES, AUTHORS_FILES, STOCK_FILE
from shigen.plan.session import Session

ENVIRONMENT = str(Path(workflow.basedir, "environment.yml"))
RUN_STEP = 'printf %s {params.order:q} | "$SHIGEN_PYTHON" -m shigen.steps > {log:q} 2>&1'


def results(folder, *names):
    return [f"results/{{stock}}/{folder}/{name}" for name in names]


def record(job):
    return f"results/{{stock}}/provenance/{job}.json"


def log_of(job):
    return f"results/{{stock}}/logs/{job}.log"


# A job's results stay in place until it has better ones, and it keeps those that it would only make again.
outputflags:
    update,


wildcard_constraints:
    stock=r"[^/]+",
    index=r"[^/]+",
    chunk=r"\d+",
    stage="[a-z_]+",
    language="en|ja",

# What every rule is written with.
#
# A rule names the records of the jobs just before it, and may then read any result upstream of them.
# Its order names the settings that it may read, and so the files that those name.


import sys
from pathlib import Path

# A checkout runs its own copy of the library, whether or not one is installed.
SOURCE = Path(workflow.basedir, "scripts")
if SOURCE.is_dir():
    sys.path.insert(0, str(SOURCE))

from shigen.plan import orders as plan
from shigen.plan.orders import record, results
from shigen.plan.own_files import AUDITED_FILES, AUTHORS_FILES, STOCK_FILE
from shigen.running.session import Session

ENVIRONMENT = str(Path(workflow.basedir, "environment.yml"))
MODELS = {}
"""Each population model's rule file enters its jobs here. Later stages name only these three."""
ASSESSMENT, CHECKLIST, DRAWS = (plan.of_model(MODELS, part) for part in ("assessment", "checklist", "draws"))


BY_AGE = [
    *results("assessment", "summary.csv", "by_age.json"),
    *results("assessment", "catch_at_age.csv", "numbers_at_age.csv", "f_at_age.csv", "biomass_at_age.csv"),
]


wildcard_constraints:
    stock=r"[^/]+",
    index=r"[^/]+",
    chunk=r"\d+",
    stage="[a-z_]+",
    language="en|ja",


# Every job's rule inherits from this one. Its last output is its record, after which its log is named.
rule step:
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        'printf %s {params.order:q} | SHIGEN_THREADS={threads} "$SHIGEN_PYTHON" -m shigen.running > {log:q} 2>&1'

"""One run of the workflow: what it builds, and what it says at its start and end."""

import atexit
import gc
import os
import re
import sys
import time
from collections.abc import Mapping
from typing import Any

from shigen.plan import console
from shigen.plan.forking import start_fork_servers
from shigen.plan.home import IN_CHECKOUT
from shigen.plan.orders import MEMORY, Paths
from shigen.plan.project import Project
from shigen.plan.recovery import join_running
from shigen.provenance.digests import PACKAGE


class Session:
    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        # Planning makes millions of lasting objects, which the cycle collector would walk again and again.
        gc.set_threshold(500_000, 50, 100)
        atexit.register(gc.freeze)  # And once more at exit.
        self._workflow = workflow
        self._started = time.time() - 1
        self.project = console.stop_on_bad_input(Project)(config)
        self.stock_pattern = "|".join(map(re.escape, self.project.known))
        if workflow.is_main_process:
            self._presence = join_running()
            console.forget_reports()
        if not MEMORY.exists():
            MEMORY.parent.mkdir(parents=True, exist_ok=True)
            MEMORY.write_text(f"{time.time()}\n")
        self._deployment = {method.name for method in workflow.deployment_settings.deployment_method}
        os.environ["SHIGEN_PYTHON"] = "python" if "CONDA" in self._deployment else sys.executable
        os.environ["PYTHONUTF8"] = "1"
        # Python would otherwise import from the project's folder, where no digest watches the code.
        os.environ["PYTHONSAFEPATH"] = "1"
        # glibc would hand each large temporary array back to the system, and fault the next one in page by page.
        os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(2**25))
        os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(2**27))
        if IN_CHECKOUT:
            os.environ["PYTHONPATH"] = os.pathsep.join(
                filter(None, [str(PACKAGE.parent), os.environ.get("PYTHONPATH")])
            )

    @property
    def _keep_going(self) -> bool:
        return bool(getattr(self._workflow.execution_settings, "keep_going", False))

    def rerun_incomplete(self) -> None:
        """As if --rerun-incomplete were given: a job cut off by a kill is simply run again.

        A root Snakefile has no default profile to hold that flag, and these settings exist only once
        Snakemake has begun to call input functions.
        """
        self._workflow.dag_settings.force_incomplete = True

    def targets(self, *wanted: Paths) -> Paths:
        """With --keep-going, a stock whose file is bad is left out and the run fails at its end."""

        def paths(_: object) -> list[str]:
            problems = {stock: self.project.problems(stock) for stock in self.project.selected}
            refused = [problem for own in problems.values() for problem in own]
            if refused and (not self._keep_going or all(problems.values())):
                console.stop(refused)
            sound = [_Wildcards(stock=stock) for stock, own in problems.items() if not own]
            found = [path for wildcards in sound for select in wanted for path in select(wildcards)]
            console.note_reports(found)
            return found + [f"results/{stock}/refused" for stock, own in problems.items() if own]

        return paths

    def start(self) -> None:
        dag = self._workflow.dag
        jobs = [job for level in dag.toposorted(set(dag.needrun_jobs())) for job in level]
        self._check_inputs(jobs)
        if self._workflow.local_exec and not self._deployment:
            start_fork_servers(job.name for job in jobs)

    def _check_inputs(self, jobs: list[Any]) -> None:
        """Read the ready-made tables before any job starts, so that a bad one costs no earlier result."""
        console.note_reports(path for job in jobs for path in job.output)
        stocks = sorted({job.wildcards.stock for job in jobs if job.name.startswith(("read_", "fit_vpa"))})
        if stocks and not self._keep_going:
            from shigen.plan.check import Check

            problems = [problem for stock in stocks for problem in Check(self.project, stock, "skip").problems]
            if problems:
                console.stop(problems)

    def report_success(self) -> None:
        if not os.environ.get("SHIGEN_LAUNCHER"):
            console.say(console.last_summary())

    def report_failure(self) -> None:
        console.say("\n" + "\n".join(console.failures_since(self._started)))


class _Wildcards(dict[str, str]):
    @property
    def stock(self) -> str:
        return self["stock"]

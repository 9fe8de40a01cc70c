"""Every place where shigen reaches past Snakemake's documented interface. tests/plan/test_hooks.py watches each."""

import logging
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.io import IOFile
from snakemake.ioflags import update

from shigen.running.console import JOB_FAILED


class Snakemake:
    def __init__(self, workflow: Any) -> None:
        self._workflow = workflow

    def answer_for(self, rule: str, inputs: Callable[[Any], list[Any]], order: Callable[[Any], str] | None) -> None:
        """Put functions that Snakemake can call in the place of a rule's description of its needs and its order."""
        own = self._workflow.get_rule(rule)
        own.input_modifier = self._workflow.modifier.path_modifier
        own.input.clear()
        own.set_input(inputs)
        if order:
            own.params.clear()
            own.set_params(order=order)

    def keep_outputs(self, rule: str) -> None:
        """A job's results stay until it has better ones. Snakemake's `outputflags` do not reach an inherited rule."""
        own = self._workflow.get_rule(rule)
        for at, path in enumerate(own.output):
            own.output[at] = IOFile(update(path.file), rule=own)

    def name_logs(self) -> None:
        """After each rule's record, which a rule that others inherit from cannot do for them."""
        for rule in self._workflow.rules:
            if rule.shellcmd and not rule.log:
                record = str(rule.output[-1]) if rule.output else f"{rule.name}.json"
                rule.log_modifier = self._workflow.modifier.path_modifier
                rule.set_log(record.replace("/provenance/", "/logs/").removesuffix(".json") + ".log")

    def leave_reruns_to_us(self) -> None:
        """Its memory of earlier runs no longer counts. These settings exist only once it has begun to plan."""
        self._workflow.dag_settings.rerun_triggers = frozenset()
        # Else it waits for a cluster's job that an interrupted run left marked as started.
        self._workflow.dag_settings.force_incomplete = True
        # Else it reruns a marked job that did finish, and then overlooks that we force the jobs after it.
        self._workflow.dag.ignore_incomplete = True
        # A dry run would save the dates of all files for the next run.
        self._workflow.persistence.save_iocache = lambda: None
        # Our params are text. To rule out a data frame it would import pandas, while every job waits.
        self._workflow.persistence._serialize_param_pandas = self._workflow.persistence._serialize_param_builtin

    def run_before_shell(self, name: str, run: Callable[[str, str, Path, dict[str, str]], int | None]) -> None:
        """`run` gets a job's rule, order, log and environment. The rule's command runs only if it returns no status."""
        own = self._workflow.get_rule(name)

        def run_job(*given: Any, by_shell: Any = own.run_func) -> None:
            _, _, params, _, threads, resources, [log] = given[:7]
            status = run(name, params.order, Path(log), {"SHIGEN_THREADS": str(threads), "TMPDIR": resources.tmpdir})
            if status is None:
                by_shell(*given)
            elif status:
                raise WorkflowError(f"{JOB_FAILED} {log}")

        own.run_func = run_job

    def choose_jobs_greedily(self) -> None:
        """Its default starts a solver each time a job ends, to spare temporary files, and we have none."""
        if self._workflow.scheduling_settings.scheduler == "ilp":
            self._workflow.scheduler._job_selector = self._workflow.scheduler.job_selector_greedy

    def end_promptly(self) -> None:
        """Its scheduler sets a timer as each job starts, and Python would sit out the last one before it exits."""
        scheduler = self._workflow.scheduler

        def look_again(delay: float) -> None:
            timer = threading.Timer(delay, scheduler._open_jobs.release)
            timer.daemon = True
            timer.start()

        scheduler._schedule_reevalutation = look_again

    def forced(self) -> set[str]:
        """The rules and files that the user's flags force."""
        return {rule.name for rule in self._workflow.dag.forcerules} | set(map(str, self._workflow.dag.forcefiles))

    def force(self, path: str) -> None:
        self._workflow.dag.forcefiles.add(path)

    def planned(self) -> list[tuple[str, dict[str, str]]]:
        """The rule and wildcards of every job behind the run's targets."""
        return [(job.name, dict(job.wildcards_dict)) for job in self._workflow.dag.jobs]

    def to_run(self) -> list[tuple[str, dict[str, str]]]:
        """The same for those that will run, in that order."""
        dag = self._workflow.dag
        return [(job.name, job.wildcards_dict) for level in dag.toposorted(set(dag.needrun_jobs())) for job in level]

    def filter_screen(self, screen: logging.Filter) -> None:
        for handler in logging.getLogger("snakemake.logging").handlers:
            if handler.name == "DefaultStreamHandler":
                handler.addFilter(screen)

    @property
    def is_building(self) -> bool:
        """False for a dry run, a listing, and the Snakemake that a cluster starts for one job."""
        workflow = self._workflow
        return workflow.executor_plugin is not None and not workflow.dryrun and workflow.is_main_process

    @property
    def is_dry(self) -> bool:
        return bool(self._workflow.dryrun)

    @property
    def only_touches(self) -> bool:
        return bool(self._workflow.touch)

    @property
    def only_submits(self) -> bool:
        return bool(self._workflow.remote_execution_settings.immediate_submit)

    @property
    def keeps_going(self) -> bool:
        return bool(getattr(self._workflow.execution_settings, "keep_going", False))

    @property
    def is_asked_for_detail(self) -> bool:
        return bool(self._workflow.output_settings.verbose or self._workflow.output_settings.printshellcmds)

    @property
    def deployment(self) -> set[str]:
        return {method.name for method in self._workflow.deployment_settings.deployment_method}

    @property
    def is_local(self) -> bool:
        return bool(self._workflow.local_exec)

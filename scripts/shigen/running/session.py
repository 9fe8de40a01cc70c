"""One run of the workflow. Snakemake orders and starts the jobs; which of them must run is decided here."""

import atexit
import gc
import json
import os
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NoReturn

from snakemake.io import ancient

from shigen.core.errors import ShigenError, explain
from shigen.plan.currency import Currency
from shigen.plan.jobs import Jobs, PlannedJob
from shigen.plan.leftovers import remove_empty
from shigen.plan.orders import NOT_THIS_RULE, Wildcards
from shigen.plan.project import Project
from shigen.plan.reasons import as_lines, own_reasons
from shigen.plan.rules import read_rules
from shigen.provenance.digests import step_module
from shigen.provenance.reports import reports_by_stock
from shigen.running import console
from shigen.running.forking import ForkServers, by_server, set_environment_of_jobs
from shigen.running.hooks import Snakemake
from shigen.running.overview import renew_overview
from shigen.running.presence import join_running, state_folders
from shigen.running.summary import conclude, mark_reports, say_what_is_out_of_date


class Session:
    """Making one reads no project and writes nothing: that waits until Snakemake asks about a job."""

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self.rules = read_rules(workflow.rules)
        self._snakemake, self._config = Snakemake(workflow), config
        self._must_run, self._stocks = cache(self._decide), dict[str, None]()
        self._forced, self._refusals = set[str](), dict[str, list[str]]()
        self._state_before = state_folders()
        self._servers: ForkServers | None = None
        for name, rule in self.rules.items():
            inputs, order = self._asking(self._inputs, name), self._asking(self._order, name)
            self._snakemake.answer_for(name, inputs, order if rule.order else None)
            self._snakemake.keep_outputs(name)
        self._snakemake.name_logs()
        self._screen = console.Screen(
            lambda: self._snakemake.is_building,
            self._reason,
            lambda: self._conclude(self._currency),
        )
        if not self._snakemake.is_asked_for_detail:
            self._snakemake.filter_screen(self._screen)

    def refusal(self, stock: str) -> str:
        problems = self._refusals.get(stock) or self._currency.jobs.project.problems(stock)
        return "\n".join(f"Error: {line}" for line in problems)

    def start(self) -> None:
        self._snakemake.choose_jobs_greedily()
        self._snakemake.end_promptly()
        renew_overview(self._currency, list(self._stocks))
        jobs = [(rule, names["stock"]) for rule, names in self._snakemake.to_run() if self._is_job(rule)]
        if self._servers and jobs:
            self._servers.serve(by_server(steps := list(dict.fromkeys(step for step, _ in jobs))))
            for step in steps:
                self._snakemake.run_before_shell(step, self._servers.run)
        # The ready-made tables are read before any job starts, so that a bad one costs no time.
        stocks = sorted({stock for step, stock in jobs if ".report." not in step_module(step)})
        if stocks and not self._snakemake.keeps_going:
            from shigen.plan.check import Check

            project = self._currency.jobs.project
            if problems := [problem for stock in stocks for problem in Check(project, stock, "skip").problems]:
                self._stop(problems)

    def report_success(self) -> None:
        """The project is looked at afresh, since it may have been edited while the jobs ran."""
        self._screen.end_line()
        if not self._snakemake.only_submits:
            self._conclude(self._look())

    def report_failure(self) -> None:
        """The stocks that were finished all the same are summed up as usual."""
        self._screen.end_line()
        currency, finished = self._look(), {}
        for stock, planned in self._planned().items():
            with suppress(ShigenError):
                if all(map(currency.is_current, jobs := currency.jobs.of_rules(planned))):
                    finished[stock] = jobs
        conclude(currency, finished, self._stocks)

    def _is_job(self, rule: str) -> bool:
        return rule in self.rules and self.rules[rule].order is not None

    def _look(self) -> Currency:
        try:
            return Currency(Jobs(self.rules, Project(self._config)))
        except ShigenError as error:
            console.stop([str(error)])

    @cached_property
    def _currency(self) -> Currency:
        """The project as the run found it. The first question about it begins the run."""
        # Planning makes millions of lasting objects, which the cycle collector would walk again and again.
        gc.set_threshold(500_000, 50, 100)
        atexit.register(gc.freeze)  # And once more at exit.
        self._snakemake.leave_reruns_to_us()
        self._forced = self._snakemake.forced()
        set_environment_of_jobs("CONDA" in self._snakemake.deployment)
        if self._snakemake.is_building:
            os.environ["SHIGEN_FORCED"] = json.dumps(sorted(self._forced))
            with suppress(OSError):
                self._presence = join_running()
            if self._snakemake.is_local and not self._snakemake.deployment:
                self._servers = ForkServers.if_possible()
        elif self._snakemake.is_dry:
            atexit.register(remove_empty, state_folders() - self._state_before)
        return self._look()

    def _asking(self, question: Callable[[str, Wildcards], Any], rule: str) -> Callable[[Any], Any]:
        def answer(wildcards: Any) -> Any:
            with self._stopping(wildcards.get("stock")):
                return question(rule, dict(wildcards))

        return answer

    @contextmanager
    def _stopping(self, stock: str | None) -> Iterator[None]:
        try:
            yield
        except ShigenError as error:
            self._stop([explain(error, stock or "")])

    def _stop(self, problems: Iterable[str]) -> NoReturn:
        if self._snakemake.is_building:
            say_what_is_out_of_date(self._currency, self._stocks)
        console.stop(problems)

    def _inputs(self, rule: str, wildcards: Wildcards) -> list[Any]:
        """A job runs only if it is forced to here. Inputs that stay are ancient, so that no date counts."""
        if self.rules[rule].order is None:
            return self._target(rule)
        self._take_up([wildcards["stock"]])
        job = self._currency.jobs.of_rule(rule, wildcards)
        if job is None:
            return [NOT_THIS_RULE]
        if self._must_run(job):
            if self._snakemake.only_touches:
                self._stop([f"--touch: {job.name} of {job.stock} is out of date, and a new date cannot change that."])
            self._snakemake.force(job.record)
            if self._snakemake.is_building:
                _undo_future_dates(earlier.record for earlier in job.after)
        return [own.record if self._must_run(own) else ancient(own.record) for own in job.after]

    def _decide(self, job: PlannedJob) -> bool:
        is_forced = job.step in self._forced or not self._forced.isdisjoint(job.outputs)
        return is_forced or any(map(self._must_run, job.after)) or not self._currency.is_current(job)

    def _order(self, rule: str, wildcards: Wildcards) -> str:
        job = self._currency.jobs.of_rule(rule, wildcards)
        return json.dumps(job and job.order, separators=(",", ":"))

    def _reason(self, rule: str, wildcards: Wildcards) -> str:
        job = self._currency.jobs.of_rule(rule, wildcards) if self._is_job(rule) else None
        if job is None or self._currency.is_current(job) or self._snakemake.is_building:
            return ""
        return "; ".join(as_lines(own_reasons(self._currency, job))) or "a job before it is out of date"

    def _target(self, target: str) -> list[str]:
        """With --keep-going, a stock whose file is bad is left out and the run fails at its end."""
        jobs, project = self._currency.jobs, self._currency.jobs.project
        self._take_up([*project.selected, *(reports_by_stock().keys() - project.known)])
        problems = {stock: project.problems(stock) for stock in project.selected}
        paths = []
        for stock, own in problems.items():
            try:
                paths += [] if own else [job.record for job in jobs.of_target(target, stock)]
            except ShigenError as error:
                own.append(explain(error, stock))
        self._refusals = {stock: own for stock, own in problems.items() if own}
        if self._refusals and not (self._snakemake.keeps_going and paths):
            self._stop(problem for own in self._refusals.values() for problem in own)
        return paths + [f"results/{stock}/refused" for stock in self._refusals]

    def _take_up(self, stocks: Iterable[str]) -> None:
        """Reports are marked before any job starts, so that the mark is there however the run ends."""
        currency = self._currency
        if new := [stock for stock in stocks if stock not in self._stocks]:
            self._stocks |= dict.fromkeys(new)
            if self._snakemake.is_building:
                mark_reports(currency, new)

    def _planned(self) -> dict[str, list[tuple[str, Wildcards]]]:
        by_stock: dict[str, list[tuple[str, Wildcards]]] = {}
        for rule, wildcards in self._snakemake.planned():
            if self._is_job(rule):
                by_stock.setdefault(wildcards["stock"], []).append((rule, wildcards))
        return by_stock

    def _conclude(self, currency: Currency) -> None:
        by_stock = {}
        for stock, planned in self._planned().items():
            with self._stopping(stock):
                by_stock[stock] = currency.jobs.of_rules(planned)
        conclude(currency, by_stock, self._stocks)


def _undo_future_dates(paths: Iterable[str]) -> None:
    """Snakemake fails a job whose input is dated after its output, as one unzipped from another time zone can be."""
    for path in map(Path, paths):
        with suppress(OSError):
            if path.stat().st_mtime > time.time():
                path.touch()

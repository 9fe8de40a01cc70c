"""The one test of what is current. Runs, `verify`, `archive`, `adopt`, `why` and the API all ask it.

A job is current if its record is as it wrote it, was written for today's order, and names the bytes that its inputs
and outputs have now; and if every job before it is current. No date counts, and nothing that Snakemake remembers.
"""

from contextlib import suppress
from functools import cache
from pathlib import Path

from shigen.core.errors import ShigenError
from shigen.plan.jobs import Jobs, PlannedJob, with_all_before
from shigen.plan.project import Project
from shigen.plan.rules import load_rules
from shigen.provenance.digests import digest_if_any
from shigen.provenance.records import sealed_record

EVALUATION = "evaluate"


class Currency:
    def __init__(self, jobs: Jobs) -> None:
        self.jobs = jobs
        self.digest = cache(lambda path: digest_if_any(Path(path)))
        self.record = cache(lambda job: sealed_record(Path(job.record)))
        self.is_current = cache(self._is_current)

    @classmethod
    def here(cls) -> "Currency":
        """Of the project in the current folder."""
        return cls(Jobs(load_rules(), Project()))

    def expected(self, stock: str) -> list[PlannedJob]:
        """The jobs of the default target, and those of the evaluation once any of them has left a file."""
        jobs = with_all_before(self.jobs.of_target("all", stock))
        if any(path.is_file() for path in Path("results", stock, "evaluation").rglob("[!.]*")):
            # What was evaluated under settings that no longer allow it is a leftover.
            with suppress(ShigenError):
                jobs = with_all_before([*jobs, *self.jobs.of_target(EVALUATION, stock)])
        return jobs

    def is_current_file(self, stock: str, path: str) -> bool:
        try:
            return any(path in job.outputs and self.is_current(job) for job in self.expected(stock))
        except ShigenError:
            return False

    def _is_current(self, job: PlannedJob) -> bool:
        if not all(map(self.is_current, job.after)) or (record := self.record(job)) is None:
            return False
        # The raw files' digests are part of the order, and the results that it read are their makers' outputs.
        recorded = record["outputs"] | {earlier.record: record["inputs"].get(earlier.record) for earlier in job.after}
        return record["order"] == job.digest and all(self.digest(path) == own for path, own in recorded.items())

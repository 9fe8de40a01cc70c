"""A stock without reference points still gets its report, so the jobs that need them leave empty results."""

from shigen.results.advice import POINTS
from shigen.running.job import Job


def has_points(job: Job) -> bool:
    return job.read(POINTS)["source"] != "none"


def left_empty(job: Job, *results: str) -> bool:
    """Whether there are no reference points. Then each table has no rows, and each JSON file holds null."""
    if has_points(job):
        return False
    for name in results:
        job.write(name, None if name.endswith(".json") else [], ["recruitment", "rule", "year"])
    return True

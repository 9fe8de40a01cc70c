"""The results that a job of the report may read."""

from shigen.report.results import Results
from shigen.running.job import Job


def load_results(job: Job) -> Results:
    return Results(job.inputs_under(""), job.input)

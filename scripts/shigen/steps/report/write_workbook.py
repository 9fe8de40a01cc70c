"""The workbook beside the PDF."""

from shigen.report.workbook import write_workbook
from shigen.running.job import Job


def run(job: Job) -> None:
    language = job.wildcards["language"]
    contents = job.json(f"report/contents.{language}.json")
    stages = {figure["stage"] for figure in contents["figures"]}
    drawn = {stage: job.json(f"figures/{stage}.{language}.json") for stage in stages}
    write_workbook(contents, drawn, job.output(f"reports/{job.stock}.{language}.xlsx"))

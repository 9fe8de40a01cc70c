"""The composed document, with its figures inside it."""

from shigen.report.review.pictures import with_pictures
from shigen.running.job import Job


def with_its_pictures(job: Job) -> str:
    language = job.wildcards["language"]
    figures = job.json(f"report/contents.{language}.json")["figures"]
    stages = dict.fromkeys(figure["stage"] for figure in figures)
    pictures = {stage: job.json(f"figures/pictures/{stage}.{language}.json") for stage in stages}
    return with_pictures(job.input(f"report/document.{language}.html").read_text(encoding="utf-8"), figures, pictures)

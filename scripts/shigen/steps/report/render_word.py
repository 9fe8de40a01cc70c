"""The report for Word."""

from shigen.report.catalogue import Catalogue
from shigen.report.review.word import write_word
from shigen.running.job import Job
from shigen.steps.report.document import with_its_pictures


def run(job: Job) -> None:
    language = job.wildcards["language"]
    write_word(with_its_pictures(job), Catalogue(language), job.output(f"reports/{job.stock}.{language}.docx"))

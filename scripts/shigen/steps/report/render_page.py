"""The report as one HTML file."""

from shigen.report.catalogue import Catalogue
from shigen.report.review.page import write_page
from shigen.running.job import Job
from shigen.steps.load.report import load_results
from shigen.steps.report.document import with_its_pictures


def run(job: Job) -> None:
    language = job.wildcards["language"]
    words, contents = Catalogue(language, job.setting("report.labels")), job.json(f"report/contents.{language}.json")
    target = job.output(f"reports/{job.stock}.{language}.html")
    write_page(with_its_pictures(job), contents, load_results(job), words, target)

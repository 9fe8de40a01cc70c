"""The PDF."""

from shigen.report.pdf import load_weasyprint, write_pdf
from shigen.steps.job import Job


def preload() -> None:
    load_weasyprint()


def run(job: Job) -> None:
    language = job.wildcards["language"]
    figures = job.json(f"report/contents.{language}.json")["figures"]
    write_pdf(
        job.input(f"report/document.{language}.html").read_text(encoding="utf-8"),
        [(job.input(f"figures/{figure['stage']}.{language}.pdf"), figure["page"]) for figure in figures],
        [job.raw("config/stocks//{stock}.yaml"), job.input("provenance.json")],
        job.output(f"reports/{job.stock}.{language}.pdf"),
    )

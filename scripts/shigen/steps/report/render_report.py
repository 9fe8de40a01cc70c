"""The PDF."""

import gc

from shigen.provenance.reports import stamp
from shigen.report.pdf import styles_without_notes, write_pdf
from shigen.running.job import Job


def preload() -> None:
    styles_without_notes()


def run(job: Job) -> None:
    gc.disable()  # Nearly all that layout makes is needed to the end.
    language = job.wildcards["language"]
    figures = job.json(f"report/contents.{language}.json")["figures"]
    write_pdf(
        job.input(f"report/document.{language}.html").read_text(encoding="utf-8"),
        [(job.input(f"figures/{figure['stage']}.{language}.pdf"), figure["page"]) for figure in figures],
        [job.raw("config/stocks//{stock}.yaml"), job.input("provenance.json")],
        target := job.output(f"reports/{job.stock}.{language}.pdf"),
    )
    target.write_bytes(stamp(target.read_bytes(), job.digest))

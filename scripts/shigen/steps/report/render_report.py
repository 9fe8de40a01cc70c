"""The PDF."""

import gc
import os
import tempfile
from pathlib import Path

from shigen.provenance.reports import stamp
from shigen.report.kept_pages import KeptPages
from shigen.report.layout import styles_without_notes
from shigen.report.pdf import write_pdf
from shigen.running.job import Job

_KEPT = Path(".snakemake/shigen/pages")


def preload() -> None:
    styles_without_notes()


def run(job: Job) -> None:
    gc.disable()  # Nearly all that layout makes is needed to the end.
    language = job.wildcards["language"]
    figures = job.json(f"report/contents.{language}.json")["figures"]
    # WeasyPrint copies each font to a temporary folder, and counts on the collector to remove it.
    with tempfile.TemporaryDirectory(prefix="shigen", ignore_cleanup_errors=True) as tempfile.tempdir:
        write_pdf(
            job.input(f"report/document.{language}.html").read_text(encoding="utf-8"),
            [(job.input(f"figures/{figure['stage']}.{language}.pdf"), figure["page"]) for figure in figures],
            [job.raw("config/stocks//{stock}.yaml"), job.input("provenance.json")],
            target := job.output(f"reports/{job.stock}.{language}.pdf"),
            KeptPages(_KEPT / f"{job.stock}.{language}", [job.order["code"], job.order["packages"]]),
            int(os.environ.get("SHIGEN_THREADS", "1")),
        )
    tempfile.tempdir = None
    target.write_bytes(stamp(target.read_bytes(), job.digest))

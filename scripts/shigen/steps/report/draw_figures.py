"""One stage's figures in one language."""

from importlib import import_module

from shigen.report import numbers
from shigen.report.catalogue import Catalogue
from shigen.report.figures.album import Album
from shigen.running.job import Job
from shigen.steps.load.report import load_results


def run(job: Job) -> None:
    stage, language, wording = job.wildcards["stage"], job.wildcards["language"], job.setting("figure_wording")
    album = Album(load_results(job), Catalogue(language, wording["labels"], wording), wording.get("marked_as"))
    drawings = import_module(f"shigen.report.figures.{stage}").DRAWINGS
    with numbers.weights_in(wording.get("weight_unit")):
        records = album.draw(drawings, job.output(f"figures/{stage}.{language}.pdf"))
    job.write(f"figures/{stage}.{language}.json", records)

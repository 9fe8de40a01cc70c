"""The figures and the warnings of a strategy evaluation, in one language."""

from shigen.report import numbers
from shigen.report.catalogue import Catalogue
from shigen.report.figures.album import Album
from shigen.report.figures.evaluation import DRAWINGS
from shigen.running.job import Job
from shigen.steps.load.report import load_results


def run(job: Job) -> None:
    language, wording = job.wildcards["language"], job.setting("figure_wording")
    album = Album(load_results(job), Catalogue(language, wording["labels"], wording), wording.get("marked_as"))
    with numbers.weights_in(wording.get("weight_unit")):
        records = album.draw(DRAWINGS, job.output(f"evaluation/figures.{language}.pdf"))
    job.write(f"evaluation/figures.{language}.json", records)
    warnings = [f"{album.words.notice(own)}\n" for own in job.json("evaluation/overview.json")["warnings"]]
    job.output(f"evaluation/warnings.{language}.txt").write_text("".join(warnings), encoding="utf-8")

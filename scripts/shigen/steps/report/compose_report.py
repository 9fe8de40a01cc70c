"""The report's tables and text in one language, numbered and ready to lay out."""

from shigen.provenance.digests import file_digest
from shigen.report.author_text import AuthorFiles
from shigen.report.compose import compose
from shigen.running.job import Job
from shigen.steps.load.report import load_results


def run(job: Job) -> None:
    language = job.wildcards["language"]
    author = AuthorFiles(job.stock, list(job.unnamed_files()))
    digests = {"provenance": file_digest(job.input("provenance.json")), "code": job.order["code"]}
    html, contents = compose(job.stock, language, job.setting("described"), load_results(job), author, digests)
    job.output(f"report/document.{language}.html").write_text(html, encoding="utf-8")
    job.write(f"report/contents.{language}.json", contents)
    width = max(map(len, contents["places"]), default=0)
    lines = (f"{place:{width}}  {shows}\n" for place, shows in contents["places"].items())
    job.output(f"report/places.{language}.txt").write_text("".join(lines), encoding="utf-8")

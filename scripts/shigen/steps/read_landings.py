"""Landings by year, in tonnes."""

from shigen.files.catch import read_landings
from shigen.files.results import write_rows, write_table
from shigen.settings.catch import Landings
from shigen.steps.job import Job


def run(job: Job) -> None:
    settings = job.setting("catch.landings", Landings)
    years, total, parts, notices = read_landings(job.raw(settings.file), settings)
    job.warn(notices)
    write_table(job.output("catch/landings.csv"), {"year": years, "landings_t": total})
    rows = [
        {"year": year, "part": part, "landings_t": value}
        for part, values in parts.items()
        for year, value in zip(years, values, strict=True)
    ]
    write_rows(job.output("catch/landings_by_part.csv"), rows, ["year", "part", "landings_t"])

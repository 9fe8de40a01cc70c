"""Landings by year, in tonnes."""

from shigen.inputs.catch import read_landings
from shigen.running.job import Job
from shigen.settings.catch import Landings


def run(job: Job) -> None:
    settings = job.setting("catch.landings", Landings)
    years, total, parts, notices = read_landings(job.raw(settings.file), settings)
    job.warn(notices)
    job.write("catch/landings.csv", {"year": years, "landings_t": total})
    rows = [
        {"year": year, "part": part, "landings_t": value}
        for part, values in parts.items()
        for year, value in zip(years, values, strict=True)
    ]
    job.write("catch/landings_by_part.csv", rows, ["year", "part", "landings_t"])

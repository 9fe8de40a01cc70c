"""One stage's figures as pictures, for a browser and for Word."""

from shigen.report.review.pictures import pictures_of
from shigen.running.job import Job


def run(job: Job) -> None:
    name = f"{job.wildcards['stage']}.{job.wildcards['language']}"
    drawn = job.json(f"figures/{name}.json")
    job.write(f"figures/pictures/{name}.json", pictures_of(job.input(f"figures/{name}.pdf")) if drawn else [])

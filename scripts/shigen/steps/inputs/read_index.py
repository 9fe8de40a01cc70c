"""One ready-made index."""

from shigen.core.names import slug
from shigen.inputs.indices import read_index
from shigen.running.job import Job
from shigen.settings.indices import IndexSource


def run(job: Job) -> None:
    name, source = job.wildcards["index"], job.setting("index_sources.{index}", IndexSource)
    columns, notices = read_index(job.raw(source.file), name, source, job.setting("needs_logarithm.{index}"))
    job.warn(notices)
    job.write(f"indices/{slug(name)}.csv", columns)

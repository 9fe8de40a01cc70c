"""The steps around a model with ages."""

import yaml

from tests.advice.jobs import TO_POINTS


def read_data(job):
    for index in job.settings.indices:
        job.run("read_index", index=index)
    return job.run("read_catch", "read_biology")


def to_status(job, *fit):
    return read_data(job).run(*fit, *TO_POINTS, "assess_status")


def rewrite(job, **sections):
    """Replace whole sections. None removes one."""
    given = yaml.safe_load(job.file.read_text(encoding="utf-8")) | sections
    job.write_settings({name: own for name, own in given.items() if own is not None})
    return job

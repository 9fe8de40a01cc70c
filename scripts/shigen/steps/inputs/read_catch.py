"""A ready-made table of catch at age, in fish."""

from shigen.inputs.catch import read_catch_at_age
from shigen.results.formats import write_age_table
from shigen.running.job import Job
from shigen.settings.catch import CatchAtAge


def run(job: Job) -> None:
    settings = job.setting("catch.at_age", CatchAtAge)
    catch, notices = read_catch_at_age(job.raw(settings.file), settings, job.setting("takes_catch_gaps"))
    job.warn(notices)
    write_age_table(job.output("catch/catch_at_age.csv"), catch.years, catch.ages, catch.plus_group, catch.numbers)
    given = catch.unpooled or catch
    write_age_table(job.output("catch/before_pooling.csv"), given.years, given.ages, given.plus_group, given.numbers)

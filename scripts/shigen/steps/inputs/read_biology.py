"""Weight, maturity and M for each year and age of the catch."""

from shigen.inputs.biology import growth_of, read_biology
from shigen.inputs.catch import CatchTable
from shigen.results.formats import read_age_table, write_age_table
from shigen.running.job import Job
from shigen.settings.biology import BiologySettings

_SAMPLED = "catch/weight_at_age.csv"


def run(job: Job) -> None:
    settings = job.setting("biology", BiologySettings)
    catch = CatchTable(*read_age_table(job.input("catch/catch_at_age.csv")))
    sampled = read_age_table(job.input(_SAMPLED))[-1] if job.has(_SAMPLED) else None
    schedules, notices = read_biology(settings, job.raw, catch, sampled)
    job.warn(notices)
    for name, values in schedules.items():
        write_age_table(job.output(f"biology/{name}.csv"), catch.years, catch.ages, catch.plus_group, values)
    growth = growth_of(settings.weight)
    life_history = {
        "spawning_time": settings.spawning_time,
        "growth": growth and vars(growth),
        "separate_catch_weight": settings.catch_weight is not None,
    }
    job.write("biology/life_history.json", life_history)

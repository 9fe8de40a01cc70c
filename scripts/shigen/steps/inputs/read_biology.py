"""Weight, maturity and M for each year and age of the catch, and for the years after it."""

from dataclasses import replace

from shigen.core.stock import SCHEDULES
from shigen.inputs.catch import CatchTable
from shigen.inputs.stock import read_stock
from shigen.results.biology import AFTER_LAST_YEAR, LIFE_HISTORY
from shigen.results.formats import read_age_table
from shigen.running.job import Job
from shigen.settings.biology import BiologySettings
from shigen.steps.load.stock import write_by_age

_SAMPLED, _UNPOOLED = "catch/weight_at_age.csv", "catch/before_pooling.csv"


def run(job: Job) -> None:
    chosen_years = bool(job.setting("catch.at_age.years"))
    catch = CatchTable(*read_age_table(job.input("catch/catch_at_age.csv")), chosen_years=chosen_years)
    given = CatchTable(*read_age_table(job.input(_UNPOOLED))) if job.has(_UNPOOLED) else catch
    if len(given.ages) > len(catch.ages):
        catch = replace(catch, unpooled=given)
    sampled = read_age_table(job.input(_SAMPLED))[-1] if job.has(_SAMPLED) else None
    data = read_stock(job.setting("biology", BiologySettings), job.raw, catch, sampled)
    job.warn(data.notices)
    for name in SCHEDULES:
        write_by_age(job, f"biology/{name}.csv", data.stock, getattr(data.stock.biology, name))
    job.save(LIFE_HISTORY, data.life_history)
    job.save(AFTER_LAST_YEAR, data.after_last_year)

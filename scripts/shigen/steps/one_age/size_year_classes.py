"""Numbers and F of a stock that lives one year."""

from shigen.core.history import History
from shigen.inputs.one_age import assess_one_age
from shigen.results.biology import NEXT_RECRUITS, NextRecruits
from shigen.running.job import Job
from shigen.settings.indices import IndexUse
from shigen.settings.one_age import OneAgeSettings
from shigen.steps.load.data_scales import guard_data
from shigen.steps.load.stock import load_stock, save_assessment
from shigen.steps.vpa.load import load_index


def run(job: Job) -> None:
    settings, stock = job.setting("one_age", OneAgeSettings), load_stock(job)
    name = settings.index
    index = load_index(job, stock, name, job.setting("index_uses", dict[str, IndexUse])[name]) if name else None
    found = assess_one_age(settings, job.raw, stock, index)
    guard_data(job, History.of(found.population))
    job.warn(found.notices)
    save_assessment(job, found.population, {"catch_equation": vars(found.equation), "assumed_recruit_years": []})
    following = found.next_numbers
    by_index = {name: following} if name and following else {}
    job.save(NEXT_RECRUITS, NextRecruits(year=stock.last_year + 1, recruits=following, log_sd=None, by_index=by_index))

"""Numbers and F at age as another program estimated them."""

from shigen.core.history import History
from shigen.inputs.given import read_given
from shigen.running.job import Job
from shigen.settings.given import GivenSettings
from shigen.steps.load.data_scales import guard_data
from shigen.steps.load.stock import load_stock, save_assessment, save_filled_catch


def run(job: Job) -> None:
    population, equation, notices = read_given(job.setting("given", GivenSettings), job.raw, load_stock(job))
    guard_data(job, History.of(population))
    job.warn(notices)
    save_assessment(job, population, {"catch_equation": vars(equation), "assumed_recruit_years": []})
    save_filled_catch(job, population)

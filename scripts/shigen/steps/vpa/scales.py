"""The checks of scale of the numbers behind a VPA: those of the samples, the biology and its own."""

from shigen.core.history import History
from shigen.models.vpa.rough import rough_history
from shigen.running.job import Job
from shigen.settings.vpa import VpaSettings
from shigen.steps.load.data_scales import guard_data
from shigen.steps.load.scales import guard
from shigen.steps.load.stock import load_stock


def guard_vpa(job: Job, history: History) -> None:
    guard_data(job, history)
    guard(job, "vpa", job.setting("vpa", VpaSettings), history)


def guard_before_fitting(job: Job) -> None:
    """A slip would otherwise show as a fit that fails. Warnings are left to the fitted history."""
    earlier = list(job.notices)
    guard_vpa(job, rough_history(load_stock(job)))
    job.notices = earlier

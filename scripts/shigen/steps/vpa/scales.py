"""The checks of scale of the numbers behind a VPA: those of the samples, the biology and its own."""

from dataclasses import replace

from shigen.core.history import History
from shigen.models.vpa.rough import rough_history
from shigen.results.formats import read_age_table
from shigen.running.job import Job
from shigen.settings.biology import BiologySettings
from shigen.settings.catch_samples import FromSamples
from shigen.settings.vpa import VpaSettings
from shigen.steps.load.scales import guard
from shigen.steps.load.stock import load_stock

_SAMPLED = "catch/weight_at_age.csv"
_SETTINGS = {"catch.from_samples": FromSamples | None, "biology": BiologySettings, "vpa": VpaSettings}


def guard_vpa(job: Job, history: History) -> None:
    if job.has(_SAMPLED):
        history = replace(history, sampled_weight=read_age_table(job.input(_SAMPLED))[-1])
    for key, kind in _SETTINGS.items():
        guard(job, key, job.setting(key, kind), history)


def guard_before_fitting(job: Job) -> None:
    """A slip would otherwise show as a fit that fails. Warnings are left to the fitted history."""
    earlier = list(job.notices)
    guard_vpa(job, rough_history(load_stock(job)))
    job.notices = earlier

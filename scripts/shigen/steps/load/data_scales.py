"""The checks of scale of the numbers behind any model with ages: those of the samples and the biology."""

from dataclasses import replace

from shigen.core.history import History
from shigen.results.formats import read_age_table
from shigen.running.job import Job
from shigen.settings.biology import BiologySettings
from shigen.settings.catch_samples import FromSamples
from shigen.steps.load.scales import guard

_SAMPLED = "catch/weight_at_age.csv"


def guard_data(job: Job, history: History) -> None:
    if job.has(_SAMPLED):
        history = replace(history, sampled_weight=read_age_table(job.input(_SAMPLED))[-1])
    for key, kind in {"catch.from_samples": FromSamples | None, "biology": BiologySettings}.items():
        guard(job, key, job.setting(key, kind), history)

"""A step holds the numbers that it is about to use against the stock's history."""

from dataclasses import replace
from typing import Any

from shigen.core.errors import InputError, SettingError
from shigen.core.history import History
from shigen.core.population import Population
from shigen.inputs.scales.checks import check_scale
from shigen.running.job import Job
from shigen.settings.scales import typed_numbers
from shigen.steps.load.stock import load_population


def guard(job: Job, key: str, settings: Any, history: History | None = None) -> None:
    """`settings` stand at `key` in the stock file. The job's order names `accepted_under.<section>`."""
    numbers = list(typed_numbers(settings, key))
    if not numbers:
        return
    accepted, history = job.setting(f"accepted_under.{key.partition('.')[0]}"), history or load_history(job)
    slips = []
    for typed in numbers:
        try:
            job.warn(check_scale(typed, history, job.raw, accepted))
        except SettingError as slip:
            slips.append(str(slip))
    if slips:
        raise InputError("\n".join(slips))


def load_history(job: Job, population: Population | None = None) -> History:
    hatchery = job.table("recruitment/hatchery.csv") if job.has("recruitment/hatchery.csv") else None
    return replace(History.of(population or load_population(job)), hatchery=hatchery)

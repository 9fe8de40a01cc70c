"""Refits from random starting values."""

import numpy as np

from shigen.models.vpa.diagnostics.optimum import from_random_starts, last_spawning_biomass, likelihood_rise
from shigen.results.assessment import SUMMARY
from shigen.running.job import Job
from shigen.steps.vpa.load import load_vpa


def run(job: Job) -> None:
    vpa = load_vpa(job)
    starts, found = from_random_starts(vpa, job.setting("diagnostics.starting_values"), job.setting("diagnostics.seed"))
    spawning, objective = last_spawning_biomass(vpa, found), job.json("vpa/fit.json")["objective"]
    columns = {
        "start": np.arange(len(starts)) + 1,
        **{f"start_f_{age}": np.exp(own) for age, own in zip(vpa.estimated_ages, starts.T, strict=True)},
        "sound": found.sound,
        "objective": found.value,
        "objective_change": found.value - objective,
        "spawning_biomass_t": spawning,
        "change": spawning / job.read(SUMMARY)["spawning_biomass_t"][-1] - 1,
        "rise": likelihood_rise(vpa, found.value, objective),
    }
    job.write("diagnostics/starting_values.csv", columns)

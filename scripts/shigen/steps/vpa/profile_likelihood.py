"""The profile of each estimated F."""

from shigen.models.vpa.diagnostics.optimum import profiles
from shigen.running.job import Job
from shigen.steps.vpa.load import load_parameters, load_vpa


def run(job: Job) -> None:
    found = profiles(load_vpa(job), load_parameters(job), job.json("vpa/fit.json")["objective"])
    rows = [
        {"age": own.age, "f": f, "rise": rise, "spawning_biomass_t": spawning}
        for own in found
        for f, rise, spawning in zip(own.f, own.rise, own.spawning_biomass, strict=True)
    ]
    job.write("diagnostics/profiles.csv", rows)
    intervals = [
        dict(zip(("age", "f", "lower", "upper"), (own.age, own.f[len(own.f) // 2], *own.interval()), strict=True))
        for own in found
    ]
    job.write("diagnostics/profile_intervals.csv", intervals)

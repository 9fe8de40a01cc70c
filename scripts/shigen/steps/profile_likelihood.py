"""The profile of each estimated F."""

from shigen.diagnostics.optimum import profiles
from shigen.files.results import write_rows
from shigen.steps.job import Job
from shigen.steps.load.vpa import load_parameters, load_vpa


def run(job: Job) -> None:
    found = profiles(load_vpa(job), load_parameters(job), job.json("vpa/fit.json")["objective"])
    rows = [
        {"age": own.age, "f": f, "rise": rise, "spawning_biomass_t": spawning}
        for own in found
        for f, rise, spawning in zip(own.f, own.rise, own.spawning_biomass, strict=True)
    ]
    write_rows(job.output("diagnostics/profiles.csv"), rows)
    intervals = [
        dict(zip(("age", "f", "lower", "upper"), (own.age, own.f[len(own.f) // 2], *own.interval()), strict=True))
        for own in found
    ]
    write_rows(job.output("diagnostics/profile_intervals.csv"), intervals)

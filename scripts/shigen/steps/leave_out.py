"""Refits without each index, and without each single value."""

from shigen.diagnostics.optimum import without_each_observation
from shigen.diagnostics.sensitivity import without_each_index
from shigen.files.results import write_table
from shigen.steps.job import Job
from shigen.steps.load.variants import write_variants
from shigen.steps.load.vpa import load_parameters, load_vpa


def run(job: Job) -> None:
    vpa = load_vpa(job)
    write_variants(job, "leave_out_index", without_each_index(vpa.stock, vpa.model))
    fits, spawning = job.table("vpa/index_fits.csv"), without_each_observation(vpa, load_parameters(job))
    change = spawning / job.table("vpa/summary.csv")["spawning_biomass_t"][-1] - 1
    columns = {"index": fits["index"], "year": fits["year"], "spawning_biomass_t": spawning, "change": change}
    write_table(job.output("diagnostics/leave_out_observation.csv"), columns)

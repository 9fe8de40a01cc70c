"""Refits without each index, and without each single value."""

from shigen.models.vpa.diagnostics.optimum import without_each_observation
from shigen.models.vpa.diagnostics.sensitivity import without_each_index
from shigen.results.assessment import SUMMARY
from shigen.running.job import Job
from shigen.steps.vpa.load import load_parameters, load_vpa
from shigen.steps.vpa.variants import write_variants


def run(job: Job) -> None:
    vpa = load_vpa(job)
    write_variants(job, "leave_out_index", without_each_index(vpa.stock, vpa.model))
    fits, spawning = job.table("vpa/index_fits.csv"), without_each_observation(vpa, load_parameters(job))
    change = spawning / job.read(SUMMARY)["spawning_biomass_t"][-1] - 1
    columns = {"index": fits["index"], "year": fits["year"], "spawning_biomass_t": spawning, "change": change}
    job.write("diagnostics/leave_out_observation.csv", columns)

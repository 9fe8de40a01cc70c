"""Catch at age from landings and samples."""

from shigen.inputs.sampled_catch import estimate_catch
from shigen.results.formats import write_age_table
from shigen.running.job import Job
from shigen.settings.catch import CatchAtAge
from shigen.settings.catch_samples import FromSamples


def run(job: Job) -> None:
    settings, ready = job.setting("catch.from_samples", FromSamples), job.setting("catch.at_age", CatchAtAge | None)
    estimate = estimate_catch(settings, ready, job.raw, job.raw_matching, job.warn, job.setting("year_starts_in_month"))
    by_age = {
        "catch_at_age": estimate.catch,
        "catch_at_age_se": estimate.catch_se,
        "proportion_at_age": estimate.proportion,
        "proportion_at_age_se": estimate.proportion_se,
        "weight_at_age": estimate.mean_weight,
    }
    for name, values in by_age.items():
        write_age_table(job.output(f"catch/{name}.csv"), estimate.years, estimate.ages, True, values)
    frames = {
        "sampling": estimate.summary.reset_index(),
        "borrowed_sizes": estimate.borrowed_sizes,
        "borrowed_ages": estimate.borrowed_ages,
    }
    for kind, landings in {"fleet": estimate.landings_by_fleet, "area": estimate.landings_by_area}.items():
        frames[f"landings_by_{kind}"] = (
            landings.stack().rename_axis(["year", "part"]).rename("landings_t").reset_index()
        )
    for name, frame in frames.items():
        job.write(f"catch/{name}.csv", frame.to_dict("list"))

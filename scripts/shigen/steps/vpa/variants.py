"""Refits under other assumptions, as result files hold them."""

from collections.abc import Iterable

from shigen.models.vpa.diagnostics.sensitivity import Variant
from shigen.results.assessment import SUMMARY
from shigen.running.job import Job
from shigen.steps.load.series import COLUMNS, yearly_rows


def write_variants(job: Job, name: str, variants: Iterable[Variant]) -> None:
    base = job.read(SUMMARY)["spawning_biomass_t"][-1]
    series, summary = [], []
    for variant in variants:
        labels = {
            "kind": variant.kind,
            "scenario": variant.value if isinstance(variant.value, str) else f"{variant.value:g}",
        }
        rows = yearly_rows(variant.population, **labels) if variant.population else []
        series += rows
        last = rows[-1] | {"change": rows[-1]["spawning_biomass_t"] / base - 1} if rows else labels
        summary.append(last | {"failure": variant.failure})
    headings = ["kind", "scenario", *COLUMNS]
    job.write(f"diagnostics/{name}.csv", series, headings)
    job.write(f"diagnostics/{name}_summary.csv", summary, [*headings, "change", "failure"])

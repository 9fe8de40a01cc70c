"""MSY, the target, the limit and the ban of a stock without ages, and its yield curve."""

from typing import Any

from shigen.core.errors import FitError
from shigen.inputs.reference_points import definitions_of
from shigen.reference_points.biomass import estimate_biomass_points
from shigen.running.job import Job
from shigen.settings.reference_points import ReferencePointSettings
from shigen.steps.load.scales import guard
from shigen.steps.production.past import load_dynamics, load_history


def run(job: Job) -> None:
    settings = job.setting("reference_points", ReferencePointSettings)
    definitions = definitions_of(settings)
    fields: dict[str, Any] = dict.fromkeys(["target_t", "limit_t", "ban_t", "msy_t", "fmsy", "unfished_t", "years"])
    fields |= {"definitions": {name: vars(own) for name, own in definitions.items()}, "levels": {}}
    fields["simulations"], curve = settings.simulations, []
    history = load_history(job)
    guard(job, "reference_points", settings, history)
    lowest = float(history.biomass.min())
    try:
        points = estimate_biomass_points(
            load_dynamics(job), lowest, definitions, settings.simulations, settings.seed, settings.years
        )
    except FitError:
        fields["failure"] = "process error outweighs growth, so the stock has no MSY. Give r or biomass_sd a prior."
    else:
        job.warn(points.notices)
        fields |= {"unfished_t": points.curve.unfished.size, "years": points.curve.run.years}
        for name, level in points.levels.items():
            fields[f"{name}_t"] = level.size
            if own := level.equilibrium:
                errors = {"biomass_se_t": own.size_se, "catch_se_t": own.catch_se}
                fields["levels"][name] = {"catch_t": own.catch, "f": own.multiplier, **errors}
        if target := fields["levels"].get("target"):
            fields |= {"msy_t": target["catch_t"], "fmsy": target["f"]}
        curve = [{"biomass_t": own.size, "catch_t": own.catch, "f": own.multiplier} for own in points.curve.drawn()]
    job.write("reference_points/estimated.json", fields)
    job.write("reference_points/yield_curve.csv", curve, ["biomass_t", "catch_t", "f"])

"""The production model as a second opinion."""

from shigen.steps.opinions.aside import Aside
from shigen.steps.production import (
    assess_biomass_status,
    choose_biomass_points,
    estimate_biomass_points,
    fit_production,
)


def assess(job: Aside) -> None:
    for step in (fit_production, estimate_biomass_points, choose_biomass_points, assess_biomass_status):
        step.run(job)

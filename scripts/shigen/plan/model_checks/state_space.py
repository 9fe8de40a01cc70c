"""Fit the state-space model, which is quick, and checks its settings on the way."""

from contextlib import suppress

from shigen.core.errors import FitError
from shigen.inputs.state_space import model_of
from shigen.models.state_space.fit import fit_state_space
from shigen.plan.check import Check
from shigen.settings.state_space import StateSpaceSettings


def check(found: Check) -> None:
    if found.stock is None or len(found.indices) < len(found.settings.tuning_indices):
        return
    model = model_of(found.settings.state_space or StateSpaceSettings(), tuple(found.indices.values()))
    # A fit that fails is for the run to explain.
    with suppress(FitError):
        fit = fit_state_space(found.stock, model)
        found.warn(fit.data_notices)
        found.population = fit.up_to(fit.population, found.stock.last_year)

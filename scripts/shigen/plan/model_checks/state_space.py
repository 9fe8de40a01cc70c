"""Fit the state-space model, which is quick, and checks its settings on the way."""

from contextlib import suppress

from shigen.core.errors import FitError
from shigen.inputs.state_space import fit_as_set
from shigen.plan.check import Check
from shigen.settings.state_space import StateSpaceSettings


def check(found: Check) -> None:
    if found.stock is None or len(found.indices) < len(found.settings.tuning_indices):
        return
    settings = found.settings.state_space or StateSpaceSettings()
    # A fit that fails is for the run to explain.
    with suppress(FitError):
        fit = fit_as_set(found.stock, settings, tuple(found.indices.values()))
        found.warn(fit.data_notices)
        found.population = fit.assessed(fit.population)

"""Pass or warn, for each diagnostic of a state-space fit."""

from shigen.diagnostics.checklist import Check
from shigen.models.fit_checks import Diagnostics, shared_checks
from shigen.models.state_space.fit import StateSpaceFit


def state_space_checklist(fit: StateSpaceFit, diagnostics: Diagnostics) -> list[Check]:
    return shared_checks(fit, diagnostics, ("spawning_biomass", "mean_f"))

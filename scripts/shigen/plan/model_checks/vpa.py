"""Set up the VPA, and fit it where that is quick."""

from contextlib import suppress

from shigen.core.errors import ShigenError
from shigen.inputs.vpa import model_of, with_own_maturity
from shigen.models.vpa.cohorts import Cohorts
from shigen.models.vpa.fit import Vpa
from shigen.models.vpa.terminal import TerminalRule
from shigen.plan.check import Check


def check(found: Check) -> None:
    stock, settings = found.stock, found.settings.vpa
    if stock is None or settings is None:
        return
    ages = stock.ages[: stock.oldest[-1] + 1]
    if len(found.indices) < len(found.settings.tuning_indices):
        model = model_of(settings, (), ages, found.locate)
        TerminalRule(Cohorts(stock, model.equation, model.f_ratio), model, recruits_measured=False)
        return
    uses = found.settings.tuning_indices
    indices = tuple(with_own_maturity(own, uses[name], stock, found.locate) for name, own in found.indices.items())
    found.model = vpa = Vpa(stock, model_of(settings, indices, ages, found.locate))
    if found.raw != "fit" and not (settings.ridge and settings.ridge.is_automatic):
        # A fit that fails is for the run to explain.
        with suppress(ShigenError):
            found.population = vpa.fit().population

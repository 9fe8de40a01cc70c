"""Set up the production model, and fit it for the numbers that are held against its estimates."""

from contextlib import suppress
from dataclasses import replace

from shigen.core.errors import ShigenError
from shigen.inputs.catch import read_landings
from shigen.inputs.production import current_f_years, data_of, history_before_fit, history_of, model_of
from shigen.models.production.data import prepare
from shigen.plan.check import Check
from shigen.settings.production import ProductionSettings


def check(found: Check) -> None:
    stock = found.settings
    assert stock.catch.landings is not None
    years, landings, _, _ = read_landings(found.locate(stock.catch.landings.file), stock.catch.landings)
    data = data_of(years, landings, {name: (own.years, own.values) for name, own in found.indices.items()})
    found.history = before = history_before_fit(data)
    model = model_of(stock.production or ProductionSettings())
    with found.attempt():
        current_f_years(years, stock.projection.current_f_years)
    model.resolve(list(stock.tuning_indices))
    if not found.indices:
        return
    found.warn(prepare(data)[1])
    # Before a run its jobs make these checks, and the fit's library is slow to import.
    if len(found.indices) == len(stock.tuning_indices) and found.raw != "skip":
        from shigen.models.production.fit import fit_production

        # A fit that fails is for the run to explain.
        with suppress(ShigenError):
            fit = fit_production(data, model)
            history = history_of(years, data.catch, fit.series["biomass"].value[: len(years)], fit.dynamics)
            found.history = replace(history, indices=before.indices)

"""Read a tuna stock's model, and set up all that its settings ask for without running it."""

from shigen.core.history import History
from shigen.inputs.tuna.model import read_model
from shigen.inputs.tuna.settings import future_years, period_rows, projection_of, target_level
from shigen.plan.check import Check
from shigen.reference_points.periods import seasonal_period


def check(found: Check) -> None:
    settings, locate, warn = found.settings.tuna, found.locate, found.warn
    assert settings is not None
    model = read_model(settings.stock_synthesis, settings.tables, locate, warn)[0]
    rows = period_rows(model, settings.periods)
    periods = [seasonal_period(model, own, "tuna.periods") for own in rows]
    for target in settings.targets:
        target_level(model, periods[0], target)
    if shared := settings.projection:
        years = future_years(model, shared, (target.by_year for target in settings.targets))
        for name, scenario in shared.scenarios.items():
            projection_of(model, rows[0], years, shared, name, scenario, locate, warn)
    found.history = History.of_fleets(model)

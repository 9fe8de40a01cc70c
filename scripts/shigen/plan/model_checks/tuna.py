"""Read a tuna stock's model, and set up all that its settings ask for without running it."""

from shigen.core.history import History
from shigen.inputs.tuna.members import members_of, starting_models
from shigen.inputs.tuna.model import read_model
from shigen.inputs.tuna.settings import benchmark_rows, future_years, period_rows, target_level, targets_or_default
from shigen.plan.check import Check
from shigen.reference_points.periods import seasonal_period


def check(found: Check) -> None:
    settings, locate, warn = found.settings.tuna, found.locate, found.warn
    assert settings is not None
    model = read_model(settings.stock_synthesis, settings.tables, locate, warn)[0]
    found.count_from(int(model.years[-1]))
    settings = found.settings.tuna
    assert settings is not None
    if settings.stock_synthesis:
        benchmark_rows(model, settings.stock_synthesis.benchmark_years)
    rows = period_rows(model, settings.periods)
    periods = [seasonal_period(model, own, "tuna.periods") for own in rows]
    for target in settings.targets:
        target_level(model, periods[0], target)
    if shared := settings.projection:
        years = future_years(model, shared, (target.by_year for target in settings.targets))
        current, targets = model.years[rows[0]].tolist(), targets_or_default(model, settings.targets)
        for start in starting_models(model, shared, found.matching, warn):
            for name, scenario in shared.scenarios.items():
                members_of(start, current, targets, years, shared, name, scenario, locate, warn)
    found.history = History.of_fleets(model)

"""Read a tuna stock's model, and set up all that its settings ask for without running it."""

from shigen.core.history import History
from shigen.files.plausibility import Warn
from shigen.files.schedules import Locate
from shigen.files.tuna_model import read_model
from shigen.files.tuna_settings import future_years, period_rows, projection_of, target_level
from shigen.reference_points.periods import seasonal_period
from shigen.settings.tuna import TunaSettings


def check_tuna(settings: TunaSettings, locate: Locate, warn: Warn) -> History:
    model = read_model(settings.stock_synthesis, settings.tables, locate, warn)[0]
    rows = period_rows(model, settings.periods)
    periods = [seasonal_period(model, own, "tuna.periods") for own in rows]
    for target in settings.targets:
        target_level(model, periods[0], target)
    if shared := settings.projection:
        years = future_years(model, shared, (target.by_year for target in settings.targets))
        for name, scenario in shared.scenarios.items():
            projection_of(model, rows[0], years, shared, name, scenario, locate, warn)
    return History.of_fleets(model)

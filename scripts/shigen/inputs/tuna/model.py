"""A tuna stock's model, from whichever source its settings name."""

from pathlib import Path
from typing import Any

from shigen.core.errors import Notice
from shigen.core.fleet_model import FleetModel
from shigen.inputs.schedules import Locate
from shigen.inputs.tuna.stock_synthesis import read_stock_synthesis
from shigen.settings.tuna import ModelTables, StockSynthesis
from shigen.tables.plausibility import Warn


def read_report(path: Path, in_tonnes: bool | None, warn: Warn) -> tuple[FleetModel, dict[str, Any]]:
    model, stated = read_stock_synthesis(path, in_tonnes)
    if stated["last_fecundity"] == "scaled":
        warn([Notice("last_fecundity_scaled", {"file": path.name, "year": int(model.years[-1])})])
    return model, stated


def read_model(
    report: StockSynthesis | None, tables: ModelTables | None, locate: Locate, warn: Warn
) -> tuple[FleetModel, dict[str, Any] | None]:
    """The model and, from Stock Synthesis, its own reference points."""
    if report is not None:
        return read_report(locate(report.file), report.spawning_in_tonnes, warn)
    # Imported here, since only tables need pandas.
    from shigen.inputs.tuna.tables import read_model_tables

    assert tables is not None
    return read_model_tables(tables, locate, warn), None

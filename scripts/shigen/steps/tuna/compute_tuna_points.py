"""Reference points for each target period in both forms, the rebuilding targets, and where the stock stands."""

from typing import Any

import numpy as np

from shigen.advice.status import trend
from shigen.core.errors import Notice
from shigen.core.fleet_model import FleetModel
from shigen.core.history import History
from shigen.core.spans import describe
from shigen.inputs.tuna.settings import STATUS_SHARE, benchmark_rows, period_rows, target_level, targets_or_default
from shigen.reference_points.annual_form import whole_years
from shigen.reference_points.periods import Period, annual_period, parents_and_recruits, seasonal_period
from shigen.reference_points.synthesis_check import check_points, headline
from shigen.running.job import Job
from shigen.settings.tuna import ModelTables, RebuildingTarget, StockSynthesis
from shigen.steps.load.scales import guard
from shigen.steps.tuna.load import load_model

_CURVE_POINTS = 121
_AGREEMENT = 0.01


def run(job: Job) -> None:
    model = load_model(job)
    history, given_targets = History.of_fleets(model), job.setting("tuna.targets", tuple[RebuildingTarget, ...])
    guard(job, "tuna.tables", job.setting("tuna.tables", ModelTables | None), history)
    guard(job, "tuna.targets", given_targets, history)
    periods = period_rows(model, job.setting("tuna.periods"))
    _, parents, recruits = parents_and_recruits(model)
    tables: dict[str, list[dict[str, Any]]] = {"reference_points": [], "equilibrium": [], "f_by_period": []}
    for rows in periods:
        forms = {"seasonal": seasonal_period(model, rows, "tuna.periods"), "annual": annual_period(model, rows)}
        for form, period in forms.items():
            if period is not None:
                label = {"form": form, "period": describe(model.years[rows])}
                multipliers = {"current": 1.0} | period.multipliers(recruits / parents)
                own = (_points(period, multipliers), _curve(period, multipliers), _yearly_f(model, period))
                for table, added in zip(tables.values(), own, strict=True):
                    table += [label | row for row in added]
    for name, table in tables.items():
        job.write(f"tuna/{name}.csv", table)

    current = seasonal_period(model, periods[0], "tuna.periods")
    at_msy, last = current.at(current.fmsy), model.spawning_biomass[-1]
    targets = []
    for target in targets_or_default(model, given_targets):
        level = target_level(model, current, target)
        targets.append(target.model_dump() | {"level_t": level, "spr": current.spr_that_holds(level)})
    status = {
        "periods": [
            {"years": model.years[rows], "annual_years": model.years[whole_years(model, rows)]} for rows in periods
        ],
        **headline(current),
        "status_level_t": STATUS_SHARE * current.unfished_biomass,
        "status_spr": current.spr_that_holds(STATUS_SHARE * current.unfished_biomass),
        "targets": targets,
        "targets_set": bool(given_targets),
        "year": model.years[-1],
        "spawning_biomass_t": last,
        "sb_over_unfished": last / current.unfished_biomass,
        "sb_over_sbmsy": last / at_msy["spawning_biomass_t"],
        "trend": trend(model.spawning_biomass),
        "f_over_fmsy": 1 / current.fmsy,
        "spr": current.at(1.0)["spr"],
        "against_stock_synthesis": _against_stock_synthesis(job, model),
    }
    job.write("tuna/status.json", status)


def _points(period: Period, multipliers: dict[str, float]) -> list[dict[str, Any]]:
    return [
        {"point": name, "f_ratio": 1 / value if value else np.nan, **period.at(value)}
        for name, value in multipliers.items()
    ]


def _curve(period: Period, multipliers: dict[str, float]) -> list[dict[str, Any]]:
    widest = 1.5 * np.nanmax([1.0, multipliers["f0.1"], multipliers["f10spr"]])
    grid = np.linspace(0, widest, _CURVE_POINTS)
    alive = np.count_nonzero(period.at(grid)["recruits"])
    if alive < _CURVE_POINTS / 4:
        # An unproductive stock dies out within the first few points, too few to draw its curves.
        grid = np.append(np.linspace(0, grid[alive], _CURVE_POINTS), grid[alive + 1 :])
    columns = period.at(grid)
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _yearly_f(model: FleetModel, period: Period) -> list[dict[str, Any]]:
    sexes = model.cycle.sexes
    # The annual form has a class before the model's first age.
    shares = np.array(model.cycle.settlement_shares)
    by_group = period.f.reshape(len(period.biology.before_spawning), len(sexes), len(shares), -1).sum(axis=0)
    f = (shares @ by_group)[:, -len(model.ages) :]
    return [
        {"sex": sex, "age": age, "f": value}
        for sex, own in zip(sexes, f, strict=True)
        for age, value in zip(model.ages, own, strict=True)
    ]


def _against_stock_synthesis(job: Job, model: FleetModel) -> dict[str, Any] | None:
    stated = job.json("tuna/model.json")["stock_synthesis"]
    if stated is None:
        return None
    years = job.setting("tuna.stock_synthesis", StockSynthesis).benchmark_years
    check = check_points(model, stated, benchmark_rows(model, years))
    if (
        check
        and check["reason"] != "not_the_peak"
        and not all(abs(gap) <= _AGREEMENT for gap in check["gaps"].values())
    ):
        code = "stock_synthesis_off_curve" if check["reason"] == "off_curve" else "stock_synthesis_points_differ"
        job.warn([Notice(code, {"years": describe(check["years"])})])
    return check

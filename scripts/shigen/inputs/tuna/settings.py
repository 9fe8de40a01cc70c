"""A tuna stock's periods, targets and scenarios, checked against its model and put in the science's terms."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import Notice, SettingError, did_you_mean
from shigen.core.fleet_model import FleetModel, Fleets
from shigen.core.spans import describe
from shigen.core.units import FACTOR
from shigen.inputs.schedules import Locate, by_age
from shigen.projection.fleet_outcomes import FleetProjection, start_of
from shigen.projection.fleets import CatchLimit, FleetPolicy
from shigen.projection.recruitment import RecruitmentScenario
from shigen.recruitment.likelihood import Pairs
from shigen.reference_points.periods import Period, mean_biology, seasonal_period
from shigen.settings.tuna import (
    CatchLimitSettings,
    FleetChange,
    FleetRecruitment,
    FleetScenario,
    FleetSimulation,
    RebuildingTarget,
)
from shigen.tables.plausibility import Warn

STATUS_SHARE = 0.2
"""The status plot measures spawning biomass against this share of the unfished one."""
_RECENT_YEARS, _FUTURE_YEARS, _LONGEST_FUTURE, _SMALL_AGES = 3, 20, 500, 3


def period_rows(model: FleetModel, periods: Sequence[Sequence[int]]) -> list[Ints]:
    return [model.rows(years, "tuna.periods") for years in periods or [model.years[-_RECENT_YEARS:].tolist()]]


def benchmark_rows(model: FleetModel, years: Sequence[int] | None) -> Ints | None:
    if not years:
        return None
    setting = "tuna.stock_synthesis.benchmark_years"
    if not model.f[rows := model.rows(years, setting)].any():
        raise SettingError(setting, f"nothing was caught in {describe(years)}.")
    return rows


def targets_or_default(model: FleetModel, targets: Sequence[RebuildingTarget]) -> Sequence[RebuildingTarget]:
    """Without targets, two levels for comparison take their place in the results."""
    median = RebuildingTarget(median_of_years=tuple(model.years.tolist()))
    return targets or (median, RebuildingTarget(share_of_unfished=STATUS_SHARE))


def target_level(model: FleetModel, current: Period, target: RebuildingTarget) -> float:
    if target.median_of_years:
        return float(np.median(model.spawning_biomass[model.rows(target.median_of_years, "tuna.targets")]))
    return target.spawning_biomass_t or (target.share_of_unfished or 0.0) * current.unfished_biomass


def future_years(model: FleetModel, shared: FleetSimulation, deadlines: Iterable[int | None]) -> range:
    last = int(model.years[-1])
    years = range(last + 1, (shared.last_year or last + _FUTURE_YEARS) + 1)
    if not 0 < len(years) <= _LONGEST_FUTURE:
        raise SettingError(
            "tuna.projection.last_year", f"it must be 1 to {_LONGEST_FUTURE} years after the model's last, {last}."
        )
    _require_future(filter(None, deadlines), years, "tuna.targets")
    return years


def projection_of(
    model: FleetModel,
    current: Ints,
    years: range,
    shared: FleetSimulation,
    name: str,
    scenario: FleetScenario,
    locate: Locate,
    warn: Warn,
) -> FleetProjection:
    """`current` is the rows of the first period."""
    own, setting = f"tuna.projection.scenarios.{name}", "tuna.projection.f_years"
    rows = model.rows(shared.f_years, setting) if shared.f_years else current
    former = model.mean_fishing(rows, shared.f_mean, setting)
    lost = (model.fishing.f[rows].mean(axis=0) * (former.f == 0)).any(axis=1)
    if lost.any():
        warn([Notice("geometric_mean_drops_f", {"fleets": ", ".join(np.array(model.fleets)[lost])})])
    f, held = former.f.copy(), []
    for fleet, change in scenario.fleets.items():
        at = _fleet(model, fleet, f"{own}.fleets")
        f[at] = _changed_f(model, former, at, change, locate, f"{own}.fleets.{fleet}")
        held += [at] * change.hold_catch
    fleets = Fleets(f, former.catch_weight)
    limits = _limits(
        model, years, limits_in_force(shared, scenario), "tuna.projection" if scenario.limits is None else own
    )
    policy = FleetPolicy(mean_biology(model, rows, fleets), fleets, limits, held, former)
    curve = seasonal_period(model, current, "tuna.periods")
    recruitment = _recruitment(model, curve, years, scenario.recruitment, f"{own}.recruitment", warn)
    return FleetProjection(start_of(model), model.recruitment_lag, policy, recruitment, years)


def size_classes(model: FleetModel, shared: FleetSimulation) -> dict[str, Ints]:
    """The ages of the small and of the large fish."""
    small = model.columns(shared.small_ages or model.ages[:_SMALL_AGES].tolist(), "tuna.projection.small_ages")
    sizes = {"small": model.ages[small], "large": np.delete(model.ages, small)}
    return {size: ages for size, ages in sizes.items() if len(ages)}


def limits_in_force(shared: FleetSimulation, scenario: FleetScenario) -> Mapping[str, CatchLimitSettings]:
    return shared.limits if scenario.limits is None else scenario.limits


def _fleet(model: FleetModel, name: str, setting: str) -> int:
    if name not in model.fleets:
        raise SettingError(setting, f"the model has no fleet '{name}'. {did_you_mean(name, model.fleets)}")
    return model.fleets.index(name)


def _require_future(given: Iterable[int], years: range, setting: str) -> None:
    if outside := [year for year in given if year not in years]:
        raise SettingError(setting, f"{describe(outside)} lies outside the projection, {describe(years)}.")


def _changed_f(model: FleetModel, former: Fleets, at: int, change: FleetChange, locate: Locate, setting: str) -> Floats:
    own = former.f[at].reshape(model.f.shape[2:])
    if not own.any() and (change.hold_catch or not change.seasons):
        lack = "catch to hold" if change.hold_catch else "seasons of its own; give `seasons`"
        raise SettingError(setting, f"the fleet has no F in tuna.projection.f_years, so it has no {lack}.")
    shares = own.sum(axis=(1, 2))
    if change.seasons:
        if not set(change.seasons) <= set(range(1, len(own) + 1)):
            raise SettingError(f"{setting}.seasons", f"the model's seasons are {describe(range(1, len(own) + 1))}.")
        shares = np.isin(np.arange(1, len(own) + 1), change.seasons).astype(float)
    if change.f_at_age.value == 0 and not change.hold_catch:
        return np.zeros(own.size)
    yearly = by_age(change.f_at_age, locate, f"{setting}.f_at_age", "F", model.ages)
    f = np.zeros_like(own) + (shares / shares.sum())[:, None, None] * yearly
    f[..., 0] *= model.cycle.has_arrived
    for season, _, age in np.argwhere((f > 0) & ~(former.catch_weight[at].reshape(f.shape) > 0))[:1]:
        raise SettingError(
            f"{setting}.f_at_age",
            f"the model has no catch weight for this fleet at age {model.ages[age]} in season {season + 1}.",
        )
    return f.ravel()


def _limits(model: FleetModel, years: range, given: Mapping[str, CatchLimitSettings], owner: str) -> list[CatchLimit]:
    limits: dict[str, CatchLimit] = {}
    for name, limit in given.items():
        setting = f"{owner}.limits.{name}"
        chosen = np.zeros(model.f.shape[1:], dtype=bool)
        ages = model.columns(limit.ages, f"{setting}.ages") if limit.ages else slice(None)
        for fleet in limit.fleets:
            chosen[_fleet(model, fleet, f"{setting}.fleets")][..., ages] = True
        covers = chosen.reshape(len(model.fleets), -1)
        for other, earlier in limits.items():
            for shared in np.flatnonzero((covers & earlier.covers).any(axis=1))[:1]:
                raise SettingError(setting, f"the limit '{other}' covers some of these ages of {model.fleets[shared]}.")
        _require_future(limit.by_year_t, years, f"{setting}.by_year_t")
        limits[name] = CatchLimit(covers, limit.catch_t, limit.by_year_t)
    return list(limits.values())


def _recruitment(
    model: FleetModel, curve: Period, years: range, settings: FleetRecruitment, setting: str, warn: Warn
) -> RecruitmentScenario:
    given = {year: times * float(model.recruits.min()) for year, times in settings.times_lowest.items()}
    given |= {year: times * float(model.recruits.max()) for year, times in settings.times_highest.items()}
    if settings.given:
        given |= {year: count * FACTOR[settings.given.unit] for year, count in settings.given.by_year.items()}
    _require_future(given, years, setting)
    if settings.resample_years:
        rows = model.rows(settings.resample_years, f"{setting}.resample_years")
        # Resampled recruits do not depend on their parents, so those of the same year may stand in.
        pool = Pairs(model.years[rows], model.spawning_biomass[rows], model.recruits[rows])
        return RecruitmentScenario((curve.relation,), errors="resample_recruits", observed=pool, given=given)
    sd = model.cycle.recruitment_sd if settings.sd is None else settings.sd
    if sd is None:
        raise SettingError(setting, "give sd or resample_years here, or tuna.tables.stock_recruit.sd.")
    regime, rho = model.cycle.regime if settings.regime is None else settings.regime, model.cycle.autocorrelation
    if regime and settings.regime is None:
        warn([Notice("regime_continues", {"year": int(model.years[-1]), "setting": f"{setting}.regime"})])
    # The sd given is that of the deviations, and a relation's that of their innovations.
    fitted, innovations = curve.fitted_relation, sd * float(np.sqrt(1 - rho**2))
    relation = replace(fitted, a=fitted.a * float(np.exp(regime)), sd=innovations, rho=rho)
    return RecruitmentScenario((relation,), given=given)

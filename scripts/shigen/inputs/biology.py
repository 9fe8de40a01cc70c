"""Weight, maturity and natural mortality for every cell of the catch table."""

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.growth import Growth
from shigen.core.spans import describe
from shigen.core.units import FACTOR
from shigen.inputs.catch import CatchTable
from shigen.inputs.schedules import Locate, by_year_and_age
from shigen.settings.biology import BiologySettings, Weight
from shigen.settings.schedules import Schedule
from shigen.tables.plausibility import jumps, of_years

_LIGHTEST_ADULT_T, _HEAVIEST_T = 1e-6, 1.0
_JUMP = 100.0


def read_biology(
    settings: BiologySettings, locate: Locate, catch: CatchTable, sampled_weight: Floats | None = None
) -> tuple[dict[str, Floats], list[Notice]]:
    """Each schedule by year and age, NaN beyond the plus group. `sampled_weight` is NaN where unsampled."""
    notices: list[Notice] = []

    def read(schedule: Schedule, key: str, quantity: str, needed: np.ndarray = catch.present) -> Floats:
        values, own = by_year_and_age(schedule, locate, f"biology.{key}", quantity, catch.years, catch.ages, needed)
        notices.extend(notice for notice in own if notice not in notices)
        return values

    def read_weight(weight: Weight, key: str) -> Floats:
        if weight.growth is not None:
            values = _grown_weight(weight, f"biology.{key}", catch)
        elif weight.from_samples and sampled_weight is not None:
            # An age with no catch in a sampled year takes its mean over the other years.
            sampled = ~np.isnan(sampled_weight)
            usual = np.nansum(sampled_weight, axis=0) / np.where(sampled.any(axis=0), sampled.sum(axis=0), np.nan)
            values = np.where(sampled.any(axis=1, keepdims=True) & ~sampled, usual, sampled_weight)
            unsampled = catch.present & np.isnan(values)
            if weight.file is not None:
                values = np.where(
                    unsampled, read(weight, key, "weight", unsampled) * FACTOR[weight.unit or "t"], values
                )
            elif unsampled.any():
                years = describe(catch.years[unsampled.any(axis=1)])
                raise SettingError(
                    f"biology.{key}", f"the samples give no weights for {years}. Add a file for those years."
                )
        else:
            values = read(weight, key, "weight") * FACTOR[weight.unit or "t"]
        notices.extend(implausible_weights(values, catch.years, f"biology.{key}"))
        return values

    weight = read_weight(settings.weight, "weight")
    schedules = {
        "weight": weight,
        "catch_weight": read_weight(settings.catch_weight, "catch_weight") if settings.catch_weight else weight,
        "maturity": read(settings.maturity, "maturity", "maturity"),
        "natural_mortality": read(settings.natural_mortality, "natural_mortality", "natural mortality"),
    }
    barren = np.nansum(schedules["maturity"], axis=1) == 0
    if barren.any():
        raise SettingError("biology.maturity", f"no age is mature in {describe(catch.years[barren])}.")
    return schedules, notices


def implausible_weights(tonnes: Floats, years: Ints, setting: str) -> list[Notice]:
    notices = []
    if not _LIGHTEST_ADULT_T <= np.nanmax(tonnes) <= _HEAVIEST_T:
        notices.append(Notice("weight_implausible", {"setting": setting, "kg": f"{np.nanmax(tonnes) * 1e3:.3g}"}))
    # One age in other units shows as a fish that loses nearly all its weight in a year.
    shrinks = (tonnes[:, 1:] < tonnes[:, :-1] / _JUMP).any(axis=1)
    apart = np.any([jumps(own, _JUMP) for own in tonnes.T], axis=0)
    return notices + of_years("units_jump", setting, years[apart | shrinks])


def growth_of(weight: Weight) -> Growth | None:
    if weight.growth is None or weight.length_weight is None:
        return None
    return Growth(**weight.growth.model_dump(), **weight.length_weight.model_dump())


def _grown_weight(weight: Weight, setting: str, catch: CatchTable) -> Floats:
    growth = growth_of(weight)
    assert growth is not None
    ages = catch.ages.astype(np.float64) + weight.age_offset
    if ages[0] <= growth.t0:
        raise SettingError(setting, f"the growth curve gives no length at age {ages[0]:g}. Set age_offset.")
    grams = np.where(catch.present, growth.weight(ages), np.nan)
    pooled = weight.plus_group
    if pooled is not None:
        if not catch.plus_group or pooled.max_age < catch.ages[-1]:
            raise SettingError(f"{setting}.plus_group", "the catch needs a plus group no older than max_age.")
        for row, oldest in enumerate(catch.oldest):
            within = np.arange(catch.ages[oldest], pooled.max_age + 1, dtype=np.float64) + weight.age_offset
            grams[row, oldest] = growth.plus_group_weight(within, pooled.total_mortality)
    return grams * FACTOR["g"]

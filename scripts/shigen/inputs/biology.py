"""Weight, maturity and natural mortality for every cell of the catch table."""

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.growth import Growth
from shigen.core.spans import describe
from shigen.core.stock import SCHEDULES
from shigen.core.units import FACTOR
from shigen.inputs.catch import CatchTable
from shigen.inputs.pooling import pooled, pooled_later
from shigen.inputs.schedules import Locate, after, joined, table_of
from shigen.settings.biology import BiologySettings, Weight
from shigen.settings.schedules import Schedule
from shigen.tables.plausibility import jumps, of_years

_LIGHTEST_ADULT_T, _HEAVIEST_T = 1e-6, 1.0
_JUMP = 100.0


def read_biology(
    settings: BiologySettings, locate: Locate, catch: CatchTable, sampled_weight: Floats | None = None
) -> tuple[dict[str, Floats], list[Notice]]:
    """Each schedule by year and age, NaN beyond the plus group. `sampled_weight` is NaN where unsampled."""
    read = BiologyTables(settings, locate, catch, sampled_weight)
    return read.schedules, read.notices


class BiologyTables:
    def __init__(
        self, settings: BiologySettings, locate: Locate, catch: CatchTable, sampled_weight: Floats | None = None
    ) -> None:
        self._locate, self._catch, self._sampled_weight = locate, catch, sampled_weight
        self.notices: list[Notice] = []
        self.later: dict[str, dict[int, Floats]] = {name: {} for name in SCHEDULES}
        """The rows that each table has for years after the catch, NaN where a cell is not given."""
        maturity = self._read(settings.maturity, "maturity", "maturity")
        barren = np.nansum(maturity, axis=1) == 0
        if barren.any():
            raise SettingError("biology.maturity", f"no age is mature in {describe(catch.years[barren])}.")
        uncaught = catch.numbers == 0
        if settings.catch_weight:
            weight = self._weight(settings.weight, "weight", maturity == 0)
            catch_weight = self._weight(settings.catch_weight, "catch_weight", uncaught)
        else:
            catch_weight = weight = self._weight(settings.weight, "weight", uncaught & (maturity == 0))
            self.later["catch_weight"] = self.later["weight"]
        self.schedules = {
            "weight": weight,
            # A zero would pull down the mean weight of the projected catch.
            "catch_weight": _without_zeros(catch_weight),
            "maturity": maturity,
            "natural_mortality": self._read(settings.natural_mortality, "natural_mortality", "natural mortality"),
        }

    def _read(
        self, schedule: Schedule, key: str, quantity: str, needed: Bools | None = None, idle: Bools | bool = False
    ) -> Floats:
        catch, setting = self._catch, f"biology.{key}"
        table, factor = (
            table_of(schedule, self._locate, quantity, catch.ages),
            FACTOR[getattr(schedule, "unit", None) or "t"],
        )
        # A table may have the catch's ages from before they were pooled, or from after.
        given = catch.unpooled if catch.unpooled and table.ages[-1] > catch.ages[-1] else catch
        if given is not catch:
            idle = np.broadcast_to(idle, catch.numbers.shape)[:, np.minimum(given.ages, catch.ages[-1]) - catch.ages[0]]
            idle = idle | ((given.ages >= catch.ages[-1]) & (given.numbers == 0) & (quantity == "weight"))
        needed = given.present if needed is None else needed
        values, notices = joined(table, setting, quantity, catch.years, given.ages, needed, idle)
        if given is not catch and quantity == "weight":
            values = _without_zeros(values, given.ages >= catch.ages[-1])
        expected = ["biology_years_unused"] * catch.chosen_years
        self.notices += [own for own in notices if own not in self.notices and own.code not in expected]
        later = after(table, setting, quantity, int(catch.years[-1]), given.ages, given.present[-1])
        self.later[key] = {year: pooled_later(row, catch) * factor for year, row in later.items()}
        return pooled(values, catch) * factor

    def _weight(self, weight: Weight, key: str, idle: Bools) -> Floats:
        catch, setting, sampled = self._catch, f"biology.{key}", self._sampled_weight
        if weight.growth is not None:
            ages = catch if weight.plus_group else catch.unpooled or catch
            values = pooled(_grown_weight(weight, setting, ages), catch)
        elif weight.from_samples and sampled is not None:
            # An age with no catch in a sampled year takes its mean over the other years.
            known = ~np.isnan(sampled)
            values = np.where(known.any(axis=1, keepdims=True) & ~known, _usual(sampled), sampled)
            unsampled = catch.present & np.isnan(values)
            if weight.file is not None:
                values = np.where(unsampled, self._read(weight, key, "weight", unsampled, idle), values)
            elif unsampled.any():
                years = describe(catch.years[unsampled.any(axis=1)])
                raise SettingError(setting, f"the samples give no weights for {years}. Add a file for those years.")
        else:
            values = self._read(weight, key, "weight", idle=idle)
        later = self.later[key]
        self.notices += implausible_weights(
            np.vstack([values, *later.values()]), np.array([*catch.years, *later]), setting
        )
        return values


def _without_zeros(weights: Floats, ages: Bools | bool = True) -> Floats:
    return np.where((weights == 0) & ages, np.nan_to_num(_usual(weights)), weights)


def _usual(weights: Floats) -> Floats:
    """Each age's mean over the years that have a weight for it; NaN if none has."""
    known = weights > 0
    return np.nansum(weights, axis=0) / np.where(known.any(axis=0), known.sum(axis=0), np.nan)


def implausible_weights(tonnes: Floats, years: Ints, setting: str) -> list[Notice]:
    notices = []
    if not _LIGHTEST_ADULT_T <= np.nanmax(tonnes) <= _HEAVIEST_T:
        notices.append(Notice("weight_implausible", {"setting": setting, "kg": f"{np.nanmax(tonnes) * 1e3:.3g}"}))
    # One age in other units shows as a fish that loses nearly all its weight in a year.
    shrinks = ((tonnes[:, 1:] > 0) & (tonnes[:, 1:] < tonnes[:, :-1] / _JUMP)).any(axis=1)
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

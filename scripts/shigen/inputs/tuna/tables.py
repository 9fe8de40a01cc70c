"""A model fitted elsewhere, from four tidy tables."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice, did_you_mean
from shigen.core.fleet_model import FleetModel, LifeCycle, f_from_catch
from shigen.core.spans import describe
from shigen.core.units import FACTOR
from shigen.inputs.schedules import Locate
from shigen.settings.base import File
from shigen.settings.tuna import ModelTables
from shigen.tables import cells
from shigen.tables.plausibility import Warn
from shigen.tables.records.read import Spellings, read_records

_NAMES = ("season", "quarter", "fleet", "sex")
_SEXES = dict.fromkeys(["female", "females", "f", "雌", "メス", "♀"], "female")
_SEXES |= dict.fromkeys(["male", "males", "m", "雄", "オス", "♂"], "male")
_COHORT_GAP = 0.01
_HIGHEST_M = 10
Axes = Mapping[str, Sequence[Any]]


class _Tidy:
    """A row for each combination of its keys. A key that has no column holds for all its values."""

    def __init__(
        self,
        source: File,
        locate: Locate,
        required: Collection[str],
        values: Collection[str],
        spellings: Spellings,
        warn: Warn,
    ) -> None:
        self.path = locate(source.file)
        keys = ("year", *_NAMES, "age")
        optional = [key for key in keys if key not in required]
        columns = {name: name for name in (*keys, *values)}
        frame = read_records(self.path, source, columns, _NAMES, optional, spellings, warn=warn, rows_may_repeat=True)
        self._lines, self._values = frame.index.to_numpy(), {name: frame[name].to_numpy(float) for name in values}
        self.keys: dict[str, list[Any]] = {}
        for key in (key for key in keys if key in frame):
            self.require(frame[key].notna().to_numpy(), key, "the cell is empty.")
            own = frame[key].tolist()
            read = {text: _key(key, text) for text in set(own)}
            self.keys.setdefault("season" if key == "quarter" else key, [read[text] for text in own])

    def require(self, valid: Bools, column: str, cause: str) -> None:
        if not valid.all():
            raise InputError(f"{self.path}, row {self._lines[valid.argmin()]}, column '{column}': {cause}")

    def span(self, key: str) -> Ints:
        found = np.unique(self.keys[key])
        whole = np.arange(found[0], found[-1] + 1)
        if len(found) < max(len(whole), 2):
            lacking = f"{describe(np.setdiff1d(whole, found))} has no rows" if len(found) > 1 else "there is only one"
            raise InputError(f"{self.path}, column '{key}': {lacking}.")
        return whole

    def spread(self, column: str, axes: Axes, highest: float = np.inf) -> Floats:
        """By each of `axes`; NaN where there is no row, or an empty cell."""
        values = self._values[column]
        self.require(~(values < 0), column, "the value is negative.")
        self.require(~(values > highest), column, f"the value is above {highest:g}.")
        for key in sorted(self.keys.keys() - axes.keys()):
            if len(set(self.keys[key])) > 1:
                raise InputError(f"{self.path}, column '{key}': this table is by {', '.join(axes)}, and not by {key}.")
        given = [key for key in axes if key in self.keys]
        shape = [len(known) if key in given else 1 for key, known in axes.items()]
        places = np.ravel_multi_index(
            [self._places(key, known) if key in given else np.zeros(len(values), int) for key, known in axes.items()],
            shape,
        )
        is_first = np.zeros(len(values), dtype=bool)
        is_first[np.unique(places, return_index=True)[1]] = True
        earlier = self._lines[places == places[is_first.argmin()]][0]
        self.require(is_first, column, f"row {earlier} has the same {', '.join(given)}.")
        spread = np.full(shape, np.nan)
        spread.flat[places] = values
        return np.broadcast_to(spread, [len(known) for known in axes.values()]).copy()

    def require_filled(self, column: str) -> None:
        self.require(~np.isnan(self._values[column]), column, "the cell is empty. Write 0 for none.")

    def require_all(self, present: Bools, column: str, axes: Axes, cause: str = "") -> None:
        for gap in np.argwhere(~present)[:1]:
            where = [
                f"{key} {known[at]}" for (key, known), at in zip(axes.items(), gap, strict=True) if key in self.keys
            ]
            raise InputError(f"{self.path}: there is no {column} for {', '.join(where)}{cause}.")

    def _places(self, key: str, known: Sequence[Any]) -> Ints:
        position = {value: at for at, value in enumerate(known)}
        places = np.array([position.get(value, -1) for value in self.keys[key]])
        stray = self.keys[key][int(places.argmin())]
        hint = did_you_mean(str(stray), known) if isinstance(known[0], str) else f"The model has {describe(known)}."
        self.require(places >= 0, key, f"'{stray}' is not known here. {hint}")
        return places


def _key(key: str, text: Any) -> Any:
    if key in ("year", "age"):
        return int(text)
    if key == "sex":
        return _SEXES.get(cells.tidy(text).casefold(), text)
    season = key != "fleet" and re.fullmatch(r"[qQ第]?(\d{1,2})(?:[.,]0+|四半期)?", cells.tidy(text))
    return int(season[1]) if season else text


def read_model_tables(settings: ModelTables, locate: Locate, warn: Warn) -> FleetModel:
    spellings = Spellings()
    counts = _Tidy(settings.numbers, locate, ("year", "age"), ["numbers"], spellings, warn)
    catches = _Tidy(settings.catch, locate, ("year", "age"), ["catch"], spellings, warn)
    weights = _Tidy(settings.catch_weight, locate, ["age"], ["weight"], spellings, warn)
    life = _Tidy(settings.biology, locate, ["age"], ["weight", "maturity", "natural_mortality"], spellings, warn)

    years, ages = counts.span("year"), counts.span("age")
    if len(years) <= ages[0]:
        raise InputError(f"{counts.path}: with recruits of age {ages[0]}, more than {ages[0]} years are needed.")
    sexes = ["female", "male"] if "sex" in counts.keys else ["both"]
    fleets = list(dict.fromkeys(catches.keys.get("fleet", ["all"])))
    by_class: Axes = {"year": years.tolist(), "sex": sexes, "age": ages.tolist()}
    by_cell: Axes = {"year": by_class["year"], "fleet": fleets, "season": range(1, settings.seasons + 1), **by_class}

    numbers = counts.spread("numbers", by_class) * FACTOR[settings.numbers.unit]
    counts.require_all(~np.isnan(numbers), "value", by_class)
    counts.require_all(numbers[..., 0].sum(axis=1) > 0, "recruitment", {"year": by_class["year"]})
    catch = _catch(catches, by_cell, settings.recruitment_season) * FACTOR[settings.catch.unit]
    catch_weight = weights.spread("weight", by_cell) * FACTOR[settings.catch_weight.unit]
    weights.require_all((catch_weight > 0) | (catch == 0), "weight above 0", by_cell, ", which has a catch")
    weight, maturity, yearly_m = _biology(life, by_class)
    m = np.repeat(yearly_m[:, None] / settings.seasons, settings.seasons, axis=1)
    m[:, : settings.recruitment_season - 1, :, 0] = 0.0

    f = f_from_catch(numbers, catch, m, years, ages, str(catches.path))
    weight *= FACTOR[settings.biology.unit]
    cycle = _life_cycle(settings, numbers[..., 0].sum(axis=0))
    model = FleetModel(years, ages, tuple(fleets), cycle, numbers, weight, maturity, m, f, catch_weight)
    if maturity[..., 0].any() and (model.recruitment_lag == 0 or cycle.recruitment_season > cycle.spawning_season):
        raise InputError(f"{life.path}: age {ages[0]} is mature, but has not recruited when the stock spawns.")
    counts.require_all(model.spawning_biomass > 0, "mature fish", {"year": by_class["year"]})
    gap, year, age = model.worst_cohort_gap()
    if gap > _COHORT_GAP:
        warn([Notice("cohorts_do_not_close", {"percent": round(100 * gap), "year": year, "age": age})])
    return model


def _catch(table: _Tidy, axes: Axes, recruitment_season: int) -> Floats:
    """A row that is left out is no catch, but a whole year that is left out is a mistake."""
    for key in ("season", "sex"):
        if len(axes[key]) > 1 and key not in table.keys:
            raise InputError(f"{table.path}: there is no column '{key}', and the model has {len(axes[key])}.")
    table.require_filled("catch")
    catch = table.spread("catch", axes)
    has_rows = np.asarray(~np.isnan(catch).all(axis=(1, 2, 3, 4)))
    table.require_all(has_rows, "row", {"year": axes["year"]}, ". Write 0 for no catch")
    catch = np.nan_to_num(catch)
    for year, _, season, _ in np.argwhere(catch[:, :, : recruitment_season - 1, :, 0])[:1]:
        raise InputError(
            f"{table.path}: age {axes['age'][0]} is caught in season {season + 1} of {axes['year'][year]}, "
            f"before it recruits in season {recruitment_season}."
        )
    return catch


def _biology(table: _Tidy, axes: Axes) -> tuple[Floats, Floats, Floats]:
    weight, m = table.spread("weight", axes), table.spread("natural_mortality", axes, _HIGHEST_M)
    maturity = table.spread("maturity", axes, 1)
    maturity[:, 1:] = 0.0
    table.require_all(~np.isnan(maturity), "maturity", axes)
    table.require_all(np.where(maturity > 0, weight > 0, weight >= 0), "weight", axes)
    table.require_all(m > 0, "natural_mortality above 0", axes)
    if not maturity.any():
        raise InputError(f"{table.path}, column 'maturity': no age is mature.")
    return weight, maturity, m


def _life_cycle(settings: ModelTables, recruits_by_sex: Floats) -> LifeCycle:
    curve, seasons = settings.stock_recruit, settings.seasons
    return LifeCycle(
        season_lengths=(1 / seasons,) * seasons,
        spawning_time=(settings.spawning_season - 1) / seasons,
        recruitment_season=settings.recruitment_season - 1,
        sex_shares=tuple((recruits_by_sex / recruits_by_sex.sum()).tolist()),
        steepness=curve.steepness,
        unfished_recruits=curve.unfished_recruits * FACTOR[curve.unit],
        recruitment_sd=curve.sd,
    )

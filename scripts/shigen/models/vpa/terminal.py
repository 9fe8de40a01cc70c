"""F at age in the last year, from the estimated parameters."""

from collections.abc import Callable
from copy import copy
from typing import Self

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError
from shigen.core.spans import describe
from shigen.models.vpa.cohorts import Cohorts
from shigen.models.vpa.model import VpaModel

_FIRST_GUESS = 0.5
_LARGEST_LOG_F = 40.0
_ITERATIONS = 300
_SETTLED = 1e-12
_NEAR = 0.03
_NUDGE = 1e-6


class TerminalRule:
    """Parameters are log F: of each free age under `all_ages`, of the oldest age under a selectivity."""

    def __init__(self, cohorts: Cohorts, model: VpaModel, recruits_measured: bool) -> None:
        """`recruits_measured` says whether an index counts the last year's recruits."""
        stock, terminal = cohorts.stock, model.terminal
        self.cohorts, self._model = cohorts, model
        self._oldest = oldest = int(stock.oldest[-1])
        self._given_f = _f_of_given_recruits(cohorts, model.given_recruits)
        self._rows = self.earlier_rows(terminal.years, "vpa.terminal_f.years") if terminal.years else None
        self._mean_rows: dict[int, Ints] = {}
        if terminal.method == "mean_f" and self._rows is not None:
            self._mean_rows = dict.fromkeys(range(oldest), self._rows)
        for age, years in terminal.own_mean_f.items():
            column = int(stock.columns([age], "vpa.terminal_f.own_mean_f")[0])
            if column >= oldest:
                raise SettingError("vpa.terminal_f.own_mean_f", "the oldest age follows the F ratio.")
            self._mean_rows[column] = self.earlier_rows(years, f"vpa.terminal_f.own_mean_f.{age}")
        self._mean_rows = {age: rows for age, rows in self._mean_rows.items() if age not in self._given_f}

        free = [age for age in range(oldest) if age not in self._mean_rows and age not in self._given_f]
        self.estimated = {"mean_f": [], "all_ages": free}.get(terminal.method, [oldest])
        self.free = free
        if model.tuned and not free:
            raise SettingError("vpa.terminal_f", "every age has its F set, so nothing is left to tune.")
        looking_back = dict(self._mean_rows)
        if terminal.method == "selectivity_update" and self._rows is not None:
            looking_back |= dict.fromkeys([*free, oldest], self._rows)
        self._first_row = min((int(rows.min()) for rows in looking_back.values()), default=None)
        # A replaced recruitment makes the last year's youngest cell irrelevant, unless something else reads it.
        self._recruits_unused = bool(model.terminal_recruit_years) and not recruits_measured and oldest > 1
        self._check_catches(looking_back)

    def with_catch(self, catch: Floats) -> Self:
        """The rule for a batch of catch tables, whose zeros the caller has checked."""
        assert not self._given_f, "the F of a given recruitment holds for one catch table only"
        other = copy(self)
        other.cohorts = self.cohorts.with_catch(catch)
        return other

    def terminal_f(self, parameters: Floats) -> Floats:
        """F at age for each row of `parameters`; NaN where an average has no fixed point."""
        f = np.full((*parameters.shape[:-1], self._oldest + 1), _FIRST_GUESS)
        if self._first_row is None:
            return self._apply(parameters, f)
        if self._model.terminal.method == "selectivity_update":
            f[...] = np.exp(parameters)
        return np.exp(_fixed_point(lambda log_f: np.log(self._apply(parameters, np.exp(log_f))), np.log(f)))

    def _apply(self, parameters: Floats, guess: Floats) -> Floats:
        """The F that the rule asks for, if the recent years follow from `guess`."""
        terminal, oldest = self._model.terminal, self._oldest
        f = guess.copy()
        first = self._first_row or 0
        if self._first_row is not None:
            past = self.cohorts.back_calculate(guess, first)[1][..., : oldest + 1]
        if terminal.method == "all_ages":
            f[..., self.estimated] = np.exp(parameters)
        elif terminal.method == "fixed_selectivity":
            selectivity = np.array(terminal.selectivity)[np.minimum(range(oldest + 1), len(terminal.selectivity) - 1)]
            f[...] = np.exp(parameters) * selectivity / selectivity[-1]
        elif terminal.method == "selectivity_update" and self._rows is not None:
            f[...] = np.exp(parameters) * _average_selectivity(past[..., self._rows - first, :], terminal.average)
        for age, rows in self._mean_rows.items():
            f[..., age] = past[..., rows - first, age].mean(axis=-1)
        for age, given in self._given_f.items():
            f[..., age] = given
        if self._recruits_unused:
            # Any F will do, and an average may be zero, which has no logarithm.
            f[..., 0] = np.where(f[..., 0] == 0, _FIRST_GUESS, f[..., 0])
        if terminal.method in ("mean_f", "all_ages"):
            f[..., oldest] = self._model.f_ratio * f[..., oldest - 1]
        return f

    def earlier_rows(self, years: tuple[int, ...], setting: str) -> Ints:
        stock = self.cohorts.stock
        if years == (stock.last_year,):
            raise SettingError(setting, f"F in {stock.last_year} cannot be set from that year alone.")
        return stock.rows(years, setting)

    def _check_catches(self, looking_back: dict[int, Ints]) -> None:
        stock, model = self.cohorts.stock, self._model
        if model.terminal.average != "ratio_of_means" and self._rows is not None:
            by_oldest = model.terminal.average == "scaled_by_oldest"
            catch = stock.extend_plus_group(stock.catch)[self._rows, : self._oldest + 1]
            unscaled = self._rows[(catch[:, -1] if by_oldest else catch.max(axis=-1)) == 0]
            if len(unscaled):
                fish = "fish of the oldest age" if by_oldest else "fish"
                raise SettingError(
                    "vpa.terminal_f.average",
                    f"no {fish} were caught in {describe(stock.years[unscaled])}, "
                    "so there is no F to scale by. Choose other years, or ratio_of_means.",
                )
        for age in range(self._oldest + 1):
            if (age == 0 and self._recruits_unused) or age in self._given_f:
                continue
            if (
                age in looking_back
                and not stock.catch[looking_back[age], np.minimum(age, stock.oldest[looking_back[age]])].any()
            ):
                years = describe(stock.years[looking_back[age]])
                raise SettingError(
                    "vpa.terminal_f",
                    f"no fish of age {stock.ages[age]} were caught in {years}. Choose other years.",
                )
            tuned_alone = model.terminal.method == "all_ages" and age in self.estimated
            if stock.catch[-1, age] == 0 and age < self._oldest - 1 and not tuned_alone:
                raise SettingError(
                    "vpa.terminal_f",
                    f"the catch at age {stock.ages[age]} in {stock.last_year} is zero, so no F can size that "
                    "cohort. Tune it to an index with the method all_ages, or set its recruitment with "
                    "vpa.given_recruits. For the youngest age vpa.terminal_recruits serves too, if no index counts it.",
                )


def _average_selectivity(f: Floats, average: str) -> Floats:
    if average == "scaled_by_largest":
        f = f / f.max(axis=-1, keepdims=True)
    elif average == "scaled_by_oldest":
        f = f / f[..., -1:]
    mean = f.mean(axis=-2)
    return mean / mean[..., -1:]


def _f_of_given_recruits(cohorts: Cohorts, recruits: dict[int, float]) -> dict[int, float]:
    """The last year's F, by column, that makes each cohort start from its given size."""
    stock, equation = cohorts.stock, cohorts.equation
    m = stock.biology.natural_mortality
    given = {}
    for year, size in recruits.items():
        first = int(stock.rows([year], "vpa.given_recruits")[0])
        age_now = len(stock.years) - 1 - first
        if (np.arange(age_now + 1) >= stock.oldest[first:] - 1).any():
            raise SettingError("vpa.given_recruits", f"the cohort of {year} has reached the two oldest ages.")
        alive: np.ndarray = np.array(size, dtype=float)
        for age in range(age_now + 1):
            row = first + age
            catch = (cohorts.sizing_catch if age == age_now else stock.catch)[row, age]
            f = equation.f_from_numbers(catch, alive, m[row, age])
            if np.isnan(f):
                raise SettingError(
                    "vpa.given_recruits",
                    f"the cohort of {year} is too small to give its catch in {stock.years[row]}.",
                )
            alive = alive * np.exp(-f - m[row, age])
        given[age_now] = float(f)
    return given


def _fixed_point(update: Callable[[Floats], Floats], start: Floats) -> Floats:
    """Plain iteration chooses the fixed point; Newton's method finishes once it is near."""
    x = start
    identity = np.eye(x.shape[-1])
    nudges = (_NUDGE * identity).reshape(len(identity), *[1] * (x.ndim - 1), -1)
    for _ in range(_ITERATIONS):
        gap = update(x) - x
        size = np.abs(gap).max(axis=-1, keepdims=True)
        if not np.any(size > _SETTLED):
            break
        step: Floats = gap
        near = (size < _NEAR) & (size > _SETTLED)
        if near.any():
            slopes = np.moveaxis(update(x + nudges) - (x + gap), 0, -1) / _NUDGE
            system = np.where(near[..., None], (1 + _SETTLED) * identity - np.nan_to_num(slopes), identity)
            newton = np.linalg.solve(system, gap[..., None])[..., 0]
            step = np.where(near, newton / np.maximum(np.abs(newton).max(axis=-1, keepdims=True), 1.0), gap)
        # An F that heads for zero or infinity has no fixed point, and would hold up the whole batch.
        x = np.where((np.abs(x + step) < _LARGEST_LOG_F).all(axis=-1, keepdims=True), x + step, np.nan)
    return np.where(size <= _SETTLED, x + gap, np.nan)

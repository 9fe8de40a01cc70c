"""Fit a VPA, and refuse a fit that cannot be trusted."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import FitError, Notice, SettingError
from shigen.core.population import Population
from shigen.core.spans import describe
from shigen.core.stock import Stock
from shigen.vpa.cohorts import Cohorts, cells_sized_by_catch
from shigen.vpa.minimise import Minimum
from shigen.vpa.model import VpaModel
from shigen.vpa.terminal import TerminalRule
from shigen.vpa.tuning import HIGHEST_F, LOWEST_F, Tuning

_STARTING_F = (0.1, 0.4, 1.2)
_SAME_OPTIMUM = 1e-8
# Residuals that move less than this when F changes e-fold do not depend on that F.
_NO_INFORMATION = 1e-7
_EXACT_SIGMA = 1e-5
_VAGUE_LOG_F = 1.0
_REMEDY = "Add an index of those ages, fix b, use selectivity_update, or add a ridge penalty."


@dataclass(frozen=True)
class IndexFit:
    name: str
    years: Ints
    observed: Floats
    residuals: Floats
    q: Floats
    """For each observation, as it differs between blocks."""
    block: Ints
    b: float
    sigma: float

    @property
    def predicted(self) -> Floats:
        return self.observed * np.exp(-self.residuals)


@dataclass(frozen=True)
class VpaFit:
    population: Population
    parameters: Floats
    objective: float | None
    indices: tuple[IndexFit, ...]
    notices: tuple[Notice, ...]


class Vpa:
    """One stock under one model: the pieces that a fit and its diagnostics share."""

    def __init__(self, stock: Stock, model: VpaModel) -> None:
        self.stock, self.model = stock, model
        self.cohorts = Cohorts(stock, model.equation, model.f_ratio)
        self.rule = TerminalRule(self.cohorts, model)
        self.tuning = Tuning(self.cohorts, self.rule, model) if model.tuned else None
        self.estimated_ages = stock.ages[self.rule.estimated]
        if stock.last_year in model.terminal_recruit_years:
            raise SettingError("vpa.terminal_recruits.mean_of", "these years must come before the one replaced.")
        if model.terminal_recruit_years and stock.last_year in model.given_recruits:
            raise SettingError("vpa.terminal_recruits", f"given_recruits sets {stock.last_year} already.")
        self._recruit_rows = stock.rows(model.terminal_recruit_years, "vpa.terminal_recruits.mean_of")

    def population(self, parameters: Floats) -> Population:
        """The stock for each row of `parameters`; NaN where there is none."""
        stock = self.stock
        with np.errstate(all="ignore"):
            numbers, f = self.cohorts.back_calculate(self.rule.terminal_f(parameters))
        if len(self._recruit_rows):
            numbers[..., -1, 0] = numbers[..., self._recruit_rows, 0].mean(axis=-1)
            m = stock.biology.natural_mortality[-1, 0]
            f[..., -1, 0] = self.model.equation.f_from_numbers(stock.catch[-1, 0], numbers[..., -1, 0], m)
        return Population(stock, numbers, f)

    def optimise(self, **members: Floats) -> Minimum:
        """The best of several starts, for each row of the arrays that `Tuning.solve` takes by name."""
        assert self.tuning is not None
        count = max(map(len, members.values()), default=1)
        starts = np.tile(np.log(_STARTING_F), count)[:, None] * np.ones(len(self.estimated_ages))
        repeated = {name: np.repeat(rows, len(_STARTING_F), axis=0) for name, rows in members.items()}
        found = self.tuning.solve(starts, **repeated)
        values = found.value.reshape(count, -1)
        least = values.min(axis=1, keepdims=True)
        merit = (values <= least + _SAME_OPTIMUM * (1 + np.abs(least))) * (1 + found.converged.reshape(count, -1))
        best = merit.argmax(axis=1) + np.arange(count) * len(_STARTING_F)
        return Minimum(found.parameters[best], found.value[best], found.converged[best], found.on_bound[best])

    def fit(self) -> VpaFit:
        notices = self._zero_catch_notices()
        if self.tuning is None:
            return VpaFit(self._sound_population(np.empty(0)), np.empty(0), None, (), tuple(notices))
        found = self.optimise()
        parameters = found.parameters[0]
        self._check_optimum(found)
        notices += self.tuning.observations.notices + self._check_information(self.tuning, parameters)
        indices = _index_fits(self.tuning, parameters)
        notices += [Notice("negative_b", {"index": i.name, "b": round(i.b, 2)}) for i in indices if i.b <= 0]
        exact = [index.name for index in indices if index.sigma < _EXACT_SIGMA]
        if self.model.fit == "likelihood" and 0 < len(exact) < len(indices):
            raise FitError(
                f"the VPA matches the index {exact[0]} exactly, so its likelihood has no maximum and the other "
                "indices count for nothing. Give it a sigma_group shared with another index, or use least_squares."
            )
        return VpaFit(self._sound_population(parameters), parameters, float(found.value[0]), indices, tuple(notices))

    def _sound_population(self, parameters: Floats) -> Population:
        population = self.population(parameters)
        if np.isnan(population.f[-1, 1:]).any():
            raise FitError(
                "the VPA has no solution: F in the last year does not settle at the mean of the given years. "
                "Choose other years in vpa.terminal_f, or tune to an index."
            )
        if np.isnan(population.f).any():
            raise SettingError(
                "vpa.terminal_recruits",
                f"the mean recruitment is too small to give the catch of {self.stock.last_year}.",
            )
        return population

    def _check_optimum(self, found: Minimum) -> None:
        if found.on_bound[0].any():
            ages = describe(self.estimated_ages[found.on_bound[0]])
            high = (found.parameters[0][found.on_bound[0]] > 0).any()
            raise FitError(
                f"the VPA has no bounded optimum: the fit keeps improving as F at age {ages} in {self.stock.last_year} "
                f"{f'rises past {HIGHEST_F:g}' if high else f'falls below {LOWEST_F:g}'}. {_REMEDY}"
            )
        if not found.converged[0]:
            raise FitError(f"the VPA did not converge from any of {len(_STARTING_F)} starting values. {_REMEDY}")

    def _check_information(self, tuning: Tuning, parameters: Floats) -> list[Notice]:
        residuals, slopes = (array[..., 0, :] for array in tuning.slopes(parameters[None]))
        directions, sizes, _ = np.linalg.svd(slopes)
        sizes = np.pad(sizes, (0, len(parameters) - len(sizes)))
        blind = np.abs(directions[:, sizes < _NO_INFORMATION]).max(axis=1, initial=0) > 0.1
        if blind.any():
            raise FitError(
                f"F at age {describe(self.estimated_ages[blind])} in {self.stock.last_year} is not identified: "
                "no index changes with it (an index of spawning biomass, for one, cannot see immature fish). "
                "Add an index of those ages, list them under vpa.terminal_f.own_mean_f, or use selectivity_update."
            )
        if self.model.ridge.strength > 0:
            return []
        sigma = np.sqrt(tuning.variances(residuals)[0])[tuning.group_of_index[tuning.observations.index]]
        vague = np.linalg.norm(np.linalg.pinv(slopes / sigma), axis=0) > _VAGUE_LOG_F
        return [Notice("vague_f", {"ages": describe(self.estimated_ages[vague])})] if vague.any() else []

    def _zero_catch_notices(self) -> list[Notice]:
        stock = self.stock
        stood_in = cells_sized_by_catch(stock) & (stock.catch == 0)
        stood_in[-1, : stock.oldest[-1] - 1] = False
        years = stock.years[stood_in.any(axis=1)]
        return [Notice("zero_catch_stand_in", {"years": describe(years)})] if len(years) else []


def fit_vpa(stock: Stock, model: VpaModel) -> VpaFit:
    return Vpa(stock, model).fit()


def _index_fits(tuning: Tuning, parameters: Floats) -> tuple[IndexFit, ...]:
    observations = tuning.observations
    regression = tuning.regress(parameters)
    sigma = np.sqrt(tuning.variances(regression.residuals)[0])[tuning.group_of_index]
    fits = []
    for number, index in enumerate(observations.indices):
        own = observations.index == number
        block = observations.block[own]
        fits.append(
            IndexFit(
                name=index.name,
                years=observations.years[own],
                observed=index.values[np.isin(index.years, observations.years[own])],
                residuals=regression.residuals[own],
                q=np.exp(regression.log_q[block]),
                block=block - block.min(),
                b=float(regression.b[number]),
                sigma=float(sigma[number]),
            )
        )
    return tuple(fits)

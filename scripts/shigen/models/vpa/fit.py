"""Fit a VPA, and refuse a fit that cannot be trusted."""

from dataclasses import dataclass, replace
from typing import NoReturn

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import FitError, Notice, SettingError
from shigen.core.population import Population
from shigen.core.spans import describe
from shigen.core.stock import Stock
from shigen.models.vpa.cohorts import Cohorts, cells_sized_by_catch
from shigen.models.vpa.minimise import Minimum
from shigen.models.vpa.model import VpaModel
from shigen.models.vpa.observations import Observations
from shigen.models.vpa.terminal import TerminalRule
from shigen.models.vpa.tuning import HIGHEST_F, LOWEST_F, Tuning

_STARTING_F = (0.1, 0.4, 1.2)
_SAME_OPTIMUM = 1e-8
# Residuals that move less than this when F changes e-fold do not depend on that F.
_NO_INFORMATION = 1e-7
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
        if model.tuned and not model.indices:
            raise SettingError("vpa.terminal_f.method", f"{model.terminal.method} needs at least one index.")
        observations = Observations(stock, model.indices) if model.tuned else None
        recruits_measured = observations is not None and observations.measures.counts_last_recruits
        self.rule = TerminalRule(self.cohorts, model, recruits_measured)
        self.tuning = None if observations is None else Tuning(self.rule, observations, model)
        self.estimated_ages = stock.ages[self.rule.estimated]
        if stock.last_year in model.terminal_recruit_years:
            raise SettingError("vpa.terminal_recruits.mean_of", "these years must come before the one replaced.")
        if model.terminal_recruit_years and stock.last_year in model.given_recruits:
            raise SettingError("vpa.terminal_recruits", f"given_recruits sets {stock.last_year} already.")
        self._recruit_rows = stock.rows(model.terminal_recruit_years, "vpa.terminal_recruits.mean_of")

    def population(self, parameters: Floats, catch: Floats | None = None) -> Population:
        """The stock for each row of `parameters`, and of `catch` if given; NaN where there is none."""
        stock = self.stock if catch is None else replace(self.stock, catch=catch)
        rule = self.rule if catch is None else self.rule.with_catch(catch)
        with np.errstate(all="ignore"):
            numbers, f = rule.cohorts.back_calculate(rule.terminal_f(parameters))
        if len(self._recruit_rows):
            numbers[..., -1, 0] = numbers[..., self._recruit_rows, 0].mean(axis=-1)
            m = stock.biology.natural_mortality[-1, 0]
            f[..., -1, 0] = self.model.equation.f_from_numbers(stock.catch[..., -1, 0], numbers[..., -1, 0], m)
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
        return found.select(merit.argmax(axis=1) + np.arange(count) * len(_STARTING_F))

    def refit(self, start: Floats, **members: Floats) -> Minimum:
        """As `optimise`, but from each row of `start`. Only a member that fails from there tries the usual starts."""
        assert self.tuning is not None
        found = self.tuning.solve(start, **members)
        failed = ~found.sound
        if failed.any():
            again = self.optimise(**{name: rows[failed] for name, rows in members.items()})
            for name, values in vars(found).items():
                values[failed] = getattr(again, name)
        return found

    def fit(self) -> VpaFit:
        notices = self._zero_catch_notices()
        if self.tuning is None:
            return VpaFit(self._sound_population(np.empty(0)), np.empty(0), None, (), tuple(notices))
        found = self.optimise()
        if not found.sound[0]:
            self._refuse(self.tuning, found)
        parameters = found.parameters[0]
        residuals, slopes = self._check_identified(self.tuning, parameters)
        notices += self.tuning.observations.notices
        vague = self.tuning.standard_errors(residuals, slopes) > _VAGUE_LOG_F
        if vague.any() and self.model.ridge.strength == 0:
            notices.append(Notice("vague_f", {"ages": describe(self.estimated_ages[vague])}))
        if (unseen := _unseen(slopes)).any():
            notices.append(Notice("f_from_ridge_alone", {"ages": describe(self.estimated_ages[unseen])}))
        indices = _index_fits(self.tuning, parameters)
        notices += [Notice("negative_b", {"index": i.name, "b": round(i.b, 2)}) for i in indices if i.b <= 0]
        return VpaFit(self._sound_population(parameters), parameters, float(found.value[0]), indices, tuple(notices))

    def _sound_population(self, parameters: Floats) -> Population:
        population = self.population(parameters)
        if not np.isfinite(population.numbers).all():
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

    def _refuse(self, tuning: Tuning, found: Minimum) -> NoReturn:
        if not np.isfinite(found.value[0]):
            raise FitError(
                "the VPA has no solution from any starting value: F in the last year does not settle at the mean "
                "of the given years. Choose other years in vpa.terminal_f."
            )
        # A ridge drives an F that no index sees to its bound, where every F looks unseen; so look from a start.
        self._check_identified(tuning, np.full(len(self.estimated_ages), np.log(_STARTING_F[1])))
        exact = tuning.matched_exactly(tuning.variances(tuning.regress(found.parameters[0]).residuals)[0])
        if exact.any():
            name = self.model.indices[exact[tuning.group_of_index].argmax()].name
            raise FitError(
                f"the VPA matches the index {name} exactly, so its likelihood has no maximum and the other "
                "indices count for nothing. Give it a sigma_group shared with another index, or use least_squares."
            )
        if found.on_bound[0].any():
            ages = describe(self.estimated_ages[found.on_bound[0]])
            high = (found.parameters[0][found.on_bound[0]] > 0).any()
            raise FitError(
                f"the VPA has no bounded optimum: the fit keeps improving as F at age {ages} in {self.stock.last_year} "
                f"{f'rises past {HIGHEST_F:g}' if high else f'falls below {LOWEST_F:g}'}. {_REMEDY}"
            )
        if not found.converged[0]:
            raise FitError(
                f"the VPA did not converge: the best of {len(_STARTING_F)} starts was still moving. {_REMEDY}"
            )
        raise FitError(f"the VPA has no single optimum: the fit is equally good over a range of F. {_REMEDY}")

    def _check_identified(self, tuning: Tuning, parameters: Floats) -> tuple[Floats, Floats]:
        """The residuals and their slopes, once sure that every parameter moves them."""
        with np.errstate(all="ignore"):
            residuals, slopes = (array[..., 0, :] for array in tuning.slopes(parameters[None]))
        if not np.isfinite(slopes).all():
            raise FitError(f"the VPA has no solution for an F of {np.exp(parameters).max():.2g}. {_REMEDY}")
        blind = _unseen(np.hstack([slopes, tuning.pull_to_mean(parameters)]))
        if blind.any():
            raise FitError(
                f"F at age {describe(self.estimated_ages[blind])} in {self.stock.last_year} is not identified: "
                "no index changes with it (an index of spawning biomass, for one, cannot see immature fish). "
                "Add an index of those ages, list them under vpa.terminal_f.own_mean_f, or use selectivity_update."
            )
        return residuals, slopes

    def _zero_catch_notices(self) -> list[Notice]:
        stock = self.stock
        stood_in = cells_sized_by_catch(stock) & (stock.catch == 0)
        stood_in[-1, : stock.oldest[-1] - 1] = False
        years = stock.years[stood_in.any(axis=1)]
        return [Notice("zero_catch_stand_in", {"years": describe(years)})] if len(years) else []


def fit_vpa(stock: Stock, model: VpaModel) -> VpaFit:
    return Vpa(stock, model).fit()


def refuse_negative_b(fit: VpaFit) -> None:
    """A diagnostic may look at such a fit, but no advice may rest on it."""
    for index in fit.indices:
        if index.b <= 0:
            raise FitError(
                f"the VPA has no meaningful optimum: it fits best if the index {index.name} falls as the stock rises "
                f"(b = {index.b:.2f}). The data cannot tell b from the last year's F. Fix b, or leave that index out."
            )


def _unseen(slopes: Floats) -> Bools:
    """The parameters, on the first axis, that can change while nothing on the second does."""
    directions, sizes, _ = np.linalg.svd(slopes, full_matrices=len(slopes) > slopes.shape[1])
    sizes = np.pad(sizes, (0, len(slopes) - len(sizes)))
    return np.asarray(np.abs(directions[:, sizes < _NO_INFORMATION]).max(axis=1, initial=0) > 0.1)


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
                observed=observations.values[own],
                residuals=regression.residuals[own],
                q=np.exp(regression.log_q[block]),
                block=block - block.min(),
                b=float(regression.b[number]),
                sigma=float(sigma[number]),
            )
        )
    return tuple(fits)

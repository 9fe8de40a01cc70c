"""Fit the state-space catch-at-age model, and read its results."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import FitError, Notice
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.laplace.estimate import Estimate
from shigen.laplace.fit import LaplaceFit, fit_laplace
from shigen.models.index_values import FEWEST_VALUES, before_peel
from shigen.models.refits import WIDEST_SCALE
from shigen.models.state_space import results
from shigen.models.state_space.data import first_guess, prepare
from shigen.models.state_space.equations import Equations
from shigen.models.state_space.layout import Layout
from shigen.models.state_space.model import Groups, StateSpaceModel
from shigen.models.vpa.model import Index
from shigen.recruitment.curves import Relation

_ADVICE = "Try fewer groups of ages, a fixed catch sd, b fixed at 1, or recruitment as a random walk."
_LAST_F_GUESSES = (0.4, 0.1, 1.0)


@dataclass(frozen=True)
class StateSpaceFit:
    headline: ClassVar[str] = "spawning_biomass"
    catch_equation: ClassVar[CatchEquation] = CatchEquation("baranov")

    equations: Equations
    laplace: LaplaceFit
    data_notices: tuple[Notice, ...] = ()

    @property
    def stock(self) -> Stock:
        """As used: with any years of a survey alone, and zero for a catch that is left out."""
        return self.equations.stock

    @property
    def model(self) -> StateSpaceModel:
        return self.equations.model

    @property
    def years(self) -> Ints:
        return self.stock.years

    @property
    def last_catch_year(self) -> int:
        return int(self.years[self.stock.catch.any(axis=1)][-1])

    @property
    def index_names(self) -> list[str]:
        """The surveys, and the indices outside them."""
        within = {name for survey in self.model.surveys for name in survey.indices}
        alone = [index.name for index in self.model.indices if index.name not in within]
        return [survey.name for survey in self.model.surveys] + alone

    @cached_property
    def series(self) -> dict[str, Estimate]:
        """By year: biomass, spawning_biomass, recruits, mean_f, the fitted catch in weight, exploitation_rate."""
        return results.series(self.equations, self.laplace)

    @cached_property
    def at_age(self) -> dict[str, Estimate]:
        """By year and age: numbers, f, and the fitted catch in numbers."""
        return results.at_age(self.equations, self.laplace)

    @cached_property
    def parameters(self) -> dict[str, Estimate]:
        """Each sd, q and estimated b, under the name that fixes it."""
        return results.parameters(self.equations, self.laplace)

    @property
    def f_correlation(self) -> results.Correlation | None:
        """Between neighbouring groups of ages. None where all ages share one F."""
        return results.f_correlation(self.equations, self.laplace)

    @property
    def relation(self) -> Relation | None:
        """The curve fitted within the model, its hockey stick without the smooth bend. None for a random walk."""
        return results.relation(self.equations, self.laplace)

    @property
    def population(self) -> Population:
        """Over all `years`. The fitted catch fills the gaps of its stock's catch."""
        return self._population(self.laplace.states)

    @property
    def notices(self) -> list[Notice]:
        notices = [*self.data_notices, *self.laplace.notices]
        if (span := float(self.series["biomass"].span[self.last_catch_year - self.years[0]])) > WIDEST_SCALE:
            notices.append(Notice("biomass_poorly_identified", {"times": float(f"{span:.2g}")}))
        return notices

    def draw(self, count: int, rng: np.random.Generator) -> Population:
        """Joint draws of numbers and F from the uncertainty of the estimates, along a first axis."""
        return self._population(self.laplace.draw(count, rng)[1])

    def assessed(self, population: Population) -> Population:
        """Its `population`, or its draws, without the years after the last catch."""
        rows = slice(self.last_catch_year - self.years[0] + 1)
        return Population(
            population.stock.select_years(rows), population.numbers[..., rows, :], population.f[..., rows, :]
        )

    def peeled(self, peel: int) -> "StateSpaceFit":
        catch = self.stock.catch * (self.years <= self.last_catch_year - peel)[:, None]
        kept = ((index, before_peel(index.years, self.stock.last_year, peel)) for index in self.model.indices)
        indices = [replace(own, years=own.years[rows], values=own.values[rows]) for own, rows in kept]
        stock = replace(self.stock, catch=catch).select_years(slice(-peel))
        return self._refit(stock, [index for index in indices if len(index.years) >= FEWEST_VALUES])

    def without(self, name: str) -> "StateSpaceFit":
        dropped = next((survey.indices for survey in self.model.surveys if survey.name == name), (name,))
        return self._refit(self.stock, [index for index in self.model.indices if index.name not in dropped])

    def with_mortality(self, factor: float) -> "StateSpaceFit":
        biology = replace(self.stock.biology, natural_mortality=factor * self.stock.biology.natural_mortality)
        return self._refit(replace(self.stock, biology=biology), list(self.model.indices))

    def with_laplace(self, laplace: LaplaceFit) -> Self:
        return replace(self, laplace=laplace)

    def _population(self, states: Floats) -> Population:
        catch = np.where(self.stock.catch > 0, self.stock.catch, self.at_age["catch"].value)
        return Population(replace(self.stock, catch=catch), *self.equations.layout.numbers_and_f(states))

    def _refit(self, stock: Stock, indices: list[Index]) -> "StateSpaceFit":
        if not indices:
            raise FitError("no index has enough values left.")
        ages = {index.name: min(index.ages or (0,)) for index in indices}
        surveys = []
        for survey in self.model.surveys:
            if names := tuple(name for name in survey.indices if name in ages):
                left = {ages[name] for name in names}
                q_groups = None if survey.q_groups is None else _within(survey.q_groups, left)
                surveys.append(
                    replace(survey, indices=names, q_groups=q_groups, sd_groups=_within(survey.sd_groups, left))
                )
        return _fit(stock, replace(self.model, indices=tuple(indices), surveys=tuple(surveys)), is_refit=True)


def fit_state_space(stock: Stock, model: StateSpaceModel) -> StateSpaceFit:
    """The stock's catch may hold NaN or zero for a gap, and may end in years of biology alone."""
    return _fit(stock, model, is_refit=False)


def _fit(stock: Stock, model: StateSpaceModel, is_refit: bool) -> StateSpaceFit:
    stock, model, notices = prepare(stock, model)
    layout = Layout(stock, model.f_groups, model.oldest_f_ratio)
    errors = []
    for last_f in _LAST_F_GUESSES:
        equations = Equations(layout, model, layout.states(*first_guess(stock, last_f)))
        # A refit may have lost the index that a fixed value belongs to.
        if not is_refit:
            equations.check_settings()
        try:
            if model.recruitment != "random_walk":
                # A curve needs to know the range of spawning biomass, which the first guess is too rough to tell.
                walking = Equations(layout, replace(model, recruitment="random_walk"), equations.problem.states)
                equations = Equations(layout, model, fit_laplace(walking.problem, advice=_ADVICE).states)
            return StateSpaceFit(equations, fit_laplace(equations.problem, advice=_ADVICE), tuple(notices))
        except FitError as error:
            errors.append(error)
    raise errors[0]


def _within(groups: Groups, ages: set[int]) -> Groups:
    return tuple(kept for group in groups if (kept := tuple(age for age in group if age in ages)))

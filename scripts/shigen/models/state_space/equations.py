"""The state-space model of one stock, as a problem for the Laplace engine."""

from collections.abc import Iterator

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import SettingError
from shigen.laplace.problem import Problem, Terms, terms
from shigen.models.state_space import formulas
from shigen.models.state_space.indices import IndexTerms
from shigen.models.state_space.layout import Layout, Parameters, mature_weights
from shigen.models.state_space.model import StateSpaceModel

_UNSEEN_SD = 2.0
"""Of the prior on a state that has neither a past nor a catch, around its first guess."""
_CURVE_B_RANGE = (0.01, 100.0)
"""Of b times a typical spawning biomass: from a line through the origin to a flat one."""


class Equations:
    def __init__(self, layout: Layout, model: StateSpaceModel, guess: Floats) -> None:
        self.layout, self.stock, self.model, self._guess = layout, layout.stock, model, guess
        self.parameters = Parameters(model.fixed)
        self.typical_spawners = 1.0
        process = [*self._survival(), self._recruits()]
        catches = list(self._catches())
        self.indices = IndexTerms(layout, model, self.parameters, guess)
        densities = (*process, *self._f_walks(), self._unseen(process), *catches, *self.indices.densities)
        self.problem = Problem(densities, tuple(self.parameters.all), guess)

    @property
    def mean_f_columns(self) -> Ints:
        return self.stock.columns(self.model.mean_f_ages or self.stock.ages.tolist(), "state_space.mean_f_ages")

    def check_settings(self) -> None:
        """Those that building the problem does not reach."""
        self.parameters.check_fixed()
        _ = self.mean_f_columns

    def _sds(self, name: str, ages: Ints, start: float) -> Ints:
        """By column of the stock's ages."""
        groups = f"{name}_groups"
        places = self.parameters.sds(name, ages.tolist(), getattr(self.model, groups), f"state_space.{groups}", start)
        return np.array([places.get(age, -1) for age in self.stock.ages.tolist()])

    def _survival(self) -> Iterator[Terms]:
        stock, layout = self.stock, self.layout
        sds = self._sds("numbers_sd", stock.ages[1:], 0.2)
        column, before, now = np.arange(len(stock.ages)), stock.oldest[:-1, None], stock.oldest[1:, None]
        # How many of last year's ages each cell comes from. A plus group that splits in two leaves no known source.
        sources = (column > 0) & stock.present[1:] & (column - 1 <= before)
        if stock.biology.plus_group:
            sources = sources * np.where(column == now, before - column + 2, column - 1 < before)
        for rows, first, columns in _by_count(sources, -1):
            states, constants = layout.cells(rows, columns, 1.0)
            yield terms(formulas.survival, [layout.n[rows + 1, first], *states], [sds[first]], constants)

    def _recruits(self) -> Terms:
        stock, recruits, form = self.stock, self.layout.n[:, 0], self.model.recruitment
        sd = self.parameters.sd("recruitment_sd", 0.5)
        if form == "random_walk":
            return terms(formulas.walk, [recruits[:-1], recruits[1:]], [sd])
        lag, biology = int(stock.ages[0]), stock.biology
        # Spawners are counted before their own offspring arrive.
        weights = mature_weights(biology) * stock.present * (stock.ages > 0)
        rows, columns = np.arange(max(lag, 1), len(stock.years)) - lag, np.flatnonzero(weights.any(axis=0))
        if not len(rows) or not weights[rows].any(axis=1).all():
            raise SettingError("state_space.recruitment", "a curve needs mature fish in every year. Use random_walk.")
        numbers, f = self.layout.numbers_and_f(self._guess)
        spawners = (numbers * biology.spawning_weight(f) * (stock.ages > 0)).sum(axis=1)[rows]
        self.typical_spawners = typical = float(np.exp(np.log(spawners).mean()))
        # Beyond the spawning biomass that was seen, every break point fits alike.
        b_range = np.array([spawners.min(), spawners.max()]) / typical if form == "hockey_stick" else _CURVE_B_RANGE
        level = self.parameters.add("curve_level", float(np.log(numbers[:, 0]).mean()))
        b = self.parameters.add("curve_b", 0.0, np.log(b_range).tolist(), "curvature")
        time = biology.spawning_f_share
        states, constants = self.layout.cells(rows, columns, weights[rows][:, columns] / typical, time > 0)
        return terms(formulas.CURVES[form], [recruits[rows + lag], *states], [level, b, sd], [time, *constants])

    def _f_walks(self) -> Iterator[Terms]:
        layout, f = self.layout, self.layout.f_states
        by_age = self._sds("f_sd", self.stock.ages[layout.fished], 0.2)
        sds = np.zeros(f.shape[1], np.int64)
        sds[layout.group[layout.fished]] = by_age[layout.fished]
        if (split := layout.fished & (sds[layout.group] != by_age)).any():
            shared = layout.f_labels[int(self.stock.ages[split][0])]
            raise SettingError("state_space.f_sd_groups", f"ages {shared} share one F, so they must share its sd.")
        yield terms(formulas.walk, [f[:-1, 0], f[1:, 0]], [sds[0]])
        if len(sds) > 1:
            states = [f[:-1, 1:], f[1:, 1:], f[:-1, :-1], f[1:, :-1]]
            yield terms(formulas.correlated_walk, states, [sds[1:], sds[:-1], self.parameters.correlation()])

    def _catches(self) -> Iterator[Terms]:
        stock = self.stock
        sds = self._sds("catch_sd", stock.ages[self.layout.fished], 0.2)
        for rows, column, columns in _by_count(stock.catch > 0, 0):
            states, constants = self.layout.cells(rows, columns, 1.0)
            observed, series = np.log(stock.catch[rows, column]), [f"catch.{age}" for age in stock.ages]
            yield terms(formulas.catch, states, [sds[column]], [observed, *constants], np.array(series)[column])

    def _unseen(self, process: list[Terms]) -> Terms:
        """Cells beyond a plus group are among these. Nothing else touches them, so they integrate to 1."""
        led = np.concatenate([own.states[:, 1 if own.formula is formulas.walk else 0] for own in process])
        unseen = np.setdiff1d(self.layout.n[self.stock.catch == 0], led)
        return terms(formulas.prior, [unseen], [], [self._guess.ravel()[unseen], np.log(_UNSEEN_SD)])


def _by_count(counts: Ints | Bools, offset: int) -> Iterator[tuple[Ints, Ints, Ints]]:
    """For each count in a table: the rows and columns that have it, and that many columns from `offset` on."""
    for count in np.unique(counts[counts > 0]).astype(int):
        rows, columns = np.nonzero(counts == count)
        yield rows, columns, columns[:, None] + offset + np.arange(count)

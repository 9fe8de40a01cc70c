"""The objective that tunes a VPA to its indices."""

from copy import copy
from typing import Self

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import SettingError
from shigen.models.vpa.minimise import Expansion, Minimum, minimise
from shigen.models.vpa.model import VpaModel
from shigen.models.vpa.observations import Observations, Regression, membership
from shigen.models.vpa.penalty import Penalty
from shigen.models.vpa.terminal import TerminalRule

LOWEST_F, HIGHEST_F = 1e-6, 10.0
_NUDGE = 1e-5
# Keeps the likelihood finite for data without error.
_SMALLEST_VARIANCE = 1e-14
_EXACT_VARIANCE = 1e-10
# Small enough to stay in the processor's cache, and to bound memory.
_CELLS_AT_ONCE = 300_000


class Tuning:
    def __init__(self, rule: TerminalRule, observations: Observations, model: VpaModel) -> None:
        self.rule, self.observations, self.model = rule, observations, model
        groups = [f"group {i.sigma_group}" if i.sigma_group else f"index {i.name}" for i in model.indices]
        self.group_of_index = np.unique(groups, return_inverse=True)[1]
        self._group = self.group_of_index[observations.index]
        self._in_group = membership(self._group)
        self._weight = np.array([index.weight for index in model.indices])[observations.index]
        self._columns = rule.cohorts.terminal_columns() if len(rule.estimated) > 1 else None
        self._penalty = Penalty(rule, model.ridge)
        if model.fit == "likelihood":
            self._check_shared_q()

    def solve(
        self,
        start: Floats,
        log_values: Floats | None = None,
        used: Floats | None = None,
        held: Floats | None = None,
        strength: Floats | None = None,
        catch: Floats | None = None,
    ) -> Minimum:
        """Minimise from each row of `start`.

        Each row may have its own index values, observations in use, parameters held at a value
        (NaN where free), ridge λ and catch table.
        """
        observed = self.observations.log_values
        shape = (len(start), len(observed))
        values = np.broadcast_to(observed if log_values is None else log_values, shape)
        counted = np.broadcast_to(1.0 if used is None else used, shape)
        ridge = np.broadcast_to(self.model.ridge.strength if strength is None else strength, shape[:1])
        lower, upper = (np.full(start.shape[-1], np.log(limit)) for limit in (LOWEST_F, HIGHEST_F))
        if held is not None:
            lower, upper = (np.where(np.isnan(held), limit, held) for limit in (lower, upper))
        measures, stock, count = self.observations.measures, self.observations.stock, start.shape[-1]
        tables = 2 * count + 1 if self._columns is None else 3
        cells = tables * (stock.catch[measures.first_row :].size + measures.size) + count * len(observed)
        at_once = max(_CELLS_AT_ONCE // cells, 1)

        def expand(parameters: Floats, members: Ints) -> Expansion:
            parts = []
            for first in range(0, len(members), at_once):
                own = members[first : first + at_once]
                tuning = self if catch is None else self.with_catch(catch[own])
                parts.append(tuning._expand(parameters[first : first + at_once], values[own], counted[own], ridge[own]))
            return Expansion(*(np.concatenate(same) for same in zip(*(vars(p).values() for p in parts), strict=True)))

        with np.errstate(all="ignore"):
            return minimise(expand, start, lower, upper)

    def regress(self, parameters: Floats, log_values: Floats | None = None, used: Floats | None = None) -> Regression:
        observations = self.observations
        measures = observations.measures
        numbers, f = self.rule.cohorts.back_calculate(self.rule.terminal_f(parameters), measures.first_row)
        return observations.regress(
            measures.log_measured(numbers, f),
            observations.log_values if log_values is None else log_values,
            np.ones(len(observations.years)) if used is None else used,
        )

    def variances(self, residuals: Floats, used: Floats | float = 1.0) -> tuple[Floats, Floats]:
        """σ² and the weighted count of observations, by group of indices."""
        weight = self._weight * used
        counts = weight @ self._in_group
        return (weight * residuals**2) @ self._in_group / np.maximum(counts, 1e-300) + _SMALLEST_VARIANCE, counts

    def matched_exactly(self, variances: Floats) -> Bools:
        """The groups whose σ has collapsed while another's has not. The likelihood then has no maximum."""
        exact = variances < _EXACT_VARIANCE
        return exact & ~exact.all(axis=-1, keepdims=True) & (self.model.fit == "likelihood")

    def standard_errors(self, residuals: Floats, slopes: Floats) -> Floats:
        """Of each log F, without the ridge, if each group of indices scatters as its residuals do."""
        variance = self.variances(residuals)[0][self._group]
        root = np.sqrt(self._weight / variance if self.model.fit == "likelihood" else self._weight)
        return np.linalg.norm(np.linalg.pinv(slopes * root) * (root * np.sqrt(variance))[:, None], axis=0)

    def slopes(
        self, parameters: Floats, log_values: Floats | None = None, used: Floats | None = None
    ) -> tuple[Floats, Floats]:
        """The residuals of each row of `parameters`, and their derivatives by parameter (on the first axis)."""
        nudged = _nudged(parameters)
        if self._columns is None:
            residuals = self.regress(nudged, log_values, used).residuals
            return residuals[0], _difference(residuals)

        # Each cell follows one terminal F, so nudging them all at once gives every cell's derivative.
        observations, terminal_f = self.observations, self.rule.terminal_f(nudged)
        first_row = observations.measures.first_row
        together = terminal_f[0] * np.exp([0, _NUDGE, -_NUDGE])[:, None, None]
        numbers, f = self.rule.cohorts.back_calculate(together, first_row)
        measured, by_age = observations.measures.log_measured_and_slopes(
            numbers[0], f[0], _difference(numbers)[0], _difference(f)[0], self._columns[first_row:]
        )
        by_parameter = (_difference(np.log(terminal_f)).swapaxes(0, 1) @ by_age).swapaxes(0, 1)
        used = np.ones(len(observations.years)) if used is None else used
        regression = observations.regress(measured, observations.log_values if log_values is None else log_values, used)
        return regression.residuals, observations.residual_slopes(regression, by_parameter, used)

    def pull_to_mean(self, parameters: Floats) -> Floats:
        """The slopes of the ridge's distances, by parameter. Only a ridge towards a mean can stand in for an index."""
        ridge = self.model.ridge
        if ridge.toward == "zero" or ridge.strength == 0:
            return np.empty((len(parameters), 0))
        slopes = _difference(self._penalty.distances(self.rule, _nudged(parameters[None])))[:, 0]
        return slopes * (self._penalty.weights > 0)

    def with_catch(self, catch: Floats) -> Self:
        other = copy(self)
        other.rule = self.rule.with_catch(catch)
        return other

    def _expand(self, parameters: Floats, log_values: Floats, used: Floats, strength: Floats) -> Expansion:
        residuals, slopes = self.slopes(parameters, log_values, used)
        variances, counts = self.variances(residuals, used)
        if self.model.fit == "likelihood":
            value = (counts / 2 * (np.log(2 * np.pi * variances) + 1)).sum(axis=-1)
            precision = self._weight * used / variances[:, self._group]
            misfit = np.exp((counts * np.log(variances)).sum(axis=-1) / counts.sum(axis=-1))
        else:
            precision = 2 * self._weight * used
            value = misfit = (precision / 2 * residuals**2).sum(axis=-1)
        data_share = 1 - strength
        penalty, gradient, curvature = self._expand_penalty(parameters, strength)
        slopes = slopes.swapaxes(0, 1)
        weighted = slopes * (precision * data_share[:, None])[:, None, :]
        return Expansion(
            data_share * value + penalty,
            (weighted @ residuals[:, :, None])[..., 0] + gradient,
            weighted @ slopes.swapaxes(1, 2) + curvature,
            misfit,
            self.matched_exactly(variances).sum(axis=-1) == 0,
        )

    def _expand_penalty(self, parameters: Floats, strength: Floats) -> tuple[Floats, Floats, Floats]:
        """Its value, gradient and curvature."""
        weights = strength[:, None] * self._penalty.weights
        if self.model.ridge.toward == "zero":
            terms = weights * np.exp(2 * parameters)
            return terms.sum(axis=-1), 2 * terms, 4 * terms[:, :, None] * np.eye(terms.shape[-1])
        distances = self._penalty.distances(self.rule, _nudged(parameters))
        slopes = _difference(distances).swapaxes(0, 1)
        weighted = 2 * slopes * weights[:, None, :]
        value = (weights * distances[0] ** 2).sum(axis=-1)
        return value, (weighted @ distances[0][:, :, None])[..., 0], weighted @ slopes.swapaxes(1, 2)

    def _check_shared_q(self) -> None:
        """q has a closed form only while the indices that share it count in a known proportion."""
        sigma_of: dict[str, int] = {}
        for index, group in zip(self.model.indices, self.group_of_index.tolist(), strict=True):
            if index.q_group and sigma_of.setdefault(index.q_group, group) != group:
                raise SettingError(
                    f"indices.{index.name}.q_group", "under the likelihood, indices that share q need one sigma_group."
                )


def _nudged(parameters: Floats) -> Floats:
    count = parameters.shape[-1]
    return parameters + _NUDGE * np.concatenate([np.zeros((1, count)), np.eye(count), -np.eye(count)])[:, None]


def _difference(nudged: Floats) -> Floats:
    """Central differences, from a first axis of the point itself, the nudges up and the nudges down."""
    count = len(nudged) // 2
    return (nudged[1 : count + 1] - nudged[count + 1 :]) / (2 * _NUDGE)

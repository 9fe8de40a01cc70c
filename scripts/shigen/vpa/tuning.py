"""The objective that tunes a VPA to its indices."""

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError
from shigen.vpa.cohorts import Cohorts
from shigen.vpa.minimise import Expansion, Minimum, minimise
from shigen.vpa.model import VpaModel
from shigen.vpa.observations import Observations, Regression, membership
from shigen.vpa.terminal import TerminalRule

LOWEST_F, HIGHEST_F = 1e-6, 10.0
_NUDGE = 1e-5
# Keeps the likelihood finite for data without error.
_SMALLEST_VARIANCE = 1e-14
_CELLS_AT_ONCE = 2_000_000


class Tuning:
    def __init__(self, cohorts: Cohorts, rule: TerminalRule, model: VpaModel) -> None:
        if not model.indices:
            raise SettingError("vpa.terminal_f.method", f"{model.terminal.method} needs at least one index.")
        self.cohorts, self.rule, self.model = cohorts, rule, model
        self.observations = observations = Observations(cohorts.stock, model.indices)
        groups = [f"group {i.sigma_group}" if i.sigma_group else f"index {i.name}" for i in model.indices]
        self.group_of_index = np.unique(groups, return_inverse=True)[1]
        self._group = self.group_of_index[observations.index]
        self._in_group = membership(self._group)
        self._weight = np.array([index.weight for index in model.indices])[observations.index]
        self._penalty = self._penalty_weights()

    def solve(
        self,
        start: Floats,
        log_values: Floats | None = None,
        used: Floats | None = None,
        held: Floats | None = None,
        strength: Floats | None = None,
    ) -> Minimum:
        """Minimise from each row of `start`.

        Each row may have its own index values, observations in use, parameters held at a value
        (NaN where free) and ridge λ.
        """
        observed = self.observations.log_values
        shape = (len(start), len(observed))
        values = np.broadcast_to(observed if log_values is None else log_values, shape)
        counted = np.broadcast_to(1.0 if used is None else used, shape)
        ridge = np.broadcast_to(self.model.ridge.strength if strength is None else strength, shape[:1])
        lower, upper = (np.full(start.shape[-1], np.log(limit)) for limit in (LOWEST_F, HIGHEST_F))
        if held is not None:
            lower, upper = (np.where(np.isnan(held), limit, held) for limit in (lower, upper))
        stock = self.cohorts.stock
        cells = (2 * start.shape[-1] + 1) * len(stock.ages) * (len(observed) + len(stock.years))

        def expand(parameters: Floats, members: Ints) -> Expansion:
            pieces = np.array_split(np.arange(len(members)), 1 + len(members) * cells // _CELLS_AT_ONCE)
            parts = [
                self._expand(parameters[at], values[members[at]], counted[members[at]], ridge[members[at]])
                for at in pieces
                if len(at)
            ]
            return Expansion(*(np.concatenate(same) for same in zip(*(vars(p).values() for p in parts), strict=True)))

        with np.errstate(all="ignore"):
            return minimise(expand, start, lower, upper)

    def regress(self, parameters: Floats, log_values: Floats | None = None, used: Floats | None = None) -> Regression:
        observations = self.observations
        numbers, f = self.cohorts.back_calculate(self.rule.terminal_f(parameters), observations.first_row)
        return observations.regress(
            observations.log_measured(numbers, f),
            observations.log_values if log_values is None else log_values,
            np.ones(len(observations.years)) if used is None else used,
        )

    def variances(self, residuals: Floats, used: Floats | float = 1.0) -> tuple[Floats, Floats]:
        """σ² and the weighted count of observations, by group of indices."""
        weight = self._weight * used
        counts = weight @ self._in_group
        return (weight * residuals**2) @ self._in_group / np.maximum(counts, 1e-300) + _SMALLEST_VARIANCE, counts

    def slopes(
        self, parameters: Floats, log_values: Floats | None = None, used: Floats | None = None
    ) -> tuple[Floats, Floats]:
        """The residuals, and their derivatives by parameter (on the first axis)."""
        count = parameters.shape[-1]
        nudges = _NUDGE * np.concatenate([np.zeros((1, count)), np.eye(count), -np.eye(count)])
        residuals = self.regress(parameters + nudges[:, None, :], log_values, used).residuals
        return residuals[0], (residuals[1 : count + 1] - residuals[count + 1 :]) / (2 * _NUDGE)

    def _expand(self, parameters: Floats, log_values: Floats, used: Floats, strength: Floats) -> Expansion:
        residuals, slopes = self.slopes(parameters, log_values, used)
        if self.model.fit == "likelihood":
            variances, counts = self.variances(residuals, used)
            value = (counts / 2 * (np.log(2 * np.pi * variances) + 1)).sum(axis=-1)
            precision = self._weight * used / variances[:, self._group]
            misfit = np.exp((counts * np.log(variances)).sum(axis=-1) / counts.sum(axis=-1))
        else:
            precision = 2 * self._weight * used
            value = misfit = (precision / 2 * residuals**2).sum(axis=-1)
        data_share = 1 - strength
        penalty = strength[:, None] * self._penalty * np.exp(2 * parameters)
        weighted = slopes * precision * data_share[:, None]
        return Expansion(
            data_share * value + penalty.sum(axis=-1),
            np.einsum("pbo,bo->bp", weighted, residuals) + 2 * penalty,
            np.einsum("pbo,qbo->bpq", weighted, slopes) + 4 * penalty[:, :, None] * np.eye(len(slopes)),
            misfit.copy(),
        )

    def _penalty_weights(self) -> Floats:
        ridge = self.model.ridge
        if ridge.eta is None:
            return np.ones(len(self.rule.estimated))
        first_group = np.isin(self.rule.estimated, self.cohorts.stock.columns(ridge.eta_ages, "vpa.ridge.eta_ages"))
        if first_group.all() or not first_group.any():
            raise SettingError("vpa.ridge.eta_ages", "η needs some estimated ages in this group and some outside it.")
        return np.where(first_group, ridge.eta, 1 - ridge.eta)

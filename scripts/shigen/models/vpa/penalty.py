"""The ridge penalty, as a weighted sum of squared distances."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import SettingError
from shigen.models.vpa.model import Ridge
from shigen.models.vpa.terminal import TerminalRule


class Penalty:
    def __init__(self, rule: TerminalRule, ridge: Ridge) -> None:
        self._toward, self._ages = ridge.toward, np.array(rule.estimated)
        if ridge.toward != "zero":
            # Under a selectivity, the one parameter moves the F of every age.
            self._ages = np.array(rule.free)
            self._rows = rule.earlier_rows(ridge.years, f"vpa.ridge.toward_{ridge.toward}")
        self.weights = np.ones(len(self._ages))
        if ridge.eta is not None:
            first_group = np.isin(self._ages, rule.cohorts.stock.columns(ridge.eta_ages, "vpa.ridge.eta_ages"))
            if first_group.all() or not first_group.any():
                raise SettingError(
                    "vpa.ridge.eta_ages", "η needs some estimated ages in this group and some outside it."
                )
            self.weights = np.where(first_group, ridge.eta, 1 - ridge.eta)

    def distances(self, rule: TerminalRule, parameters: Floats) -> Floats:
        """From a mean of earlier years, which itself moves with the parameters."""
        first, terminal_f = int(self._rows.min()), rule.terminal_f(parameters)
        past = rule.cohorts.back_calculate(terminal_f, first)[1][..., self._rows - first, :]
        if self._toward == "mean_selectivity":
            terminal_f, past = (f / np.maximum(f.max(axis=-1, keepdims=True), 1e-300) for f in (terminal_f, past))
        return terminal_f[..., self._ages] - past.mean(axis=-2)[..., self._ages]

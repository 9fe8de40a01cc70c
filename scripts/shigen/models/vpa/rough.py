"""The size of a stock before any fit, to within a few times."""

from dataclasses import replace

import numpy as np

from shigen.core.catch_equation import CatchEquation
from shigen.core.history import History
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.models.vpa.cohorts import Cohorts

_TERMINAL_F, _SLACK = 0.3, 5.0


def rough_history(stock: Stock) -> History:
    """Cohorts counted back from a middling F. They forget it as they go."""
    with np.errstate(all="ignore"):
        cohorts = Cohorts(stock, CatchEquation("pope"), 1.0)
        numbers, f = cohorts.back_calculate(np.full(stock.oldest[-1] + 1, _TERMINAL_F))
        return replace(History.of(Population(stock, numbers, f)), slack=_SLACK)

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
    equation = CatchEquation("pope")
    if len(stock.ages) == 1:
        f = np.full(stock.catch.shape, _TERMINAL_F)
        numbers = stock.catch / equation.caught_share(f, stock.biology.natural_mortality)
    else:
        with np.errstate(all="ignore"):
            numbers, f = Cohorts(stock, equation, 1.0).back_calculate(np.full(stock.oldest[-1] + 1, _TERMINAL_F))
    with np.errstate(all="ignore"):
        return replace(History.of(Population(stock, numbers, f)), slack=_SLACK)

"""Does a rule meet the objective, and how does it compare with the basic one?"""

from bisect import bisect_left
from collections.abc import Callable


def largest_beta(chance_of_target: Callable[[float], float], objective: float) -> float | None:
    """The largest β up to 1, in steps of 0.01, that meets the objective. None if even no fishing fails.

    All β meet the same random numbers, so the chance falls as β rises.
    """
    first_failing = bisect_left(range(101), True, key=lambda step: chance_of_target(step / 100) < objective)
    return (first_failing - 1) / 100 if first_failing else None


def grade(chance_of_target: float, risk: float, basic_risk: float, objective: float) -> str:
    """Risks of falling under the limit are compared in whole percent, as the report prints them."""
    if chance_of_target < objective:
        return "misses_target"
    return "riskier" if round(100 * risk) > round(100 * basic_risk) else "acceptable"

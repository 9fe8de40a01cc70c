"""Does a rule meet the objective, and how does it compare with the basic one?"""

from collections.abc import Callable, Sequence

STANDARD_BETA = 0.8
"""The guidelines judge any other β against this one."""


def largest_beta(chance_of_target: Callable[[float], float], objective: float) -> float | None:
    """The largest β up to 1, in steps of 0.01, that meets the objective. None if none does.

    It is sought from the top, by tenths and then hundredths. Bisection would not do: under a Ricker curve
    light fishing can leave more spawners than none.
    """

    def meets(step: int) -> bool:
        return chance_of_target(step / 100) >= objective

    tenth = next(filter(meets, range(100, -1, -10)), None)
    if tenth is None:
        return None
    return next(filter(meets, range(min(tenth + 9, 100), tenth, -1)), tenth) / 100


def grade(chance_of_target: float, risks: Sequence[float], basic_risks: Sequence[float], objective: float) -> str:
    """Risks are compared in whole percent, as the report prints them."""
    if chance_of_target < objective:
        return "misses_target"
    worse = any(round(100 * own) > round(100 * basic) for own, basic in zip(risks, basic_risks, strict=True))
    return "riskier" if worse else "acceptable"

"""Levels of a factor in which every catch is zero or, for presence, none is.

Such a level's likelihood is greatest at an infinite effect. Its records are then fitted perfectly and say
nothing about other effects, so they are set aside and predicted at that limit.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.formula import Term
from shigen.cpue.part import Part


@dataclass(frozen=True)
class Limit:
    term: Term
    cells: Bools
    eta: float
    """Minus or plus infinity."""


def find_limits(part: Part, terms: Sequence[Term]) -> tuple[list[Limit], Bools]:
    """The limits, strongest first, and the records that remain to be fitted."""
    limits: list[Limit] = []
    rows = part.rows.copy()
    if part.distribution.has_scale:
        return limits, rows
    factors = [term for term in terms if not term.random and not term.numeric]
    # Setting one level aside can leave another with only zeros, hence the rounds.
    while True:
        never, always = [], []
        for term in factors:
            block = part.blocks[term]
            total, positive = block.sums(rows), block.sums(rows & (part.y > 0))
            never.append(Limit(term, (total > 0) & (positive == 0), -np.inf))
            if part.name == "presence":
                always.append(Limit(term, (total > 0) & (positive == total), np.inf))
        found = [limit for limit in never + always if limit.cells.any()]
        if not found:
            return limits, rows
        for limit in found:
            rows &= ~limit.cells[part.blocks[limit.term].cells]
        limits += found


def apply_limits(part: Part, limits: Sequence[Limit], eta: Floats, year: int | None = None) -> Floats:
    """Every record's η with the limits in place, in its own year or as if from the given one."""
    for limit in reversed(limits):
        block = part.blocks[limit.term] if year is None else part.block_in_year(limit.term, year)
        eta = np.where(limit.cells[block.cells], limit.eta, eta)
    return eta

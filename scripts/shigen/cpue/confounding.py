"""Refuses terms whose effect cannot be told from a change in abundance."""

import numpy as np

from shigen.core.arrays import Bools
from shigen.core.errors import FitError
from shigen.core.formula import Term
from shigen.cpue.aliasing import UNDETERMINED, independent_columns
from shigen.cpue.matrix import Matrix
from shigen.cpue.part import Part
from shigen.cpue.records import listed


def refuse_confounding(part: Part) -> None:
    """Runs before selection, which would drop such a term and hand its whole effect to the years."""
    year, *others = part.terms
    others = [term for term in others if not term.random and not part.has_year(term)]
    if not others or not _cut_off_years(part, [year, *others]).any():
        return
    for count, term in enumerate(others, start=1):
        cut_off = _cut_off_years(part, [year, *others[:count]])
        if cut_off.any():
            years = listed([part.records.year.levels[code] for code in np.flatnonzero(cut_off)])
            among = " among the positive catches" if part.name == "positive" else ""
            raise FitError(
                f"{term.label} is confounded with year{among}: its effect cannot be told from the "
                f"difference between {years} and the other years. Remove the term, or merge its levels "
                "so that they overlap in time"
            )


def _cut_off_years(part: Part, terms: list[Term]) -> Bools:
    """The years that cannot be compared with the largest group of comparable years."""
    matrix = Matrix(tuple(part.blocks[term] for term in terms)).take(part.rows)
    _, probe = independent_columns(matrix, np.concatenate([part.penalised(term) for term in terms]))
    seen, shifts = part.records.by_year(part.rows) > 0, probe[matrix.spans[0]]
    comparable = (np.abs(shifts[:, None] - shifts) < UNDETERMINED) & seen & seen[:, None]
    return seen & ~comparable[comparable.sum(axis=1).argmax()]

"""All-subsets selection of one part's terms."""

from itertools import combinations

import numpy as np
import pandas as pd

from shigen.core.errors import InputError
from shigen.core.formula import Term
from shigen.cpue.fit import Fit, fit_part
from shigen.cpue.part import Part, written

MAX_CANDIDATE_TERMS = 12
# A term that adds nothing, such as a random intercept with no variance, must not win by rounding.
_TIE = 1e-3


def candidate_models(terms: tuple[Term, ...]) -> list[tuple[Term, ...]]:
    """Smallest first. Year is always kept, and an interaction comes only with its lower terms."""
    year, *others = terms
    if len(others) > MAX_CANDIDATE_TERMS:
        raise InputError(
            f"selection among {len(others)} terms means up to {2 ** len(others)} models; "
            f"the limit is {MAX_CANDIDATE_TERMS} terms besides year"
        )
    return [
        (year, *subset)
        for size in range(len(others) + 1)
        for subset in combinations(others, size)
        if not any(out.is_margin_of(term) for term in subset for out in others if out not in subset)
    ]


def select(part: Part, selection: str) -> tuple[Fit, pd.DataFrame]:
    """The best fit, and the table of all that were compared."""
    criterion = "aic" if selection == "aic" else "bic"
    prices = {"aic": 2.0, "bic": float(np.log(part.rows.sum()))}
    rows, best, lowest = [], None, np.inf
    for terms in [part.terms] if selection == "none" else candidate_models(part.terms):
        fit = fit_part(part, terms)
        scores = {name: price * fit.df - 2 * fit.log_likelihood for name, price in prices.items()}
        rows.append({"formula": written(terms), "df": fit.df, "log_likelihood": fit.log_likelihood, **scores})
        if scores[criterion] < lowest - _TIE:
            best, lowest = fit, scores[criterion]
    assert best is not None
    table = pd.DataFrame(rows)
    table["delta"] = (table[criterion] - lowest).clip(lower=0)
    table["chosen"] = table["formula"] == written(best.terms)
    return best, table.sort_values(["chosen", "delta"], ascending=[False, True], ignore_index=True)

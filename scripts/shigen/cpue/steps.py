"""The series of the step plot: what each chosen term does to the trend."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from shigen.core.errors import FitError, Notice
from shigen.core.formula import Term
from shigen.cpue.fit import Fit, fit_part
from shigen.cpue.index import Index, yearly_index


def step_series(chosen: Sequence[Fit], kind: str, final: Index) -> tuple[pd.DataFrame, list[Notice]]:
    """Year alone, then one more term at a time in each part that chose it. The last step is the index."""
    written_order = [term for fit in reversed(chosen) for term in fit.part.terms]
    used = {term for fit in chosen for term in fit.terms}
    order = [term for term in dict.fromkeys(written_order) if term in used]
    order.sort(key=lambda term: len(term.variables))
    years = chosen[0].part.records.years
    tables, notices = [], []
    for step, term in enumerate(order):
        try:
            last = term == order[-1]
            index = final if last else yearly_index([_cut(fit, order[: step + 1]) for fit in chosen], kind)
            values = index.values
        except FitError as error:  # A model on the way may have no index although the chosen one has.
            values = np.full(len(years), np.nan)
            notices.append(Notice("cpue_step_failed", {"term": term.label, "cause": str(error)}))
        tables.append(pd.DataFrame({"step": step, "term": term.label, "year": years, "index": values}))
    return pd.concat(tables, ignore_index=True), notices


def _cut(fit: Fit, allowed: list[Term]) -> Fit:
    terms = tuple(term for term in fit.terms if term in allowed)
    return fit if terms == fit.terms else fit_part(fit.part, terms)

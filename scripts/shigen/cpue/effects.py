"""Each term's effect: the mean linear predictor with the term's variables set to given values."""

from functools import reduce

import numpy as np
import pandas as pd
from scipy.linalg import khatri_rao
from scipy.special import ndtri

from shigen.core.arrays import Floats, Ints
from shigen.core.formula import Term, Variable
from shigen.cpue.aliasing import UNDETERMINED
from shigen.cpue.fit import Fit
from shigen.cpue.part import build_block, points

Z_95 = float(ndtri(0.975))
_CURVE_POINTS = 50
_SURFACE_SIDE = 30
_INTERACTION_POINTS = 10


def term_effect(fit: Fit, term: Term) -> pd.DataFrame:
    if term.random:
        return _random_effect(fit, term)
    grids = [_grid(fit, variable, len(term.variables) > 1) for variable in term.variables]
    picks = np.indices([len(table) for table, _ in grids]).reshape(len(grids), -1)
    tables = [table.iloc[pick].reset_index(drop=True) for (table, _), pick in zip(grids, picks, strict=True)]
    given = {v: columns[pick] for v, (_, columns), pick in zip(term.variables, grids, picks, strict=True)}
    rows = np.zeros((picks.shape[1], len(fit.coefficients)))
    shares = fit.rows / max(1, fit.rows.sum())
    for other in fit.fixed_terms:
        if given.keys() & set(other.variables):
            centre = fit.part.blocks[other].sums(shares)
            rows[:, fit.spans[other]] = _rows_with(fit, other, given, shares) - centre
    effect = np.where(np.abs(rows @ fit.probe) < UNDETERMINED, rows @ fit.coefficients, np.nan)
    return _with_interval(pd.concat(tables, axis=1), effect, np.sum(rows @ fit.covariance * rows, axis=1))


def _with_interval(table: pd.DataFrame, effect: Floats, variance: Floats) -> pd.DataFrame:
    margin = Z_95 * np.sqrt(np.maximum(variance, 0))
    return table.assign(effect=effect, lower=effect - margin, upper=effect + margin)


def _levels(fit: Fit, name: str, codes: Ints) -> pd.DataFrame:
    records = fit.part.records
    levels = records.years if name == records.year_column else np.array(records.factors[name].levels)
    return pd.DataFrame({name: levels[codes]})


def _random_effect(fit: Fit, term: Term) -> pd.DataFrame:
    _, first = np.unique(fit.part.blocks[term].cells, return_index=True)
    tables = [_levels(fit, name, fit.part.records.factors[name].codes[first]) for name in term.factors]
    span = fit.spans[term]
    return _with_interval(pd.concat(tables, axis=1), fit.coefficients[span], np.diag(fit.covariance)[span])


def _grid(fit: Fit, variable: Variable, coarse: bool) -> tuple[pd.DataFrame, Floats]:
    """The values at which to show a variable, and its columns at those values."""
    part = fit.part
    if variable.kind == "factor":
        count = len(part.records.factors[variable.columns[0]].levels)
        return _levels(fit, variable.columns[0], np.arange(count)), np.eye(count)
    seen = points(part.records, variable)[part.rows]
    low, high = seen.min(axis=0), seen.max(axis=0)
    if len(variable.columns) == 1:
        grid = np.linspace(low, high, _INTERACTION_POINTS if coarse else _CURVE_POINTS)
    else:  # Only nodes near records: the rest may be land.
        spacing = np.where(high > low, high - low, 1) / (_SURFACE_SIDE - 1)
        occupied = np.zeros((_SURFACE_SIDE, _SURFACE_SIDE), dtype=bool)
        occupied[tuple(np.rint((seen - low) / spacing).astype(int).T)] = True
        grid = low + np.argwhere(occupied) * spacing
    return pd.DataFrame(grid, columns=variable.columns), part.bases[variable].evaluate(grid)


def _rows_with(fit: Fit, term: Term, given: dict[Variable, Floats], shares: Floats) -> Floats:
    """A term's columns with the given variables set, and its others averaged over the records."""
    layout = [v for v in term.variables if v.kind == "factor"] + list(term.numeric)
    chosen, rest = [v for v in layout if v in given], [v for v in layout if v not in given]
    rows = reduce(khatri_rao, [given[variable].T for variable in chosen]).T
    if not rest:
        return rows
    others = Term("", tuple(rest))
    mean = build_block(fit.part.records, fit.part.bases, others).sums(shares)
    sizes = [given[v].shape[1] for v in chosen] + fit.part.shape(others) + [v.size for v in others.numeric]
    product = np.outer(rows, mean).reshape(len(rows), *sizes)
    return product.transpose(0, *(1 + (chosen + rest).index(v) for v in layout)).reshape(len(rows), -1)

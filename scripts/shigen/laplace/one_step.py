"""One-step-ahead residuals: each observation against its forecast from those before it, in standard deviations.

The model is made linear at the fitted states, and filtered year by year with the parameters at their estimates.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_triangular

from shigen.core.arrays import Bools, Floats, Ints
from shigen.laplace.derivatives import slopes
from shigen.laplace.fit import LaplaceFit

_DIFFUSE = 1e-6
"""The precision of a state of which nothing is known yet."""
_NO_FORECAST = 5.0
"""A forecast with a larger sd than this says nothing, and its observation has no residual."""


@dataclass(frozen=True)
class Residuals:
    """Of one series."""

    years: Ints
    observed: Floats
    fitted: Floats
    """From all the data."""
    one_step: Floats
    """Standard normal and independent if the model is right. NaN for the first values, which have no forecast."""


def one_step_residuals(fit: LaplaceFit, years: Ints) -> dict[str, Residuals]:
    """An observation's density must have its logarithm as the first constant, and that less the forecast as error."""
    width = fit.states.shape[1]
    densities = [own for own in fit.problem.densities if own.states.size]
    year = np.concatenate([own.states.max(axis=1) // width for own in densities])
    window = width * (1 + max(int(np.ptp(own.states // width, axis=1).max()) for own in densities))
    values, rows, errors, sds = [], [], [], []
    for own in densities:
        value, by_states, _ = slopes(own, fit.states, fit.parameters)
        first = (own.states.max(axis=1, keepdims=True) // width + 1) * width - window
        row = np.zeros((len(value), window))
        np.add.at(row, (np.arange(len(value))[:, None], own.states - first), by_states)
        error, log_sd = own.at(fit.states, fit.parameters)
        values.append(value)
        rows.append(row)
        errors.append(error)
        sds.append(np.broadcast_to(np.exp(log_sd), value.shape))
    series = np.concatenate([own.series or [""] * len(own.states) for own in densities])
    logarithm = np.concatenate([own.constants[:, 0] if own.series else np.zeros(len(own.states)) for own in densities])
    residual, spread = _filter(np.concatenate(values), np.vstack(rows), year, series != "", width)
    residual[spread * np.concatenate(sds) > _NO_FORECAST] = np.nan
    fitted = logarithm - np.concatenate(errors)

    def of(name: str) -> Residuals:
        own = np.flatnonzero(series == name)
        own = own[np.argsort(year[own], kind="stable")]
        return Residuals(years[year[own]], np.exp(logarithm[own]), np.exp(fitted[own]), residual[own])

    return {name: of(name) for name in dict.fromkeys(series.tolist()) if name}


def _filter(values: Floats, rows: Floats, year: Ints, observed: Bools, width: int) -> tuple[Floats, Floats]:
    """A square-root information filter on the last few years' states, for rows that say `value + row·shift ~ N(0, 1)`.

    Gives each observation's residual, and the sd of its forecast over its own sd.
    """
    window = rows.shape[1]
    kept = window - width
    equations = np.hstack([rows, values[:, None]])
    known = np.sqrt(_DIFFUSE) * np.eye(window, window + 1)
    unknown = known[kept:].copy()
    residual, spread = np.zeros(len(values)), np.zeros(len(values))
    for own in np.split(np.argsort(year, kind="stable"), np.cumsum(np.bincount(year))[:-1]):
        seen = own[observed[own]]
        known = _triangle(known, equations[own[~observed[own]]])[:window]
        if len(seen):
            loadings = solve_triangular(known[:, :-1], rows[seen].T, trans="T")
            root = _triangle(loadings, np.eye(len(seen)))
            root *= np.sign(np.diag(root))[:, None]
            residual[seen] = solve_triangular(root, values[seen] - known[:, -1] @ loadings, trans="T")
            spread[seen] = np.diag(root)
            known = _triangle(known, equations[seen])[:window]
        # Dropping the first rows of a triangle integrates the oldest year out.
        later = known[width:, width:]
        known = np.vstack([np.hstack([later[:, :-1], np.zeros((kept, width)), later[:, -1:]]), unknown])
    return residual, spread


def _triangle(*blocks: Floats) -> Floats:
    """The R of these rows' QR decomposition, which says all that they do."""
    return np.asarray(np.linalg.qr(np.vstack(blocks), mode="r"))

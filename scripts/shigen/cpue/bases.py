"""The columns that stand for a numeric variable: powers, or a thin plate regression spline.

A spline's columns are scaled so that its penalty is the sum of their squared coefficients. It is then
fitted exactly as a random intercept is.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh, null_space
from scipy.spatial.distance import cdist

from shigen.core.arrays import Floats
from shigen.core.errors import InputError
from shigen.core.formula import Variable

MAX_KNOTS = 500
_ROWS_AT_ONCE = 500


@dataclass(frozen=True)
class Basis:
    evaluate: Callable[[Floats], Floats]
    """From points (a row each, in the data's units) to columns."""
    penalised: int = 0
    """How many of the last columns carry the penalty."""


def learn_basis(variable: Variable, points: Floats) -> Basis:
    def unscaled(at: Floats) -> Floats:
        return np.log(at, out=at.astype(float), where=np.array(variable.logged))

    distinct = _distinct_rows(unscaled(points))
    needed = variable.size + 1 if variable.kind == "polynomial" else points.shape[1] + 2
    if len(distinct) < needed:
        raise InputError(
            f"column '{variable.columns[0]}' takes {len(distinct)} different values in the records fitted, "
            f"and its term needs {needed}. Simplify or remove the term"
        )
    # One spread for both axes of a surface keeps distances on it true.
    centre, spread = distinct.mean(axis=0), np.sqrt(distinct.var(axis=0).mean())

    def scaled(at: Floats) -> Floats:
        return (unscaled(at) - centre) / spread

    if variable.kind == "polynomial":
        return Basis(lambda at: np.asfortranarray(scaled(at) ** np.arange(1, variable.size + 1)))
    knots = (distinct - centre) / spread
    if len(knots) > MAX_KNOTS:
        knots = knots[np.linspace(0, len(knots) - 1, MAX_KNOTS).round().astype(int)]
    weights = _wiggly_weights(knots, min(variable.size, len(knots)))
    return Basis(lambda at: _spline_columns(scaled(at), knots, weights), weights.shape[1])


def _distinct_rows(points: Floats) -> Floats:
    ordered = points[np.lexsort(points.T)]
    return ordered[np.append(True, np.diff(ordered, axis=0).any(axis=1))]


def _kernel(points: Floats, knots: Floats) -> Floats:
    """The thin plate radial function, up to a constant: r³ on a line and r² ln r on a plane."""
    squared = cdist(points, knots, "sqeuclidean")
    return squared * (np.sqrt(squared) if points.shape[1] == 1 else np.log(np.maximum(squared, 1e-300)))


def _wiggly_weights(knots: Floats, size: int) -> Floats:
    """Weights on the knots for the `size` leading eigenvectors of the kernel, less the flat functions."""
    values, vectors = eigh(_kernel(knots, knots))
    leading = np.argsort(-np.abs(values))[:size]
    values, vectors = values[leading], vectors[:, leading]
    flat = np.column_stack([np.ones(len(knots)), knots])
    free = null_space(flat.T @ vectors)
    roughness, rotation = eigh(free.T @ (values[:, None] * free))
    real = roughness > 1e-12 * roughness.max()
    return vectors @ free @ rotation[:, real] / np.sqrt(roughness[real])


def _spline_columns(points: Floats, knots: Floats, weights: Floats) -> Floats:
    axes = points.shape[1]
    columns = np.empty((len(points), axes + weights.shape[1]), order="F")
    columns[:, :axes] = points
    for start in range(0, len(points), _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        columns[rows, axes:] = _kernel(points[rows], knots) @ weights
    return columns

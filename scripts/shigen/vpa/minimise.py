"""Many small bounded minimisations as one array operation, which SciPy's optimisers cannot do.

Gauss-Newton steps lead while the objective falls fast, and BFGS updates take over when it slows
(the hybrid of Fletcher and Xu), so both exact and noisy fits finish quickly.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints

_ITERATIONS = 200
_LONGEST_STEP = 1.0
_SETTLED = 1e-7
_ROUNDING = 1e-12


@dataclass
class Expansion:
    """An objective around a point, for each member of a batch."""

    value: Floats
    gradient: Floats
    curvature: Floats
    misfit: Floats
    """A positive size of the residuals, whose fall says whether Gauss-Newton is doing well."""


@dataclass(frozen=True)
class Minimum:
    parameters: Floats
    value: Floats
    converged: Bools
    on_bound: Bools
    """By member and parameter."""

    @property
    def sound(self) -> Bools:
        return self.converged & ~self.on_bound.any(axis=-1)


def minimise(expand: Callable[[Floats, Ints], Expansion], start: Floats, lower: Floats, upper: Floats) -> Minimum:
    """`expand` gets the parameters of the members still moving, and their rows in `start`."""
    x = np.clip(start, lower, upper)
    here = expand(x, np.arange(len(x)))
    reach = np.full(len(x), _LONGEST_STEP)
    converged = np.zeros(len(x), dtype=bool)
    moving = np.flatnonzero(_is_finite(here))
    for _ in range(_ITERATIONS):
        gradient = here.gradient[moving]
        held = ((x[moving] <= _of(lower, moving)) & (gradient > 0)) | (
            (x[moving] >= _of(upper, moving)) & (gradient < 0)
        )
        held |= _of(lower, moving) == _of(upper, moving)
        step, length = _step(np.where(held, 0.0, gradient), here.curvature[moving], held, reach[moving])
        converged[moving] = length < _SETTLED
        going = (length >= _SETTLED) & (reach[moving] > _SETTLED / 100)
        moving, step = moving[going], step[going]
        if not len(moving):
            break
        trial = np.clip(x[moving] + step, _of(lower, moving), _of(upper, moving))
        there = expand(trial, moving)
        better = _is_finite(there) & (there.value <= here.value[moving] + _ROUNDING * (1 + np.abs(there.value)))
        reach[moving] = np.where(better, np.minimum(2 * reach[moving], _LONGEST_STEP), np.abs(step).max(axis=-1) / 4)
        kept = moving[better]
        updated, usable = _bfgs(
            here.curvature[kept], trial[better] - x[kept], there.gradient[better] - here.gradient[kept]
        )
        slow = usable & (there.misfit[better] > 0.9 * here.misfit[kept])
        here.curvature[kept] = np.where(slow[:, None, None], updated, there.curvature[better])
        x[kept], here.value[kept] = trial[better], there.value[better]
        here.gradient[kept], here.misfit[kept] = there.gradient[better], there.misfit[better]
    on_bound = ((x <= lower) | (x >= upper)) & (lower < upper)
    return Minimum(x, np.where(np.isfinite(here.value), here.value, np.inf), converged, on_bound)


def _of(bound: Floats, members: Ints) -> Floats:
    return bound[members] if bound.ndim == 2 else bound


def _is_finite(point: Expansion) -> Bools:
    return np.isfinite(point.value) & np.isfinite(point.curvature).all(axis=(-2, -1))


def _step(gradient: Floats, curvature: Floats, held: Bools, reach: Floats) -> tuple[Floats, Floats]:
    """Newton's step, with each principal direction cut to `reach`, and its uncut length."""
    free = ~held[:, :, None] & ~held[:, None, :]
    sizes, directions = np.linalg.eigh(np.where(free, curvature, 0.0))
    # A direction that the data do not touch is left where it is.
    flat = sizes <= np.maximum(1e-14 * sizes[:, -1:], 1e-16)
    along = np.where(flat, 0.0, -np.einsum("bij,bi->bj", directions, gradient) / np.where(flat, 1.0, sizes))
    step = np.einsum("bij,bj->bi", directions, np.clip(along, -reach[:, None], reach[:, None]))
    return np.where(held, 0.0, step), np.abs(along).max(axis=-1)


def _bfgs(curvature: Floats, step: Floats, change: Floats) -> tuple[Floats, Bools]:
    expected = np.einsum("bij,bj->bi", curvature, step)
    seen, foreseen = (step * change).sum(axis=-1), (step * expected).sum(axis=-1)
    usable = (foreseen > 0) & (seen > 1e-3 * foreseen)

    def outer(vector: Floats, scale: Floats) -> Floats:
        return vector[:, :, None] * vector[:, None, :] / np.where(usable, scale, 1.0)[:, None, None]

    return curvature + outer(change, seen) - outer(expected, foreseen), usable

"""Many small bounded minimisations as one array operation, which SciPy's optimisers cannot do.

Gauss-Newton steps lead while the objective falls fast, and BFGS updates take over when it slows
(the hybrid of Fletcher and Xu), so both exact and noisy fits finish quickly. An index weighted by
selectivity creases the objective wherever two ages tie for the largest F, and the minimum is often there.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints

_ITERATIONS = 400
_LONGEST_STEP = 1.0
_CLOSE = 1e-3
_SETTLED = 1e-7
_NO_GAIN = 1e-9
_ROUNDING = 1e-12


@dataclass
class Expansion:
    """An objective around a point, for each member of a batch."""

    value: Floats
    gradient: Floats
    curvature: Floats
    misfit: Floats
    """A positive size of the residuals, whose fall says whether Gauss-Newton is doing well."""
    admissible: Bools
    """Whether a minimum here would be an answer."""


@dataclass(frozen=True)
class Minimum:
    parameters: Floats
    value: Floats
    converged: Bools
    on_bound: Bools
    """By member and parameter."""
    admissible: Bools
    """False where the objective is flat in some direction, or says itself that this is no answer."""

    @property
    def sound(self) -> Bools:
        return self.converged & self.admissible & ~self.on_bound.any(axis=-1)

    @property
    def sound_parameters(self) -> Floats:
        """NaN for the members that failed."""
        return np.where(self.sound[:, None], self.parameters, np.nan)

    def select(self, members: Ints) -> "Minimum":
        return Minimum(**{name: values[members] for name, values in vars(self).items()})


def minimise(expand: Callable[[Floats, Ints], Expansion], start: Floats, lower: Floats, upper: Floats) -> Minimum:
    """`expand` gets the parameters of the members still moving, and their rows in `start`."""
    x = np.clip(start, lower, upper)
    here = expand(x, np.arange(len(x)))
    reach, last_stall = np.full(len(x), _LONGEST_STEP), np.full(len(x), np.inf)
    lower, upper = np.broadcast_to(lower, x.shape), np.broadcast_to(upper, x.shape)
    converged, determined = np.zeros((2, len(x)), dtype=bool)
    moving = np.flatnonzero(_is_finite(here))
    for _ in range(_ITERATIONS):
        gradient, low, high = here.gradient[moving], lower[moving], upper[moving]
        held = ((x[moving] <= low) & (gradient > 0)) | ((x[moving] >= high) & (gradient < 0)) | (low == high)
        step, length, determined[moving] = _step(gradient, here.curvature[moving], held, reach[moving])
        converged[moving] |= length < _SETTLED
        step, moving = step[~converged[moving]], moving[~converged[moving]]
        if not len(moving):
            break
        trial = np.clip(x[moving] + step, lower[moving], upper[moving])
        there = expand(trial, moving)
        better = _is_finite(there) & (there.value <= here.value[moving] + _ROUNDING * (1 + np.abs(there.value)))
        # A refused step teaches the curvature too. Without it, a minimum in a crease would never settle.
        updated, usable = _bfgs(here.curvature[moving], trial - x[moving], there.gradient - here.gradient[moving])
        fast, stride = better & (there.misfit <= 0.9 * here.misfit[moving]), np.abs(step).max(axis=-1)
        afresh = fast | (better & ~usable & (stride > _CLOSE))
        learnt = np.where(usable[:, None, None], updated, here.curvature[moving])
        here.curvature[moving] = np.where(afresh[:, None, None], there.curvature, learnt)
        shorter = np.where(usable, reach[moving] / 2, stride / 4)
        reach[moving] = np.where(better, np.minimum(2 * reach[moving], _LONGEST_STEP), shorter)
        kept = moving[better]
        x[kept], here.value[kept] = trial[better], there.value[better]
        here.gradient[kept], here.misfit[kept] = there.gradient[better], there.misfit[better]
        here.admissible[kept] = there.admissible[better]

        # In a crease the gradient never vanishes. A member that stalls starts again, until that gains nothing.
        stalled = moving[(reach[moving] < _SETTLED / 100) & _is_finite(there)]
        converged[stalled] = last_stall[stalled] - here.value[stalled] < _NO_GAIN * (1 + np.abs(here.value[stalled]))
        last_stall[stalled], reach[stalled] = here.value[stalled], _CLOSE
        moving = moving[reach[moving] >= _SETTLED / 100]
    on_bound = ((x <= lower) | (x >= upper)) & (lower < upper)
    value = np.where(np.isfinite(here.value), here.value, np.inf)
    return Minimum(x, value, converged, on_bound, determined & here.admissible)


def _is_finite(point: Expansion) -> Bools:
    return np.isfinite(point.value) & np.isfinite(point.curvature).all(axis=(-2, -1))


def _step(gradient: Floats, curvature: Floats, held: Bools, reach: Floats) -> tuple[Floats, Floats, Bools]:
    """Newton's step with each principal direction cut to `reach`, its uncut length, and whether none is flat."""
    gradient = np.where(held, 0.0, gradient)
    free = ~held[:, :, None] & ~held[:, None, :]
    sizes, directions = np.linalg.eigh(np.where(free, curvature, 0.0))
    # A direction that the data do not touch is left where it is.
    flat = sizes <= np.maximum(1e-14 * sizes[:, -1:], 1e-16)
    along = np.where(flat, 0.0, -np.einsum("bij,bi->bj", directions, gradient) / np.where(flat, 1.0, sizes))
    step = np.einsum("bij,bj->bi", directions, np.clip(along, -reach[:, None], reach[:, None]))
    return np.where(held, 0.0, step), np.abs(along).max(axis=-1), flat.sum(axis=-1) <= held.sum(axis=-1)


def _bfgs(curvature: Floats, step: Floats, change: Floats) -> tuple[Floats, Bools]:
    expected = np.einsum("bij,bj->bi", curvature, step)
    seen, foreseen = (step * change).sum(axis=-1), (step * expected).sum(axis=-1)
    usable = np.isfinite(seen) & (foreseen > 0) & (seen > 1e-8 * foreseen)

    def outer(vector: Floats, scale: Floats) -> Floats:
        return vector[:, :, None] * vector[:, None, :] / np.where(usable, scale, 1.0)[:, None, None]

    return curvature + outer(change, seen) - outer(expected, foreseen), usable

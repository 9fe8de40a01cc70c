"""A trust-region search within bounds. It starts from the average information, which SciPy's searches cannot take."""

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.laplace.objective import Objective, Point

Bounds = tuple[Floats, Floats]

_STEPS = 300
_WIDEST = 2.0
_FAR = 0.2
"""After a step that gains more than this, the average information is a better guide than the steps so far."""
_DONE = 1e-10
_NOISE = 1e-7
_STEEP = 1e4
_FLAT = 1e-6
_DIFFERENCE = 3e-4


def minimise(objective: Objective, point: Point, bounds: Bounds, curvature: Floats | None = None) -> Point:
    curvature = _positive(point.information if curvature is None else curvature)
    radius = 1.0
    for _ in range(_STEPS):
        stuck = radius < (1e-4 if on_fold(point, bounds) else 1e-8)
        if stuck or remaining_gain(point, curvature, bounds) < _DONE:
            break
        target = np.clip(point.parameters + _step(point, curvature, bounds, radius), *bounds)
        step = target - point.parameters
        length, expected = float(np.linalg.norm(step)), -point.gradient @ step - step @ curvature @ step / 2
        trial = objective.near(point, target) if expected > 0 else None
        if trial is None:
            radius = min(radius, length) / 4
            continue
        gain = point.value - trial.value
        if gain + _NOISE < expected / 4:
            radius = length / 2
        elif gain + _NOISE > expected * 0.75:
            radius = min(max(radius, 2 * length), _WIDEST)
        if gain > _FAR:
            curvature = _positive(trial.information)
        if gain > -_FAR:
            curvature = _updated(curvature, step, trial.gradient - point.gradient)
        if gain > -_NOISE:
            point = trial
    return point


def hessian(objective: Objective, point: Point, free: Bools) -> Floats | None:
    """By central differences of the exact gradient; zero for the parameters that are not `free`."""
    matrix = np.zeros((len(free), len(free)))
    for column in np.flatnonzero(free):
        shift = _DIFFERENCE * (np.arange(len(free)) == column)
        above, below = (objective.near(point, point.parameters + own) for own in (shift, -shift))
        if above is None or below is None:
            return None
        matrix[free, column] = (above.gradient - below.gradient)[free] / (2 * _DIFFERENCE)
    return (matrix + matrix.T) / 2


def remaining_gain(point: Point, curvature: Floats, bounds: Bounds) -> float:
    """What a full Newton step would add to the log likelihood."""
    return float(-point.gradient @ _step(point, curvature, bounds, np.inf) / 2)


def on_fold(point: Point, bounds: Bounds) -> bool:
    """Where the states' mode is about to split or vanish, det H nears zero and L falls without end: no optimum."""
    return bool((np.abs(point.gradient[~held(point, bounds)]) > _STEEP).any())


def held(point: Point, bounds: Bounds) -> Bools:
    """Parameters that are fixed, or pressed against a bound."""
    lower, upper = bounds
    return ((point.parameters <= lower) & (point.gradient >= 0)) | ((point.parameters >= upper) & (point.gradient <= 0))


def _step(point: Point, curvature: Floats, bounds: Bounds, radius: float) -> Floats:
    moving = ~held(point, bounds)
    sizes, directions = np.linalg.eigh(curvature[moving][:, moving])
    sizes, slope = np.maximum(np.abs(sizes), _FLAT), directions.T @ point.gradient[moving]
    while (length := np.linalg.norm(along := slope / sizes)) > 1.05 * radius:
        # Newton's method on 1/length finds the damping that brings the step to the radius.
        sizes = sizes + (length / radius - 1) * length**2 / (along**2 / sizes).sum()
    step = np.zeros(len(moving))
    step[moving] = -directions @ along
    return step


def _positive(matrix: Floats) -> Floats:
    sizes, directions = np.linalg.eigh(matrix)
    return directions * np.maximum(np.abs(sizes), _FLAT) @ directions.T


def _updated(curvature: Floats, step: Floats, change: Floats) -> Floats:
    """BFGS, with Powell's damping to keep the matrix positive."""
    foreseen = curvature @ step
    old, new = step @ foreseen, step @ change
    if new < 0.2 * old:
        share = 0.8 * old / (old - new)
        change = share * change + (1 - share) * foreseen
    return curvature - np.outer(foreseen, foreseen) / old + np.outer(change, change) / (step @ change)

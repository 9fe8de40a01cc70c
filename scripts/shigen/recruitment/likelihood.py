"""The likelihood of recruitment residuals, with ln a in closed form."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError
from shigen.core.spans import describe
from shigen.recruitment.curves import WITH_BREAK, Form, shape

Loss = Literal["least_squares", "least_absolute"]
# Small enough to move no single optimum of least absolute loss, so it only chooses among tied ones.
_TIE_BREAK = 1e-7
_SMALLEST_SCALE = 1e-12


@dataclass(frozen=True)
class Pairs:
    """Wild recruits by recruitment year, with the spawning biomass that produced them."""

    years: Ints
    spawning_biomass: Floats
    recruits: Floats

    def __post_init__(self) -> None:
        empty = ~((self.spawning_biomass > 0) & (self.recruits > 0))
        if empty.any():
            raise InputError(
                f"wild recruits or their spawning biomass are zero in {describe(self.years[empty])}. "
                "Leave those years out with stock_recruit.exclude."
            )

    def select(self, which: np.ndarray) -> "Pairs":
        return Pairs(self.years[which], self.spawning_biomass[which], self.recruits[which])

    def log_a_by_year(self, form: Form, log_b: Floats, gamma: float = 0.0) -> Floats:
        """The ln a that would put each year on the curve, for each ln b."""
        return np.log(self.recruits / shape(form, self.spawning_biomass, np.exp(log_b)[..., None], gamma))

    def log_b_edges(self, form: Form, gamma: float = 0.0) -> Floats:
        """Brackets for ln b. The hockey stick's loss is convex between observed spawning biomasses."""
        if form == "cushing":
            return np.log(np.linspace(1e-4, 0.999, 25))
        if form in WITH_BREAK:
            edges = np.log(np.unique(self.spawning_biomass))
            return np.repeat(edges, 2) if len(edges) == 1 else edges
        reach = 1e4 ** (1 / (gamma or 1))
        highest = 30 / self.spawning_biomass.max() if form == "ricker" else reach / self.spawning_biomass.min()
        return np.linspace(np.log(1 / reach / self.spawning_biomass.max()), np.log(highest), 49)


def whiten(values: Floats, years: Ints, rho: Floats) -> tuple[Floats, Floats, Floats]:
    """AR(1) innovations of `values`, those of a constant 1, and the log Jacobian.

    Across a gap of k years the correlation is ρ^k, so years left out join no false neighbours.
    """
    rho, gaps = rho[..., None], years[1:] - years[:-1]
    carried = np.empty((*rho.shape[:-1], len(years)))
    carried[..., 0], carried[..., 1:] = 0.0, rho
    scale = np.ones_like(carried)
    # Powers and roots are slow, and only the first year and those after a gap need them.
    apart = np.flatnonzero(gaps > 1) + 1
    scale[..., :1] = np.sqrt(1 - rho**2)
    jacobian = np.log(scale[..., 0])
    if len(apart):
        carried[..., apart] = rho ** gaps[apart - 1]
        scale[..., apart] = np.sqrt((1 - rho**2) / (1 - carried[..., apart] ** 2))
        jacobian = jacobian + np.log(scale[..., apart]).sum(axis=-1)
    previous = values[..., np.arange(-1, len(years) - 1)]
    return (values - carried * previous) * scale, (1 - carried) * scale, jacobian


def centre_range(values: Floats, weights: Floats | None = None) -> tuple[Floats, Floats]:
    """The ends of the (weighted) median."""
    if weights is None:
        ordered, count = np.sort(values, axis=-1), values.shape[-1]
        return ordered[..., (count - 1) // 2], ordered[..., count // 2]
    order = np.argsort(values, axis=-1)
    passed = np.take_along_axis(np.broadcast_to(weights, values.shape), order, axis=-1).cumsum(axis=-1)
    middle = np.take_along_axis(order, (passed < passed[..., -1:] / 2).sum(axis=-1, keepdims=True), axis=-1)
    median = np.take_along_axis(values, middle, axis=-1)[..., 0]
    return median, median


def best_log_a(loss: Loss, values: Floats, unit: Floats | None = None) -> Floats:
    """The ln a that minimises the loss of values − ln a·unit; among tied medians, the nearest to the mean."""
    mean = values.mean(axis=-1) if unit is None else (values * unit).sum(axis=-1) / (unit * unit).sum(axis=-1)
    if loss == "least_squares":
        return mean
    return np.clip(mean, *centre_range(values if unit is None else values / unit, unit))


def total_loss(loss: Loss, residuals: Floats, break_ties: bool = True) -> Floats:
    squares = np.einsum("...i,...i->...", residuals, residuals)
    if loss == "least_squares":
        return squares
    return np.abs(residuals).sum(axis=-1) + break_ties * _TIE_BREAK * squares


def log_likelihood(loss: Loss, total: Floats, count: int) -> Floats:
    """Normal or Laplace, at the best scale."""
    if loss == "least_squares":
        return -count / 2 * (np.log(2 * np.pi * np.maximum(total / count, _SMALLEST_SCALE**2)) + 1)
    return -count * (np.log(2 * np.maximum(total / count, _SMALLEST_SCALE)) + 1)

"""Fit one stock-recruit curve, at its global optimum."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Literal

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import FitError
from shigen.core.search import zoom
from shigen.recruitment.curves import WITH_BREAK, Form, Relation
from shigen.recruitment.likelihood import (
    Loss,
    Pairs,
    best_log_a,
    centre_range,
    log_likelihood,
    total_loss,
    whiten,
)
from shigen.recruitment.search import contenders, minimum

Autocorrelation = Literal["none", "outer", "inner"]
HIGHEST_RHO = 0.99
_FINE = 16
_SIDES = np.array([-1, 0, 1])


@dataclass(frozen=True)
class Candidate:
    form: Form
    loss: Loss
    autocorrelation: Autocorrelation
    fixed_b: float | None = None
    gamma: float = 0.0
    """The curve's third parameter, which is given and not estimated."""

    def log_a_by_year(self, pairs: Pairs, log_b: Floats) -> Floats:
        return pairs.log_a_by_year(self.form, log_b, self.gamma)

    def relation(self, log_a: Floats | float, log_b: Floats | float, sd: float, rho: Floats | None) -> Relation:
        a, b = float(np.exp(log_a)), float(np.exp(log_b))
        return Relation(self.form, a, b, sd, 0.0 if rho is None else float(rho), self.gamma)


@dataclass(frozen=True)
class CurveFit:
    candidate: Candidate
    relations: tuple[Relation, ...]
    """One for each regime."""
    log_likelihood: float
    parameters: int
    count: int
    find_tie: Callable[[], bool] = field(compare=False, repr=False)
    """It takes as long as the fit, and no refit asks."""
    edge: Literal["", "proportional", "constant"]
    """What the curve is over the observed range, when b ends at a limit of its search."""

    @cached_property
    def tied(self) -> bool:
        return self.candidate.loss == "least_absolute" and self.find_tie()

    @property
    def aicc(self) -> float:
        spare = self.count - self.parameters - 1
        return -2 * self.log_likelihood + 2 * self.parameters * self.count / spare


def fit_curve(pairs: Pairs, candidate: Candidate) -> CurveFit:
    form, loss = candidate.form, candidate.loss
    inner = candidate.autocorrelation == "inner"
    count, parameters = len(pairs.years), 2 + (candidate.fixed_b is None) + inner
    require_years(count, parameters)
    edges = search_edges(pairs, candidate)
    log_b, rho = _best_b_and_rho(pairs, candidate, edges) if inner else (best_log_b(pairs, candidate, edges), None)
    by_year = candidate.log_a_by_year(pairs, log_b)
    log_a, innovations, jacobian = _profile(by_year, pairs.years, loss, rho)
    likelihood = log_likelihood(loss, total_loss(loss, innovations, break_ties=False), count) + jacobian
    find_tie = partial(is_tied, pairs, candidate, edges, float(log_b), rho)
    if candidate.autocorrelation == "outer":
        rho = _residual_rho(innovations, pairs.years)
        innovations = whiten(innovations, pairs.years, rho)[0]
    sd = float(np.sqrt(np.mean(innovations**2)))
    relation = candidate.relation(log_a, log_b, sd, rho)
    return CurveFit(
        candidate, (relation,), float(likelihood), parameters, count, find_tie, edge_of(form, edges, float(log_b))
    )


def require_years(count: int, parameters: int) -> None:
    if count < parameters + 2:
        raise FitError(
            f"a stock-recruit curve with {parameters} parameters needs at least {parameters + 2} years "
            f"of spawning biomass and recruits, and there are {count}."
        )


def search_edges(pairs: Pairs, candidate: Candidate) -> Floats:
    if candidate.fixed_b is None:
        return pairs.log_b_edges(candidate.form, candidate.gamma)
    return np.log([candidate.fixed_b] * 2)


def edge_of(form: Form, edges: Floats, log_b: float) -> Literal["", "proportional", "constant"]:
    at_low, at_high = log_b - edges[0] < 1e-4, edges[-1] - log_b < 1e-4
    if at_low == at_high:
        return ""
    return "proportional" if at_high == (form in (*WITH_BREAK, "cushing")) else "constant"


def best_log_b(pairs: Pairs, candidate: Candidate, edges: Floats, rho: Floats | None = None) -> Floats:
    """At a given autocorrelation, or without any."""

    def loss(log_b: Floats) -> Floats:
        return _misfit(candidate.log_a_by_year(pairs, log_b), pairs.years, candidate.loss, rho)

    return np.array(minimum(loss, edges, _FINE))


def is_tied(pairs: Pairs, candidate: Candidate, edges: Floats, log_b: float, rho: Floats | None = None) -> bool:
    """Whether another a or b has the same least absolute loss."""
    low, high = centre_range(candidate.log_a_by_year(pairs, np.array(log_b)))

    def loss(trial: Floats) -> Floats:
        residuals = _profile(candidate.log_a_by_year(pairs, trial), pairs.years, "least_absolute", rho)[1]
        return total_loss("least_absolute", residuals, break_ties=False)

    others = np.clip(log_b + np.array([-1e-3, 1e-3]), edges[0], edges[-1])
    if candidate.form in WITH_BREAK:
        others = np.append(others, contenders(loss, edges, _FINE)[0])
    others = others[np.abs(others - log_b) > 5e-4]
    return bool((rho is None and high - low > 1e-6) or (loss(others) < loss(np.array(log_b)) + 1e-9).any())


def _profile(by_year: Floats, years: Ints, loss: Loss, rho: Floats | None) -> tuple[Floats, Floats, Floats | float]:
    """The best ln a, the innovations that it leaves, and their log Jacobian."""
    if rho is None:
        log_a = best_log_a(loss, by_year)
        return log_a, by_year - log_a[..., None], 0.0
    values, unit, jacobian = whiten(by_year, years, rho)
    log_a = best_log_a(loss, values, unit)
    return log_a, values - log_a[..., None] * unit, jacobian


def _misfit(by_year: Floats, years: Ints, loss: Loss, rho: Floats | None) -> Floats:
    _, innovations, jacobian = _profile(by_year, years, loss, rho)
    return -log_likelihood(loss, total_loss(loss, innovations), len(years)) - jacobian


def _best_b_and_rho(pairs: Pairs, candidate: Candidate, edges: Floats) -> tuple[Floats, Floats]:
    """ρ is profiled out at every b: the loss has ridges, on which taking turns would stall."""

    def best_rho(log_b: Floats, steps: int = 8) -> tuple[Floats, Floats]:
        by_year = candidate.log_a_by_year(pairs, log_b)[..., None, :]

        def misfit(rho: Floats) -> Floats:
            return _misfit(by_year, pairs.years, candidate.loss, rho)

        if candidate.loss == "least_squares":
            return smooth_rho(misfit, steps // 4)
        limit = np.full(log_b.shape, HIGHEST_RHO)
        return zoom(misfit, -limit, limit, steps)

    log_b = np.array(minimum(lambda trial: best_rho(trial)[1], edges, 10))
    return log_b, np.array(best_rho(log_b, _FINE)[0])


def smooth_rho(misfit: Callable[[Floats], Floats], steps: int) -> tuple[Floats, Floats]:
    """The place and value of the minimum of a smooth misfit, by ever closer parabolas in artanh ρ."""
    limit = np.arctanh(HIGHEST_RHO)
    grid, width = np.linspace(-limit, limit, 15, retstep=True)
    values = misfit(np.tanh(grid))
    middle = values.argmin(axis=-1).clip(1, len(grid) - 2)
    place, values = grid[middle], np.take_along_axis(values, middle[..., None] + _SIDES, axis=-1)
    for step in range(steps + 1):
        if step:
            width = max(width / 15, 1e-4)
            values = misfit(np.tanh(place[..., None] + width * _SIDES))
        slope = (values[..., 2] - values[..., 0]) / (2 * width)
        bend = np.maximum((values[..., 0] + values[..., 2] - 2 * values[..., 1]) / width**2, 1e-9)
        moved = np.clip(place - np.clip(slope / bend, -0.4, 0.4), -limit, limit) - place
        place = place + moved
    return np.tanh(place), values[..., 1] + moved * (slope + bend * moved / 2)


def _residual_rho(residuals: Floats, years: Ints) -> Floats:
    """A zero-mean AR(1) by exact normal likelihood."""

    def misfit(rho: Floats) -> Floats:
        innovations, _, jacobian = whiten(residuals, years, rho)
        return -log_likelihood("least_squares", total_loss("least_squares", innovations), len(years)) - jacobian

    return np.array(smooth_rho(misfit, 4)[0])

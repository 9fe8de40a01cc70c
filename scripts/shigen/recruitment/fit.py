"""Fit one stock-recruit curve, at its global optimum."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import FitError
from shigen.core.search import lowest, zoom
from shigen.recruitment.curves import Form, Relation
from shigen.recruitment.likelihood import (
    Loss,
    Pairs,
    best_log_a,
    centre_range,
    log_likelihood,
    total_loss,
    whiten,
)

Autocorrelation = Literal["none", "outer", "inner"]
_RHO_EDGES = np.linspace(-0.99, 0.99, 7)
_FINE = 16
_ROUNDS = 12


@dataclass(frozen=True)
class Candidate:
    form: Form
    loss: Loss
    autocorrelation: Autocorrelation
    fixed_b: float | None = None


@dataclass(frozen=True)
class CurveFit:
    candidate: Candidate
    relations: tuple[Relation, ...]
    """One for each regime."""
    log_likelihood: float
    parameters: int
    count: int
    tied: bool
    edge: Literal["", "proportional", "constant"]
    """What the curve is over the observed range, when b ends at a limit of its search."""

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
    log_b, rho = _search_with_rho(pairs, candidate, edges) if inner else (best_log_b(pairs, candidate, edges), None)
    by_year = pairs.log_a_by_year(form, log_b)
    log_a, innovations, jacobian = _profile(by_year, pairs.years, loss, rho)
    likelihood = log_likelihood(loss, total_loss(loss, innovations, break_ties=False), count) + jacobian
    tied = loss == "least_absolute" and not inner and is_tied(pairs, form, edges, float(log_b))
    if candidate.autocorrelation == "outer":
        rho = _residual_rho(innovations, pairs.years)
        innovations = whiten(innovations, pairs.years, rho)[0]
    sd = float(np.sqrt(np.mean(innovations**2)))
    relation = Relation(form, float(np.exp(log_a)), float(np.exp(log_b)), sd, 0.0 if rho is None else float(rho))
    return CurveFit(
        candidate, (relation,), float(likelihood), parameters, count, tied, edge_of(form, edges, float(log_b))
    )


def require_years(count: int, parameters: int) -> None:
    if count < parameters + 2:
        raise FitError(
            f"a stock-recruit curve with {parameters} parameters needs at least {parameters + 2} years "
            f"of spawning biomass and recruits, and there are {count}."
        )


def search_edges(pairs: Pairs, candidate: Candidate) -> Floats:
    if candidate.fixed_b is None:
        return pairs.log_b_edges(candidate.form)
    return np.log([candidate.fixed_b] * 2)


def edge_of(form: Form, edges: Floats, log_b: float) -> Literal["", "proportional", "constant"]:
    at_low, at_high = log_b - edges[0] < 1e-4, edges[-1] - log_b < 1e-4
    if at_low == at_high:
        return ""
    return "proportional" if at_high == (form == "hockey_stick") else "constant"


def best_log_b(pairs: Pairs, candidate: Candidate, edges: Floats) -> Floats:
    """Without autocorrelation. Every bracket of a hockey stick is searched, so no corner is missed."""

    def loss(log_b: Floats) -> Floats:
        return _misfit(pairs.log_a_by_year(candidate.form, log_b), pairs.years, candidate.loss, None)

    return lowest(loss, edges, _FINE, keep=None if candidate.form == "hockey_stick" else 4)[0]


def is_tied(pairs: Pairs, form: Form, edges: Floats, log_b: float) -> bool:
    """Whether another a or b has the same least absolute loss."""
    low, high = centre_range(pairs.log_a_by_year(form, np.array(log_b)))

    def loss(trial: Floats) -> Floats:
        residuals = _profile(pairs.log_a_by_year(form, trial), pairs.years, "least_absolute", None)[1]
        return total_loss("least_absolute", residuals, break_ties=False)

    others = np.clip(log_b + np.array([-1e-3, 1e-3]), edges[0], edges[-1])
    if form == "hockey_stick":
        others = np.append(others, zoom(loss, edges[:-1], edges[1:], _FINE)[0])
    others = others[np.abs(others - log_b) > 5e-4]
    return bool(high - low > 1e-6 or (loss(others) < loss(np.array(log_b)) + 1e-9).any())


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


def _search_with_rho(pairs: Pairs, candidate: Candidate, edges: Floats) -> tuple[Floats, Floats]:
    def misfit(log_b: Floats, rho: Floats) -> Floats:
        return _misfit(pairs.log_a_by_year(candidate.form, log_b), pairs.years, candidate.loss, rho)

    def best_rho(log_b: Floats, steps: int) -> tuple[Floats, Floats]:
        return lowest(lambda rho: misfit(log_b[..., None, None], rho), _RHO_EDGES, steps, keep=2)

    trials = np.linspace(edges[:-1], edges[1:], 3, axis=-1)
    first_look = misfit(trials[..., None], np.linspace(-0.9, 0.9, 19)).min(axis=(-2, -1))
    brackets = np.argsort(first_look, kind="stable")[:4]
    low, high = edges[brackets], edges[brackets + 1]
    if candidate.loss == "least_absolute":
        # The loss has ridges on which taking turns would stall, so ρ is profiled out.
        log_b = zoom(lambda trial: best_rho(trial, 7)[1], low, high, 9)[0]
    else:
        log_b = (low + high) / 2
        for _ in range(_ROUNDS):
            rho, before = best_rho(log_b, 9)[0], log_b
            log_b = zoom(lambda trial: misfit(trial, rho[:, None]), low, high, 11)[0]  # noqa: B023
            if np.abs(log_b - before).max() < 1e-5:
                break
    rho, values = best_rho(log_b, 12)
    return np.array(log_b[values.argmin()]), np.array(rho[values.argmin()])


def _residual_rho(residuals: Floats, years: Ints) -> Floats:
    """A zero-mean AR(1) by exact normal likelihood."""

    def misfit(rho: Floats) -> Floats:
        innovations, _, jacobian = whiten(residuals, years, rho)
        return -log_likelihood("least_squares", total_loss("least_squares", innovations), len(years)) - jacobian

    return np.array(lowest(misfit, _RHO_EDGES, 12, keep=2)[0])

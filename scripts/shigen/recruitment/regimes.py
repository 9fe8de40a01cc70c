"""A stock-recruit curve whose a, b or sd changes between periods.

Autocorrelation is the same in every regime, and starts afresh in each.
"""

from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError
from shigen.core.search import lowest
from shigen.recruitment.fit import (
    HIGHEST_RHO,
    Candidate,
    CurveFit,
    best_log_b,
    edge_of,
    is_tied,
    require_years,
    search_edges,
    smooth_rho,
)
from shigen.recruitment.likelihood import Pairs, best_log_a, log_likelihood, total_loss, whiten
from shigen.recruitment.search import minimum

_FEWEST_YEARS = 4


@dataclass(frozen=True)
class Periods:
    starts: tuple[int, ...]
    differ: tuple[str, ...]

    def of(self, years: Ints) -> Ints:
        return np.searchsorted(self.starts, years, side="right")


def fit_regimes(pairs: Pairs, candidate: Candidate, periods: Periods) -> CurveFit:
    form = candidate.form
    parts = [pairs.select(periods.of(pairs.years) == regime) for regime in range(len(periods.starts) + 1)]
    for number, part in enumerate(parts, start=1):
        if len(part.years) < _FEWEST_YEARS:
            raise SettingError(
                "stock_recruit.regimes.starts",
                f"regime {number} has {len(part.years)} years, and needs {_FEWEST_YEARS}.",
            )
    parameters = 2 + (candidate.fixed_b is None) + len(set(periods.differ)) * len(periods.starts)
    parameters += candidate.autocorrelation == "inner"
    require_years(len(pairs.years), parameters)
    search = _Search(pairs, parts, candidate, periods.differ)
    if candidate.autocorrelation == "inner":
        search = replace(search, rho=_joint_rho(search))
    log_a, log_b = search.optimum()
    likelihood, scatter = search.likelihood(log_a, log_b), search
    if candidate.autocorrelation == "outer":
        scatter = replace(search, rho=_residual_rho(search, log_a, log_b))
    innovations = scatter.innovations(log_a, log_b)
    scattered = innovations if "sd" in periods.differ else [np.concatenate(innovations)] * len(parts)
    relations = tuple(
        candidate.relation(a, b, float(np.sqrt(np.mean(own**2))), scatter.rho)
        for a, b, own in zip(log_a, log_b, scattered, strict=True)
    )
    edges = [search.edges(part) for part in parts]
    edge = max((edge_of(form, own, b) for own, b in zip(edges, log_b, strict=True)), key=len)
    find_tie = partial(search.is_tied, log_a, log_b)
    return CurveFit(candidate, relations, float(likelihood), parameters, len(pairs.years), find_tie, edge)


def _joint_rho(search: "_Search") -> Floats:
    """The curve is fitted anew at each ρ: on a grid, then at the vertex of ever closer parabolas."""

    @cache
    def misfit(place: float) -> float:
        at = replace(search, rho=np.array(np.tanh(place)))
        return -at.likelihood(*at.optimum())

    limit = float(np.arctanh(HIGHEST_RHO))
    best = min((0.0, -0.5, 0.5, -1.2, 1.2, -2.0, 2.0), key=misfit)
    for width in (0.35, 0.15, 0.03, 0.004):
        low, high = max(best - width, -limit), min(best + width, limit)
        middle = (low + high) / 2
        bend = max(misfit(low) + misfit(high) - 2 * misfit(middle), 1e-12)
        step = np.clip((misfit(low) - misfit(high)) / (2 * bend), -3, 3) * (high - low) / 2
        best = min((best, low, high, float(np.clip(middle + step, -limit, limit))), key=misfit)
    return np.array(np.tanh(best))


def _residual_rho(search: "_Search", log_a: list[float], log_b: list[float]) -> Floats:
    """A zero-mean AR(1) by exact normal likelihood."""
    residuals = search.innovations(log_a, log_b)
    normal = replace(search, candidate=replace(search.candidate, loss="least_squares"))

    def misfit(rho: Floats) -> Floats:
        whitened = [whiten(own, part.years, rho) for own, part in zip(residuals, search.parts, strict=True)]
        losses = [total_loss("least_squares", own[0]) for own in whitened]
        return normal.misfit(losses) - sum(own[2] for own in whitened)

    return np.array(smooth_rho(misfit, 4)[0])


@dataclass(frozen=True)
class _Search:
    """One shared parameter at a time is searched, with the regimes' own ones profiled out inside it."""

    pairs: Pairs
    parts: list[Pairs]
    candidate: Candidate
    differ: tuple[str, ...]
    rho: Floats | None = None

    def edges(self, part: Pairs) -> Floats:
        return search_edges(part if "b" in self.differ else self.pairs, self.candidate)

    def misfit(self, losses: list[Floats]) -> Floats:
        loss, counts = self.candidate.loss, [len(part.years) for part in self.parts]
        if "sd" not in self.differ:
            return -log_likelihood(loss, np.sum(losses, axis=0), sum(counts))
        return -np.sum([log_likelihood(loss, own, n) for own, n in zip(losses, counts, strict=True)], axis=0)

    def loss(self, part: Pairs, log_b: Floats, log_a: Floats | None = None, break_ties: bool = True) -> Floats:
        return total_loss(self.candidate.loss, self._left(part, log_b, log_a)[1], break_ties)

    def innovations(self, log_a: list[float], log_b: list[float]) -> list[Floats]:
        return [self._left(p, np.array(b), np.array(a))[1] for p, a, b in zip(self.parts, log_a, log_b, strict=True)]

    def likelihood(self, log_a: list[float], log_b: list[float]) -> float:
        losses = [total_loss(self.candidate.loss, own, break_ties=False) for own in self.innovations(log_a, log_b)]
        jacobian = 0.0 if self.rho is None else sum(whiten(p.recruits, p.years, self.rho)[2] for p in self.parts)
        return float(jacobian - self.misfit(losses))

    def _left(self, part: Pairs, log_b: Floats, log_a: Floats | None = None) -> tuple[Floats, Floats]:
        """ln a, the best one unless given, and the innovations that it leaves."""
        values, unit = self.candidate.log_a_by_year(part, log_b), None
        if self.rho is not None:
            values, unit, _ = whiten(values, part.years, self.rho)
        log_a = best_log_a(self.candidate.loss, values, unit) if log_a is None else log_a
        return log_a, values - (log_a[..., None] if unit is None else log_a[..., None] * unit)

    def optimum(self) -> tuple[list[float], list[float]]:
        """ln a and ln b of each regime."""
        parts, count = self.parts, len(self.parts)
        if "b" in self.differ and "a" not in self.differ:
            log_a = minimum(lambda a: self.misfit([self._own_b(p, a, 9)[1] for p in parts]), self._a_edges(), 11)
            return [float(log_a)] * count, [float(self._own_b(part, np.array(log_a), 16)[0]) for part in parts]
        if "b" in self.differ:
            log_b = [float(best_log_b(part, self.candidate, self.edges(part), self.rho)) for part in parts]
        elif "a" in self.differ:
            shared = minimum(lambda b: self.misfit([self.loss(part, b) for part in parts]), self.edges(self.pairs), 16)
            log_b = [shared] * count
        else:
            shared = minimum(lambda b: self._shared_a(b, 9)[1], self.edges(self.pairs), 11)
            return [float(self._shared_a(np.array(shared), 16)[0])] * count, [shared] * count
        return [float(self._left(part, np.array(b))[0]) for part, b in zip(parts, log_b, strict=True)], log_b

    def is_tied(self, log_a: list[float], log_b: list[float]) -> bool:
        """Whether a small move of a, of b, or of both along the plateau, leaves the loss as it is."""
        if {"a", "b"} <= set(self.differ):
            return any(
                is_tied(p, self.candidate, self.edges(p), b, self.rho) for p, b in zip(self.parts, log_b, strict=True)
            )
        count = len(self.parts)
        steps = 1e-3 * np.array([(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1)])
        for moved in range(count):
            losses, distinct = [], np.zeros(len(steps), dtype=bool)
            for regime, part in enumerate(self.parts):
                moves = np.array([regime == moved or name not in self.differ for name in "ab"])
                a = log_a[regime] + steps[:, 0] * moves[0]
                b = np.clip(log_b[regime] + steps[:, 1] * moves[1], *self.edges(part)[[0, -1]])
                distinct |= (np.abs(a - log_a[regime]) > 5e-4) | (np.abs(b - log_b[regime]) > 5e-4)
                losses.append(self.loss(part, b, a, break_ties=False))
            misfit = self.misfit(losses)
            if (misfit[distinct] < misfit[0] + 1e-9).any():
                return True
        return False

    def _own_b(self, part: Pairs, log_a: Floats, steps: int) -> tuple[Floats, Floats]:
        return lowest(lambda b: self.loss(part, b, log_a[..., None, None]), self.edges(part), steps, keep=2)

    def _shared_a(self, log_b: Floats, steps: int) -> tuple[Floats, Floats]:
        # Searching the offset from the pooled mean keeps the brackets the same for every b.
        centre = self.candidate.log_a_by_year(self.pairs, log_b).mean(axis=-1)
        b, middle = log_b[..., None, None], centre[..., None, None]
        offset, value = lowest(
            lambda offset: self.misfit([self.loss(part, b, middle + offset) for part in self.parts]),
            np.linspace(-3, 3, 25),
            steps,
            keep=2,
        )
        return centre + offset, value

    def _a_edges(self) -> Floats:
        ends = self.candidate.log_a_by_year(self.pairs, search_edges(self.pairs, self.candidate)[[0, -1]])
        highest = ends.max() if self.candidate.form == "cushing" else min(ends.max(), ends.min() + 12)
        return np.linspace(ends.min(), highest, 49)

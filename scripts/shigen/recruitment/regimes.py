"""A stock-recruit curve whose a, b or sd changes between periods."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError
from shigen.core.search import lowest
from shigen.recruitment.curves import Relation
from shigen.recruitment.fit import Candidate, CurveFit, best_log_b, edge_of, is_tied, require_years, search_edges
from shigen.recruitment.likelihood import Pairs, best_log_a, log_likelihood, total_loss
from shigen.recruitment.search import minimum

_FEWEST_YEARS = 4


@dataclass(frozen=True)
class Periods:
    starts: tuple[int, ...]
    differ: tuple[str, ...]

    def of(self, years: Ints) -> Ints:
        return np.searchsorted(self.starts, years, side="right")


def fit_regimes(pairs: Pairs, candidate: Candidate, periods: Periods) -> CurveFit:
    form, loss = candidate.form, candidate.loss
    parts = [pairs.select(periods.of(pairs.years) == regime) for regime in range(len(periods.starts) + 1)]
    for number, part in enumerate(parts, start=1):
        if len(part.years) < _FEWEST_YEARS:
            raise SettingError(
                "stock_recruit.regimes.starts",
                f"regime {number} has {len(part.years)} years, and needs {_FEWEST_YEARS}.",
            )
    parameters = 2 + (candidate.fixed_b is None) + len(set(periods.differ)) * len(periods.starts)
    require_years(len(pairs.years), parameters)
    search = _Search(pairs, parts, candidate, periods.differ)
    log_a, log_b = search.optimum()
    residuals = [part.log_a_by_year(form, np.array(b)) - a for part, a, b in zip(parts, log_a, log_b, strict=True)]
    scattered = residuals if "sd" in periods.differ else [np.concatenate(residuals)] * len(parts)
    relations = tuple(
        Relation(form, float(np.exp(a)), float(np.exp(b)), float(np.sqrt(np.mean(own**2))))
        for a, b, own in zip(log_a, log_b, scattered, strict=True)
    )
    likelihood = -search.misfit([total_loss(loss, own, break_ties=False) for own in residuals])
    edges = [search.edges(part) for part in parts]
    edge = max((edge_of(form, own, b) for own, b in zip(edges, log_b, strict=True)), key=len)
    tied = loss == "least_absolute" and search.is_tied(log_a, log_b)
    return CurveFit(candidate, relations, float(likelihood), parameters, len(pairs.years), tied, edge)


class _Search:
    """One shared parameter at a time is searched, with the regimes' own ones profiled out inside it."""

    def __init__(self, pairs: Pairs, parts: list[Pairs], candidate: Candidate, differ: tuple[str, ...]) -> None:
        self.pairs, self.parts, self.candidate, self.differ = pairs, parts, candidate, differ

    def edges(self, part: Pairs) -> Floats:
        return search_edges(part if "b" in self.differ else self.pairs, self.candidate)

    def misfit(self, losses: list[Floats]) -> Floats:
        loss, counts = self.candidate.loss, [len(part.years) for part in self.parts]
        if "sd" not in self.differ:
            return -log_likelihood(loss, np.sum(losses, axis=0), sum(counts))
        return -np.sum([log_likelihood(loss, own, n) for own, n in zip(losses, counts, strict=True)], axis=0)

    def loss(self, part: Pairs, log_b: Floats, log_a: Floats | None = None, break_ties: bool = True) -> Floats:
        by_year = part.log_a_by_year(self.candidate.form, log_b)
        log_a = best_log_a(self.candidate.loss, by_year) if log_a is None else log_a
        return total_loss(self.candidate.loss, by_year - log_a[..., None], break_ties)

    def optimum(self) -> tuple[list[float], list[float]]:
        """ln a and ln b of each regime."""
        parts, count = self.parts, len(self.parts)
        if "b" in self.differ and "a" not in self.differ:
            log_a = minimum(lambda a: self.misfit([self._own_b(p, a, 9)[1] for p in parts]), self._a_edges(), 11)
            return [float(log_a)] * count, [float(self._own_b(part, np.array(log_a), 16)[0]) for part in parts]
        if "b" in self.differ:
            log_b = [float(best_log_b(part, self.candidate, self.edges(part))) for part in parts]
        elif "a" in self.differ:
            shared = minimum(lambda b: self.misfit([self.loss(part, b) for part in parts]), self.edges(self.pairs), 16)
            log_b = [shared] * count
        else:
            shared = minimum(lambda b: self._shared_a(b, 9)[1], self.edges(self.pairs), 11)
            return [float(self._shared_a(np.array(shared), 16)[0])] * count, [shared] * count
        by_year = [part.log_a_by_year(self.candidate.form, np.array(b)) for part, b in zip(parts, log_b, strict=True)]
        return [float(best_log_a(self.candidate.loss, own)) for own in by_year], log_b

    def is_tied(self, log_a: list[float], log_b: list[float]) -> bool:
        """Whether a small move of a, of b, or of both along the plateau, leaves the loss as it is."""
        if {"a", "b"} <= set(self.differ):
            return any(
                is_tied(p, self.candidate.form, self.edges(p), b) for p, b in zip(self.parts, log_b, strict=True)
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
        centre = self.pairs.log_a_by_year(self.candidate.form, log_b).mean(axis=-1)
        b, middle = log_b[..., None, None], centre[..., None, None]
        offset, value = lowest(
            lambda offset: self.misfit([self.loss(part, b, middle + offset) for part in self.parts]),
            np.linspace(-3, 3, 25),
            steps,
            keep=2,
        )
        return centre + offset, value

    def _a_edges(self) -> Floats:
        ends = self.pairs.log_a_by_year(self.candidate.form, self.pairs.log_b_edges(self.candidate.form)[[0, -1]])
        return np.linspace(ends.min(), min(ends.max(), ends.min() + 12), 49)

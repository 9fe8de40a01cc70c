"""One part fitted with one set of terms."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from shigen.core.arrays import Bools, Floats
from shigen.core.errors import FitError
from shigen.core.formula import Term
from shigen.cpue.aliasing import independent_columns
from shigen.cpue.distributions import Distribution, NegativeBinomial
from shigen.cpue.matrix import Matrix
from shigen.cpue.newton import Problem
from shigen.cpue.part import Part, written
from shigen.cpue.reml import estimate
from shigen.cpue.separation import Limit, find_limits


@dataclass(frozen=True)
class Fit:
    """Coefficients cover every column of every term; redundant ones are zero."""

    part: Part
    terms: tuple[Term, ...]
    distribution: Distribution
    spans: dict[Term, slice]
    rows: Bools
    """The part's records, less those set aside at a limit."""
    limits: list[Limit]
    coefficients: Floats
    covariance: Floats
    probe: Floats
    """See `independent_columns`."""
    term_df: dict[Term, float]
    random_sd: dict[Term, float]
    log_likelihood: float = 0.0
    dispersion: float = 1.0
    scale: float = 1.0

    @property
    def fixed_terms(self) -> list[Term]:
        return [term for term in self.terms if not term.random]

    @property
    def df(self) -> float:
        extra = self.distribution.has_scale or isinstance(self.distribution, NegativeBinomial)
        return sum(self.term_df.values()) + extra


def fit_part(part: Part, terms: tuple[Term, ...]) -> Fit:
    try:
        return _fit(part, terms)
    except FitError as error:
        raise FitError(f"the {part.name} model {written(terms)}: {error}") from error


def _fit(part: Part, terms: tuple[Term, ...]) -> Fit:
    everything = Matrix(tuple(part.blocks[term] for term in terms))
    spans = dict(zip(terms, everything.spans, strict=True))
    penalised = np.concatenate([part.penalised(term) for term in terms])
    limits, rows = find_limits(part, terms)
    matrix = everything.take(rows)
    kept, probe = independent_columns(matrix, penalised)
    # An effect at its limit was estimated too, and is charged for as any other.
    charged = independent_columns(everything.take(part.rows), penalised)[0] if limits else kept
    column_df = (charged & ~penalised).astype(float)
    zeros, covariance = np.zeros(matrix.width), np.zeros((matrix.width, matrix.width))
    term_df = {term: float(column_df[span].sum()) for term, span in spans.items()}
    fit = Fit(part, terms, part.distribution, spans, rows, limits, zeros, covariance, probe, term_df, {})
    if not rows.any():  # As for presence when no catch is zero.
        return fit
    if rows.sum() <= (kept & ~penalised).sum():
        raise FitError(f"{rows.sum()} records are too few for {(kept & ~penalised).sum()} coefficients")

    position = np.cumsum(kept) - 1
    penalties = {term: position[span][penalised[span]] for term, span in spans.items() if penalised[span].any()}
    labels = tuple(term.label for term in terms)
    problem = Problem(matrix, kept, part.y[rows], part.offset[rows], labels, tuple(penalties.values()))
    start = zeros.copy()
    overall = part.distribution.response(problem.y.sum() / np.exp(problem.offset).sum())
    start[spans[terms[0]]] = part.distribution.family.link(overall)
    found = estimate(problem, part.distribution, start[kept])
    distribution, eta, ridge = found.distribution, found.optimum.eta, problem.ridge(found.strengths)

    information = distribution.information(eta)
    inverse = cho_solve(cho_factor(problem.gram(information) + np.diag(ridge)), np.eye(len(ridge)))
    own_df = problem.widen(1 - ridge * np.diag(inverse))
    column_df[penalised] = own_df[penalised]
    residual_df = rows.sum() - own_df.sum()
    score = distribution.derivatives(problem.y, eta)[0]
    dispersion = float(np.sum(score**2 / np.maximum(information, 1e-300)) / residual_df)
    misfit = distribution.misfit(problem.y, eta)
    scale = distribution.best_scale(misfit, len(eta))
    restricted = distribution.best_scale(found.optimum.penalised_misfit, len(eta), int((ridge == 0).sum()))
    # Counts are seldom as tidy as Poisson, and intervals that assume so are far too narrow.
    inflation = {"binomial": 1.0, "negative_binomial": 1.0, "poisson": max(1.0, dispersion)}
    covariance[np.ix_(kept, kept)] = inverse * inflation.get(distribution.name, dispersion)
    strengths = dict(zip(penalties, found.strengths, strict=True))
    return replace(
        fit,
        distribution=distribution,
        coefficients=problem.widen(found.optimum.coefficients),
        covariance=covariance,
        term_df={term: float(column_df[span].sum()) for term, span in spans.items()},
        random_sd={term: float(np.sqrt(restricted / strengths[term])) for term in terms if term.random},
        log_likelihood=distribution.log_likelihood(problem.y, misfit, scale),
        dispersion=dispersion,
        scale=dispersion if distribution.name == "lognormal" else scale,
    )

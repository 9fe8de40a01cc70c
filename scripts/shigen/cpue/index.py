"""The yearly index of fitted parts, scaled to mean 1, with its error by the delta method."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.errors import FitError
from shigen.core.formula import Term
from shigen.cpue.aliasing import UNDETERMINED
from shigen.cpue.fit import Fit
from shigen.cpue.separation import apply_limits

# By year: the unscaled index, and for each part the slopes of its log in the coefficients.
_Unscaled = tuple[Floats, list[Floats]]


@dataclass(frozen=True)
class Index:
    values: Floats
    log_se: Floats
    """NaN in a year whose index is zero."""


def yearly_index(fits: Sequence[Fit], kind: str) -> Index:
    with np.errstate(over="ignore", invalid="ignore"):
        values, slopes = _record_mean(fits) if kind == "record_mean" else _least_squares_means(fits)
    if not (np.isfinite(values).all() and values.any()):
        raise FitError("the predicted catch rates are not finite. Look for a wild value in a covariate")
    variance = np.zeros(len(values))
    for fit, slope in zip(fits, slopes, strict=True):
        # The mean that scales the index is uncertain too; what all years share cancels with it.
        relative = slope - values @ slope / values.sum()
        variance += np.sum(relative @ fit.covariance * relative, axis=1)
    return Index(values / values.mean(), np.where(values > 0, np.sqrt(np.maximum(variance, 0)), np.nan))


def levels_without_effect(fit: Fit) -> dict[Term, Bools]:
    """By term, the levels that occur but have no effect in this part, as a vessel that never caught."""
    found = {}
    for term in fit.fixed_terms:
        if not term.numeric and not fit.part.has_year(term):
            block = fit.part.blocks[term]
            cells = (block.sums(fit.rows) == 0) & (block.sums(np.ones(len(fit.rows))) > 0)
            for limit in fit.limits:
                if limit.term == term:
                    cells &= ~limit.cells
            if cells.any() and fit.rows.any():
                found[term] = cells
    return found


def averaged_records(fits: Sequence[Fit]) -> Bools:
    averaged = np.ones(len(fits[0].rows), dtype=bool)
    for fit in fits:
        for term, cells in levels_without_effect(fit).items():
            averaged &= ~cells[fit.part.blocks[term].cells]
    return averaged


def predictor(fit: Fit, terms: Sequence[Term], coefficients: Floats) -> Floats:
    """These terms' share of every record's linear predictor."""
    shares = (fit.part.blocks[term].times(coefficients[fit.spans[term]]) for term in terms)
    return sum(shares, np.zeros(len(fit.rows)))


def _record_mean(fits: Sequence[Fit]) -> _Unscaled:
    records = fits[0].part.records
    averaged, years = averaged_records(fits), len(records.year.levels)
    steady = []
    for fit in fits:
        terms = [term for term in fit.fixed_terms if not fit.part.has_year(term)]
        steady.append((predictor(fit, terms, fit.coefficients), predictor(fit, terms, fit.probe)))
    values, slopes = np.zeros(years), [np.zeros((years, len(fit.coefficients))) for fit in fits]
    for year in np.flatnonzero(records.by_year(records.catch) > 0).tolist():
        blocks = [{term: fit.part.block_in_year(term, year) for term in fit.fixed_terms} for fit in fits]
        means, unknowns, counted = [], [], averaged
        for fit, block_of, (eta, drift) in zip(fits, blocks, steady, strict=True):
            for term in filter(fit.part.has_year, block_of):
                eta = eta + block_of[term].times(fit.coefficients[fit.spans[term]])
                drift = drift + block_of[term].times(fit.probe[fit.spans[term]])
            eta = apply_limits(fit.part, fit.limits, eta, year)
            means.append(fit.distribution.mean(eta))
            unknowns.append((np.abs(drift) > UNDETERMINED) & np.isfinite(eta))
            counted = counted & (eta > -np.inf)
        for fit, unknown in zip(fits, unknowns, strict=True):
            if (unknown & counted).any():
                raise _cannot_predict(fit, year, int((unknown & counted).argmax()))
        rates = np.where(counted, reduce(np.multiply, means), 0)
        values[year] = rates.sum()
        for fit, block_of, mean, slope in zip(fits, blocks, means, slopes, strict=True):
            weights = rates / (values[year] or 1) * fit.distribution.log_mean_slope(mean)
            for term, block in block_of.items():
                slope[year, fit.spans[term]] = block.sums(weights)
    return values, slopes


def _cannot_predict(fit: Fit, year: int, record: int) -> FitError:
    part = fit.part
    cause = "once levels with only zero or only positive catches are set aside, " if fit.limits else ""
    cause += "too few records link its terms to that year. Simplify the formula or merge levels"
    for term in filter(part.has_year, fit.fixed_terms[1:]):
        block, cell = part.blocks[term], int(part.block_in_year(term, year).cells[record])
        if not np.any(block.cells[fit.rows] == cell):
            kind = "positive catch" if part.name == "positive" else "record"
            cause = (
                f"{term.label} has no {kind} for {part.cell_name(term, cell)}. Merge levels, or make the "
                f"interaction random: (1 | {':'.join(term.factors)})"
            )
            break
    return FitError(
        f"the {part.name} model cannot predict the record on line {part.records.lines[record]} "
        f"for {part.records.year.levels[year]}: {cause}"
    )


def _least_squares_means(fits: Sequence[Fit]) -> _Unscaled:
    records = fits[0].part.records
    caught = records.by_year(records.catch) > 0
    values, slopes = caught.astype(float), []
    for fit in fits:
        rows = _balanced_rows(fit)
        eta = rows @ fit.coefficients
        for limit in reversed(fit.limits):
            if limit.term == fit.terms[0]:
                eta[limit.cells] = limit.eta
        drift = (rows @ fit.probe)[caught & np.isfinite(eta)]
        if fit.part.name != "presence":  # On a log scale, what all years share cancels.
            drift = drift - drift[:1]
        if (np.abs(drift) > UNDETERMINED).any() or (np.isneginf(eta) & caught).any():
            raise FitError(
                f"the {fit.part.name} model has no least-squares means: they need an effect for every "
                "combination of levels, and some are empty, nested, or have only zero or only positive "
                "catches. Simplify the formula, or use `index: record_mean`"
            )
        mean = fit.distribution.mean(eta)
        values *= mean
        slopes.append(rows * fit.distribution.log_mean_slope(mean)[:, None])
    return values, slopes


def _balanced_rows(fit: Fit) -> Floats:
    """A row a year: the fitted levels of each factor weigh the same, and numeric columns take their mean."""
    records = fit.part.records
    years = len(records.year.levels)
    rows = np.zeros((years, len(fit.coefficients)))
    for term in fit.fixed_terms:
        axes: list[np.ndarray] = []
        for name in term.factors:
            fitted = np.bincount(records.factors[name].codes, fit.rows) > 0
            axes.append(np.eye(years) if name == records.year_column else fitted[None] / max(1, fitted.sum()))
        values = fit.part.blocks[term].values
        if values is not None:
            axes.append(values.mean(axis=0, keepdims=True))
        rows[:, fit.spans[term]] = reduce(np.kron, axes)
    return rows

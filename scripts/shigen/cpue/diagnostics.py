"""Residuals, and the notices that a fitted model calls for."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from shigen.core.errors import Notice
from shigen.cpue.fit import Fit
from shigen.cpue.index import averaged_records, levels_without_effect, predictor
from shigen.cpue.part import points
from shigen.cpue.records import listed
from shigen.cpue.separation import apply_limits

OVERDISPERSED = 1.5
NEARLY_ALL_OF_BASIS = 0.9
MUCH_EXTRAPOLATED = 0.2


def quantile_residuals(fit: Fit, generator: np.random.Generator) -> pd.DataFrame:
    part, records = fit.part, fit.part.records
    eta = apply_limits(part, fit.limits, predictor(fit, fit.terms, fit.coefficients) + part.offset)[part.rows]
    residual = fit.distribution.residuals(part.y[part.rows], eta, fit.scale, generator.random(len(eta)))
    median_to_mean = np.exp(fit.scale / 2) if fit.distribution.name == "lognormal" else 1.0
    columns = {
        "year": records.years[records.year.codes[part.rows]],
        "fitted": fit.distribution.mean(eta) * median_to_mean,
        "residual": residual,
    }
    return pd.DataFrame(columns, index=pd.Index(records.lines[part.rows], name="line"))


def model_notices(fits: Sequence[Fit]) -> list[Notice]:
    records = fits[0].part.records
    empty_years = records.years[records.by_year(records.catch) == 0]
    notices = [Notice("cpue_year_without_catch", {"year": int(year)}) for year in empty_years]
    for fit in fits:
        notices += [Notice(code, {"part": fit.part.name, **details}) for code, details in _findings(fit)]
    return notices + _extrapolation(fits)


def _findings(fit: Fit) -> Iterator[tuple[str, dict[str, str | int | float]]]:
    part = fit.part
    if part.name == "presence" and part.y.all():
        yield "cpue_no_zero_catch", {}
        return
    at_limit = [
        (
            "cpue_levels_always_caught" if limit.eta > 0 else "cpue_levels_never_caught",
            limit.term,
            limit.cells,
        )
        for limit in fit.limits
    ]
    unknown = [("cpue_levels_not_averaged", term, cells) for term, cells in levels_without_effect(fit).items()]
    for code, term, cells in at_limit + unknown:
        names = [part.cell_name(term, int(cell)) for cell in np.flatnonzero(cells)]
        yield code, {"term": term.label, "count": len(names), "levels": listed(names)}
    for term in fit.fixed_terms:
        variable = term.variables[0]
        if fit.term_df[term] == 0:
            yield "cpue_term_redundant", {"term": term.label}
        if variable.kind == "smooth" and fit.term_df[term] > NEARLY_ALL_OF_BASIS * (variable.size - 1):
            yield "cpue_smooth_at_limit", {"term": term.label, "df": fit.term_df[term], "k": variable.size}
    if fit.distribution.name == "poisson" and fit.dispersion > OVERDISPERSED:
        yield "cpue_overdispersed", {"dispersion": fit.dispersion}


def _extrapolation(fits: Sequence[Fit]) -> list[Notice]:
    """A curve fitted to the positive catches can run wild where there were none, and rule the average."""
    positive = fits[-1]
    if positive.part.name != "positive":
        return []
    records = positive.part.records
    rates = (averaged_records(fits) & (records.by_year(records.catch) > 0)[records.year.codes]) * 1.0
    for fit in fits:
        eta = apply_limits(fit.part, fit.limits, predictor(fit, fit.fixed_terms, fit.coefficients))
        rates *= fit.distribution.mean(np.minimum(eta, 300))
    notices = []
    for term in positive.terms:
        if term.numeric and len(term.variables) == 1:
            values = points(records, term.numeric[0])
            seen = values[positive.rows]
            outside = ((values < seen.min(axis=0)) | (values > seen.max(axis=0))).any(axis=1)
            share = float(rates[outside].sum() / rates.sum())
            if share > MUCH_EXTRAPOLATED:
                notices.append(Notice("cpue_extrapolated", {"term": term.label, "share": share}))
    return notices

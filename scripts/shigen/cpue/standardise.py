"""From fishing records to a standardised index of abundance."""

import numpy as np
import pandas as pd

from shigen.core.errors import Notice
from shigen.cpue.confounding import refuse_confounding
from shigen.cpue.diagnostics import model_notices, quantile_residuals
from shigen.cpue.distributions import NegativeBinomial
from shigen.cpue.effects import Z_95, term_effect
from shigen.cpue.fit import Fit
from shigen.cpue.index import Index, yearly_index
from shigen.cpue.model import CpueModel
from shigen.cpue.part import build_parts, written
from shigen.cpue.records import Records, listed, prepare_records
from shigen.cpue.results import PartResult, Standardisation
from shigen.cpue.selection import select
from shigen.cpue.steps import step_series

# An interval of more than a factor of about seven either way says little about abundance.
IMPRECISE_LOG_SE = 1.0


def standardise(table: pd.DataFrame, model: CpueModel) -> Standardisation:
    """Fit `model` to a table with a row a record, indexed by each row's line in the user's file.

    The table needs `model.number_columns` as numbers and `model.factor_columns` as labels, with NaN for
    a blank. Raises InputError or FitError, to whose message the caller adds the file's name.
    """
    records, left_out, notices = prepare_records(table, model)
    parts = build_parts(records, model)
    for part in parts:
        refuse_confounding(part)
    selected = [select(part, model.selection) for part in parts]
    fits = [fit for fit, _ in selected]
    index = yearly_index(fits, model.index)
    steps, step_notices = step_series(fits, model.index, index)
    notices += model_notices(fits) + step_notices
    vague = [str(year) for year in records.years[index.log_se > IMPRECISE_LOG_SE]]
    if vague:
        notices.append(Notice("cpue_imprecise_years", {"years": listed(vague)}))
    generator = np.random.default_rng(model.seed)
    results = {fit.part.name: _part_result(fit, candidates, generator) for fit, candidates in selected}
    return Standardisation(_index_table(records, index), results, steps, left_out, tuple(notices))


def _index_table(records: Records, index: Index) -> pd.DataFrame:
    catch, effort = records.by_year(records.catch), records.by_year(records.effort)
    with np.errstate(over="ignore"):
        spread, cv = np.exp(Z_95 * index.log_se), np.sqrt(np.expm1(index.log_se**2))
    return pd.DataFrame(
        {
            "year": records.years,
            "nominal": catch / effort / np.mean(catch / effort),
            "standardised": index.values,
            "lower": index.values / spread,
            "upper": index.values * spread,
            "cv": cv,
            "records": records.by_year().astype(int),
            "positive_records": records.by_year(records.catch > 0).astype(int),
            "catch": catch,
            "effort": effort,
        }
    )


def _part_result(fit: Fit, candidates: pd.DataFrame, generator: np.random.Generator) -> PartResult:
    terms = [(term.label, fit.term_df[term], fit.random_sd.get(term, np.nan)) for term in fit.terms]
    return PartResult(
        distribution=fit.distribution.name,
        formula=written(fit.terms),
        records=int(fit.part.rows.sum()),
        df=fit.df,
        log_likelihood=fit.log_likelihood,
        dispersion=fit.dispersion,
        theta=fit.distribution.theta if isinstance(fit.distribution, NegativeBinomial) else None,
        terms=pd.DataFrame(terms, columns=["term", "df", "sd"]),
        candidates=candidates,
        residuals=quantile_residuals(fit, generator),
        effects={term.label: term_effect(fit, term) for term in fit.terms},
    )

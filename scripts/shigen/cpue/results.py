"""What a standardisation returns."""

from dataclasses import dataclass

import pandas as pd

from shigen.core.errors import Notice


@dataclass(frozen=True)
class PartResult:
    """The chosen model of one part."""

    distribution: str
    """binomial, lognormal, gamma, poisson or negative_binomial."""
    formula: str
    records: int
    df: float
    """Effective parameters, counting the variance, shape or θ if there is one."""
    log_likelihood: float
    dispersion: float
    """Pearson's χ² over the residual degrees of freedom: σ² if lognormal, CV² if gamma, else near 1."""
    theta: float | None
    """Of the negative binomial, whose variance is μ + μ²/θ."""
    terms: pd.DataFrame
    """`term, df, sd`. Year's df include the intercept; sd is that of a random intercept, else NaN."""
    candidates: pd.DataFrame
    """`formula, df, log_likelihood, aic, bic, delta, chosen`, best first. One row without selection."""
    residuals: pd.DataFrame
    """`year, fitted, residual`, indexed by line: the fitted mean and the randomised quantile residual."""
    effects: dict[str, pd.DataFrame]
    """By term: a column for each of its data columns, then `effect, lower, upper` on the link scale,
    centred on the mean record. NaN where the data cannot tell the effect from another term's."""


@dataclass(frozen=True)
class Standardisation:
    index: pd.DataFrame
    """`year, nominal, standardised, lower, upper, cv, records, positive_records, catch, effort`."""
    parts: dict[str, PartResult]
    """`presence` and `positive` for a delta family, else `catch`."""
    steps: pd.DataFrame
    """`step, term, year, index`: the index as the chosen terms are added one by one, from step 0."""
    left_out: pd.DataFrame
    """`reason, column, records, first_line`. Reasons: missing, zero_effort, catch_without_effort."""
    notices: tuple[Notice, ...]

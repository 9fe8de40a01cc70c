"""Residual tests and checklist entries that both models share."""

from dataclasses import dataclass

import numpy as np
from scipy import stats

from shigen.diagnostics import checklist
from shigen.diagnostics.checklist import Check
from shigen.diagnostics.residuals import ResidualTests, examine
from shigen.laplace.one_step import Residuals, one_step_residuals
from shigen.models.refits import ModelFit, Refits, leave_out_indices, retrospective, vary_starts

WIDEST_INTERVAL = 10.0


@dataclass(frozen=True)
class SeriesResiduals:
    residuals: Residuals
    mean: float
    p_bias: float
    """A t test of a zero mean. NaN where the other tests have too little to go on."""
    tests: ResidualTests


@dataclass(frozen=True)
class Diagnostics:
    residuals: dict[str, SeriesResiduals]
    peels: Refits[int]
    left_out: Refits[str]
    starts: Refits[int]


def diagnose(fit: ModelFit, peels: int = 5, starts: int = 10, seed: int = 1) -> Diagnostics:
    return Diagnostics(
        examine_residuals(fit), retrospective(fit, peels), leave_out_indices(fit), vary_starts(fit, starts, seed)
    )


def examine_residuals(fit: ModelFit) -> dict[str, SeriesResiduals]:
    """By series: `catch`, or `catch.<age>`; and `index.<name>`."""
    return {name: _examine(own) for name, own in one_step_residuals(fit.laplace, fit.years).items()}


def shared_checks(fit: ModelFit, diagnostics: Diagnostics, judged: tuple[str, ...]) -> list[Check]:
    """`judged` names the series that status rests on. A fit that did not converge is an error, and has no checklist."""
    laplace, peels, left_out, starts = fit.laplace, diagnostics.peels, diagnostics.left_out, diagnostics.starts
    pressed = [name for name in laplace.on_bound if name not in laplace.at_floor]
    vague = list(laplace.not_identified)
    spans = np.array([fit.series[name].span[-1] for name in judged])
    wide = [name for name, span in zip(judged, spans, strict=True) if not span <= WIDEST_INTERVAL]
    widest = float(spans.max()) if np.isfinite(spans).all() else None
    names, own = list(diagnostics.residuals), diagnostics.residuals.values()
    outside = [str(peel) for peel in sorted({peel for name in judged for peel in peels.outside_interval(name)})]
    within = bool(peels.fits) and not outside and not peels.failures
    checks = [
        Check("bounds", not pressed, culprits=pressed),
        Check("identified", laplace.has_intervals and not vague, culprits=vague),
        Check("interval_width", not wide, widest, WIDEST_INTERVAL, wide),
        checklist.starting_values(starts.rises(), starts.changes())
        if starts.cases
        else Check("starting_values", False),
        checklist.residuals("residual_bias", names, np.array([series.p_bias for series in own])),
        checklist.residuals("autocorrelation", names, np.array([series.tests.p_autocorrelation for series in own])),
        checklist.residuals("normality", names, np.array([series.tests.p_normality for series in own])),
        checklist.retrospective(peels.mohns_rho().get(fit.headline), len(peels.failures)),
        Check("peels_within_intervals", within, culprits=outside, failed_fits=len(peels.failures)),
    ]
    if left_out.cases:
        checks.append(checklist.changes("leave_out_index", left_out.cases, left_out.changes()))
    return checks


def _examine(residuals: Residuals) -> SeriesResiduals:
    known = ~np.isnan(residuals.one_step)
    values = residuals.one_step[known]
    tests = examine(residuals.years[known], values)
    p_bias = np.nan if np.isnan(tests.p_normality) else float(stats.ttest_1samp(values, 0.0).pvalue)
    return SeriesResiduals(residuals, float(values.mean()) if len(values) else np.nan, p_bias, tests)

"""Pass or warn, for each diagnostic. The report's catalogue says what to try next."""

from dataclasses import dataclass, field

import numpy as np

from shigen.core.arrays import Floats

RHO_RANGE = (-0.15, 0.20)
SIGNIFICANCE = 0.05
LARGEST_CHANGE = {"sensitivity": 0.3, "leave_out_index": 0.2, "leave_out_observation": 0.1}
LARGEST_CV = 0.3
MOST_FAILED_DRAWS = 0.01
SAME_RESULT = 1e-3
SAME_LIKELIHOOD = 1e-6


@dataclass(frozen=True)
class Check:
    name: str
    passed: bool
    value: float | None = None
    threshold: float | None = None
    culprits: list[str] = field(default_factory=list)
    failed_fits: int = 0


def retrospective(rho: float | None, failed: int) -> Check:
    within = rho is not None and RHO_RANGE[0] <= rho <= RHO_RANGE[1]
    return Check("retrospective", within and not failed, rho, RHO_RANGE[(rho or 0) > 0], failed_fits=failed)


def residuals(name: str, indices: list[str], p_values: Floats) -> Check:
    """With Bonferroni's threshold, since one of twenty sound indices fails a 5% test."""
    tested = ~np.isnan(p_values)
    threshold = SIGNIFICANCE / max(tested.sum(), 1)
    culprits = [index for index, p in zip(indices, p_values, strict=True) if p < threshold]
    return Check(name, bool(tested.any()) and not culprits, _extreme(p_values, smallest=True), threshold, culprits)


def changes(name: str, cases: list[str], change: Floats) -> Check:
    """`change` is in the last spawning biomass, and NaN for a refit that failed."""
    threshold = LARGEST_CHANGE[name]
    culprits = [case for case, own in zip(cases, change, strict=True) if not abs(own) <= threshold]
    return Check(name, not culprits, _extreme(change), threshold, culprits, int(np.isnan(change).sum()))


def starting_values(rise: Floats, change: Floats) -> Check:
    """Another optimum matters unless it is worse by 2 or more in log likelihood. A better one always does."""
    rival = (np.abs(change) > SAME_RESULT) & (rise < 2)
    better = rise < -SAME_LIKELIHOOD
    same = float(np.mean(np.abs(change) <= SAME_RESULT))
    passed = not (rival | better).any() and same >= 0.5
    return Check("starting_values", passed, same, 0.5, failed_fits=int(np.isnan(change).sum()))


def profiles(ages: list[str], lower: Floats, upper: Floats) -> Check:
    culprits = [age for age, width in zip(ages, upper - lower, strict=True) if np.isnan(width)]
    return Check("profiles", not culprits, culprits=culprits)


def hindcast(indices: list[str], mase: Floats) -> Check:
    known = mase[~np.isnan(mase)]
    median = float(np.median(known)) if len(known) else None
    culprits = [index for index, own in zip(indices, mase, strict=True) if own >= 1]
    return Check("hindcast", median is not None and median < 1, median, 1.0, culprits)


def bootstrap(cv: float | None, failed: int, draws: int) -> Check:
    passed = cv is not None and cv <= LARGEST_CV and failed <= MOST_FAILED_DRAWS * draws
    return Check("bootstrap", passed, cv, LARGEST_CV, failed_fits=failed)


def _extreme(values: Floats, smallest: bool = False) -> float | None:
    known = values[~np.isnan(values)]
    return float(known[known.argmin() if smallest else np.abs(known).argmax()]) if len(known) else None

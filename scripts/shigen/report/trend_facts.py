"""The course of each series that the text describes, and the ages that stand out."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from shigen.report.results import Results
from shigen.report.trends import course
from shigen.results.assessment import FILLED_CATCH


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    catch, indices = facts["catch"], results.indices()
    found: dict[str, Any] = {"courses": {"catch": course(catch["year"], catch["landings_t"])}, "main_ages": {}}
    for fact, column in (("index_courses", "value"), ("effort_courses", "effort")):
        courses = {name: course(own["year"], own[column]) for name, own in indices.items() if column in own}
        found[fact] = {name: own for name, own in courses.items() if own}
    if results.has("catch/catch_at_age.csv"):
        caught = results.table("catch/catch_at_age.csv")
        totals = caught.ages_by_year.sum(axis=1)
        if results.has(FILLED_CATCH):
            # A gap stands in that file as zero, and would read as a fall.
            complete = np.isclose(results.catch_weight_at_age().sum(axis=1), results.table(FILLED_CATCH)["landings_t"])
            totals = np.where(complete, totals, np.nan)
        found["courses"]["catch_numbers"] = course(caught["year"], totals)
        shares = {age: own[-1] / totals[-1] for age, own in caught.by_age.items() if totals[-1] > 0}
        found["main_ages"] = _main_ages(shares) if len(shares) > 1 else {}
    if "ages" in facts["offers"]:
        history, f = results.table("assessment/summary.csv"), results.table("assessment/f_at_age.csv").by_age
        for name in ("biomass_t", "spawning_biomass_t", "recruits", "mean_f", "exploitation_rate"):
            found["courses"][name.removesuffix("_t")] = course(history["year"], history[name])
        found["hardest_fished"] = max(f, key=lambda age: np.nanmean(f[age])) if len(f) > 1 else None
    if results.has("recruitment/hatchery.csv"):
        releases = results.table("recruitment/hatchery.csv")
        found["courses"]["released"] = course(releases["release_year"], releases["released"])
        found["last_release"] = releases.row(-1)
    if results.has("diagnostics/sensitivity_summary.csv"):
        cases = results.table("diagnostics/sensitivity_summary.csv")
        found["sensitivity_cases"] = [case for case in cases if np.isfinite(case["change"])]
    return found


def _main_ages(shares: Mapping[str, float]) -> dict[str, float]:
    """The three largest shares, in the order of age, but none under a tenth."""
    largest = sorted(shares, key=lambda age: -shares[age])[:3]
    return {age: share for age, share in shares.items() if age in largest and share >= 0.1}

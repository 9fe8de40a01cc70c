"""Alternative rules as the stock file gives them, and their outcomes as result files hold them."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.advice.performance import grade
from shigen.core.errors import SettingError
from shigen.projection.outcomes import Outcome
from shigen.projection.rules import CatchChange, HarvestRule
from shigen.running.job import Job
from shigen.settings.projection import Alternative
from shigen.steps.load.projection import Setup
from shigen.steps.load.scales import guard

_FORTY_TEN = (0.4, 0.1)
NOTABLY_UNMET = 0.01
# The first alone would not do: for a stock that starts under its limit it is 1 under every rule.
_RISKS = ("p_ever_below_limit", "share_of_years_below_limit")


def row_at(columns: dict[str, np.ndarray], at: Any) -> dict[str, Any]:
    return {name: values[at] for name, values in columns.items()}


def graded_rows(
    setup: Setup, outcome: Outcome, basic: Outcome, standard: Outcome | None = None
) -> list[dict[str, Any]]:
    """`standard` is what the guidelines set this rule against. That grade weighs the risk of the ban too."""
    projection = setup.projection
    chance = outcome.by_year["p_above_target"][projection.years.index(setup.target_year)]

    def against(other: Outcome, *names: str) -> str:
        risks, others = ([own.by_period[name][-1] for name in names] for own in (outcome, other))
        return grade(chance, risks, others, setup.settings.objective)

    verdict = {"p_above_target": chance, "grade": against(basic, *_RISKS)}
    verdict |= {"guideline_grade": against(standard, *_RISKS, "p_ever_below_ban")} if standard else {}
    return [
        {"period": name, "first_year": years[0], "last_year": years[-1]} | row_at(outcome.by_period, at) | verdict
        for at, (name, years) in enumerate(projection.yardsticks.periods.items())
    ]


def alternative_rule(job: Job, setup: Setup, name: str, own: Alternative, beta: float) -> HarvestRule:
    setting, change = f"projection.alternatives.{name}", own.catch_change
    setup.require_future(own.catches_t, f"{setting}.catches_t")
    setup.require_future(own.beta_by_year, f"{setting}.beta_by_year", managed=True)
    guard(job, setting, own, setup.history)
    rule = setup.basic_rule(beta if own.beta is None else own.beta)
    rule = replace(rule, beta_by_year=own.beta_by_year, catches=rule.catches | own.catches_t)
    rule = replace(rule, carry_over=own.carry_over, carry_over_t=own.carry_over_t)
    if change is not None:
        setup.require_future(change.years or (), f"{setting}.catch_change.years", managed=True)
        lowest, highest = 0.0 if change.down is None else 1 - change.down, None if change.up is None else 1 + change.up
        rule = replace(rule, catch_change=CatchChange(lowest, highest, change.years))
    if own.levels == "forty_ten":
        estimated = job.json("reference_points/estimated.json")
        if estimated["unfished_t"] is None:
            raise SettingError(
                f"{setting}.levels", f"the 40-10 rule needs unfished biomass, but {estimated['failure']}"
            )
        rule = replace(rule, limit=_FORTY_TEN[0] * estimated["unfished_t"], ban=_FORTY_TEN[1] * estimated["unfished_t"])
    return rule

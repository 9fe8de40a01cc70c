"""Every harvest rule under every recruitment scenario."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.advice.performance import grade
from shigen.core.errors import Notice, SettingError
from shigen.files.results import write_json, write_rows
from shigen.projection.outcomes import Outcome
from shigen.projection.rules import CatchChange, HarvestRule, beta_name
from shigen.settings.projection import Alternative, Rules
from shigen.steps.job import Job
from shigen.steps.load.projection import Setup

_FORTY_TEN = (0.4, 0.1)
_NOTABLE = 0.01
# The first alone would not do: for a stock that starts under its limit it is 1 under every rule.
_RISKS = ("p_ever_below_limit", "share_of_years_below_limit")


def run(job: Job) -> None:
    setup, settings = Setup(job), job.setting("rules", Rules)
    projection, basic = setup.projection, beta_name(settings.beta)
    betas = sorted({*settings.betas, settings.beta}, reverse=True)
    rules = {beta_name(beta): setup.basic_rule(beta) for beta in betas} | {"f_current": setup.current_f_rule}
    rules |= {name: _alternative(job, setup, name, own, settings.beta) for name, own in settings.alternatives.items()}
    summary, performance, paths = [], [], []
    for scenario, recruitment in setup.scenarios.items():
        outcomes = projection.run(recruitment, rules)
        for rule, outcome in outcomes.items():
            key = {"recruitment": scenario, "rule": rule}
            summary += [key | {"year": year} | _row(outcome.by_year, at) for at, year in enumerate(projection.years)]
            performance += [key | row for row in _graded(setup, outcome, outcomes[basic])]
            if rule in (basic, "f_current", *settings.alternatives):
                paths += [
                    key | {"simulation": number + 1, "year": year} | _row(outcome.paths, (at, number))
                    for number in range(outcome.paths["catch_t"].shape[1])
                    for at, year in enumerate(projection.years)
                ]
                unmet = outcome.by_year["p_catch_unmet"].max()
                job.warn([Notice("catch_unmet", key | {"percent": round(100 * unmet)})] if unmet >= _NOTABLE else [])
    for name, rows in {"summary": summary, "performance": performance, "paths": paths}.items():
        write_rows(job.output(f"projection/{name}.csv"), rows)
    details = {
        "first_managed_year": setup.first_year,
        "target_year": setup.target_year,
        "last_year": projection.years[-1],
        "simulations": projection.simulations,
        "objective": setup.settings.objective,
        "basic_rule": basic,
        "rules": {
            name: {
                "beta": rule.beta,
                "first_beta": rule.beta_by_year.get(setup.first_year, rule.beta),
                "limit_t": rule.limit,
                "ban_t": rule.ban,
            }
            for name, rule in rules.items()
        },
        "scenarios": {
            name: {"errors": s.errors, "hatchery_recruits": s.hatchery} for name, s in setup.scenarios.items()
        },
    }
    write_json(job.output("projection/setup.json"), details)


def _row(columns: dict[str, np.ndarray], at: Any) -> dict[str, Any]:
    return {name: values[at] for name, values in columns.items()}


def _graded(setup: Setup, outcome: Outcome, basic: Outcome) -> list[dict[str, Any]]:
    projection = setup.projection
    chance = outcome.by_year["p_above_target"][projection.years.index(setup.target_year)]
    risks, basic_risks = ([own.by_period[name][-1] for name in _RISKS] for own in (outcome, basic))
    verdict = {"p_above_target": chance, "grade": grade(chance, risks, basic_risks, setup.settings.objective)}
    return [
        {"period": name, "first_year": years[0], "last_year": years[-1]} | _row(outcome.by_period, at) | verdict
        for at, (name, years) in enumerate(projection.yardsticks.periods.items())
    ]


def _alternative(job: Job, setup: Setup, name: str, own: Alternative, beta: float) -> HarvestRule:
    setting, change = f"projection.alternatives.{name}", own.catch_change
    setup.require_future(own.catches_t, f"{setting}.catches_t")
    setup.require_future(own.beta_by_year, f"{setting}.beta_by_year", managed=True)
    rule = setup.basic_rule(beta if own.beta is None else own.beta)
    rule = replace(rule, beta_by_year=own.beta_by_year, catches=rule.catches | own.catches_t, carry_over=own.carry_over)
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

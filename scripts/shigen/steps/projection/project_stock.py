"""Every harvest rule under every recruitment scenario."""

from shigen.advice.performance import STANDARD_BETA
from shigen.core.errors import Notice
from shigen.projection.rules import beta_name
from shigen.results.advice import SETUP, ProjectionSetup
from shigen.running.job import Job
from shigen.settings.projection import Rules
from shigen.steps.load.projection import Setup
from shigen.steps.load.rules import NOTABLY_UNMET, alternative_rule, graded_rows, row_at
from shigen.steps.load.without_points import left_empty


def run(job: Job) -> None:
    if not left_empty(job, SETUP.name, *(f"projection/{name}.csv" for name in ("summary", "performance", "paths"))):
        project(job, Setup(job))


def project(job: Job, setup: Setup) -> None:
    settings = job.setting("rules", Rules)
    projection, basic = setup.projection, beta_name(settings.beta)
    betas = sorted({*settings.betas, settings.beta}, reverse=True)
    rules = {beta_name(beta): setup.basic_rule(beta) for beta in betas} | {"f_current": setup.current_f_rule}
    rules |= {
        name: alternative_rule(job, setup, name, own, settings.beta) for name, own in settings.alternatives.items()
    }
    standard = beta_name(STANDARD_BETA)
    summary, performance, paths = [], [], []
    for scenario, recruitment in setup.scenarios.items():
        outcomes = projection.run(recruitment, {standard: setup.basic_rule(STANDARD_BETA)} | rules)
        for rule in rules:
            outcome, yardstick = outcomes[rule], outcomes[basic if rule in settings.alternatives else standard]
            key = {"recruitment": scenario, "rule": rule}
            summary += [key | {"year": year} | row_at(outcome.by_year, at) for at, year in enumerate(projection.years)]
            performance += [key | row for row in graded_rows(setup, outcome, outcomes[basic], yardstick)]
            if rule in (basic, "f_current", *settings.alternatives):
                paths += [
                    key | {"simulation": number + 1, "year": year} | row_at(outcome.paths, (at, number))
                    for number in range(outcome.paths["catch_t"].shape[1])
                    for at, year in enumerate(projection.years)
                ]
                unmet = outcome.by_year["p_catch_unmet"].max()
                job.warn(
                    [Notice("catch_unmet", key | {"percent": round(100 * unmet)})] if unmet >= NOTABLY_UNMET else []
                )
    for name, rows in {"summary": summary, "performance": performance, "paths": paths}.items():
        job.write(f"projection/{name}.csv", rows)
    details: ProjectionSetup = {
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
                "first_catch_given": setup.first_year in rule.catches,
                "limit_t": rule.limit,
                "ban_t": rule.ban,
            }
            for name, rule in rules.items()
        },
        "scenarios": {
            name: {"errors": s.errors, "hatchery_recruits": s.hatchery, "given_recruits": s.given}
            for name, s in setup.scenarios.items()
        },
    }
    job.save(SETUP, details)

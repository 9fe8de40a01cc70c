"""Each rule's performance in the closed loop, and the assessment's bias."""

from dataclasses import replace

import numpy as np

from shigen.core.errors import Notice
from shigen.evaluation.loop import ESTIMATES, Paths
from shigen.evaluation.summary import bias_by_year, outcome_of, refits
from shigen.provenance.records import notices_in
from shigen.running.job import Job
from shigen.settings.evaluation import EvaluationSettings
from shigen.settings.projection import Rules
from shigen.steps.evaluation.load import chunk_file
from shigen.steps.load.projection import Setup
from shigen.steps.load.rules import NOTABLY_UNMET, graded_rows, row_at

_BIAS_COLUMNS = [f"{point}_{name}" for name in ESTIMATES for point in ("median", "p05", "p95")]


def run(job: Job) -> None:
    setup, settings = Setup(job), job.setting("strategy_evaluation", EvaluationSettings)
    truth, years = job.json("evaluation/truth.json"), setup.projection.years
    yardsticks = replace(
        setup.projection.yardsticks, target=truth["target_t"], limit=truth["limit_t"], ban=truth["ban_t"]
    )
    last_catch = job.table("evaluation/true_history.csv")["catch_t"][-1]
    names = settings.rule_names(job.setting("rules", Rules))
    summary, performance, bias, outcomes, totals = [], [], [], {}, {}
    for name in names:
        paths, key = _paths(job, name, settings.chunks, len(years)), {"rule": name}
        outcomes[name] = outcome = outcome_of(paths, years, last_catch, setup.current_f_rule, yardsticks)
        summary += [key | {"year": year} | row_at(outcome.by_year, at) for at, year in enumerate(years)]
        for row in graded_rows(setup, outcome, outcomes[names[0]]):
            performance.append(key | row | refits(paths, years, yardsticks.periods[row["period"]]))
        bias += [key | row for row in bias_by_year(paths, years)]
        totals[name] = total = refits(paths, years, years)
        if total["failed_refits"]:
            job.warn(
                [Notice("refits_failed", {"rule": name, "failed": total["failed_refits"], "count": total["refits"]})]
            )
        if (unmet := outcome.by_year["p_catch_unmet"].max()) >= NOTABLY_UNMET:
            job.warn([Notice("abc_unmet", {"rule": name, "percent": round(100 * unmet)})])
    job.write("evaluation/summary.csv", summary)
    job.write("evaluation/performance.csv", performance)
    job.write("evaluation/bias.csv", bias, ["rule", "year", "p_refit_failed", *_BIAS_COLUMNS])
    details = {
        "simulations": settings.simulations,
        "first_managed_year": setup.first_year,
        "target_year": setup.target_year,
        "basic_rule": names[0],
        "rules": totals,
        "warnings": [*notices_in(job.lineage()), *map(vars, job.notices)],
    }
    job.write("evaluation/overview.json", details)


def _paths(job: Job, rule: str, chunks: range, years: int) -> Paths:
    tables = [job.table(chunk_file(rule, chunk)) for chunk in chunks]
    names = [name for name in tables[0] if name not in ("simulation", "year")]
    return {name: np.concatenate([table.pop(name) for table in tables]).reshape(-1, years) for name in names}

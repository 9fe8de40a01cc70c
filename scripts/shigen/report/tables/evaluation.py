"""The closed-loop evaluation, where report.evaluation asks for it."""

from collections.abc import Mapping
from typing import Any

from shigen.core.errors import Notice
from shigen.report import numbers
from shigen.report.results import Frame, Results
from shigen.report.tables.sheaf import Sheaf


def _graded(results: Results) -> Frame:
    return results.table("evaluation/performance.csv").where(period="long")


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    if not facts["settings"]["report"]["evaluation"] or "advice" not in facts["offers"]:
        return {"evaluation": None}
    overview, chance = results.json("evaluation/overview.json"), _graded(results)["p_above_target"][0]
    missed = chance < facts["setup"]["objective"]
    notices = [Notice("evaluation_misses_objective", {"chance": float(chance)})] * bool(missed)
    return {
        "evaluation": overview | {"p_above_target": chance, "given": facts["settings"]["strategy_evaluation"]},
        "warnings": [*map(vars, notices), *facts["warnings"]],
    }


def performance(sheaf: Sheaf) -> None:
    if not sheaf.facts["evaluation"]:
        return
    own, words = _graded(sheaf.results), sheaf.words
    projected = sheaf.results.table("projection/performance.csv")
    projected = projected.where(recruitment=sheaf.facts["advice"]["recruitment"], period="long")
    chances = dict(zip(projected["rule"], projected["p_above_target"], strict=True))
    names = (words.term("rule_of_class_2") if rule == "index_rule" else words.rule(rule) for rule in own["rule"])
    columns = [
        sheaf.text("rule", names, 1.4),
        sheaf.shown("evaluation_projected", map(chances.get, own["rule"]), numbers.percent),
        sheaf.shown("evaluation_looped", own["p_above_target"], numbers.percent),
        *(sheaf.percent(f"graded_{key}", own[key]) for key in ("p_ever_below_limit", "p_ever_below_ban")),
        sheaf.weights("mean_catch", own["mean_catch_t"]),
        sheaf.shown("evaluation_bias", own["bias_spawning_biomass"], numbers.signed_percent),
    ]
    sheaf.add("evaluation", columns, years=list(range(own["first_year"][0], own["last_year"][0] + 1)))


TABLES = (performance,)

"""Which rules the closed-loop evaluation runs for a stock."""

from shigen.core.errors import SettingError, ShigenError, explain
from shigen.core.names import unslug
from shigen.plan import console
from shigen.plan.orders import Wildcards
from shigen.plan.project import Project


def rules_to_evaluate(project: Project, wildcards: Wildcards) -> list[str]:
    """Settings that cannot be evaluated stop the run before any job."""
    try:
        stock = project.stock(wildcards.stock)
        if stock.kind != 1:
            raise SettingError("strategy_evaluation", "this stock has no VPA, so there is no true stock to simulate.")
        stock.strategy_evaluation.check_indices(stock.indices, stock.tuning_indices, stock.index_rule.index)
        names = stock.strategy_evaluation.rule_names(stock.rules)
        if unslug(wildcards.get("harvest", names[0])) not in names:
            raise SettingError("strategy_evaluation.rules", f"{unslug(wildcards.harvest)} is not among them.")
        return names
    except ShigenError as error:
        console.stop([explain(error, wildcards.stock)])


def require_evaluable(project: Project, wildcards: Wildcards) -> list[str]:
    """An input function that adds no input."""
    rules_to_evaluate(project, wildcards)
    return []

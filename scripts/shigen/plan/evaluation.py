"""Which rules the closed-loop evaluation runs for a stock."""

from shigen.core.errors import SettingError
from shigen.core.names import unslug
from shigen.plan.orders import Wildcards
from shigen.settings.stock import StockFile


def rules_to_evaluate(stock: StockFile) -> list[str]:
    if "refits" not in stock.offers:
        raise SettingError("strategy_evaluation", "this stock has no VPA, so there is no true stock to simulate.")
    stock.strategy_evaluation.check_indices(stock.indices, stock.tuning_indices, stock.index_rule.index)
    return stock.strategy_evaluation.rule_names(stock.rules)


def can_be_evaluated(stock: StockFile, wildcards: Wildcards) -> list[str]:
    """Needs no job. Settings that cannot be evaluated stop the run before any job."""
    names = rules_to_evaluate(stock)
    if unslug(wildcards.get("harvest", names[0])) not in names:
        raise SettingError("strategy_evaluation.rules", f"{unslug(wildcards['harvest'])} is not among them.")
    return []

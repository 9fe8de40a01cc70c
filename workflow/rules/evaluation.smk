# Closed-loop strategy evaluation. It is built only when asked for: `snakemake evaluate`.

from shigen.plan.evaluation import can_be_evaluated, rules_to_evaluate

LOOP_SETTINGS = [
    f"strategy_evaluation.{key}" for key in ("simulations", "seed", "catch_sd", "index_sd_factor", "truth")
]


# Fit the true stock to the real data.
use rule step as set_truth with:
    input:
        can_be_evaluated,
        ASSESSMENT,
        PROJECTION_DATA,
    output:
        results("evaluation", "truth.json", "true_history.csv", "true_numbers_at_age.csv", "true_f_at_age.csv"),
        record("set_truth"),
    params:
        order=plan.order(
            *FUTURE_SETTINGS,
            "vpa",
            "tuning_indices",
            "stock_recruit",
            "reference_points",
            "advice.recruitment",
            "strategy_evaluation.truth",
        ),


# Simulate one chunk of years of refits, ABCs and catches.
use rule step as evaluate_rule with:
    input:
        can_be_evaluated,
        record("set_truth"),
        ASSESSMENT,
        PROJECTION_DATA,
        plan.when(lambda stock: stock.rules.need_unfished_biomass, record("estimate_msy")),
    output:
        results("evaluation", "simulations/{harvest}.{chunk}.csv"),
        record("evaluate_rule.{harvest}.{chunk}"),
    wildcard_constraints:
        harvest=r"(?!index_rule\.\d+\.\w+$)[^/]+",
    resources:
        mem_mb=1000,
        runtime=120,
    params:
        order=plan.order(*FUTURE_SETTINGS, *LOOP_SETTINGS, "vpa", "tuning_indices", "rules", "advice.recruitment"),


# Simulate one chunk under the rule for stocks of class 2.
use rule step as evaluate_index_rule with:
    input:
        can_be_evaluated,
        record("set_truth"),
        PROJECTION_DATA,
        plan.indices(lambda stock: [stock.rule_index], *INDEX_RULES),
    output:
        results("evaluation", "simulations/{harvest}.{chunk}.csv"),
        record("evaluate_rule.{harvest}.{chunk}"),
    wildcard_constraints:
        harvest="index_rule",
    params:
        order=plan.order(*FUTURE_SETTINGS, *LOOP_SETTINGS, "indices", "index_rule", "rule_index"),


CHUNKS = plan.each("chunk", lambda stock: stock.strategy_evaluation.chunks, record("evaluate_rule.{harvest}.{chunk}"))


# Each rule's performance, and the assessment's bias.
use rule step as summarise_evaluation with:
    input:
        plan.each("harvest", rules_to_evaluate, CHUNKS),
        record("set_truth"),
        PROJECTION_DATA,
    output:
        results("evaluation", "summary.csv", "performance.csv", "bias.csv", "overview.json"),
        record("summarise_evaluation"),
    params:
        order=plan.order(*FUTURE_SETTINGS, "rules", "strategy_evaluation"),


# Draw the outcomes and the bias, and word the warnings.
use rule step as draw_evaluation with:
    input:
        record("set_truth"),
        record("summarise_evaluation"),
    output:
        results("evaluation", "figures.{language}.pdf", "figures.{language}.json", "warnings.{language}.txt"),
        record("draw_evaluation.{language}"),
    params:
        order=plan.order("figure_wording", assets=["report/locales/{language}/*.yaml"]),


# A stock without a VPA is passed over, unless its file asks for an evaluation: then it is told why it cannot have one.
EVALUATION = plan.when(
    lambda stock: "refits" in stock.offers or "strategy_evaluation" in stock.model_fields_set,
    can_be_evaluated,
    record("summarise_evaluation"),
    plan.each("language", lambda stock: stock.report.languages, record("draw_evaluation.{language}")),
)


rule evaluate:
    """Evaluate the harvest rules of every stock that has a VPA."""
    input:
        EVALUATION,

# Closed-loop strategy evaluation. It is built only when asked for: `snakemake evaluate`.

from shigen.plan.evaluation import can_be_evaluated, rules_to_evaluate

LOOP_SETTINGS = [
    f"strategy_evaluation.{key}" for key in ("simulations", "seed", "catch_sd", "index_sd_factor", "truth")
]


rule set_truth:
    """Fit the true stock to the real data."""
    input:
        can_be_evaluated,
        plan.when(lambda stock: stock.kind == 1, REFIT, PROJECTION_DATA),
    output:
        results("evaluation", "truth.json", "true_history.csv", "true_numbers_at_age.csv", "true_f_at_age.csv"),
        record=record("set_truth"),
    log:
        log_of("set_truth"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order(
            "set_truth",
            *FUTURE_SETTINGS,
            "vpa",
            "tuning_indices",
            "stock_recruit",
            "reference_points",
            "advice.recruitment",
            "strategy_evaluation.truth",
        ),
    shell:
        RUN_STEP


rule evaluate_rule:
    """Simulate one chunk of years of refits, ABCs and catches."""
    input:
        can_be_evaluated,
        rules.set_truth.output.record,
        REFIT,
        PROJECTION_DATA,
        plan.when(lambda stock: stock.rules.need_unfished_biomass, rules.estimate_msy.output.record),
    output:
        results("evaluation", "simulations/{harvest}.{chunk}.csv"),
        record=record("evaluate_rule.{harvest}.{chunk}"),
    log:
        log_of("evaluate_rule.{harvest}.{chunk}"),
    wildcard_constraints:
        harvest=r"(?!index_rule\.\d+\.\w+$)[^/]+",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=120,
    params:
        order=plan.order(
            "evaluate_rule", *FUTURE_SETTINGS, *LOOP_SETTINGS, "vpa", "tuning_indices", "rules", "advice.recruitment"
        ),
    shell:
        RUN_STEP


rule evaluate_index_rule:
    """Simulate one chunk under the rule for stocks of class 2."""
    input:
        can_be_evaluated,
        rules.set_truth.output.record,
        PROJECTION_DATA,
        plan.indices(lambda stock: [stock.rule_index], *INDEX_RULES),
    output:
        results("evaluation", "simulations/{harvest}.{chunk}.csv"),
        record=record("evaluate_rule.{harvest}.{chunk}"),
    log:
        log_of("evaluate_rule.{harvest}.{chunk}"),
    wildcard_constraints:
        harvest="index_rule",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("evaluate_index_rule", *FUTURE_SETTINGS, *LOOP_SETTINGS, "indices", "index_rule", "rule_index"),
    shell:
        RUN_STEP


CHUNKS = plan.each("chunk", lambda stock: stock.strategy_evaluation.chunks, rules.evaluate_rule.output.record)


rule summarise_evaluation:
    """Each rule's performance, and the assessment's bias."""
    input:
        plan.each("harvest", rules_to_evaluate, CHUNKS),
        rules.set_truth.output.record,
        PROJECTION_DATA,
    output:
        results("evaluation", "summary.csv", "performance.csv", "bias.csv", "overview.json"),
        record=record("summarise_evaluation"),
    log:
        log_of("summarise_evaluation"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("summarise_evaluation", *FUTURE_SETTINGS, "rules", "strategy_evaluation"),
    shell:
        RUN_STEP


rule draw_evaluation:
    """Draw the outcomes and the bias, and word the warnings."""
    input:
        rules.set_truth.output.record,
        rules.summarise_evaluation.output.record,
    output:
        results("evaluation", "figures.{language}.pdf", "figures.{language}.json", "warnings.{language}.txt"),
        record=record("draw_evaluation.{language}"),
    log:
        log_of("draw_evaluation.{language}"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        order=plan.order("draw_evaluation", "figure_wording", assets=["report/locales/{language}/*.yaml"]),
    shell:
        RUN_STEP


# A stock without a VPA is passed over, unless its file asks for an evaluation: then it is told why it cannot have one.
EVALUATION = plan.when(
    lambda stock: stock.kind == 1 or "strategy_evaluation" in stock.model_fields_set,
    can_be_evaluated,
    rules.summarise_evaluation.output.record,
    plan.each("language", lambda stock: stock.report.languages, rules.draw_evaluation.output.record),
)


rule evaluate:
    """Evaluate the harvest rules of every stock that has a VPA."""
    input:
        EVALUATION,

# The figures, a job for each stage and language.


CATCH_ALONE = plan.when(lambda stock: stock.kind == 0 and (stock.catch.at_age or stock.catch.from_samples), CATCH)
STAGE_INPUTS = {
    "data": [
        LANDINGS,
        INDICES,
        CATCH_ALONE,
        plan.when(lambda stock: stock.kind == 1, rules.read_biology.output.record, CATCH_CHECK),
    ],
    "cpue": [plan.indices(lambda stock: stock.modelled_indices, *INDEX_RULES)],
    "stock": rules.examine_stock_recruit.output.record,
    "diagnostics": DIAGNOSTICS,
    "reference_points": [
        rules.compute_per_recruit.output.record,
        rules.estimate_msy.output.record,
        rules.assess_status.output.record,
    ],
    "projection": [
        rules.assess_status.output.record,
        rules.trace_rule.output.record,
        rules.project_stock.output.record,
    ],
    "index_rule": rules.apply_index_rule.output.record,
    "tuna_history": TUNA_HISTORY,
    "tuna_points": [TUNA_HISTORY, rules.compute_tuna_points.output.record],
    "tuna_projection": TUNA_RESULTS,
}


rule draw_figures:
    """Draw one stage's figures."""
    input:
        plan.chosen_by("stage", STAGE_INPUTS),
    output:
        report("results/{stock}/figures/{stage}.{language}.pdf", caption="../report/figures.rst", category="{stock}"),
        results("figures", "{stage}.{language}.json"),
        record=record("draw_figures.{stage}.{language}"),
    log:
        log_of("draw_figures.{stage}.{language}"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order(
            "draw_figures",
            "figure_wording",
            modules=["shigen.report.figures.{stage}"],
            assets=["report/locales/{language}/terms*.yaml"],
        ),
    shell:
        RUN_STEP


FIGURES = plan.each("stage", lambda stock: stock.figure_stages, rules.draw_figures.output.record)

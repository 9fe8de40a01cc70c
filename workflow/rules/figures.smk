# The figures, a job for each stage and language.


STAGE_INPUTS = {
    "data": [LANDINGS, INDICES, plan.when(lambda stock: stock.kind == 1, STOCK, CATCH_CHECK)],
    "cpue": [plan.indices(lambda stock: stock.modelled_indices, *INDEX_RULES)],
    "stock": [
        POPULATION,
        HATCHERY,
        rules.split_recruits.output,
        rules.fit_stock_recruit.output,
        rules.examine_stock_recruit.output,
    ],
    "diagnostics": [rules.fit_vpa.output, DIAGNOSTICS, RIDGE],
    "reference_points": [
        rules.fit_vpa.output,
        rules.split_recruits.output,
        rules.fit_stock_recruit.output,
        rules.set_benchmark.output,
        rules.compute_per_recruit.output,
        rules.estimate_msy.output,
        rules.choose_reference_points.output,
        rules.assess_status.output,
    ],
    "projection": [
        rules.fit_vpa.output,
        rules.assess_status.output,
        rules.choose_reference_points.output,
        rules.trace_rule.output,
        rules.project_stock.output,
    ],
    "index_rule": [LANDINGS, rules.apply_index_rule.output],
    "tuna_history": TUNA_HISTORY,
    "tuna_points": [TUNA_HISTORY, rules.compute_tuna_points.output],
    "tuna_projection": TUNA_RESULTS,
}


rule draw_figures:
    """Draw one stage's figures."""
    input:
        plan.chosen_by("stage", STAGE_INPUTS),
    output:
        report("results/{stock}/figures/{stage}.{language}.pdf", caption="../report/figures.rst", category="{stock}"),
        results("figures", "{stage}.{language}.json"),
        record("draw_figures.{stage}.{language}"),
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


FIGURES = plan.each("stage", lambda stock: stock.figure_stages, rules.draw_figures.output)

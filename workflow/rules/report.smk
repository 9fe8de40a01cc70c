# Provenance, then for each language the tables, the text, the PDF and the workbook.


RESULTS = plan.all_of(
    LANDINGS,
    INDICES,
    plan.when(lambda stock: stock.tuna, TUNA_RESULTS),
    plan.when(lambda stock: stock.kind == 2, rules.apply_index_rule.output),
    plan.when(
        lambda stock: stock.kind == 1,
        FUTURE,
        CATCH_CHECK,
        HATCHERY,
        RIDGE,
        DIAGNOSTICS,
        rules.check_diagnostics.output,
        rules.fit_stock_recruit.output,
        rules.examine_stock_recruit.output,
        rules.compute_per_recruit.output,
        rules.estimate_msy.output,
        rules.reestimate_msy.output,
        rules.compare_curves.output,
        rules.choose_reference_points.output,
        rules.assess_status.output,
        rules.project_stock.output,
        rules.find_beta.output,
        rules.trace_rule.output,
        rules.advise.output,
        plan.when(lambda stock: stock.adopted.target_t, rules.review_benchmark.output),
    ),
)
WORDING = "report/locales/{language}/*.yaml"


rule join_provenance:
    """Join the records of all results."""
    input:
        RESULTS,
        plan.raw(own_files=AUDITED_FILES),
    output:
        report("results/{stock}/provenance.json", caption="../report/provenance.rst", category="{stock}"),
        record("join_provenance"),
    log:
        log_of("join_provenance"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("join_provenance", "", own_files=AUDITED_FILES),
    shell:
        RUN_STEP


rule compose_report:
    """Build the tables and the text, and number everything."""
    input:
        RESULTS,
        FIGURES,
        rules.join_provenance.output,
        plan.raw(own_files=AUTHORS_FILES),
    output:
        results("report", "document.{language}.html", "contents.{language}.json"),
        record("compose_report.{language}"),
    log:
        log_of("compose_report.{language}"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order(
            "compose_report",
            "described",
            own_files=AUTHORS_FILES,
            assets=[WORDING, "report/locales/en/*.yaml", "report/templates/*"],
        ),
    shell:
        RUN_STEP


rule render_report:
    """Lay out the PDF. The last good one stays until the new one is whole."""
    input:
        rules.compose_report.output,
        rules.join_provenance.output,
        FIGURES,
        plan.raw(own_files=[STOCK_FILE]),
    output:
        report(update("reports/{stock}.{language}.pdf"), caption="../report/pdf.rst", category="{stock}"),
        record("render_report.{language}"),
    log:
        log_of("render_report.{language}"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        order=plan.order("render_report", own_files=[STOCK_FILE]),
    shell:
        RUN_STEP


rule write_workbook:
    """Write every table, and the data of every figure."""
    input:
        rules.compose_report.output,
        FIGURES,
    output:
        report(update("reports/{stock}.{language}.xlsx"), caption="../report/workbook.rst", category="{stock}"),
        record("write_workbook.{language}"),
    log:
        log_of("write_workbook.{language}"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("write_workbook"),
    shell:
        RUN_STEP


DOCUMENTS = plan.each(
    "language", lambda stock: stock.report.languages, rules.render_report.output, rules.write_workbook.output
)


rule refuse_stock:
    """Fail for a stock whose file is bad, while --keep-going builds the others."""
    output:
        "results/{stock}/refused",
    log:
        log_of("refuse_stock"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        message=lambda wildcards: "\n".join(f"Error: {line}" for line in session.project.problems(wildcards.stock)),
    shell:
        "echo {params.message:q} > {log:q}; exit 1"

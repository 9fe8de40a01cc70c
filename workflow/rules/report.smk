# Provenance, then for each language the tables, the text, the PDF and the workbook.


# The last job of each chain; the report may read all that came before them.
RESULTS = plan.all_of(
    LANDINGS,
    INDICES,
    CATCH_ALONE,
    plan.when(lambda stock: stock.tuna, TUNA_RESULTS),
    plan.when(lambda stock: stock.kind == 2, rules.apply_index_rule.output.record),
    plan.when(
        lambda stock: stock.kind == 1,
        rules.advise.output.record,
        rules.examine_stock_recruit.output.record,
        rules.compute_per_recruit.output.record,
        rules.estimate_msy.output.record,
        rules.reestimate_msy.output.record,
        rules.compare_curves.output.record,
        rules.find_beta.output.record,
        rules.trace_rule.output.record,
        plan.when(lambda stock: stock.adopted.target_t, rules.review_benchmark.output.record),
    ),
)
PRINTED_VERSIONS = "jinja2", "markdown-it-py", "matplotlib", "python", "snakemake", "weasyprint", "ziamath"
WORDING = "report/locales/{language}/*.yaml"


rule join_provenance:
    """Join the records of all results."""
    input:
        RESULTS,
    output:
        report("results/{stock}/provenance.json", caption="../report/provenance.rst", category="{stock}"),
        record=record("join_provenance"),
    log:
        log_of("join_provenance"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("join_provenance", "", "settings_given", own_files=AUDITED_FILES, packages=PRINTED_VERSIONS),
    shell:
        RUN_STEP


rule compose_report:
    """Build the tables and the text, and number everything."""
    input:
        rules.join_provenance.output.record,
        FIGURES,
    output:
        results("report", "document.{language}.html", "contents.{language}.json"),
        record=record("compose_report.{language}"),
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
        rules.compose_report.output.record,
    output:
        report("reports/{stock}.{language}.pdf", caption="../report/pdf.rst", category="{stock}"),
        record=record("render_report.{language}"),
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
        rules.compose_report.output.record,
    output:
        report("reports/{stock}.{language}.xlsx", caption="../report/workbook.rst", category="{stock}"),
        record=record("write_workbook.{language}"),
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
    "language",
    lambda stock: stock.report.languages,
    plan.when(
        lambda stock: stock.kind,
        rules.render_report.output.record,
        rules.write_workbook.output.record,
        otherwise=[rules.join_provenance.output.record, FIGURES],
    ),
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
        message=lambda wildcards: session.refusal(wildcards.stock),
    shell:
        "echo {params.message:q} > {log:q}; exit 1"

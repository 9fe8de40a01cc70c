# Provenance, and for each language the figures, the tables, the text, the PDF and the workbook.

from shigen.plan.evaluation import can_be_evaluated

CATCH_ALONE = plan.when(lambda stock: not stock.offers and (stock.catch.at_age or stock.catch.from_samples), CATCH)
DATA = [LANDINGS, INDICES, CATCH_ALONE]
# Each module under report/figures/: the stocks that have it, and the jobs that it reads.
STAGES = {
    "data": (
        lambda stock: "fleets" not in stock.offers,
        DATA,
        plan.offering("ages", record("read_biology"), CATCH_CHECK),
        plan.offering("catch_gaps", ASSESSMENT),
    ),
    "cpue": (lambda stock: stock.modelled_indices, plan.indices(lambda stock: stock.modelled_indices, *INDEX_RULES)),
    "stock": ("ages", record("examine_stock_recruit")),
    "reference_points": ("ages", record("compute_per_recruit"), record("estimate_msy"), record("assess_status")),
    "projection": (
        lambda stock: {"ages", "advice"} <= stock.offers,
        record("assess_status"),
        record("trace_rule"),
        record("project_stock"),
    ),
    "second_opinions": (lambda stock: stock.second_opinions, record("compare_opinions")),
    "forecasts": (lambda stock: stock.model_name == "vpa", FORECASTS, record("peel_years")),
    "evaluation": (lambda stock: stock.report.evaluation, record("summarise_evaluation")),
    "earlier": (HAS_EARLIER, EARLIER),
    "index_rule": ("index_rule", record("apply_index_rule")),
}
STAGES_OF = plan.stages(STAGES, MODELS)


# Draw one stage's figures.
use rule step as draw_figures with:
    input:
        plan.chosen_by("stage", STAGES_OF),
    output:
        report("results/{stock}/figures/{stage}.{language}.pdf", caption="../report/figures.rst", category="{stock}"),
        results("figures", "{stage}.{language}.json"),
        record("draw_figures.{stage}.{language}"),
    params:
        order=plan.order(
            "figure_wording",
            modules=["shigen.report.figures.{stage}"],
            assets=["report/locales/{language}/terms*.yaml"],
        ),


FIGURES = plan.each("stage", STAGES_OF, record("draw_figures.{stage}.{language}"))

# The last job of each chain; the report may read all that came before them.
RESULTS = plan.all_of(
    DATA,
    plan.of_model(MODELS, "results"),
    FORECASTS,
    EARLIER,
    plan.when(lambda stock: stock.report.evaluation, can_be_evaluated, record("summarise_evaluation")),
    plan.when(lambda stock: stock.second_opinions, record("compare_opinions")),
    plan.offering("index_rule", record("apply_index_rule")),
    plan.offering(
        "ages",
        record("examine_stock_recruit"),
        record("compute_per_recruit"),
        record("estimate_msy"),
        record("reestimate_msy"),
        record("compare_curves"),
        plan.offering("advice", record("advise"), record("find_beta"), record("trace_rule")),
        plan.when(lambda stock: stock.adopted.target_t, record("review_benchmark")),
    ),
)
PRINTED_VERSIONS = "jinja2", "markdown-it-py", "matplotlib", "python", "snakemake", "weasyprint", "ziamath"
WORDING = "report/locales/{language}/*.yaml"


# Join the records of all results.
use rule step as join_provenance with:
    input:
        RESULTS,
    output:
        report("results/{stock}/provenance.json", caption="../report/provenance.rst", category="{stock}"),
        record("join_provenance"),
    params:
        order=plan.order("", "settings_given", own_files=AUDITED_FILES, packages=PRINTED_VERSIONS),


# Build the tables and the text, and number everything.
use rule step as compose_report with:
    input:
        record("join_provenance"),
        FIGURES,
    output:
        results("report", "document.{language}.html", "contents.{language}.json", "places.{language}.txt"),
        record("compose_report.{language}"),
    params:
        order=plan.order(
            "described",
            own_files=AUTHORS_FILES,
            assets=[WORDING, "report/locales/en/*.yaml", "report/templates/*"],
        ),


# Lay out the PDF. The last good one stays until the new one is whole.
use rule step as render_report with:
    input:
        record("compose_report.{language}"),
    output:
        report("reports/{stock}.{language}.pdf", caption="../report/pdf.rst", category="{stock}"),
        record("render_report.{language}"),
    threads: 3
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        order=plan.order(own_files=[STOCK_FILE]),


# Turn one stage's figures into pictures.
use rule step as picture_figures with:
    input:
        record("draw_figures.{stage}.{language}"),
    output:
        results("figures/pictures", "{stage}.{language}.json"),
        record("picture_figures.{stage}.{language}"),
    params:
        order=plan.order(),


PICTURED = [
    record("compose_report.{language}"),
    plan.each("stage", STAGES_OF, record("picture_figures.{stage}.{language}")),
]


# The same document as one HTML file.
use rule step as render_page with:
    input:
        PICTURED,
    output:
        "reports/{stock}.{language}.html",
        record("render_page.{language}"),
    params:
        order=plan.order("report.labels", assets=[WORDING, "report/review/page.*"]),


# And for Word.
use rule step as render_word with:
    input:
        PICTURED,
    output:
        "reports/{stock}.{language}.docx",
        record("render_word.{language}"),
    params:
        order=plan.order(assets=["report/locales/{language}/page.yaml"]),


# Write every table, and the data of every figure.
use rule step as write_workbook with:
    input:
        record("compose_report.{language}"),
    output:
        report("reports/{stock}.{language}.xlsx", caption="../report/workbook.rst", category="{stock}"),
        record("write_workbook.{language}"),
    params:
        order=plan.order(),


DOCUMENTS = plan.each(
    "language",
    lambda stock: stock.report.languages,
    plan.when(
        lambda stock: stock.offers,
        plan.when(lambda stock: "pdf" in stock.report.formats, record("render_report.{language}")),
        plan.when(lambda stock: "html" in stock.report.formats, record("render_page.{language}")),
        plan.when(lambda stock: "docx" in stock.report.formats, record("render_word.{language}")),
        record("write_workbook.{language}"),
        otherwise=[record("join_provenance"), FIGURES],
    ),
)


# Fail for a stock whose file is bad, while --keep-going builds the others.
rule refuse_stock:
    output:
        "results/{stock}/refused",
    log:
        "results/{stock}/logs/refuse_stock.log",
    conda:
        ENVIRONMENT
    params:
        message=lambda wildcards: session.refusal(wildcards.stock),
    shell:
        "echo {params.message:q} > {log:q}; exit 1"

# The virtual population analysis.


VPA_DATA = [
    plan.raw("vpa"),
    rules.read_biology.output.record,
    plan.indices(lambda stock: stock.tuning_indices, *INDEX_RULES),
]
VPA_SCALES = "catch.from_samples", "biology", "accepted_under.catch", "accepted_under.biology", "accepted_under.vpa"


rule choose_ridge:
    """Find the ridge penalty with the least retrospective bias."""
    input:
        VPA_DATA,
    output:
        results("vpa", "ridge.json"),
        results("diagnostics", "ridge.csv"),
        record=record("choose_ridge"),
    log:
        log_of("choose_ridge"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("choose_ridge", "vpa", "tuning_indices", *VPA_SCALES),
    shell:
        RUN_STEP


RIDGE = plan.when(lambda stock: stock.vpa.ridge and stock.vpa.ridge.is_automatic, rules.choose_ridge.output.record)


rule fit_vpa:
    """Estimate numbers and F at age."""
    input:
        VPA_DATA,
        RIDGE,
    output:
        results("vpa", "numbers_at_age.csv", "f_at_age.csv", "biomass_at_age.csv", "catch_weight_at_age.csv"),
        results("vpa", "summary.csv", "index_fits.csv", "fit.json"),
        record=record("fit_vpa"),
    log:
        log_of("fit_vpa"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("fit_vpa", "vpa", "tuning_indices", *VPA_SCALES),
    shell:
        RUN_STEP


REFIT = [plan.raw("vpa"), rules.fit_vpa.output.record]

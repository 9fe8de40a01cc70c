# The virtual population analysis.


VPA_DATA = plan.all_of(plan.raw("vpa"), STOCK, plan.indices(lambda stock: stock.tuning_indices, *INDEX_RULES))


rule choose_ridge:
    """Find the ridge penalty with the least retrospective bias."""
    input:
        VPA_DATA,
    output:
        results("vpa", "ridge.json"),
        results("diagnostics", "ridge.csv"),
        record("choose_ridge"),
    log:
        log_of("choose_ridge"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("choose_ridge", "vpa", "tuning_indices"),
    shell:
        RUN_STEP


RIDGE = plan.when(lambda stock: stock.vpa.ridge and stock.vpa.ridge.is_automatic, rules.choose_ridge.output)


rule fit_vpa:
    """Estimate numbers and F at age."""
    input:
        VPA_DATA,
        RIDGE,
    output:
        results("vpa", "numbers_at_age.csv", "f_at_age.csv", "biomass_at_age.csv", "catch_weight_at_age.csv"),
        results("vpa", "summary.csv", "index_fits.csv", "fit.json"),
        record("fit_vpa"),
    log:
        log_of("fit_vpa"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("fit_vpa", "vpa", "tuning_indices"),
    shell:
        RUN_STEP


POPULATION = plan.all_of(STOCK, rules.fit_vpa.output)
REFIT = plan.all_of(VPA_DATA, RIDGE, rules.fit_vpa.output)

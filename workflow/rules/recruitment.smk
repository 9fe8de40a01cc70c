# Stock and recruitment.


rule split_recruits:
    """Divide recruits into wild and hatchery fish, and pair them with their parents."""
    input:
        rules.fit_vpa.output.record,
        HATCHERY,
    output:
        results("recruitment", "recruits.csv"),
        record=record("split_recruits"),
    log:
        log_of("split_recruits"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("split_recruits", "hatchery_history", "accepted_under.hatchery"),
    shell:
        RUN_STEP


rule fit_stock_recruit:
    """Fit every candidate curve."""
    input:
        rules.split_recruits.output.record,
    output:
        results("stock_recruit", "fits.csv", "regimes.csv", "residuals.csv"),
        record=record("fit_stock_recruit"),
    log:
        log_of("fit_stock_recruit"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("fit_stock_recruit", "stock_recruit", "accepted_under.stock_recruit"),
    shell:
        RUN_STEP


rule examine_stock_recruit:
    """Bootstrap, jackknife and profile the chosen curve."""
    input:
        rules.fit_stock_recruit.output.record,
    output:
        results("stock_recruit", "bootstrap.csv", "jackknife.csv", "intervals.csv", "profile.csv"),
        record=record("examine_stock_recruit"),
    log:
        log_of("examine_stock_recruit"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order(
            "examine_stock_recruit", "stock_recruit", "diagnostics.stock_recruit_draws", "diagnostics.seed"
        ),
    shell:
        RUN_STEP

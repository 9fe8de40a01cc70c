# Reference points, and the stock's status against them.


POINT_SETTINGS = "reference_points", "accepted_under.reference_points"


rule set_benchmark:
    """Fix the biology, selectivity and curve of the future."""
    input:
        plan.raw("adopted_basis"),
        rules.fit_stock_recruit.output.record,
    output:
        results("reference_points", "benchmark.json"),
        record=record("set_benchmark"),
    log:
        log_of("set_benchmark"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("set_benchmark", "adopted_basis", "recent_years", "accepted_under.adopted"),
    shell:
        RUN_STEP


rule compute_per_recruit:
    """Yield and spawning biomass per recruit, and their reference Fs."""
    input:
        rules.set_benchmark.output.record,
    output:
        results("reference_points", "per_recruit.csv", "per_recruit_curve.csv"),
        record=record("compute_per_recruit"),
    log:
        log_of("compute_per_recruit"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("compute_per_recruit"),
    shell:
        RUN_STEP


rule estimate_msy:
    """Estimate MSY, the target, the limit and the ban."""
    input:
        rules.set_benchmark.output.record,
    output:
        results("reference_points", "estimated.json", "yield_curve.csv"),
        record=record("estimate_msy"),
    log:
        log_of("estimate_msy"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("estimate_msy", *POINT_SETTINGS),
    shell:
        RUN_STEP


rule reestimate_msy:
    """Estimate them again with nothing adopted."""
    input:
        rules.set_benchmark.output.record,
    output:
        results("reference_points", "reestimated.json"),
        record=record("reestimate_msy"),
    log:
        log_of("reestimate_msy"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("reestimate_msy", *POINT_SETTINGS),
    shell:
        RUN_STEP


rule compare_curves:
    """The reference points of every candidate curve."""
    input:
        rules.set_benchmark.output.record,
    output:
        results("stock_recruit", "reference_points.csv"),
        record=record("compare_curves"),
    log:
        log_of("compare_curves"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("compare_curves", *POINT_SETTINGS),
    shell:
        RUN_STEP


rule choose_reference_points:
    """Take the adopted reference points, or else the estimated ones."""
    input:
        rules.set_benchmark.output.record,
        plan.when(lambda stock: not stock.adopted.target_t, rules.estimate_msy.output.record),
    output:
        results("reference_points", "in_use.json"),
        record=record("choose_reference_points"),
    log:
        log_of("choose_reference_points"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("choose_reference_points", "adopted_levels", "accepted_under.adopted"),
    shell:
        RUN_STEP


rule assess_status:
    """Compare each year with the reference points."""
    input:
        rules.choose_reference_points.output.record,
    output:
        results("status", "history.csv", "current.json"),
        record=record("assess_status"),
    log:
        log_of("assess_status"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("assess_status"),
    shell:
        RUN_STEP

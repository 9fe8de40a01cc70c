# Checks on the VPA, a job each.


rule peel_years:
    """Retrospective analysis."""
    input:
        REFIT,
    output:
        results("diagnostics", "retrospective.csv", "retrospective_failures.csv", "mohns_rho.json"),
        record=record("peel_years"),
    log:
        log_of("peel_years"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("peel_years", "vpa", "tuning_indices", "diagnostics.peels"),
    shell:
        RUN_STEP


rule vary_assumptions:
    """Sensitivity to M, weights, maturity, the F ratio and the tuning."""
    input:
        REFIT,
    output:
        results("diagnostics", "sensitivity.csv", "sensitivity_summary.csv"),
        record=record("vary_assumptions"),
    log:
        log_of("vary_assumptions"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("vary_assumptions", "vpa", "tuning_indices", "sensitivities"),
    shell:
        RUN_STEP


rule examine_residuals:
    """Autocorrelation and normality of the residuals."""
    input:
        rules.fit_vpa.output.record,
    output:
        results("diagnostics", "residuals.csv"),
        record=record("examine_residuals"),
    log:
        log_of("examine_residuals"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("examine_residuals"),
    shell:
        RUN_STEP


rule vary_starts:
    """Refit from random starting values."""
    input:
        REFIT,
    output:
        results("diagnostics", "starting_values.csv"),
        record=record("vary_starts"),
    log:
        log_of("vary_starts"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("vary_starts", "vpa", "tuning_indices", "diagnostics.starting_values", "diagnostics.seed"),
    shell:
        RUN_STEP


rule leave_out:
    """Refit without each index and each value."""
    input:
        REFIT,
    output:
        results("diagnostics", "leave_out_index.csv", "leave_out_index_summary.csv", "leave_out_observation.csv"),
        record=record("leave_out"),
    log:
        log_of("leave_out"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("leave_out", "vpa", "tuning_indices"),
    shell:
        RUN_STEP


rule profile_likelihood:
    """Profile each estimated F."""
    input:
        REFIT,
    output:
        results("diagnostics", "profiles.csv", "profile_intervals.csv"),
        record=record("profile_likelihood"),
    log:
        log_of("profile_likelihood"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("profile_likelihood", "vpa", "tuning_indices"),
    shell:
        RUN_STEP


rule hindcast_indices:
    """Score one-step forecasts of each index."""
    input:
        REFIT,
    output:
        results("diagnostics", "hindcast.csv", "mase.csv"),
        record=record("hindcast_indices"),
    log:
        log_of("hindcast_indices"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("hindcast_indices", "vpa", "tuning_indices", "diagnostics.peels"),
    shell:
        RUN_STEP


rule draw_bootstrap:
    """Refit one chunk of bootstrap draws."""
    input:
        REFIT,
    output:
        results("diagnostics", "bootstrap_draws/{chunk}.csv"),
        record=record("draw_bootstrap.{chunk}"),
    log:
        log_of("draw_bootstrap.{chunk}"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("draw_bootstrap", "vpa", "tuning_indices", "diagnostics.bootstrap_draws", "diagnostics.seed"),
    shell:
        RUN_STEP


rule summarise_bootstrap:
    """Intervals on the stock and its status."""
    input:
        plan.raw("vpa"),
        plan.each("chunk", lambda stock: stock.diagnostics.bootstrap_chunks, rules.draw_bootstrap.output.record),
        rules.choose_reference_points.output.record,
    output:
        results("diagnostics", "bootstrap.csv", "bootstrap_intervals.csv", "bootstrap.json", "bootstrap_start.json"),
        record=record("summarise_bootstrap"),
    log:
        log_of("summarise_bootstrap"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("summarise_bootstrap", "vpa", "tuning_indices", "diagnostics.bootstrap_draws"),
    shell:
        RUN_STEP


DIAGNOSTICS = plan.all_of(
    rules.peel_years.output.record,
    rules.vary_assumptions.output.record,
    plan.when(
        lambda stock: stock.tuned,
        rules.examine_residuals.output.record,
        rules.vary_starts.output.record,
        rules.leave_out.output.record,
        rules.profile_likelihood.output.record,
        rules.hindcast_indices.output.record,
        rules.summarise_bootstrap.output.record,
    ),
)


rule check_diagnostics:
    """Pass or warn, for each diagnostic."""
    input:
        DIAGNOSTICS,
    output:
        results("diagnostics", "checklist.json"),
        record=record("check_diagnostics"),
    log:
        log_of("check_diagnostics"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("check_diagnostics"),
    shell:
        RUN_STEP

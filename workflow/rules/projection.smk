# The stock's future under each harvest rule.


FUTURE_SETTINGS = "simulation", "hatchery.future_recruits", "accepted_under.projection", "accepted_under.hatchery"
PROJECTION_DATA = [
    rules.choose_reference_points.output.record,
    plan.when(lambda stock: stock.projection.start_from_bootstrap, rules.summarise_bootstrap.output.record),
]


rule project_stock:
    """Project every rule under every recruitment scenario."""
    input:
        PROJECTION_DATA,
        plan.when(lambda stock: stock.rules.need_unfished_biomass, rules.estimate_msy.output.record),
    output:
        results("projection", "summary.csv", "performance.csv", "paths.csv", "setup.json"),
        record=record("project_stock"),
    log:
        log_of("project_stock"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        order=plan.order("project_stock", *FUTURE_SETTINGS, "rules"),
    shell:
        RUN_STEP


rule find_beta:
    """Find the largest β that meets the objective."""
    input:
        PROJECTION_DATA,
    output:
        results("advice", "largest_beta.csv"),
        record=record("find_beta"),
    log:
        log_of("find_beta"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        order=plan.order("find_beta", *FUTURE_SETTINGS),
    shell:
        RUN_STEP


rule trace_rule:
    """The basic rule as F and as catch against spawning biomass."""
    input:
        rules.choose_reference_points.output.record,
    output:
        results("projection", "rule.csv"),
        record=record("trace_rule"),
    log:
        log_of("trace_rule"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("trace_rule", "projection.beta"),
    shell:
        RUN_STEP

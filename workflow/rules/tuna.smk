# Tuna stocks: from a model fitted elsewhere to reference points and projections by fleet.


rule read_tuna_model:
    """Read Stock Synthesis's report or the tidy tables, and find F by fleet and season."""
    input:
        plan.only(lambda stock: stock.tuna),
        plan.raw("tuna.stock_synthesis", "tuna.tables"),
    output:
        results("tuna", "model.json", "numbers_at_age.csv", "f_at_age.csv", "catch_weight.csv"),
        results("tuna", "weight.csv", "maturity.csv", "natural_mortality.csv"),
        record=record("read_tuna_model"),
    log:
        log_of("read_tuna_model"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("read_tuna_model", "tuna.stock_synthesis", "tuna.tables"),
    shell:
        RUN_STEP


rule summarise_tuna:
    """Catch, spawning biomass, recruits and SPR* by year."""
    input:
        rules.read_tuna_model.output.record,
    output:
        results("tuna", "history.csv", "catch_by_fleet.csv", "recruit_pairs.csv"),
        record=record("summarise_tuna"),
    log:
        log_of("summarise_tuna"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("summarise_tuna"),
    shell:
        RUN_STEP


rule compute_tuna_points:
    """Reference points for each target period, and the rebuilding targets."""
    input:
        rules.read_tuna_model.output.record,
    output:
        results("tuna", "reference_points.csv", "equilibrium.csv", "f_by_period.csv", "status.json"),
        record=record("compute_tuna_points"),
    log:
        log_of("compute_tuna_points"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("compute_tuna_points", "tuna.periods", "tuna.targets", "tuna.tables", "accepted_under.tuna"),
    shell:
        RUN_STEP


rule project_fleets:
    """Project one scenario."""
    input:
        plan.raw("tuna.projection.scenarios.{scenario}"),
        rules.read_tuna_model.output.record,
        rules.compute_tuna_points.output.record,
    output:
        results("scenarios/{scenario}", "summary.csv", "limits.csv", "catch_by_fleet.csv", "paths.csv", "setup.json"),
        record=record("project_fleets.{scenario}"),
    log:
        log_of("project_fleets.{scenario}"),
    wildcard_constraints:
        scenario=r"[\w-]+",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        order=plan.order(
            "project_fleets", "tuna.simulation", "tuna.projection.scenarios.{scenario}", "accepted_under.tuna"
        ),
    shell:
        RUN_STEP


TUNA_HISTORY = [rules.read_tuna_model.output.record, rules.summarise_tuna.output.record]
TUNA_RESULTS = [
    TUNA_HISTORY,
    rules.compute_tuna_points.output.record,
    plan.each("scenario", lambda stock: stock.tuna.scenario_names, rules.project_fleets.output.record),
]

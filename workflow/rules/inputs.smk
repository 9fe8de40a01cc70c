# From the user's files to tables in fish and tonnes. Each source has its own job.


rule read_catch:
    """Read a ready-made table of catch at age."""
    input:
        plan.only(lambda stock: not stock.catch.from_samples),
        plan.raw("catch.at_age"),
    output:
        results("catch", "catch_at_age.csv"),
        record=record("read_catch"),
    log:
        log_of("read_catch"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("read_catch", "catch.at_age"),
    shell:
        RUN_STEP


rule estimate_catch:
    """Estimate catch at age from landings and samples."""
    input:
        plan.only(lambda stock: stock.catch.from_samples),
        plan.raw("catch.from_samples", "catch.at_age"),
    output:
        results("catch", "catch_at_age.csv", "catch_at_age_se.csv", "weight_at_age.csv"),
        results("catch", "proportion_at_age.csv", "proportion_at_age_se.csv"),
        results("catch", "sampling.csv", "borrowed_sizes.csv", "borrowed_ages.csv"),
        results("catch", "landings_by_fleet.csv", "landings_by_area.csv"),
        record=record("estimate_catch"),
    log:
        log_of("estimate_catch"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        order=plan.order("estimate_catch", "catch.from_samples", "catch.at_age", "year_starts_in_month"),
    shell:
        RUN_STEP


CATCH = plan.when(
    lambda stock: stock.catch.from_samples, rules.estimate_catch.output.record, otherwise=rules.read_catch.output.record
)


rule read_landings:
    """Read total landings."""
    input:
        plan.raw("catch.landings"),
    output:
        results("catch", "landings.csv", "landings_by_part.csv"),
        record=record("read_landings"),
    log:
        log_of("read_landings"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("read_landings", "catch.landings"),
    shell:
        RUN_STEP


rule read_biology:
    """Join weight, maturity and M to the catch's years and ages."""
    input:
        plan.raw("biology"),
        CATCH,
    output:
        results("biology", "weight.csv", "catch_weight.csv", "maturity.csv", "natural_mortality.csv"),
        results("biology", "life_history.json"),
        record=record("read_biology"),
    log:
        log_of("read_biology"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("read_biology", "biology"),
    shell:
        RUN_STEP


rule check_catch:
    """Compare catch at age, times weight, with the landings."""
    input:
        rules.read_biology.output.record,
        rules.read_landings.output.record,
    output:
        results("catch", "sum_of_products.csv"),
        record=record("check_catch"),
    log:
        log_of("check_catch"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("check_catch", "catch.landings_tolerance"),
    shell:
        RUN_STEP


rule read_hatchery:
    """Read hatchery releases and contributions."""
    input:
        plan.raw("hatchery_history"),
        CATCH,
    output:
        results("recruitment", "hatchery.csv"),
        record=record("read_hatchery"),
    log:
        log_of("read_hatchery"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("read_hatchery", "hatchery_history"),
    shell:
        RUN_STEP


rule read_index:
    """Read one ready-made index."""
    input:
        plan.only(lambda stock, index: index in stock.ready_indices),
        plan.raw("index_sources.{index}"),
    output:
        results("indices", "{index}.csv"),
        record=record("read_index.{index}"),
    log:
        log_of("read_index.{index}"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("read_index", "index_sources.{index}", "needs_logarithm.{index}"),
    shell:
        RUN_STEP


rule standardise_cpue:
    """Standardise one index from its logbook."""
    input:
        plan.only(lambda stock, index: index in stock.modelled_indices),
        plan.raw("index_sources.{index}"),
    output:
        results("cpue", "{index}.csv", "models/{index}.json"),
        results("indices", "{index}.csv"),
        record=record("standardise_cpue.{index}"),
    log:
        log_of("standardise_cpue.{index}"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=4000,
        runtime=120,
    params:
        order=plan.order("standardise_cpue", "index_sources.{index}", "needs_logarithm.{index}", "year_starts_in_month"),
    shell:
        RUN_STEP


INDEX_RULES = rules.read_index.output.record, rules.standardise_cpue.output.record
INDICES = plan.indices(lambda stock: stock.indices, *INDEX_RULES)
LANDINGS = plan.when(lambda stock: stock.catch.landings, rules.read_landings.output.record)
CATCH_CHECK = plan.when(lambda stock: stock.catch.landings, rules.check_catch.output.record)
HATCHERY = plan.when(lambda stock: stock.hatchery, rules.read_hatchery.output.record)

# The ABC, and the review of adopted values.


rule advise:
    """The ABC of a stock with a population model."""
    input:
        plan.only(lambda stock: stock.kind == 1),
        rules.project_stock.output.record,
        rules.assess_status.output.record,
        rules.check_diagnostics.output.record,
        CATCH_CHECK,
    output:
        results("advice", "abc.json"),
        record=record("advise"),
    log:
        log_of("advise"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("advise", "advice.rule", "advice.recruitment", "catch", "accepted_under.catch"),
    shell:
        RUN_STEP


rule review_benchmark:
    """Test the triggers for reviewing adopted reference points."""
    input:
        rules.advise.output.record,
        rules.find_beta.output.record,
    output:
        results("advice", "review.json"),
        record=record("review_benchmark"),
    log:
        log_of("review_benchmark"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("review_benchmark", "adopted_expectations", "advice.previous_abc_t", "accepted_under.advice"),
    shell:
        RUN_STEP


rule apply_index_rule:
    """The ABC of a stock with only catch and an index."""
    input:
        plan.only(lambda stock: stock.kind == 2),
        LANDINGS,
        plan.indices(lambda stock: [stock.rule_index] * (stock.kind == 2), *INDEX_RULES),
    output:
        results("advice", "abc.json", "index_levels.csv", "rule_curve.csv"),
        record=record("apply_index_rule"),
    log:
        log_of("apply_index_rule"),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        order=plan.order("apply_index_rule", "index_rule", "rule_index"),
    shell:
        RUN_STEP

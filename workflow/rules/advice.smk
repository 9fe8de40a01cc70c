# The ABC, and the review of adopted values.


# The ABC of a stock with a population model.
use rule step as advise with:
    input:
        plan.only(lambda stock: {"advice", "ages"} <= stock.offers),
        record("project_stock"),
        record("assess_status"),
        CHECKLIST,
        CATCH_CHECK,
    output:
        results("advice", "abc.json"),
        record("advise"),
    params:
        order=plan.order("advice.rule", "advice.recruitment", "catch", "accepted_under.catch"),


# Test the triggers for reviewing adopted reference points.
use rule step as review_benchmark with:
    input:
        record("advise"),
        record("find_beta"),
        EARLIER,
    output:
        results("advice", "review.json"),
        record("review_benchmark"),
    params:
        order=plan.order("adopted_expectations", "advice.previous_abc_t", "accepted_under.advice"),


# The ABC of a stock with only catch and an index, or with no MSY.
use rule step as apply_index_rule with:
    input:
        plan.only(lambda stock: "index_rule" in stock.offers),
        LANDINGS,
        plan.offering("ages", CHECKLIST, CATCH_CHECK, record("assess_status")),
        plan.indices(lambda stock: [stock.rule_index] * ("index_rule" in stock.offers), *INDEX_RULES),
    output:
        results("advice", "abc.json", "index_levels.csv", "rule_curve.csv"),
        record("apply_index_rule"),
    params:
        order=plan.order("index_rule", "rule_index"),

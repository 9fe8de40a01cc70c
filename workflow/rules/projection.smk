# The stock's future under each harvest rule.


FUTURE_SETTINGS = "simulation", "hatchery.future_recruits", "accepted_under.projection", "accepted_under.hatchery"
PROJECTION_DATA = [
    record("choose_reference_points"),
    plan.when(lambda stock: stock.projection.start_from_bootstrap, DRAWS),
]


# Project every rule under every recruitment scenario.
use rule step as project_stock with:
    input:
        plan.only(lambda stock: "ages" in stock.offers),
        PROJECTION_DATA,
        plan.when(lambda stock: stock.rules.need_unfished_biomass, record("estimate_msy")),
    output:
        results("projection", "summary.csv", "performance.csv", "paths.csv", "setup.json"),
        record("project_stock"),
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        order=plan.order(*FUTURE_SETTINGS, "rules"),


# Find the largest β that meets the objective.
use rule step as find_beta with:
    input:
        plan.only(lambda stock: "ages" in stock.offers),
        PROJECTION_DATA,
    output:
        results("advice", "largest_beta.csv"),
        record("find_beta"),
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        order=plan.order(*FUTURE_SETTINGS),


# The basic rule as F and as catch against spawning biomass.
use rule step as trace_rule with:
    input:
        plan.only(lambda stock: "ages" in stock.offers),
        record("choose_reference_points"),
    output:
        results("projection", "rule.csv"),
        record("trace_rule"),
    params:
        order=plan.order("projection.beta"),

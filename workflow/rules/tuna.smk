# Tuna stocks: from a model fitted elsewhere to reference points and projections by fleet.


# Read Stock Synthesis's report or the tidy tables, and find F by fleet and season.
use rule step as read_tuna_model with:
    input:
        plan.only(lambda stock: stock.tuna),
    output:
        results("tuna", "model.json", "numbers_at_age.csv", "f_at_age.csv", "catch_weight.csv"),
        results("tuna", "weight.csv", "maturity.csv", "natural_mortality.csv"),
        record("read_tuna_model"),
    params:
        order=plan.order("tuna.stock_synthesis", "tuna.tables"),


# Catch, spawning biomass, recruits and SPR* by year.
use rule step as summarise_tuna with:
    input:
        plan.only(lambda stock: stock.tuna),
        record("read_tuna_model"),
    output:
        results("tuna", "history.csv", "catch_by_fleet.csv", "recruit_pairs.csv"),
        results("assessment", "summary.csv"),
        record("summarise_tuna"),
    params:
        order=plan.order(),


# Reference points for each target period, and any rebuilding targets.
use rule step as compute_tuna_points with:
    input:
        record("read_tuna_model"),
    output:
        results("tuna", "reference_points.csv", "equilibrium.csv", "f_by_period.csv", "status.json"),
        record("compute_tuna_points"),
    params:
        order=plan.order("tuna.periods", "tuna.targets", "tuna.stock_synthesis", "tuna.tables", "accepted_under.tuna"),


# Project one scenario.
use rule step as project_fleets with:
    input:
        record("read_tuna_model"),
        record("compute_tuna_points"),
    output:
        results("scenarios/{scenario}", "summary.csv", "limits.csv", "catch_by_fleet.csv", "paths.csv", "setup.json"),
        results("scenarios/{scenario}", "changed_fleets.csv"),
        record("project_fleets.{scenario}"),
    wildcard_constraints:
        scenario=r"[\w-]+",
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        order=plan.order("tuna.simulation", "tuna.projection.scenarios.{scenario}", "accepted_under.tuna"),


TUNA_HISTORY = [record("read_tuna_model"), record("summarise_tuna")]
TUNA_RESULTS = [
    TUNA_HISTORY,
    record("compute_tuna_points"),
    plan.each("scenario", lambda stock: stock.tuna.scenario_names, record("project_fleets.{scenario}")),
]
MODELS["tuna"] = plan.Model(
    assessment=TUNA_HISTORY,
    results=TUNA_RESULTS,
    figures={
        "tuna_history": TUNA_HISTORY,
        "tuna_points": [TUNA_HISTORY, record("compute_tuna_points")],
        "tuna_projection": TUNA_RESULTS,
    },
)

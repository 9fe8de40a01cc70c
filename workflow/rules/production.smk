# The production model: from landings and indices to the ABC, without ages.


BY_PRODUCTION = plan.only(lambda stock: stock.model_name == "production")
PRODUCTION_SETTINGS = "production", "tuning_indices"


# Estimate biomass and F from the landings and the indices.
use rule step as fit_production with:
    input:
        BY_PRODUCTION,
        LANDINGS,
        plan.indices(lambda stock: stock.tuning_indices, *INDEX_RULES),
    output:
        results("production", "series.csv", "parameters.csv", "fit.json"),
        results("assessment", "summary.csv"),
        record("fit_production"),
    params:
        order=plan.order(*PRODUCTION_SETTINGS, "accepted_under.production"),


# Residuals, peels, other starts and the checklist; and the fit under each shape.
use rule step as diagnose_production with:
    input:
        BY_PRODUCTION,
        record("fit_production"),
    output:
        FIT_DIAGNOSTICS,
        results("production", "shapes.csv", "shape_series.csv", "shape_curves.csv"),
        record("diagnose_production"),
    params:
        order=plan.order(*PRODUCTION_SETTINGS, *FIT_DIAGNOSTIC_SETTINGS),


# Estimate MSY, the target, the limit and the ban under process error.
use rule step as estimate_biomass_points with:
    input:
        BY_PRODUCTION,
        record("fit_production"),
    output:
        results("reference_points", "estimated.json", "yield_curve.csv"),
        record("estimate_biomass_points"),
    params:
        order=plan.order("reference_points", "accepted_under.reference_points"),


# Take the adopted reference points, or else the estimated ones.
use rule step as choose_biomass_points with:
    input:
        BY_PRODUCTION,
        record("fit_production"),
        plan.when(lambda stock: not stock.adopted.target_t, record("estimate_biomass_points")),
    output:
        results("reference_points", "in_use.json"),
        record("choose_biomass_points"),
    params:
        order=plan.order("adopted", "accepted_under.adopted", "projection.current_f_years"),


# Compare each year with the reference points.
use rule step as assess_biomass_status with:
    input:
        BY_PRODUCTION,
        record("choose_biomass_points"),
    output:
        results("status", "history.csv", "current.json"),
        record("assess_biomass_status"),
    params:
        order=plan.order(),


# Project every rule, and find the largest β that meets the objective.
use rule step as project_biomass with:
    input:
        BY_PRODUCTION,
        record("choose_biomass_points"),
        plan.when(lambda stock: stock.rules.need_unfished_biomass, record("estimate_biomass_points")),
    output:
        results("projection", "summary.csv", "performance.csv", "paths.csv", "setup.json", "rule.csv"),
        results("advice", "largest_beta.csv"),
        record("project_biomass"),
    params:
        order=plan.order(*PRODUCTION_SETTINGS, "simulation", "rules", "accepted_under.projection"),


# The ABC.
use rule step as advise_on_biomass with:
    input:
        BY_PRODUCTION,
        record("project_biomass"),
        record("assess_biomass_status"),
        record("diagnose_production"),
    output:
        results("advice", "abc.json"),
        record("advise_on_biomass"),
    params:
        order=plan.order("advice.rule"),


PRODUCTION_STATUS = [record("assess_biomass_status"), record("estimate_biomass_points")]
MODELS["production"] = plan.Model(
    assessment=record("fit_production"),
    checklist=record("diagnose_production"),
    results=[record("advise_on_biomass"), record("estimate_biomass_points")],
    figures={
        "production": [PRODUCTION_STATUS, record("diagnose_production")],
        "fit_diagnostics": record("diagnose_production"),
        "projection": [record("assess_biomass_status"), record("project_biomass")],
    },
)

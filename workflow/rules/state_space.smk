# The state-space catch-at-age model, and its diagnostics.


DATA_SCALES = "catch.from_samples", "biology", "accepted_under.catch", "accepted_under.biology"
STATE_SPACE = "state_space", "tuning_indices"


# Estimate numbers and F at age, with their intervals.
use rule step as fit_state_space with:
    input:
        plan.only(lambda stock: stock.model_name == "state_space"),
        record("read_biology"),
        plan.indices(lambda stock: stock.tuning_indices, *INDEX_RULES),
    output:
        results("state_space", "summary.csv", "at_age.csv", "parameters.csv", "fit.json"),
        BY_AGE,
        results("assessment", "filled_catch.csv", "next_recruits.json"),
        record("fit_state_space"),
    params:
        order=plan.order(*STATE_SPACE, *DATA_SCALES, "accepted_under.state_space"),


# Residuals, peels, indices left out, other starts, and their checklist.
use rule step as diagnose_state_space with:
    input:
        record("fit_state_space"),
        plan.only(lambda stock: stock.model_name == "state_space"),
    output:
        FIT_DIAGNOSTICS,
        record("diagnose_state_space"),
    params:
        order=plan.order(*STATE_SPACE, *FIT_DIAGNOSTIC_SETTINGS),


# Refit with other values of M.
use rule step as vary_mortality with:
    input:
        record("fit_state_space"),
    output:
        results("state_space", "natural_mortality.csv"),
        record("vary_mortality"),
    params:
        order=plan.order(*STATE_SPACE, "diagnostics.natural_mortality_factors"),


# Draw the starts of the projections from the fit's uncertainty.
use rule step as draw_states with:
    input:
        plan.only(lambda stock: stock.model_name == "state_space"),
        record("choose_reference_points"),
    output:
        results("diagnostics", "bootstrap_start.json"),
        results("state_space", "status.json"),
        record("draw_states"),
    params:
        order=plan.order(
            *STATE_SPACE, "diagnostics.bootstrap_draws", "diagnostics.seed", "projection.start_from_bootstrap"
        ),


MODELS["state_space"] = plan.Model(
    assessment=record("fit_state_space"),
    checklist=record("diagnose_state_space"),
    draws=record("draw_states"),
    results=[record("draw_states"), record("vary_mortality")],
    figures={"state_space": record("vary_mortality"), "fit_diagnostics": record("diagnose_state_space")},
)

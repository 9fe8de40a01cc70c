# The virtual population analysis, and its diagnostics.


ONLY_VPA = plan.only(lambda stock: stock.model_name == "vpa")
VPA_DATA = [
    record("read_biology"),
    plan.indices(lambda stock: stock.tuning_indices, *INDEX_RULES),
]
VPA_SCALES = "catch.from_samples", "biology", "accepted_under.catch", "accepted_under.biology", "accepted_under.vpa"


# Find the ridge penalty with the least retrospective bias.
use rule step as choose_ridge with:
    input:
        VPA_DATA,
    output:
        results("vpa", "ridge.json"),
        results("diagnostics", "ridge.csv"),
        record("choose_ridge"),
    params:
        order=plan.order("vpa", "tuning_indices", *VPA_SCALES),


RIDGE = plan.when(lambda stock: stock.vpa and stock.vpa.ridge and stock.vpa.ridge.is_automatic, record("choose_ridge"))


# Estimate numbers and F at age.
use rule step as fit_vpa with:
    input:
        ONLY_VPA,
        VPA_DATA,
        RIDGE,
    output:
        results("vpa", "numbers_at_age.csv", "f_at_age.csv", "biomass_at_age.csv", "catch_weight_at_age.csv"),
        results("vpa", "summary.csv", "index_fits.csv", "fit.json"),
        BY_AGE,
        results("assessment", "next_recruits.json"),
        record("fit_vpa"),
    params:
        order=plan.order("vpa", "tuning_indices", *VPA_SCALES),


# Retrospective analysis.
use rule step as peel_years with:
    input:
        ONLY_VPA,
        record("fit_vpa"),
    output:
        results("diagnostics", "retrospective.csv", "retrospective_failures.csv", "mohns_rho.json"),
        record("peel_years"),
    params:
        order=plan.order("vpa", "tuning_indices", "diagnostics.peels"),


# Sensitivity to M, weights, maturity, the F ratio and the tuning.
use rule step as vary_assumptions with:
    input:
        record("fit_vpa"),
    output:
        results("diagnostics", "sensitivity.csv", "sensitivity_summary.csv"),
        record("vary_assumptions"),
    params:
        order=plan.order("vpa", "tuning_indices", "sensitivities"),


# Autocorrelation and normality of the residuals.
use rule step as examine_residuals with:
    input:
        record("fit_vpa"),
    output:
        results("diagnostics", "residuals.csv"),
        record("examine_residuals"),
    params:
        order=plan.order(),


# Refit from random starting values.
use rule step as vary_starts with:
    input:
        ONLY_VPA,
        record("fit_vpa"),
    output:
        results("diagnostics", "starting_values.csv"),
        record("vary_starts"),
    params:
        order=plan.order("vpa", "tuning_indices", "diagnostics.starting_values", "diagnostics.seed"),


# Refit without each index and each value.
use rule step as leave_out with:
    input:
        ONLY_VPA,
        record("fit_vpa"),
    output:
        results("diagnostics", "leave_out_index.csv", "leave_out_index_summary.csv", "leave_out_observation.csv"),
        record("leave_out"),
    params:
        order=plan.order("vpa", "tuning_indices"),


# Profile each estimated F.
use rule step as profile_likelihood with:
    input:
        record("fit_vpa"),
    output:
        results("diagnostics", "profiles.csv", "profile_intervals.csv"),
        record("profile_likelihood"),
    params:
        order=plan.order("vpa", "tuning_indices"),


# Score one-step forecasts of each index.
use rule step as hindcast_indices with:
    input:
        record("fit_vpa"),
    output:
        results("diagnostics", "hindcast.csv", "mase.csv"),
        record("hindcast_indices"),
    params:
        order=plan.order("vpa", "tuning_indices", "diagnostics.peels"),


# Refit one chunk of bootstrap draws.
use rule step as draw_bootstrap with:
    input:
        record("fit_vpa"),
    output:
        results("diagnostics", "bootstrap_draws/{chunk}.csv"),
        record("draw_bootstrap.{chunk}"),
    params:
        order=plan.order("vpa", "tuning_indices", "diagnostics.bootstrap_draws", "diagnostics.seed"),


# Intervals on the stock and its status.
use rule step as summarise_bootstrap with:
    input:
        plan.each("chunk", lambda stock: stock.diagnostics.bootstrap_chunks, record("draw_bootstrap.{chunk}")),
        record("choose_reference_points"),
    output:
        results("diagnostics", "bootstrap.csv", "bootstrap_intervals.csv", "bootstrap.json", "bootstrap_start.json"),
        record("summarise_bootstrap"),
    params:
        order=plan.order("vpa", "tuning_indices", "diagnostics.bootstrap_draws"),


DIAGNOSTICS = plan.all_of(
    record("peel_years"),
    record("vary_assumptions"),
    plan.when(
        lambda stock: "tuning" in stock.offers,
        record("examine_residuals"),
        record("vary_starts"),
        record("leave_out"),
        record("profile_likelihood"),
        record("hindcast_indices"),
        record("summarise_bootstrap"),
    ),
)


# Pass or warn, for each diagnostic.
use rule step as check_diagnostics with:
    input:
        ONLY_VPA,
        DIAGNOSTICS,
    output:
        results("diagnostics", "checklist.json"),
        record("check_diagnostics"),
    params:
        order=plan.order(),


MODELS["vpa"] = plan.Model(
    assessment=record("fit_vpa"),
    checklist=record("check_diagnostics"),
    draws=record("summarise_bootstrap"),
    figures={"diagnostics": plan.all_of(DIAGNOSTICS, record("assess_status"))},
)

# This assessment against earlier ones, and against its own peels.


# Set the estimates, the advice and the projection beside those of earlier years.
use rule step as compare_assessments with:
    input:
        LANDINGS,
        ASSESSMENT,
        plan.of_model(MODELS, "results"),
        plan.offering("index_rule", record("apply_index_rule")),
        plan.when(lambda stock: {"advice", "ages"} <= stock.offers, record("advise")),
    output:
        results("earlier", "assessments.csv", "advice.csv", "projection.csv", "steps.csv", "revision.json"),
        record("compare_assessments"),
    params:
        order=plan.order(
            "earlier", "assessment_year", "adopted.year", "model_name", "model_settings", "biology", "indices"
        ),


# Project from each peel under the catches really taken.
use rule step as forecast_from_peels with:
    input:
        plan.only(lambda stock: stock.model_name == "vpa"),
        PROJECTION_DATA,
    output:
        results("diagnostics", "forecasts.csv", "forecast_failures.csv"),
        record("forecast_from_peels"),
    params:
        order=plan.order(
            *FUTURE_SETTINGS, "vpa", "tuning_indices", "diagnostics.peels", "projection.beta", "advice.recruitment"
        ),


HAS_EARLIER = lambda stock: stock.earlier and stock.offers
EARLIER = plan.when(HAS_EARLIER, record("compare_assessments"))
FORECASTS = plan.when(lambda stock: stock.model_name == "vpa", record("forecast_from_peels"))

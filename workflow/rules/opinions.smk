# Second opinions. Only the report comes after them, so the advice cannot depend on them.


OPINION_DATA = {
    "vpa": [record("read_biology"), HATCHERY, INDICES],
    "state_space": [record("read_biology"), HATCHERY, INDICES],
    "production": [LANDINGS, INDICES],
}


# Fit one further model, and take it as far as its own status.
use rule step as fit_second_opinion with:
    input:
        plan.chosen_by("model", lambda stock: {name: OPINION_DATA[name] for name in stock.second_opinions}),
    output:
        results("second_opinions", "{model}.json"),
        record("fit_second_opinion.{model}"),
    params:
        order=plan.order("opinion_files.{model}", modules=["shigen.steps.opinions.of_{model}"]),


# Compare their status with the main model's.
use rule step as compare_opinions with:
    input:
        plan.each("model", lambda stock: stock.second_opinions, record("fit_second_opinion.{model}")),
        plan.when(lambda stock: "ages" in stock.offers, record("assess_status"), otherwise=PRODUCTION_STATUS),
    output:
        results("status", "second_opinions.json"),
        record("compare_opinions"),
    params:
        order=plan.order("second_opinions"),

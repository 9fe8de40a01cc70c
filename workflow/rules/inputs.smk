# From the user's files to tables in fish and tonnes. Each source has its own job.

from shigen.settings.relative import holds_relative


# Read a ready-made table of catch at age.
use rule step as read_catch with:
    input:
        plan.only(lambda stock: not stock.catch.from_samples),
    output:
        results("catch", "catch_at_age.csv", "before_pooling.csv"),
        record("read_catch"),
    params:
        order=plan.order("catch.at_age", "takes_catch_gaps"),


# Estimate catch at age from landings and samples.
use rule step as estimate_catch with:
    input:
        plan.only(lambda stock: stock.catch.from_samples),
    output:
        results("catch", "catch_at_age.csv", "catch_at_age_se.csv", "weight_at_age.csv"),
        results("catch", "proportion_at_age.csv", "proportion_at_age_se.csv"),
        results("catch", "sampling.csv", "borrowed_sizes.csv", "borrowed_ages.csv"),
        results("catch", "landings_by_fleet.csv", "landings_by_area.csv"),
        record("estimate_catch"),
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        order=plan.order("catch.from_samples", "catch.at_age", "year_starts_in_month"),


CATCH = plan.when(lambda stock: stock.catch.from_samples, record("estimate_catch"), otherwise=record("read_catch"))


# Read total landings.
use rule step as read_landings with:
    output:
        results("catch", "landings.csv", "landings_by_part.csv"),
        record("read_landings"),
    params:
        order=plan.order("catch.landings"),


# Join weight, maturity and M to the catch's years and ages.
use rule step as read_biology with:
    input:
        CATCH,
    output:
        results("biology", "weight.csv", "catch_weight.csv", "maturity.csv", "natural_mortality.csv"),
        results("biology", "life_history.json", "after_last_year.json"),
        record("read_biology"),
    params:
        order=plan.order("biology", "catch.at_age.years"),


# Compare catch at age, times weight, with the landings.
use rule step as check_catch with:
    input:
        record("read_biology"),
        record("read_landings"),
    output:
        results("catch", "sum_of_products.csv"),
        record("check_catch"),
    params:
        order=plan.order("catch.landings_tolerance"),


# Read hatchery releases and contributions.
use rule step as read_hatchery with:
    input:
        CATCH,
    output:
        results("recruitment", "hatchery.csv"),
        record("read_hatchery"),
    params:
        order=plan.order("hatchery_history"),


# An index whose years count from the last catch year waits for the catch.
LAST_CATCH_YEAR = plan.when(
    lambda stock: holds_relative(stock.index_sources),
    plan.when(lambda stock: stock.catch.at_age or stock.catch.from_samples, CATCH, otherwise=record("read_landings")),
)


# Read one ready-made index.
use rule step as read_index with:
    input:
        plan.only(lambda stock, index: index in stock.ready_indices),
        LAST_CATCH_YEAR,
    output:
        results("indices", "{index}.csv"),
        record("read_index.{index}"),
    params:
        order=plan.order("index_sources.{index}", "needs_logarithm.{index}"),


# Standardise one index from its logbook.
use rule step as standardise_cpue with:
    input:
        plan.only(lambda stock, index: index in stock.modelled_indices),
        LAST_CATCH_YEAR,
    output:
        results("cpue", "{index}.csv", "models/{index}.json"),
        results("indices", "{index}.csv"),
        record("standardise_cpue.{index}"),
    resources:
        mem_mb=4000,
        runtime=120,
    params:
        order=plan.order("index_sources.{index}", "needs_logarithm.{index}", "year_starts_in_month"),


INDEX_RULES = record("read_index.{index}"), record("standardise_cpue.{index}")
INDICES = plan.indices(lambda stock: stock.indices, *INDEX_RULES)
LANDINGS = plan.when(lambda stock: stock.catch.landings, record("read_landings"))
CATCH_CHECK = plan.when(lambda stock: stock.catch.landings, record("check_catch"))
HATCHERY = plan.when(lambda stock: stock.hatchery, record("read_hatchery"))

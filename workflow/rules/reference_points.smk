# Reference points, and the stock's status against them.


POINT_SETTINGS = "reference_points", "accepted_under.reference_points"
BENCHMARK_SETTINGS = "adopted_basis", "recent_years", "reference_points.measure", "biology.after_last_year"


# Fix the biology, selectivity and curve of the future.
use rule step as set_benchmark with:
    input:
        record("fit_stock_recruit"),
    output:
        results("reference_points", "benchmark.json"),
        record("set_benchmark"),
    params:
        order=plan.order(*BENCHMARK_SETTINGS, "accepted_under.adopted", "accepted_under.projection"),


# Yield and spawning biomass per recruit, and their reference Fs.
use rule step as compute_per_recruit with:
    input:
        record("set_benchmark"),
    output:
        results("reference_points", "per_recruit.csv", "per_recruit_curve.csv"),
        record("compute_per_recruit"),
    params:
        order=plan.order(),


# Estimate MSY, the target, the limit and the ban.
use rule step as estimate_msy with:
    input:
        plan.only(lambda stock: "ages" in stock.offers),
        record("set_benchmark"),
    output:
        results("reference_points", "estimated.json", "yield_curve.csv"),
        record("estimate_msy"),
    params:
        order=plan.order(*POINT_SETTINGS),


# Estimate them again with nothing adopted.
use rule step as reestimate_msy with:
    input:
        record("set_benchmark"),
    output:
        results("reference_points", "reestimated.json"),
        record("reestimate_msy"),
    params:
        order=plan.order(*POINT_SETTINGS),


# The reference points of every candidate curve.
use rule step as compare_curves with:
    input:
        record("set_benchmark"),
    output:
        results("stock_recruit", "reference_points.csv"),
        record("compare_curves"),
    params:
        order=plan.order(*POINT_SETTINGS),


# Take the adopted reference points, or else the estimated ones.
use rule step as choose_reference_points with:
    input:
        plan.only(lambda stock: "ages" in stock.offers),
        record("set_benchmark"),
        plan.when(lambda stock: not stock.adopted.target_t, record("estimate_msy")),
    output:
        results("reference_points", "in_use.json"),
        record("choose_reference_points"),
    params:
        order=plan.order("adopted_levels", "advice.method", "accepted_under.adopted"),


# Compare each year with the reference points.
use rule step as assess_status with:
    input:
        plan.only(lambda stock: "ages" in stock.offers),
        record("choose_reference_points"),
    output:
        results("status", "history.csv", "current.json"),
        record("assess_status"),
    params:
        order=plan.order(),

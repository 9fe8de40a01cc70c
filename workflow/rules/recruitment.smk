# Stock and recruitment.


# Divide recruits into wild and hatchery fish, and pair them with their parents.
use rule step as split_recruits with:
    input:
        ASSESSMENT,
        HATCHERY,
    output:
        results("recruitment", "recruits.csv"),
        record("split_recruits"),
    params:
        order=plan.order("hatchery_history", "accepted_under.hatchery"),


# Fit every candidate curve.
use rule step as fit_stock_recruit with:
    input:
        record("split_recruits"),
    output:
        results("stock_recruit", "fits.csv", "regimes.csv", "residuals.csv"),
        record("fit_stock_recruit"),
    params:
        order=plan.order("stock_recruit", "accepted_under.stock_recruit"),


# Bootstrap, jackknife and profile the chosen curve.
use rule step as examine_stock_recruit with:
    input:
        record("fit_stock_recruit"),
    output:
        results("stock_recruit", "bootstrap.csv", "jackknife.csv", "intervals.csv", "profile.csv"),
        record("examine_stock_recruit"),
    params:
        order=plan.order("stock_recruit", "diagnostics.stock_recruit_draws", "diagnostics.seed"),

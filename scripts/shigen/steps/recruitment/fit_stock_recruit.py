"""Every candidate stock-recruit curve."""

import numpy as np

from shigen.recruitment.selection import notices_of
from shigen.recruitment.uncertainty import in_future_regime, predicted, regimes_of
from shigen.running.job import Job
from shigen.settings.stock_recruit import StockRecruitSettings
from shigen.steps.load.recruitment import load_recruitment_model
from shigen.steps.load.relations import relation_fields
from shigen.steps.load.scales import guard


def run(job: Job) -> None:
    guard(job, "stock_recruit", job.setting("stock_recruit", StockRecruitSettings))
    model, pairs = load_recruitment_model(job)
    fits = model.fit_all(pairs)
    shares = model.shares(fits)
    rows, regime_rows = [], []
    for fit, share in zip(fits, shares, strict=True):
        choice = {
            "curve": fit.candidate.form,
            "loss": fit.candidate.loss,
            "autocorrelation": fit.candidate.autocorrelation,
        }
        quality = {"log_likelihood": fit.log_likelihood, "aicc": fit.aicc, "parameters": fit.parameters}
        rows.append(
            choice | relation_fields(model.future(fit)) | quality | {"tied": fit.tied, "edge": fit.edge, "share": share}
        )
        if share:
            job.warn(notices_of(fit))
            regime_rows += [
                choice | {"regime": n} | relation_fields(own) for n, own in enumerate(fit.relations, start=1)
            ]
    job.write("stock_recruit/fits.csv", rows)
    job.write("stock_recruit/regimes.csv", regime_rows)
    expected = predicted(model, fits[int(np.argmax(shares))], pairs)
    columns = {
        "year": pairs.years,
        "spawning_biomass_t": pairs.spawning_biomass,
        "recruits": pairs.recruits,
        "regime": regimes_of(model, pairs) + 1,
        "predicted": expected,
        "residual": np.log(pairs.recruits / expected),
        "future_regime": in_future_regime(model, pairs),
    }
    job.write("stock_recruit/residuals.csv", columns)

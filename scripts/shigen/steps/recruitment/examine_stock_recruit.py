"""Bootstrap, jackknife and profile of the curve that carries most weight."""

import numpy as np

from shigen.core.errors import Notice
from shigen.recruitment import uncertainty
from shigen.recruitment.fit import Candidate
from shigen.running.job import Job
from shigen.steps.load.recruitment import load_recruitment_model
from shigen.steps.load.relations import relation_fields

_PARAMETERS = ("a_per_kg", "b", "sd", "rho")


def run(job: Job) -> None:
    model, pairs = load_recruitment_model(job)
    fits = job.table("stock_recruit/fits.csv")
    leading = int(fits["share"].argmax())
    fit = model.fit(pairs, Candidate(*(fits[key][leading] for key in ("curve", "loss", "autocorrelation"))))
    draws = job.setting("diagnostics.stock_recruit_draws")
    drawn = uncertainty.bootstrap(model, fit, pairs, draws, job.setting("diagnostics.seed"))
    left_out = uncertainty.jackknife(model, fit, pairs)
    intervals = []
    for method, key, labels, relations in (
        ("bootstrap", "draw", range(1, draws + 1), drawn),
        ("jackknife", "year", pairs.years, left_out),
    ):
        rows = [
            {key: label} | (relation_fields(own) if own else {}) for label, own in zip(labels, relations, strict=True)
        ]
        job.write(f"stock_recruit/{method}.csv", rows, [key, "curve", *_PARAMETERS])
        failed = relations.count(None)
        job.warn([Notice(f"curve_{method}_failed", {"failed": failed, "count": len(rows)})] if failed else [])
        for name in _PARAMETERS:
            values = [row[name] for row in rows if name in row] or [np.nan]
            lower, upper = np.percentile(values, (5, 95) if method == "bootstrap" else (0, 100))
            estimate = relation_fields(model.future(fit))[name]
            intervals.append(
                {"method": method, "parameter": name, "estimate": estimate, "lower": lower, "upper": upper}
            )
    job.write("stock_recruit/intervals.csv", intervals)
    profile = uncertainty.profile_of_b(model, fit, pairs)
    rows = [relation_fields(own.relations[0]) | {"log_likelihood": own.log_likelihood} for own in profile]
    job.write("stock_recruit/profile.csv", rows)

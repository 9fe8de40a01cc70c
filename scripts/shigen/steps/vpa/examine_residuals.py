"""Autocorrelation and normality of each index's residuals."""

from shigen.diagnostics.residuals import examine
from shigen.running.job import Job


def run(job: Job) -> None:
    fits = job.table("vpa/index_fits.csv")
    rows = []
    for name in dict.fromkeys(fits["index"]):
        own = fits["index"] == name
        rows.append({"index": name, "count": own.sum(), **vars(examine(fits["year"][own], fits["residual"][own]))})
    job.write("diagnostics/residuals.csv", rows)

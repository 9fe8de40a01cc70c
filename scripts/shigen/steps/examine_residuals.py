"""Autocorrelation and normality of each index's residuals."""

from shigen.diagnostics.residuals import examine
from shigen.files.results import write_rows
from shigen.steps.job import Job


def run(job: Job) -> None:
    fits = job.table("vpa/index_fits.csv")
    rows = []
    for name in dict.fromkeys(fits["index"]):
        own = fits["index"] == name
        rows.append({"index": name, "count": own.sum(), **vars(examine(fits["year"][own], fits["residual"][own]))})
    write_rows(job.output("diagnostics/residuals.csv"), rows)

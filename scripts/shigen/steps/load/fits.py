"""The results and diagnostics of a fit by the Laplace approximation, as result files hold them."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from shigen.core.errors import Notice
from shigen.diagnostics.checklist import Check
from shigen.models.fit_checks import Diagnostics, diagnose
from shigen.models.refits import ModelFit, Refits
from shigen.results.formats import Columns
from shigen.running.job import Job

Fit = TypeVar("Fit", bound=ModelFit)
_IN_TONNES = ("biomass", "spawning_biomass", "catch")


def series_columns(fit: ModelFit) -> Columns:
    """Every series by year, with its 95% interval."""
    columns: Columns = {"year": fit.years}
    for name, own in fit.series.items():
        column = f"{name}_t" if name in _IN_TONNES else name
        columns |= {column: own.value, f"{column}_lower": own.lower, f"{column}_upper": own.upper}
    return columns


def refit_rows(fit: ModelFit, **labels: Any) -> list[dict[str, Any]]:
    columns = series_columns(fit)
    return [labels | dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def write_diagnostics(job: Job, fit: Fit, checklist: Callable[[Fit, Diagnostics], list[Check]]) -> None:
    """The files of FIT_DIAGNOSTICS in fits.smk, from the settings of FIT_DIAGNOSTIC_SETTINGS."""
    found = diagnose(fit, *(job.setting(f"diagnostics.{key}") for key in ("peels", "starting_values", "seed")))
    _write_residuals(job, found)
    _write_refits(job, "retrospective", "peel", found.peels, refit_rows(fit, peel=0))
    _write_refits(job, "leave_out_index", "index", found.left_out, [])
    job.write("diagnostics/mohns_rho.json", found.peels.mohns_rho())
    starts = found.starts
    sound = [case in starts.fits for case in starts.cases]
    job.write(
        "diagnostics/starting_values.csv",
        {"start": starts.cases, "sound": sound, "change": starts.changes(), "rise": starts.rises()},
    )
    checks = checklist(fit, found)
    job.warn(Notice("diagnostic_warns", {"check": check.name}) for check in checks if not check.passed)
    job.write("diagnostics/checklist.json", list(map(vars, checks)))


def _write_refits(job: Job, name: str, key: str, refits: Refits, first: list[dict[str, Any]]) -> None:
    rows = [row for case, fit in refits.fits.items() for row in refit_rows(fit, **{key: case})]
    job.write(f"diagnostics/{name}.csv", first + rows, [key, "year"])
    summary = {key: refits.cases, "change": refits.changes(), "failure": list(map(refits.failures.get, refits.cases))}
    job.write(f"diagnostics/{name}_summary.csv", summary)


def _write_residuals(job: Job, found: Diagnostics) -> None:
    rows, tests = [], []
    for series, own in found.residuals.items():
        values = own.residuals
        rows += [
            {"series": series, "year": year, "observed": observed, "fitted": fitted, "residual": residual}
            for year, observed, fitted, residual in zip(
                values.years, values.observed, values.fitted, values.one_step, strict=True
            )
        ]
        count = int(np.isfinite(values.one_step).sum())
        tests.append({"series": series, "count": count, "mean": own.mean, "p_bias": own.p_bias, **vars(own.tests)})
    job.write("diagnostics/one_step_residuals.csv", rows)
    job.write("diagnostics/residual_tests.csv", tests)

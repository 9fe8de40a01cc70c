"""The production model."""

from dataclasses import fields
from typing import Any

import numpy as np

from shigen.core.errors import Notice
from shigen.inputs.production import history_before_fit
from shigen.laplace.derivatives import library
from shigen.laplace.estimate import Estimate
from shigen.models.production.fit import ProductionFit
from shigen.results.assessment import SUMMARY
from shigen.results.production import FIT, SERIES, FitDetails
from shigen.running.job import Job
from shigen.steps.load.fits import series_columns
from shigen.steps.load.scales import guard
from shigen.steps.production.load import load_data, load_fit, load_settings


def preload() -> None:
    library()


def run(job: Job) -> None:
    guard(job, "production", load_settings(job), history_before_fit(load_data(job)))
    fit = load_fit(job)
    job.warn(fit.notices)
    series, catch = series_columns(fit), fit.data.catch
    job.write(SERIES, series | {"process_error": np.append(fit.process_errors, np.nan)})
    job.write(SUMMARY.name, _summary(series, catch))
    job.write("production/parameters.csv", [_row(fit, name, own) for name, own in fit.parameters.items()])
    dynamics = fit.dynamics
    details: FitDetails = {
        "dynamics": {own.name: getattr(dynamics, own.name) for own in fields(dynamics)},
        "last_catch_year": int(fit.years[~np.isnan(catch)][-1]),
        "negative_log_likelihood": fit.laplace.negative_log_likelihood,
        "has_intervals": fit.laplace.has_intervals,
        "biomass_sd_is_free": "biomass_sd" not in {*fit.priors, *fit.equations.fixed},
    }
    job.warn([Notice("intervals_too_narrow")] if details["biomass_sd_is_free"] else [])
    job.save(FIT, details)


def _summary(series: dict[str, Any], catch: np.ndarray) -> dict[str, Any]:
    """The landings stand as they are, and the model fills in the unknown. A last year of indices alone is left out."""
    known = ~np.isnan(catch)
    columns = {"year": series["year"], "catch_t": np.where(known, catch, series["catch_t"])}
    columns |= {f"biomass_t{end}": series[f"biomass_t{end}"] for end in ("", "_lower", "_upper")}
    for end, opposite in (("", ""), ("_lower", "_upper"), ("_upper", "_lower")):
        with np.errstate(divide="ignore", invalid="ignore"):
            share = catch / series[f"biomass_t{opposite}"]
        columns[f"exploitation_rate{end}"] = np.where(known, share, series[f"f{end}"])
    return {name: values if known[-1] else values[:-1] for name, values in columns.items()}


def _row(fit: ProductionFit, name: str, own: Estimate) -> dict[str, Any]:
    prior, is_fixed = fit.priors.get(name), name in fit.equations.fixed
    return {
        "parameter": f"{name}_t" if name in ("msy", "capacity", "bmsy") else name,
        "estimate": own.value,
        "lower": None if is_fixed else own.lower,
        "upper": None if is_fixed else own.upper,
        "fixed": is_fixed,
        "prior_median": prior and float(prior.median),
        "prior_sd": prior and float(prior.sd),
    }

"""Residuals, refits and the checklist of the production model, and its fit under each shape."""

import numpy as np

from shigen.core.errors import Notice
from shigen.laplace.derivatives import library
from shigen.models.production.checklist import compare_shapes, production_checklist
from shigen.models.production.fit import ProductionFit
from shigen.running.job import Job
from shigen.steps.load.fits import refit_rows, write_diagnostics
from shigen.steps.production.load import load_fit

_PARAMETERS = {"shape": "n", "msy": "msy_t", "capacity": "capacity_t", "bmsy": "bmsy_t", "fmsy": "fmsy"}
_STATUS = ("biomass_over_bmsy", "f_over_fmsy")
_CURVE_POINTS = 61


def preload() -> None:
    library()


def run(job: Job) -> None:
    fit = load_fit(job)
    write_diagnostics(job, fit, production_checklist)
    shapes, last = compare_shapes(fit), len(job.table("assessment/summary.csv")["year"]) - 1
    summary, series, curves = [], [], []
    for name in shapes.cases:
        own = shapes.fits.get(name)
        row: dict[str, object] = {"shape": name}
        if isinstance(own, ProductionFit):
            row |= {column: own.parameters[key].value for key, column in _PARAMETERS.items()}
            row |= {key: own.series[key].value[last] for key in _STATUS}
            series += refit_rows(own, shape=name)
            biomass = np.linspace(0, own.dynamics.capacity, _CURVE_POINTS)
            points = zip(biomass, own.dynamics.surplus(biomass), strict=True)
            curves += [{"shape": name, "biomass_t": x, "surplus_t": y} for x, y in points]
        summary.append(row | {"failure": shapes.failures.get(name)})
    job.write("production/shapes.csv", summary, ["shape", *_PARAMETERS.values(), *_STATUS, "failure"])
    job.write("production/shape_series.csv", series, ["shape", "year"])
    job.write("production/shape_curves.csv", curves, ["shape", "biomass_t", "surplus_t"])
    for key in _STATUS:
        values = [float(own.series[key].value[last]) for own in (fit, *shapes.fits.values())]
        if min(values) < 1 < max(values):
            job.warn([Notice("shapes_disagree", {"ratio": key, "lowest": min(values), "highest": max(values)})])

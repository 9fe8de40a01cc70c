"""The state-space catch-at-age model."""

import numpy as np

from shigen.core.history import History
from shigen.models.state_space.fit import StateSpaceFit
from shigen.models.vpa.observations import is_of_recruits
from shigen.results.biology import NEXT_RECRUITS, NextRecruits
from shigen.results.formats import Columns
from shigen.running.job import Job
from shigen.steps.load.data_scales import guard_data
from shigen.steps.load.fits import series_columns
from shigen.steps.load.scales import guard
from shigen.steps.load.stock import save_assessment, save_filled_catch
from shigen.steps.state_space.load import load_fit, load_settings, preload

__all__ = ["preload", "run"]
# The assessment's catch is the observed one, so the fitted catch's interval is not its own.
_WITH_INTERVALS = ("biomass_t", "spawning_biomass_t", "recruits", "mean_f")


def run(job: Job) -> None:
    fit = load_fit(job)
    population = fit.assessed(fit.population)
    history = History.of(population)
    guard_data(job, history)
    guard(job, "state_space", load_settings(job), history)
    job.warn(fit.notices)
    series, years = series_columns(fit), len(population.stock.years)
    shared = {name: own[:years] for name, own in series.items() if name.startswith(_WITH_INTERVALS)}
    save_assessment(job, population, {"catch_equation": vars(fit.catch_equation), "assumed_recruit_years": []}, shared)
    save_filled_catch(job, population)
    job.save(NEXT_RECRUITS, _next_recruits(fit, population.stock.last_year + 1))
    job.write("state_space/summary.csv", series)
    rows, columns = np.nonzero(fit.stock.present)
    cells: Columns = {"year": fit.years[rows], "age": fit.stock.ages[columns]}
    for name, table in fit.at_age.items():
        own = table[rows, columns]
        cells |= {name: own.value, f"{name}_lower": own.lower, f"{name}_upper": own.upper}
    job.write("state_space/at_age.csv", cells)
    parameters = fit.parameters | ({"f_correlation": fit.f_correlation} if fit.f_correlation else {})
    job.write(
        "state_space/parameters.csv",
        [
            {"parameter": name, "estimate": p.value, "lower": p.lower, "upper": p.upper}
            for name, p in parameters.items()
        ],
    )
    details = {
        "negative_log_likelihood": fit.laplace.negative_log_likelihood,
        "has_intervals": fit.laplace.has_intervals,
        "last_year": fit.years[-1],
        "f_groups": list(dict.fromkeys(fit.equations.layout.f_labels.values())),
        "curve": fit.relation and vars(fit.relation),
    }
    job.write("state_space/fit.json", details)


def _next_recruits(fit: StateSpaceFit, year: int) -> NextRecruits:
    """The fit's own estimate, where an index has seen that year's recruits."""
    seen = any(year in index.years and is_of_recruits(fit.stock, index) for index in fit.model.indices)
    if not seen:
        return {"year": year, "recruits": None, "log_sd": None, "by_index": {}}
    own = fit.series["recruits"][year - fit.years[0]]
    return {"year": year, "recruits": float(own.value), "log_sd": float(own.log_se), "by_index": {}}

"""Run steps one after another on a made-up VPA result, without Snakemake."""

import json
from importlib import import_module

import numpy as np

from shigen.core.stock import SCHEDULES
from shigen.provenance.digests import step_module
from shigen.results import formats as results
from shigen.running.job import Job
from shigen.settings.stock import StockFile
from tests.projection.builders import BIOLOGY, CURVES, PLAIN, SELECTIVITY

YEARS = np.arange(1995, 2021)
TO_POINTS = ("split_recruits", "fit_stock_recruit", "set_benchmark", "estimate_msy", "choose_reference_points")
TO_ADVICE = ("assess_status", "project_stock", "find_beta", "advise")
DEFAULTS = {
    **{key: {} for key in ("stock_recruit", "recent_years", "index_rule")},
    **{f"adopted_{key}": {} for key in ("basis", "levels", "expectations")},
    "reference_points": {"simulations": 50, "years": 40},
    "reference_points.measure": "spawning_biomass",
    "biology.after_last_year": None,
    "simulation": {"simulations": 200, "last_year": 2032},
    "rules": {"betas": [0.0]},
    "hatchery.future_recruits": None,
    "advice.method": "projection",
    "advice.rule": None,
    "advice.recruitment": "wild",
    "advice.previous_abc_t": None,
    "diagnostics.stock_recruit_draws": 20,
    "diagnostics.seed": 1,
    "rule_index": "cpue",
    "catch": {},
    "hatchery_history": None,
    **{f"accepted_under.{section}": {} for section in StockFile.model_fields},
}


class FolderJob(Job):
    """A job that may read and write anything in its folder."""

    def __init__(self, folder):
        self.folder, self.order, self.notices = folder, {"settings": dict(DEFAULTS)}, []

    def has(self, name):
        return (self.folder / name).exists()

    def output(self, name):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        return self.folder / name

    input = raw = output

    def lineage(self):
        return []

    def run(self, *steps, **settings):
        # Through JSON, as a real job gets them.
        self.order["settings"] |= json.loads(json.dumps(settings))
        self.notices = []
        for step in steps:
            import_module(step_module(step)).run(self)
        return self

    @property
    def codes(self):
        return {notice.code for notice in self.notices}

    def projected(self, rule, column, recruitment="wild"):
        table = self.table("projection/summary.csv")
        own = (table["rule"] == rule) & (table["recruitment"] == recruitment)
        return dict(zip(table["year"][own].tolist(), table[column][own], strict=True))


def assessed_stock(folder):
    """A fifth of its recruits are hatchery fish, and the last year's recruitment is assumed."""
    job, random, m = FolderJob(folder), np.random.default_rng(2), BIOLOGY.natural_mortality
    f = np.linspace(0.1, 1.3, len(YEARS))[:, None] * SELECTIVITY
    numbers = np.tile([2e6, 1.2e6, 6e5, 3e5, 3e5], (len(YEARS), 1))
    for row in range(1, len(YEARS)):
        alive = numbers[row - 1] * np.exp(-f[row - 1] - m)
        wild = CURVES["beverton_holt"].recruits(numbers[row - 1] @ (BIOLOGY.weight * BIOLOGY.maturity))
        numbers[row] = [1.25 * wild * random.lognormal(0, 0.25), *alive[:3], alive[3] + alive[4]]
    catch = numbers * PLAIN.equation.caught_share(f, m)
    tables = {f"assessment/{name}_at_age": own for name, own in {"catch": catch, "numbers": numbers, "f": f}.items()}
    tables["catch/catch_at_age"] = catch
    tables |= {f"biology/{name}": np.tile(getattr(BIOLOGY, name), (len(YEARS), 1)) for name in SCHEDULES}
    for name, values in tables.items():
        results.write_age_table(job.output(f"{name}.csv"), YEARS, np.arange(1, 6), True, values)
    results.write_json(job.output("biology/life_history.json"), {"spawning_time": 0.0})
    results.write_json(job.output("biology/after_last_year.json"), {name: {} for name in SCHEDULES})
    unknown = {"year": 2021, "recruits": None, "log_sd": None, "by_index": {}}
    results.write_json(job.output("assessment/next_recruits.json"), unknown)
    fit = {"catch_equation": vars(PLAIN.equation), "assumed_recruit_years": [2020]}
    results.write_json(job.output("assessment/by_age.json"), fit)
    results.write_table(job.output("assessment/summary.csv"), {"year": YEARS, "catch_t": catch @ BIOLOGY.weight})
    hatchery = {"year": YEARS, "contribution": np.full(len(YEARS), 0.2), "released": np.full(len(YEARS), 4e6)}
    results.write_table(job.output("recruitment/hatchery.csv"), hatchery)
    return job

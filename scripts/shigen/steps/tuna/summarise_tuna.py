"""Catch, spawning biomass, recruits and fishing intensity in each year of a tuna stock's model."""

import numpy as np

from shigen.core.fleet_model import BARANOV
from shigen.core.history import History
from shigen.reference_points.per_recruit import PerRecruit
from shigen.reference_points.periods import parents_and_recruits
from shigen.results.assessment import SUMMARY
from shigen.running.job import Job
from shigen.steps.tuna.load import load_model


def run(job: Job) -> None:
    model = load_model(job)
    catch, f = model.catch_by_fleet, model.fishing.total_f
    history = {
        "year": model.years,
        "catch_t": catch.sum(axis=1),
        "spawning_biomass_t": model.spawning_biomass,
        "recruits": model.recruits,
        "spr": PerRecruit(model.biology, BARANOV).spr(f),
        "spr_even": PerRecruit(model.biology.with_even_mortality(), BARANOV).spr(f),
    }
    job.write("tuna/history.csv", history)
    biomass = History.of_fleets(model).biomass
    totals = {"biomass_t": biomass, "exploitation_rate": history["catch_t"] / biomass}
    shared = {key: history[key] for key in ("year", "catch_t", "spawning_biomass_t", "recruits")}
    job.write(SUMMARY.name, shared | totals | {"mean_f": model.f.sum(axis=(1, 2)).mean(axis=(1, 2))})
    years, fleets = np.repeat(model.years, len(model.fleets)), model.fleets * len(model.years)
    job.write("tuna/catch_by_fleet.csv", {"year": years, "fleet": fleets, "catch_t": catch.ravel()})
    pairs = zip(("year", "spawning_biomass_t", "recruits"), parents_and_recruits(model), strict=True)
    job.write("tuna/recruit_pairs.csv", dict(pairs))

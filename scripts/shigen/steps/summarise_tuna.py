"""Catch, spawning biomass, recruits and fishing intensity in each year of a tuna stock's model."""

import numpy as np

from shigen.core.fleet_model import BARANOV
from shigen.files.results import write_table
from shigen.reference_points.per_recruit import PerRecruit
from shigen.reference_points.periods import parents_and_recruits
from shigen.steps.job import Job
from shigen.steps.load.tuna import load_model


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
    write_table(job.output("tuna/history.csv"), history)
    years, fleets = np.repeat(model.years, len(model.fleets)), model.fleets * len(model.years)
    write_table(job.output("tuna/catch_by_fleet.csv"), {"year": years, "fleet": fleets, "catch_t": catch.ravel()})
    pairs = zip(("year", "spawning_biomass_t", "recruits"), parents_and_recruits(model), strict=True)
    write_table(job.output("tuna/recruit_pairs.csv"), dict(pairs))

"""The ABC of a stock without ages, with every warning that stands behind it."""

from shigen.advice import departures
from shigen.core.errors import Notice
from shigen.provenance.records import notices_in
from shigen.results.advice import ADVICE, SETUP
from shigen.results.production import BIOMASS_POINTS
from shigen.running.job import Job
from shigen.steps.production.past import load_history


def run(job: Job) -> None:
    setup, points, table = job.read(SETUP), job.read(BIOMASS_POINTS), job.table("projection/summary.csv")
    rule, year = job.setting("advice.rule") or setup["basic_rule"], setup["first_managed_year"]
    first, then = (
        {name: values[(table["rule"] == rule) & (table["year"] == own)][0] for name, values in table.items()}
        for own in (year, setup["target_year"])
    )
    abc, biomass, chance = float(first["mean_catch_t"]), float(first["mean_biomass_t"]), then["p_above_target"]
    for notice in departures.of_abc(abc, biomass, points["limit_t"], load_history(job)):
        job.warn([Notice("biomass_beyond_history", notice.details) if "spawning_t" in notice.details else notice])
    if setup["rules"][rule]["first_catch_given"]:
        job.warn([Notice("abc_is_given", {"year": year})])
    if chance < setup["objective"]:
        job.warn([Notice("objective_missed", {"percent": int(round(100 * chance, 9)), "year": setup["target_year"]})])
    advice = {
        "stock_class": 1,
        "year": year,
        "abc_t": abc,
        "abc_se_t": first["se_catch_t"],
        "rule": rule,
        "beta": setup["rules"][rule]["first_beta"],
        "recruitment": first["recruitment"],
        "mean_biomass_t": biomass,
        "target_year": setup["target_year"],
        "p_above_target": chance,
        "reference_points": points["source"],
        "status": job.json("status/current.json"),
        "warnings": notices_in([*job.lineage(), {"notices": list(map(vars, job.notices))}]),
    }
    job.write(ADVICE.name, advice)

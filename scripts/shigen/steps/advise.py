"""The ABC of a stock with a population model, with every warning that stands behind it."""

from shigen.core.errors import Notice
from shigen.files.results import write_json
from shigen.provenance.records import notices_in
from shigen.steps.job import Job


def run(job: Job) -> None:
    scenario, setup = job.setting("advice.recruitment"), job.json("projection/setup.json")
    rule, summary = job.setting("advice.rule") or setup["basic_rule"], job.table("projection/summary.csv")
    own = (summary["rule"] == rule) & (summary["recruitment"] == scenario)

    def value(column: str, year: str) -> float:
        return float(summary[column][own & (summary["year"] == setup[year])][0])

    chance = value("p_above_target", "target_year")
    if chance < setup["objective"]:
        # Rounded down, so that a miss never reads as the objective itself.
        percent = int(round(100 * chance, 9))
        job.warn([Notice("objective_missed", {"percent": percent, "year": setup["target_year"]})])
    advice = {
        "stock_class": 1,
        "year": setup["first_managed_year"],
        "abc_t": value("mean_catch_t", "first_managed_year"),
        "abc_se_t": value("se_catch_t", "first_managed_year"),
        "rule": rule,
        "beta": setup["rules"][rule]["first_beta"],
        "recruitment": scenario,
        "mean_spawning_biomass_t": value("mean_spawning_biomass_t", "first_managed_year"),
        "target_year": setup["target_year"],
        "p_above_target": chance,
        "reference_points": job.json("reference_points/in_use.json")["source"],
        "status": job.json("status/current.json"),
        "warnings": [*notices_in(job.lineage()), *map(vars, job.notices)],
    }
    write_json(job.output("advice/abc.json"), advice)

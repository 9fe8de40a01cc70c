"""The ABC of a stock with a population model, with every warning that stands behind it."""

from typing import Any

from shigen.advice import departures
from shigen.core.errors import Notice
from shigen.core.history import History
from shigen.provenance.records import notices_in
from shigen.results.advice import ADVICE, POINTS, SETUP, Advice
from shigen.running.job import Job
from shigen.settings.catch import CatchSettings
from shigen.steps.load.scales import guard, load_history
from shigen.steps.load.without_points import has_points


def run(job: Job) -> None:
    if not has_points(job):
        history = load_history(job)
        _guard_landings(job, history)
        unadvised = dict.fromkeys(["stock_class", "abc_t", "rule", "beta", "recruitment"])
        job.write(ADVICE.name, unadvised | {"year": history.years[-1] + 2, "status": {}, "warnings": _warnings(job)})
        return
    scenario, setup = job.setting("advice.recruitment"), job.read(SETUP)
    rule, summary = job.setting("advice.rule") or setup["basic_rule"], job.table("projection/summary.csv")
    first = setup["first_managed_year"]
    own = (summary["rule"] == rule) & (summary["recruitment"] == scenario)

    def value(column: str, year: int) -> float:
        return float(summary[column][own & (summary["year"] == year)][0])

    history, points = load_history(job), job.read(POINTS)
    _guard_landings(job, history)
    abc, spawning = (value(key, first) for key in ("mean_catch_t", "mean_spawning_biomass_t"))
    measured = f"mean_{points['measure']}_t"
    job.warn(departures.of_abc(abc, spawning, points["limit_t"], history, value(measured, first)))
    if setup["rules"][rule]["first_catch_given"]:
        job.warn([Notice("abc_is_given", {"year": first})])
    chance = value("p_above_target", setup["target_year"])
    if chance < setup["objective"]:
        # Rounded down, so that a miss never reads as the objective itself.
        percent = int(round(100 * chance, 9))
        job.warn([Notice("objective_missed", {"percent": percent, "year": setup["target_year"]})])
    advice: Advice = {
        "stock_class": 1,
        "year": first,
        "abc_t": abc,
        "abc_se_t": value("se_catch_t", first),
        "rule": rule,
        "beta": setup["rules"][rule]["first_beta"],
        "recruitment": scenario,
        "mean_spawning_biomass_t": spawning,
        "target_year": setup["target_year"],
        "p_above_target": chance,
        "reference_points": points["source"],
        "status": job.json("status/current.json"),
        "warnings": _warnings(job),
    }
    if points["measure"] == "biomass":
        advice["mean_biomass_t"] = value(measured, first)
    job.save(ADVICE, advice)


def _warnings(job: Job) -> list[dict[str, Any]]:
    return notices_in([*job.lineage(), {"notices": list(map(vars, job.notices))}])


def _guard_landings(job: Job, history: History) -> None:
    """Here and not before the VPA, which a change of the landings must not refit."""
    if job.has("catch/landings.csv"):
        table, settings = job.table("catch/landings.csv"), job.setting("catch", CatchSettings)
        guard(job, "catch", settings, history.with_landings(table["year"], table["landings_t"]))

"""Tables of the stock's biology and history."""

from dataclasses import replace
from functools import partial

import numpy as np

from shigen.report import numbers
from shigen.report.results import Frame
from shigen.report.tables.sheaf import Column, Sheaf

_PLAIN = numbers.Scale("", 1.0, 2)


def results_by_year(sheaf: Sheaf) -> None:
    summary, recruits, status = map(
        sheaf.results.table, ("assessment/summary.csv", "recruitment/recruits.csv", "status/history.csv")
    )
    weight, count = numbers.tonnes(summary["catch_t"]), numbers.fish(summary["recruits"], at_least=1000)
    kinds = ("wild", "hatchery") if recruits["hatchery"].any() else ("recruits",)
    landings = sheaf.results.catch_by_year()
    landed = dict(zip(landings["year"], landings["landings_t"], strict=True))
    columns = [
        sheaf.footnoted(sheaf.years(summary["year"]), summary["year"], "catch.at_age"),
        sheaf.scaled("catch", [landed.get(row["year"], row["catch_t"]) for row in summary], weight),
        *(sheaf.scaled(key, summary[f"{key}_t"], weight) for key in ("biomass", "spawning_biomass")),
        *(sheaf.scaled(kind, recruits[kind], count) for kind in kinds),
        _per_spawner(sheaf, recruits),
        sheaf.percent("exploitation_rate", summary["exploitation_rate"]),
        sheaf.shown("spr", status["spr"], numbers.percent, 1, width=0.7),
    ]
    if "advice" in sheaf.facts["offers"]:
        columns.append(sheaf.shown("f_over_fmsy", status["f_over_fmsy"], numbers.fixed, 2, width=0.8))
    sheaf.add("results", columns)


def _per_spawner(sheaf: Sheaf, recruits: Frame) -> Column:
    """At the year of spawning, as in the figure."""
    lag = int(next(iter(sheaf.results.table("assessment/f_at_age.csv").by_age)).rstrip("+"))
    by_spawning = dict(zip(recruits["year"] - lag, recruits["wild_per_kg"], strict=True))
    column = sheaf.shown("per_spawner", map(by_spawning.get, recruits["year"]), numbers.significant)
    return replace(column, notes=[sheaf.heading("per_spawner_note", lag=lag)] if lag else [])


def hatchery(sheaf: Sheaf) -> None:
    if not sheaf.results.has("recruitment/hatchery.csv"):
        return
    table, recruits = sheaf.results.table("recruitment/hatchery.csv"), sheaf.results.table("recruitment/recruits.csv")
    scale = numbers.fish(recruits["recruits"], table["released"], at_least=1000)
    columns = [
        sheaf.footnoted(
            sheaf.years(table["release_year"], "release_year"),
            table["release_year"],
            "hatchery.releases",
            "hatchery.contribution",
        ),
        sheaf.scaled("released", table["released"], scale),
        sheaf.scaled("recruits", recruits["recruits"], scale),
        sheaf.percent("contribution", table["contribution"], 1),
        sheaf.text("", (sheaf.heading("assumed") if own else "" for own in table["assumed"]), 0.7),
        sheaf.scaled("hatchery", recruits["hatchery"], scale),
        sheaf.shown("survival", np.where(table["assumed"], np.nan, recruits["survival"]), numbers.fixed, 2),
    ]
    sheaf.add("hatchery", columns)


def biology(sheaf: Sheaf) -> None:
    """One table by age, and one by year for each schedule that varies."""
    names = ["weight", "maturity", "natural_mortality"]
    if sheaf.results.json("biology/life_history.json")["separate_catch_weight"]:
        names.insert(1, "catch_weight")
    tables = {name: sheaf.results.table(f"biology/{name}.csv") for name in names}
    columns = [sheaf.text("age", tables["weight"].by_age, 0.6)]
    for name, table in tables.items():
        values = table.ages_by_year
        scale = numbers.body_weight(values) if "weight" in name else _PLAIN
        columns.append(
            sheaf.scaled(name, values[-1], scale) if scale.unit else sheaf.shown(name, values[-1], scale.show)
        )
        if (np.nanmax(values, axis=0) > np.nanmin(values, axis=0)).any():
            sheaf.by_age("biology_by_year", table, scale, f"biology.{name}", quantity=name, fold=True)
    sheaf.add("biology", columns)


def at_age(sheaf: Sheaf) -> None:
    catch, f, alive, biomass = map(
        sheaf.results.table,
        (
            "catch/catch_at_age.csv",
            "assessment/f_at_age.csv",
            "assessment/numbers_at_age.csv",
            "assessment/biomass_at_age.csv",
        ),
    )
    in_weight = sheaf.results.catch_weight_at_age()
    weights = Frame({"year": catch["year"], **dict(zip(catch.by_age, in_weight.T, strict=True))})
    summed = partial(sheaf.by_age, total=True, fold=True)
    summed("catch_at_age", catch, numbers.fish(catch.ages_by_year, at_least=1000), "catch.at_age")
    summed("catch_weight_at_age", weights, numbers.tonnes(in_weight))
    sheaf.by_age("f_at_age", f, _PLAIN, fold=True)
    summed("numbers_at_age", alive, numbers.fish(alive.ages_by_year, at_least=1000))
    summed("biomass_at_age", biomass, numbers.tonnes(biomass.ages_by_year))


TABLES = (results_by_year, hatchery, biology, at_age)

"""Tables of a tuna stock."""

from itertools import product
from typing import Any

import numpy as np

from shigen.report import numbers
from shigen.report.results import Frame
from shigen.report.tables.sheaf import Column, Sheaf
from shigen.report.tuna_spawners import in_tonnes, spawner_scale

_SINGLE_YEARS = 6
_CENTRES = ("median", "mean")
_PROJECTED = {"spawning_biomass_t": "sb_name", "catch_t": "catch", "spr": "spr_exact", "spr_even": "spr_even"}


def _scenarios(sheaf: Sheaf) -> dict[str, Frame]:
    return {name: sheaf.results.table(f"scenarios/{name}/summary.csv") for name in sheaf.results.scenarios()}


def headline(sheaf: Sheaf) -> None:
    words, status = sheaf.words, sheaf.results.json("tuna/status.json")
    values = {
        **{key: numbers.significant(status[key]) for key in ("spawning_biomass_t", "unfished_t", "smsy_t", "msy_t")},
        **{key: numbers.percent(status[key], 1) for key in ("spr_at_msy", "spr")},
        **{key: numbers.fixed(status[key], 2) for key in ("sb_over_sbmsy", "f_over_fmsy")},
    }
    items = [words(f"tables.tuna.{key}") for key in values]
    sheaf.add("tuna_headline", [sheaf.text("item", items, 4), Column(sheaf.heading("value"), list(values.values()))])


def history(sheaf: Sheaf) -> None:
    table = sheaf.results.table("tuna/history.csv")
    spawning = table["spawning_biomass_t"]
    scale = numbers.Scale("t", 1.0, 0) if in_tonnes(sheaf.results) else spawner_scale(sheaf.results, spawning)
    columns = [
        sheaf.years(table["year"]),
        sheaf.scaled("sb_name", spawning, scale),
        sheaf.scaled("recruits", table["recruits"], numbers.fish(table["recruits"], at_least=1000)),
        sheaf.percent("short_spr_exact", table["spr"], 1),
        sheaf.percent("short_spr_even", table["spr_even"], 1),
    ]
    sheaf.add("tuna_history", columns, fold=True)


def fleets(sheaf: Sheaf) -> None:
    table = sheaf.results.table("tuna/catch_by_fleet.csv")
    years = sheaf.results.json("tuna/status.json")["periods"][0]["years"]
    by_fleet = table.groups("fleet")
    current = np.array([own["catch_t"][np.isin(own["year"], years)].mean() for own in by_fleet.values()])
    columns = [
        sheaf.text("fleet", map(sheaf.words.label, by_fleet), 2.6),
        sheaf.shown("mean_yield_t", current, numbers.fixed),
        sheaf.percent("share_of_catch", current / current.sum(), 1),
    ]
    sheaf.add("tuna_fleets", columns, fold=True)


def f_ratios(sheaf: Sheaf) -> None:
    table, words = sheaf.results.table("tuna/reference_points.csv"), sheaf.words
    table = table.select(table["point"] != "current")
    columns = [sheaf.text("point", (words.term(f"point_{name}") for name in table.distinct("point")), 1.5)]
    for form, own in table.groups("form").items():
        for period, rows in own.groups("period").items():
            heading = f"{words.term(f'form_{form}')}\n{words('terms.period', years=period)}"
            columns.append(Column(heading, [numbers.fixed(ratio, 2) for ratio in rows["f_ratio"]]))
    sheaf.add("tuna_f_ratios", columns, most_columns=6)


def msy(sheaf: Sheaf) -> None:
    table, words = sheaf.results.table("tuna/reference_points.csv"), sheaf.words
    rows = table.select(np.isin(table["point"], ["fmsy", "fmsy_female"]))
    columns = [
        sheaf.text("form", (words.term(f"form_{form}") for form in rows["form"]), 1.3),
        sheaf.text("target_period", (words("terms.period", years=period) for period in rows["period"])),
        sheaf.text("point", (words.term(f"point_{point}") for point in rows["point"]), 1.3),
        sheaf.shown("yield_t", rows["yield_t"], numbers.significant),
        *[sheaf.shown("female_catch_t", rows["female_yield_t"], numbers.significant)]
        * ("fmsy_female" in rows["point"]),
        sheaf.shown("tuna_spawners", rows["spawning_biomass_t"], numbers.significant),
        sheaf.shown("percent_spr", rows["spr"], numbers.percent, 1, width=0.7),
    ]
    sheaf.add("tuna_msy", columns)


def against_stock_synthesis(sheaf: Sheaf) -> None:
    if check := sheaf.results.json("tuna/status.json")["against_stock_synthesis"]:
        keys = list(check["points"])
        factors = [100 if key == "spr_at_msy" else 1 for key in keys]
        columns = [sheaf.text("item", (sheaf.words(f"tables.tuna.{key}") for key in keys), 2.8)]
        for heading, own in (("stock_synthesis", check["points"]), ("computed_here", check["here"])):
            values = [own[key] and own[key] * factor for key, factor in zip(keys, factors, strict=True)]
            columns.append(sheaf.shown(heading, values, numbers.significant, 6, width=1.2))
        columns.append(sheaf.percent("difference", [check["gaps"][key] for key in keys], 3))
        sheaf.add("tuna_stock_synthesis", columns)


def targets(sheaf: Sheaf) -> None:
    status = sheaf.results.json("tuna/status.json")
    own = status["targets"]
    columns = [
        sheaf.text("rebuilding_level", (sheaf.words("terms.rebuilding_target", target=one) for one in own), 2.6),
        sheaf.shown("tuna_spawners", (one["level_t"] for one in own), numbers.significant),
        sheaf.percent("holding_spr", (one["spr"] for one in own), 1),
        sheaf.shown(
            "last_over_level", (status["spawning_biomass_t"] / one["level_t"] for one in own), numbers.fixed, 2
        ),
    ]
    sheaf.add("tuna_targets", columns)


def outcomes(sheaf: Sheaf) -> None:
    scenarios, words = _scenarios(sheaf), sheaf.words
    if not scenarios:
        return
    ends = [own.row(-1) for own in scenarios.values()]
    columns = [sheaf.text("scenario", map(words.label, scenarios), 2.4)]
    for number, target in enumerate(sheaf.results.json("tuna/status.json")["targets"], start=1):
        year = target["by_year"] or ends[0]["year"]
        cells = [numbers.percent(own.where(year=year)[f"p_above_target_{number}"][0]) for own in scenarios.values()]
        columns.append(Column(words("tables.chance_in_year", target=target, year=year), cells, 1.5))
    for key, centre in product(("spawning_biomass_t", "catch_t"), _CENTRES):
        heading = words(f"tables.final_{key}", year=ends[0]["year"], centre=centre)
        columns.append(Column(heading, [numbers.significant(end[f"{centre}_{key}"]) for end in ends]))
    sheaf.add("tuna_outcomes", columns)


def by_year(sheaf: Sheaf) -> None:
    scenarios, words = _scenarios(sheaf), sheaf.words
    if not scenarios:
        return
    goals, every = sheaf.results.json("tuna/status.json")["targets"], next(iter(scenarios.values()))["year"].tolist()
    later = every[_SINGLE_YEARS - 1 :: max(len(every) // 6, 1)]
    years = sorted({*every[:_SINGLE_YEARS], *later, every[-1], *(own["by_year"] for own in goals if own["by_year"])})

    def add(name: str, keys: list[str], scale: numbers.Scale, deadline: int | None = None, **values: Any) -> None:
        """A row for each scenario and key."""
        labels = [words.label(own) * (key == keys[0]) for own, key in product(scenarios, keys)]
        columns = [sheaf.text("scenario", labels, 3.4 if len(keys) == 1 else 2.4)]
        if len(keys) > 1:
            columns.append(sheaf.text("", [words(f"tables.centre_{own}") for own in _CENTRES] * len(scenarios), 1.1))
        for year in years:
            cells = [scale.show(own.where(year=year)[key][0]) for own, key in product(scenarios.values(), keys)]
            columns.append(Column(str(year), cells, style="marked" * (year == deadline)))
        sheaf.add(name, columns, **values)

    for number, target in enumerate(goals, start=1):
        chance = numbers.Scale("percent", 0.01, 0)
        add("tuna_chance", [f"p_above_target_{number}"], chance, target["by_year"], target=target)
    for key, term in _PROJECTED.items():
        keys = [f"{centre}_{key}" for centre in _CENTRES]
        values = [own[one] for own, one in product(scenarios.values(), keys)]
        scales = {"catch_t": numbers.tonnes(*values), "spawning_biomass_t": spawner_scale(sheaf.results, *values)}
        scale = scales.get(key, numbers.Scale("percent", 0.01, 1))
        add("tuna_median", keys, scale, quantity=term, unit=words.term(scale.unit))


def limits(sheaf: Sheaf) -> None:
    words = sheaf.words
    for name in sheaf.results.scenarios():
        given = sheaf.results.json(f"scenarios/{name}/setup.json")["limits"]
        found = sheaf.results.table(f"scenarios/{name}/limits.csv").groups("rule").values()
        columns = [
            sheaf.text("catch_limit", map(words.label, given), 2.4),
            sheaf.shown("fleet_count", (len(set(own["fleets"])) for own in given.values()), numbers.whole, width=0.6),
            sheaf.text("ages", (words("tables.limit_ages", ages=own["ages"]) for own in given.values()), 0.9, ""),
            sheaf.shown("mean_limit_t", (own["limit_t"].mean() for own in found), numbers.fixed),
            sheaf.shown("mean_yield_t", (own["mean_catch_t"].mean() for own in found), numbers.fixed),
            sheaf.percent("limit_reached", (own["p_reached"].mean() for own in found)),
        ]
        sheaf.add("tuna_limits", columns, scenario=name)


TABLES = (headline, history, fleets, f_ratios, msy, against_stock_synthesis, targets, outcomes, by_year, limits)

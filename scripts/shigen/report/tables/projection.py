"""Tables of the projections."""

from dataclasses import replace

import numpy as np

from shigen.core.stock import SCHEDULES
from shigen.report import numbers
from shigen.report.results import Frame
from shigen.report.tables.sheaf import Column, Sheaf

_SINGLE_YEARS = 12


def _rule_column(sheaf: Sheaf, rules: list[str], width: float) -> tuple[Column, list[int]]:
    advised = sheaf.results.json("advice/abc.json")["rule"]
    return sheaf.text("rule", map(sheaf.words.rule, rules), width), [rules.index(advised)]


def _scenarios(sheaf: Sheaf) -> dict[str, Frame]:
    return sheaf.results.table("projection/summary.csv").groups("recruitment")


def by_year(sheaf: Sheaf) -> None:
    setup = sheaf.results.json("projection/setup.json")
    first, target, last = setup["first_managed_year"], setup["target_year"], setup["last_year"]
    for scenario, summary in _scenarios(sheaf).items():
        years = summary.distinct("year")
        years = sorted(
            {*years[: _SINGLE_YEARS - 1], *(year for year in (first, target, target + 10, last) if year <= last)}
        )
        rules, marked = _rule_column(sheaf, summary.distinct("rule"), 1.6)
        for quantity in ("p_above_target", "p_above_limit", f"mean_{sheaf.facts['measure']}_t", "mean_catch_t"):
            show = sheaf.weights if quantity.endswith("_t") else sheaf.percent
            columns = [
                Column(
                    str(year),
                    show("value", summary.where(year=year)[quantity]).cells,
                    style="marked" * (year == target),
                )
                for year in years
            ]
            unit = sheaf.words.term(sheaf.weight_scale.unit if quantity.endswith("_t") else "percent")
            sheaf.add("projection", [rules, *columns], marked, quantity=quantity, scenario=scenario, unit=unit)


def first_managed_year(sheaf: Sheaf) -> None:
    year, measure = sheaf.results.json("projection/setup.json")["first_managed_year"], sheaf.facts["measure"]
    current = sheaf.results.json("reference_points/in_use.json")["current_f_over_fmsy"]
    for scenario, summary in _scenarios(sheaf).items():
        own = summary.where(year=year)
        rules, marked = _rule_column(sheaf, list(own["rule"]), 1.4)
        columns = [
            sheaf.weights("mean_catch", own["mean_catch_t"]),
            *(sheaf.weights(end, own[f"{end}_catch_t"]) for end in ("p05", "p95")),
            sheaf.shown("f_over_current", own["mean_f_over_fmsy"] / current, numbers.fixed, 2),
            sheaf.percent("exploitation_rate", own["mean_exploitation_rate"]),
            sheaf.weights("mean_size", own[f"mean_{measure}_t"]),
        ]
        sheaf.add("first_managed_year", [rules, *columns], marked, scenario=scenario)


def target_year(sheaf: Sheaf) -> None:
    year, measure = sheaf.results.json("projection/setup.json")["target_year"], sheaf.facts["measure"]
    for scenario, summary in _scenarios(sheaf).items():
        own = summary.where(year=year)
        rules, marked = _rule_column(sheaf, list(own["rule"]), 1.4)
        weights = [sheaf.weights("mean_size", own[f"mean_{measure}_t"])]
        weights += [sheaf.weights(end, own[f"{end}_{measure}_t"]) for end in ("p05", "p95")]
        chances = [sheaf.percent(f"above_{level}", own[f"p_above_{level}"]) for level in ("target", "limit", "ban")]
        sheaf.add("target_year", [rules, *weights, *chances], marked, scenario=scenario)


def scenarios(sheaf: Sheaf) -> None:
    advice, words = sheaf.results.json("advice/abc.json"), sheaf.words
    if len(_scenarios(sheaf)) < 2:
        return
    summary = sheaf.results.table("projection/summary.csv")
    summary = summary.select(np.isin(summary["rule"], [advice["rule"], "beta_1", "f_current"]))
    first, then = (summary.where(year=advice[key]) for key in ("year", "target_year"))
    columns = [
        sheaf.text("scenario", map(words.scenario, then["recruitment"]), 2),
        sheaf.text("rule", map(words.rule, then["rule"]), 1.2),
        sheaf.weights("first_catch", first["mean_catch_t"]),
        sheaf.weights("target_year_catch", then["mean_catch_t"]),
        sheaf.weights("target_year_size", then[f"mean_{sheaf.facts['measure']}_t"]),
        sheaf.percent("graded_target", then["p_above_target"]),
    ]
    sheaf.add("scenarios", columns)


def performance(sheaf: Sheaf) -> None:
    """The periods are named by their years: what the result files call long is not the guidelines' long term."""
    scenario = sheaf.results.json("advice/abc.json")["recruitment"]
    periods = sheaf.results.table("projection/performance.csv").where(recruitment=scenario).groups("period")
    spans = {name: numbers.span(range(own["first_year"][0], own["last_year"][0] + 1)) for name, own in periods.items()}
    rules, marked = _rule_column(sheaf, list(periods["long"]["rule"]), 1.3)

    def over(column: Column, period: str) -> Column:
        return replace(column, heading=f"{column.heading}\n{spans[period]}")

    def shares(key: str, *names: str) -> list[Column]:
        return [over(sheaf.percent(f"graded_{key}", periods[name][key]), name) for name in names]

    chances, objective = periods["long"]["p_above_target"], sheaf.facts["setup"]["objective"]
    close = (chances < objective) & (chances >= objective - 0.005)
    risks = [
        sheaf.percent("graded_target", chances),
        *shares("p_ever_below_limit", *periods),
        *shares("p_ever_below_ban", *periods),
        *shares("share_of_years_below_limit", "long"),
        sheaf.text("grade", map(sheaf.heading, periods["long"]["guideline_grade"]), 1.3, "text indented"),
    ]
    sheaf.add("performance", [rules, *risks], marked, short=spans["short"], long=spans["long"], close=bool(close.any()))
    catches = [over(sheaf.weights("mean_catch", own["mean_catch_t"]), name) for name, own in periods.items()]
    sheaf.add("performance_catch", [rules, *catches, *shares("mean_catch_change", *periods)], marked)


def future_biology(sheaf: Sheaf) -> None:
    """The years that have schedules of their own, and the benchmark's under them."""
    basis = sheaf.results.json("reference_points/benchmark.json")
    usual = basis["in_use"]
    for name in SCHEDULES:
        own = {year: schedules for year, schedules in basis["by_year"].items() if name in schedules}
        rows = [schedules[name] for schedules in own.values()]
        repeats_weight = name == "catch_weight" and rows == [schedules.get("weight") for schedules in own.values()]
        if repeats_weight or all(np.allclose(row, usual[name], atol=0) for row in rows):
            continue
        values = np.array([*rows, usual[name]])
        scale = numbers.body_weight(values) if "weight" in name else numbers.Scale("", 1.0, 2)
        columns = [
            Column(sheaf.words("terms.age_n", age=age), list(map(scale.show, column)))
            for age, column in zip(usual["ages"], values.T, strict=True)
        ]
        years = sheaf.text("year", [*own, sheaf.heading("other_years")], 1.4)
        sheaf.add("future_biology", [years, *columns], quantity=name, unit=scale.unit and sheaf.words.term(scale.unit))


def settings(sheaf: Sheaf) -> None:
    words, given = sheaf.words, sheaf.facts["settings"]["projection"]
    setup = sheaf.results.json("projection/setup.json")
    keys = ["simulations", "seed", "years", "first_managed_year", "start", "interim", "objective"]
    keys += ["weights"] * bool(given.get("weight_depends_on_abundance"))
    rows = [(words(f"tables.setting.{key}.name"), words(f"tables.setting.{key}.value", given=given)) for key in keys]
    for name, scenario in setup["scenarios"].items():
        own = given["scenarios"].get(name, given["recruitment"])
        rows.append(
            (
                words("tables.setting.scenario.name", name=name),
                words("tables.setting.scenario.value", given=own, **scenario),
            )
        )
    for name, own in given["alternatives"].items():
        rows.append(
            (
                words("tables.setting.rule.name", name=name),
                words("tables.setting.rule.value", given=own, **setup["rules"][name]),
            )
        )
    sheaf.pairs("projection_settings", rows)


TABLES = (by_year, first_managed_year, target_year, scenarios, performance, settings, future_biology)

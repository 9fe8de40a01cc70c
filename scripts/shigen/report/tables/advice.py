"""The summary's tables, and the review."""

import math
from dataclasses import replace

from shigen.report import numbers
from shigen.report.tables.data import decimals_of
from shigen.report.tables.sheaf import Column, Sheaf

_PAST_YEARS = 5


def _items(sheaf: Sheaf, name: str, keys: tuple[str, ...], *files: str) -> None:
    """A table whose rows are sentences of the catalogue. `files` are the results that they quote."""
    sheaf.results.used.update(files)
    keys += ("comment",) * ("abc" in keys and sheaf.words.shared["proposed"])
    sheaf.pairs(
        name, [(sheaf.words(f"tables.{name}.{key}.name"), sheaf.words(f"tables.{name}.{key}.value")) for key in keys]
    )


def headline(sheaf: Sheaf) -> None:
    keys = ("msy", "levels", "fmsy", "spawning_biomass", "fishing", "trend", "abc")
    _items(sheaf, "headline", keys, "advice/abc.json", "reference_points/in_use.json", "status/current.json")


def last_year(sheaf: Sheaf) -> None:
    keys = ("spawning_biomass", "biomass", "catch", "exploitation_rate", "spr", "f", "f_at_age", "current_f")
    _items(sheaf, "last_year", keys, "assessment/summary.csv", "reference_points/in_use.json", "status/current.json")


def recent_years(sheaf: Sheaf) -> None:
    results, advice = sheaf.results, sheaf.results.json("advice/abc.json")
    history = [
        own | status
        for own, status in zip(
            results.table("assessment/summary.csv"), results.table("status/history.csv"), strict=True
        )
    ]
    advised = results.table("projection/summary.csv").where(recruitment=advice["recruitment"], rule=advice["rule"])
    future = list(advised.select(advised["year"] <= max(advice["year"], advised["year"][0] + 1)))
    future = [{key.removeprefix("mean_"): value for key, value in row.items()} for row in future]
    landings = {row["year"]: row["landings_t"] for row in results.catch_by_year() if math.isfinite(row["landings_t"])}
    rows = [row | {"catch_t": landings.get(row["year"], row["catch_t"])} for row in history[-_PAST_YEARS:]]
    # Until a rule is adopted, none decides the fishing of the managed years.
    undecided = dict.fromkeys(["catch_t", "f_over_fmsy", "exploitation_rate"] * sheaf.words.shared["proposed"])
    rows += [row | undecided if row["year"] >= advice["year"] else row for row in future]
    years = [row["year"] for row in rows]
    sizes = ("biomass", "spawning_biomass") if "ages" in sheaf.facts["offers"] else ("biomass",)
    columns = [
        sheaf.footnoted(sheaf.years(years), years, "catch.landings"),
        *(sheaf.weights(key, [row[f"{key}_t"] for row in rows]) for key in (*sizes, "catch")),
        sheaf.shown("f_over_fmsy", (row["f_over_fmsy"] for row in rows), numbers.fixed, 2),
        sheaf.percent("exploitation_rate", (row["exploitation_rate"] for row in rows)),
    ]
    columns[-1] = replace(columns[-1], notes=[sheaf.heading("projected_years", years=years[-len(future) :])])
    sheaf.add("recent_years", columns, range(len(rows) - len(future), len(rows)))


def review(sheaf: Sheaf) -> None:
    if not sheaf.results.has("advice/review.json"):
        return
    sheaf.results.used.add("advice/review.json")
    events, triggers = sheaf.facts["events"], sheaf.facts["events"] + sheaf.facts["risks"]

    def shown(key: str) -> list[str]:
        counted = numbers.whole if key == "value" else lambda _: ""
        return [(counted if own["name"] == "recruitment" else numbers.percent)(own[key]) for own in triggers]

    verdicts = {True: "fired", False: "not_fired", None: "not_judged"}
    columns = [
        sheaf.text("review_step", (1 if own in events else 2 for own in triggers), 0.5),
        sheaf.text("trigger", (sheaf.heading(f"trigger_{own['name']}") for own in triggers), 4),
        Column(sheaf.heading("this_assessment"), shown("value")),
        Column(sheaf.heading("at_benchmark"), shown("expected")),
        sheaf.text("verdict", (sheaf.heading(verdicts[own["fired"]]) for own in triggers), 1.2, "text indented"),
    ]
    sheaf.add("review", columns)


def index_headline(sheaf: Sheaf) -> None:
    _items(sheaf, "index_headline", ("level", "levels", "trend", "mean_catch", "multiplier", "abc"), "advice/abc.json")


def index_levels(sheaf: Sheaf) -> None:
    table = sheaf.results.table("advice/index_levels.csv")
    columns = [
        sheaf.years(table["year"]),
        sheaf.shown("index", table["value"], numbers.fixed, decimals_of(table["value"])),
        sheaf.percent("index_level", table["level"], 1),
    ]
    sheaf.add("index_levels", columns, fold=True)


TABLES = (headline, recent_years, last_year, review)
INDEX_RULE_TABLES = (index_headline, index_levels)

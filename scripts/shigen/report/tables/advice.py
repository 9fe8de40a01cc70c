"""The summary's tables, and the review."""

from shigen.report import numbers
from shigen.report.tables.sheaf import Column, Sheaf

_PAST_YEARS = 5


def _items(sheaf: Sheaf, name: str, keys: tuple[str, ...], *files: str) -> None:
    """A table whose rows are sentences of the catalogue. `files` are the results that they quote."""
    sheaf.results.used.update(files)
    sheaf.pairs(
        name, [(sheaf.words(f"tables.{name}.{key}.name"), sheaf.words(f"tables.{name}.{key}.value")) for key in keys]
    )


def headline(sheaf: Sheaf) -> None:
    keys = ("msy", "levels", "spawning_biomass", "fishing", "trend", "abc")
    _items(sheaf, "headline", keys, "advice/abc.json", "reference_points/in_use.json", "status/current.json")


def last_year(sheaf: Sheaf) -> None:
    keys = ("spawning_biomass", "biomass", "catch", "exploitation_rate", "spr", "f", "current_f")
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
    rows = history[-_PAST_YEARS:] + [{key.removeprefix("mean_"): value for key, value in row.items()} for row in future]
    scale = numbers.tonnes([row["catch_t"] for row in rows])
    columns = [
        sheaf.years(row["year"] for row in rows),
        sheaf.text("", [""] * (len(rows) - len(future)) + [sheaf.heading("projected")] * len(future), 0.8),
        *(
            sheaf.scaled(key, [row[f"{key}_t"] for row in rows], scale)
            for key in ("biomass", "spawning_biomass", "catch")
        ),
        sheaf.shown("f_over_fmsy", (row["f_over_fmsy"] for row in rows), numbers.fixed, 2),
        sheaf.percent("exploitation_rate", (row["exploitation_rate"] for row in rows)),
    ]
    sheaf.add("recent_years", columns)


def review(sheaf: Sheaf) -> None:
    if not sheaf.results.has("advice/review.json"):
        return
    triggers = sheaf.results.json("advice/review.json")["triggers"]

    def shown(key: str) -> list[str]:
        counted = numbers.whole if key == "value" else lambda _: ""
        return [(counted if own["name"] == "recruitment" else numbers.percent)(own[key]) for own in triggers]

    verdicts = {True: "fired", False: "not_fired", None: "not_recorded"}
    columns = [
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
        sheaf.shown("index", table["value"], numbers.significant, 4),
        sheaf.percent("index_level", table["level"], 1),
    ]
    sheaf.add("index_levels", columns, fold=True)


TABLES = (headline, recent_years, last_year, review)
INDEX_RULE_TABLES = (index_headline, index_levels)

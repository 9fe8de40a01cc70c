"""Tables of the data."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.report import numbers
from shigen.report.results import Frame
from shigen.report.tables.sheaf import Column, Sheaf
from shigen.report.tables.sources import sources


def catch(sheaf: Sheaf) -> None:
    table = sheaf.results.catch_by_year()
    scale = numbers.tonnes(table["landings_t"])
    source = "catch.landings" if sheaf.results.has("catch/landings.csv") else "catch.at_age"
    columns = [sheaf.footnoted(sheaf.years(table["year"]), table["year"], source)]
    for name, part in next(iter(sheaf.results.landings_by_part().values()), Frame({"part": []})).groups("part").items():
        by_year = dict(zip(part["year"], part["landings_t"], strict=True))
        columns.append(Column(sheaf.words.label(name), [scale.show(by_year.get(year)) for year in table["year"]]))
    columns.append(sheaf.shown("total" if len(columns) > 1 else "catch", table["landings_t"], scale.show))
    sheaf.add("catch", columns, unit=sheaf.words.term(scale.unit), fold=True)


def indices(sheaf: Sheaf) -> None:
    tables = sheaf.results.indices()
    years = sorted({year for table in tables.values() for year in table["year"]})
    columns = [sheaf.years(years)]
    for name, table in tables.items():
        shown = [key for key in ("effort", "nominal") if key in table and len(tables) <= 2]
        for key in (*shown, "value"):
            by_year, label = dict(zip(table["year"], table[key], strict=True)), sheaf.words.label(name)
            heading = (
                sheaf.heading("index_column", name=label, kind="standardised" if key == "value" else key)
                if shown
                else label
            )
            heading = sheaf.words.with_own_unit(
                heading, name, "effort" if key == "effort" else "index", "tables.with_unit"
            )
            decimals = decimals_of(table[key])
            column = Column(heading, [numbers.fixed(by_year.get(year), decimals) for year in years], 1.2)
            columns.append(sheaf.footnoted(column, years, f"indices.{name}") if key == "value" else column)
    if len(tables) == 1:
        [only] = tables.values()
        if (mean := np.nanmean(only["value"])) > 0:
            columns.append(sheaf.shown("over_its_mean", only["value"] / mean, numbers.fixed, 2))
    if tables:
        sheaf.add("indices", columns, most_columns=7)


def decimals_of(values: Floats) -> int:
    """Those that the values were given with, or else enough for three figures of a typical one."""
    known = values[np.isfinite(values)].astype(float)
    usual = numbers.Scale.of({"": 1.0}, [np.median(np.append(known, 0))], 0).decimals
    return next((own for own in range(usual + 2) if np.allclose(known.round(own), known, rtol=1e-9, atol=0)), usual)


def sampling(sheaf: Sheaf) -> None:
    results = sheaf.results
    if not results.has("catch/sampling.csv"):
        return
    table = results.table("catch/sampling.csv")
    table = table.select(np.isfinite(table["landings_t"]))
    counts = [
        sheaf.shown(key, table[key], numbers.fixed)
        for key in ("fish_measured", "boxes_counted", "fish_aged")
        if table[key].any()
    ]
    shares = [sheaf.percent(key, table[key], 1) for key in ("borrowed_sizes", "borrowed_ages", "borrowed")]
    dropped = (
        [sheaf.scaled("below_recruitment", table["below_recruitment_t"])] if table["below_recruitment_t"].any() else []
    )
    sheaf.add(
        "sampling",
        [sheaf.years(table["year"]), sheaf.scaled("landings", table["landings_t"]), *counts, *shares, *dropped],
    )
    errors, estimates = results.table("catch/catch_at_age_se.csv"), results.table("catch/catch_at_age.csv")
    cv = {age: own / np.where(estimates[age] > 0, estimates[age], np.nan) for age, own in errors.by_age.items()}
    sampled = Frame({"year": errors["year"], **cv}).select(np.isin(errors["year"], table["year"]))
    sheaf.by_age("catch_cv", sampled, numbers.Scale("percent", 0.01, 1))


TABLES = (sources, catch, indices, sampling)

"""Landings by stratum, and the ageing method of each."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from shigen.catch.columns import checked, name_stratum, place, stratum_columns, total_by
from shigen.catch.inputs import SETTINGS, STRATUM, AgeingRule
from shigen.core.arrays import Bools, Ints
from shigen.core.errors import Notice, SettingError, did_you_mean
from shigen.core.spans import describe


def sum_landings(table: pd.DataFrame) -> tuple[pd.DataFrame, list[Notice]]:
    """A row a stratum, with `landings_t` and the `place` of its first row."""
    rows = checked(table, "landings", ["year", "landings"], [*STRATUM[1:], "part"])
    keys = stratum_columns(rows)
    strata = total_by(rows, keys, "landings").rename(columns={"landings": "landings_t"})
    strata["place"] = list(rows.index[strata.pop("row")])
    notices = [*_gaps(strata), *_totals(strata)]
    # Rows for several days or ports are fine, but a file that is read twice looks just the same.
    if (repeated := rows.drop(columns="landings").duplicated().to_numpy()).any():
        first = place(rows.index[repeated.argmax()])
        notices.append(Notice("landings_rows_summed", {"rows": int(repeated.sum()), "place": first}))
    return strata, notices


def _gaps(strata: pd.DataFrame) -> Iterator[Notice]:
    """Signs of a file that is missing or not yet complete. A row of zero landings silences them."""
    last = int(strata["year"].max())
    for fleet, rows in strata.groupby("fleet") if "fleet" in strata else [("all", strata)]:
        if missing := set(range(rows["year"].min(), last + 1)) - set(rows["year"]):
            yield Notice("landings_years_missing", {"fleet": str(fleet), "years": describe(missing)})
        if "month" in rows:
            months = rows.groupby("year")["month"].agg(set).tolist()
            if not missing and len(months) > 1 and (absent := set.intersection(*months[:-1]) - months[-1]):
                details = {"fleet": str(fleet), "months": describe(absent)}
                yield Notice("landings_months_missing", {"year": last, **details})


def _totals(strata: pd.DataFrame) -> Iterator[Notice]:
    """A spreadsheet's total, left in as one more area or fleet, would double the catch."""
    for column in ("area", "fleet"):
        table = landings_by(strata, column)
        if table.shape[1] > 2:
            for name in table:
                if np.allclose(2 * table[name], table.sum(axis=1), rtol=1e-3):
                    yield Notice("landings_hold_a_total", {"column": column, "name": str(name)})


def landings_by(strata: pd.DataFrame, column: str) -> pd.DataFrame:
    named = strata if column in strata else strata.assign(**{column: "all"})
    return named.groupby(["year", column])["landings_t"].sum().unstack(fill_value=0.0)


def assign_methods(strata: pd.DataFrame, rules: Sequence[AgeingRule], early_years: Ints) -> pd.DataFrame:
    """The strata that need samples, each with its `method`."""
    needed = (strata["landings_t"].to_numpy() > 0) & ~np.isin(strata["year"], early_years)
    if not needed.any():
        raise SettingError(f"{SETTINGS}.landings", "nothing was landed in any year that catch.at_age lacks.")
    covered = np.zeros((len(rules), len(strata)), dtype=bool)
    for number, rule in enumerate(rules):
        covered[number] = _covered(strata, rule, early_years) & needed
    if (bad := needed & (covered.sum(axis=0) != 1)).any():
        row = strata.iloc[bad.argmax()]
        entries = " and ".join(str(number + 1) for number in np.flatnonzero(covered[:, bad.argmax()]))
        cause = f"entries {entries} overlap at" if entries else "no entry covers"
        raise SettingError(
            f"{SETTINGS}.ageing", f"{cause} the landings of {name_stratum(row)} ({place(row['place'])})."
        )
    methods = np.array([rule.method for rule in rules], dtype=object)[covered.argmax(axis=0)]
    return strata.assign(method=methods)[needed].reset_index(drop=True)


def _covered(strata: pd.DataFrame, rule: AgeingRule, early_years: Ints) -> Bools:
    key = f"{SETTINGS}.ageing"
    covered = np.ones(len(strata), dtype=bool)
    if rule.years is not None:
        if both := set(rule.years) & set(early_years.tolist()):
            raise SettingError(key, f"catch.at_age holds {describe(both)} too. Leave them out of one.")
        covered &= strata["year"].isin(rule.years).to_numpy()
    if rule.fleets is not None:
        if "fleet" not in strata:
            raise SettingError(key, "an entry names fleets, but the landings have no fleet column.")
        known = sorted(set(strata["fleet"]))
        for fleet in rule.fleets:
            if fleet not in known:
                raise SettingError(key, f"the landings have no fleet '{fleet}'. {did_you_mean(fleet, known)}")
        covered &= strata["fleet"].isin(rule.fleets).to_numpy()
    return covered

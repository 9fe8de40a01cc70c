"""shigen from Python. Only the names in __all__ are promised to later releases."""

import warnings
from collections.abc import Mapping
from contextlib import chdir
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from shigen.audit.verify import doubt_about, stocks_to_verify, verify_overview, verify_stock
from shigen.core.errors import InputError, ShigenError, did_you_mean
from shigen.core.stock import age_labels
from shigen.models.vpa.diagnostics.ridge import choose_ridge
from shigen.models.vpa.fit import Vpa
from shigen.plan.check import Check
from shigen.plan.currency import Currency
from shigen.plan.project import Project
from shigen.report.catalogue import Catalogue
from shigen.results.formats import read_json, read_table
from shigen.running.launch import launch

__all__ = ["ShigenError", "VpaResult", "check", "fit_vpa", "read_result", "run", "verify"]
Folder = str | PathLike[str]


@dataclass(frozen=True)
class VpaResult:
    """Tables indexed by year, in fish and tonnes."""

    summary: pd.DataFrame
    numbers_at_age: pd.DataFrame
    f_at_age: pd.DataFrame
    warnings: list[str]


def check(project: Folder = ".") -> list[str]:
    """Every problem in the project's settings and data; empty when it is ready to run."""
    with chdir(project):
        own = Project()
        return [problem for stock in own.selected for problem in Check(own, stock, "read").problems]


def run(project: Folder = ".", *flags: str) -> None:
    """Bring the project up to date. `flags` are Snakemake's, and may name result files as targets."""
    with chdir(project):
        if launch(flags):
            raise ShigenError("the workflow failed; the cause is printed above.")


def verify(project: Folder = ".") -> list[str]:
    """Every way in which the results and reports differ from the settings and data; empty when they are current."""
    with chdir(project):
        currency = Currency.here()
        verdicts = {stock: verify_stock(currency, stock) for stock in stocks_to_verify(currency)}
        found = [f"{stock}: {line}" for stock, verdict in verdicts.items() for line in verdict.differences]
        return found or verify_overview(currency)


def read_result(stock: str, name: str, project: Folder = ".") -> Any:
    """A file under results/<stock>/ as the last run left it: a DataFrame for CSV, plain data for JSON.

    It warns if the result is out of date.
    """
    folder = Path(project, "results", stock)
    known = sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.suffix in (".csv", ".json")
    )
    if name not in known:
        raise InputError(f"{folder / name}: there is no such result. {did_you_mean(name, known)}")
    with chdir(project):
        if doubt := doubt_about(stock, name):
            warnings.warn(doubt, stacklevel=2)
    return read_json(folder / name) if name.endswith(".json") else pd.DataFrame(read_table(folder / name))


def fit_vpa(stock: str, changes: Mapping[str, Any] | None = None, project: Folder = ".") -> VpaResult:
    """Fit the VPA in memory, and write nothing. `changes` replace settings: {"vpa.catch_equation": "baranov"}."""
    with chdir(project):
        own = Project({"stocks": [stock]})
        own.change(stock, changes or {})
        found, settings = Check(own, stock, "fit"), own.stock(stock).vpa
    if found.problems or not isinstance(found.model, Vpa) or settings is None:
        raise InputError("\n".join(found.problems) or f"config/stocks/{stock}.yaml: this stock has no VPA.")
    vpa, ridge = found.model, settings.ridge
    if ridge and ridge.is_automatic:
        wanted = (ridge.strength == "auto", ridge.eta == "auto", ridge.bias_of, ridge.peels)
        vpa = Vpa(vpa.stock, replace(vpa.model, ridge=choose_ridge(vpa.stock, vpa.model, *wanted)[0]))
    fit, data = vpa.fit(), vpa.stock
    years, ages = pd.Index(data.years, name="year"), age_labels(data.ages, data.biology.plus_group)
    numbers, f = (
        pd.DataFrame(data.blank_beyond_plus_group(own), years, ages)
        for own in (fit.population.numbers, fit.population.f)
    )
    worded = [Catalogue("en").notice(vars(notice)) for notice in (*found.notices, *fit.notices)]
    totals = {
        "catch_t": fit.population.catch_weight,
        "biomass_t": fit.population.biomass,
        "spawning_biomass_t": fit.population.spawning_biomass,
        "recruits": fit.population.recruits,
        "exploitation_rate": fit.population.exploitation_rate,
    }
    return VpaResult(pd.DataFrame(totals, years), numbers, f, worded)

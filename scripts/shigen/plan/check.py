"""Read a stock's ready-made tables and set up its VPA, and collect all that is wrong."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from shigen.core.errors import InputError, Notice, ShigenError, explain
from shigen.core.stock import Stock, build_stock
from shigen.core.sum_of_products import check_against_landings
from shigen.files.biology import read_biology
from shigen.files.catch import read_catch_at_age, read_landings
from shigen.files.hatchery import read_hatchery
from shigen.files.indices import read_index
from shigen.files.schedules import by_age
from shigen.files.vpa_model import index_of, model_of
from shigen.plan.project import Project
from shigen.reference_points.benchmark import recent_rows
from shigen.vpa.fit import Vpa
from shigen.vpa.model import Index


@dataclass
class Findings:
    stock: str
    problems: list[str] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        try:
            yield
        except _MissingFile:
            pass
        except ShigenError as error:
            if (message := explain(error, self.stock)) not in self.problems:
                self.problems.append(message)


class _MissingFile(ShigenError):
    """Reported once already, with the setting that names it."""


def check_stock(project: Project, name: str) -> Findings:
    findings = Findings(name, project.problems(name))
    try:
        check = _Check(project, findings)
    except ShigenError:
        return findings
    stock, indices = check.stock(), check.indices()
    check.landings(stock)
    if stock is not None:
        check.against_stock(stock, indices)
    return findings


class _Check:
    def __init__(self, project: Project, findings: Findings) -> None:
        self.settings, self.findings = project.stock(findings.stock), findings
        self.project = project

    def locate(self, name: str) -> Path:
        try:
            return Path(self.project.files(self.findings.stock, {"file": name})[name][0])
        except InputError:
            raise _MissingFile from None

    def stock(self) -> Stock | None:
        ready, biology = self.settings.catch.at_age, self.settings.biology
        if self.settings.kind != 1 or ready is None or biology is None:
            return None
        with self.findings.attempt():
            catch, notices = read_catch_at_age(self.locate(ready.file), ready)
            self.findings.notices += notices
            if self.settings.catch.from_samples is None:
                schedules, notices = read_biology(biology, self.locate, catch)
                self.findings.notices += notices
                return build_stock(
                    catch.years, catch.ages, catch.plus_group, catch.numbers, schedules, biology.spawning_time
                )
        return None

    def indices(self) -> dict[str, Index]:
        found = {}
        for name in self.settings.ready_indices:
            index, tunes = self.settings.indices[name], name in self.settings.tuning_indices
            with self.findings.attempt():
                columns, notices = read_index(self.locate(index.file), name, index, tunes)
                self.findings.notices += notices
                known = ~np.isnan(columns["value"])
                if tunes:
                    found[name] = index_of(name, index, columns["year"][known], columns["value"][known])
        return found

    def landings(self, stock: Stock | None) -> None:
        settings = self.settings.catch
        if settings.landings is not None:
            with self.findings.attempt():
                years, landed, _, notices = read_landings(self.locate(settings.landings.file), settings.landings)
                self.findings.notices += notices
                if stock is not None:
                    self.findings.notices += check_against_landings(stock, years, landed, settings.landings_tolerance)[
                        1
                    ]

    def against_stock(self, stock: Stock, indices: dict[str, Index]) -> None:
        settings, attempt, ages = self.settings, self.findings.attempt, stock.ages[: stock.oldest[-1] + 1]
        if settings.vpa is not None and len(indices) == len(settings.tuning_indices):
            with attempt():
                Vpa(stock, model_of(settings.vpa, tuple(indices.values()), ages, self.locate))
        if settings.hatchery is not None:
            with attempt():
                read_hatchery(settings.hatchery, self.locate, stock.years)
        for key in ("current_f_years", "biology_years"):
            with attempt():
                recent_rows(stock, getattr(settings.projection, key), f"projection.{key}")
        with attempt():
            stock.rows(settings.stock_recruit.years or (), "stock_recruit.years")
        quantities = {
            "selectivity": "selectivity",
            "fmsy": "F",
            "weight": "weight",
            "catch_weight": "weight",
            "maturity": "maturity",
        }
        for key, quantity in quantities.items():
            if (schedule := getattr(settings.adopted, key)) is not None:
                with attempt():
                    by_age(schedule, self.locate, f"adopted.{key}", quantity, ages)

"""Read a stock's data and set up its model without running the workflow, and collect all that is wrong."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any, Literal

import numpy as np

from shigen.advice import departures
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import InputError, Notice, ShigenError, explain
from shigen.core.history import History
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.core.sum_of_products import check_against_landings
from shigen.inputs.adopted import adopted_schedules, with_adopted
from shigen.inputs.catch import CatchTable, read_catch_at_age, read_landings
from shigen.inputs.future_biology import by_year, future_tables
from shigen.inputs.hatchery import read_hatchery
from shigen.inputs.indices import read_index
from shigen.inputs.scales.checks import check_scale
from shigen.inputs.stock import read_stock
from shigen.inputs.vpa import index_of
from shigen.models.one_age import require_cohorts
from shigen.models.vpa.model import Index
from shigen.models.vpa.rough import rough_history
from shigen.plan.earlier import check_earlier
from shigen.plan.project import Project, with_real_years
from shigen.plan.spans import fallen_behind
from shigen.projection.forward import Dynamics
from shigen.reference_points.benchmark import mean_biology, recent_rows
from shigen.results.biology import AfterLastYear
from shigen.settings import yaml_file
from shigen.settings.relative import holds_relative
from shigen.settings.scales import typed_numbers
from shigen.settings.sources import Sources

# Raw records can be large, so a run leaves them to their own jobs, and `check` reads them without fitting.
RawRecords = Literal["skip", "read", "fit"]


class _MissingFile(ShigenError):
    """Reported once already, with the setting that names it."""


class Check:
    def __init__(self, project: Project, name: str, raw: RawRecords) -> None:
        self._project, self._name, self.raw = project, name, raw
        self.problems = project.problems(name)
        self.notices: list[Notice] = []
        self.model: Any = None
        """The population model, set up and ready to fit."""
        self.population: Population | None = None
        self.after_last_year: AfterLastYear | None = None
        try:
            self.settings = project.stock(name)
        except InputError:
            return
        self.history = History()
        self.stock = self._stock()
        self._count_from_landings()
        self.indices = self._indices()
        if model := self.settings.model_name:
            with self.attempt():
                import_module(f"shigen.plan.model_checks.{model}").check(self)
        if self.stock is not None:
            self._against_stock(self.stock)
        self._landings(self.stock)
        self._scales()
        if raw != "fit":
            with self.attempt():
                check_earlier(self.settings, name, self.matching, self.warn)
        if (sources := Path("resources", name, "sources.yaml")).exists():
            with self.attempt():
                yaml_file.load(sources, Sources)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        try:
            yield
        except _MissingFile:
            pass
        except ShigenError as error:
            self.problems += [line for line in explain(error, self._name).splitlines() if line not in self.problems]

    def warn(self, notices: Iterable[Notice]) -> None:
        self.notices += [notice for notice in notices if notice not in self.notices]

    def count_from(self, last_year: int) -> None:
        """Once the catch is read, relative spans become years."""
        self.warn(fallen_behind(self.settings, last_year) if self.raw == "read" else ())
        self.settings = with_real_years(self.settings, last_year)

    def _count_from_landings(self) -> None:
        catch = self.settings.catch
        if catch.landings and not (catch.at_age or catch.from_samples):
            with self.attempt():
                self.count_from(int(read_landings(self.locate(catch.landings.file), catch.landings)[0][-1]))

    def matching(self, name: str) -> list[Path]:
        try:
            return list(map(Path, self._project.files(self._name, {"file": name})[name]))
        except InputError:
            raise _MissingFile from None

    def locate(self, name: str) -> Path:
        return self.matching(name)[0]

    def _stock(self) -> Stock | None:
        settings, weight = self.settings.catch, None
        by_age = (self.settings.model_name or not self.settings.offers) and (settings.at_age or settings.from_samples)
        if not by_age or (settings.from_samples and self.raw == "skip"):
            return None
        with self.attempt():
            if settings.from_samples:
                from shigen.inputs.sampled_catch import estimate_catch

                found = estimate_catch(
                    settings.from_samples,
                    settings.at_age,
                    self.locate,
                    self.matching,
                    self.warn,
                    self.settings.year_starts_in_month,
                )
                catch, weight = CatchTable(found.years, found.ages, True, found.catch), found.mean_weight
                self.history = History(sampled_weight=weight)
            else:
                assert settings.at_age is not None
                catch, notices = read_catch_at_age(
                    self.locate(settings.at_age.file), settings.at_age, self.settings.takes_catch_gaps
                )
                self.warn(notices)
            self.count_from(int(catch.years[-1]))
            if (biology := self.settings.biology) is None:
                return None
            if self.settings.model_name not in (None, "one_age"):
                require_cohorts(catch.ages)
            data = read_stock(biology, self.locate, catch, weight)
            self.warn(data.notices)
            self.after_last_year = data.after_last_year
            return data.stock
        return None

    def _indices(self) -> dict[str, Index]:
        found = {}
        for name, index in self.settings.indices.items():
            tunes = name in self.settings.tuning_indices
            if holds_relative(index):
                continue
            with self.attempt():
                if index.model is None:
                    columns, notices = read_index(self.locate(index.file), name, index, tunes)
                    self.warn(notices)
                    years, values = columns["year"], columns["value"]
                elif self.raw == "skip":
                    continue
                else:
                    from shigen.inputs.logbook import Logbook

                    logbook = Logbook(
                        self.locate(index.file), name, index, self.warn, self.settings.year_starts_in_month
                    )
                    if self.raw == "read" or not tunes:
                        logbook.check()
                        continue
                    table = logbook.standardise().index
                    years, values = table["year"].to_numpy(), logbook.without_zeros(table).to_numpy()
                if tunes:
                    # Only a model without ages lets an index leave out what it measures.
                    use = index.model_copy(update={"measures": index.measures or "biomass"})
                    found[name] = index_of(name, use, years[~np.isnan(values)], values[~np.isnan(values)])
        return found

    def _landings(self, stock: Stock | None) -> None:
        settings, tolerance = self.settings.catch.landings, self.settings.catch.landings_tolerance
        if settings is not None:
            with self.attempt():
                years, landed, _, notices = read_landings(self.locate(settings.file), settings)
                self.warn(notices + (check_against_landings(stock, years, landed, tolerance)[1] if stock else []))
                self.history = self.history.with_landings(years, landed)

    def _against_stock(self, stock: Stock) -> None:
        settings, attempt, population = self.settings, self.attempt, self.population
        ages = stock.ages[: stock.oldest[-1] + 1]
        with attempt():
            history = rough_history(stock) if population is None else History.of(population)
            self.history = replace(history, sampled_weight=self.history.sampled_weight)
        if settings.hatchery is not None:
            with attempt():
                hatchery = read_hatchery(settings.hatchery, self.locate, stock.years, self.warn, int(ages[0]))
                self.history = replace(self.history, hatchery=hatchery)
        for key in ("current_f_years", "biology_years"):
            with attempt():
                recent_rows(stock, getattr(settings.projection, key), f"projection.{key}")
        with attempt():
            stock.rows(settings.stock_recruit.years or (), "stock_recruit.years")
        with attempt():
            adopted, recent = adopted_schedules(settings.adopted, self.locate, ages), settings.projection
            known: Any = self.after_last_year or {}
            tables = future_tables(recent.biology, self.locate, ages, stock.last_year)
            if population is not None and not recent.weight_depends_on_abundance:
                key = "biology_years" if recent.biology_years else "current_f_years"
                future = mean_biology(stock, recent_rows(stock, getattr(recent, key), f"projection.{key}"))
                future = with_adopted(future, adopted)
                dynamics = Dynamics(
                    future,
                    CatchEquation("pope"),
                    int(ages[0]),
                    by_year=by_year(future, known, tables),
                )
                self.warn(departures.of_biology(population, dynamics))

    def _scales(self) -> None:
        self.history = replace(self.history, measure=self.settings.reference_points.measure)
        for typed in typed_numbers(self.settings):
            # A VPA that is fitted alone is not held up by the numbers of later stages.
            if self.raw != "fit" or typed.key.startswith(("catch.from_samples.", "biology.", "vpa.")):
                with self.attempt():
                    self.warn(check_scale(typed, self.history, self.locate, self.settings.accepted_checks))

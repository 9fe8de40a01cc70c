"""Read a stock's data and fit its VPA without running the workflow, and collect all that is wrong."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Literal

import numpy as np

from shigen.advice import departures
from shigen.core.errors import InputError, Notice, ShigenError, explain
from shigen.core.history import History
from shigen.core.population import Population
from shigen.core.stock import Stock, build_stock
from shigen.core.sum_of_products import check_against_landings
from shigen.files.adopted import adopted_schedules, with_adopted
from shigen.files.biology import read_biology
from shigen.files.catch import CatchTable, read_catch_at_age, read_landings
from shigen.files.hatchery import read_hatchery
from shigen.files.indices import read_index
from shigen.files.scale_checks import check_scale
from shigen.files.vpa_model import index_of, model_of
from shigen.plan.check_tuna import check_tuna
from shigen.plan.project import Project
from shigen.reference_points.benchmark import mean_biology, recent_rows
from shigen.settings import yaml_file
from shigen.settings.scales import typed_numbers
from shigen.settings.sources import Sources
from shigen.vpa.cohorts import Cohorts
from shigen.vpa.fit import Vpa
from shigen.vpa.model import Index
from shigen.vpa.rough import rough_history
from shigen.vpa.terminal import TerminalRule

# Raw records can be large, so a run leaves them to their own jobs, and `check` reads them without fitting.
RawRecords = Literal["skip", "read", "fit"]


class _MissingFile(ShigenError):
    """Reported once already, with the setting that names it."""


class Check:
    def __init__(self, project: Project, name: str, raw: RawRecords) -> None:
        self._project, self._name, self._raw = project, name, raw
        self.problems = project.problems(name)
        self.notices: list[Notice] = []
        self.vpa: Vpa | None = None
        try:
            self._settings = project.stock(name)
        except InputError:
            return
        self._history = History()
        if self._settings.tuna:
            with self._attempt():
                self._history = check_tuna(self._settings.tuna, self._locate, self._warn)
        stock, indices = self._stock(), self._indices()
        if stock is not None:
            self._against_stock(stock, indices)
        self._landings(stock)
        self._scales()
        if (sources := Path("resources", name, "sources.yaml")).exists():
            with self._attempt():
                yaml_file.load(sources, Sources)

    @contextmanager
    def _attempt(self) -> Iterator[None]:
        try:
            yield
        except _MissingFile:
            pass
        except ShigenError as error:
            self.problems += [line for line in explain(error, self._name).splitlines() if line not in self.problems]

    def _warn(self, notices: Iterable[Notice]) -> None:
        self.notices += [notice for notice in notices if notice not in self.notices]

    def _matching(self, name: str) -> list[Path]:
        try:
            return list(map(Path, self._project.files(self._name, {"file": name})[name]))
        except InputError:
            raise _MissingFile from None

    def _locate(self, name: str) -> Path:
        return self._matching(name)[0]

    def _stock(self) -> Stock | None:
        settings, biology, weight = self._settings.catch, self._settings.biology, None
        by_age = self._settings.kind <= 1 and (settings.at_age or settings.from_samples)
        if not by_age or (settings.from_samples and self._raw == "skip"):
            return None
        with self._attempt():
            if settings.from_samples:
                from shigen.files.sampled_catch import estimate_catch

                found = estimate_catch(
                    settings.from_samples,
                    settings.at_age,
                    self._locate,
                    self._matching,
                    self._warn,
                    self._settings.year_starts_in_month,
                )
                catch, weight = CatchTable(found.years, found.ages, True, found.catch), found.mean_weight
                self._history = History(sampled_weight=weight)
            else:
                assert settings.at_age is not None
                catch, notices = read_catch_at_age(self._locate(settings.at_age.file), settings.at_age)
                self._warn(notices)
            if biology is None:
                return None
            schedules, notices = read_biology(biology, self._locate, catch, weight)
            self._warn(notices)
            return build_stock(
                catch.years, catch.ages, catch.plus_group, catch.numbers, schedules, biology.spawning_time
            )
        return None

    def _indices(self) -> dict[str, Index]:
        found = {}
        for name, index in self._settings.indices.items():
            tunes = name in self._settings.tuning_indices
            with self._attempt():
                if index.model is None:
                    columns, notices = read_index(self._locate(index.file), name, index, tunes)
                    self._warn(notices)
                    years, values = columns["year"], columns["value"]
                elif self._raw == "skip":
                    continue
                else:
                    from shigen.files.logbook import Logbook

                    logbook = Logbook(
                        self._locate(index.file), name, index, self._warn, self._settings.year_starts_in_month
                    )
                    if self._raw == "read" or not tunes:
                        logbook.check()
                        continue
                    table = logbook.standardise().index
                    years, values = table["year"].to_numpy(), logbook.without_zeros(table).to_numpy()
                if tunes:
                    found[name] = index_of(name, index, years[~np.isnan(values)], values[~np.isnan(values)])
        return found

    def _landings(self, stock: Stock | None) -> None:
        settings, tolerance = self._settings.catch.landings, self._settings.catch.landings_tolerance
        if settings is not None:
            with self._attempt():
                years, landed, _, notices = read_landings(self._locate(settings.file), settings)
                self._warn(notices + (check_against_landings(stock, years, landed, tolerance)[1] if stock else []))
                self._history = self._history.with_landings(years, landed)

    def _against_stock(self, stock: Stock, indices: dict[str, Index]) -> None:
        settings, attempt, ages = self._settings, self._attempt, stock.ages[: stock.oldest[-1] + 1]
        if settings.vpa is not None and len(indices) == len(settings.tuning_indices):
            with attempt():
                self.vpa = Vpa(stock, model_of(settings.vpa, tuple(indices.values()), ages, self._locate))
        elif settings.vpa is not None:
            with attempt():
                model = model_of(settings.vpa, (), ages, self._locate)
                TerminalRule(Cohorts(stock, model.equation, model.f_ratio), model, recruits_measured=False)
        population = self._fitted()
        with attempt():
            history = rough_history(stock) if population is None else History.of(population)
            self._history = replace(history, sampled_weight=self._history.sampled_weight)
        if settings.hatchery is not None:
            with attempt():
                hatchery = read_hatchery(settings.hatchery, self._locate, stock.years, self._warn, int(ages[0]))
                self._history = replace(self._history, hatchery=hatchery)
        for key in ("current_f_years", "biology_years"):
            with attempt():
                recent_rows(stock, getattr(settings.projection, key), f"projection.{key}")
        with attempt():
            stock.rows(settings.stock_recruit.years or (), "stock_recruit.years")
        with attempt():
            adopted, recent = adopted_schedules(settings.adopted, self._locate, ages), settings.projection
            if population is not None and not recent.weight_depends_on_abundance:
                key = "biology_years" if recent.biology_years else "current_f_years"
                future = mean_biology(stock, recent_rows(stock, getattr(recent, key), f"projection.{key}"))
                self._warn(departures.of_biology(population, with_adopted(future, adopted)))

    def _fitted(self) -> Population | None:
        """None where the run's own estimates cannot be had yet. A fit that fails is for the run to explain."""
        ridge = self._settings.vpa and self._settings.vpa.ridge
        if self.vpa is not None and self._raw != "fit" and not (ridge and ridge.is_automatic):
            with suppress(ShigenError):
                return self.vpa.fit().population
        return None

    def _scales(self) -> None:
        for typed in typed_numbers(self._settings):
            # A VPA that is fitted alone is not held up by the numbers of later stages.
            if self._raw != "fit" or typed.key.startswith(("catch.from_samples.", "biology.", "vpa.")):
                with self._attempt():
                    self._warn(check_scale(typed, self._history, self._locate, self._settings.accepted_checks))

"""The settings of an imported stock: what its files show, and the usual where they do not."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from shigen.core.spans import describe
from shigen.exchange.checks import left_unfitted, plain_name
from shigen.exchange.coverage import Coverage, plus_groups
from shigen.exchange.imported import BIOLOGY, FILES, Choice, ImportedIndex, ImportedStock, Request, Settings, known

_USUAL = {
    "catch_equation": Choice("pope", "the files do not say; the other is baranov"),
    "plus_group_f_ratio": Choice(1, "the files do not say; F of the oldest age over F of the one before"),
    "spawning_time": Choice(0, "the files do not say; the share of the year that passes before spawning"),
}
_ADVICE = {
    "stock_recruit.curve": Choice("hockey_stick", "the others include beverton_holt and ricker"),
    "projection.beta": Choice(0.8, "the default of FRA's harvest control rule"),
}
_YEARS_AVERAGED, _OTHER_YEARS_AVERAGED = 3, (5, 10)


def proposals(stock: ImportedStock, name: str, coverage: Coverage, request: Request) -> Iterator[Settings]:
    """Whole stock files, the most usual first. A later one is for data that the earlier ones cannot fit."""
    start = {"format": known(1), "name": known(name)} | _data(stock, coverage, request)
    if request.model == "vpa":
        models = _vpas(stock, coverage)
    else:
        own = _state_space(stock) if request.model == "state_space" else _given(stock)
        models = iter([{"model": known(request.model)} | _indices(stock, stock.indices) | own])
    return (start | own | _ADVICE for own in models)


def _data(stock: ImportedStock, coverage: Coverage, request: Request) -> Settings:
    settings = {
        "catch.at_age.file": known(FILES["catch"]),
        "catch.at_age.unit": known(stock.number_unit),
        "catch.at_age.plus_group": stock.choices["plus_group"],
    }
    if coverage.setting:
        settings["catch.at_age.years"] = coverage.setting
    if stock.landings is not None:
        settings |= {
            "catch.landings.file": known(FILES["landings"]),
            "catch.landings.column": known("landings"),
            "catch.landings.unit": Choice("t", "the file does not say; tonnes are the custom"),
        }
    for role in (role for role in BIOLOGY if role in stock.tables):
        source = {"file": FILES[role]} | ({"unit": stock.weight_unit} if role.endswith("weight") else {})
        settings[f"biology.{role}"] = (
            Choice(source, stock.choices[role].reason) if role in stock.choices else known(source)
        )
    if m := request.natural_mortality:
        value = m[0] if len(m) == 1 else {"by_age": dict(zip(stock.tables["catch"].ages.tolist(), m, strict=True))}
        settings["biology.natural_mortality"] = known(value, "given with the import")
    return settings | _shown(stock, "biology", "spawning_time", "f_before_spawning")


def _shown(stock: ImportedStock, section: str, *keys: str) -> Settings:
    choices = _USUAL | stock.choices
    return {f"{section}.{key}": choices[key] for key in keys if key in choices}


def _indices(stock: ImportedStock, indices: list[ImportedIndex]) -> Settings:
    settings = {}
    for index in indices:
        own: dict[str, Any] = {"file": FILES["index"], **index.use}
        own |= {"zeros": "leave_out"} if (index.series.values == 0).any() else {}
        own |= {} if index.is_fitted else {"tune": False}
        if "tuning_maturity" in stock.tables and own.get("measures") == "spawning_biomass":
            own["maturity"] = {"file": FILES["tuning_maturity"]}
        settings[f"indices.{index.name}"] = Choice(own, index.doubt or "", bool(index.doubt))
    return settings


def _state_space(stock: ImportedStock) -> Settings:
    surveys: dict[str, list[str]] = defaultdict(list)
    for index in stock.indices:
        if index.survey and index.is_fitted:
            surveys[plain_name(index.survey)].append(index.name)
    return {f"state_space.surveys.{name}": known({"indices": names}) for name, names in surveys.items()}


def _given(stock: ImportedStock) -> Settings:
    settings = {
        "given.numbers": known({"file": FILES["numbers"], "unit": stock.number_unit}),
        "given.f": known({"file": FILES["f"]}),
    }
    if stock.tool == "frasyr" and not stock.exported:
        settings["given.program"] = known("frasyr")
    return settings | _shown(stock, "given", *sorted(stock.choices.keys() & {"catch_equation", "catch_time"}))


def _vpas(stock: ImportedStock, coverage: Coverage) -> Iterator[Settings]:
    equation = _shown(stock, "vpa", "catch_equation", "catch_time", "plus_group_f_ratio")
    tops = plus_groups(coverage)
    if stock.numbers is not None and tops[0] is not None:
        # A result file's ages have served a VPA already.
        tops = [None, *tops]
    for tuned in (True, False):
        for top in tops:
            oldest = top.value if top else int(coverage.table.ages[-1])
            indices = [_below(index, oldest) for index in stock.indices]
            pooling = {"catch.at_age.plus_group_from": top} if top else {}
            tuning = [index for index in indices if index.is_fitted]
            for terminal in _tuned(tuning, coverage, oldest) if tuned else _untuned(coverage, bool(tuning)):
                yield pooling | _indices(stock, indices) | equation | terminal


def _below(index: ImportedIndex, oldest: int) -> ImportedIndex:
    if index.survey and index.is_fitted and index.age is not None and index.age >= oldest:
        return left_unfitted(index, "the file does not say whether it pools the same ages as the plus group")
    return index


def _recent(coverage: Coverage, count: int = _YEARS_AVERAGED) -> Choice:
    return Choice(describe(coverage.years[:-1][-count:]), "the years before the last, whose F is averaged")


def _recruits(coverage: Coverage) -> Settings:
    youngest = coverage.catch[:, 0]
    if youngest[-1] > 0 and youngest[:-1][-_YEARS_AVERAGED:].any():
        return {}
    reason = "too few of the youngest age were caught to size the last recruitment, so it is a mean"
    return {"vpa.terminal_recruits.mean_of": Choice(_recent(coverage).value, reason)}


def _untuned(coverage: Coverage, has_indices: bool) -> Iterator[Settings]:
    reason = "UNTUNED, since no tuning that was tried has a fit" if has_indices else "there is no index to tune to"
    for count in (_YEARS_AVERAGED, *_OTHER_YEARS_AVERAGED):
        method = {"vpa.terminal_f.method": Choice("mean_f", reason), "vpa.terminal_f.years": _recent(coverage, count)}
        yield method | _recruits(coverage)


def _tuned(tuning: list[ImportedIndex], coverage: Coverage, oldest: int) -> Iterator[Settings]:
    if not tuning:
        return
    ages, recent = range(int(coverage.table.ages[0]), oldest), _recent(coverage)
    covered = {index.age for index in tuning if index.series.for_years(np.array([coverage.years[-1]]))[0] > 0}
    bare = [age for age in ages if age not in covered]
    reason = "not every age has an index of its own" if bare else "all_ages has no fit"
    by_selectivity = {"vpa.terminal_f.method": Choice("selectivity_update", reason), "vpa.terminal_f.years": recent}
    recruits = _recruits(coverage) if ages[0] in bare else {}
    methods = [by_selectivity | recruits]
    if not bare:
        methods.insert(0, {"vpa.terminal_f.method": Choice("all_ages", "every age has an index in the last year")})
    elif len(bare) < len(ages):
        own_mean = Choice(dict.fromkeys(bare, recent.value), "these ages have no index in the last year")
        by_age = Choice("all_ages", "selectivity_update has no fit")
        methods.append({"vpa.terminal_f.method": by_age, "vpa.terminal_f.own_mean_f": own_mean} | recruits)
    fits = [Choice("least_squares", "with one index, likelihood gives the same")]
    if len(tuning) > 1:
        fits = [
            Choice("likelihood", "each index counts by how well it fits"),
            Choice("least_squares", "likelihood has no fit, so all indices count alike"),
        ]
    yield from (method | {"vpa.fit": fit} for method in methods for fit in fits)

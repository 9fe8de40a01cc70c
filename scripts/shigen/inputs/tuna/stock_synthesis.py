"""A Stock Synthesis fit as a FleetModel, which must give back the file's own numbers, S and catch."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.fleet_model import FleetModel, LifeCycle, f_from_catch
from shigen.core.units import FACTOR
from shigen.inputs.tuna.report_sso import Block, ReportFile
from shigen.inputs.tuna.sso_agreement import require_own_numbers, with_own_catch, with_own_spawners
from shigen.inputs.tuna.sso_features import require_handled, spawning_unit
from shigen.inputs.tuna.sso_recruitment import life_cycle

_OWN_POINTS = {
    "unfished_t": ("ssb_unfished",),
    "msy_t": ("dead_catch_msy", "totyield_msy"),
    "smsy_t": ("ssb_msy",),
    "spr_at_msy": ("spr_msy",),
}


def read_stock_synthesis(path: Path, in_tonnes: bool | None = None) -> tuple[FleetModel, dict[str, Any]]:
    """The model, and what the file says of itself and its reference points. `in_tonnes` overrules the file."""
    report = ReportFile(path)
    table, names = report.table("NUMBERS_AT_AGE", "yr", "era").where("beg/mid", ["B"]), _fleet_names(report)
    require_handled(report, table, names)
    whole_series = report.table("TIME_SERIES", "yr", "era")
    series = whole_series.where("era", ["TIME"])
    years, seasons = np.unique(series.wholes("yr")), np.unique(series.wholes("seas"))
    # With one growth pattern and platoon, a morph is one sex of one settlement event. Females come first.
    morphs, firsts = np.unique(table.wholes("morph"), return_index=True)
    sexes, by_morph = len(set(table.texts("sex"))), {"seas": seasons, "morph": morphs}

    virgin = table.where("era", ["VIRG"]).spread(None, by_morph)[0] * FACTOR["thousand"]
    if not virgin.any() or len(years) < 2 or len(morphs) % sexes:
        raise report.fault("NUMBERS_AT_AGE", "the model needs unfished numbers of each sex and at least two years.")
    first_age = int(virgin.any(axis=(0, 1)).argmax())
    ages, kept, split = np.arange(first_age, virgin.shape[-1]), np.s_[..., first_age:], (len(seasons), sexes, -1)
    rates = _natural_mortality(report, table, firsts, years, by_morph)[kept]
    youngest = virgin[..., first_age].reshape(split)
    cycle = life_cycle(report, whole_series, youngest, rates[0, ..., 0].reshape(split), years)

    by_season = table.where("era", ["TIME"]).spread(years, by_morph)[kept] * FACTOR["thousand"]
    numbers = by_season[:, 0].copy()
    numbers[..., 0] = by_season[:, cycle.arrivals, np.arange(len(morphs)), 0]
    m = rates * np.array(cycle.season_lengths)[:, None, None]
    m[..., 0] *= cycle.has_arrived

    caught = report.table("CATCH_AT_AGE", "yr", "era").where("era", ["TIME"]).where("type", ["dead"])
    fleets = np.unique(caught.wholes("fleet")[caught.by_age().any(axis=1)])
    if not len(fleets):
        raise report.fault("CATCH_AT_AGE", "no fleet caught anything.")
    if len(set(names)) < max(len(names), fleets.max()):
        raise report.fault("DEFINITIONS", "each fleet needs a name of its own.")
    by_fleet, at_age = {"fleet": fleets, **by_morph}, report.table("AGE_SELEX", "factor", "yr")
    catch = caught.spread(years, by_fleet)[kept] * FACTOR["thousand"]
    catch_weight = at_age.where("factor", ["bodywt"]).spread(years, by_fleet, True)[kept] * FACTOR["kg"]
    f = f_from_catch(numbers, catch, m, years, ages, f"{path}, CATCH_AT_AGE", sexes == 2)

    at_spawning = {"seas": seasons[[cycle.spawning_season]], "morph": morphs}
    weight = report.table("MEAN_BODY_WT(Begin)", "morph", "yr").spread(years, at_spawning, True)[:, 0][kept]
    fecund, females = at_age.where("factor", ["Fecund"]), {"morph": morphs[: len(morphs) // sexes]}

    def per_kg(output: Floats) -> Floats:
        """Spawning output over weight, which is maturity where the output is a weight. Males have none."""
        own = np.zeros_like(weight)
        own[:, : output.shape[1]] = output[kept]
        own[..., 0] *= cycle.has_arrived[cycle.spawning_season]
        return np.asarray(np.where(weight > 0, own, 0.0) / np.maximum(weight, 1e-300))

    maturity = per_kg(fecund.spread(years, females, True))
    own_names, weight_t = tuple(names[fleet - 1] for fleet in fleets), weight * FACTOR["kg"]
    model = FleetModel(years, ages, own_names, cycle, numbers, weight_t, maturity, m, f, catch_weight)
    require_own_numbers(report, model)
    # The averages behind the file's own reference points stand under the third year before the first.
    averaged = years[:1] - 3
    benchmark = per_kg(fecund.spread(averaged, females))[-1]
    initial = table.where("era", ["INIT"]).spread(None, by_morph)[0, 0, :, first_age] * FACTOR["thousand"]
    model, spawners = with_own_spawners(report, model, series, benchmark, initial)
    model, reweighed = with_own_catch(report, model, series, fleets)
    is_weight, is_stated = spawning_unit(report, maturity[0, 0])
    cycle = replace(cycle, in_tonnes=is_weight if in_tonnes is None else in_tonnes)
    own: dict[str, Any] = {
        "version": report.version,
        "unit_assumed": in_tonnes is None and not is_stated,
        "reweighed": reweighed,
    }
    output = benchmark * weight_t[-1] * (report.parameter("fracfemale_gp_1") if spawners["of_females"] else 1.0)
    own["printed"] = {"output": output.ravel(), **_printed_fishing(at_age, averaged, by_fleet, cycle, first_age)}
    return replace(model, cycle=cycle), own | spawners | _own_points(report, years)


def _natural_mortality(report: ReportFile, numbers: Block, firsts: Ints, years: Ints, axes: dict[str, Ints]) -> Floats:
    """Older versions print it once, by sex and settlement event. `firsts` is a row of each morph in `numbers`."""
    table = report.table("Natural_Mortality", "seas", "sex").where("beg/mid", ["B"])
    if "morph" in table:
        return table.spread(years, axes, True)
    event = "settlement" if "settlement" in table else "birthseas"
    sexes, events = (np.unique(numbers.wholes(key)[firsts]) for key in ("sex", event))
    rates = table.spread(years, {"seas": axes["seas"], "sex": sexes, event: events}, True)
    return rates.reshape(*rates.shape[:2], -1, rates.shape[-1])


def _printed_fishing(
    at_age: Block, year: Ints, axes: dict[str, Ints], cycle: LifeCycle, first_age: int
) -> dict[str, Floats | None]:
    """By fleet and cell. Older versions print no F."""

    def rows(factor: str) -> Floats:
        return at_age.where("factor", [factor]).spread(year, axes)[0, ..., first_age:]

    weight, f = rows("bodywt") * FACTOR["kg"], None
    for factor in sorted({"Fdead", "F"} & set(at_age.texts("factor")))[-1:]:
        f = rows(factor) * np.array(cycle.season_lengths)[:, None, None]
        f[..., 0] *= cycle.has_arrived
    flat = (len(weight), -1)
    return {"catch_weight": weight.reshape(flat), "f": f.reshape(flat) if f is not None and f.any() else None}


def _fleet_names(report: ReportFile) -> list[str]:
    names = report.words_after("DEFINITIONS", "fleet_names")
    return names or report.table("DEFINITIONS", "fleet_type", "fleet_name").texts("fleet_name")


def _own_points(report: ReportFile, years: Ints) -> dict[str, Any]:
    """Only recent versions print the years of the benchmark's biology and F."""
    stated = [int(year) for year in report.words_after("SPAWN_RECRUIT", "benchmark_years")[:6] if year.isdigit()]
    is_stated = len(stated) == 6 and set(stated) <= set(years.tolist())
    spans = [list(range(stated[at], stated[at + 1] + 1)) if is_stated else [] for at in (0, 4)]
    points = {name: report.value("DERIVED_QUANTITIES", *labels) for name, labels in _OWN_POINTS.items()}
    return {
        "years": spans[1] or [int(years[-1])],
        "years_stated": all(spans),
        "biology_years": spans[0],
        "points": points,
    }

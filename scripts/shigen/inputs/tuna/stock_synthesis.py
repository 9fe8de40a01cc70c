"""A Stock Synthesis fit as a FleetModel, which must give back the file's own numbers, S and catch."""

from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError
from shigen.core.fleet_model import FleetModel, LifeCycle, f_from_catch
from shigen.core.units import FACTOR
from shigen.inputs.tuna.report_sso import Block, ReportFile

_AGREEMENT = 1e-3
"""The file prints six digits, so a larger gap is a feature that is not reproduced here."""
_DIVISIONS = {
    "area": "several areas",
    "bio_pattern": "several growth patterns",
    "platoon": "platoons",
    "birthseas": "recruitment in several seasons",
    "settlement": "several settlement events",
}
_PARAMETERS = {
    "herm": "hermaphroditism",
    "m2_pred": "predator fleets",
    "sr_ln(r0)_": "an R0 that varies with time",
    "sr_bh_steep_": "a steepness that varies with time",
}
_CURVES = {2: "Ricker", 4: "SCAA", 5: "hockey-stick", 6: "flat-topped", 7: "survival", 8: "Shepherd", 9: "Ricker-power"}
_OWN_POINTS = {
    "unfished_t": ("ssb_unfished",),
    "msy_t": ("dead_catch_msy", "totyield_msy"),
    "smsy_t": ("ssb_msy",),
    "spr_at_msy": ("spr_msy",),
}


def read_stock_synthesis(path: Path) -> tuple[FleetModel, dict[str, Any]]:
    """The model, and what the file says of its own version and reference points."""
    report = ReportFile(path)
    table = report.table("NUMBERS_AT_AGE", "yr", "era").where("beg/mid", ["B"])
    _refuse_features(report, table)
    series = report.table("TIME_SERIES", "yr", "era").where("era", ["TIME"])
    years, seasons = np.unique(series.wholes("yr")), np.unique(series.wholes("seas"))
    sexes = np.unique(table.wholes("sex"))
    by_sex = {"seas": seasons, "sex": sexes}

    virgin = _spread(table.where("era", ["VIRG"]), None, by_sex)[0] * FACTOR["thousand"]
    if not virgin.any() or len(years) < 2:
        raise InputError(f"{path}, NUMBERS_AT_AGE: the model needs unfished numbers and at least two years.")
    first_age = int(virgin.any(axis=(0, 1)).argmax())
    ages, kept = np.arange(first_age, virgin.shape[-1]), np.s_[..., first_age:]
    cycle = _life_cycle(report, series, virgin[..., first_age])

    by_season = _spread(table.where("era", ["TIME"]), years, by_sex)[kept] * FACTOR["thousand"]
    numbers = by_season[:, 0].copy()
    numbers[..., 0] = by_season[:, cycle.recruitment_season, :, 0]
    rates = _spread(report.table("Natural_Mortality", "seas", "sex").where("beg/mid", ["B"]), years, by_sex, True)
    m = rates[kept] * np.array(cycle.season_lengths)[:, None, None]
    m[:, : cycle.recruitment_season, :, 0] = 0.0

    caught = report.table("CATCH_AT_AGE", "yr", "era").where("era", ["TIME"]).where("type", ["dead"])
    fleets = np.unique(caught.wholes("fleet")[caught.by_age().any(axis=1)])
    if not len(fleets):
        raise InputError(f"{path}, CATCH_AT_AGE: no fleet caught anything.")
    by_fleet = {"fleet": fleets, **by_sex}
    catch = _spread(caught, years, by_fleet)[kept] * FACTOR["thousand"]
    at_age = report.table("AGE_SELEX", "factor", "yr")
    catch_weight = _spread(at_age.where("factor", ["bodywt"]), years, by_fleet, True)[kept] * FACTOR["kg"]
    weight, maturity = _at_spawning(report, at_age, years, sexes, cycle)

    f = f_from_catch(numbers, catch, m, years, ages, f"{path}, CATCH_AT_AGE")
    names = _fleet_names(report, fleets)
    model = FleetModel(years, ages, names, cycle, numbers, weight[kept], maturity[kept], m, f, catch_weight)
    _require_own_numbers(model, series, fleets)
    return model, {"version": report.version, **_own_points(report, years)}


def _refuse(path: Path, section: str, feature: str) -> NoReturn:
    raise InputError(f"{path}, {section}: the model has {feature}, which shigen does not handle.")


def _refuse_features(report: ReportFile, numbers: Block) -> None:
    for heading, feature in _DIVISIONS.items():
        if heading in numbers and len(set(numbers.texts(heading))) > 1:
            _refuse(report.path, numbers.section, feature)
    for number, words in report.section("PARAMETERS"):
        for start, feature in _PARAMETERS.items():
            if len(words) > 1 and words[1].casefold().startswith(start):
                _refuse(report.path, f"line {number} ({words[1]})", feature)
    if any("pope" in word.casefold() for word in report.section("TIME_SERIES")[0][1]):
        _refuse(report.path, "TIME_SERIES", "Pope's approximation (F_Method 1)")
    curve = report.value("SPAWN_RECRUIT", "function")
    if np.isnan(curve):
        stated = [words[0] for _, words in report.section("SPAWN_RECRUIT") if "SR_Function" in words]
        curve = int(stated[0]) if stated and stated[0].isdigit() else 0
    if curve != 3:
        name = _CURVES.get(int(curve), "non-standard")
        _refuse(report.path, "SPAWN_RECRUIT", f"a {name} stock-recruit curve in place of Beverton-Holt (option 3)")


def _life_cycle(report: ReportFile, series: Block, recruits: Floats) -> LifeCycle:
    """`recruits` are the unfished numbers at the youngest age, by season and sex."""
    try:
        lengths = np.array(report.words_after("DEFINITIONS", "season_durations"), dtype=float)
    except ValueError:
        lengths = np.zeros(0)
    if len(lengths) != len(recruits) or not (lengths > 0).all():
        raise InputError(f"{report.path}, DEFINITIONS: Season_Durations does not give {len(recruits)} lengths.")
    if abs(lengths.sum() - 1) > _AGREEMENT:
        _refuse(report.path, "DEFINITIONS", "seasons as years (its seasons do not add up to 12 months)")
    lengths /= lengths.sum()
    season = int(_spawning_rows(series).wholes("seas")[0]) - 1
    # Version 3.24 spawns at the start of a season, and 3.30 in a month.
    begins, month = lengths[:season].sum(), (report.value("DEFINITIONS", "spawn_month") - 1) / 12
    time = month if begins < month < begins + lengths[season] else begins
    arrival = int(recruits.any(axis=1).argmax())
    steepness, sd = (report.value("PARAMETERS", label) for label in ("sr_bh_steep", "sr_sigmar"))
    if not (0.2 < steepness <= 1 and sd >= 0):
        raise InputError(f"{report.path}, PARAMETERS: SR_BH_steep must be above 0.2 and at most 1, with an SR_sigmaR.")
    total = float(recruits[arrival].sum())
    shares = tuple((recruits[arrival] / total).tolist())
    return LifeCycle(tuple(lengths.tolist()), float(time), arrival, shares, steepness, total, sd)


def _spawning_rows(series: Block) -> Block:
    return series.where("spawnbio", set(series.texts("spawnbio")) - {"_"})


def _at_spawning(
    report: ReportFile, at_age: Block, years: Ints, sexes: Ints, cycle: LifeCycle
) -> tuple[Floats, Floats]:
    """Weight and maturity by year, sex and age."""
    # With one growth pattern, platoon and settlement, a morph is a sex.
    axes = {"seas": np.array([cycle.spawning_season + 1]), "morph": sexes}
    weight = _spread(report.table("MEAN_BODY_WT(Begin)", "morph", "yr"), years, axes, True)[:, 0]
    output = _spread(at_age.where("factor", ["Fecund"]), years, {"sex": sexes[:1]}, True)[:, 0]
    maturity = np.zeros_like(weight)
    maturity[:, 0] = output / np.maximum(weight[:, 0], 1e-300)
    if not 0.4 < maturity[-1].max() < 1.5:
        _refuse(report.path, "AGE_SELEX (Fecund)", "spawning output in eggs or another unit than weight")
    return weight * FACTOR["kg"], maturity


def _spread(table: Block, years: Ints | None, axes: dict[str, Ints], until_changed: bool = False) -> Floats:
    """By year, each of `axes`, and age. Biology is printed only for some years, and holds `until_changed`."""
    dated = years is not None and "yr" in table
    labels = {"yr": years if dated else None, **axes}
    values, wanted, places = table.by_age(), np.ones(len(table.rows), dtype=bool), []
    for heading, known in labels.items():
        own = np.zeros(len(values), dtype=np.int64) if known is None else table.wholes(heading)
        wanted &= known is None or np.isin(own, known)
        places.append(own if known is None else np.searchsorted(known, own))
    spread = np.full((1 if years is None else len(years), *map(len, axes.values()), values.shape[1]), np.nan)
    spread[tuple(place[wanted] for place in places)] = values[wanted]
    for row in range(1, len(spread) if until_changed else 0):
        spread[row] = np.where(np.isnan(spread[row]), spread[row - 1], spread[row])
    for gap in np.argwhere(np.isnan(spread[..., 0]))[:1]:
        missing = [
            f"{name} {known[at]}" for (name, known), at in zip(labels.items(), gap, strict=True) if known is not None
        ]
        raise InputError(f"{table.path}, {table.section}: there is no row for {', '.join(missing)}.")
    return spread


def _fleet_names(report: ReportFile, fleets: Ints) -> tuple[str, ...]:
    names = report.words_after("DEFINITIONS", "fleet_names")
    if not names:
        names = report.table("DEFINITIONS", "fleet_type", "fleet_name").texts("fleet_name")
    if len(set(names)) < max(len(names), fleets.max()):
        raise InputError(f"{report.path}, DEFINITIONS: each fleet needs a name of its own.")
    return tuple(names[fleet - 1] for fleet in fleets)


def _require_own_numbers(model: FleetModel, series: Block, fleets: Ints) -> None:
    gap, year, age = model.worst_cohort_gap()
    if gap > _AGREEMENT:
        raise InputError(
            f"{series.path}, NUMBERS_AT_AGE: age {age} in {year} is {gap:.1%} from what catch and M leave of the year "
            "before. The model has a feature that shigen does not handle, such as an M that varies and is not printed."
        )
    rows = series.wholes("yr") - model.years[0]
    checks = [
        (
            "SpawnBio",
            model.spawning_biomass,
            _spawning_rows(series).numbers("spawnbio"),
            "males in the spawning biomass",
        )
    ]
    for fleet, own in zip(fleets, model.catch_by_fleet.T, strict=True):
        dead = np.bincount(rows, series.numbers(f"dead(b):_{fleet}")).astype(float)
        checks.append((f"dead(B):_{fleet}", own, dead, "discards that differ in weight from the catch"))
    for heading, own, stated, example in checks:
        for row in np.flatnonzero(np.abs(own - stated) > _AGREEMENT * stated + 1e-6)[:1]:
            raise InputError(
                f"{series.path}, TIME_SERIES: {heading} of {model.years[row]} is {stated[row]:g}, but the tables by "
                f"age give {own[row]:g}. The model has a feature that shigen does not handle, such as {example}."
            )


def _own_points(report: ReportFile, years: Ints) -> dict[str, Any]:
    """Only recent versions print the years of the benchmark's F. The usual choice is the last year."""
    stated = report.words_after("SPAWN_RECRUIT", "benchmark_years")[4:6]
    span = [int(year) for year in stated if year.isdigit() and int(year) in years]
    first, last = span if len(span) == 2 else (years[-1], years[-1])
    points = {name: report.value("DERIVED_QUANTITIES", *labels) for name, labels in _OWN_POINTS.items()}
    return {"years": list(range(first, last + 1)), "years_stated": len(span) == 2, "points": points}

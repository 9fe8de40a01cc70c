"""How a Report.sso's recruits arise: when they settle, their curve, and its regime."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.fleet_model import LifeCycle
from shigen.core.units import FACTOR
from shigen.inputs.tuna.report_sso import AGREEMENT, Block, ReportFile, number
from shigen.inputs.tuna.sso_features import refuse
from shigen.recruitment.synthesis_curves import ShapedRelation, shape_of

_STEEPNESS, _POSITIVE, _SHARE = (0.2, 1.0), (0.0, np.inf), (0.0, 1.0)
# By option: the curve, and the labels and bounds of its parameters.
_CURVES: dict[int, tuple[str, dict[str, tuple[float, float]]]] = {
    2: ("ricker", {"SR_Ricker_beta SR_Ricker": _POSITIVE}),
    3: ("beverton_holt", {"SR_BH_steep": _STEEPNESS}),
    4: ("constant", {}),
    5: ("hockey_stick", {"SR_hockey_infl": _SHARE, "SR_hockey_min_R": (-1e-9, 1.0)}),
    6: ("flat_topped", {"SR_BH_flat_steep SR_BH_steep": _STEEPNESS}),
    7: ("survival", {"SR_surv_zfrac SR_surv_Sfrac": _SHARE, "SR_surv_Beta": _POSITIVE}),
    8: ("shepherd", {"SR_steepness": _STEEPNESS, "SR_Shepherd_c": _POSITIVE}),
    9: ("ricker_power", {"SR_RkrPower_steep": (0.2, np.inf), "SR_RkrPower_gamma": _POSITIVE}),
    10: ("beverton_holt", {"SR_BH_steep_derived": _STEEPNESS}),
}
_ALPHA_BETA = 10
_PADDING = 0.1
"""Stock Synthesis adds this to the spawners before it applies a curve."""


def life_cycle(report: ReportFile, series: Block, virgin: Floats, m: Floats, years: Ints) -> LifeCycle:
    """`virgin` is the unfished numbers at the youngest age and `m` their yearly M, by season, sex and settlement."""
    lengths = _season_lengths(report, len(virgin))
    season = int(spawning_rows(series.where("era", ["TIME"])).wholes("seas")[0]) - 1
    # Version 3.24 spawns at the start of a season, and 3.30 in a month.
    starts, month = lengths.cumsum() - lengths, (report.value("DEFINITIONS", "spawn_month") - 1) / 12
    time = float(month if starts[season] < month < starts[season] + lengths[season] else starts[season])

    if not virgin.any(axis=(0, 1)).all():
        refuse(report, "NUMBERS_AT_AGE", "settlement events at different ages")
    arrivals, each = virgin.any(axis=1).argmax(axis=0), np.arange(virgin.shape[2])
    delays, shares = _settlements(report, len(each))
    is_early = starts[arrivals] + delays < time - 1e-4
    if is_early.any() != is_early.all():
        refuse(report, "RECRUITMENT_DIST", "settlement both before and after the month of spawning")
    head_start = np.exp(m[arrivals, :, each].T * delays)
    settled = virgin[arrivals, :, each].T / head_start
    total, stated = float(settled.sum()), report.value("DERIVED_QUANTITIES", "recr_virgin") * FACTOR["thousand"]
    if not abs(total / stated - 1) <= AGREEMENT:
        cause = f"the unfished numbers at age give {total:g} recruits, but Recr_Virgin is {stated:g} fish."
        raise report.fault("DERIVED_QUANTITIES", cause)
    shares = settled.sum(axis=0) if shares is None else shares
    return LifeCycle(
        tuple(lengths.tolist()),
        time,
        int(arrivals.min()),
        tuple((settled.sum(axis=1) / total).tolist()),
        unfished_recruits=total,
        settlement_seasons=tuple(arrivals.tolist()),
        settlement_shares=tuple((shares / shares.sum()).tolist()),
        head_start=tuple(head_start.ravel().tolist()),
        settles_before_spawning=bool(is_early.all()),
        fitted_unfished=float(spawning_rows(series.where("era", ["VIRG"])).numbers("spawnbio")[0]),
        **_curve(report, years),
    )


def spawning_rows(series: Block) -> Block:
    return series.where("spawnbio", set(series.texts("spawnbio")) - {"_"})


def _season_lengths(report: ReportFile, seasons: int) -> Floats:
    lengths = np.array([number(word) for word in report.words_after("DEFINITIONS", "season_durations")])
    if len(lengths) != seasons or not (lengths > 0).all():
        raise report.fault("DEFINITIONS", f"Season_Durations does not give {seasons} lengths.")
    if abs(lengths.sum() - 1) > AGREEMENT:
        refuse(report, "DEFINITIONS", "seasons as years (its seasons do not add up to 12 months)")
    return np.asarray(lengths / lengths.sum())


def _settlements(report: ReportFile, count: int) -> tuple[Floats, Floats | None]:
    """The years from the start of each one's season, and the benchmark's shares of the recruits if it has any."""
    if report.version.startswith("3.24"):
        return np.zeros(count), None

    def events(section: str) -> Floats:
        rows = (words for _, words in report.section(section)[2 : 2 + count] if len(words) > 8)
        found = np.array([[number(words[at]) for at in (1, 7, 8)] for words in rows])
        if len(found) != count or not (found >= 0).all():
            raise report.fault(section, f"the table does not give the {count} settlement events of NUMBERS_AT_AGE.")
        return found[found[:, 0].argsort()]

    has_shares = count > 1 and report.has("RECRUITMENT_DIST_Bmark")
    shares = events("RECRUITMENT_DIST_Bmark")[:, 2] if has_shares else np.zeros(count)
    return events("RECRUITMENT_DIST")[:, 1], shares if shares.any() else None


@dataclass(frozen=True)
class _Expected:
    """The file's own account of each year's recruits, in thousands."""

    unfished: float
    unfished_recruits: float
    years: Ints
    spawners: Floats
    on_curve: Floats
    with_regime: Floats
    bias_share: Floats
    deviation: Floats
    """NaN where the file does not print it."""

    @classmethod
    def of(cls, report: ReportFile, years: Ints) -> "_Expected":
        lines = report.section("SPAWN_RECRUIT", until="Virg")
        rows = {words[0]: [number("".join(words[at : at + 1])) for at in (1, 2, 3, 7, 11)] for _, words in lines}
        wanted = ["Virg", *map(str, years)]
        for label in wanted:
            if label not in rows or not all(value > 0 for value in rows[label][:3]):
                raise report.fault("SPAWN_RECRUIT", f"there are no spawners and recruits above 0 for {label}.")
        virgin, *others = (rows[label] for label in wanted)
        return cls(virgin[0], virgin[1], years, *np.array(others).T)


def _curve(report: ReportFile, years: Ints) -> dict[str, Any]:
    lines, expected = report.section("SPAWN_RECRUIT"), _Expected.of(report, years)
    option = next((number(words[0]) for _, words in lines if "SR_Function" in words), None)
    option = report.value("SPAWN_RECRUIT", "function") if option is None else option
    if option not in _CURVES:
        refuse(report, "SPAWN_RECRUIT", f"the stock-recruit option {option:g}")
    curve, labels = _CURVES[int(option)]
    slope = np.exp(report.parameter("sr_bh_ln(alpha)")) * expected.unfished / expected.unfished_recruits
    if option == _ALPHA_BETA and slope > 1:
        parameters: tuple[float, ...] = (float(slope / (4 + slope)),)
    else:
        parameters = tuple(_bounded(report, *own) for own in labels.items())
    shape = shape_of(curve, parameters, expected.unfished, expected.unfished_recruits * FACTOR["thousand"])
    own = ShapedRelation.through(shape, expected.unfished, expected.unfished_recruits)
    recruits = own.recruits(expected.spawners + _PADDING)
    sd, agrees = _bounded(report, "SR_sigmaR", (-1e-9, np.inf)), np.abs(recruits / expected.on_curve - 1) <= AGREEMENT
    if curve == "survival":
        # Older versions print this curve's recruits with the year's deviation already in them.
        shift = np.exp(expected.deviation - expected.bias_share * sd**2 / 2)
        unknown = np.isnan(expected.deviation) & np.isfinite(expected.bias_share)
        agrees |= unknown | (np.abs(shift * recruits / expected.on_curve - 1) <= AGREEMENT)
    for row in np.flatnonzero(~agrees)[:1]:
        raise report.fault(
            "SPAWN_RECRUIT",
            f"exp_recr of {years[row]} is {expected.on_curve[row]:g}, but the curve (option {option:g}) gives "
            f"{recruits[row]:g}. The curve varies with time, or has a form that shigen does not know.",
        )
    follows_biology = any("timevary_bio_4SRR" in words and words[0] == "1" for _, words in lines)
    return {
        "curve": curve,
        "curve_parameters": parameters,
        "steepness": parameters[0]
        if curve in ("beverton_holt", "flat_topped")
        else float(shape.recruits(np.array(0.2))),
        "curve_is_fixed": option == _ALPHA_BETA or follows_biology,
        "recruitment_sd": sd,
        "autocorrelation": _bounded(report, "SR_autocorr", (-1.0, 0.999)),
        "regime": _last_regime(report, expected),
    }


def _bounded(report: ReportFile, labels: str, bounds: tuple[float, float]) -> float:
    value, label = report.parameter(*labels.casefold().split()), labels.split()[0]
    if not bounds[0] < value <= bounds[1]:
        cause = "is missing" if np.isnan(value) else f"is {value:g}, outside {round(bounds[0], 1):zg} to {bounds[1]:g}"
        raise report.fault("PARAMETERS", f"{label} {cause}.")
    return value


def _last_regime(report: ReportFile, expected: _Expected) -> float:
    """The log of the last year's shift from the curve. Only the table by year tells when a block ends."""
    regime = np.log(expected.with_regime / expected.on_curve).round(4)
    for label, (line, value) in report.parameters.items():
        block = re.fullmatch(r"sr_regime(?:_blk\d+(?:repl|add|delta)_(\d+))?", label.casefold())
        begins = block and (int(block[1]) in expected.years if block[1] else True)
        if begins and abs(value) > AGREEMENT and not regime.any():
            cause = f"the regime is {value:g}, but SPAWN_RECRUIT shows it in no year, so its years cannot be told."
            raise report.fault(f"line {line} ({label})", cause)
    return float(regime[-1]) + 0.0

"""What a Report.sso says of its model's structure. Only what is known to be handled gets through."""

import re
from collections.abc import Sequence
from typing import NoReturn

import numpy as np

from shigen.core.arrays import Floats
from shigen.inputs.tuna.report_sso import Block, ReportFile

_DIVISIONS = {"area": "several areas", "bio_pattern": "several growth patterns", "platoon": "platoons"}
# All that these do, in any year, shows in the tables by age, or touches only the fit to the data.
_IN_THE_TABLES = re.compile(
    r"natm|l_at_a|vonbert|richards|age_k|linf|rmax|cessation|cv_|sd_|lnsd_|wtlen|mat50|mat_slope|eggs|cohortgrowdev"
    r"|[fm]-(wl|mat|fec)|l1_seas|vbk_seas|recrdist|agekeyparm|catch_mult|platoon_sd"
    r"|(early|main|late)_(recrdev|initage)|forerecr|impl_err|initf|f_fleet|q_|lnq_|tg_|ln\((dm|effn|tweedie)"
    r"|size|szsel|age(sel|spline|_)|retain|discmort|m(in|ax)age@|sigmasel|rho_"
)
# These are read by name. A longer label makes one of them vary with time, which is handled only for the regime.
_READ = re.compile(
    r"fracfemale(_gp_\d+)?|sr_(regime.*|r1_offset|envlink|sigmar|autocorr|ln\(r0\)(_derived)?|bh_steep(_derived)?"
    r"|bh_flat_steep|bh_ln\((alpha|beta)\)|ricker(_beta)?|scaa_null|hockey_(infl|min_r)|surv_([sz]frac|beta)"
    r"|steepness|shepherd_c|rkrpower_(steep|gamma))"
)
_KNOWN_UNHANDLED = {
    "herm": "hermaphroditism",
    "m2_pred": "predator fleets",
    "moveparm": "several areas",
    "recrdev_cycle": "a cycle in recruitment",
    "fracfemale_gp_1_": "a sex ratio that varies with time",
    "sr_ln(r0)_": "an R0 that varies with time",
    "sr_bh_steep_": "a steepness that varies with time",
    "sr_bh_flat_steep_": "a steepness that varies with time",
    "sr_sigmar_": "a sigmaR that varies with time",
}


def refuse(report: ReportFile, place: str, feature: str) -> NoReturn:
    raise report.fault(place, f"the model has {feature}, which shigen does not handle.")


def require_handled(report: ReportFile, numbers: Block, fleets: Sequence[str]) -> None:
    for heading, feature in _DIVISIONS.items():
        if heading in numbers and len(set(numbers.texts(heading))) > 1:
            refuse(report, numbers.section, feature)
    for label, (line, _) in report.parameters.items():
        own = label.casefold()
        if _IN_THE_TABLES.match(own) or _READ.fullmatch(own):
            continue
        known = [feature for start, feature in _KNOWN_UNHANDLED.items() if own.startswith(start)]
        # Selectivity and catchability have many labels, but each names its fleet.
        of_a_fleet = any(f"_{name}(" in label or label.startswith(f"{name}_ARDEV") for name in fleets)
        if known or own.startswith("sr_") or not of_a_fleet:
            refuse(report, f"line {line} ({label})", known[0] if known else f"the parameter {label}")
    if any("pope" in word.casefold() for word in report.section("TIME_SERIES")[0][1]):
        refuse(report, "TIME_SERIES", "Pope's approximation (F_Method 1)")
    for line, words in report.section("SPAWN_RECRUIT"):
        target = " ".join(words).partition("with_affect_on:_")[2]
        if target and "dev" not in target.casefold() and report.parameter("sr_envlink") != 0:
            refuse(report, f"line {line} (SR_envlink)", f"an environmental link on {target.replace('Rzero', 'R0')}")


def spawning_unit(report: ReportFile, output_per_kg: Floats) -> tuple[bool, bool]:
    """Whether spawning output is a weight, and whether the file says so.

    Where fecundity was given at age, the egg parameters are idle, and only its size can tell.
    """
    like_weight = bool(0.4 < output_per_kg.max() < 1.5)
    eggs = {label.casefold(): value for label, (_, value) in report.parameters.items() if label.startswith("Eggs")}
    by_age = report.value("DEFINITIONS", "empirical_wt_at_age(0,1)") == 1
    if by_age or report.value("DEFINITIONS", "maturity") in (4, 5) or not eggs:
        return like_weight, False
    by_length = [value for label, (_, value) in report.parameters.items() if re.match(r"Wtlen_[12]_Fem", label)][:2]
    as_weight: dict[str, list[float]] = {"kg_slope": [1, 0], "exp_wt": [1, 1], "slope_wt": [0, 1], "exp_len": by_length}
    wanted = next((values for form, values in as_weight.items() if form in list(eggs)[-1]), [])
    if len(wanted) == len(eggs) and np.allclose(list(eggs.values()), wanted, rtol=1e-4, atol=0):
        # Older versions do not say that fecundity was given at age, so its size must agree.
        return (True, True) if 0.1 < output_per_kg.max() < 1.5 else (False, False)
    return False, True

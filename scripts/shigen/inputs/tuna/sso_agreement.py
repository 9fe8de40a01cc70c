"""Hold the model as read against its Report.sso's own numbers at age, spawners and catch."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.fleet_model import FleetModel
from shigen.inputs.tuna.report_sso import AGREEMENT, Block, ReportFile
from shigen.inputs.tuna.sso_recruitment import spawning_rows


def require_own_numbers(report: ReportFile, model: FleetModel) -> None:
    gap, year, age = model.worst_cohort_gap()
    if gap > AGREEMENT:
        raise report.fault(
            "NUMBERS_AT_AGE",
            f"age {age} in {year} is {gap:.1%} from what catch and M leave of the year before. "
            "Older versions do not print an M that varies with time; run a recent one.",
        )


def with_own_spawners(
    report: ReportFile, model: FleetModel, series: Block, benchmark: Floats, initial: Floats
) -> tuple[FleetModel, dict[str, Any]]:
    """The model with spawners counted as the file counts them, and what that took.

    `benchmark` is the maturity that the file prints for its reference points, and `initial` each group's youngest
    fish in the equilibrium before the first year.
    """
    stated, printed = spawning_rows(series).numbers("spawnbio"), model.maturity.copy()
    if len(stated) != len(model.years):
        raise report.fault("TIME_SERIES", "SpawnBio is not given once in each year.")

    def counted(maturity: Floats) -> FleetModel:
        """Recruits that come of this year's spawning are not among its spawners."""
        is_counted = (np.arange(len(model.ages)) > 0) | (model.recruitment_lag > 0)
        return replace(model, maturity=maturity * is_counted)

    # A model of one sex may count only its share of females.
    share = report.parameter("fracfemale_gp_1")
    of_females = not _differs(share * counted(printed).spawning_biomass, stated)[1:-1].any() and share < 1
    printed *= share if of_females else 1.0
    own, repair = counted(printed).spawning_biomass, None
    if _differs(own, stated)[0] and not model.recruitment_lag:
        # In the first year alone, the recruits of the initial equilibrium are still in their place, and are counted.
        stated[0] -= (initial * model.weight[0, :, 0] * printed[0, :, 0]).sum()
    if _differs(own, stated)[-1] and own[-1] > 0:
        # Stock Synthesis can overwrite the last year's fecundity before it prints it.
        scaled = printed[-1] * stated[-1] / own[-1]
        for repair, row in {"benchmark": benchmark * (share if of_females else 1.0), "scaled": scaled}.items():  # noqa: B007
            printed[-1] = row
            if not _differs(counted(printed).spawning_biomass, stated, AGREEMENT / 50)[-1]:
                break
    model = counted(printed)
    _require_same(report, model, "SpawnBio", model.spawning_biomass, stated)
    young = printed[..., 0] - model.maturity[..., 0]
    return model, {"of_females": of_females, "last_fecundity": repair, "young_maturity": young if young.any() else None}


def with_own_catch(report: ReportFile, model: FleetModel, series: Block, fleets: Ints) -> tuple[FleetModel, list[str]]:
    """The model, and the fleets whose weights were scaled to give the file's dead catch in each season.

    The file prints the weight of the fish that a fleet meets. Where it discards by size and some of those live, the
    dead ones weigh otherwise.
    """
    shape = (len(model.years), len(model.cycle.season_lengths))
    cells = series.wholes("yr") - model.years[0], series.wholes("seas") - 1
    weights, reweighed = model.catch_weight.copy(), []
    for at, fleet in enumerate(fleets):
        own = (model.exposure * model.fishing.yield_rate[:, at]).reshape(*shape, -1).sum(axis=-1)
        dead = np.zeros(shape)
        dead[cells] = series.numbers(f"dead(b):_{fleet}")
        met = f"sel(b):_{fleet}"
        some_live = met in series and (series.numbers(met) > dead[cells]).any()
        if some_live and _differs(own, dead).any():
            weights[:, at] *= np.where(own > 0, dead / np.maximum(own, 1e-300), 1.0)[..., None, None]
            reweighed.append(model.fleets[at])
        else:
            _require_same(report, model, f"dead(B):_{fleet}", own.sum(axis=1), dead.sum(axis=1))
    return replace(model, catch_weight=weights), reweighed


def _differs(own: Floats, stated: Floats, tolerance: float = AGREEMENT) -> Bools:
    return ~(np.abs(own - stated) <= tolerance * stated + 1e-6)


def _require_same(report: ReportFile, model: FleetModel, heading: str, own: Floats, stated: Floats) -> None:
    wrong = np.flatnonzero(_differs(own, stated))
    for row in wrong[:1]:
        raise report.fault(
            "TIME_SERIES",
            f"{heading} of {model.years[row]} is {stated[row]:g}, but the tables by age give {own[row]:g}. They "
            f"disagree in {len(wrong)} of {len(own)} years, so the file cannot be used.",
        )

"""The reference points that drive the advice: adopted ones, or else this run's, or else none."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.advice import departures
from shigen.core.errors import FitError, Notice, SettingError
from shigen.core.stock import age_labels
from shigen.results.advice import BASIS, POINTS, Points
from shigen.running.job import Job
from shigen.settings.adopted import AdoptedLevels
from shigen.steps.load.benchmark import load_benchmark
from shigen.steps.load.scales import guard, load_history

_LEVELS = ("target_t", "limit_t", "ban_t")


def run(job: Job) -> None:
    adopted, basis = job.setting("adopted_levels", AdoptedLevels), job.read(BASIS)
    benchmark, current_f = load_benchmark(job), np.array(basis["current_f"])
    history = replace(load_history(job), measure=benchmark.measure)
    guard(job, "adopted", adopted, history)
    if adopted.target_t is None:
        estimated, by_index = job.json("reference_points/estimated.json"), job.setting("advice.method") == "index_rule"
        if by_index or "failure" in estimated or estimated["target_t"] is None:
            job.warn([] if by_index else [Notice("no_reference_points")])
            job.write(
                POINTS.name, dict.fromkeys(Points.__annotations__) | {"source": "none", "measure": benchmark.measure}
            )
            return
        _require_usable(estimated)
        points: dict[str, Any] = {"source": "estimated", "year": None} | {
            key: estimated[key] for key in (*_LEVELS, "msy_t")
        }
        fmsy = np.array(list(estimated["fmsy"].values()))
    else:
        points, fmsy = {"source": "adopted", **dict(adopted)}, np.array(basis["adopted_fmsy"], dtype=float)
    job.warn(departures.of_fmsy(fmsy, history))
    per_recruit = benchmark.per_recruit
    spr = float(per_recruit.spr(fmsy))
    current_ratio = per_recruit.f_ratio(current_f, spr) if spr < 1 else np.nan
    if np.isnan(current_ratio):
        raise FitError(f"Fmsy gives {spr:.1%} SPR, and no multiple of current F does, so F/Fmsy has no value.")
    ages = age_labels(benchmark.ages, per_recruit.biology.plus_group)
    in_use: Points = {
        "source": points["source"],
        "year": points["year"],
        "measure": benchmark.measure,
        "target_t": points["target_t"],
        "limit_t": points["limit_t"],
        "ban_t": points["ban_t"],
        "msy_t": points["msy_t"],
        "fmsy": dict(zip(ages, fmsy, strict=True)),
        "spr_at_fmsy": spr,
        "umsy": float(per_recruit.exploitation_rate(fmsy)),
        "current_f": dict(
            zip(ages, current_f if basis["mean_f_at_age"] is None else basis["mean_f_at_age"], strict=True)
        ),
        "current_spr": float(per_recruit.spr(current_f)),
        "current_f_over_fmsy": float(current_ratio),
    }
    job.save(POINTS, in_use)


def _require_usable(estimated: dict[str, Any]) -> None:
    for key in ("fmsy", *_LEVELS):
        if estimated[key] is None:
            level = "target" if key == "fmsy" else key.removesuffix("_t")
            raise SettingError(
                f"reference_points.{level}",
                f"no constant F brings the stock to this {level}; that happens when fish spawn before they are much "
                "caught. Define it another way, such as {share_of_unfished: 0.2}, or adopt reference points.",
            )
    if not estimated["ban_t"] < estimated["limit_t"] <= estimated["target_t"]:
        target, limit, ban = (f"{estimated[key]:,.0f} t" for key in _LEVELS)
        raise SettingError(
            "reference_points", f"the ban ({ban}), limit ({limit}) and target ({target}) must rise in that order."
        )

"""The reference points that drive the advice: adopted ones, or else this run's, or else none."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.advice import departures
from shigen.core.errors import FitError, Notice
from shigen.core.stock import age_labels
from shigen.inputs.reference_points import require_usable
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
        require_usable(estimated, "; that happens when fish spawn before they are much caught. Define it")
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

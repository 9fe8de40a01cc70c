"""Whether adopted reference points need a review, and the remedies if they do."""

from typing import Any

import numpy as np

from shigen.advice import review
from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.results.advice import ADVICE, POINTS, RECRUITS, SETUP
from shigen.results.assessment import SUMMARY
from shigen.running.job import Job
from shigen.settings.adopted import AdoptedExpectations
from shigen.settings.advice import AdviceSettings
from shigen.steps.load.benchmark import load_benchmark
from shigen.steps.load.recruitment import load_pairs
from shigen.steps.load.scales import guard


def run(job: Job) -> None:
    guard(job, "advice", AdviceSettings(previous_abc_t=job.setting("advice.previous_abc_t")))
    expected = job.setting("adopted_expectations", AdoptedExpectations)
    advice, benchmark, performance = (
        job.read(ADVICE),
        load_benchmark(job),
        job.table("projection/performance.csv"),
    )
    recruits = job.read(RECRUITS)
    usable = recruits["estimated"] & (recruits["wild"] > 0) & (recruits["parent_biomass_t"] > 0)
    # One more, as the year before the first.
    pairs = load_pairs(job, tuple(recruits["year"][usable][-review.RECENT_YEARS - 1 :]), "")
    years = pairs.years[-review.RECENT_YEARS :]
    percentiles, surprises = (
        review.recruitment_percentiles(pairs, benchmark.relations, benchmark.shares, given_last)[-len(years) :]
        for given_last in (False, True)
    )
    unseen = years > (job.read(POINTS)["year"] or 0) - review.UNSEEN_YEARS
    side = review.sides(surprises) * unseen
    outside: dict[str, Any] = {"above": describe(years[side > 0]), "below": describe(years[side < 0])}
    own = (performance["rule"] == advice["rule"]) & (performance["recruitment"] == advice["recruitment"])
    short = int(np.argmax(own & (performance["period"] == "short")))
    triggers = [
        review.recruitment_trigger(surprises[unseen]),
        review.risk_trigger("limit", performance["p_ever_below_limit"][short], expected.p_below_limit),
        review.risk_trigger("ban", performance["p_ever_below_ban"][short], expected.p_below_ban),
        review.target_trigger(advice["p_above_target"], expected.p_above_target, job.read(SETUP)["objective"]),
    ]
    if job.has("earlier/revision.json") and (moved := job.json("earlier/revision.json")):
        triggers.append(review.Trigger("revision", moved["change"], None, moved["notable"]))
    job.warn(
        Notice(f"review_{own.name}", outside if own.name == "recruitment" else {}) for own in triggers if own.fired
    )
    previous = job.setting("advice.previous_abc_t") or job.read(SUMMARY)["catch_t"][-1]
    under_ban = advice.get("mean_biomass_t", advice["mean_spawning_biomass_t"]) <= job.read(POINTS)["ban_t"]
    betas = job.table("advice/largest_beta.csv")
    content = {
        "needed": review.is_needed(triggers),
        "triggers": [vars(trigger) for trigger in triggers],
        "recruitment_percentiles": dict(zip(years.tolist(), percentiles, strict=True)),
        "judged_years": years[unseen],
        "years_outside": outside,
        "largest_beta": betas["beta"][betas["recruitment"] == advice["recruitment"]][0],
        "previous_t": previous,
        "steadied_abc_t": review.steadied(advice["abc_t"], previous, under_ban),
    }
    job.write("advice/review.json", content)

"""The ABC of a stock of class 2."""

import numpy as np

from shigen.advice.index_rule import IndexHistory, IndexRule
from shigen.advice.status import band, trend
from shigen.core.errors import Notice, SettingError
from shigen.core.names import slug
from shigen.core.spans import describe
from shigen.provenance.records import notices_in
from shigen.results.assessment import SUMMARY
from shigen.results.formats import Columns
from shigen.running.job import Job
from shigen.settings.advice import IndexRuleSettings


def run(job: Job) -> None:
    settings, name = job.setting("index_rule", IndexRuleSettings), job.setting("rule_index")
    landings, index = _landings(job), job.table(f"indices/{slug(name)}.csv")
    last_year, known = int(landings["year"][-1]), ~np.isnan(index["value"])
    if last_year not in index["year"][known]:
        raise SettingError(
            f"indices.{name}",
            f"it has no value for {last_year}, the last year of the landings, and the rule rests on that value. "
            "Supply it, or end the landings in the index's last year.",
        )
    later = known & (index["year"] > last_year)
    job.warn(
        [Notice("index_years_unused", {"index": name, "years": describe(index["year"][later])})] if later.any() else []
    )
    if len(landings["year"]) < settings.catch_years:
        raise SettingError("index_rule.catch_years", f"there are only {len(landings['year'])} years of landings.")
    history = IndexHistory(index["year"][known & ~later], index["value"][known & ~later].astype(float))
    target = settings.target_level
    rule = IndexRule(settings.beta, target, settings.limit_share * target, settings.ban_share * target, settings.delta)
    level, mean_catch = history.levels[-1], landings["landings_t"][-settings.catch_years :].mean()
    multiplier = rule.multiplier(level, history.aav)

    job.write("advice/index_levels.csv", {"year": history.years, "value": history.values, "level": history.levels})
    grid = np.linspace(0, 1, 201)
    job.write("advice/rule_curve.csv", {"level": grid, "multiplier": rule.multiplier(grid, history.aav)})
    levels = {key: getattr(rule, key) for key in ("target", "limit", "ban")}
    advice = {
        "stock_class": 2,
        "year": last_year + 2,
        "abc_t": multiplier * mean_catch,
        "rule": "index_rule",
        "beta": rule.beta,
        "delta": rule.delta,
        "index": name,
        "aav": history.aav,
        "multiplier": multiplier,
        "mean_catch_t": mean_catch,
        "catch_years": landings["year"][-settings.catch_years :],
        "levels": {key: {"level": own, "value": history.value_at(own)} for key, own in levels.items()},
        "status": {
            "year": last_year,
            "index_level": level,
            "level": band(level, **levels),
            "trend": trend(history.values, history.years),
        },
        "warnings": [*notices_in(job.lineage()), *map(vars, job.notices)],
    }
    job.write("advice/abc.json", advice)


def _landings(job: Job) -> Columns:
    """A stock by age that has no table of landings takes its catch at age times weight."""
    if job.has("catch/landings.csv"):
        return job.table("catch/landings.csv")
    history = job.read(SUMMARY)
    return {"year": history["year"], "landings_t": history["catch_t"]}

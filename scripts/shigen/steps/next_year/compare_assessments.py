"""This assessment beside the earlier ones that the stock file names."""

import math
from collections.abc import Iterator
from typing import Any

from pydantic import TypeAdapter

from shigen.advice.revision import largest_revision, method_changes
from shigen.core.errors import Notice, SettingError
from shigen.inputs.earlier import QUANTITIES, STEP_COLUMNS, Assessment, Earlier, by_year, read_earlier
from shigen.provenance.headline import HISTORIES, headline
from shigen.running.job import Job
from shigen.settings.biology import BiologySettings
from shigen.settings.earlier import EarlierSettings
from shigen.settings.indices import IndexSettings
from shigen.settings.stock import MODELS

Row = dict[str, Any]
_SAME = 1e-6
_LIKE_A_UNIT = 5


def run(job: Job) -> None:
    settings = job.setting("earlier", EarlierSettings)
    earlier = read_earlier(settings, job.stock, job.raw_matching, job.warn)
    history = next((job.table(name) for name in HISTORIES if job.has(name)), {})
    catch = by_year(history, "catch_t")
    catch |= by_year(job.table("catch/landings.csv"), "landings_t") if job.has("catch/landings.csv") else {}
    year = job.setting("assessment_year") or max(history.get("year", catch)) + 1
    now = Assessment(int(year), {key: by_year(history, key) for key in QUANTITIES.values()})
    if earlier.assessments and (latest := earlier.assessments[-1].year) > now.year:
        raise SettingError("earlier", f"the assessment of {latest} is later than this one, of {now.year}.")
    rows = [row for own in (*earlier.assessments, now) for row in _estimates(own, own is now)]
    job.write("earlier/assessments.csv", rows, ["assessment_year", "is_this", "year", *QUANTITIES.values()])
    rows = [
        {"year": year, "abc_t": earlier.abc.get(year), "tac_t": earlier.tac.get(year), "catch_t": catch.get(year)}
        for year in sorted(earlier.abc | earlier.tac)
    ]
    job.write("earlier/advice.csv", rows, ["year", "abc_t", "tac_t", "catch_t"])
    columns = ["assessment_year", "quantity", "year", "projected", "p05", "p95", "estimated"]
    job.write("earlier/projection.csv", list(_against_projection(earlier, now, catch)), columns)
    job.write("earlier/steps.csv", _current_steps(job, earlier), STEP_COLUMNS)
    job.write("earlier/revision.json", _revision(job, earlier, now, settings.notable_revision))
    _doubt_units(job, earlier, now, catch)


def _estimates(assessment: Assessment, is_this: bool) -> Iterator[Row]:
    for year in sorted({year for own in assessment.series.values() for year in own}):
        values = {key: own.get(year) for key, own in assessment.series.items()}
        yield {"assessment_year": assessment.year, "is_this": is_this, "year": year, **values}


def _against_projection(earlier: Earlier, now: Assessment, catch: dict[int, float]) -> Iterator[Row]:
    last = earlier.assessments[-1] if earlier.assessments else None
    if last is None or not (table := last.record.get("projection")):
        return
    for key, estimates in (now.series | {"catch_t": catch}).items():
        mean, low, high = (by_year(table, f"{measure}_{key}") for measure in ("mean", "p05", "p95"))
        for year in sorted(mean.keys() & estimates.keys()):
            values = {"projected": mean[year], "p05": low.get(year), "p95": high.get(year)}
            yield {"assessment_year": last.year, "quantity": key, "year": year, **values, "estimated": estimates[year]}


def _current_steps(job: Job, earlier: Earlier) -> list[Row]:
    """They must end at this run's numbers, and start at those of an earlier report if any is named."""
    if not earlier.steps:
        return []

    def matches(row: Row, numbers: Row) -> bool:
        pairs = [(row[key], numbers.get(key)) for key in STEP_COLUMNS[1:]]
        return all(x == y if x is None or y is None else math.isclose(x, y, rel_tol=_SAME) for x, y in pairs)

    found = headline(lambda name: job.json(name) if job.has(name) else None)
    starts = [own.record["headline"] for own in earlier.assessments if own.record]
    if not matches(earlier.steps[-1], {key: own.value for key, own in found.items()}):
        job.warn([Notice("steps_out_of_date")])
    elif starts and not any(matches(earlier.steps[0], own) for own in starts):
        job.warn([Notice("steps_start_elsewhere")])
    else:
        return earlier.steps
    return []


def _revision(job: Job, earlier: Earlier, now: Assessment, threshold: float) -> Row | None:
    """Since the first assessment under the adopted values, as small revisions add up; or else since the last."""
    key = "spawning_biomass_t" if now.series["spawning_biomass_t"] else "biomass_t"
    usable = [own for own in earlier.assessments if largest_revision(own.series[key], now.series[key])]
    if not usable:
        return None
    adopted = job.setting("adopted.year")
    then = next((own for own in usable if adopted and own.year >= adopted), usable[-1])
    year, change = largest_revision(then.series[key], now.series[key]) or (0, 0.0)
    return {
        "assessment_year": then.year,
        "quantity": key.removesuffix("_t"),
        "year": year,
        "change": change,
        "threshold": threshold,
        "notable": abs(change) > threshold,
        "method_changes": _method_changes(job, then.record["settings"]) if then.record else None,
    }


def _method_changes(job: Job, old: Row) -> list[str]:
    model = job.setting("model_name")
    sections: dict[str, tuple[str, Any]] = {
        model: ("model_settings", MODELS[model]),
        "biology": ("biology", BiologySettings | None),
        "indices": ("indices", dict[str, IndexSettings]),
    }
    found = ["model"] * (model != (old.get("model") or ("tuna" if "tuna" in old else "vpa")))
    for name, (key, kind) in sections.items():
        if name in old:
            given = TypeAdapter(kind).dump_python(job.setting(key, kind), mode="json", exclude_defaults=True)
            found += method_changes(old[name], job.setting(key), given, name)
    return found


def _doubt_units(job: Job, earlier: Earlier, now: Assessment, catch: dict[int, float]) -> None:
    typed = [
        (f"tables ({own.year}, {key})", series, now.series[key])
        for own in earlier.assessments
        if not own.record
        for key, series in own.series.items()
    ]
    for setting, given, known in (*typed, ("abc", earlier.abc, catch), ("tac", earlier.tac, catch)):
        ratios = [given[year] / known[year] for year in given.keys() & known.keys() if given[year] and known[year]]
        if ratios and (min(ratios) > _LIKE_A_UNIT or max(ratios) < 1 / _LIKE_A_UNIT):
            job.warn([Notice("earlier_far_off", {"setting": f"earlier.{setting}", "times": _LIKE_A_UNIT})])

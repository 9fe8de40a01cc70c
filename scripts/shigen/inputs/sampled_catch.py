"""Catch at age, estimated from the files that catch.from_samples names."""

from collections.abc import Callable, Iterable
from pathlib import Path

from shigen.catch.from_samples import estimate_catch_at_age
from shigen.catch.inputs import AgeingRule, BorrowingOrder, EarlyCatch
from shigen.catch.result import CatchAtAge as EstimatedCatch
from shigen.core.errors import Notice
from shigen.inputs.catch import checked_catch
from shigen.inputs.samples import read_samples
from shigen.inputs.schedules import Locate
from shigen.settings.catch import CatchAtAge
from shigen.settings.catch_samples import FromSamples
from shigen.tables.age_table import read_age_table

Warn = Callable[[Iterable[Notice]], None]


def estimate_catch(
    settings: FromSamples,
    ready: CatchAtAge | None,
    locate: Locate,
    matching: Callable[[str], list[Path]],
    warn: Warn,
    first_month: int | None = None,
) -> EstimatedCatch:
    early = None
    if ready is not None:
        table, notices = checked_catch(read_age_table(locate(ready.file), ready, ready.column), ready)
        warn(notices)
        early = EarlyCatch(table.years, table.ages, table.numbers, table.plus_group)
    estimate = estimate_catch_at_age(
        read_samples(settings, matching, early, warn, first_month),
        settings.ages,
        [AgeingRule(**dict(rule)) for rule in settings.ageing],
        BorrowingOrder(**dict(settings.borrowing), first_month=first_month or 1),
    )
    warn(estimate.notices)
    return estimate

"""Blank cells of a catch at age, for the models that can do without them."""

from dataclasses import replace

import numpy as np

from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.settings.catch import CatchAtAge
from shigen.tables.age_table import AgeTable


def zero_gaps(table: AgeTable, settings: CatchAtAge) -> tuple[AgeTable, list[Notice]]:
    """A gap becomes zero, which these models leave out.

    Oldest ages that are blank for some years at either end of the series stay so: the plus group was younger then.
    """
    if table.years is None:
        return table, []
    blank = np.isnan(table.values)
    trailing = np.logical_and.accumulate(blank[:, ::-1], axis=1)[:, ::-1] & ~blank[:, 1:].all(axis=1, keepdims=True)
    from_start, to_end = np.logical_and.accumulate(trailing), np.logical_and.accumulate(trailing[::-1])[::-1]
    period = from_start & (from_start.sum(axis=0) > 1) | to_end & (to_end.sum(axis=0) > 1)
    gaps = blank & ~(period & (table.marked_plus or bool(settings.plus_group)))
    # A blank last year only holds a place for the indices.
    named = gaps.any(axis=1) & ~(blank[-1].all() & (table.years == table.years[-1]))
    notices = [Notice("catch_gaps", {"years": describe(table.years[named])})] if named.any() else []
    dashes = None if table.dashes is None else table.dashes & ~gaps
    return replace(table, values=np.where(gaps, 0.0, table.values), dashes=dashes), notices

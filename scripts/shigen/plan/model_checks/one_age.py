"""Size each year's fish, as the run will."""

import numpy as np

from shigen.inputs.indices import read_index
from shigen.inputs.one_age import assess_one_age
from shigen.inputs.vpa import index_of
from shigen.plan.check import Check


def check(found: Check) -> None:
    settings, index = found.settings.one_age, None
    if found.stock is None or settings is None:
        return
    if name := settings.index:
        source = found.settings.indices[name]
        if source.model:
            return
        columns = read_index(found.locate(source.file), name, source, False)[0]
        known = ~np.isnan(columns["value"])
        index = index_of(name, source, columns["year"][known], columns["value"][known])
    assessed = assess_one_age(settings, found.locate, found.stock, index)
    found.population = assessed.population
    found.warn(assessed.notices)

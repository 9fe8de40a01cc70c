"""The two published stocks, read from their stock files as the workflow reads them."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from shigen.core.stock import build_stock
from shigen.inputs.biology import read_biology
from shigen.inputs.catch import read_catch_at_age
from shigen.inputs.indices import read_index
from shigen.inputs.vpa import index_of, model_of
from shigen.settings.stock import StockFile
from shigen.settings.yaml_file import load

ROOT = Path(__file__).parents[3]


@cache
def published(name):
    """The stock and its model."""
    settings = load(ROOT / f"config/stocks/{name}.yaml", StockFile)
    locate = (ROOT / "resources" / name).joinpath
    catch, _ = read_catch_at_age(locate(settings.catch.at_age.file), settings.catch.at_age)
    schedules, _ = read_biology(settings.biology, locate, catch)
    stock = build_stock(catch.years, catch.ages, catch.plus_group, catch.numbers, schedules)
    indices = []
    for label, index in settings.indices.items():
        columns, _ = read_index(locate(index.file), label, index, True)
        known = ~np.isnan(columns["value"])
        indices.append(index_of(label, index, columns["year"][known], columns["value"][known]))
    return stock, model_of(settings.vpa, tuple(indices), stock.ages, locate)


def with_indices(model, **changes):
    return replace(model, indices=tuple(replace(index, **changes) for index in model.indices))

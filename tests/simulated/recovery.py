"""Catch at age of a simulated stock, estimated and true."""

import pandas as pd

from shigen.catch.from_samples import estimate_catch_at_age
from shigen.catch.inputs import AgeingRule, CatchData, CategorySamples, LengthSamples
from shigen.simulated.tables import simulate


def estimate_and_truth(seed):
    tables = simulate(seed)
    data = CatchData(
        landings=pd.concat({name: rows for name, rows in tables.items() if name.startswith("landings/")}),
        lengths=LengthSamples(tables["lengths.csv"], 1, 0.015, 3),
        aged_fish=tables["aged_fish.csv"],
        length_ranges=tables["length_ranges.csv"],
        categories=CategorySamples(tables["categories.csv"], 15),
        category_ages=tables["category_ages.csv"],
    )
    ageing = [
        AgeingRule("yearly_key", ("trawl",)),
        AgeingRule("categories", ("purse_seine",)),
        AgeingRule("length_ranges", ("set_net",)),
    ]
    return estimate_catch_at_age(data, range(1, 9), ageing), tables["truth.csv"].filter(like="catch_age_")

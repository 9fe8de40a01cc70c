"""Small inputs for the tests of catch at age."""

import numpy as np
import pandas as pd

from shigen.catch.from_samples import estimate_catch_at_age
from shigen.catch.inputs import AgeingRule, BorrowingOrder, CatchData, LengthSamples


def in_file(name, frame):
    lines = np.arange(len(frame)) + 2
    return frame.set_axis(pd.MultiIndex.from_product([[name], lines]))


def table(name, columns, *rows):
    return in_file(f"{name}.csv", pd.DataFrame(list(rows), columns=columns.split()))


def lengths(columns, *rows):
    """In 10 cm classes, at 100 g a centimetre: a fish of 10 to 20 cm weighs 1.5 kg, the next 2.5 kg."""
    return LengthSamples(table("lengths", columns, *rows), 10, 100, 1)


def ranges():
    return table("ranges", "age length_from length_below", (1, 0, 20), (2, 20, None))


def estimate(method="length_ranges", ages=(1, 2), order=None, **tables):
    rules = [AgeingRule(method)] if isinstance(method, str) else method
    return estimate_catch_at_age(CatchData(**tables), ages, rules, order or BorrowingOrder())


def notices(result):
    return {notice.code: notice.details for notice in result.notices}

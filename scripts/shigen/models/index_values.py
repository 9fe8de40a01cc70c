"""Which values of an index a model with states can use."""

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.spans import describe

FEWEST_VALUES = 3


def usable_values(name: str, years: Ints, values: Floats, first_year: int, notices: list[Notice]) -> Bools:
    """Adds a notice for what it leaves out, gaps aside."""
    setting = f"indices.{name}"
    if (np.diff(years) <= 0).any():
        raise SettingError(setting, "its years must be in order, and each appear once.")
    if (impossible := (values < 0) | np.isinf(values)).any():
        raise SettingError(setting, f"its value in {describe(years[impossible])} has no logarithm.")
    if (values == 0).any():
        notices.append(Notice("index_zeros_left_out", {"index": name, "years": describe(years[values == 0])}))
    if (early := (values > 0) & (years < first_year)).any():
        notices.append(Notice("index_years_unused", {"index": name, "years": describe(years[early])}))
    usable = (values > 0) & ~early
    if usable.sum() < FEWEST_VALUES:
        raise SettingError(
            setting,
            f"it has {usable.sum()} usable value(s) from {first_year} on, "
            "too few to say anything once its catchability and sd are estimated.",
        )
    return usable


def before_peel(years: Ints, last_year: int, peel: int) -> Bools:
    """What an index held `peel` years earlier. As in the VPA, each index loses its own last years."""
    return years <= min(years.max(), last_year) - peel

"""A ready table for the early years, brought to the ages of the estimated ones."""

import numpy as np

from shigen.catch.ages import AgeGroups
from shigen.catch.inputs import EarlyCatch
from shigen.core.arrays import Floats
from shigen.core.errors import SettingError
from shigen.core.spans import describe

_KEY = "catch.at_age"


def regroup(early: EarlyCatch, groups: AgeGroups) -> Floats:
    """Fish by year and age group; NaN beyond a plus group that is younger than the estimated one."""
    if not early.plus_group:
        raise SettingError(_KEY, "its last age must be a plus group, as that of catch.from_samples is.")
    if early.ages[0] > groups.recruitment:
        raise SettingError(
            _KEY, f"it starts at age {early.ages[0]}, but catch.from_samples.ages at {groups.recruitment}."
        )
    filled = ~np.isnan(early.catch)
    oldest = early.ages[0] + filled.sum(axis=1) - 1
    holes = (filled != (early.ages <= oldest[:, None])).any(axis=1)
    if (bad := holes | (oldest < groups.recruitment)).any():
        raise SettingError(_KEY, f"only the oldest ages may be blank, unlike in {describe(early.years[bad])}.")
    grouped = np.nan_to_num(early.catch) @ np.eye(len(groups))[groups.group_of(early.ages)]
    return np.where(np.arange(len(groups)) <= groups.group_of(oldest)[:, None], grouped, np.nan)

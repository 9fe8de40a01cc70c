"""Hatchery releases and contributions, by the year in which they recruit."""

import numpy as np

from shigen.core.arrays import Ints
from shigen.core.errors import InputError, Notice, SettingError
from shigen.core.spans import describe
from shigen.core.units import FACTOR
from shigen.inputs.schedules import Locate
from shigen.results.formats import Columns
from shigen.settings.hatchery import HatcheryHistory
from shigen.tables.marks import about
from shigen.tables.plausibility import Warn, jumps, of_years
from shigen.tables.series import read_series

_YEAR_NAMES = ("release_year", "year")
_JUMP = 200.0


def read_hatchery(
    settings: HatcheryHistory, locate: Locate, years: Ints, warn: Warn | None = None, recruitment_age: int = 1
) -> Columns:
    release_years = years - settings.lag(recruitment_age)
    share, factor = settings.contribution, FACTOR[settings.contribution.unit]
    [series] = read_series(locate(share.file), share, [share.column], _YEAR_NAMES, percent_sign=0.01 / factor)
    within = ~((series.values < 0) | (series.values * factor > 1))
    series.require(
        within, f"the contribution for {{year}} is {{value}}, which as a {share.unit} is outside 0 to {1 / factor:g}."
    )
    notices = about("hatchery.contribution", series.notices, release_years)
    if settings.years_to_recruitment is None and recruitment_age > 1:
        notices.append(Notice("hatchery_lag_assumed", {"age": recruitment_age}))
    # A workbook keeps a cell shown as 4.9% as 0.049.
    if share.unit == "percent" and 0 < (largest := np.nan_to_num(series.values).max()) <= 1:
        notices.append(Notice("percent_may_be_fraction", {"setting": "hatchery.contribution", "most": f"{largest:g}"}))
    contribution = series.for_years(release_years) * factor
    assumed = np.isnan(contribution)
    if assumed.any():
        if share.where_missing is None:
            lacking = describe(release_years[assumed])
            raise InputError(
                f"{locate(share.file)}: there is no contribution for the releases of {lacking}. "
                "Fill it in, or set hatchery.contribution.where_missing."
            )
        if share.where_missing * factor > 1:
            raise SettingError("hatchery.contribution.where_missing", f"as a {share.unit}, it exceeds 100%.")
        contribution[assumed] = share.where_missing * factor
    released = np.full(len(years), np.nan)
    if settings.releases is not None:
        releases = settings.releases
        [series] = read_series(locate(releases.file), releases, [releases.column], _YEAR_NAMES)
        series.require(~(series.values < 0), "the releases of {year} are negative ({value}).")
        released = series.for_years(release_years) * FACTOR[releases.unit]
        notices += [
            notice for notice in about("hatchery.releases", series.notices, release_years) if notice not in notices
        ]
        notices += of_years("units_jump", "hatchery.releases", release_years[jumps(released, _JUMP)])
    if warn:
        warn(notices)
    return {
        "year": years,
        "release_year": release_years,
        "released": released,
        "contribution": contribution,
        "assumed": assumed,
    }

"""What the production model's steps hand to each other."""

from typing import Any, TypedDict

from shigen.results.formats import Result


class FitDetails(TypedDict):
    dynamics: dict[str, Any]
    last_catch_year: int
    negative_log_likelihood: float
    has_intervals: bool
    biomass_sd_is_free: bool
    """Neither fixed nor given a prior, which leaves the intervals too narrow."""


class BiomassPoints(TypedDict):
    source: str
    year: int | None
    measure: str
    target_t: float
    limit_t: float
    ban_t: float
    msy_t: float | None
    fmsy: float
    umsy: float
    current_f: float
    current_f_years: list[int]
    current_f_over_fmsy: float


FIT = Result[FitDetails]("production/fit.json")
BIOMASS_POINTS = Result[BiomassPoints]("reference_points/in_use.json")
SERIES = "production/series.csv"

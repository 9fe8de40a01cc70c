"""What the stages from recruitment to the advice hand to each other."""

from typing import Any, NotRequired, TypedDict

from shigen.core.arrays import Bools, Floats, Ints
from shigen.results.formats import Result


class Recruits(TypedDict):
    year: Ints
    recruits: Floats
    wild: Floats
    hatchery: Floats
    contribution: Floats
    survival: Floats
    parent_biomass_t: Floats
    wild_per_kg: Floats
    estimated: Bools


class Basis(TypedDict):
    in_use: dict[str, Any]
    this_run: dict[str, Any]
    adopted: list[str]
    adopted_fmsy: Floats | None
    by_year: dict[str, dict[str, Floats]]
    current_f: Floats
    mean_f_at_age: Floats | None
    """Where the projections take this in place of `current_f`."""
    current_f_years: Ints
    biology_years: Ints
    fitted_years: Ints
    future_regime_years: Ints


class Points(TypedDict):
    source: str
    year: int | None
    measure: Any
    target_t: float
    limit_t: float
    ban_t: float
    msy_t: float | None
    fmsy: dict[str, float]
    spr_at_fmsy: float
    umsy: float
    current_f: dict[str, float]
    current_spr: float
    current_f_over_fmsy: float


class ProjectionSetup(TypedDict):
    first_managed_year: int
    target_year: int
    last_year: int
    simulations: int
    objective: float
    basic_rule: str
    rules: dict[str, dict[str, Any]]
    scenarios: dict[str, dict[str, Any]]


class Advice(TypedDict):
    stock_class: int
    year: int
    abc_t: float
    abc_se_t: float
    rule: str
    beta: float | None
    recruitment: str
    mean_spawning_biomass_t: float
    mean_biomass_t: NotRequired[float]
    target_year: int
    p_above_target: float
    reference_points: str
    status: dict[str, Any]
    warnings: list[dict[str, Any]]


RECRUITS = Result[Recruits]("recruitment/recruits.csv")
BASIS = Result[Basis]("reference_points/benchmark.json")
POINTS = Result[Points]("reference_points/in_use.json")
SETUP = Result[ProjectionSetup]("projection/setup.json")
ADVICE = Result[Advice]("advice/abc.json")

"""What each kind of typed number is compared with. A yardstick gives None where the history has nothing for it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from shigen.core.history import History
from shigen.core.units import KG_PER_T, NumberUnit, ShareUnit, WeightUnit
from shigen.inputs.scales import yardsticks_by_age as by_age
from shigen.inputs.scales import yardsticks_of_production as production
from shigen.inputs.scales.comparison import Comparison, Unit
from shigen.inputs.schedules import Locate
from shigen.recruitment.curves import shape
from shigen.settings.scales import Typed

Yardstick = Callable[[Typed, History, Locate], Comparison | None]

_RECENT_YEARS = 5
# A catch or a level is ordinary up to this share of all that the stock could give, however low its history.
_WITHIN_REACH = 0.1
# Curves fitted to real stocks often bend well beyond their data.
_WEAK_CURVE = 3.0
_TONNES = Unit("t", {"g": 1e-6, "kg": 1e-3, "thousand t": 1e3, "ten thousand t (万トン)": 1e4, "million t": 1e6})
_PER_TONNE = Unit("per t", {f"per {name}": 1 / factor for name, factor in _TONNES.mistaken.items()})
_PER_KG = Unit("per kg", {"fish per t": 1e-3, "thousand fish per kg (fish per g)": 1e3, "million fish per kg": 1e6})
_CM = Unit("cm", {"mm": 0.1, "m": 100})
_SHARE = Unit("", {"percent": 0.01})


def _usual(against: str, low: float, high: float, unit: Unit, typed: Typed, *_: object) -> Comparison:
    """For what no history measures, the range that holds for any stock. A list goes by its largest."""
    return Comparison(float(np.abs(typed.value).max()), unit, against, (low, high), (low, high))


def _recent_catches(typed: Typed, catch: np.ndarray, against: str) -> Comparison | None:
    """Those of the last years with a catch, so that a closure leaves a yardstick."""
    return Comparison.with_series(typed.value, _TONNES, against, catch[catch > 0][-_RECENT_YEARS:])


def _catch(typed: Typed, history: History, _: Locate) -> Comparison | None:
    found = _recent_catches(typed, history.catch, "the recent catches")
    reach = _WITHIN_REACH * history.slack * history.biomass[-_RECENT_YEARS:].max(initial=0)
    return found and found.reaching(up_to=reach)


def _fleet_catch(typed: Typed, history: History, _: Locate) -> Comparison | None:
    """A limit is held against its own fleets and ages, which may take a tiny part of the whole."""
    if (model := history.fleets) is None:
        return None
    caught = (model.exposure[:, None] * model.fishing.yield_rate).reshape(model.f.shape)
    ages = np.isin(model.ages, typed.block.ages or model.ages)
    own = caught[:, np.isin(model.fleets, typed.block.fleets)][..., ages].sum(axis=(1, 2, 3, 4))
    if found := _recent_catches(typed, own, "the recent catches of its fleets and ages"):
        return found.reaching(up_to=float(np.median(own)))
    found = _recent_catches(typed, history.catch, "the recent catches of all fleets")
    return found and found.reaching(down_to=0)


def _msy(typed: Typed, history: History, _: Locate) -> Comparison | None:
    found = Comparison.with_series(typed.value, _TONNES, "the catches so far", history.catch)
    return found and found.reaching(up_to=_WITHIN_REACH * history.slack * float(np.median(history.biomass)))


def _level(under_median: float, typed: Typed, history: History, _: object = None) -> Comparison | None:
    """A lightly fished stock has never been near its levels, and a collapsed one may never have seen its target."""
    # A curve is always on spawning biomass.
    measure = "spawning_biomass" if hasattr(typed.block, "curve") else history.measure
    value, past = getattr(typed.value, f"{measure}_t", typed.value), getattr(history, measure)
    found = Comparison.with_series(
        value or 0.0, _TONNES, f"the {measure.replace('_', ' ')} so far", past, history.slack
    )
    return found and found.reaching(float(np.median(past)) / under_median, 2 * _WITHIN_REACH * history.unfished)


def _down_to(share: float, whole: Yardstick, typed: Typed, history: History, locate: Locate) -> Comparison | None:
    """For a part of what `whole` measures, which may ordinarily be as small as this share of it."""
    found = whole(typed, history, locate)
    return found and found.reaching(down_to=share * found.ordinary[0])


def _b_per_tonne(typed: Typed, history: History, _: object = None) -> Comparison | None:
    """1/b is the spawning biomass at which the curve bends."""
    found = _level(10, replace(typed, value=1 / typed.value), history)
    if found is None:
        return None
    found = found.reaching(up_to=_WEAK_CURVE * found.ordinary[1])
    seen, ordinary = ((1 / high, 1 / low) for low, high in (found.seen, found.ordinary))
    found = Comparison(typed.value, _PER_TONNE, f"1 over {found.against}", seen, ordinary, slack=found.slack)
    # A curve that is level over all the data has a very large b, and an a to match.
    slope = hasattr(typed.block, "a_per_kg") and _slope_given(typed.value, typed, history)
    return found.reaching(up_to=typed.value) if slope and slope.times_out < 2 else found


def _slope_given(b: float | None, typed: Typed, history: History) -> Comparison | None:
    parents, recruits = history.parents_and_wild_recruits
    with np.errstate(all="ignore"):
        slopes = recruits / (
            KG_PER_T * (parents if b is None else shape(typed.block.curve, parents, b, typed.block.gamma))
        )
    against = "the recruits per kg of spawners so far" if b is None else "what the recruits so far give with this b"
    return Comparison.with_series(typed.block.a_per_kg, _PER_KG, against, slopes, history.slack)


def _slope(typed: Typed, history: History, _: Locate) -> Comparison | None:
    """Where b is far out itself, a is not blamed for it."""
    b = typed.block.b
    if typed.block.b_power:
        return _slope_given(b, typed, history)
    own = (partial(_level, 8) if typed.block.b_t else _b_per_tonne)(replace(typed, value=b), history)
    return _slope_given(b if own and own.times_out < 5 else None, typed, history)


def _recruits(typed: Typed, history: History, _: Locate) -> Comparison | None:
    estimated = ~np.isin(history.years[: len(history.recruits)], list(getattr(typed.block, "by_year", ())))
    unit = Unit.stated(typed.block.unit, NumberUnit)
    return Comparison.with_series(typed.value, unit, "the recruits so far", history.recruits[estimated], history.slack)


def _landings(typed: Typed, history: History, _: Locate) -> Comparison | None:
    if not len(history.landings) or not (both := (history.landings > 0) & (history.catch > 0)).any():
        return None
    unit = Unit.stated(typed.value.unit, WeightUnit)
    caught = float(np.median(history.catch[both])) / unit.size
    landed = caught * float(np.median(history.landings[both] / history.catch[both]))
    against = "catch.at_age times the weights in biology, whose units may be the ones at fault"
    return Comparison(landed, unit, against, (caught, caught), (caught, caught), "a middling year", warns=False)


def _condition(typed: Typed, *_: object) -> Comparison:
    """From an eel's shape to a crab's."""
    grams = getattr(typed.block, "grams_at_1_cm", typed.value) * 20**typed.block.b
    unit = Unit("g", {"kg": 1e3, "mg": 1e-3, "a form for lengths in mm": 10**typed.block.b})
    return Comparison(grams, unit, "any animal of that length", (4, 800), (4, 800), "the weight at 20 cm")


def _survivals(history: History) -> np.ndarray:
    if not history.hatchery:
        return np.empty(0)
    released = history.hatchery["released"]
    return history.recruits * history.hatchery["contribution"] / np.where(released > 0, released, np.nan)


def _past_releases(typed: Typed, history: History, _: Locate) -> Comparison | None:
    survivals, unit = _survivals(history), Unit.stated(typed.value.unit, NumberUnit)
    if not history.hatchery or not (known := survivals > 0).any():
        return None
    released = float(np.median(history.hatchery["released"][known])) / unit.size
    recruited = released * float(np.median(survivals[known]))
    against, ordinary = "the hatchery recruits that came of them", (recruited, 300 * recruited)
    return Comparison(released, unit, against, (recruited, recruited), ordinary, "a middling year", history.slack)


def _released(typed: Typed, history: History, _: Locate) -> Comparison | None:
    if not history.hatchery:
        return None
    unit, past = Unit.stated(typed.block.unit, NumberUnit), history.hatchery
    if found := Comparison.with_series(typed.value, unit, "the releases so far", past["released"]):
        return found
    if not typed.block.survival:
        return None
    needed = history.recruits / typed.block.survival
    against = "the releases that would give the {} so far at this survival"
    compare = partial(Comparison.with_series, typed.value, unit, slack=history.slack)
    if found := compare(against.format("hatchery recruits"), needed * past["contribution"]):
        return found
    found = compare(against.format("recruits"), needed)
    return found and found.reaching(down_to=found.ordinary[0] / 30)


def _survival(typed: Typed, history: History, _: Locate) -> Comparison | None:
    return Comparison.with_series(typed.value, _SHARE, "the survival so far", _survivals(history), history.slack)


def _contribution(typed: Typed, history: History, _: Locate) -> Comparison | None:
    if not history.hatchery:
        return None
    known = history.hatchery["contribution"][~history.hatchery["assumed"]]
    return Comparison.with_series(typed.value, Unit.stated(typed.block.unit, ShareUnit), "the other years", known)


YARDSTICKS: dict[str, Yardstick] = {
    "catch": _catch,
    "part_of_catch": partial(_down_to, 0.05, _catch),
    "smoothing": partial(_down_to, 0.0, partial(_level, 8)),
    "fleet_catch": _fleet_catch,
    "landings": _landings,
    "msy": _msy,
    "target": partial(_level, 2),
    "limit": partial(_level, 8),
    "ban": partial(_level, 50),
    "b_per_tonne": _b_per_tonne,
    "slope": _slope,
    "recruits": _recruits,
    "past_releases": _past_releases,
    "released": _released,
    "survival": _survival,
    "contribution": _contribution,
    "stock_weight": by_age.stock_weight,
    "natural_mortality": by_age.natural_mortality,
    "maturity": by_age.maturity,
    "adopted_weight": by_age.adopted_weight,
    "fmsy": lambda *given: by_age.fmsy(*given) or production.fmsy(*given),
    "fleet_f": by_age.fleet_f,
    "caught_weight": by_age.caught_weight,
    "production_msy": partial(production.times_the_catch, 0.3, 3, _TONNES),
    "capacity": partial(production.times_the_catch, 1, 50, _TONNES),
    "catchability": production.catchability,
    "production_rate": partial(production.usual, "the growth rates of stocks", 0.03, 1, _SHARE),
    "depletion": partial(production.usual, "usual shares of K", 0.03, 1, _SHARE),
    "first_f": partial(production.usual, "usual Fs", 0, 1, _SHARE),
    "error_sd": partial(production.usual, "usual standard deviations of a logarithm", 0, 0.5, _SHARE),
    "condition": _condition,
    "length": partial(_usual, "the lengths of fish", 5, 400, _CM),
    "class_origin": partial(_usual, "the lengths of fish", 0, 100, _CM),
    "class_width": partial(_usual, "usual length classes", 0.1, 10, _CM),
    "box_weight": partial(_usual, "usual boxes", 1, 100, Unit("kg", {"g": 1e-3, "t": 1e3})),
    "growth_rate": partial(_usual, "the growth rates of fish", 0.03, 3, Unit("per year", {"per day": 365})),
    "age": partial(_usual, "usual values", 0, 3, Unit("years", {"days": 1 / 365})),
    "mortality": partial(_usual, "usual mortalities", 0.03, 3, Unit("per year", _SHARE.mistaken)),
    "log_sd": partial(_usual, "usual standard deviations of a logarithm", 0, 1, _SHARE),
    "share": partial(_usual, "usual fractions", 0, 0.5, _SHARE),
    "multiple": partial(_usual, "usual multiples", 0.05, 3, _SHARE),
}

"""The benchmark's schedules by age, in place of this run's."""

from dataclasses import replace

from shigen.core.arrays import Floats, Ints
from shigen.core.stock import Biology
from shigen.core.units import FACTOR
from shigen.inputs.schedules import Locate, by_age
from shigen.projection.weights import catch_weight_at
from shigen.settings.adopted import AdoptedBasis

_QUANTITIES = {
    "selectivity": "selectivity",
    "fmsy": "F",
    "weight": "weight",
    "catch_weight": "weight",
    "maturity": "maturity",
    "natural_mortality": "natural mortality",
}


def adopted_schedules(adopted: AdoptedBasis, locate: Locate, ages: Ints) -> dict[str, Floats]:
    """Those that are given. Weights are in tonnes."""
    return {
        key: by_age(own, locate, f"adopted.{key}", quantity, ages) * FACTOR[getattr(own, "unit", "t")]
        for key, quantity in _QUANTITIES.items()
        if (own := getattr(adopted, key)) is not None
    }


def with_adopted(biology: Biology, schedules: dict[str, Floats]) -> Biology:
    weight = schedules.get("weight", biology.weight)
    return replace(
        biology,
        weight=weight,
        catch_weight=schedules.get("catch_weight", catch_weight_at(biology, weight)),
        maturity=schedules.get("maturity", biology.maturity),
        natural_mortality=schedules.get("natural_mortality", biology.natural_mortality),
    )

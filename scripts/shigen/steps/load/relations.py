"""Stock-recruit relations as result files hold them."""

from collections.abc import Mapping
from typing import Any

from shigen.core.units import KG_PER_T
from shigen.recruitment.curves import Relation


def relation_fields(relation: Relation) -> dict[str, Any]:
    return {
        "curve": relation.form,
        "a_per_kg": relation.a / KG_PER_T,
        "b": relation.b,
        "sd": relation.sd,
        "rho": relation.rho,
    } | ({"gamma": relation.gamma} if relation.gamma else {})


def relation_of(fields: Mapping[str, Any]) -> Relation:
    gamma = fields["gamma"] if fields["curve"] in ("shepherd", "smooth_hockey_stick") else 0.0
    return Relation(fields["curve"], fields["a_per_kg"] * KG_PER_T, fields["b"], fields["sd"], fields["rho"], gamma)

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
    }


def relation_of(fields: Mapping[str, Any]) -> Relation:
    return Relation(fields["curve"], fields["a_per_kg"] * KG_PER_T, fields["b"], fields["sd"], fields["rho"])

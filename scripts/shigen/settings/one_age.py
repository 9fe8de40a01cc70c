"""The `one_age` section."""

from typing import Any, ClassVar, Literal, Self

from pydantic import model_validator

from shigen.core.errors import did_you_mean
from shigen.core.units import NumberUnit
from shigen.settings.base import Column, Fraction, Label
from shigen.settings.model import ModelSettings, Offer

_FOR_FITS = ("selectivity_weighted", "maturity", "sigma_group", "ages")


class NumbersByYear(Column):
    unit: NumberUnit
    """Of the numbers."""


class OneAgeSettings(ModelSettings):
    requires = ("catch.at_age", "biology", "one_age")
    # Twenty generations are only twenty years here, too few to settle.
    defaults_elsewhere: ClassVar[dict[str, dict[str, Any]]] = {
        "biology": {"spawning_time": 1.0},
        "reference_points": {"years": 100},
    }

    numbers: NumbersByYear | None = None
    """Numbers at the start of each year."""
    index: Label | None = None
    """Or the index that gives them, through its `q`."""
    catch_equation: Literal["pope", "baranov"] = "pope"
    """Used for F, the reference points and the projections alike."""
    catch_time: Fraction = 0.5
    """When Pope's pulse of fishing falls, as a fraction of the year."""

    @property
    def offers(self) -> set[Offer]:
        return {"advice", "ages"}

    def check_against(self, stock: Any) -> None:
        if stock.projection.start_from_bootstrap:
            raise ValueError("projection.start_from_bootstrap: the model one_age has no draws of its uncertainty")
        if self.index is None:
            return
        if self.index not in stock.indices:
            raise ValueError(f"one_age.index: '{self.index}' is not defined. {did_you_mean(self.index, stock.indices)}")
        use, key = stock.indices[self.index], f"indices.{self.index}"
        if use.q is None or use.measures is None or use.b == "estimated":
            raise ValueError(f"{key}: one age cannot tell q or b, so this index needs measures, q and a fixed b")
        for name in _FOR_FITS:
            if getattr(use, name):
                raise ValueError(f"{key}.{name} is not used by the model one_age; remove it")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.numbers is None) == (self.index is None):
            raise ValueError("give exactly one of numbers and index")
        if self.catch_equation == "baranov" and self.catch_time != 0.5:
            raise ValueError("Baranov's equation fishes all year, so it takes no catch_time")
        return self

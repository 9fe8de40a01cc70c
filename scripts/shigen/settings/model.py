"""What the section of a population model tells the rest of the stock file."""

from typing import Any, ClassVar, Literal

from shigen.settings.base import Section

Offer = Literal[
    "catch",
    "index_rule",
    "history",
    "advice",
    "ages",
    "fleets",
    "tuning",
    "draws",
    "refits",
    "catch_gaps",
    "biomass_only",
]
"""What later stages may ask of a stock.

catch        a catch for each year, and so a report
index_rule   an ABC by the rule of class 2
history      assessment/summary.csv
advice       reference points, status, projections and an ABC of class 1
ages         numbers and F by year and age
biomass_only  no ages, so that reference points and projections are of biomass
fleets       F by fleet, season and sex
tuning       a fit to the indices
draws        draws of its uncertainty
refits       refits quick enough for a closed loop
catch_gaps   takes a catch at age that has gaps
"""


class ModelSettings(Section):
    requires: ClassVar[tuple[str, ...]] = ()
    """Its own section, where that has no default, and the sections of data that it cannot do without."""
    defaults_elsewhere: ClassVar[dict[str, dict[str, Any]]] = {}
    """Defaults of other sections that differ under this model."""

    @property
    def offers(self) -> set[Offer]:
        raise NotImplementedError

    def check_against(self, stock: Any) -> None:
        """Raise a ValueError where the stock file's other sections do not suit this model."""

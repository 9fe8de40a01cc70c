"""An estimated catch at age, with all that the result files and the report say about it."""

from dataclasses import dataclass

import pandas as pd

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice


@dataclass(frozen=True)
class CatchAtAge:
    """Arrays are year by age, in fish and tonnes; the last age is a plus group.

    A year from the ready table has only its catch and proportions: the rest is NaN.
    """

    years: Ints
    ages: Ints
    from_samples: Bools
    """Which years were estimated here."""
    catch: Floats
    """Trailing NaN where the ready table has a younger plus group."""
    catch_se: Floats
    proportion: Floats
    proportion_se: Floats
    mean_weight: Floats
    """NaN also at an age with no catch."""
    summary: pd.DataFrame
    """By year: landings_t = catch_t (Σ C·w) + below_recruitment_t; below_recruitment_fish; the shares of
    the landings with borrowed_sizes, borrowed_ages and either (borrowed); fish_measured, boxes_counted,
    fish_aged."""
    landings_by_fleet: pd.DataFrame
    """Tonnes, year by fleet; one column, `all`, where the landings name no fleet."""
    landings_by_area: pd.DataFrame
    borrowed_sizes: pd.DataFrame
    """A row a stratum that borrowed: year, [month, area, fleet], landings_t, method, step, sample_size,
    from_years, from_months, from_areas, from_fleets."""
    borrowed_ages: pd.DataFrame
    """A row a length class of a key that borrowed: year, method, length_cm, landings_t, step, fish_aged,
    from_years, from_lengths_cm."""
    notices: tuple[Notice, ...]

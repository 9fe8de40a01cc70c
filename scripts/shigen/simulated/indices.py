"""The simulated logbook and recruit survey."""

import numpy as np
import pandas as pd
from scipy.special import expit

from shigen.core.arrays import Floats, Ints
from shigen.simulated.fishery import AREAS, MONTHS, trawl_grounds
from shigen.simulated.population import YEARS, Population

LOGBOOK_FROM_AGE = 3
_TOWS_A_YEAR = 800
_VESSELS = 40
_YEARS_IN_SERVICE = 16
_SOUTHERN_EDGE, _WESTERN_EDGE = 33.0, 128.0
_POSITIVE_SD = 0.6
_KG_AN_HOUR_A_TONNE = 1e-3

_STATIONS = 40
_SURVEY_DISPERSION = 2.0
_FISH_A_KM2_A_RECRUIT = 4e-6


def logbook_index(population: Population) -> Floats:
    """What the trawlers' catch rate follows: biomass from age 3, at the start of the year."""
    return population.biomass(LOGBOOK_FROM_AGE)


def _log_density(latitude: Floats, longitude: Floats) -> Floats:
    """Rises to the north, with a bank in the middle of the grounds."""
    north, east = latitude - _SOUTHERN_EDGE - 1.5, longitude - _WESTERN_EDGE - 1.5
    return 0.5 * north + 0.5 * np.exp(-(north**2 + east**2))


def _delta_parts(yearly_rate: Floats, log_effects: Floats, row: Ints) -> tuple[Floats, Floats]:
    """Each tow's chance of a catch, and its mean catch rate if there is one.

    Abundance shows partly as fewer empty tows and partly as fuller nets. Both parts are additive on their
    own scales, and the same tows made in any year would average that year's rate.
    """
    presence = expit(0.2 + 0.8 * (np.log(yearly_rate / 50)[:, None] + log_effects))
    fullness = np.exp(0.6 * log_effects)
    scale = yearly_rate / (presence * fullness).mean(axis=1)
    return presence[row, np.arange(len(row))], scale[row] * fullness


def logbook(rng: np.random.Generator, population: Population) -> pd.DataFrame:
    """A row a tow: effort in hours, catch in kg. Newer vessels catch more, and the fleet moves north."""
    row = np.repeat(np.arange(len(YEARS)), _TOWS_A_YEAR)
    month = rng.choice(MONTHS, len(row))
    area = np.concatenate([rng.choice(len(AREAS), _TOWS_A_YEAR, p=shares) for shares in trawl_grounds()])
    latitude = _SOUTHERN_EDGE + area + rng.integers(0, 100, len(row)) / 100
    longitude = _WESTERN_EDGE + rng.integers(0, 300, len(row)) / 100
    effort = rng.integers(4, 13, len(row)) / 2

    launched = np.linspace(YEARS[0] - _YEARS_IN_SERVICE + 3, YEARS[-1] - 2, _VESSELS).round()
    log_power = 0.025 * (launched - launched.mean()) + rng.normal(0, 0.15, _VESSELS)
    afloat = [np.flatnonzero((launched <= year) & (year < launched + _YEARS_IN_SERVICE)) for year in YEARS]
    vessel = np.concatenate([rng.choice(vessels, _TOWS_A_YEAR) for vessels in afloat])

    season = 0.3 * np.cos(2 * np.pi * (month - 3) / 12)
    log_effects = _log_density(latitude, longitude) + log_power[vessel] + season
    presence, mean_positive = _delta_parts(_KG_AN_HOUR_A_TONNE * logbook_index(population), log_effects, row)
    positive = mean_positive * rng.lognormal(-(_POSITIVE_SD**2) / 2, _POSITIVE_SD, len(row))
    table = pd.DataFrame(
        {
            "year": YEARS[row],
            "month": month,
            "latitude": latitude.round(2),
            "longitude": longitude.round(2),
            "area": np.array(AREAS)[area],
            "vessel": np.array([f"V{number + 1:02}" for number in range(_VESSELS)])[vessel],
            "effort": effort,
            "catch": (positive * effort * (rng.random(len(row)) < presence)).round(1),
        }
    )
    return table.sort_values(["year", "month"], kind="stable", ignore_index=True)


def recruit_survey(rng: np.random.Generator, population: Population) -> pd.DataFrame:
    """A row a station: effort in km² swept, and a negative binomial count of age 1 at the year's start."""
    row = np.repeat(np.arange(len(YEARS)), _STATIONS)
    area = rng.integers(0, len(AREAS), len(row))
    effort = rng.uniform(0.05, 0.15, len(row)).round(3)
    mean = _FISH_A_KM2_A_RECRUIT * population.numbers[row, 0] * np.array([1.6, 1.0, 0.4])[area] * effort
    count = rng.negative_binomial(_SURVEY_DISPERSION, _SURVEY_DISPERSION / (_SURVEY_DISPERSION + mean))
    return pd.DataFrame({"year": YEARS[row], "area": np.array(AREAS)[area], "effort": effort, "count": count})

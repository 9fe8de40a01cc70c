"""Akita and Ijima's approximation: one F a year by sex and age, the year counted from the spawning season.

Its first class is the time from recruitment to the first spawning season, which is empty unless recruits come
before it. The model's ages follow.
"""

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.fleet_model import BARANOV, FleetModel
from shigen.core.seasons import SeasonalBiology


def whole_years(model: FleetModel, rows: Ints) -> Ints:
    """Counted from a later season than the first, the model's last year has no end."""
    return rows[rows < len(model.years) - bool(model.cycle.spawning_season)]


def annual_form(model: FleetModel, rows: Ints) -> tuple[SeasonalBiology, Floats]:
    """The biology and the arithmetic mean F of whole years. Yield is weighed at spawning."""
    cycle, season = model.cycle, model.cycle.spawning_season
    f, m = model.f.sum(axis=1), model.natural_mortality
    early_caught, _ = _through(f[:, :season], m[:, :season])
    late_caught, late_left = _through(f[:, season:], m[:, season:])
    early_m, late_m = m[:, :season].sum(axis=1), m[:, season:].sum(axis=1)

    # After new year a cohort is one age older, and the two oldest share the plus group's fate.
    after = np.minimum(rows + 1, len(model.years) - 1)
    older = np.minimum(np.arange(len(model.ages)) + 1, len(model.ages) - 1)
    caught = late_caught[rows] + late_left[rows] * early_caught[after][..., older]
    yearly_m = late_m[rows] + early_m[after][..., older]

    caught, yearly_m = _led_by(early_caught[rows], caught), _led_by(early_m[rows], yearly_m)
    yearly_f = BARANOV.f_from_numbers(caught, np.ones_like(caught), yearly_m)
    weight = _led_by(model.weight[rows], model.weight[rows]).mean(axis=0).ravel()
    maturity = _led_by(0 * model.maturity[rows], model.maturity[rows]).mean(axis=0).ravel()
    time = cycle.before_spawning[season] * cycle.season_lengths[season]
    groups = cycle.group_shares, (time,), len(cycle.settlement_shares)
    biology = SeasonalBiology(weight, weight, maturity, yearly_m.mean(axis=0).ravel(), True, time, *groups)
    return biology, yearly_f.mean(axis=0).ravel()


def _through(f: Floats, m: Floats) -> tuple[Floats, Floats]:
    """The shares caught and left alive over some seasons, by year, sex and age."""
    z = f + m
    alive = np.exp(z - z.cumsum(axis=1))
    return (alive * BARANOV.caught_share(f, m)).sum(axis=1), np.exp(-z.sum(axis=1))


def _led_by(youngest: Floats, others: Floats) -> Floats:
    return np.concatenate([youngest[..., :1], others], axis=-1)

"""From the stock file's settings to the VPA's model."""

from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import SettingError
from shigen.core.stock import Stock
from shigen.core.units import FACTOR
from shigen.inputs.schedules import Locate, after, by_age, joined, table_of
from shigen.models.vpa.model import Index, Ridge, TerminalF, VpaModel
from shigen.settings.indices import IndexUse
from shigen.settings.vpa import VpaSettings


def index_of(name: str, use: IndexUse, years: Ints, values: Floats) -> Index:
    assert use.measures is not None
    b = None if use.b == "estimated" else use.b
    return Index(
        name,
        years,
        values,
        use.measures,
        use.ages,
        use.time,
        use.selectivity_weighted,
        use.weight,
        use.sigma_group,
        b,
        use.catchability_blocks,
        f_before=use.f_before,
        q=use.q,
        q_group=use.q_group,
    )


def with_own_maturity(index: Index, use: IndexUse, stock: Stock, locate: Locate) -> Index:
    """A table by year need only cover the years of the index. Years without a row of their own take the one before."""
    if use.maturity is None:
        return index
    setting, table = f"indices.{index.name}.maturity", table_of(use.maturity, locate, "maturity", stock.ages)
    covered = np.isin(stock.years, index.years)
    values = joined(table, setting, "maturity", stock.years, stock.ages, stock.present & covered[:, None])[0]
    rows = np.maximum.accumulate(np.where(covered, np.arange(len(covered)), 0))
    values = stock.extend_plus_group(values)[rows]
    later = after(table, setting, "maturity", stock.last_year, stock.ages, stock.present[-1])
    following = later.get(stock.last_year + 1, values[-1])
    return replace(index, maturity=np.vstack([values, np.where(np.isnan(following), values[-1], following)]))


def model_of(settings: VpaSettings, indices: tuple[Index, ...], last_ages: Ints, locate: Locate) -> VpaModel:
    """`last_ages` are those of the last year. A ridge value that is still to be chosen starts in the middle."""
    terminal, ridge, given = settings.terminal_f, settings.ridge, settings.given_recruits
    selectivity: tuple[float, ...] = ()
    if terminal.selectivity is not None:
        setting = "vpa.terminal_f.selectivity"
        selectivity = tuple(by_age(terminal.selectivity, locate, setting, "selectivity", last_ages).tolist())
        if min(selectivity) == 0:
            raise SettingError(setting, "an age with no selectivity cannot be sized from its catch.")
    penalty = Ridge()
    if ridge is not None:
        strength = 0.5 if ridge.strength == "auto" else ridge.strength
        penalty = Ridge(strength, 0.5 if ridge.eta == "auto" else ridge.eta, ridge.eta_ages or ())
        if ridge.toward_mean_f:
            penalty = replace(penalty, toward="mean_f", years=ridge.toward_mean_f)
        if ridge.toward_mean_selectivity:
            penalty = replace(penalty, toward="mean_selectivity", years=ridge.toward_mean_selectivity)
    return VpaModel(
        equation=CatchEquation(settings.catch_equation, settings.catch_time),
        terminal=TerminalF(terminal.method, terminal.years or (), terminal.average, selectivity, terminal.own_mean_f),
        f_ratio=settings.plus_group_f_ratio,
        indices=indices,
        fit=settings.fit,
        ridge=penalty,
        terminal_recruit_years=settings.terminal_recruits.mean_of if settings.terminal_recruits else (),
        given_recruits={year: size * FACTOR[given.unit] for year, size in given.by_year.items()} if given else {},
    )

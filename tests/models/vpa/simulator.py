"""A stock run forwards, cell by cell, with none of the library's arithmetic. Its F obeys the model's assumptions."""

from dataclasses import dataclass, replace
from math import exp, expm1, log1p

import numpy as np
from hypothesis import strategies as st

from shigen.core.catch_equation import CatchEquation
from shigen.core.stock import Stock, build_stock
from shigen.models.vpa.model import Index, Ridge, TerminalF, VpaModel

LAST_YEAR = 2020
CHOICES = {
    "equation": [("pope", 0.5), ("pope", 0.2), ("baranov", 0.5)],
    "plus_group": ["constant", "none", "rising", "rising_by_two", "falling", "falling_by_two"],
    "method": ["all_ages", "mean_f", "fixed_selectivity", "ratio_of_means", "scaled_by_largest", "scaled_by_oldest"],
    "f_ratio": [1.0, 0.6, 1.3],
    "youngest": [0, 1, 2],
    "fit": ["least_squares", "likelihood"],
    "spawning_time": [0.0, 0.4],
    "b": [1.0, 0.7, None],
    "change_before_end": [6, 1, 2],
    **{
        flag: [False, True]
        for flag in ("zeros", "own_mean_f", "given_recruits", "shared_sigma", "selective", "blocks", "next_year")
    },
}


def options(**fixed):
    """A strategy over every combination."""
    drawn = {name: st.sampled_from(fixed.get(name, values)) for name, values in CHOICES.items()}
    return st.fixed_dictionaries(drawn | {"seed": st.integers(0, 10_000)})


def tuned_options(**fixed):
    return options(**{"method": [method for method in CHOICES["method"] if method != "mean_f"]} | fixed)


@dataclass(frozen=True)
class Simulated:
    stock: Stock
    model: VpaModel
    numbers: np.ndarray
    f: np.ndarray
    spawning_biomass: np.ndarray


def catch_of(numbers, f, m, form, time):
    if form == "pope":
        return numbers * exp(-time * m) * (1 - exp(-f))
    return numbers * f / (f + m) * (1 - exp(-f - m))


def unbiased(**chosen):
    """Error-free data in which every year could be the last, so that each peel returns the truth too."""
    exact = {"equation": ("baranov", 0.5), "method": "all_ages", "ratio_in_every_year": True}
    return simulate(**chosen | exact | dict.fromkeys(["zeros", "own_mean_f", "next_year"], False))


def simulate(noise=0.0, years=18, ages=7, seed=0, ridge=Ridge(), **chosen):
    o = {name: values[0] for name, values in CHOICES.items()} | chosen
    random = np.random.default_rng(seed)
    calendar = np.arange(LAST_YEAR - years + 1, LAST_YEAR + 1)
    oldest = np.full(years, ages - 1)
    drop, change = 1 + o["plus_group"].endswith("two"), years - o["change_before_end"]
    if o["plus_group"].startswith("rising"):
        oldest[:change] -= drop
    elif o["plus_group"].startswith("falling"):
        oldest[change:] -= drop

    def pooled(table):
        return np.array([[row[min(a, top)] for a in range(ages)] for row, top in zip(table, oldest, strict=True)])

    shape, column = (years, ages), np.arange(ages)
    m = pooled(random.uniform(0.15, 0.35, shape))
    weight = pooled((column + 1) ** 1.5 * random.uniform(0.8, 1.2, shape) / 1000)
    maturity = pooled(np.minimum(column / 3, 1) * random.uniform(0.8, 1, shape))
    f = np.minimum((column + 1) / 3, 1) * random.uniform(0.35, 0.6, (years, 1)) * random.uniform(0.85, 1.15, shape)
    if o["zeros"]:
        f[2, 0] = f[5, 1] = f[-4, 1] = 0.0
    _tie_oldest_ages(f, m, oldest, o)
    f = pooled(f)
    terminal = _set_last_year(f, oldest[-1], o)
    f = pooled(f)

    # One row more, for the survivors. Fish keep their true ages up to the table's last, whatever is pooled.
    alive = np.zeros((years + 1, ages))
    alive[0] = 1e6 * np.exp(-0.6 * column)
    alive[:years, 0] = 1e6 * random.lognormal(0, 0.6, years)
    for y, a in np.ndindex(shape):
        if a + 1 < ages or o["plus_group"] != "none":
            alive[y + 1, min(a + 1, ages - 1)] += alive[y, a] * exp(-f[y, a] - m[y, a])
    numbers, catch = np.zeros(shape), np.full(shape, np.nan)
    for y, top in enumerate(oldest):
        numbers[y, : top + 1] = [*alive[y, :top], alive[y, top:].sum()]
        catch[y, : top + 1] = [catch_of(numbers[y, a], f[y, a], m[y, a], *o["equation"]) for a in range(top + 1)]

    def measured(year, index):
        y = year - calendar[0]
        known, total = min(y, years - 1), 0.0
        time = index.time or (o["spawning_time"] if index.measures == "spawning_biomass" else 0.0)
        for a in column if index.ages is None else np.array(index.ages) - o["youngest"]:
            one = alive[y, a] * exp(-time * (f[known, a] + m[known, a]))
            one *= weight[known, a] if index.measures != "numbers" else 1
            one *= maturity[known, a] if index.measures == "spawning_biomass" else 1
            total += one * (f[known, a] / f[known].max() if index.selectivity_weighted else 1)
        return total

    indices = []
    for index in _indices(calendar, column + o["youngest"], oldest.min(), o):
        q = [3.0 if index.blocks and year in index.blocks[1] else 1.0 for year in index.years]
        x = np.array([measured(year, index) for year in index.years])
        values = 1e-3 * np.array(q) * x ** (index.b or 0.8) * random.lognormal(0, noise, len(x))
        indices.append(replace(index, values=values))

    schedules = {"weight": weight, "catch_weight": 1.1 * weight, "maturity": maturity, "natural_mortality": m}
    stock = build_stock(
        calendar, column + o["youngest"], o["plus_group"] != "none", catch, schedules, o["spawning_time"]
    )
    model = VpaModel(
        CatchEquation(*o["equation"]),
        terminal,
        o["f_ratio"],
        () if o["method"] == "mean_f" else tuple(indices),
        o["fit"],
        ridge,
        given_recruits={LAST_YEAR - 1: alive[years - 2, 0]} if o["given_recruits"] else {},
    )
    spawning = (numbers * weight * maturity * np.exp(-o["spawning_time"] * (f + m))).sum(axis=1)
    return Simulated(stock, model, numbers, f, spawning)


def _tie_oldest_ages(f, m, oldest, o):
    """Ages that end in one plus group share an F, but for the ratio. Under Pope's equation, catch per survivor does."""
    form, time = o["equation"]
    for y in range(len(f) - 1):
        first = min(oldest[y + 1], oldest[y]) - 1 if o.get("ratio_in_every_year") else oldest[y + 1] - 1
        for a in range(first + 1, oldest[y] + 1) if first < oldest[y] else ():
            ratio = o["f_ratio"] if a == oldest[y] else 1.0
            f[y, a] = ratio * f[y, first]
            if form == "pope" and o["plus_group"] != "none":
                f[y, a] = log1p(ratio * expm1(f[y, first]) * exp((1 - time) * (m[y, first] - m[y, a])))


def _set_last_year(f, top, o):
    span, recent, method = (LAST_YEAR - 3, LAST_YEAR - 2, LAST_YEAR - 1), f[-4:-1, : top + 1], o["method"]
    if method == "mean_f":
        terminal = TerminalF(method, span)
        f[-1, : top + 1] = recent.mean(axis=0)
    elif method == "all_ages":
        terminal = TerminalF(method)
    elif method == "fixed_selectivity":
        terminal = TerminalF(method, selectivity=tuple(2.5 * f[-1, : top + 1]))
    else:
        terminal = TerminalF("selectivity_update", span, method)
        scales = {"ratio_of_means": [1, 1, 1], "scaled_by_largest": recent.max(1), "scaled_by_oldest": recent[:, -1]}
        shape = sum(row / scale for row, scale in zip(recent, scales[method], strict=True))
        f[-1, : top + 1] = f[-1, top] * shape / shape[-1]
    if o["own_mean_f"]:
        terminal = replace(terminal, own_mean_f={o["youngest"]: span[1:]})
        f[-1, 0] = (f[-3, 0] + f[-2, 0]) / 2
    if o["given_recruits"]:
        f[-1, 1] *= 1.2
    if method in ("mean_f", "all_ages"):
        f[-1, top] = o["f_ratio"] * f[-1, top - 1]
    return terminal


def _indices(calendar, ages, lowest_plus, o):
    ages, blank = ages.tolist(), np.empty(0)
    later = np.append(calendar[3:], LAST_YEAR + 1) if o["next_year"] else calendar[3:]
    halves = (tuple(range(1900, LAST_YEAR - 8)), tuple(range(LAST_YEAR - 8, 2100))) if o["blocks"] else ()
    group = "surveys" if o["shared_sigma"] else None
    yield Index("recruits", calendar[1:], blank, "numbers", (ages[0],), sigma_group=group)
    for age in ages[1:lowest_plus]:
        yield Index(f"age {age}", later, blank, "numbers", (age,), time=0.3, sigma_group=group)
    yield Index("old", later, blank, "biomass", tuple(ages[lowest_plus:]), weight=2.0)
    yield Index("fishery", calendar, blank, "biomass", None, 0.5, o["selective"], b=o["b"], blocks=halves)
    yield Index("eggs", np.delete(calendar[:-2], 4), blank, "spawning_biomass", weight=0.5)

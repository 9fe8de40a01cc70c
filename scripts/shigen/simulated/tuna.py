"""Write the model tables of the two simulated tuna stocks: python -m shigen.simulated.tuna resources"""

import argparse
import csv
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.fleet_model import BARANOV, FleetModel, LifeCycle
from shigen.recruitment.curves import from_steepness
from shigen.reference_points.per_recruit import PerRecruit
from shigen.simulated.tuna_stocks import QUARTERS, STOCKS, TunaStock

SHIPPED_SEED = 1
_FLEET_NOISE = 0.15


def simulate(stock: TunaStock, seed: int) -> FleetModel:
    """The stock starts where the first year's F would hold it."""
    random = np.random.default_rng(seed)
    model = _without_fish(stock, random)
    f, lag = model.fishing.total_f, model.recruitment_lag
    first = PerRecruit(model.biology.select(0), BARANOV)
    relation = from_steepness(stock.steepness, stock.unfished_recruits, float(first.unfished))
    errors = np.exp(random.normal(-(stock.sd**2) / 2, stock.sd, len(model.years)))
    errors[np.isin(model.years, stock.poor_years)] *= stock.poor_share

    numbers, history = first.numbers(f[0]) * first.equilibrium_recruits(f[0], relation), []
    earlier = numbers @ first.biology.spawning_weight(f[0])
    for row in range(len(model.years)):
        biology = model.biology.select(row)
        spawning = numbers @ biology.spawning_weight(f[row])
        biology.add_recruits(numbers, relation.recruits(earlier if lag else spawning) * errors[row])
        history.append(numbers)
        numbers, earlier = biology.survivors(numbers, f[row]), spawning
    return replace(model, numbers=np.reshape(history, model.numbers.shape))


def _without_fish(stock: TunaStock, random: np.random.Generator) -> FleetModel:
    years, ages, sexes = np.array(stock.years), np.arange(len(stock.maturity)), len(stock.growth)
    spawning_time, arrival = (stock.spawning_quarter - 1) / QUARTERS, stock.recruitment_quarter - 1
    cycle = LifeCycle(
        (1 / QUARTERS,) * QUARTERS,
        spawning_time,
        arrival,
        (1 / sexes,) * sexes,
        stock.steepness,
        stock.unfished_recruits,
        stock.sd,
    )

    def weight_at(time: float) -> Floats:
        since_recruitment = np.maximum(ages + time - arrival / QUARTERS, 0.0)
        return _rounded(np.array([growth.weight(since_recruitment) for growth in stock.growth]), 4)

    def every_year(values: Floats) -> Floats:
        return np.repeat(values[None], len(years), axis=0)

    m = np.zeros((QUARTERS, sexes, len(ages))) + np.array(stock.natural_mortality) / QUARTERS
    by_sex = np.array([(1.0, fleet.on_males)[:sexes] for fleet in stock.fleets])[:, None, :, None]
    pattern = np.array([fleet.f_by_quarter_and_age(ages) for fleet in stock.fleets])[:, :, None] * by_sex
    m[:arrival, :, 0] = pattern[:, :arrival, :, 0] = 0.0
    trend = np.interp(years, list(stock.effort), list(stock.effort.values()))
    effort = trend[:, None] * random.lognormal(0, _FLEET_NOISE, (len(years), len(stock.fleets)))
    maturity = np.zeros((sexes, len(ages)))
    maturity[0] = stock.maturity
    caught = np.array([weight_at((quarter + 0.5) / QUARTERS) for quarter in range(QUARTERS)])
    f = effort[:, :, None, None, None] * pattern
    return FleetModel(
        years,
        ages,
        tuple(fleet.name for fleet in stock.fleets),
        cycle,
        every_year(np.zeros_like(maturity)),
        every_year(weight_at(spawning_time)),
        every_year(maturity),
        every_year(m),
        f,
        caught + np.zeros_like(f),
    )


def write_tables(stock: TunaStock, model: FleetModel, folder: Path) -> None:
    """In fish and kilograms. A stock of one sex has no column for it."""
    sexes, ages = model.cycle.sexes, model.ages

    def write(name: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        kept = [at for at, heading in enumerate(headings) if heading != "sex" or len(sexes) == 2]
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows([row[at] for at in kept] for row in (headings, *rows))

    folder.mkdir(parents=True, exist_ok=True)
    numbers = ((model.years[y], sexes[x], ages[a], f"{n:.1f}") for (y, x, a), n in np.ndenumerate(model.numbers))
    write("numbers", ("year", "sex", "age", "numbers"), numbers)
    catch = model.exposure.reshape(model.natural_mortality.shape)[:, None] * model.f
    rows = (
        (model.years[y], s + 1, model.fleets[g], sexes[x], ages[a], f"{n:.1f}")
        for (y, g, s, x, a), n in np.ndenumerate(catch)
        if n
    )
    write("catch", ("year", "season", "fleet", "sex", "age", "catch"), rows)
    weights = ((s + 1, sexes[x], ages[a], f"{1e3 * w:g}") for (s, x, a), w in np.ndenumerate(model.catch_weight[0, 0]))
    write("catch_weight", ("season", "sex", "age", "weight"), weights)
    biology = (
        (sexes[x], ages[a], f"{1e3 * w:g}", f"{model.maturity[0, x, a]:g}", stock.natural_mortality[a])
        for (x, a), w in np.ndenumerate(model.weight[0])
    )
    write("biology", ("sex", "age", "weight", "maturity", "natural_mortality"), biology)


def _rounded(values: Floats, digits: int) -> Floats:
    """So that the tables hold exactly the weights that the stock was run with."""
    return np.reshape([float(f"{value:.{digits}g}") for value in values.flat], values.shape)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m shigen.simulated.tuna", description=__doc__)
    parser.add_argument("folder", type=Path, help="gets a folder for each stock; files of the same names are replaced")
    parser.add_argument("--seed", type=int, default=SHIPPED_SEED, help="default: %(default)s, as shipped")
    arguments = parser.parse_args()
    if arguments.seed < 0:
        parser.error("the seed must be 0 or more")
    for name, stock in STOCKS.items():
        try:
            write_tables(stock, simulate(stock, arguments.seed), arguments.folder / name)
        except OSError as error:
            parser.error(f"cannot write to {error.filename}: {error.strerror}")
        print(f"Wrote {name} of seed {arguments.seed} to {arguments.folder / name}")


if __name__ == "__main__":
    main()

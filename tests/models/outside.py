"""Other people's stocks, read from the folder of outside data."""

import numpy as np
import pandas as pd

from shigen.core.stock import Biology, Stock, build_stock
from shigen.models.production.model import BiomassIndex, ProductionData
from shigen.models.state_space.model import StateSpaceModel, Survey
from shigen.models.vpa.model import Index


def production_data(folder, name):
    table = pd.read_csv(folder / "production" / name)
    years = table["year"].to_numpy()
    return ProductionData(
        years, table["catch"].to_numpy(float), (BiomassIndex("cpue", years, table["index"].to_numpy()),)
    )


def cod(folder):
    """With biology for 2015, which has a survey and no catch."""
    folder = folder / "north_sea_cod"
    catch, catch_weight, weight, maturity, m = (
        np.loadtxt(folder / f"{name}.dat", skiprows=5) for name in ("cn", "cw", "sw", "mo", "nm")
    )
    biology = Biology(weight / 1000, np.vstack([catch_weight, catch_weight[-1]]) / 1000, maturity, m)
    catch = np.vstack([1000 * catch, np.full(6, np.nan)])
    stock = Stock(np.arange(1963, 2016), np.arange(1, 7), catch, np.full(53, 5), biology)
    lines = (folder / "survey.dat").read_text().splitlines()[2:]
    indices, surveys = [], []
    while lines:
        name, (first, last) = lines[0].strip(), map(int, lines[1].split())
        time, years = np.mean([float(own) for own in lines[2].split()[2:]]), np.arange(first, last + 1)
        table = np.loadtxt(lines[4 : 4 + len(years)])[:, 1:]
        own = [Index(f"{name}_{age}", years, values, "numbers", (age,), time) for age, values in enumerate(table.T, 1)]
        indices += own
        surveys.append(Survey(name, tuple(index.name for index in own)))
        lines = lines[4 + len(years) :]
    return stock, StateSpaceModel(tuple(indices), tuple(surveys), mean_f_ages=(2, 3, 4))


def tiger_puffer(folder):
    catch, weight, maturity, m, cpue = (
        pd.read_csv(folder / f"tiger_puffer/{name}.csv", index_col=0).T
        for name in ("caa", "waa", "maa", "M", "cpue_age1")
    )
    years, tonnes = catch.index.to_numpy(int), weight.to_numpy() / 1000
    schedules = {
        "weight": tonnes,
        "catch_weight": tonnes,
        "maturity": maturity.to_numpy(),
        "natural_mortality": m.to_numpy(),
    }
    stock = build_stock(years, np.arange(4), True, catch.to_numpy(), schedules)
    return stock, StateSpaceModel((Index("age1", years, cpue["age1"].to_numpy(), "numbers", (1,)),))

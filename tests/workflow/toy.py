"""A small simulated stock that shares nothing with the shipped ones, with awkward names on purpose."""

import numpy as np
import pandas as pd
from PIL import Image

STOCK_FILE = """\
format: 1
name: "<b>Toy $x_1$ {{ x }}"
marked_as: simulated
catch:
  landings: {file: landings.csv, column: total, parts: ["=1+1", "<b>"], unit: t}
  at_age: {file: catch.csv, unit: thousand}
biology:
  weight: {by_age: {2: 0.4, 3: 0.8, 4: 1.3, 5: 1.9, 6: 2.8}, unit: kg}
  maturity: {file: maturity.csv}
  natural_mortality: 0.3
indices:
  "$x_1$": {file: survey.csv, column: young, measures: numbers, ages: 2}
  "{{ x }}":
    file: logbook.csv
    model: {family: lognormal, catch: catch, formula: year + area}
    measures: biomass
    ages: 3-6
vpa:
  catch_equation: baranov
  terminal_f: {method: selectivity_update, years: 1966-1968}
stock_recruit: {curve: hockey_stick}
reference_points: {simulations: 200, years: 60}
projection: {simulations: 200, beta: 0.8, betas: [1.0], last_year: 1982}
diagnostics: {bootstrap_draws: 20, starting_values: 4, stock_recruit_draws: 5, peels: 2}
"""
CATCH_ONLY = """\
format: 1
marked_as: simulated
catch:
  landings: {file: landings.csv, column: total, unit: t}
report: {languages: [en, ja]}
"""
WEIGHT = np.array([0.4, 0.8, 1.3, 1.9, 2.8])
MATURITY = np.array([0, 0.3, 0.8, 1, 1])


def cohorts(years, selectivity, m, seed, plus_group=True):
    """True numbers and catch in thousands, by Baranov's equation."""
    random = np.random.default_rng(seed)
    f = np.outer(0.35 + 0.15 * np.sin(np.arange(years) / 3), selectivity)
    numbers = np.zeros((years, len(selectivity)))
    numbers[:, 0] = 5000 * random.lognormal(0, 0.3, years)
    numbers[0, 1:] = 5000 * np.exp(-np.cumsum(f[0] + m))[:-1]
    for year in range(1, years):
        left = numbers[year - 1] * np.exp(-f[year - 1] - m)
        numbers[year, 1:] = left[:-1]
        numbers[year, -1] += left[-1] * plus_group
    return numbers, numbers * f / (f + m) * (1 - np.exp(-f - m))


def write_toy(folder):
    """Returns the true spawning biomass."""
    random, years = np.random.default_rng(7), pd.Index(range(1950, 1970), name="year")
    numbers, catch = cohorts(len(years), [0.3, 0.7, 1, 1, 1], 0.3, seed=3)
    landings = pd.DataFrame({"total": catch @ WEIGHT}, years)
    landings["=1+1"], landings["<b>"] = 0.6 * landings["total"], 0.4 * landings["total"]
    records = [
        (year, area, power * biomass * random.lognormal(0, 0.1))
        for year, biomass in zip(years, numbers[:, 1:] @ WEIGHT[1:], strict=True)
        for area, power in [("north", 0.01), ("south", 0.03)] * 4
    ]
    tables = {
        "toy/catch.csv": pd.DataFrame(catch, years, ["2", "3", "4", "5", "6+"]),
        "toy/landings.csv": landings,
        "toy/maturity.csv": pd.DataFrame({"maturity": MATURITY}, pd.Index(range(2, 7), name="age")),
        "toy/survey.csv": pd.DataFrame({"young": numbers[:, 0] * random.lognormal(0, 0.05, len(years))}, years),
        "toy/logbook.csv": pd.DataFrame(records, columns=["year", "area", "catch"]).set_index("year"),
        "catch_only/landings.csv": landings,
    }
    for name, table in tables.items():
        (folder / "resources" / name).parent.mkdir(parents=True, exist_ok=True)
        table.to_csv(folder / "resources" / name)
    (folder / "resources/toy/text").mkdir()
    text = "## Range\n\nThe ABC is {{ abc_t }} t; see {{ figure.kobe }}. <i>As typed.</i>\n\n![The map](map.png)\n"
    (folder / "resources/toy/text/ecology.en.md").write_text(text)
    Image.new("RGB", (60, 40), "teal").save(folder / "resources/toy/map.png")
    (folder / "resources/toy/sources.yaml").write_text("catch.csv: {description: Catch, source: A simulated port}\n")
    (folder / "config/stocks").mkdir(parents=True)
    (folder / "config/stocks/toy.yaml").write_text(STOCK_FILE)
    (folder / "config/stocks/catch_only.yaml").write_text(CATCH_ONLY)
    return numbers @ (WEIGHT * MATURITY)

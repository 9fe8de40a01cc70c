"""A small seasonal stock, lived out one cell at a time, and written as tables or as a Report.sso.

It shares no code with the package. Numbers are fish and weights kilograms; seasons count from 0.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import exp

import numpy as np

from shigen.inputs.tuna.tables import read_model_tables
from shigen.settings.tuna import ModelTables

AGES, FLEETS, YEARS = 6, ("seine", "troll", "longline"), range(2001, 2009)
MATURITY = (0, 0, 0.3, 0.8, 1, 1)
R0, STEEPNESS = 2e6, 0.75


@dataclass(frozen=True)
class Truth:
    sexes: int = 2
    seasons: int = 4
    spawning: int = 1
    recruitment: int = 1
    seed: int = 1

    @property
    def shares(self):
        return (0.55, 0.45) if self.sexes == 2 else (1.0,)

    def yearly_m(self, sex, age):
        return 0.3 + 0.5 / (1 + age) + 0.05 * sex

    def weight(self, season, sex, age, fleet=0):
        return (1 + 0.2 * sex) * (1 + 0.1 * fleet) * (1 + age + season / self.seasons) ** 1.5

    def present(self, season, age):
        return age > 0 or season >= self.recruitment

    @cached_property
    def f(self):
        """By year, fleet, season, sex and age."""
        shape = (len(YEARS), len(FLEETS), self.seasons, self.sexes, AGES)
        f = np.random.default_rng(self.seed).uniform(0.02, 0.3, shape) / self.seasons
        f[:, :, : self.recruitment, :, 0] = 0
        return f

    def live(self, numbers, f):
        """One year: numbers at each season's start and at its end, catch in numbers, S, and catch in weight."""
        alive, caught, landed = np.zeros((self.seasons + 1, self.sexes, AGES)), np.zeros(f.shape), np.zeros(f.shape)
        alive[0] = numbers
        for season, sex, age in product(range(self.seasons), range(self.sexes), range(AGES)):
            z = f[:, season, sex, age].sum() + self.present(season, age) * self.yearly_m(sex, age) / self.seasons
            alive[season + 1, sex, age] = alive[season, sex, age] * exp(-z)
            for fleet in range(len(f)) if z else ():
                cell = fleet, season, sex, age
                caught[cell] = alive[season, sex, age] * f[cell] / z * (1 - exp(-z))
                landed[cell] = caught[cell] * self.weight(season, sex, age, fleet)
        at = self.spawning
        spawning = sum(alive[at, 0, age] * MATURITY[age] * self.weight(at, 0, age) for age in range(AGES))
        return alive, caught, spawning, landed

    def aged(self, alive):
        return np.array([[0, *own[:-2], own[-2] + own[-1]] for own in alive[-1]])

    def cohort(self, f):
        """The lifetime S of one recruit, and its yield by sex."""
        numbers, spawning, landed = np.outer(self.shares, np.eye(AGES)[0]), 0.0, 0.0
        for _ in range(100):
            alive, _, own, catch = self.live(numbers, f)
            numbers, spawning, landed = self.aged(alive), spawning + own, landed + catch.sum(axis=(0, 1, 3))
        return spawning, landed

    @cached_property
    def unfished(self):
        return self.cohort(0 * self.f[0])[0]

    def recruits(self, spawning):
        return 4 * STEEPNESS * R0 * spawning / (R0 * self.unfished * (1 - STEEPNESS) + spawning * (5 * STEEPNESS - 1))

    @cached_property
    def history(self):
        random, years = np.random.default_rng(self.seed), []
        numbers = R0 * np.outer(self.shares, np.exp(-0.7 * np.arange(AGES)))
        for f in self.f:
            numbers[:, 0] = R0 * random.uniform(0.4, 1.2) * np.array(self.shares)
            years.append(self.live(numbers, f))
            numbers = self.aged(years[-1][0])
        return years

    def tables(self):
        """Each as lines of text."""
        sexes = [(0, "female,"), (1, "male,")] if self.sexes == 2 else [(0, "")]
        by, classes = "sex," * (self.sexes == 2), list(product(sexes, range(AGES)))
        cells = list(product(enumerate(FLEETS), range(self.seasons), classes))
        years = list(zip(YEARS, self.history, strict=True))
        return {
            "numbers": [f"year,{by}age,numbers"]
            + [f"{year},{sex}{a},{own[0][0, x, a]}" for year, own in years for (x, sex), a in classes],
            "catch": [f"year,season,fleet,{by}age,catch"]
            + [
                f"{year},{s + 1},{fleet},{sex}{a},{own[1][g, s, x, a]}"
                for year, own in years
                for (g, fleet), s, ((x, sex), a) in cells
                if own[1][g, s, x, a]
            ],
            "catch_weight": [f"season,fleet,{by}age,weight"]
            + [f"{s + 1},{fleet},{sex}{a},{self.weight(s, x, a, g)}" for (g, fleet), s, ((x, sex), a) in cells],
            "biology": [f"{by}age,weight,maturity,natural_mortality"]
            + [
                f"{sex}{a},{self.weight(self.spawning, x, a)},{MATURITY[a]},{self.yearly_m(x, a)}"
                for (x, sex), a in classes
            ],
        }

    def read(self, folder, warn=lambda _: None, edit=None, **changes):
        """The package's model of these tables. `edit` may change them first."""
        tables = self.tables()
        for name, lines in (tables | (edit(tables) if edit else {})).items():
            (folder / f"{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
        settings = {
            name: {"file": f"{name}.csv", "unit": "fish" if name in ("numbers", "catch") else "kg"} for name in tables
        }
        settings |= {"seasons": self.seasons, "spawning_season": self.spawning + 1}
        settings |= {"recruitment_season": self.recruitment + 1}
        settings["stock_recruit"] = {
            "steepness": STEEPNESS,
            "unfished_recruits": R0 / 1e3,
            "unit": "thousand",
            "sd": 0.5,
        }
        return read_model_tables(ModelTables.model_validate(settings | changes), folder.joinpath, warn)

    def report(self):
        """The parts of a Report.sso of version 3.30 that are read."""
        ages, seasons, sexes = range(AGES), range(self.seasons), range(self.sexes)
        heads, first = " ".join(map(str, ages)), YEARS[0]
        virgin = R0 * np.outer(self.shares, np.ones(AGES)) + np.zeros((self.seasons, 1, 1))
        unfished = f"{R0 * self.unfished / 1e3:.6g}"
        eras = [(first - 2, "VIRG", virgin), (first - 1, "INIT", virgin)]
        eras += [(y, "TIME", own[0]) for y, own in zip(YEARS, self.history, strict=True)]
        years, fleets = list(zip(YEARS, self.history, strict=True)), range(len(FLEETS))

        def row(values):
            return " ".join(f"{value:.6g}" for value in values)

        sections = [
            ["#V3.30.22.1;_safe"],
            ["DEFINITIONS report:1", f"Season_Durations: {row([1 / self.seasons] * self.seasons)}"]
            + [f"Spawn_month: {1 + 12 * self.spawning / self.seasons:g}", "#", "Fleet fleet_type Fleet_name"]
            + [f"{g + 1} 1 {name}" for g, name in enumerate(FLEETS)],
            [
                "PARAMETERS report:5",
                "Num Label Value",
                f"1 SR_BH_steep {STEEPNESS}",
                "2 SR_sigmaR 0.5",
                "3 SR_regime 0",
                "4 SR_autocorr 0",
                "5 Eggs/kg_inter_Fem_GP_1 1",
                "6 Eggs/kg_slope_wt_Fem_GP_1 0",
            ],
            ["DERIVED_QUANTITIES report:6", f"SSB_unfished {unfished} 0", f"Recr_Virgin {R0 / 1e3:g} 0"],
            [
                "RECRUITMENT_DIST report:10",
                "Settle# settle_timing# G_pattern Area Month Seas Age Time_w/in_seas Frac",
                f"1 1 1 1 {1 + 12 * self.recruitment / self.seasons:g} {self.recruitment + 1} 0 0 1",
            ],
            ["TIME_SERIES report:16 Continuous_F", "Area Yr Era Seas SpawnBio dead(B):_1 dead(B):_2 dead(B):_3"]
            + [f"1 {first - 2} VIRG {self.spawning + 1} {unfished} 0 0 0"]
            + [
                f"1 {y} TIME {s + 1} {row([own[2] / 1e3]) if s == self.spawning else '_'} "
                + row(own[3][:, s].sum(axis=(1, 2)) / 1e3)
                for (y, own), s in product(years, seasons)
            ],
            ["SPAWN_RECRUIT report:19 Function: 3", f"Virg {unfished} {row([R0 / 1e3] * 2)}"]
            + [f"{y} {row([own[2] / 1e3, *[self.recruits(own[2]) / 1e3] * 2])}" for y, own in years],
            ["AGE_SELEX report:32", f"Factor Fleet Yr Seas Sex Morph Label {heads}"]
            + [
                f"Fecund NA {y} 1 1 1 x {row(MATURITY[a] * self.weight(self.spawning, 0, a) for a in ages)}"
                for y in (first - 3, first)
            ]
            + [
                f"bodywt {g + 1} {y} {s + 1} {x + 1} {x + 1} x {row(self.weight(s, x, a, g) for a in ages)}"
                for y, g, s, x in product((first - 3, first), fleets, seasons, sexes)
            ],
            ["NUMBERS_AT_AGE report:35", f"Area Bio_Pattern Sex Settlement Platoon Morph Yr Seas Beg/Mid Era {heads}"]
            + [
                f"1 1 {x + 1} 1 1 {x + 1} {y} {s + 1} B {era} "
                f"{row(alive[s, x, a] * self.present(s, a) / 1e3 for a in ages)}"
                for x, (y, era, alive), s in product(sexes, eras, seasons)
            ],
            ["CATCH_AT_AGE report:40", f"Area Fleet Morph Type Yr Seas Era {heads}"]
            + [
                f"1 {g + 1} {x + 1} dead {y} {s + 1} TIME {row(own[1][g, s, x] / 1e3)}"
                for g, x, (y, own), s in product(fleets, sexes, years, seasons)
            ],
            ["Natural_Mortality report:43", f"Bio_Pattern Sex Settlement Seas {heads}"]
            + [f"1 {x + 1} 1 {s + 1} {row(self.yearly_m(x, a) for a in ages)}" for x, s in product(sexes, seasons)],
            ["MEAN_BODY_WT(Begin) report:48", f"Morph Yr Seas {heads}"]
            + [
                f"{x + 1} {first} {s + 1} {row(self.weight(s, x, a) for a in ages)}" for x, s in product(sexes, seasons)
            ],
        ]
        return "".join("\n".join(lines) + "\n\n" for lines in sections)


LIFE_CYCLES = {
    "as_albacore": Truth(),
    "as_bluefin": Truth(sexes=1, spawning=3, recruitment=0),
    "recruits_after_spawning": Truth(spawning=0, recruitment=2),
    "annual": Truth(sexes=1, seasons=1, spawning=0, recruitment=0),
}

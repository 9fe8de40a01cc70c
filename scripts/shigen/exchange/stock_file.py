"""The text of an imported stock's file, with every assumption marked."""

import json

import numpy as np

from shigen.core.arrays import Ints
from shigen.core.spans import describe
from shigen.exchange.imported import Choice, ImportedIndex, ImportedStock

FILES = {
    "catch": "catch_at_age.csv",
    "weight": "weight_at_age.csv",
    "catch_weight": "catch_weight_at_age.csv",
    "maturity": "maturity_at_age.csv",
    "natural_mortality": "natural_mortality_at_age.csv",
    "landings": "landings.csv",
    "index": "indices.csv",
}
_USUAL = {
    "catch_equation": Choice("pope", "the files do not say; the other is baranov"),
    "plus_group_f_ratio": Choice(1, "the files do not say; F of the oldest age over F of the one before"),
    "spawning_time": Choice(0, "the files do not say; the share of the year that passes before spawning"),
}
_YEARS_AVERAGED = 3


class StockFileText:
    def __init__(self, stock: ImportedStock, name: str, years: Ints) -> None:
        self._stock, self._choices = stock, _USUAL | stock.choices
        self.checks: list[str] = []
        """The settings that were assumed, each with its reason."""
        self._lines = [
            f"# Imported from {stock.tool} files. File names are relative to this stock's folder under resources/.",
            "# Each line marked CHECK was assumed, because the files leave it open. Check it before using any result.",
            "format: 1",
            f"name: {_quoted(name)}",
        ]
        self._catch()
        self._biology()
        self._indices()
        self._vpa(years)
        self._lines += ["", "stock_recruit:"]
        self._set("stock_recruit.curve", Choice("hockey_stick", "the others are beverton_holt and ricker"))
        self._lines += ["", "projection:"]
        self._set("projection.beta", Choice(0.8, "the default of FRA's harvest control rule"))
        self.text = "\n".join(self._lines) + "\n"

    def _set(self, setting: str, choice: Choice) -> None:
        *above, key = setting.split(".")
        value = str(choice.value).lower() if isinstance(choice.value, bool) else choice.value
        self._lines.append(f"{'  ' * len(above)}{key}: {value}  # {'CHECK: ' * choice.assumed}{choice.reason}")
        if choice.assumed:
            self.checks.append(f"Check {setting}: {value} ({choice.reason}).")

    def _catch(self) -> None:
        self._lines += [
            "",
            "catch:",
            "  at_age:",
            f"    file: {FILES['catch']}",
            f"    unit: {self._stock.number_unit}",
        ]
        self._set("catch.at_age.plus_group", self._choices["plus_group"])
        if self._stock.landings is not None:
            self._lines += ["  landings:", f"    file: {FILES['landings']}", "    column: landings"]
            self._set("catch.landings.unit", Choice("t", "the file does not say; tonnes are the custom"))

    def _biology(self) -> None:
        self._lines += ["", "biology:"]
        for role in ("weight", "catch_weight", "maturity", "natural_mortality"):
            if role in self._stock.tables:
                unit = f", unit: {self._stock.weight_unit}" if role.endswith("weight") else ""
                self._lines.append(f"  {role}: {{file: {FILES[role]}{unit}}}")
        self._set("biology.spawning_time", self._choices["spawning_time"])

    def _indices(self) -> None:
        self._lines += ["", "indices:"] if self._stock.indices else []
        for index in self._stock.indices:
            settings = {
                "file": FILES["index"],
                "measures": index.measures,
                "ages": index.age,
                "time": index.time,
                "zeros": "leave_out" if (index.series.values == 0).any() else None,
                "tune": None if index.measures else "false",
            }
            given = ", ".join(f"{key}: {value}" for key, value in settings.items() if value is not None)
            self._lines.append(
                f"  {_quoted(index.name)}: {{{given}}}" + f"  # CHECK: {index.doubt}" * bool(index.doubt)
            )
            if index.doubt:
                self.checks.append(
                    f"Check indices.{index.name}{' (not tuned to)' * (not index.measures)}: {index.doubt}."
                )

    def _vpa(self, years: Ints) -> None:
        self._lines += ["", "vpa:"]
        for key in ("catch_equation", "plus_group_f_ratio"):
            self._set(f"vpa.{key}", self._choices[key])
        self._lines.append("  terminal_f:")
        tuning = [index for index in self._stock.indices if index.measures]
        recent = Choice(describe(years[:-1][-_YEARS_AVERAGED:]), "the years before the last, whose F is averaged")
        if not tuning:
            self._set("vpa.terminal_f.method", Choice("mean_f", "there is no index to tune to"))
            self._set("vpa.terminal_f.years", recent)
            return
        if self._covers_every_age(tuning, int(years[-1])):
            self._set("vpa.terminal_f.method", Choice("all_ages", "every age has an index in the last year"))
        else:
            self._set("vpa.terminal_f.method", Choice("selectivity_update", "not every age has an index of its own"))
            self._set("vpa.terminal_f.years", recent)
        if len(tuning) > 1:
            self._set("vpa.fit", Choice("likelihood", "each index counts by how well it fits"))
        else:
            self._set("vpa.fit", Choice("least_squares", "with one index, likelihood gives the same"))

    def _covers_every_age(self, tuning: list[ImportedIndex], last_year: int) -> bool:
        covered = {index.age for index in tuning if index.series.for_years(np.array([last_year]))[0] > 0}
        return covered >= set(self._stock.tables["catch"].ages[:-1].tolist())


def _quoted(text: str) -> str:
    """JSON's quoting is valid YAML, and keeps a name such as `no` or `007` a text."""
    return json.dumps(text, ensure_ascii=False)

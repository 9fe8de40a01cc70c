"""frasyr's input files: a table a file, with ages down and years across."""

import re
from collections.abc import Mapping
from pathlib import Path

from shigen.core.errors import InputError
from shigen.exchange.frasyr_result import is_result_file, read_result_file
from shigen.exchange.imported import ImportedIndex, ImportedStock
from shigen.exchange.roles import assign, files_in, role_by_name
from shigen.settings.base import Reading
from shigen.tables import cells
from shigen.tables.age_table import read_age_table
from shigen.tables.series import Series, read_every_series

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
NAMES = {
    "catch_weight": ("waa_catch", "catch_waa"),
    "catch": ("caa",),
    "weight": ("waa",),
    "maturity": ("maa",),
    "index": ("index", "indices", "cpue"),
    "natural_mortality": ("m",),
}


def import_frasyr(source: Path, files: Mapping[str, Path] | None = None) -> ImportedStock:
    """From a folder of input files or a combined result file. `files` names files by the keys of NAMES."""
    named = dict(files or {})
    if source.is_dir():
        paths = files_in(source, SUFFIXES)
        roles, notes = assign(paths, _role, named, NAMES, source)
        index = roles.pop("index", None)
        tables = {
            role: read_age_table(path, Reading(), percent_sign=0.01 if role == "maturity" else None)
            for role, path in roles.items()
        }
        stock = ImportedStock("frasyr", tables, {role: path.name for role, path in roles.items()}, notes=notes)
    else:
        index = named.pop("index", None)
        if named:
            raise InputError(f"{source}: a result file holds its own tables, and only an index can be added to it.")
        stock = read_result_file(source)
    if index is not None:
        stock.indices = [_index(name, series, index) for name, series in read_every_series(index)]
    return stock


def _role(path: Path) -> str | None:
    role = role_by_name(path, NAMES)
    return None if role is None or is_result_file(path) else role


def _index(name: str, series: Series, path: Path) -> ImportedIndex:
    """frasyr is told in R what an index measures, so only the index's name can hint at it."""
    key = cells.key(name)
    age = re.fullmatch(r"(?:(?:n|cpue|index)_)?(?:age_?|n_?)(\d{1,2})|(\d{1,2})歳魚?", key)
    if age:
        years_old = int(age[1] or age[2])
        doubt = f"taken from its name to measure numbers at age {years_old}, at the start of the year"
        return ImportedIndex(name, series, path.name, "numbers", years_old, doubt=doubt)
    if key in ("ssb", "親魚量"):
        doubt = "taken from its name to measure spawning biomass"
        return ImportedIndex(name, series, path.name, "spawning_biomass", doubt=doubt)
    doubt = "the file does not say what it measures; give `measures` and `ages`, and delete `tune: false`"
    return ImportedIndex(name or "index", series, path.name, doubt=doubt)

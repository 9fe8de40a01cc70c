"""frasyr's input files: a table a file, with ages down and years across."""

import re
from dataclasses import replace
from pathlib import Path

from shigen.core.errors import InputError
from shigen.exchange.frasyr_result import is_result_file, read_result_file
from shigen.exchange.imported import ImportedIndex, ImportedStock, Request
from shigen.exchange.problems import Problems
from shigen.exchange.roles import Preference, assign, files_in, role_by_name
from shigen.settings.base import Reading
from shigen.tables import cells
from shigen.tables.age_table import AgeTable, read_age_table
from shigen.tables.series import Series, read_every_series

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
SUFFIXES = (".csv", ".tsv", ".txt", *_WORKBOOKS)
NAMES = {
    "catch_weight": ("waa_catch", "catch_waa"),
    "tuning_maturity": ("maa_tune",),
    "catch": ("caa",),
    "weight": ("waa",),
    "maturity": ("maa",),
    "index": ("index", "indices", "cpue"),
    "natural_mortality": ("m",),
    "numbers": ("naa",),
    "f": ("faa",),
}


def import_frasyr(source: Path, request: Request, problems: Problems) -> ImportedStock:
    """From a folder of input files or a combined result file."""
    if source.is_dir():
        roles, notes = _choose_files(source, request, problems)
        stock = ImportedStock("frasyr", {}, {}, notes=notes)
    else:
        roles = dict(request.files)
        if roles.keys() - {"index"}:
            raise InputError(f"{source}: a result file holds its own tables, and only an index can be added to it.")
        stock = read_result_file(source, request, problems)
    if source.is_dir() and request.sheet and not any(_sheet(path, request) for path in roles.values()):
        problems.add(f"{source}: a sheet is asked for, but none of the files is a workbook.")
    for role, path in roles.items():
        with problems.attempt():
            if role == "index":
                # The sheet of a result file is not that of the indices added to it.
                named = read_every_series(path, _sheet(path, request) if source.is_dir() else None)
                stock.indices = [_index(name, series, path) for name, series in named]
            else:
                stock.tables[role], stock.origins[role] = _table(role, path, request), path.name
    return stock


def role_of(path: Path) -> str | None:
    role = role_by_name(path, NAMES) if path.suffix.lower() in SUFFIXES else None
    return None if role is None or is_result_file(path) else role


def _choose_files(folder: Path, request: Request, problems: Problems) -> tuple[dict[str, Path], list[str]]:
    found = {path: role_of(path) for path in files_in(folder)}
    if "catch" in request.files:
        # ex1_M.csv belongs with ex1_caa.csv, and so not with ex2_caa.csv.
        sets = {_set_of(path, "catch") for path, role in found.items() if role == "catch"}
        others = sets - {_set_of(request.files["catch"], "catch"), ""}
        found = {path: None if role and _set_of(path, role) in others else role for path, role in found.items()}

    def has_its_ages(role: str, path: Path, chosen: dict[str, Path]) -> bool:
        try:
            catch, own = _table("catch", chosen["catch"], request), _table(role, path, request)
        except (InputError, KeyError):
            return False
        return own.ages.tolist() == catch.ages.tolist()

    def is_of_its_set(role: str, path: Path, chosen: dict[str, Path]) -> bool:
        return "catch" in chosen and _set_of(path, role) == _set_of(chosen["catch"], "catch")

    preferences: dict[str, Preference] = {
        "it alone has the catch's ages": has_its_ages,
        "it is named like the catch's file": is_of_its_set,
    }
    return assign(found, NAMES, preferences, folder, request, problems)


def _set_of(path: Path, role: str) -> str:
    """What is left of a file's name without the word for its table."""
    words = re.sub(r"[\W_]+", "_", cells.key(path.stem))
    return re.sub(rf"(?<![a-z])({'|'.join(NAMES[role])})(?![a-z])", "", words).strip("_")


def _sheet(path: Path, request: Request) -> str | None:
    return request.sheet if path.suffix.lower() in _WORKBOOKS else None


def _table(role: str, path: Path, request: Request) -> AgeTable:
    percent_sign = 0.01 if role.endswith("maturity") else None
    return read_age_table(path, Reading(sheet=_sheet(path, request)), percent_sign=percent_sign)


def _index(name: str, series: Series, path: Path) -> ImportedIndex:
    """frasyr is told in R what an index measures, so only the index's name can hint at it."""
    key, index = cells.key(name), ImportedIndex(name or "index", series, path.name)
    age = re.fullmatch(r"(?:(?:n|cpue|index)_)?(?:age_?|n_?)(\d{1,2})|(\d{1,2})歳魚?", key)
    if age:
        years_old = int(age[1] or age[2])
        doubt = f"taken from its name to measure numbers at age {years_old}, at the start of the year"
        return replace(index, use={"measures": "numbers", "ages": years_old}, doubt=doubt)
    if key in ("ssb", "親魚量"):
        doubt = "taken from its name to measure spawning biomass"
        return replace(index, use={"measures": "spawning_biomass"}, doubt=doubt)
    doubt = "the file does not say what it measures; give `measures` and `ages`, and delete `tune: false`"
    return replace(index, doubt=doubt)

"""A stock in ICES's Lowestoft files, with its surveys."""

import re
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

import numpy as np

from shigen.core.errors import InputError
from shigen.exchange.imported import Choice, ImportedIndex, ImportedStock
from shigen.exchange.lowestoft_files import Lines, Survey, read_surveys, read_table
from shigen.exchange.roles import assign, files_in, role_by_name
from shigen.tables.age_table import AgeTable
from shigen.tables.series import Series

SUFFIXES = (".dat", ".txt", ".tun", "")
# In the order of the code that a file gives for its kind, from 1.
NAMES = {
    "landings": ("caton", "la"),
    "catch": ("cn", "canum"),
    "catch_weight": ("cw", "weca"),
    "weight": ("sw", "west"),
    "natural_mortality": ("nm", "natmor"),
    "maturity": ("mo", "matprop"),
    "f_before_spawning": ("pf", "fprop"),
    "m_before_spawning": ("pm", "mprop"),
    "index": ("survey", "surveys", "fleet", "tun", "tuning"),
}


def import_lowestoft(source: Path, files: Mapping[str, Path] | None = None) -> ImportedStock:
    """From a folder, or from an index file that lists the others. `files` names files by the keys of NAMES."""
    paths = files_in(source, SUFFIXES) if source.is_dir() else listed_files(source)
    by_name = {path: role_by_name(path, NAMES) for path in paths}
    # Names come first, because some programs write the same code in every file.
    by_code = {path: _role_by_code(path) for path in paths if by_name[path] is None}
    roles, notes = assign(
        paths,
        lambda path: by_name[path] or (None if by_code[path] in by_name.values() else by_code[path]),
        files or {},
        NAMES,
        source,
    )
    origins = {role: path.name for role, path in roles.items()}
    surveys = read_surveys(roles.pop("index")) if "index" in roles else []
    tables = {role: read_table(path) for role, path in roles.items()}
    before_spawning = [tables.pop(role) for role in ("f_before_spawning", "m_before_spawning") if role in tables]
    landings = tables.pop("landings", None)
    stock = ImportedStock("Lowestoft", tables, origins, notes=notes)
    if before_spawning:
        stock.choices["spawning_time"] = _spawning_time(before_spawning)
    if landings is not None:
        if len(landings.ages) > 1:
            raise InputError(f"{landings.name}: landings need one value a year, which is layout 5.")
        stock.landings = _series(landings, 0)
    oldest = int(tables["catch"].ages[-1])
    stock.indices = [index for survey in surveys for index in _indices(survey, origins["index"], oldest)]
    return stock


def listed_files(index_file: Path) -> list[Path]:
    """The files that an index file names. Empty if it is not one."""
    beside = {path.name.casefold(): path for path in index_file.parent.iterdir() if path.is_file()}
    try:
        lines = Lines(index_file)
    except InputError:
        return []
    names = []
    while lines:
        names.append(PureWindowsPath(lines.text("a file's name")).name)
    found = list(dict.fromkeys(beside[name.casefold()] for name in names if name.casefold() in beside))
    for name in names if found else ():
        if re.fullmatch(r".+\.[a-z]{3}", name, re.IGNORECASE) and name.casefold() not in beside:
            raise InputError(f"{index_file}: it names {name}, which is not in its folder.")
    return found


def is_table(path: Path) -> bool:
    return _role_by_code(path) is not None


def has_catch_file(folder: Path) -> bool:
    return any((role_by_name(path, NAMES) or _role_by_code(path)) == "catch" for path in files_in(folder, SUFFIXES))


def _role_by_code(path: Path) -> str | None:
    try:
        codes = re.match(r"(1\d\d)\b|\d[\s,]+([1-8])\b", Lines(path).text("its codes"))
    except InputError:
        return None
    return None if codes is None else "index" if codes[1] else list(NAMES)[int(codes[2]) - 1]


def _spawning_time(tables: list[AgeTable]) -> Choice:
    for table in tables:
        table.require((table.values >= 0) & (table.values < 1), "{value} at {cell} is not a fraction below 1.")
    shares = np.concatenate([table.values.ravel() for table in tables])
    if len(tables) == 2 and shares.min() == shares.max():
        return Choice(float(shares[0]), "the share of F and of M before spawning", assumed=False)
    return Choice(
        round(float(np.mean([table.values[-1].mean() for table in tables])), 4),
        f"one share serves for F and M at every age, and this is the last year's mean; the files give "
        f"{shares.min():g} to {shares.max():g}",
    )


def _series(table: AgeTable, column: int) -> Series:
    assert table.years is not None
    return Series(table.years, table.values[:, column], table.places[:, column].tolist(), table.notices)


def _indices(survey: Survey, origin: str, oldest_caught: int) -> list[ImportedIndex]:
    """One index an age, so that each has its own catchability."""
    indices = []
    for column, age in enumerate(survey.table.ages.tolist()):
        name, series = f"{survey.name[:60]}_age{age}", _series(survey.table, column)
        time = round((survey.start + survey.end) / 2, 6)
        if age < 0:
            doubt = "it is not by age; give `measures`, and delete `tune: false`"
            indices.append(ImportedIndex(survey.name[:60], series, origin, time=time, doubt=doubt))
        elif age >= oldest_caught:
            doubt = "the file does not say whether it pools the same ages as the catch's oldest age does"
            indices.append(ImportedIndex(name, series, origin, age=age, time=time, doubt=doubt))
        else:
            indices.append(ImportedIndex(name, series, origin, "numbers", age, time))
    return indices

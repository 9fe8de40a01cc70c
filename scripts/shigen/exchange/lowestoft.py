"""A stock in ICES's Lowestoft files, with its surveys."""

import re
from dataclasses import replace
from pathlib import Path, PureWindowsPath

import numpy as np

from shigen.core.errors import InputError
from shigen.core.spans import describe
from shigen.exchange.imported import ESTIMATES, Choice, ImportedIndex, ImportedStock, Request, known
from shigen.exchange.lowestoft_files import Lines, Survey, read_surveys, read_table
from shigen.exchange.problems import Problems
from shigen.exchange.roles import assign, files_in, role_by_name
from shigen.settings.base import Reading
from shigen.tables.age_table import AgeTable, read_age_table
from shigen.tables.series import Series

_SUFFIXES = (".dat", ".txt", ".tun", ".low", "")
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
    "numbers": ("ntable", "natage", "naa", "n"),
    "f": ("faytable", "fatage", "faa", "f"),
}
_CODES = dict(enumerate(list(NAMES)[:8], start=1)) | {11: "f", 12: "numbers"}
# The landed fraction, and the landed and discarded parts, carry the codes of the tables that they resemble.
_PARTS = {"part": ("lf", "lw", "dw", "ln", "dn", "discards")}
# What a negative value or NA becomes. A weight of zero is dealt with as one that was not measured.
_MISSING = {"catch": np.nan, "weight": 0.0, "catch_weight": 0.0}
_SHARES = {"spawning_time": "m_before_spawning", "f_before_spawning": "f_before_spawning"}


def import_lowestoft(source: Path, request: Request, problems: Problems) -> ImportedStock:
    """From a folder, or from an index file that lists the others."""
    if request.sheet:
        problems.add(f"{source}: a sheet is asked for, but Lowestoft files are not workbooks.")
    roles, notes = _choose_files(source, request, problems)
    stock = ImportedStock("Lowestoft", {}, {role: path.name for role, path in roles.items()}, notes=notes)
    for role, path in roles.items():
        with problems.attempt():
            if role == "index":
                surveys = read_surveys(path, notes)
                stock.indices = [index for survey in surveys for index in _indices(survey, path.name, request)]
            elif role in ESTIMATES and not is_table(path):
                stock.tables[role] = read_age_table(path, Reading())
            elif role == "landings":
                _take_landings(stock, path)
            else:
                stock.tables[role] = read_table(path, notes)
    for role in stock.tables.keys() & _MISSING.keys():
        table = stock.tables[role]
        stock.tables[role] = replace(table, values=np.where(table.values >= 0, table.values, _MISSING[role]))
    shares = {key: stock.tables.pop(role) for key, role in _SHARES.items() if role in stock.tables}
    with problems.attempt():
        stock.choices |= _before_spawning(shares, stock.tables.get("maturity"))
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
    lacking = [name for name in names if re.fullmatch(r".+\.[a-z]{3}", name.lower()) and name.casefold() not in beside]
    if found and lacking:
        raise InputError(f"{index_file}: it names {', '.join(lacking)}, which is not in its folder.")
    return found


def is_table(path: Path) -> bool:
    return _code(path) is not None


def role_of(path: Path) -> str | None:
    return _role_by_name(path) or _role_by_code(path)


def _choose_files(source: Path, request: Request, problems: Problems) -> tuple[dict[str, Path], list[str]]:
    paths = files_in(source) if source.is_dir() else listed_files(source)
    # Names come first, because some programs write the same code in every file.
    by_name = {path: _role_by_name(path) for path in paths}
    by_code = {path: _role_by_code(path) for path in paths if by_name[path] is None}
    found = {path: None for path in files_in(source.parent) if not source.is_dir()} | by_name
    found |= {path: role for path, role in by_code.items() if role not in by_name.values()}
    roles, notes = assign(found, NAMES, {"it has the usual name": _has_usual_name}, source, request, problems)
    if source.is_dir() and "index" not in request.files and roles.get("index") in by_code:
        notes.append(
            f"{roles['index'].name} is taken for the surveys by its code alone. Check that it is this stock's."
        )
    return roles, notes


def _has_usual_name(role: str, path: Path, _: dict[str, Path]) -> bool:
    return path.stem.lower() in NAMES[role]


def _role_by_name(path: Path) -> str | None:
    role, suffix = role_by_name(path, _PARTS | NAMES), path.suffix.lower()
    if role in ESTIMATES:
        # A single letter is a word of too many names.
        is_whole = path.stem.lower() in NAMES[role] or role_by_name(path, {role: NAMES[role][:-1]})
        return role if is_whole and suffix in (*_SUFFIXES, ".csv", ".tsv", ".tab") else None
    return role if role in NAMES and (suffix in _SUFFIXES or is_table(path)) else None


def _role_by_code(path: Path) -> str | None:
    code = None if role_by_name(path, _PARTS) else _code(path)
    return None if code is None else "index" if code > 100 else _CODES.get(code)


def _code(path: Path) -> int | None:
    """Of the kind of file, where its next lines bear out that it is one."""
    try:
        lines = Lines(path)
        codes = re.match(r"(1\d\d)\b|\d[\s,]+(\d\d?)\b", lines.text("its codes"))
        if codes and codes[1]:
            lines.text("a survey's name")
        is_dated = re.match(r"\d{4}[\s,]+\d{4}\b", lines.text("its years"))
    except InputError:
        return None
    return int(codes[1] or codes[2]) if codes and is_dated else None


def _before_spawning(tables: dict[str, AgeTable], maturity: AgeTable | None) -> dict[str, Choice]:
    choices = {}
    for key, table in tables.items():
        table.require((table.values >= 0) & (table.values <= 1), "{value} at {cell} is not a fraction from 0 to 1.")
        low, high, what = table.values.min(), table.values.max(), f"the share of {_SHARES[key][0].upper()}"
        choices[key] = known(float(low), f"{what} before spawning")
        if low < high:
            mature = np.nan_to_num(maturity.values[-1]) if maturity else np.ones(0)
            weights = mature if len(mature) == len(table.ages) and mature.sum() > 0 else None
            choices[key] = Choice(
                round(float(np.average(table.values[-1], weights=weights)), 4),
                f"{what} before spawning is one number here, the last year's mean over the mature ages; "
                f"the file gives {low:g} to {high:g}",
            )
    if len(choices) == 1:
        [only] = choices.values()
        return {"spawning_time": Choice(only.value, f"{only.reason}; no file gives the other share, so it serves too")}
    if len({own.value for own in choices.values()}) == 1 and not any(own.assumed for own in choices.values()):
        return {"spawning_time": known(choices["spawning_time"].value, "the share of F and of M before spawning")}
    return choices


def _take_landings(stock: ImportedStock, path: Path) -> None:
    """The assessment does not need them, so landings that cannot serve are no obstacle."""
    try:
        table = read_table(path, stock.notes)
        if len(table.ages) > 1 or not (table.values >= 0).any():
            raise InputError("landings need one value a year, which is layout 5.")
    except InputError as error:
        stock.notes.append(f"{stock.origins.pop('landings')} is not used: {error}")
        return
    series, rows = _series(table, 0), np.flatnonzero(table.values[:, 0] >= 0)
    kept = np.isin(np.arange(len(series.years)), np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1)[-1])
    stock.landings = series.select(kept)
    if not kept.all():
        stock.notes.append(f"The landings have gaps, and only those of {describe(series.years[kept])} are kept.")


def _series(table: AgeTable, column: int) -> Series:
    assert table.years is not None
    return Series(table.years, table.values[:, column], table.places[:, column].tolist(), table.notices)


def _indices(survey: Survey, origin: str, request: Request) -> list[ImportedIndex]:
    """One index an age, so that each has its own catchability."""
    indices, name, time = [], survey.name[:60], round((survey.start + survey.end) / 2, 6)
    for column, age in enumerate(survey.table.ages.tolist()):
        index = ImportedIndex(name, _series(survey.table, column), origin, {"time": time})
        if age >= 0:
            use = {"measures": "numbers", "ages": age, "time": time}
            indices.append(replace(index, name=f"{name}_age{age}", use=use, survey=name))
        elif request.model == "state_space":
            doubt = "it is not by age, and is taken to measure spawning biomass, as SAM takes it by default"
            indices.append(replace(index, use={"measures": "spawning_biomass"}, doubt=doubt))
        else:
            indices.append(replace(index, doubt="it is not by age; give `measures`, and delete `tune: false`"))
    return indices

"""Another tool's files, turned into a stock of a project."""

import re
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

from shigen.core.errors import InputError, did_you_mean
from shigen.core.units import NumberUnit, WeightUnit
from shigen.exchange import frasyr, lowestoft
from shigen.exchange.carried import with_exported
from shigen.exchange.checks import check_tables, usable_indices
from shigen.exchange.coverage import Coverage, coverage_of
from shigen.exchange.imported import Choice, ImportedStock, Request, known
from shigen.exchange.problems import Problems
from shigen.exchange.proposals import proposals
from shigen.exchange.roles import files_in
from shigen.exchange.stock_file import stock_file_text, to_check
from shigen.exchange.trial import first_that_runs
from shigen.exchange.writing import move_in, write_data

MODELS = ("vpa", "state_space", "given")
_HIGHEST_M = 20


def import_stock(
    source: Path,
    project: Path,
    name: str,
    number_unit: NumberUnit | None = None,
    weight_unit: WeightUnit | None = None,
    *,
    plus_group: bool | None = None,
    files: Mapping[str, Path] | None = None,
    sheet: str | None = None,
    natural_mortality: Sequence[float] = (),
    model: str | None = None,
) -> list[str]:
    """Write config/stocks/<name>.yaml and resources/<name>/, or nothing at all. Returns notes for the user.

    The units are needed unless the source states them. `files` names files that the source lacks or that have
    unusual names, by the keys of frasyr.NAMES or lowestoft.NAMES.
    """
    request, problems = Request(files or {}, sheet, tuple(natural_mortality), model), Problems()
    stock_file, folder = project / "config" / "stocks" / f"{name}.yaml", project / "resources" / name
    try:
        with problems.attempt():
            _require_free_name(name, stock_file, folder)
        with problems.attempt():
            stock = _read(source, request, problems)
            request = replace(request, model=model or stock.exported.get("model") or "vpa")
            _settle_units(stock, source, number_unit, weight_unit, problems)
            _check_request(stock, source, request, problems)
            if "catch" in stock.tables:
                _settle_plus_group(stock, plus_group)
                coverage = coverage_of(stock, str(request.model))
                notes = check_tables(stock, coverage, str(request.model), problems)
        problems.stop_if_any()
        notes += [*stock.notes, *problems.unused_note, *_set_up(stock, name, coverage, request, stock_file, folder)]
    except OSError as error:
        raise InputError(f"{error.filename or project}: {error.strerror}. Nothing was imported.") from None
    read = ", ".join(dict.fromkeys([*stock.origins.values(), *(index.origin for index in stock.indices)]))
    return [f"Wrote {stock_file} and {folder} from the {stock.tool} data in {read}.", *notes]


def _set_up(
    stock: ImportedStock, name: str, coverage: Coverage, request: Request, stock_file: Path, folder: Path
) -> list[str]:
    stock.indices, notes = usable_indices(stock, coverage)
    if "tuning_maturity" in stock.tables:
        notes.append("An index of spawning biomass takes maa.tune with `maturity: {file: tuning_maturity_at_age.csv}`.")
    proposed = proposals(stock, name, coverage, request)
    if stock.exported:
        settings, lost = with_exported(next(proposed), stock.exported)
        proposed, notes = iter([settings]), notes + lost
    with tempfile.TemporaryDirectory(prefix="shigen-import-") as draft:
        data = Path(draft, "resources", name)
        data.mkdir(parents=True)
        notes += write_data(stock, coverage, data)
        settings, of_trial = first_that_runs(proposed, Path(draft), name)
        move_in(data, stock_file_text(settings, stock.tool), folder, stock_file)
    return [*notes, *to_check(settings), *of_trial]


def _require_free_name(name: str, *paths: Path) -> None:
    if not re.fullmatch(r"\w([\w .-]{0,78}\w)?", name):
        raise InputError(f"'{name}' cannot name a stock. Use up to 80 letters, digits, - and _, such as tiger_puffer.")
    for path in paths:
        for other in path.parent.iterdir() if path.parent.is_dir() else ():
            # Names that differ only in case are one file on Windows and macOS.
            if other.name.casefold() == path.name.casefold():
                raise InputError(f"{other} exists already, and is not overwritten. Choose another name.")


def _read(source: Path, request: Request, problems: Problems) -> ImportedStock:
    if not source.exists():
        raise InputError(f"{source}: there is no such file or folder.")
    if not source.is_dir():
        is_lowestoft = bool(lowestoft.listed_files(source))
    elif "catch" in request.files:
        is_lowestoft = lowestoft.is_table(request.files["catch"])
    else:
        is_lowestoft, is_frasyr = ("catch" in map(own.role_of, files_in(source)) for own in (lowestoft, frasyr))
        if is_lowestoft == is_frasyr:
            raise InputError(
                f"{source}: the folder must hold one catch at age, frasyr's (caa.csv) or a Lowestoft file (cn.dat, "
                f"canum.txt), and has {'both' if is_frasyr else 'neither'}. Name it with `--file catch=FILE`. "
                "For frasyr's result file, give the file."
            )
    return (lowestoft.import_lowestoft if is_lowestoft else frasyr.import_frasyr)(source, request, problems)


def _check_request(stock: ImportedStock, source: Path, request: Request, problems: Problems) -> None:
    m, catch = request.natural_mortality, stock.tables.get("catch")
    if request.model not in MODELS:
        problems.add(
            f"'{request.model}' is not a model that can be imported. {did_you_mean(str(request.model), MODELS)}"
        )
    if m and "natural_mortality" in request.files:
        problems.add("--natural-mortality: M is given as a file too. Give one of them.")
    if not all(0 < value <= _HIGHEST_M for value in m):
        problems.add(f"--natural-mortality: M must be above 0 and at most {_HIGHEST_M}.")
    if catch and len(m) not in (0, 1, len(catch.ages)):
        problems.add(f"--natural-mortality: there are {len(m)} values, and the catch has {len(catch.ages)} ages.")
    if request.model == "state_space" and not problems.found and not any(index.is_fitted for index in stock.indices):
        problems.add(
            f"{source}: a state-space model needs an index that is known to measure something. Give a file of "
            "surveys, or of indices with names such as age1 or SSB, with `--index FILE`."
        )


def _settle_plus_group(stock: ImportedStock, given: bool | None) -> None:
    if given is not None:
        stock.choices["plus_group"] = known(given, "given with the import")
    elif stock.tables["catch"].marked_plus:
        stock.choices["plus_group"] = known(True, "marked in the catch table")
    stock.choices.setdefault("plus_group", Choice(True, "the files do not say whether the oldest age holds all older"))


def _settle_units(
    stock: ImportedStock, source: Path, numbers: NumberUnit | None, weights: WeightUnit | None, problems: Problems
) -> None:
    """Join what the user says to what the files say."""
    for kind, units, given, stated in (
        ("number", get_args(NumberUnit), numbers, stock.number_unit),
        ("weight", get_args(WeightUnit), weights, stock.weight_unit),
    ):
        if given is None and stated is None:
            problems.add(f"{source}: the files do not state their {kind} unit. Give --{kind}-unit: {', '.join(units)}.")
        elif given is not None and given not in units:
            problems.add(f"'{given}' is not a {kind} unit. {did_you_mean(given, units)}")
        elif given and stated and given != stated:
            problems.add(f"{source}, row 1: the file states the {kind} unit {stated}, not {given}.")
        else:
            setattr(stock, f"{kind}_unit", given or stated)

"""Another tool's files, turned into a stock of a project."""

import re
import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import get_args

import numpy as np
import yaml

from shigen.core.errors import InputError, did_you_mean
from shigen.core.units import NumberUnit, WeightUnit
from shigen.exchange import frasyr, lowestoft
from shigen.exchange.checks import checked_tables, usable_indices
from shigen.exchange.imported import Choice, ImportedStock
from shigen.exchange.roles import files_in, role_by_name
from shigen.exchange.stock_file import FILES, StockFileText
from shigen.inputs.catch import CatchTable
from shigen.results.formats import write_age_table, write_table
from shigen.settings import yaml_file
from shigen.settings.stock import StockFile

_DESCRIPTIONS = {
    "catch": {"en": "Catch in numbers at age", "ja": "年齢別漁獲尾数"},
    "weight": {"en": "Weight at age in the stock", "ja": "年齢別平均体重"},
    "catch_weight": {"en": "Weight at age in the catch", "ja": "漁獲物の年齢別平均体重"},
    "maturity": {"en": "Maturity at age", "ja": "年齢別成熟率"},
    "natural_mortality": {"en": "Natural mortality at age", "ja": "年齢別自然死亡係数"},
    "landings": {"en": "Landings", "ja": "漁獲量"},
    "index": {"en": "Abundance indices", "ja": "資源量指標値"},
}


def import_stock(
    source: Path,
    project: Path,
    name: str,
    number_unit: NumberUnit | None = None,
    weight_unit: WeightUnit | None = None,
    *,
    plus_group: bool | None = None,
    files: Mapping[str, Path] | None = None,
) -> list[str]:
    """Write config/stocks/<name>.yaml and resources/<name>/, or nothing at all. Returns notes for the user.

    The units are needed unless the source states them. `files` names files that the source lacks or that have
    unusual names, by the keys of frasyr.NAMES or lowestoft.NAMES.
    """
    if not re.fullmatch(r"\w([\w .-]{0,78}\w)?", name):
        raise InputError(f"'{name}' cannot name a stock. Use up to 80 letters, digits, - and _, such as tiger_puffer.")
    stock_file, folder = project / "config" / "stocks" / f"{name}.yaml", project / "resources" / name
    try:
        for path in (stock_file, folder):
            for other in path.parent.iterdir() if path.parent.is_dir() else ():
                # Names that differ only in case are one file on Windows and macOS.
                if other.name.casefold() == path.name.casefold():
                    raise InputError(f"{other} exists already, and is not overwritten. Choose another name.")
        stock = _read(source, files or {})
        _settle(stock, source, number_unit, weight_unit, plus_group)
        catch, tables, notes = checked_tables(stock)
        stock.indices, index_notes = usable_indices(stock.indices, catch)
        settings = StockFileText(stock, name, catch.years)
        _write(stock, catch, tables, settings.text, stock_file, folder)
    except OSError as error:
        raise InputError(f"{error.filename or project}: {error.strerror}. Nothing was imported.") from None
    read = ", ".join(dict.fromkeys([*stock.origins.values(), *(index.origin for index in stock.indices)]))
    summary = f"Wrote {stock_file} and {folder} from the {stock.tool} data in {read}."
    return [summary, *notes, *stock.notes, *index_notes, *settings.checks]


def _read(source: Path, files: Mapping[str, Path]) -> ImportedStock:
    if not source.exists():
        raise InputError(f"{source}: there is no such file or folder.")
    if not source.is_dir():
        is_lowestoft = bool(lowestoft.listed_files(source))
    elif "catch" in files:
        is_lowestoft = lowestoft.is_table(files["catch"])
    else:
        is_lowestoft = lowestoft.has_catch_file(source)
        is_frasyr = any(role_by_name(path, frasyr.NAMES) == "catch" for path in files_in(source, frasyr.SUFFIXES))
        if is_lowestoft == is_frasyr:
            raise InputError(
                f"{source}: the folder must hold one catch at age, frasyr's (caa.csv) or a Lowestoft file (cn.dat, "
                f"canum.txt), and has {'both' if is_frasyr else 'neither'}. For frasyr's result file, give the file."
            )
    return (lowestoft.import_lowestoft if is_lowestoft else frasyr.import_frasyr)(source, files)


def _settle(
    stock: ImportedStock, source: Path, numbers: NumberUnit | None, weights: WeightUnit | None, plus_group: bool | None
) -> None:
    """Join what the user says to what the files say."""
    for kind, known, given, stated in (
        ("number", get_args(NumberUnit), numbers, stock.number_unit),
        ("weight", get_args(WeightUnit), weights, stock.weight_unit),
    ):
        if given is None and stated is None:
            raise InputError(f"{source}: the files do not state their {kind} unit. Give one of: {', '.join(known)}.")
        if given is not None and given not in known:
            raise InputError(f"'{given}' is not a {kind} unit. {did_you_mean(given, known)}")
        if given and stated and given != stated:
            raise InputError(f"{source}, row 1: the file states the {kind} unit {stated}, not {given}.")
    stock.number_unit, stock.weight_unit = numbers or stock.number_unit, weights or stock.weight_unit
    if plus_group is not None:
        stock.choices["plus_group"] = Choice(plus_group, "given with the import", assumed=False)
    elif stock.tables["catch"].marked_plus:
        stock.choices["plus_group"] = Choice(True, "marked in the catch table", assumed=False)
    stock.choices.setdefault("plus_group", Choice(True, "the files do not say whether the oldest age holds all older"))


def _write(
    stock: ImportedStock, catch: CatchTable, tables: dict[str, np.ndarray], text: str, stock_file: Path, folder: Path
) -> None:
    """All is made aside and then moved in, the stock file last: a project without it has no such stock."""
    project = folder.parent.parent
    project.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".import-", dir=project) as scratch:
        data, settings = Path(scratch, "data"), Path(scratch, stock_file.name)
        data.mkdir()
        _write_data(stock, catch, tables, data)
        settings.write_text(text, encoding="utf-8")
        yaml_file.load(settings, StockFile)
        for path in (stock_file, folder):
            path.parent.mkdir(parents=True, exist_ok=True)
        folder.mkdir()
        made = [folder]
        try:
            shutil.copytree(data, folder, dirs_exist_ok=True)
            with stock_file.open("x", encoding="utf-8", newline="\n") as file:
                made.append(stock_file)
                file.write(text)
        except BaseException:
            shutil.rmtree(folder)
            if stock_file in made:
                stock_file.unlink()
            raise


def _write_data(stock: ImportedStock, catch: CatchTable, tables: dict[str, np.ndarray], folder: Path) -> None:
    origins = {role: stock.origins[role] for role in tables}
    for role, values in tables.items():
        # The stock file alone says whether there is a plus group, so that one edit changes it.
        write_age_table(folder / FILES[role], catch.years, catch.ages, False, values)
    if stock.landings is not None:
        write_table(folder / FILES["landings"], {"year": stock.landings.years, "landings": stock.landings.values})
        origins["landings"] = stock.origins["landings"]
    if stock.indices:
        years = np.unique(np.concatenate([index.series.years for index in stock.indices]))
        columns = {index.name: index.series.for_years(years) for index in stock.indices}
        write_table(folder / FILES["index"], {"year": years, **columns})
        origins["index"] = stock.indices[0].origin
    sources = {
        FILES[role]: {
            "description": _DESCRIPTIONS[role],
            "source": {"en": f"Imported from {origin} ({stock.tool})", "ja": f"{origin}（{stock.tool}）から取り込み"},
        }
        for role, origin in origins.items()
    }
    listing = yaml.safe_dump(sources, allow_unicode=True, sort_keys=False)
    (folder / "sources.yaml").write_text(f"# Add who collected each file's data.\n{listing}", encoding="utf-8")

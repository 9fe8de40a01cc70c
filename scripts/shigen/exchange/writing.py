"""An imported stock's files, made aside and then moved into the project."""

import shutil
from pathlib import Path

import numpy as np
import yaml

from shigen.core.spans import describe
from shigen.exchange.coverage import Coverage
from shigen.exchange.imported import BIOLOGY, FILES, ImportedStock
from shigen.results.formats import write_age_table, write_table

_DESCRIPTIONS = {
    "catch": {"en": "Catch in numbers at age", "ja": "年齢別漁獲尾数"},
    "weight": {"en": "Weight at age in the stock", "ja": "年齢別平均体重"},
    "catch_weight": {"en": "Weight at age in the catch", "ja": "漁獲物の年齢別平均体重"},
    "maturity": {"en": "Maturity at age", "ja": "年齢別成熟率"},
    "tuning_maturity": {"en": "Maturity at age for the indices", "ja": "チューニングに用いる年齢別成熟率"},
    "natural_mortality": {"en": "Natural mortality at age", "ja": "年齢別自然死亡係数"},
    "numbers": {"en": "Estimated numbers at age", "ja": "年齢別資源尾数の推定値"},
    "f": {"en": "Estimated fishing mortality at age", "ja": "年齢別漁獲係数の推定値"},
    "landings": {"en": "Landings", "ja": "漁獲量"},
    "index": {"en": "Abundance indices", "ja": "資源量指標値"},
}


def write_data(stock: ImportedStock, coverage: Coverage, folder: Path) -> list[str]:
    """Returns notes of the years that are left out."""
    assert coverage.table.years is not None
    notes, origins = [], {role: stock.origins[role] for role in stock.tables}
    last = max([coverage.years[-1] + 1, *(index.series.years[-1] for index in stock.indices)])
    for role, table in (stock.tables | {"catch": coverage.table}).items():
        if table.years is None:
            write_table(folder / FILES[role], {"age": table.ages, role: table.values[0]})
            continue
        kept = np.ones(len(table.years), dtype=bool)
        if role in BIOLOGY:
            is_placeholder = (table.years > coverage.years[-1]) & ~np.nan_to_num(table.values).any(axis=1)
            kept = (table.years >= coverage.table.years[0]) & (table.years <= last) & ~is_placeholder
            if (unused := table.years[~kept & ~is_placeholder]).size:
                notes.append(f"biology.{role}: {describe(unused)} is left out, since the catch does not cover it.")
        # The stock file alone says whether there is a plus group, so that one edit changes it.
        write_age_table(folder / FILES[role], table.years[kept], table.ages, False, table.values[kept])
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
    return notes


def move_in(data: Path, text: str, folder: Path, stock_file: Path) -> None:
    """The stock file comes last: a project without it has no such stock."""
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

"""One small invented stock, and a way to read an imported one as the workflow does."""

import numpy as np

from shigen.core.stock import build_stock
from shigen.inputs.biology import read_biology
from shigen.inputs.catch import read_catch_at_age
from shigen.inputs.indices import read_index
from shigen.inputs.vpa import index_of, model_of
from shigen.models.vpa.fit import Vpa
from shigen.settings.stock import StockFile
from shigen.settings.yaml_file import load
from tests.tables.saving import as_text

YEARS = [2001, 2002, 2003, 2004, 2005]
CATCH = [[90, 60, 30], [80.5, 70, 35], [120, 55, 40], [100, 85, 33], [95, 75, 44]]
WEIGHT, MATURITY, M = [0.25, 1.125, 2.5], [0, 0.5, 1], [0.25] * 3
INDEX = [4, 5, 3.5, 6, 5.5]


def _across(rows):
    return as_text([["", *YEARS], *zip([1, 2, 3], *rows, strict=True)])


def _lowestoft(code, layout, rows):
    return f"Invented stock\n1 {code}\n2001 2005\n1 3\n{layout}\n{as_text(rows, ' ')}"


FRASYR = {
    "caa.csv": _across(CATCH),
    "waa.csv": _across([WEIGHT] * 5),
    "maa.csv": _across([MATURITY] * 5),
    "M.csv": _across([M] * 5),
    "index.csv": as_text([["", *YEARS], ["age2", *INDEX], ["set net", 1, "NA", 2, 0, 3], ["Total", 5, 5, 5.5, 6, 8.5]]),
}
RESULT = "# frasyr outputs at  some time\n# VPA results\n" + "".join(
    f"\n# {label}\n{FRASYR[name]}"
    for label, name in [
        ("catch at age", "caa.csv"),
        ("maturity at age", "maa.csv"),
        ("weight at age for biomass calculation", "waa.csv"),
        ("M at age", "M.csv"),
    ]
)
RESULT += "\n# Current F\n0.2\n0.4\n0.4\n"
LOWESTOFT = {
    "caton.txt": _lowestoft(1, 5, [[165], [186], [192], [203], [218]]),
    "canum.txt": _lowestoft(2, 1, CATCH),
    "west.txt": _lowestoft(4, 2, [WEIGHT]),
    "natmor.txt": _lowestoft(5, 3, [M[:1]]),
    "matprop.txt": _lowestoft(6, 2, [MATURITY]),
    "fprop.txt": _lowestoft(7, 3, [[0.25]]),
    "mprop.txt": _lowestoft(8, 3, [[0.25]]),
    "fleet.txt": "Surveys\n101\nSpring: trawl\n2001 2005\n1 1 0.25 0.5\n1 3\n"
    + as_text([[2, 16, 8, 1], [1, -1, 5, 1], [4, 36, 14, 2], [1, 0, 6, 1], [2, 17, 11, 3]], " "),
}


def write_folder(folder, files):
    folder.mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def read_back(project, name):
    """The stock's settings, its data and its indices."""
    settings, locate = load(project / f"config/stocks/{name}.yaml", StockFile), (project / "resources" / name).joinpath
    catch, _ = read_catch_at_age(locate(settings.catch.at_age.file), settings.catch.at_age)
    schedules, _ = read_biology(settings.biology, locate, catch)
    spawning_time = settings.biology.spawning_time
    stock = build_stock(catch.years, catch.ages, catch.plus_group, catch.numbers, schedules, spawning_time)
    indices = {key: read_index(locate(own.file), key, own, True)[0] for key, own in settings.indices.items()}
    return settings, stock, indices


def fit(project, name):
    settings, stock, indices = read_back(project, name)
    tuning = []
    for key, use in settings.tuning_indices.items():
        known = ~np.isnan(indices[key]["value"])
        tuning.append(index_of(key, use, indices[key]["year"][known], indices[key]["value"][known]))
    return Vpa(stock, model_of(settings.vpa, tuple(tuning), stock.ages, project.joinpath)).fit().population


def assert_is_the_example(stock):
    assert (stock.years.tolist(), stock.ages.tolist(), stock.biology.plus_group) == (YEARS, [1, 2, 3], True)
    assert (stock.catch / 1000).tolist() == CATCH
    assert stock.biology.weight.tolist() == [[kg * 1e-3 for kg in WEIGHT]] * 5
    assert (stock.biology.maturity.tolist(), stock.biology.natural_mortality.tolist()) == ([MATURITY] * 5, [M] * 5)

"""Tables laid out at random give their true numbers or a refusal, and with a range always their true numbers."""

import csv
from dataclasses import dataclass
from random import Random

import numpy as np
import pytest

from shigen.core.errors import InputError
from shigen.core.ranges import CellRange
from shigen.settings.base import Reading
from shigen.tables.accounts import keeping_accounts
from shigen.tables.age_table import read_age_table
from shigen.tables.marks import BY_YEAR, years_of
from shigen.tables.series import read_series
from tests.tables.saving import save_xlsx

SHEETS = 120
YEARS = ["{}", "{}", "{}年", "{}年度", "FY{}"]
MARKED_YEARS = ["{}*", "※{}", "*{}", "({})", "{}(暫定)", "{}¹"]
MARKED_VALUES = ["{}", "({})", "{}*", "{}※1"]
NOTES = [["※ 暫定値"], ["* provisional, to June 2021"], ["Source: port survey", 2021], ["注1) 2019年は推定を含む"]]


@dataclass
class Laid:
    rows: list
    """With the title and notes."""
    top: int
    bottom: int
    years: list
    values: np.ndarray
    marked: set


def lay_out(random, names, title):
    """A table of a few years, either way round."""
    first = random.randint(1995, 2015)
    years = list(range(first, first + random.randint(3, 8)))
    # Small whole numbers look like ages, and those near 2000 like years.
    low, high, digits = random.choice([(0, 9, None), (1800, 2300, None), (1, 900, 2), (1, 90_000, None)])
    values = np.array([[round(random.uniform(low, high), digits) for _ in names] for _ in years], dtype=object)
    spelling = random.choice(YEARS)
    body = [
        [year if spelling == "{}" else spelling.format(year), *own] for year, own in zip(years, values, strict=True)
    ]
    marked = set(random.sample(years[-2:], random.choice([0, 0, 1, 2])))
    for row in (body[years.index(year)] for year in sorted(marked)):
        on_values = random.choice(MARKED_VALUES)
        row[:] = [random.choice(MARKED_YEARS).format(row[0]), *map(on_values.format, row[1:])]
    rows = [[random.choice(["year", "年", ""]), *names], *body]
    if random.random() < 0.4:
        totals = [random.choice(["合計", "Total", "計"]), *values.sum(axis=1)]
        at = random.choice([len(names) + 1, len(names) + 1, len(names)])
        rows = [[*row[:at], total, *row[at:]] for row, total in zip(rows, totals, strict=True)]
    if random.random() < 0.3:
        rows.append([random.choice(["平均", "mean"]), *(round(random.uniform(low, high), 1) for _ in rows[0][1:])])
    if random.random() < 0.5:
        rows = [list(row) for row in zip(*rows, strict=True)]
        rows[0][0] = random.choice(["項目", "", "年齢＼年"])
    if random.random() < 0.25:
        rows = [[rows[0][0], "調査結果", *[""] * (len(rows[0]) - 2)], ["", *rows[0][1:]], *rows[1:]]
    above = random.choice([[], [[title]], [[title], []], [[title], ["(2024年3月 更新)"]]])
    below = random.sample(NOTES, random.choice([0, 0, 1, 2]))
    return Laid([*above, *rows, *below], len(above), len(above) + len(rows) - 1, years, values.astype(float), marked)


def sheet_of(random, wanted, other):
    """The rows of a sheet that has the wanted table, and that table's range."""
    placed = [(wanted, 0, 0)]
    if other is not None:
        first, second = random.sample([wanted, other], 2)
        width = max(map(len, first.rows))
        corner = random.choice([(len(first.rows) + random.randint(0, 2), 0), (random.choice([0, 0, 2]), width + 1)])
        placed = [(first, 0, 0), (second, *corner)]
    down, right = random.choice([(0, 0), (0, 0), (1, 1)])
    cells = {
        (down + top + row, right + left + column): cell
        for table, top, left in placed
        for row, own in enumerate(table.rows)
        for column, cell in enumerate(own)
    }
    height, width = (max(place[axis] for place in cells) + 1 for axis in (0, 1))
    [(top, left)] = [(down + top, right + left) for table, top, left in placed if table is wanted]
    span = CellRange(top + wanted.top, left, top + wanted.bottom, left + len(wanted.rows[wanted.top]) - 1)
    return [[cells.get((row, column), "") for column in range(width)] for row in range(height)], str(span)


def save(path, rows, as_workbook):
    if as_workbook:
        save_xlsx(path, {"read me": [["Compiled for the assessment"], ["version", 2]], "data": rows})
    else:
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)


def random_ages(random):
    first, spelling = random.randint(0, 1), random.choice([("{}", "{}+"), ("{}歳", "{}歳以上"), ("age {}", "age {}+")])
    *younger, oldest = range(first, first + random.randint(3, 6))
    return [*map(spelling[0].format, younger), spelling[1].format(oldest)]


def by_age(path, reading):
    table = read_age_table(path, reading)
    return table.years, table.values, table.notices


def by_year(path, reading):
    one, other = read_series(path, reading, ["CPUE", "努力量"])
    return one.years, np.column_stack([one.values, other.values]), one.notices


def outcomes(read, path, seed):
    """Whether the sheet has one table only, and whether it was read without a range and with one."""
    random = Random(seed)
    wanted = lay_out(random, random_ages(random) if read is by_age else ["CPUE", "努力量"], "表1 資料")
    names = random.choice([None, None, random_ages(random), ["漁獲量", "隻数"], ["CPUE", "努力量"]])
    other = names and lay_out(random, names, random.choice(["表2 参考", "Other survey"]))
    if other and (other.years[0] - 1 == wanted.years[-1] or other.years[-1] + 1 == wanted.years[0]):
        # Under the same headings, that would be one table in two parts.
        other = None
    rows, span = sheet_of(random, wanted, other)
    save(path, rows, as_workbook=seed % 6 == 0)
    done = []
    for reading in (Reading(), Reading(range=span)):
        try:
            with keeping_accounts() as accounts:
                years, values, notices = read(path, reading)
        except InputError:
            done.append(False)
            continue
        assert (years.tolist(), values.tolist()) == (wanted.years, wanted.values.tolist()), (seed, reading.range)
        marked = [years_of(notice.details["years"]) for notice in notices if notice.code == BY_YEAR]
        assert set().union(*marked) == wanted.marked, seed
        [account] = accounts
        assert sum(account["totals"].values()) == pytest.approx(wanted.values.sum()), seed
        reasons = " ".join(own["reason"] for own in account["left_out"])
        assert other is None or any(why in reasons for why in ("another table", "outside", "not asked", "above")), seed
        done.append(True)
    return other is None, *done


@pytest.mark.parametrize("read", [by_age, by_year])
def test_only_the_true_numbers_or_a_refusal(tmp_path, read):
    alone, unaided, with_range = np.array([outcomes(read, tmp_path / "table", seed) for seed in range(SHEETS)]).T
    assert unaided[alone].mean() > 0.95
    assert unaided.mean() > 0.6
    assert with_range.mean() > 0.97

"""FRA's 2024 assessment of Pacific sardine, against the sheets of its own workbook."""

import shutil

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from tests.scales.projects import ROOT, ProjectJob

YEARS = range(2024, 2036)


def printed_row(rows, label, after=0):
    """A row of 表5-2 by year, in tonnes. A cell that all rules share stands only in the first rule's row."""
    head = next(at for at, row in enumerate(rows) if at >= after and row[0] == "β")
    own = next(row for row in rows[head:] if row[0] == label)
    return [1e4 * float(own[at] or rows[head + 1][at]) for at in map(rows[head].index, YEARS)]


@pytest.mark.slow
def test_the_stock_file_gives_the_published_abc_and_projections(outside_data, tmp_path, monkeypatch):
    shutil.copytree(outside_data / "sardine_2024", tmp_path / "resources/sardine")
    (tmp_path / "config/stocks").mkdir(parents=True)
    shutil.copy(ROOT / "tests/data/sardine.yaml", tmp_path / "config/stocks")
    monkeypatch.chdir(tmp_path)
    job = ProjectJob()
    advice = job.advise()

    book = CalamineWorkbook.from_path(str(outside_data / "sardine_2024/workbook.xlsx"))
    cohorts, future = (
        book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in ("補足表2-1", "表5-2 ")
    )
    in_2023 = [row[cohorts[3].index(2023)] for row in cohorts]
    f = [column[-1] for column in job.table("assessment/f_at_age.csv").values()][1:]
    assert f == pytest.approx(np.array(in_2023[25:31], dtype=float), abs=0.02)
    assert advice["status"]["spawning_biomass_t"] == pytest.approx(1e3 * in_2023[53], rel=0.01)
    assert advice["abc_t"] == pytest.approx(printed_row(future, 0.85, after=19)[1], rel=0.01)
    for rule, label in {"agreed": 0.85, "f_current": "現状の漁獲圧"}.items():
        for column, after in {"mean_spawning_biomass_t": 0, "mean_catch_t": 19}.items():
            ours = [job.projected(rule, column)[year] for year in YEARS]
            assert ours == pytest.approx(printed_row(future, label, after), rel=0.015), (rule, column)

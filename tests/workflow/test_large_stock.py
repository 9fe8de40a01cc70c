"""70 years, 21 ages and 20 indices, with many of the VPA's options, still fit their pages."""

import numpy as np
import pandas as pd
import pytest

from shigen.report.pdf import lay_out
from tests.workflow.projects import Project
from tests.workflow.toy import cohorts

STOCK_FILE = """\
format: 1
marked_as: simulated
catch: {at_age: {file: catch.csv, unit: thousand}}
biology:
  weight: {file: weight.csv, unit: kg}
  catch_weight: {file: weight.csv, unit: kg}
  maturity: {file: maturity.csv}
  natural_mortality: 0.2
  spawning_time: 0.25
vpa:
  catch_time: 0.4
  terminal_f: {method: selectivity_update, years: 2016-2018, own_mean_f: {0: 2016-2018}}
  ridge: {strength: 0.01}
stock_recruit: {regimes: {starts: [1985]}}
reference_points: {simulations: 50, years: 80}
projection: {simulations: 50, betas: [0.8], start_from_bootstrap: true, catches_t: {2020: 3000}}
diagnostics: {bootstrap_draws: 4, starting_values: 2, stock_recruit_draws: 2, peels: 1}
indices:
"""


def boxes(box, cell=None):
    cell = box if type(box).__name__ == "TableCellBox" else cell
    yield box, cell
    for child in getattr(box, "children", ()):
        yield from boxes(child, cell)


@pytest.mark.xdist_group("large")
def test_nothing_spills_out_of_its_cell_or_page(tmp_path):
    years, ages = pd.Index(range(1950, 2020), name="year"), np.arange(21)
    numbers, catch = cohorts(70, 0.5 * np.minimum((ages + 1) / 5, 1), 0.2, seed=1)
    random, labels = np.random.default_rng(2), [*map(str, ages[:-1]), "20+"]
    weight = 9 * (1 - np.exp(-0.15 * (ages + 1))) ** 3 * random.lognormal(0, 0.03, (70, 21))
    names = [f"survey_with_a_long_name_age{age}" for age in range(20)]
    folder = tmp_path / "resources/large"
    folder.mkdir(parents=True)
    pd.DataFrame(catch, years, labels).to_csv(folder / "catch.csv")
    pd.DataFrame(weight, years, labels).to_csv(folder / "weight.csv")
    pd.DataFrame({"maturity": np.clip((ages - 2) / 4, 0, 1)}, pd.Index(ages, name="age")).to_csv(
        folder / "maturity.csv"
    )
    pd.DataFrame(numbers[:, :20] * random.lognormal(0, 0.2, (70, 20)), years, names)[-8:].to_csv(folder / "indices.csv")
    lines = [f"  {name}: {{file: indices.csv, measures: numbers, ages: {age}}}\n" for age, name in enumerate(names)]
    (tmp_path / "config/stocks").mkdir(parents=True)
    (tmp_path / "config/stocks/large.yaml").write_text(STOCK_FILE + "".join(lines))
    Project(tmp_path).build("results/large/report/document.en.html")

    document = lay_out((tmp_path / "results/large/report/document.en.html").read_text(encoding="utf-8"))
    spills, seen = [], 0
    for number, page in enumerate(document.pages, start=1):
        sheet = page._page_box
        right, bottom = sheet.content_box_x() + sheet.width, sheet.content_box_y() + sheet.height
        for box, cell in boxes(sheet.children[0]):
            if type(box).__name__ in ("TextBox", "BlockReplacedBox"):
                seen += 1
                edge = min(right, cell.border_box_x() + cell.border_width()) if cell else right
                if box.content_box_x() + box.width > edge + 1 or box.content_box_y() + box.height > bottom + 2:
                    spills.append((number, getattr(box, "text", "a figure")))
    assert seen > 70 * 21 * 5 and spills == []

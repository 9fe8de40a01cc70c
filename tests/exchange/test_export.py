import numpy as np
import pytest

from shigen.core.errors import InputError
from shigen.core.stock import SCHEDULES
from shigen.exchange.exporting import export_frasyr
from shigen.exchange.frasyr_result import read_blocks
from shigen.exchange.importing import import_stock
from shigen.results.formats import write_age_table, write_json, write_table
from shigen.tables.age_table import age_table
from shigen.tables.grid import read_grid
from tests.exchange.example import assert_is_the_example, fit, read_back


@pytest.fixture
def population(lowestoft_folder, project):
    import_stock(lowestoft_folder, project, "first", "thousand", "kg")
    path = project / "config/stocks/first.yaml"
    text = path.read_text(encoding="utf-8").replace(": pope", ": baranov").replace("ratio: 1", "ratio: 0.7")
    path.write_text(text, encoding="utf-8")
    return fit(project, "first")


@pytest.fixture
def results(population, tmp_path):
    folder, stock = tmp_path / "results", population.stock
    tables = {f"biology/{name}": getattr(stock.biology, name) for name in SCHEDULES}
    tables |= {
        "catch/catch_at_age": stock.catch,
        "assessment/f_at_age": population.f,
        "assessment/numbers_at_age": population.numbers,
    }
    for name, values in tables.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        write_age_table(folder / f"{name}.csv", stock.years, stock.ages, True, values)
    summary = {"catch_t": population.catch_weight, "biomass_t": population.biomass}
    write_table(folder / "assessment/summary.csv", summary | {"spawning_biomass_t": population.spawning_biomass})
    write_json(folder / "biology/life_history.json", {"spawning_time": 0.25, "separate_catch_weight": True})
    return folder


def test_round_trip(results, project):
    export_frasyr(results, out := project / "out.csv")
    import_stock(out, project, "again")
    settings, stock, _ = read_back(project, "again")
    assert_is_the_example(stock)
    assert (settings.vpa.catch_equation, settings.vpa.plus_group_f_ratio) == ("baranov", 0.7)
    assert settings.biology.spawning_time == 0.25
    with pytest.raises(InputError, match="states the number unit fish, not thousand"):
        import_stock(out, project, "wrong", "thousand", "kg")


def test_estimates_are_in_the_units_asked_for(results, population, project):
    export_frasyr(results, out := project / "out.csv", "million", "g")
    blocks = read_blocks(read_grid(out))
    np.testing.assert_allclose(age_table(blocks["numbers"]).values * 1e6, population.numbers, rtol=1e-14)
    np.testing.assert_allclose(age_table(blocks["f"]).values, population.f, rtol=1e-14)
    label, *tonnes = blocks["biomass"].row(2)
    assert label == "Spawning biomass"
    np.testing.assert_allclose(np.array(tonnes, dtype=float), population.spawning_biomass, rtol=1e-14)


def test_only_an_export_is_replaced(results, project):
    export_frasyr(results, out := project / "out.csv")
    export_frasyr(results, out, "thousand")
    assert "numbers=thousand" in out.read_text()
    out.write_text("last year's results")
    with pytest.raises(InputError, match="not overwritten"):
        export_frasyr(results, out)
    assert out.read_text() == "last year's results"


def test_missing_results(tmp_path):
    with pytest.raises(InputError, match=r"is missing. Run the stock's assessment"):
        export_frasyr(tmp_path, tmp_path / "out.csv")

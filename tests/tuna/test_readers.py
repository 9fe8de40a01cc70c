import gzip
import re
from pathlib import Path

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from shigen.core.errors import InputError
from shigen.inputs.tuna.model import read_report
from shigen.inputs.tuna.stock_synthesis import read_stock_synthesis
from shigen.inputs.tuna.tables import read_model_tables
from shigen.settings import yaml_file
from shigen.settings.stock import StockFile
from shigen.simulated.tuna import SHIPPED_SEED, simulate
from shigen.simulated.tuna_stocks import STOCKS
from tests.tuna.by_hand import FLEETS, LIFE_CYCLES, R0, STEEPNESS

ROOT = Path(__file__).parents[2]
TRUTH = LIFE_CYCLES["as_albacore"]


def assert_is_truth(model, truth, rel):
    cycle = model.cycle
    np.testing.assert_allclose(model.f, truth.f, rtol=rel)
    assert 1e3 * model.spawning_biomass == approx([own[2] for own in truth.history], rel=rel)
    assert 1e3 * model.catch_by_fleet == approx(
        np.array([own[3].sum(axis=(1, 2, 3)) for own in truth.history]), rel=rel
    )
    assert (model.fleets, cycle.spawning_season, cycle.recruitment_season) == (
        FLEETS,
        truth.spawning,
        truth.recruitment,
    )
    assert (cycle.unfished_recruits, cycle.steepness, *cycle.sex_shares) == approx((R0, STEEPNESS, *truth.shares))


def test_tables_give_back_the_truth(stock):
    assert_is_truth(stock[1], stock[0], 1e-10)


@pytest.mark.parametrize("save", [str.encode, lambda text: gzip.compress(text.replace("\n", "\r\n").encode())])
def test_report_gives_back_the_truth(stock, tmp_path, save):
    (tmp_path / "Report.sso").write_bytes(save(stock[0].report()))
    assert_is_truth(read_stock_synthesis(tmp_path / "Report.sso")[0], stock[0], 3e-5)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("1 1 2 1 1 2 2003 1 B", "2 1 2 1 1 2 2003 1 B", "NUMBERS_AT_AGE: the model has several areas"),
        ("1 1 2 1 1 2 2003 1 B", "1 2 2 1 1 2 2003 1 B", "several growth patterns"),
        ("1 1 2 1 1 2 2003 1 B", "1 1 2 1 3 2 2003 1 B", "platoons"),
        ("2 SR_sigmaR 0.5", "2 SR_sigmaR 0.5\n3 Herm_Infl_age 4", r"line \d+ \(Herm_Infl_age\): .* hermaphroditism"),
        ("2 SR_sigmaR 0.5", "2 SR_sigmaR 0.5\n3 SR_LN(R0)_BLK1add_2004 1", "R0 that varies with time"),
        ("Continuous_F", "Pope's_approx", "Pope's approximation"),
        ("3 SR_regime 0", "3 SR_sigmaR_ENV_add 0.1", "a sigmaR that varies with time"),
        ("3 SR_regime 0", "3 RecrDev_Cycle_1 0.1", "a cycle in recruitment"),
        ("3 SR_regime 0", "3 Not_yet_invented 1", "the model has the parameter Not_yet_invented"),
        ("Function: 3", "Function: 11", "the stock-recruit option 11"),
        ("Function: 3", "Function: 2", "SR_Ricker_beta is missing"),
        ("SR_BH_steep 0.75", "SR_BH_steep 0.7", r"exp_recr of 2001 is .* but the curve \(option 3\) gives"),
        ("Recr_Virgin 2000", "Recr_Virgin 2100", "but Recr_Virgin is"),
        ("0.25 0.25 0.25 0.25", "0.1 0.1 0.1 0.1", "seasons as years"),
        (r"(\n1 2 1 3) 0.85 \S+", r"\1 0.85 0.7", r"age 2 in \d+ is .* from what catch and M leave"),
        (r"(1 2004 TIME 2) \S+", r"\1 17", "SpawnBio of 2004 is 17, but the tables by age give"),
        (r"(1 2004 TIME 3 _) \S+", r"\1 1", r"dead\(B\):_1 of 2004 .* disagree in 1 of 8 years"),
        (r"(1 2 1 dead 2004 3 TIME) \S+", r"\1 nan", r"line \d+ \(CATCH_AT_AGE\): 'nan' is not a number"),
        (r"(1 2 1 dead 2004 3 TIME) \S+", r"\1", r"line \d+ \(CATCH_AT_AGE\): 12 values under 13 headings"),
        (r"1 2 1 dead 2004 3 TIME.*\n", "", "no row for yr 2004, fleet 2, seas 3, morph 1"),
        ("CATCH_AT_AGE report", "OTHER report", "the section CATCH_AT_AGE is missing"),
        (r"\n\n$", "", "cut short, within MEAN_BODY_WT"),
        ("#V3.30.22.1", "#V3.21e", "3.21 is not handled"),
        ("#V3.30.22.1", "year,age", "this is not a Report.sso"),
    ],
)
def test_report_is_refused_by_name(tmp_path, old, new, message):
    text, count = re.subn(old, new, TRUTH.report(), count=1)
    assert count == 1
    (tmp_path / "Report.sso").write_text(text)
    with pytest.raises(InputError, match=f"Report.sso.*{message}"):
        read_stock_synthesis(tmp_path / "Report.sso")


def test_years_may_be_counted_from_1(tmp_path):
    # R0 is 2000 thousand, which must not be taken for a year.
    text = re.sub(
        r"(?<![\d.])(199[89]|200[0-8]) (?=\d|VIRG|TIME|INIT)",
        lambda year: f"{int(year[1]) - 2000} ",
        TRUTH.report().replace(" 2000 ", " 2e3 ", 2),
    )
    (tmp_path / "Report.sso").write_text(text)
    assert read_stock_synthesis(tmp_path / "Report.sso")[0].years.tolist() == list(range(1, 9))


def test_weights_follow_the_dead_catch_where_discards_live(tmp_path):
    def with_discards(row):
        return f"{row[1]} {0.9 * float(row[2]):g}{row[3]} {2 * float(row[2]):g}"

    text = re.sub(r"(\n1 \d+ (?:TIME|VIRG) \d \S+) (\S+)(.*)", with_discards, TRUTH.report())
    (tmp_path / "Report.sso").write_text(text.replace("dead(B):_3", "dead(B):_3 sel(B):_1"))
    model, stated = read_stock_synthesis(tmp_path / "Report.sso")
    landed = np.array([own[3].sum(axis=(1, 2, 3)) for own in TRUTH.history])
    assert (1e3 * model.catch_by_fleet, stated["reweighed"]) == (approx(landed * [0.9, 1, 1], rel=3e-5), ["seine"])


def test_a_last_fecundity_that_nothing_explains_is_scaled_with_a_warning(tmp_path):
    text = re.sub(r"(1 2008 TIME 2) (\S+)", lambda row: f"{row[1]} {1.1 * float(row[2]):g}", TRUTH.report())
    (tmp_path / "Report.sso").write_text(text)
    notices = []
    model = read_report(tmp_path / "Report.sso", None, notices.extend)[0]
    assert 1e3 * model.spawning_biomass[-1] == approx(1.1 * TRUTH.history[-1][2], rel=1e-5)
    assert [notice.code for notice in notices] == ["last_fecundity_scaled"]


def test_damaged_gzip(tmp_path):
    (tmp_path / "Report.sso.gz").write_bytes(gzip.compress(TRUTH.report().encode())[:-200])
    with pytest.raises(InputError, match="damaged or cut short"):
        read_stock_synthesis(tmp_path / "Report.sso.gz")


def edited(name, old, new, count=1):
    return lambda tables: {name: re.sub(old, new, "\n".join(tables[name]), count=count).split("\n")}


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (edited("numbers", r"2003,male,2,.*\n", ""), "numbers.csv: there is no value for year 2003, sex male, age 2"),
        (edited("numbers", r"2003,.*\n", "", 0), "column 'year': 2003 has no rows"),
        (
            edited("numbers", "2001,male,0", "2001,female,0"),
            "row 8, column 'numbers': row 2 has the same year, sex, age",
        ),
        (edited("numbers", "2001,male,0", "2001,2,0"), "row 8, column 'sex': '2' is not known"),
        (edited("catch", r"2003,.*\n", "", 0), "catch.csv: there is no row for year 2003"),
        (edited("catch", r"(2001,1,seine,female,1),.*", r"\1,"), "row 2, column 'catch': the cell is empty"),
        (edited("catch", r"(2001,1,seine,female,1),.*", r"\1,-4"), "row 2, column 'catch': the value is negative"),
        (edited("catch", r"(2001,1,seine,female,1),.*", r"\1,9e9"), "in 2001, season 1, the catch of females of age 1"),
        (edited("catch", "2001,1,seine,female,1", "2001,5,seine,female,1"), "'5' is not known here. The model has 1-4"),
        (edited("catch", "2001,1,seine,female,1", "2001,1,seine,female,0"), "before it recruits in season 2"),
        (edited("catch", "season", "period"), "there is no column 'season'"),
        (
            edited("catch_weight", r"2,troll,male,3,.*\n", ""),
            "no weight above 0 for fleet troll, season 2, sex male, age 3",
        ),
        (edited("catch_weight", "troll", "trol"), "'trol' is not known here. Did you mean 'troll'"),
        (edited("biology", ",0.8,", ",80,"), "row 5, column 'maturity': the value is above 1"),
        (edited("biology", r"(female,0,[^,]*),0,", r"\1,0.1,"), "age 0 is mature, but has not recruited"),
    ],
)
def test_bad_tables(tmp_path, edit, message):
    with pytest.raises(InputError, match=message):
        TRUTH.read(tmp_path, edit=edit)


def test_other_spellings_read_the_same(tmp_path):
    def edit(tables):
        heading, *rows = tables["catch"]
        rows = [re.sub(r",(\d),", r",Q\1,", row, count=1).replace("female", "雌").replace("male", "M") for row in rows]
        return {
            "catch": [heading.replace("season", "Quarter"), *rows],
            "numbers": [tables["numbers"][0], *tables["numbers"][:0:-1]],
        }

    assert_is_truth(TRUTH.read(tmp_path, edit=edit), TRUTH, 1e-10)


def test_catch_in_the_wrong_unit_is_noticed(tmp_path):
    sound, wrong = [], []
    TRUTH.read(tmp_path, sound.extend)
    TRUTH.read(tmp_path, wrong.extend, numbers={"file": "numbers.csv", "unit": "thousand"})
    assert (sound, [notice.code for notice in wrong]) == ([], ["cohorts_do_not_close"])


@pytest.mark.parametrize("name", STOCKS)
def test_shipped_examples_are_the_generators(name):
    settings, notices = yaml_file.load(ROOT / f"config/stocks/{name}.yaml", StockFile).tuna.tables, []
    model = read_model_tables(settings, (ROOT / "resources" / name).joinpath, notices.extend)
    truth = simulate(STOCKS[name], SHIPPED_SEED)
    assert (model.cycle, model.fleets, notices) == (truth.cycle, truth.fleets, [])
    # The tables hold a tenth of a fish.
    assert model.numbers == approx(truth.numbers, abs=0.0501)
    assert model.catch_by_fleet.sum(axis=1) == approx(truth.catch_by_fleet.sum(axis=1), rel=1e-4)


@pytest.mark.parametrize(
    ("beside", "within", "message"),
    [
        ({"projection": {"beta": 0.7}}, {}, "projection is not used by a stock with a `tuna` section"),
        ({}, {"stock_synthesis": None}, "exactly one of stock_synthesis, tables"),
        ({}, {"periods": ["2001-2002", [2001, 2002]]}, "given twice"),
        ({}, {"targets": [{"by_year": 2030}]}, "exactly one of share_of_unfished"),
        ({}, {"projection": {"scenarios": {"a/b": {}}}}, "may hold only letters"),
        ({}, {"projection": {"scenarios": {"low": {}, "Low": {}}}}, "differ only in letter case"),
        ({}, {"projection": {"scenarios": {"a": {"recruitment": {"resample_years": 2001, "sd": 1}}}}}, "take no sd"),
    ],
)
def test_bad_settings(beside, within, message):
    with pytest.raises(ValidationError, match=message):
        StockFile.model_validate({"format": 1, "tuna": {"stock_synthesis": {"file": "Report.sso"}} | within} | beside)

import shutil

import numpy as np
import pandas as pd
import pytest

from shigen.core.errors import InputError
from tests.state_space.steps import read_data, rewrite, to_status

GIVEN = {"numbers": {"file": "numbers_at_age.csv", "unit": "fish"}, "f": {"file": "f_at_age.csv"}}


def take_as_given(job):
    for table in GIVEN.values():
        shutil.copy(job.input(f"assessment/{table['file']}"), job.raw(table["file"]))
    shutil.rmtree(job.folder)
    job.notices = []
    return rewrite(job, model="given", given=GIVEN, vpa=None, state_space=None, second_opinions=None)


def as_vpa(job, equation):
    return rewrite(job.change(vpa={"catch_equation": equation}), model="vpa", state_space=None, second_opinions=None)


@pytest.fixture
def given(job):
    return take_as_given(read_data(as_vpa(job, "baranov")).run("fit_vpa"))


def edit(job, name, change):
    change(pd.read_csv(job.raw(name), index_col=0)).to_csv(job.raw(name))


@pytest.mark.parametrize("equation", ["pope", "baranov"])
def test_a_vpas_tables_give_that_vpas_advice(job, equation):
    expected = to_status(as_vpa(job, equation), "fit_vpa").run("project_stock", "advise").json("advice/abc.json")
    found = to_status(take_as_given(job), "read_given").run("project_stock", "advise").json("advice/abc.json")
    assert found["abc_t"] == pytest.approx(expected["abc_t"], rel=1e-9)
    assert job.json("assessment/by_age.json")["catch_equation"]["form"] == equation
    assert not [code for code in job.codes if code.startswith("given")]


def test_process_error_is_no_mismatch(job):
    take_as_given(read_data(job).run("fit_state_space")).change(given={"catch_equation": "baranov"})
    assert not read_data(job).run("read_given").codes


@pytest.mark.parametrize("separator", [",", " ", "\t"])
def test_tables_as_r_writes_them_with_a_year_more(given, separator):
    expected = read_data(given).run("read_given").table("assessment/summary.csv")["biomass_t"]
    for name in ("numbers_at_age.csv", "f_at_age.csv"):
        table = pd.read_csv(given.raw(name), index_col=0)
        table.loc[2016] = table.loc[2015]
        headings = ['""'] * (separator == ",") + [f'"{age}"' for age in range(1, 7)]
        rows = [[f'"{year}"', *map(str, row)] for year, row in table.iterrows()]
        given.raw(name).write_text("".join(separator.join(row) + "\n" for row in [headings, *rows]))
    assert given.run("read_given").table("assessment/summary.csv")["biomass_t"] == pytest.approx(expected)
    assert not given.codes


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("numbers_at_age.csv", lambda table: table / 1000, "take 0.001 times the catch"),
        ("numbers_at_age.csv", lambda table: table[:-1], "has no 2015"),
        ("f_at_age.csv", np.log, "logarithms"),
        ("f_at_age.csv", lambda table: table.drop(columns="1"), "has ages 2-6"),
    ],
)
def test_tables_that_do_not_suit_the_catch_are_refused(given, name, change, message):
    edit(given, name, change)
    with pytest.raises(InputError, match=message):
        read_data(given).run("read_given")
    assert message in given.check().problems[0]


def test_another_m_or_equation_is_noticed(given):
    assert "given_equation_differs" in read_data(given.change(given={"catch_equation": "pope"})).run("read_given").codes
    read_data(given.change(biology={"natural_mortality": 0.2})).run("read_given")
    assert given.details("given_misses_survival") == {"ages": "2-3"}

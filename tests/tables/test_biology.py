import numpy as np
import pytest

from shigen.core.errors import InputError, Notice
from shigen.inputs.biology import read_biology
from shigen.inputs.catch import CatchTable
from shigen.settings.biology import BiologySettings

CATCH = CatchTable(np.array([2001, 2002, 2003]), np.array([1, 2]), True, np.ones((3, 2)))
WEIGHTS = "age,2003,2001,2002\n2+,6,4,5\n1,3,1,2\n"


@pytest.fixture
def read(save):
    def biology(weights=WEIGHTS, maturity="age,maturity\n2,1\n0,0\n1,0.5\n", unit="kg"):
        paths = {"w": save(weights, "w.csv"), "m": save(maturity, "m.csv")}
        settings = BiologySettings(weight={"file": "w", "unit": unit}, maturity={"file": "m"}, natural_mortality=0.3)
        return read_biology(settings, paths.__getitem__, CATCH)

    return biology


def test_tables_are_joined_by_label(read):
    schedules, notices = read()
    assert schedules["weight"].tolist() == [[0.001, 0.004], [0.002, 0.005], [0.003, 0.006]]
    assert schedules["maturity"].tolist() == [[0.5, 1]] * 3
    assert (schedules["natural_mortality"].tolist(), notices) == ([[0.3, 0.3]] * 3, [])


@pytest.mark.parametrize(
    ("change", "code", "details"),
    [
        ({"unit": "t"}, "weight_implausible", {"kg": "6e+03"}),
        ({"weights": "age,2001,2002,2003\n1,1,0.002,3\n2,4,0.005,6\n"}, "units_jump", {"years": "2002"}),
        ({"weights": "age,w\n1,900\n2,1.4\n"}, "units_jump", {"years": "2001-2003"}),
        ({"weights": "age,2001,2002,2003,2000\n1,1,2,3,4\n2,4,5,6,6\n"}, "biology_years_unused", {"years": "2000"}),
    ],
)
def test_warnings(read, change, code, details):
    assert read(**change)[1] == [Notice(code, {"setting": "biology.weight", **details})]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"maturity": "age,m\n1,50\n2,100\n"}, "m.csv, row 2, column 'm': the maturity at age 1 is 50, and must be"),
        ({"maturity": "age,m\n1,\n2,1\n"}, "m.csv, row 2, column 'm': the maturity at age 1 is missing"),
        ({"maturity": "age,m\n0,0\n1,1\n"}, "m.csv: it has maturity for ages 0-1, but the catch has ages 1-2"),
        ({"weights": WEIGHTS.replace("2003", "2000")}, "w.csv: there is no weight for 2003"),
    ],
)
def test_refusals(read, change, message):
    with pytest.raises(InputError, match=message):
        read(**change)

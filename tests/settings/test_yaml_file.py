"""Stock files as people type and save them."""

from contextlib import suppress

import pytest
from hypothesis import given, settings

from shigen.core.errors import InputError
from shigen.settings.stock import StockFile
from shigen.settings.yaml_file import load
from tests.tables.test_properties import damaged

STOCK = """\
format: 1
name: マダイ
catch:
  at_age: {file: catch.csv, unit: thousand}
biology:
  weight: {file: weight.csv, unit: g}
  maturity: {by_age: {0: 0, 1: 1}}
  natural_mortality: 0.5
vpa:
  terminal_f: {method: mean_f, years: 2018-2020}
"""


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("stock") / "s.yaml"

    def stock(text, encoding="utf-8"):
        path.write_bytes(text.encode(encoding))
        return load(path, StockFile)

    return stock


def problems(read, text):
    with pytest.raises(InputError) as caught:
        read(text)
    return [line.partition("s.yaml")[2] for line in str(caught.value).splitlines()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_encodings(read, encoding):
    stock = read(STOCK.replace("\n", "\r\n"), encoding)
    assert (stock.name, stock.vpa.terminal_f.years) == ({"en": "マダイ"}, (2018, 2019, 2020))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("\n  ", "\n\u3000"),
        (": ", ":\xa0"),
        ("0.5", "5e-1"),
        ("{file: catch.csv, unit: thousand}", "{<<: [{unit: thousand}, {unit: fish, file: a}], file: catch.csv}"),
    ],
)
def test_spellings(read, old, new):
    assert read(STOCK.replace(old, new)) == read(STOCK)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("unit: thousand", "units: thousand", ", line 4: catch.at_age.units: unknown setting. Did you mean 'unit'?"),
        ("biology:", "biolgy:", ", line 5: biolgy: unknown setting. Did you mean 'biology'?"),
        ("unit: g", "unti: g", ", line 6: biology.weight.unti: unknown setting. Did you mean 'unit'?"),
        ("unit: g", "unit:g", ", line 6: biology.weight.unit:g: unknown setting. Put a space after the colon."),
        (", unit: thousand", "", ", line 4: catch.at_age.unit: this setting is missing"),
        ("format: 1\n", "", ": format: this setting is missing"),
        (
            "unit: g",
            "unit: lb",
            ", line 6: biology.weight.unit: should be 'g', 'kg', 't', "
            "'thousand_t', 'ten_thousand_t', 'トン', '千トン' or '万トン', not 'lb'",
        ),
        ("1: 1}", "1: yes}", ", line 7: biology.maturity.by_age.1: should be a valid number, not True"),
        (
            "0.5",
            "0,5",
            ", line 8: biology.natural_mortality: should be a block of settings, such as {key: value}, not '0,5'. "
            "Write a decimal point",
        ),
        ("2018-2020", "2020-2018", ", line 10: vpa.terminal_f.years: the span 2020-2018 ends before it starts"),
        ("vpa:", "catch:", ", line 9: 'catch' is given twice; it is also on line 3."),
        ("1: 1}", "00: 1}", ", line 7: '0' is given twice; it is also on line 7."),
    ],
)
def test_messages(read, old, new, message):
    assert problems(read, STOCK.replace(old, new)) == [message]


def test_every_problem_is_told_at_once(read):
    text = STOCK.replace("unit: g", "unit: lb").replace("mean_f,", "mean_f, avrage: 1, colour: 2,") + "speceis: x\n"
    assert [line.split(": ")[1] for line in problems(read, text)] == [
        "speceis",
        "vpa.terminal_f.avrage",
        "vpa.terminal_f.colour",
        "biology.weight.unit",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (STOCK.replace("  weight", "\tweight"), "line 6: this is not valid YAML.*Indent with spaces"),
        (STOCK.replace("name: ", "name："), "line 2.*colon after a key in half width"),
        (STOCK.replace("thousand}", "thousand"), "starts on line 4"),
        ("a: " + "[" * 100_000, "nested more than 20 deep"),
        ("a: &a [*a]", "with its aliases written out"),
        ("a0: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)), "100,000 values"),
        ("#" * (2**20 + 1), "larger than the limit of 1 MB"),
        (STOCK + "projection: {simulations: 10000001}", "simulations: should be less than or equal to 10000000"),
    ],
    ids=lambda value: value[-20:],
)
def test_syntax_and_limits(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@settings(max_examples=150)
@given(
    text=damaged([STOCK], [*":{}[],-&*!|>?#'\"\n\t 0²\x07", "", ": ", "&a ", "*a", "<<: ", "---\n", "1e999", "null"])
)
def test_only_input_errors_escape(read, text):
    with suppress(InputError):
        assert read(text).format == 1

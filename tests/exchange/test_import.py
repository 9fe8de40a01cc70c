import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shigen.core.errors import InputError
from shigen.exchange.importing import import_stock
from shigen.settings.sources import Sources
from shigen.settings.yaml_file import load
from tests.exchange.example import FRASYR, INDEX, LOWESTOFT, RESULT, assert_is_the_example, fit, read_back, write_folder
from tests.tables.saving import save_xlsx
from tests.tables.test_properties import PIECES, damaged


def imported(source, project, **options):
    notes = import_stock(source, project, "マダイ", "thousand", "kg", **options)
    stock_file, stock, indices = read_back(project, "マダイ")
    assert_is_the_example(stock)
    return stock_file, indices, "\n".join(notes)


def test_frasyr_inputs(frasyr_folder, project):
    stock_file, indices, notes = imported(frasyr_folder, project)
    assert indices["age2"]["value"].tolist() == INDEX
    assert {name: (own.measures, own.ages) for name, own in stock_file.tuning_indices.items()} == {
        "age2": ("numbers", (2,))
    }
    assert list(indices) == ["age2", "set_net"]
    assert "Check indices.set_net (not tuned to)" in notes
    assert "the catch of 2005 weighs 218.1 t" in notes
    text = (project / "config/stocks/マダイ.yaml").read_text(encoding="utf-8")
    assert text.count("# CHECK") == notes.count("\nCheck ") == 11
    folder = project / "resources/マダイ"
    sources = load(folder / "sources.yaml", Sources)
    assert set(sources) == {path.name for path in folder.glob("*.csv")}
    assert "caa.csv" in sources["catch_at_age.csv"].source["ja"]
    assert (fit(project, "マダイ").spawning_biomass > 0).all()


def test_named_files(frasyr_folder, project):
    catch = (frasyr_folder / "caa.csv").rename(frasyr_folder / "漁獲尾数.csv")
    write_folder(frasyr_folder, {"waa.catch.csv": FRASYR["waa.csv"].replace("2.5", "3")})
    imported(frasyr_folder, project, files={"catch": catch})
    assert read_back(project, "マダイ")[1].biology.catch_weight[0].tolist() == [kg * 1e-3 for kg in (0.25, 1.125, 3)]


@pytest.mark.parametrize("form", ["plain", "commented", "padded", "semicolons", "xlsx"])
def test_result_file(tmp_path, frasyr_folder, project, form):
    padded = "".join(line + "," * (7 - line.count(",")) + "\r\n" for line in RESULT.splitlines())
    texts = {"plain": RESULT, "padded": padded, "semicolons": padded.replace(",", ";").replace(".", ",")}
    texts["commented"] = RESULT.replace("# catch at age\n", "# catch at age\n# revised\n")
    path = tmp_path / "vpa.csv"
    if form == "xlsx":
        rows = [[float(c) if c[:1].isdigit() else c for c in line.split(",")] for line in RESULT.splitlines()]
        save_xlsx(path, {"vpa": rows})
    else:
        path.write_bytes(texts[form].encode("cp932"))
    _, indices, _ = imported(path, project, files={"index": frasyr_folder / "index.csv"})
    assert indices["age2"]["value"].tolist() == INDEX


@pytest.mark.parametrize("form", ["names", "codes", "index file", "commas and comments"])
def test_lowestoft(lowestoft_folder, project, form):
    source = lowestoft_folder
    if form == "codes":
        for number, name in enumerate(LOWESTOFT):
            (source / name).rename(source / f"X{number}.DAT")
    elif form == "index file":
        source = (
            write_folder(source, {"list.txt": "Stock\n1\n" + "\n".join(LOWESTOFT).upper() + "\n***\n"}) / "list.txt"
        )
    elif form != "names":
        write_folder(source, {"canum.txt": LOWESTOFT["canum.txt"].replace("1 3\n", "1 3 ages\n\n").replace(" ", ",")})
    stock_file, indices, notes = imported(source, project)
    assert indices["Spring_trawl_age2"]["value"].tolist() == INDEX
    np.testing.assert_array_equal(indices["Spring_trawl_age1"]["value"], [8, np.nan, 9, np.nan, 8.5])
    assert [(own.ages, own.time) for own in stock_file.tuning_indices.values()] == [((1,), 0.375), ((2,), 0.375)]
    assert (stock_file.biology.spawning_time, stock_file.vpa.terminal_f.method) == (0.25, "all_ages")
    assert "Check catch.landings.unit: t" in notes


def test_unequal_shares_before_spawning_are_kept(lowestoft_folder, project):
    write_folder(lowestoft_folder, {"fprop.txt": LOWESTOFT["fprop.txt"].replace("0.25", "0.75")})
    biology = imported(lowestoft_folder, project)[0].biology
    assert (biology.f_before_spawning, biology.spawning_time) == (0.75, 0.25)


@pytest.mark.parametrize(
    ("files", "name", "old", "new", "message"),
    [
        (FRASYR, "caa.csv", "80.5", "-1", "caa.csv, row 2, column '2002': the catch at age 1 in 2002 is negative"),
        (FRASYR, "maa.csv", "2005", "2006", "maa.csv: there is no maturity for 2005"),
        (FRASYR, "M.csv", "\n3,", "\n0,", "M.csv: it has natural mortality for ages 0-2, but the catch has ages 1-3"),
        (FRASYR, "index.csv", "3.5", "x", "index.csv, row 2, column '2003': 'x' is not a number"),
        (
            LOWESTOFT,
            "canum.txt",
            "80.5 ",
            "",
            "canum.txt, line 7: there are 2 numbers, and 3 are needed for the year 2002",
        ),
        (LOWESTOFT, "canum.txt", "80.5", "80,5", "canum.txt, line 7: there are 4 numbers"),
        (LOWESTOFT, "canum.txt", "80.5", "8O", "canum.txt, line 7, column 1: '8O' is not a number"),
        (LOWESTOFT, "canum.txt", "95 75 44\n", "", "canum.txt: the file ends before the year 2005"),
        (LOWESTOFT, "canum.txt", "2005", "2004", "canum.txt, line 10: there are more lines of values"),
        (LOWESTOFT, "canum.txt", "2005", "99999999", "canum.txt, line 3: .* cannot be the first and last year"),
        (LOWESTOFT, "west.txt", "0.25", "0", "west.txt, line 6, column 1: the weight at age 1 in 2001 is 0"),
        (LOWESTOFT, "fleet.txt", "2005", "2004", "fleet.txt, line 11: there are more lines of values"),
        (LOWESTOFT, "fleet.txt", "4 36", "0 36", "fleet.txt, line 9, column 1: .* cannot be divided by its effort"),
    ],
)
def test_refusals_point_into_the_source(tmp_path, project, files, name, old, new, message):
    source = write_folder(tmp_path / "source", files | {name: files[name].replace(old, new)})
    with pytest.raises(InputError, match=message):
        imported(source, project)
    assert not project.exists()


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (FRASYR | {"caa_2020.csv": FRASYR["caa.csv"]}, "caa.csv and caa_2020.csv may both hold the catch"),
        ({"caa.csv": FRASYR["caa.csv"]}, r"no file of weight \(waa\); maturity"),
        (FRASYR | LOWESTOFT, "has both"),
        ({}, "has neither"),
        ({name: "".join(text.splitlines(keepends=True)[:2]) for name, text in FRASYR.items()}, "model: one_age"),
    ],
)
def test_unclear_folders(tmp_path, project, files, message):
    with pytest.raises(InputError, match=message):
        imported(write_folder(tmp_path / "source", files), project)


@pytest.mark.parametrize(
    ("text", "message"), [(RESULT * 2, "'catch at age' is there twice"), (RESULT[:250], "there is no block")]
)
def test_unsound_result_files(tmp_path, project, text, message):
    with pytest.raises(InputError, match=message):
        imported(write_folder(tmp_path, {"vpa.csv": text}) / "vpa.csv", project)


def test_units_and_names_are_not_guessed(frasyr_folder, project):
    for arguments, message in [
        (("x", None, "kg"), "do not state their number unit"),
        (("x", "fish", None), "do not state their weight unit"),
        (("x", "thousands", "kg"), "Did you mean 'thousand'"),
        (("a/b", "fish", "kg"), "cannot name a stock"),
    ]:
        with pytest.raises(InputError, match=message):
            import_stock(frasyr_folder, project, *arguments)


def test_nothing_is_overwritten(frasyr_folder, project):
    import_stock(frasyr_folder, project, "cod", "fish", "kg")
    before = {path: path.read_bytes() for path in project.rglob("*.*")}
    for name in ("cod", "COD"):
        with pytest.raises(InputError, match="exists already"):
            import_stock(frasyr_folder, project, name, "thousand", "g")
    assert {path: path.read_bytes() for path in project.rglob("*.*")} == before


def test_a_full_disk_leaves_nothing(frasyr_folder, project, monkeypatch):
    def fail(source, folder, **_):
        (folder / "half.csv").touch()
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(shutil, "copytree", fail)
    with pytest.raises(InputError, match=r"No space left on device. Nothing was imported"):
        imported(frasyr_folder, project)
    assert [path.name for path in project.rglob("*") if path.name not in ("config", "stocks", "resources")] == []


@settings(max_examples=60)
@given(files=st.sampled_from([FRASYR, LOWESTOFT, {"vpa.csv": RESULT}]), data=st.data())
def test_a_damaged_source_is_refused_or_gives_a_stock_that_reads(files, data):
    name = data.draw(st.sampled_from(list(files)))
    text = data.draw(damaged([files[name]], PIECES))
    with tempfile.TemporaryDirectory() as scratch:
        source, project = write_folder(Path(scratch, "source"), files | {name: text}), Path(scratch, "project")
        notes = []
        with suppress(InputError):
            notes = import_stock(source / name if len(files) == 1 else source, project, "x", "thousand", "kg")
        assert len(read_back(project, "x")[1].years) >= 3 if notes else not list(project.rglob("*.*"))

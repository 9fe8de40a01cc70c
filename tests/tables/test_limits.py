import zipfile

import pytest
import xlsxwriter

from shigen.core.errors import InputError
from shigen.settings.base import Reading
from shigen.tables import grid, workbook
from shigen.tables.age_table import read_age_table
from shigen.tables.blocks import MOST_ROWS


def test_file_size(tmp_path):
    with (path := tmp_path / "huge.csv").open("wb") as file:
        file.truncate(grid.MOST_MEGABYTES * 2**20 + 1)
    with pytest.raises(InputError, match="larger than the limit of 1000 MB"):
        grid.read_grid(path)


def test_rows_and_columns(save):
    with pytest.raises(InputError, match="limit of 20,000,000 rows"):
        grid.text_grid("\n" * (grid.MOST_ROWS + 1), "rows")
    with pytest.raises(InputError, match="limit of 1,000 columns"):
        grid.text_grid("1," * grid.MOST_COLUMNS + "1\n", "columns")
    with pytest.raises(InputError, match="at most 200,000 rows"):
        read_age_table(save("age,n\n" + "1,1\n" * MOST_ROWS), Reading())


def test_unpacked_size(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_UNPACKED_MEGABYTES", 1)
    with zipfile.ZipFile(path := tmp_path / "book.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(2**20 + 1))
    with pytest.raises(InputError, match="unpacks to more than the limit of 1 MB"):
        grid.read_grid(path)


def test_a_stray_cell_in_the_far_corner(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "year")
        sheet.write("XFD2000", 1)
    with pytest.raises(InputError, match="spans 2,000 rows and 16,384 columns"):
        grid.read_grid(path)


def test_what_is_no_table(save, tmp_path):
    for path, message in [
        (tmp_path, "this is not a file"),
        (tmp_path / "absent.csv", "cannot be read"),
        (save(b"%PDF\x00\x01 and more text"), "not a text file"),
    ]:
        with pytest.raises(InputError, match=message):
            grid.read_grid(path)

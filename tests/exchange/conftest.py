"""One small invented stock, in each tool's files."""

import pytest

from tests.exchange.example import FRASYR, LOWESTOFT, write_folder


@pytest.fixture
def frasyr_folder(tmp_path):
    return write_folder(tmp_path / "frasyr", FRASYR)


@pytest.fixture
def lowestoft_folder(tmp_path):
    return write_folder(tmp_path / "lowestoft", LOWESTOFT)


@pytest.fixture
def project(tmp_path):
    return tmp_path / "新しい project"

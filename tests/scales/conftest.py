import pytest

from tests.scales.projects import ProjectJob, copy_case, copy_shipped


@pytest.fixture
def case(tmp_path, monkeypatch):
    def enter(name):
        monkeypatch.chdir(copy_case(name, tmp_path))
        return ProjectJob()

    return enter


@pytest.fixture
def example(tmp_path, monkeypatch):
    def enter(name):
        monkeypatch.chdir(copy_shipped(name, tmp_path))
        return ProjectJob()

    return enter

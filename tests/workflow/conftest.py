"""Built projects are dear, so the tests that share one run in the same process."""

import pytest

from tests.workflow.projects import SHIPPED_TARGETS, WORKFLOW, Project, copy_from_checkout
from tests.workflow.tiny import FreshBuilds
from tests.workflow.toy import write_toy


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name == "workflow":
            item.add_marker(pytest.mark.slow)
        for name in ("shipped", "toy", "released", "fresh_builds"):
            if name in item.fixturenames:
                item.add_marker(pytest.mark.xdist_group(name))


@pytest.fixture(scope="session")
def shipped(tmp_path_factory):
    """Every shipped stock in both languages, built by the checkout's workflow in another folder.

    Laying out a PDF is the slowest step, so most documents stop just before it.
    """
    project = Project(tmp_path_factory.mktemp("shipped"))
    copy_from_checkout(project.folder, "config", "resources")
    project.build(*SHIPPED_TARGETS)
    return project


@pytest.fixture(scope="session")
def toy(tmp_path_factory):
    """The toy project, built by its own copy of the workflow, which tests may edit."""
    folder = tmp_path_factory.mktemp("toy")
    copy_from_checkout(folder, *WORKFLOW)
    write_toy(folder)
    project = Project(folder, home=folder)
    project.snakemake()
    return project


@pytest.fixture
def scratch(toy, tmp_path):
    """A built toy project to change."""
    return toy.copy(tmp_path / "project")


@pytest.fixture(scope="session")
def fresh_builds(tmp_path_factory):
    return FreshBuilds(tmp_path_factory.mktemp("fresh"))


@pytest.fixture
def tiny(fresh_builds, tmp_path):
    """A built project of one small stock, to change."""
    return fresh_builds.first.copy(tmp_path / "tiny")

"""The files that must agree with each other."""

import json
import re
import tomllib
from pathlib import Path

import jsonschema
import pytest
import yaml
from packaging.requirements import Requirement

from rule_graph import PAGE, with_todays_graph
from shigen import __version__
from shigen.settings.reference import reference_text, schema_text

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def test_the_conda_environment_matches_pyproject():
    *conda, from_pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    # Conda's Snakemake comes with its extras.
    wanted = (re.sub(r"\[.*\]", "", own) for own in PROJECT["dependencies"])
    assert {*conda, *from_pip["pip"]} == {*wanted, "pip", f"python{PROJECT['requires-python']}"}


def test_every_dependency_is_pinned_to_a_version_that_it_allows():
    pins = [Requirement(line) for line in (ROOT / "requirements.txt").read_text().splitlines()]
    for wanted in map(Requirement, (*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["dev"])):
        versions = [str(pin.specifier).removeprefix("==") for pin in pins if pin.name == wanted.name]
        assert versions and all(version in wanted.specifier for version in versions), wanted


def test_the_version_stands_the_same_in_both_places():
    assert PROJECT["version"] == __version__


def test_generated_files_are_current(monkeypatch):
    monkeypatch.chdir(ROOT)
    page = PAGE.read_text(encoding="utf-8")
    assert "split_recruits --> fit_stock_recruit" in page and with_todays_graph(page) == page, "run make docs"
    assert (ROOT / "workflow/schemas/stock.schema.json").read_text(encoding="utf-8") == schema_text(), "run make docs"
    assert (ROOT / "docs/settings.md").read_text(encoding="utf-8") == reference_text(), "run make docs"


@pytest.mark.parametrize(
    "path", [*sorted(ROOT.glob("config/stocks/*.yaml")), ROOT / "scripts/shigen/cli/starter.yaml"], ids=lambda p: p.stem
)
def test_editors_accept_the_shipped_stock_files(path):
    settings = json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8"))))
    validator = jsonschema.Draft202012Validator(json.loads(schema_text()))
    assert [error.message for error in validator.iter_errors(settings)] == []
    assert not validator.is_valid(settings | {"vap": {}})


def test_links_in_the_docs_lead_somewhere():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        for target in re.findall(
            r"\]\((?!https?:|#)([^)#\s]+)", re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"))
        ):
            assert (page.parent / target).exists(), f"{page.name}: {target}"

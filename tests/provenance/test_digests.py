import ast
import sys

from hypothesis import given
from hypothesis import strategies as st

from shigen.core.names import slug, unslug
from shigen.provenance import digests

SOURCES = sorted(digests.PACKAGE.rglob("*.py"))


def parsed_imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path}: a relative import would escape the code digest"
            yield from (node.module, *(f"{node.module}.{alias.name}" for alias in node.names))
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_the_pattern_finds_every_import_that_python_does():
    for path in SOURCES:
        assert set(parsed_imports(path)) <= set(digests._imports(path)), path


def test_every_package_that_a_job_imports_has_its_version_watched():
    imported = {
        name.partition(".")[0]
        for path in SOURCES
        if path.parent.name not in ("audit", "plan", "running")
        for name in parsed_imports(path)
    }
    assert imported - sys.stdlib_module_names - {"shigen"} <= digests._DISTRIBUTIONS.keys()


def test_no_module_that_a_job_imports_knows_the_whole_stock_file():
    """If one did, a job could read a setting that its params do not hold."""
    for path in SOURCES:
        of_a_run = path.parent.name == "running" and path.stem in ("console", "forking", "launch", "session", "summary")
        # These two use the model of the stock file on what their order holds, and read no file.
        if (
            not of_a_run
            and not {"opinions", "compare_assessments.py", "plan", "audit", "cli", "settings", "exchange"}
            & {*path.parts}
            and path.stem != "api"
        ):
            assert not {"shigen.settings.stock", "shigen.plan"} & set(parsed_imports(path)), path


@given(st.text(min_size=1))
def test_any_name_has_a_safe_file_name_of_its_own(name):
    assert unslug(slug(name)) == name and not set(slug(name)) & set('/\\{}<>:"|?* \0') and slug(name)[0] != "."

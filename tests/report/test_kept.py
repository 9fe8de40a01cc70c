"""What is kept for every project saves time, and changes nothing."""

import pytest
from jinja2 import DictLoader, Environment

from shigen.report import equations, templating
from shigen.report.kept import Kept


@pytest.fixture
def start_anew(tmp_path, monkeypatch):
    """Forgets all that a process remembers."""

    def forget():
        for own in (templating._kept, templating.wording, equations._kept, equations.picture):
            own.cache_clear()

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    forget()
    yield forget
    forget()


def written(source="{{ own }}"):
    document = templating.for_documents(DictLoader({"a.html": source})).get_template("a.html")
    templates = [templating.wording(source, False), templating.wording(source, True), document]
    return [template.render(own="<") for template in templates], equations.picture("x^2")


def test_a_later_run_compiles_and_typesets_nothing(start_anew, monkeypatch):
    first = written()
    assert first[0] == ["<", "&lt;", "&lt;"]
    start_anew()
    monkeypatch.setattr(Environment, "compile", None)
    monkeypatch.setattr(equations, "_typeset", None)
    assert written() == first


def test_an_edited_template_is_compiled_again(start_anew):
    written()
    start_anew()
    assert written("{{ own }}!")[0] == ["<!", "&lt;!", "&lt;!"]


@pytest.mark.parametrize("damage", [lambda own: b"", lambda own: own[:-1], lambda own: own.replace(b"w", b"v")])
def test_a_damaged_file_is_made_again(start_anew, tmp_path, damage):
    first, files = written(), list(tmp_path.glob("shigen/*/*/*"))
    for path in files:
        path.write_bytes(damage(path.read_bytes()))
    start_anew()
    assert len(files) == 4 and written() == first


@pytest.mark.parametrize("cache", ["relative", "{}/file/below"])
def test_a_user_needs_no_cache(start_anew, tmp_path, monkeypatch, cache):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", cache.format(tmp_path))
    assert written()[0] == ["<", "&lt;", "&lt;"] and [path.name for path in tmp_path.iterdir()] == ["file"]


def test_a_new_version_takes_the_place_of_the_old(start_anew, tmp_path):
    for version in ("1", "2"):
        kept = Kept.for_every_project("own", version)
        assert kept.read("key") is None
        kept.write("key", b"content")
    assert len(list(tmp_path.glob("shigen/own/*"))) == 1

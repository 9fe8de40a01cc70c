"""SHA-256 of files, and of the code that a step runs."""

import hashlib
import json
import platform
import re
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from shigen.core.errors import InputError

PACKAGE = Path(__file__).parents[1]
_IMPORT = re.compile(r"^\s*(?:from ([\w.]+) import (\([^)]*\)|.*)|import ([\w.]+))", re.MULTILINE)
# By imported name: the packages whose version can change a result.
_DISTRIBUTIONS = {
    "casadi": ["casadi"],
    "fontTools": ["fonttools"],
    "jinja2": ["jinja2"],
    "latex2mathml": ["latex2mathml"],
    "markdown_it": ["markdown-it-py"],
    "markupsafe": [],
    "matplotlib": ["matplotlib", "matplotlib-fontja"],
    "numpy": ["numpy"],
    "pandas": ["pandas"],
    "pikepdf": ["pikepdf"],
    "PIL": ["pillow"],
    "pydantic": ["pydantic"],
    "pydantic_core": ["pydantic"],
    "pydyf": ["pydyf"],
    "pylopdf_fonts_jp": ["pylopdf-fonts-jp"],
    "pypandoc": ["pypandoc-binary"],
    "pypdf": ["pypdf"],
    "pypdfium2": ["pypdfium2"],
    "python_calamine": ["python-calamine"],
    "scipy": ["scipy"],
    "statsmodels": ["statsmodels"],
    "weasyprint": ["weasyprint", "pydyf", "fonttools"],
    "xlsxwriter": ["xlsxwriter"],
    "yaml": ["pyyaml"],
    "ziamath": ["ziamath"],
}
WATCHED_DISTRIBUTIONS = sorted({name for names in _DISTRIBUTIONS.values() for name in names})


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def digest_if_any(path: Path) -> str | None:
    try:
        return file_digest(path)
    except OSError:
        return None


def digest_of(plain: Any) -> str:
    return hashlib.sha256(json.dumps(plain, separators=(",", ":")).encode()).hexdigest()


@cache
def version_of(name: str) -> str:
    try:
        return platform.python_version() if name == "python" else metadata.version(name)
    except metadata.PackageNotFoundError:
        raise InputError(f"this needs the package {name}, which is not installed: pip install {name}") from None


@cache
def step_module(step: str) -> str:
    [source] = PACKAGE.glob(f"steps/*/{step}.py")
    return f"shigen.steps.{source.parent.name}.{step}"


def step_version(step: str, modules: tuple[str, ...], assets: tuple[str, ...]) -> tuple[str, dict[str, str]]:
    return code_version(("shigen.running.__main__", step_module(step), *modules), assets)


@cache
def code_version(modules: tuple[str, ...], assets: tuple[str, ...] = ()) -> tuple[str, dict[str, str]]:
    """One digest of `modules`, all of shigen that they import, and the package's files that match
    `assets`; and the versions of the other packages that they import."""
    sources: set[Path] = set()
    packages: set[str] = set()
    waiting, seen = set(modules), set[str]()
    while waiting:
        seen.add(name := waiting.pop())
        packages.update(_DISTRIBUTIONS.get(name.partition(".")[0], ()))
        source = _source(name)
        if source is not None:
            sources.add(source)
            waiting |= {*_imports(source), name.rpartition(".")[0]} - seen
    sources.update(path for pattern in assets for path in PACKAGE.glob(pattern) if path.is_file())
    return digest_of(sorted(map(_name_and_digest, sources))), {name: version_of(name) for name in sorted(packages)}


@cache
def _name_and_digest(path: Path) -> str:
    """Git may have checked the code out with Windows's line ends."""
    content = path.read_bytes().replace(b"\r\n", b"\n")
    return f"{path.relative_to(PACKAGE).as_posix()} {hashlib.sha256(content).hexdigest()}"


@cache
def _source(module: str) -> Path | None:
    top, *parts = module.split(".")
    base = PACKAGE.joinpath(*parts)
    files = (base / "__init__.py", base.with_suffix(".py")) if top == "shigen" else ()
    return next((path for path in files if path.is_file()), None)


@cache
def _imports(source: Path) -> list[str]:
    """Found by pattern, which is ten times faster than parsing. A test holds it to Python's own parser."""
    found = []
    for origin, names, plain in _IMPORT.findall(source.read_text(encoding="utf-8")):
        found += [origin, *(f"{origin}.{name}" for name in re.findall(r"\w+", names))] if origin else [plain]
    return found

"""Make a project from an example."""

import shutil
from pathlib import Path

from shigen.core.errors import InputError, did_you_mean
from shigen.plan.home import HOME
from shigen.plan.own_files import GIT_ATTRIBUTES
from shigen.settings.reference import schema_text

STARTER = "example"
_STARTER_DATA = ("catch_at_age_thousands.csv", "landings_t.csv", "biology.csv", "set_net_cpue.csv", "sources.yaml")
_FOR_EDITORS = "# yaml-language-server: $schema=../stock.schema.json\n"


def make_project(folder: Path, example: str) -> Path:
    """Add the example to `folder`, which need not exist. Returns the new stock file."""
    shipped = sorted(path.stem for path in (HOME / "config/stocks").glob("*.yaml"))
    if example not in (STARTER, *shipped):
        raise InputError(f"there is no example '{example}'. {did_you_mean(example, [STARTER, *shipped])}")
    stock_file, resources = folder / f"config/stocks/{example}.yaml", folder / "resources" / example
    for path in (stock_file, resources):
        if path.exists():
            raise InputError(f"{path}: it exists already, and is left as it is.")
    if example == STARTER:
        source = Path(__file__).with_name("starter.yaml")
        resources.mkdir(parents=True)
        for name in _STARTER_DATA:
            shutil.copyfile(HOME / "resources/red_seabream" / name, resources / name)
        (resources / "text").mkdir()
        shutil.copyfile(source.with_name("starter_text.md"), resources / "text/README.md")
    else:
        source = HOME / f"config/stocks/{example}.yaml"
        shutil.copytree(HOME / "resources" / example, resources, copy_function=shutil.copyfile)
    stock_file.parent.mkdir(parents=True, exist_ok=True)
    (folder / "config/stock.schema.json").write_text(schema_text(), encoding="utf-8")
    stock_file.write_text(_FOR_EDITORS + source.read_text(encoding="utf-8"), encoding="utf-8")
    if not (folder / ".gitattributes").exists():
        (folder / ".gitattributes").write_text(GIT_ATTRIBUTES, encoding="utf-8")
    return stock_file

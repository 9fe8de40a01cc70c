"""Whole projects, checked and run step by step in this process."""

import shutil
from importlib import import_module
from pathlib import Path

import yaml

from shigen.plan.check import Check
from shigen.plan.project import Project
from shigen.provenance.digests import step_module
from tests.advice.jobs import TO_ADVICE, TO_POINTS, FolderJob

ROOT = Path(__file__).parents[2]


class _Settings:
    def __init__(self, job):
        self.job = job

    def __getitem__(self, key):
        return self.job.project.settings(self.job.stock, key.format_map(self.job.wildcards).split("."))


class ProjectJob(FolderJob):
    """The one stock of the project in the current folder."""

    def __init__(self):
        self.project, self.wildcards = Project(), {}
        [self.stock] = self.project.known
        super().__init__(Path("results", self.stock))
        self.order = {"settings": _Settings(self)}
        self.file = Path(f"config/stocks/{self.stock}.yaml")

    @property
    def settings(self):
        return self.project.stock(self.stock)

    def change(self, **sections):
        """Merge these keys into the stock file's sections."""
        given = yaml.safe_load(self.file.read_text(encoding="utf-8"))
        self.write_settings(given | {name: given.get(name, {}) | keys for name, keys in sections.items()})
        return self

    def write_settings(self, given):
        self.file.write_text(yaml.safe_dump(given), encoding="utf-8")
        self.project = Project()

    def raw(self, name):
        return Path("resources", self.stock, name)

    def check(self, raw="read"):
        return Check(self.project, self.stock, raw)

    def run(self, *steps, **wildcards):
        self.wildcards = wildcards
        for step in steps:
            import_module(step_module(step)).run(self)
        return self

    def advise(self):
        settings, self.notices = self.settings, []
        self.run(*["read_landings"] * bool(settings.catch.landings))
        for index in settings.indices:
            self.run("read_index", index=index)
        if "index_rule" in settings.offers:
            return self.run("apply_index_rule").json("advice/abc.json")
        self.run("read_catch", "read_biology", *["read_hatchery"] * bool(settings.hatchery), "fit_vpa")
        points = [step for step in TO_POINTS if step != "estimate_msy" or not settings.adopted.target_t]
        return self.run(*points, *TO_ADVICE).json("advice/abc.json")

    def details(self, code):
        [found] = [notice.details for notice in self.notices if notice.code == code]
        return found


def copy_case(name, folder):
    return shutil.copytree(ROOT / "tests/data/cases/advice" / name, folder, dirs_exist_ok=True)


def copy_shipped(name, folder):
    shutil.copytree(ROOT / "resources" / name, folder / "resources" / name)
    (folder / "config/stocks").mkdir(parents=True)
    shutil.copy(ROOT / f"config/stocks/{name}.yaml", folder / "config/stocks")
    return folder

"""The smallest stock that has an ABC, and what building it from nothing gives."""

import shutil

from tests.workflow.projects import Project

STOCK_FILE, LANDINGS, PDF = "config/stocks/s.yaml", "resources/s/landings.csv", "reports/s.en.pdf"
SETTINGS = """\
format: 1
marked_as: simulated
catch:
  landings: {file: landings.csv, column: landed, unit: t}
indices:
  survey: {file: survey.csv}
index_rule: {beta: 1.0}
"""


def write_tiny(folder):
    landings = [310, 280, 350, 330, 290, 260, 300, 320]
    survey = [1.2, 0.9, 1.4, 1.1, 0.8, 0.7, 1.0, 1.3]
    files = {
        STOCK_FILE: SETTINGS,
        LANDINGS: "year,landed\n" + "".join(f"{2011 + at},{t}\n" for at, t in enumerate(landings)),
        "resources/s/survey.csv": "year,survey\n" + "".join(f"{2011 + at},{v}\n" for at, v in enumerate(survey)),
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


class FreshBuilds:
    """Each state of the inputs is built once."""

    def __init__(self, folder):
        self._folder, self._built = folder, {}
        write_tiny(folder / "inputs")
        self.first = self.of(Project(folder / "inputs"))

    def of(self, project):
        inputs = (path for top in ("config", "resources") for path in sorted((project.folder / top).rglob("*.*")))
        state = tuple((path.name, path.read_bytes()) for path in inputs)
        if state not in self._built:
            self._built[state] = fresh = Project(self._folder / str(len(self._built)))
            for top in ("config", "resources"):
                shutil.copytree(project.folder / top, fresh.folder / top)
            fresh.snakemake()
        return self._built[state]

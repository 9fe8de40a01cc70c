"""Tables of the provenance appendix."""

from typing import Any

from shigen.report import numbers
from shigen.report.tables.sheaf import Sheaf

_SHORT_DIGEST = 10


def files(sheaf: Sheaf) -> None:
    record = sheaf.results.json("provenance.json")
    digests = {own["path"]: own["sha256"] for own in (record["stock_file"], *record["raw_files"])} | record[
        "author_files"
    ]
    names = (path.removeprefix(f"resources/{record['stock']}/") for path in digests)
    sheaf.add(
        "input_digests", [sheaf.text("file", names, 2.6), sheaf.text("sha256", digests.values(), 4.4, "text code")]
    )


def steps(sheaf: Sheaf) -> None:
    by_step: dict[str, list[dict[str, Any]]] = {}
    for job in sheaf.results.json("provenance.json")["jobs"]:
        by_step.setdefault(job["step"], []).append(job)
    columns = [
        sheaf.text("step", by_step, 2.0),
        sheaf.shown("jobs", map(len, by_step.values()), numbers.whole, width=0.55),
        sheaf.shown("seed", (_seed(jobs[0]["settings"]) for jobs in by_step.values()), numbers.whole, width=0.7),
        sheaf.text("code", (jobs[0]["code"][:_SHORT_DIGEST] for jobs in by_step.values()), 1.35, "text code indented"),
    ]
    sheaf.add("steps", columns, fold=True)


def _seed(settings: Any) -> int | None:
    for key, value in settings.items() if isinstance(settings, dict) else ():
        found = value if key.rpartition(".")[2] == "seed" and isinstance(value, int) else _seed(value)
        if found is not None:
            return found
    return None


TABLES = (files, steps)

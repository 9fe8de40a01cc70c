"""The checklist of diagnostics, for any model."""

from collections.abc import Callable
from typing import Any

from shigen.report.catalogue import Catalogue
from shigen.report.tables.sheaf import Sheaf


def check_entry(words: Catalogue, name: str, part: str, of_fit: bool) -> str:
    """The catalogue's key. A fit other than the VPA is worded as the VPA is, unless checks.of_fit has the entry."""
    own = f"checks.of_fit.{name}.{part}"
    return own if of_fit and words.has(own) else f"checks.{name}.{part}"


def add_checklist(sheaf: Sheaf, worded: Callable[[dict[str, Any], str], str]) -> None:
    """`worded` gives a check's name or its finding."""
    checks = sheaf.results.json("diagnostics/checklist.json")
    findings = (f"{worded(own, 'finding')} {sheaf.words('checks.failed_fits', **own)}".strip() for own in checks)
    columns = [
        sheaf.text("check", (worded(check, "name") for check in checks), 1.8),
        sheaf.text("verdict", (sheaf.heading("passed" if check["passed"] else "warns") for check in checks), 0.9),
        sheaf.text("finding", findings, 4.3),
    ]
    sheaf.add("checklist", columns, [at for at, check in enumerate(checks) if not check["passed"]])

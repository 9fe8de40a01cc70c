"""The data as their jobs wrote them: a row for each year, whatever the layout of the user's files."""

import tempfile
from pathlib import Path

from shigen.audit.stepwise.bench import Paths
from shigen.core.errors import InputError

CATCH = "catch/catch_at_age.csv"
ROW_FOR_EACH_CATCH_YEAR = (CATCH, "biology/", "recruitment/hatchery.csv")


def require_aligned(data: Paths) -> None:
    tables = [_lines(path) for name, path in data.items() if name.startswith(ROW_FOR_EACH_CATCH_YEAR)]
    years = {tuple(map(_year, own[1:])) for own in tables if own[0].startswith("year,")}
    ages = {own[0] for own in tables if own[0].startswith("year,") and own[0][5].isdigit()}
    if len(years) > 1 or len(ages) > 1:
        raise InputError("the catch and the tables that go with it differ in their years or ages.")


def up_to(new: Path, old: Path, scratch: Path) -> tuple[Path, list[int]]:
    """The new table without the years after the old one's last value, and those years."""
    heading, *rows = _lines(new)
    valued = [_year(line) for line in _lines(old)[1:] if line.split(",")[1]] if heading.startswith("year,") else []
    if not valued or heading.split(",")[1] in ("sex", "fleet", "season"):
        return new, []
    last = max(valued) if heading.startswith("year,value") else _year(_lines(old)[-1])
    kept = [line for line in rows if _year(line) <= last]
    # Years that the old table left empty at its end stay so.
    kept += [line for line in _lines(old)[1:] if _year(line) > last and heading == _lines(old)[0]]
    path = Path(tempfile.mkdtemp(dir=scratch), new.name)
    path.write_bytes("".join(f"{line}\n" for line in (heading, *kept)).encode())
    return path, [_year(line) for line in rows if _year(line) > last and line not in kept]


def _lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


def _year(line: str) -> int:
    return int(line.partition(",")[0])

"""Why a job is not current, in words. `currency.py` decides; this only explains."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from shigen.core.errors import InputError
from shigen.plan.currency import Currency
from shigen.plan.jobs import PlannedJob
from shigen.provenance.records import Record, is_record, read_record

# A reason that ends in a colon is followed by the jobs or files that it holds for.
UNFINISHED = "not run, or not finished:"
SETTINGS = "settings have changed for:"
CODE = "shigen's code has changed for:"
REMADE = "made from results that have since been replaced:"
LINE_ENDS = "changed only in their line ends, as Git does where no .gitattributes says `* -text`:"
_MOST_NAMED = 8
Reason = tuple[str, str]
"""A line, or the start of one and what it holds for."""


def own_reasons(currency: Currency, job: PlannedJob) -> list[Reason]:
    """Empty for a job that is out of date only because one before it is."""
    if currency.is_current(job):
        return []
    if not Path(job.record).exists():
        return [(UNFINISHED, job.name)]
    try:
        record = read_record(Path(job.record))
        found = [*against_order(record, job), *against_disk(record["outputs"], currency)]
    except (InputError, KeyError, TypeError, AttributeError):
        return [(f"{job.record}: damaged", "")]
    if "seal" in record and currency.record(job) is None:
        in_line_ends = b"\r\n" in Path(job.record).read_bytes()
        found.append((LINE_ENDS, job.record) if in_line_ends else (f"{job.record}: changed", ""))
    if not found and all(map(currency.is_current, job.after)):
        return [(REMADE, job.name)]
    return found


def against_order(record: Record, job: PlannedJob) -> Iterator[Reason]:
    order = job.own_order
    then = {path: digest for path, digest in record["inputs"].items() if not path.startswith("results/")}
    now = {path: digest for found in order["files"].values() for path, digest in found.items()}
    # Other code may give a job other files.
    for path in then | now if record["code"] == order["code"] else filter(now.get, then):
        if path not in then:
            yield f"{path}: new", ""
        elif path not in now:
            yield f"{path}: {'no longer used' if Path(path).exists() else 'missing'}", ""
        elif then[path] != now[path]:
            yield _changed(path, then[path])
    if record["code"] != order["code"]:
        yield CODE, job.step
    elif record.get("settings_ordered", record["settings"]) != order["settings"] or set(
        filter(is_record, record["inputs"])
    ) != set(job.order["after"]):
        yield SETTINGS, job.step
    for name, version in record["packages"].items():
        if order["packages"].get(name, version) != version:
            yield f"package {name}: {version} → {order['packages'][name]}", ""


def against_disk(digests: Mapping[str, str], currency: Currency) -> Iterator[Reason]:
    for path, digest in digests.items():
        if currency.digest(path) is None:
            yield f"{path}: missing", ""
        elif currency.digest(path) != digest:
            yield _changed(path, digest)


def as_lines(reasons: Iterable[Reason]) -> list[str]:
    grouped: dict[str, dict[str, None]] = {}
    for line, subject in reasons:
        grouped.setdefault(line, {})[subject] = None
    lines = []
    for line, subjects in grouped.items():
        more = f" and {len(subjects) - _MOST_NAMED} more" if len(subjects) > _MOST_NAMED else ""
        lines.append(f"{line} {', '.join(list(subjects)[:_MOST_NAMED])}{more}".strip())
    return lines


def _changed(path: str, digest: str) -> Reason:
    bare = Path(path).read_bytes().replace(b"\r\n", b"\n")
    if digest in (hashlib.sha256(own).hexdigest() for own in (bare, bare.replace(b"\n", b"\r\n"))):
        return LINE_ENDS, path
    return f"{path}: changed", ""

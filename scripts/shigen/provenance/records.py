"""The record that each job leaves. It names its inputs' records by digest, so the chain cannot go stale."""

import json
from collections.abc import Iterable
from pathlib import Path, PurePosixPath
from typing import Any

from shigen.core.errors import InputError
from shigen.provenance.digests import file_digest
from shigen.provenance.seal import BLANK, is_sealed, seal

FORMAT = 1
Record = dict[str, Any]


def is_record(path: str) -> bool:
    parts = PurePosixPath(path).parts
    return len(parts) == 4 and parts[0] == "results" and parts[2] == "provenance"


def read_record(path: Path) -> Record:
    try:
        return check_format(json.loads(path.read_text(encoding="utf-8")), path)
    except (OSError, ValueError, KeyError, TypeError):
        raise InputError(f"{path}: this record is missing or damaged. Run the workflow again.") from None


def record_bytes(record: Record) -> bytes:
    plain = {key: value for key, value in record.items() if key != "seal"}
    return seal(json.dumps(plain | {"seal": BLANK}, ensure_ascii=False, indent=1).encode() + b"\n")


def sealed_record(path: Path) -> Record | None:
    """None unless the record is there, just as its job wrote it."""
    try:
        content = path.read_bytes()
        record = json.loads(content)
        return record if record["format"] == FORMAT and is_sealed(content, record["seal"]) else None
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return None


def check_format(record: Record, path: Path) -> Record:
    if record["format"] != FORMAT:
        raise InputError(f"{path}: this record has format {record['format']}, from a newer shigen. Upgrade to read it.")
    return record


def lineage(paths: Iterable[str]) -> list[Record]:
    """These records and all before them, each after those that it depends on."""
    ordered: dict[str, Record] = {}

    def visit(path: str, expected: str | None) -> None:
        if path in ordered:
            return
        record = read_record(Path(path))
        if expected not in (None, file_digest(Path(path))):
            raise InputError(f"{path}: this record changed after later jobs used it. Run the workflow again.")
        for earlier, digest in record["inputs"].items():
            if is_record(earlier):
                visit(earlier, digest)
        ordered[path] = record

    for path in filter(is_record, paths):
        visit(path, None)
    return list(ordered.values())


def notices_in(records: Iterable[Record]) -> list[dict[str, Any]]:
    found: list[dict[str, Any]] = []
    for record in records:
        found += [notice for notice in record["notices"] if notice not in found]
    return found

"""The record that a report carries."""

import json
from pathlib import Path

from pypdf import PdfReader
from pypdf.errors import PyPdfError

from shigen.core.errors import InputError
from shigen.provenance.records import Record, check_format


def attached_record(path: Path) -> Record:
    try:
        return check_format(json.loads(PdfReader(path).attachments["provenance.json"][0]), path)
    except (PyPdfError, KeyError, IndexError, TypeError, ValueError):
        raise InputError(f"{path}: this is not a report made by shigen: it has no provenance.json attached.") from None

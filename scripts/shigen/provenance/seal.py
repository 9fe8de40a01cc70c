"""A file that holds its own digest, so that any edit to it shows. It is a check on accidents, and no signature."""

import hashlib

BLANK = "0" * 64


def seal(content: bytes) -> bytes:
    """`content` with its digest in place of its last BLANK."""
    before, _, after = content.rpartition(BLANK.encode())
    return before + hashlib.sha256(content).hexdigest().encode() + after


def is_sealed(content: bytes, digest: str) -> bool:
    before, found, after = content.rpartition(digest.encode())
    return bool(found) and hashlib.sha256(before + BLANK.encode() + after).hexdigest() == digest

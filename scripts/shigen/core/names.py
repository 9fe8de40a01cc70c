"""Names that users choose, as parts of file names."""

import re


def slug(name: str) -> str:
    """The name itself where it is safe on every file system; other characters become ~ and their code."""
    return re.sub(r"[^\w.-]|^\.|\.$", lambda unsafe: f"~{ord(unsafe[0]):x}~", name)


def unslug(text: str) -> str:
    return re.sub(r"~([0-9a-f]+)~", lambda code: chr(int(code[1], 16)), text)

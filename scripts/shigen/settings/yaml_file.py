"""Read a YAML file into a settings model, with messages that name the line."""

import re
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from shigen.core.errors import InputError
from shigen.core.text import decode, read_bytes

Model = TypeVar("Model")
MOST_MEGABYTES = 1
MOST_DEPTH = 20
MOST_VALUES = 100_000
MOST_PROBLEMS = 50
_Lines = dict[tuple[str, ...], int]
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_WORDS = {"true": True, "yes": True, "false": False, "no": False, "null": None, "~": None, "": None}
_HINTS = {
    r"\t": "Indent with spaces, not tabs.",
    r"(?m)^ *\w+：": "Type the colon after a key in half width.",
    r"(?m)^ *\w+:\S": "Put a space after the colon.",
    r": \*": "Put quotes around a value that starts with *.",
}
_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def load(path: Path, model: type[Model]) -> Model:
    given, lines = parse(decode(read_bytes(path, MOST_MEGABYTES), path), path)
    given, adapter = {} if given is None else given, TypeAdapter(model)
    unknown: list[ErrorDetails] = []
    # A section stops at its first unknown key, so those are taken out until every other problem shows too.
    while True:
        try:
            settings = adapter.validate_python(given)
        except ValidationError as invalid:
            errors = invalid.errors()
        else:
            if not unknown:
                return settings
            errors = []
        found = [error for error in errors if error["type"] == "unknown_key" and _take_out(given, error)]
        unknown += found
        if not found or len(unknown) > MOST_PROBLEMS:
            break
    errors = unknown + [error for error in errors if not any(_follows(error, cause) for cause in unknown)]
    problems: dict[str, dict[str, None]] = {}
    for error in errors[:MOST_PROBLEMS]:
        place, cause = _explain(error, path, lines)
        problems.setdefault(place, {})[cause] = None
    raise InputError("\n".join(f"{place}: {', or '.join(causes)}" for place, causes in problems.items()))


def _take_out(given: Any, unknown: ErrorDetails) -> bool:
    for step in unknown["loc"]:
        if isinstance(given, dict):
            given = given.get(step, given)
        elif isinstance(given, list) and isinstance(step, int):
            given = given[step]
    return isinstance(given, dict) and given.pop(unknown["ctx"]["key"], given) is not given


def _follows(error: ErrorDetails, unknown: ErrorDetails) -> bool:
    """Whether the error may only be the absence of the key that the unknown one was meant to be."""
    if error["type"] == "missing":
        return error["loc"][:-1] == unknown["loc"] and f"mean '{error['loc'][-1]}'" in unknown["msg"]
    is_around = unknown["loc"][: len(error["loc"])] == error["loc"]
    return error == unknown or (error["type"] == "value_error" and is_around)


def parse(text: str, path: Path) -> tuple[Any, _Lines]:
    """Plain data, and the line of every key."""
    # YAML would take the wide spaces of Japanese input, and the no-break spaces of web pages, as part of a word.
    text = text.replace("\xa0", " ")
    text = re.sub(r"(?m)^[ \u3000]+|(?<=:)\u3000", lambda spaces: spaces[0].replace("\u3000", "  "), text)
    too_deep = InputError(f"{path}: settings are nested more than {MOST_DEPTH} deep.")
    try:
        depth = 0
        for event in yaml.parse(text, _Parser):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > MOST_DEPTH:
                raise too_deep
        root = yaml.compose(text, _Parser)
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem):
            raise too_deep from None
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        first = min(line, error.context_mark.line + 1) if error.context_mark else line
        near = "\n".join(text.split("\n")[first - 1 : line] if line - first < 3 else text.split("\n")[line - 1 : line])
        opened = f" It is in what starts on line {first}." if first < line else ""
        hint = next((f" {hint}" for sign, hint in _HINTS.items() if re.search(sign, near)), "")
        raise InputError(f"{path}, line {line}: this is not valid YAML: {error.problem}.{opened}{hint}") from None
    except yaml.YAMLError:
        raise InputError(f"{path}: the file holds a control character that YAML does not allow.") from None
    lines: _Lines = {}
    return (None if root is None else _plain(root, (), lines, path)), lines


def _plain(node: yaml.Node, at: tuple[str, ...], lines: _Lines, path: Path) -> Any:
    lines.setdefault(at, node.start_mark.line + 1)
    if len(at) > MOST_DEPTH or len(lines) > MOST_VALUES:
        raise InputError(
            f"{path}: with its aliases written out, the file passes {MOST_VALUES:,} values or {MOST_DEPTH} levels."
        )
    if isinstance(node, yaml.ScalarNode):
        return node.value if node.style else _scalar(node.value)
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, (*at, str(number)), lines, path) for number, item in enumerate(node.value)]
    merged: dict[Any, Any] = {}
    own: dict[Any, Any] = {}
    for key_node, value_node in node.value:
        line = key_node.start_mark.line + 1
        if not isinstance(key_node, yaml.ScalarNode):
            raise InputError(f"{path}, line {line}: a key must be a word or a number. Put quotes around it.")
        key = int(key_node.value) if re.fullmatch(r"\d{1,9}", key_node.value) else key_node.value
        if key in own:
            raise InputError(f"{path}, line {line}: '{key}' is given twice; it is also on line {lines[*at, str(key)]}.")
        lines[*at, str(key)] = line
        value = _plain(value_node, (*at, str(key)), lines, path)
        blocks = value if isinstance(value, list) else [value]
        if key == "<<" and all(isinstance(block, dict) for block in blocks):
            for block in reversed(blocks):
                merged |= block
        else:
            own[key] = value
    return merged | own


def _scalar(text: str) -> Any:
    """Numbers as people write them: 1e5 is a number, 010 is ten, and 1:30 is not sexagesimal."""
    digits = re.sub(r"(?<=\d)_(?=\d)", "", text)
    if len(digits) < 100 and _NUMBER.fullmatch(digits):
        return int(digits) if digits.lstrip("+-").isdigit() else float(digits)
    return _WORDS.get(text.lower(), text)


def _explain(error: ErrorDetails, path: Path, lines: _Lines) -> tuple[str, str]:
    keys = [str(key) for key in error["loc"]]
    if error["type"] == "unknown_key":
        keys.append(str(error["ctx"]["key"]))
    # Pydantic adds steps of its own to the path, such as the members of a union.
    known: tuple[str, ...] = ()
    for key in keys:
        known = (*known, key) if (*known, key) in lines else known
    shown = ".".join((*known, keys[-1]) if error["type"] == "missing" else known)
    cause = error["msg"].removeprefix("Value error, ").replace("Input should", "should", 1)
    if error["type"] == "missing":
        cause = "this setting is missing"
    elif error["type"] == "unknown_key" and ":" in keys[-1]:
        cause = "unknown setting. Put a space after the colon."
    elif error["type"] in ("model_type", "dict_type"):
        cause = "should be a block of settings, such as {key: value}"
        cause += "" if isinstance(error["input"], list | None) else f", not {error['input']!r}"
        cause += ". Write a decimal point" if re.fullmatch(r"\d+,\d+", str(error["input"])) else ""
    elif error["type"] == "tuple_type":
        cause = "should be a list, such as [1, 2]"
    elif cause.startswith("should") and not isinstance(error["input"], dict | list):
        cause += ", and is empty" if error["input"] is None else f", not {error['input']!r}"
    return (f"{path}, line {lines[known]}" if known else str(path)) + (f": {shown}" if shown else ""), cause

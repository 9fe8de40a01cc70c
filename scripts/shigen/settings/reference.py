"""The JSON Schema and the settings reference, both generated from the models."""

import ast
import inspect
import json
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from pydantic.json_schema import GenerateJsonSchema
from pydantic_core.core_schema import ModelSchema

from shigen.settings.base import Reading, Section
from shigen.settings.stock import StockFile

_INTRODUCTION = """\
# Settings

Every key of a stock file, `config/stocks/<stock>.yaml`. This page is generated from the models in
`scripts/shigen/settings/` by `make docs`. A *span* is `2019`, `2018-2020` or a list of those. One of past
years may also [count from the last catch](next-year.md), as `{last: 3}`. Ages are real ages.
A key marked **required** is needed only where its block is given.

Beside every `file`, these keys settle what a table leaves open:

| Key | Type | Meaning |
|---|---|---|
"""
_READING = tuple(Reading.model_fields)
_TYPES = {"string": "text", "integer": "whole number", "boolean": "true or false", "array": "list", "object": "block"}


class _Described(GenerateJsonSchema):
    """By the text under each setting. pydantic's `use_attribute_docstrings` would read them all at every start."""

    def model_schema(self, schema: ModelSchema) -> dict[str, Any]:
        block = super().model_schema(schema)
        for name, meaning in meanings_of(schema["cls"]).items():
            if meaning and name in block["properties"]:
                block["properties"][name]["description"] = meaning
        return block


def meanings_of(section: type) -> dict[str, str]:
    meanings = {}
    for own in reversed(section.__mro__):
        if issubclass(own, Section):
            [definition] = ast.parse(inspect.getsource(own)).body
            for line, below in pairwise([*ast.iter_child_nodes(definition), None]):
                match line, below:
                    case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                        meanings[name] = inspect.cleandoc(text)
                    case ast.AnnAssign(target=ast.Name(id=name)), _:
                        meanings[name] = ""
    return meanings


def schema_text() -> str:
    return json.dumps(StockFile.model_json_schema(schema_generator=_Described), indent=1, ensure_ascii=False) + "\n"


def reference_text() -> str:
    schema = json.loads(schema_text())
    blocks = schema["$defs"]
    reading = blocks["Schedule"]["properties"]
    text = _INTRODUCTION + "".join(
        f"| `{key}` | {_type(reading[key])} | {reading[key]['description']} |\n" for key in _READING
    )
    rows = list(_rows(schema, "", blocks, {}))
    sections = {path.partition(".")[0] for path, _ in rows if "." in path}
    for section in ("", *(key for key in schema["properties"] if key in sections)):
        own = [row for path, row in rows if (path.partition(".")[0] if "." in path else "") == section]
        text += (
            f"\n## {f'`{section}`' if section else 'Top level'}\n\n"
            "| Key | Type | Default | Meaning |\n|---|---|---|---|\n" + "".join(own)
        )
    return text


def _rows(
    block: dict[str, Any], prefix: str, blocks: dict[str, Any], seen: dict[str, str]
) -> Iterator[tuple[str, str]]:
    for key, field in block["properties"].items():
        if key in _READING:
            continue
        path, meaning = prefix + key, " ".join(field.get("description", "").split()).replace("|", r"\|")
        inner = next(_inner_blocks(field), None)
        if inner and inner[0] in seen:
            meaning += f" It has the keys of `{seen[inner[0]]}`."
        default = "**required**" if key in block.get("required", ()) else _default(field.get("default"), not prefix)
        yield path, f"| `{path}` | {_type(field)} | {default} | {meaning.strip()} |\n"
        if inner and inner[0] not in seen:
            seen[inner[0]] = path + inner[1]
            yield from _rows(blocks[inner[0]], f"{path}{inner[1]}.", blocks, seen)


def _inner_blocks(field: dict[str, Any], step: str = "") -> Iterator[tuple[str, str]]:
    if "$ref" in field:
        yield field["$ref"].rpartition("/")[2], step
    for option in field.get("anyOf", ()):
        yield from _inner_blocks(option, step)
    for key, inner_step in (("items", ".<item>"), ("additionalProperties", ".<name>")):
        if isinstance(field.get(key), dict):
            yield from _inner_blocks(field[key], inner_step)


def _type(field: dict[str, Any]) -> str:
    if "anyOf" in field:
        return " or ".join(dict.fromkeys(filter(None, map(_type, field["anyOf"]))))
    if "enum" in field or "const" in field:
        return ", ".join(f"`{value}`" for value in field.get("enum", [field.get("const")]))
    kind = field.get("type", "object")
    if isinstance(kind, list) or isinstance(field.get("items", {}).get("type"), list):
        return "span"
    if kind == "array" and "enum" in field.get("items", {}):
        return f"list of {_type(field['items'])}"
    return "" if kind == "null" else _TYPES.get(kind, kind)


def _default(value: Any, at_top: bool) -> str:
    """A section's defaults stand with its own keys."""
    if isinstance(value, dict):
        value = {} if at_top else {key: own for key, own in value.items() if own is not None}
    return "" if value in (None, [], {}) else f"`{json.dumps(value).replace(chr(34), '')}`"

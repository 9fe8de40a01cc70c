"""Jinja, set up for the wording and for the document. Compiling takes longer than writing does, so it is kept."""

import sys
from functools import cache

from jinja2 import BaseLoader, BytecodeCache, DictLoader, Environment, StrictUndefined, Template
from jinja2.bccache import Bucket
from jinja2.sandbox import SandboxedEnvironment

from shigen.provenance.digests import code_version
from shigen.report import numbers
from shigen.report.kept import Kept


@cache
def wording(source: str, escape: bool) -> Template:
    """Through a loader, since nothing is kept of a template from a string."""
    environment = _for_wording(escape)
    return DictLoader({"wording": source}).load(environment, "wording", environment.globals)


def for_documents(loader: BaseLoader) -> SandboxedEnvironment:
    return SandboxedEnvironment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        bytecode_cache=_Compiled("document"),
    )


@cache
def _for_wording(escape: bool) -> Environment:
    environment = Environment(
        autoescape=escape,
        undefined=StrictUndefined,
        bytecode_cache=_Compiled("markup" if escape else "text"),
    )
    environment.filters |= numbers.FILTERS
    return environment


class _Compiled(BytecodeCache):
    def __init__(self, environment: str) -> None:
        self._environment = environment

    def load_bytecode(self, bucket: Bucket) -> None:
        if content := _kept().read([self._environment, bucket.key, bucket.checksum]):
            bucket.bytecode_from_string(content)

    def dump_bytecode(self, bucket: Bucket) -> None:
        _kept().write([self._environment, bucket.key, bucket.checksum], bucket.bytecode_to_string())


@cache
def _kept() -> Kept:
    return Kept.for_every_project("templates", [code_version((__name__,)), sys.version])

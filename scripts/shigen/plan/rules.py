"""The workflow's rules as plain data, so that the jobs of a stock can be worked out with or without a run."""

import re
import tempfile
from collections.abc import Iterable
from contextlib import chdir
from dataclasses import dataclass
from functools import cache
from typing import Any

from shigen.plan.home import SNAKEFILE
from shigen.plan.orders import Order

_CONSTRAINT = re.compile(r"\{(\w+),(?:[^{}]|\{[\d,]+\})*\}")


@dataclass(frozen=True)
class Rule:
    name: str
    needs: tuple[Any, ...]
    outputs: tuple[str, ...] = ()
    """Patterns. The last is the record's."""
    record: re.Pattern[str] | None = None
    """Finds the wildcards in the path of a job's record."""
    order: Order | None = None
    """None for a target, such as `all`."""


def read_rules(rules: Iterable[Any]) -> dict[str, Rule]:
    """From Snakemake's own rule objects."""
    found = {}
    for rule in rules:
        needs = tuple(own if callable(own) else str(own) for own in rule.input)
        if order := rule.params.get("order"):
            outputs = tuple(_CONSTRAINT.sub(r"{\1}", str(path)) for path in rule.output)
            found[rule.name] = Rule(rule.name, needs, outputs, rule.output[-1].regex(), order)
        elif needs:
            found[rule.name] = Rule(rule.name, needs)
    return found


@cache
def load_rules() -> dict[str, Rule]:
    """Outside a run: Snakemake reads the Snakefile, and does no more."""
    from snakemake.api import SnakemakeApi
    from snakemake.settings.types import OutputSettings, ResourceSettings

    quiet = OutputSettings(enable_file_logging=False)
    with tempfile.TemporaryDirectory() as empty, chdir(empty), SnakemakeApi(quiet) as api:
        return dict(api.workflow(ResourceSettings(), snakefile=SNAKEFILE)._workflow.globals["session"].rules)

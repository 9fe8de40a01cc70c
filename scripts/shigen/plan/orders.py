"""The words that rules are written with: which jobs come before a job, and what its order holds.

They describe, and read nothing. `plan/jobs.py` applies them to a stock.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from shigen.core.names import slug, unslug
from shigen.settings.stock import StockFile

Wildcards = dict[str, str]
Needs = Callable[[StockFile, Wildcards], list[str]]
NOT_THIS_RULE = "this stock does not use this rule"


@dataclass(frozen=True)
class Order:
    """All that a job may see besides the results before it. A change in any of it makes the job out of date."""

    settings: tuple[str, ...]
    """Dotted keys of the stock file, or of its properties. The files that they name come with them."""
    own_files: tuple[str, ...]
    modules: tuple[str, ...]
    """Imported by name, so not found by following the step's imports."""
    assets: tuple[str, ...]
    """Patterns in the package."""
    packages: tuple[str, ...]
    """Whose versions count although the step does not import them."""


def results(folder: str, *names: str) -> list[str]:
    return [f"results/{{stock}}/{folder}/{name}" for name in names]


def record(job: str) -> str:
    return f"results/{{stock}}/provenance/{job}.json"


def order(
    *settings: str,
    own_files: Iterable[str] = (),
    modules: Iterable[str] = (),
    assets: Iterable[str] = (),
    packages: Iterable[str] = (),
) -> Order:
    return Order(settings, tuple(own_files), tuple(modules), tuple(assets), tuple(packages))


@dataclass(frozen=True)
class Model:
    """The jobs of a population model, as the stages after it name them."""

    assessment: Any
    """Writes assessment/."""
    checklist: Any = ()
    """Writes diagnostics/checklist.json, which the advice waits for."""
    draws: Any = ()
    """Writes the starts of a projection that carries the assessment's uncertainty."""
    results: Any = ()
    """Its other last jobs, which the report reads."""
    figures: Mapping[str, Any] = field(default_factory=dict)
    """Its modules under report/figures/, each with the jobs that it reads."""


def of_model(models: Mapping[str, Model], part: str) -> Needs:
    """That part of the stock's own model, if it has one."""

    def needs(stock: StockFile, wildcards: Wildcards) -> list[str]:
        return needed(getattr(models[stock.model_name], part), stock, wildcards) if stock.model_name else []

    return needs


def stages(shared: Mapping[str, tuple[Any, ...]], models: Mapping[str, Model]) -> Callable[[StockFile], dict[str, Any]]:
    """A stock's figure stages and their needs. A shared one leads with the offer or condition that calls for it."""

    def of_stock(stock: StockFile) -> dict[str, Any]:
        own = {
            name: needs for name, (on, *needs) in shared.items() if (on(stock) if callable(on) else on in stock.offers)
        }
        return own | dict(models[stock.model_name].figures if stock.model_name else {})

    return of_stock


def offering(what: str, *then: Any) -> Needs:
    """Jobs that only a stock has whose assessment offers `what`."""
    return when(lambda stock: what in stock.offers, *then)


def when(condition: Callable[[StockFile], object], *then: Any, otherwise: Any = ()) -> Needs:
    """Jobs that only some stocks have."""
    return lambda stock, wildcards: needed(then if condition(stock) else otherwise, stock, wildcards)


def all_of(*needs: Any) -> Needs:
    return when(lambda _: True, *needs)


def chosen_by(wildcard: str, choices: Callable[[StockFile], Mapping[str, Any]]) -> Needs:
    return lambda stock, wildcards: needed(choices(stock).get(wildcards[wildcard], NOT_THIS_RULE), stock, wildcards)


def each(wildcard: str, names: Callable[[StockFile], Iterable[object]], *needs: Any) -> Needs:
    """The jobs of a rule that runs once for each name, such as each index."""
    return lambda stock, wildcards: [
        path for name in names(stock) for path in needed(needs, stock, wildcards | {wildcard: slug(str(name))})
    ]


def indices(wanted: Callable[[StockFile], Iterable[str]], ready: Any, modelled: Any) -> Needs:
    """The jobs of the wanted indices, from whichever of two rules makes each."""
    return all_of(
        each("index", lambda stock: [name for name in wanted(stock) if not stock.indices[name].model], ready),
        each("index", lambda stock: [name for name in wanted(stock) if stock.indices[name].model], modelled),
    )


def only(condition: Callable[..., object]) -> Needs:
    """Steers between two rules that can make the same file.

    `condition` gets the stock's settings, and the index's name where the rule has one.
    """

    def needs(stock: StockFile, wildcards: Wildcards) -> list[str]:
        names = [unslug(name) for wildcard, name in wildcards.items() if wildcard == "index"]
        return [] if condition(stock, *names) else [NOT_THIS_RULE]

    return needs


def needed(needs: Any, stock: StockFile, wildcards: Wildcards) -> list[str]:
    """The paths that a pattern, a function or a nested list of those stand for."""
    if isinstance(needs, str):
        return [filled(needs, wildcards)]
    if callable(needs):
        return needs(stock, wildcards)
    return [path for item in needs for path in needed(item, stock, wildcards)]


def filled(pattern: str, wildcards: Wildcards) -> str:
    return str.format_map(pattern, wildcards)

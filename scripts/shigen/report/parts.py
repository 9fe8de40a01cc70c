"""The parts of a report, in order. Each says what the stock's assessment must offer for it to appear."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any

from shigen.report import (
    advice_facts,
    age_facts,
    opinion_facts,
    production_facts,
    state_space_facts,
    trend_facts,
    tuna_facts,
    vpa_facts,
)
from shigen.report.results import Results
from shigen.report.tables import (
    advice,
    audit,
    cpue,
    data,
    diagnostics,
    evaluation,
    fit_diagnostics,
    next_year,
    production,
    projection,
    reference_points,
    second_opinions,
    state_space,
    stock,
    tuna,
)
from shigen.report.tables.sheaf import Sheaf


@dataclass(frozen=True)
class Part:
    template: str
    needs: str = "catch"
    """An offer (settings/model.py), or the name of the one model whose part this is. Several stand with spaces."""
    unless: str = ""
    tables: tuple[Callable[[Sheaf], None], ...] = ()
    facts: Callable[[Results, Mapping[str, Any]], dict[str, Any]] | None = None
    """Adds to what text and templates may use. Its `numbers` join those that an author may quote."""
    verdicts: str = ""
    """Its entry under text.verdicts: the summary, the conclusion and the lines on the screen. The last counts."""


PARTS = (
    Part("data.html", tables=data.TABLES, facts=trend_facts.gather, verdicts="catch"),
    Part("tuna.html", "fleets", tables=tuna.TABLES, facts=tuna_facts.gather, verdicts="fleets"),
    Part("ecology.html", unless="fleets"),
    Part("fishery.html", unless="fleets"),
    Part("status.html", "ages", tables=stock.TABLES, facts=age_facts.gather),
    Part("level.html", "ages advice", tables=advice.TABLES, facts=advice_facts.gather, verdicts="ages"),
    Part("no_points.html", "ages", "advice", reference_points.OF_CURVES),
    Part(
        "production_status.html",
        "production",
        tables=production.TABLES,
        facts=production_facts.gather,
        verdicts="production",
    ),
    Part("index_status.html", unless="history"),
    Part("second_opinions.html", "advice", "fleets", second_opinions.TABLES, opinion_facts.gather),
    Part("closing.html"),
    Part("flow.html"),
    Part("methods.html", "vpa", facts=vpa_facts.gather),
    Part("diagnostics.html", "vpa", tables=diagnostics.TABLES),
    Part("forecasts.html", "vpa", tables=next_year.FORECAST_TABLES, facts=next_year.gather_forecasts),
    Part("state_space.html", "state_space", tables=state_space.TABLES, facts=state_space_facts.gather),
    Part("fit_diagnostics.html", "state_space", tables=fit_diagnostics.TABLES),
    Part("given.html", "given"),
    Part("one_age_methods.html", "one_age"),
    Part("production_methods.html", "production"),
    Part("fit_diagnostics.html", "production", tables=fit_diagnostics.TABLES),
    Part("at_age.html", "ages"),
    Part("cpue.html", tables=cpue.TABLES),
    Part("reference_points.html", "ages advice", tables=reference_points.TABLES),
    Part("projections.html", "ages advice", tables=projection.TABLES),
    Part("projection_methods.html", "ages advice"),
    Part("evaluation.html", "vpa", tables=evaluation.TABLES, facts=evaluation.gather),
    Part("summary_tables.html", "ages advice"),
    Part("production_points.html", "production"),
    Part("projections.html", "production", tables=production.PROJECTION_TABLES),
    Part("production_future.html", "production"),
    Part("index_rule.html", "index_rule", tables=advice.INDEX_RULE_TABLES, verdicts="index_rule"),
    Part("candidates.html", "ages", "advice", verdicts="no_points"),
    Part("tuna_methods.html", "fleets"),
    Part("earlier.html", tables=next_year.TABLES, facts=next_year.gather),
    Part("provenance.html", tables=audit.TABLES),
)


def parts_for(offers: Collection[str]) -> list[Part]:
    return [part for part in PARTS if set(part.needs.split()) <= set(offers) and part.unless not in offers]

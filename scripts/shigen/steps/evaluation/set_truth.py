"""The true stock of a strategy evaluation: its history, its curve, and the levels that it is judged on."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.core.errors import FitError, Notice, SettingError, ShigenError, did_you_mean
from shigen.core.population import Population
from shigen.evaluation.assessment import require_repeatable
from shigen.evaluation.truth import true_dynamics, true_history, true_pairs
from shigen.reference_points.benchmark import Benchmark, current_f, mean_biology, mean_f
from shigen.results.advice import BASIS, POINTS, RECRUITS
from shigen.running.job import Job
from shigen.settings.evaluation import TruthSettings
from shigen.steps.evaluation.load import true_index, truth_settings
from shigen.steps.load.benchmark import load_benchmark
from shigen.steps.load.points import estimate
from shigen.steps.load.projection import Setup
from shigen.steps.load.recruitment import load_recruitment_model
from shigen.steps.load.relations import relation_fields
from shigen.steps.load.series import yearly_rows
from shigen.steps.load.stock import load_population, write_by_age
from shigen.steps.vpa.load import load_model

_KEY = "strategy_evaluation.truth"
_POINTS = ("target_t", "limit_t", "ban_t", "spr_at_fmsy")


def run(job: Job) -> None:
    settings, history, benchmark = truth_settings(job), load_population(job), load_benchmark(job)
    model, factor = load_model(job, history.stock), settings.natural_mortality_factor
    require_repeatable(model)
    setup = Setup(job)
    scenarios, name = setup.scenarios, settings.recruitment or job.setting("advice.recruitment")
    if name not in scenarios:
        raise SettingError(f"{_KEY}.recruitment", f"'{name}' is not defined. {did_you_mean(name, scenarios)}")
    for used in (name, job.setting("advice.recruitment")):
        if setup.settings.scenarios.get(used, setup.settings.recruitment).from_index:
            block = f"scenarios.{used}" if used in setup.settings.scenarios else "recruitment"
            raise SettingError(
                f"projection.{block}.from_index",
                "the simulated assessments do not read a year's recruitment from an index, so this cannot be "
                "evaluated. Use a scenario without it.",
            )
    in_use = job.read(POINTS)
    points = {"levels": "in_use"} | {key: dict(in_use)[key] for key in _POINTS}
    recent_f = np.array(list(in_use["current_f"].values()))

    other_history = factor != 1 or any(settings.index_b.get(own.name, own.b) != own.b for own in model.indices)
    if other_history or settings.curve:
        try:
            if other_history:
                history = true_history(history.stock, model, factor, settings.index_b)
            benchmark = _true_benchmark(job, settings, benchmark, history)
        except ShigenError as error:
            raise FitError(f"{_KEY}: under these assumptions, {error}") from None
        _check_errors_suit_curve(scenarios[name].errors, benchmark)
        rows = history.stock.rows(list(job.read(BASIS)["current_f_years"]), _KEY)
        recent_f = mean_f(history, rows, _KEY)
        if job.read(BASIS)["mean_f_at_age"] is None:
            recent_f = current_f(benchmark, recent_f, mean_biology(history.stock, rows))
        points |= _own_points(job, benchmark, history)

    stock, indices = history.stock, [true_index(job, history, index) for index in model.indices]
    for table, values in {"numbers": history.numbers, "f": history.f}.items():
        write_by_age(job, f"evaluation/true_{table}_at_age.csv", stock, values)
    years = [row | {"catch_t": own} for row, own in zip(yearly_rows(history), history.catch_weight, strict=True)]
    job.write("evaluation/true_history.csv", years)
    curves = zip(benchmark.relations, benchmark.shares, strict=True)
    details = {
        "natural_mortality": benchmark.dynamics.biology.natural_mortality,
        "current_f": recent_f,
        "recruitment": name,
        "stock_recruit": [relation_fields(relation) | {"share": share} for relation, share in curves],
        "indices": {own.index.name: {"q": np.exp(own.log_q), "b": own.b, "sd": own.sd} for own in indices},
    }
    job.write("evaluation/truth.json", points | details)


def _true_benchmark(job: Job, settings: TruthSettings, assumed: Benchmark, history: Population) -> Benchmark:
    """A curve from another history would not give this one's recruits, so it is fitted again."""
    model, pairs = load_recruitment_model(job)
    if settings.curve:
        fixed_b = model.chosen.fixed_b if settings.curve == model.chosen.form else None
        chosen = replace(model.chosen, form=settings.curve, fixed_b=fixed_b, gamma=0.0)
        model = replace(model, chosen=chosen, averaged=(), weights=())
    pairs = true_pairs(history, job.read(RECRUITS)["contribution"].astype(float), pairs.years)
    fits = [model.fit(pairs, candidate) for candidate in model.in_use]
    dynamics = true_dynamics(assumed.dynamics, history, settings.natural_mortality_factor)
    relations = tuple(map(model.future, fits))
    return replace(assumed, dynamics=dynamics, relations=relations, shares=tuple(model.shares(fits)))


def _check_errors_suit_curve(errors: str, benchmark: Benchmark) -> None:
    if errors in ("resample_residuals", "resample_backward") and any(own.rho for own in benchmark.relations):
        raise SettingError(
            f"{_KEY}.recruitment",
            "resampled residuals are independent, and the true curve has autocorrelation. "
            "Choose a scenario with lognormal errors, or set stock_recruit.autocorrelation to none.",
        )


def _own_points(job: Job, benchmark: Benchmark, history: Population) -> dict[str, Any]:
    """Another M or curve puts the stock on another scale, where the levels in use would flatter or wrong it."""
    fields, _, notices = estimate(job, benchmark, history)
    own = {key: fields[key] for key in _POINTS}
    if None in own.values() or not own["ban_t"] < own["limit_t"] <= own["target_t"]:
        job.warn([Notice("truth_without_levels")])
        return {}
    job.warn(notices)
    return {"levels": "own"} | own

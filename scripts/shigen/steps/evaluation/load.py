"""The closed loop and its rules, set up as the stock file asks."""

from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.names import slug
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.evaluation.loop import ClosedLoop
from shigen.evaluation.observation import Errors, TrueIndex
from shigen.evaluation.strategies import Strategy
from shigen.evaluation.truth import Truth, true_dynamics, true_pairs, with_exponent
from shigen.models.vpa.model import Index
from shigen.projection.rules import HarvestRule
from shigen.results.advice import RECRUITS
from shigen.results.formats import read_age_table
from shigen.running.job import Job
from shigen.settings.evaluation import SIMULATIONS_IN_A_JOB, TruthSettings, beta_in
from shigen.settings.projection import Rules
from shigen.steps.load.projection import Setup
from shigen.steps.load.relations import relation_of
from shigen.steps.load.rules import alternative_rule
from shigen.steps.load.stock import load_stock


def truth_settings(job: Job) -> TruthSettings:
    return job.setting("strategy_evaluation.truth", TruthSettings)


def load_loop(job: Job, setup: Setup) -> ClosedLoop:
    settings, fields = truth_settings(job), job.json("evaluation/truth.json")
    factor, dynamics = settings.natural_mortality_factor, setup.projection.dynamics
    history = _history(job, load_stock(job), factor)
    contribution = job.read(RECRUITS)["contribution"].astype(float)
    scenario = setup.scenarios[fields["recruitment"]]
    scenario = replace(
        scenario,
        relations=tuple(map(relation_of, fields["stock_recruit"])),
        weights=tuple(own["share"] for own in fields["stock_recruit"]),
        observed=None if scenario.observed is None else true_pairs(history, contribution, scenario.observed.years),
    )
    current_f = np.array(fields["current_f"], dtype=float)
    truth = Truth(
        history,
        1 - contribution[-1],
        true_dynamics(dynamics, history, factor),
        scenario,
        current_f,
        fields["spr_at_fmsy"],
    )
    errors = Errors(job.setting("strategy_evaluation.catch_sd"), job.setting("strategy_evaluation.index_sd_factor"))
    return ClosedLoop(truth, errors, setup.projection.years[-1], job.setting("strategy_evaluation.seed"))


def true_index(job: Job, history: Population, index: Index) -> TrueIndex:
    return TrueIndex.fitted_to(history, with_exponent(index, truth_settings(job).index_b))


def load_rule(job: Job, setup: Setup, name: str) -> HarvestRule:
    if name == "f_current":
        return setup.current_f_rule
    if (beta := beta_in(name)) is not None:
        return setup.basic_rule(beta)
    rules = job.setting("rules", Rules)
    return alternative_rule(job, setup, name, rules.alternatives[name], rules.beta)


def chunk_file(rule: str, chunk: int) -> str:
    return f"evaluation/simulations/{slug(rule)}.{chunk}.csv"


def run_chunk(job: Job, loop: ClosedLoop, name: str, strategy: Strategy) -> None:
    chunk = int(job.wildcards["chunk"])
    first = chunk * SIMULATIONS_IN_A_JOB
    simulations = np.arange(first, min(first + SIMULATIONS_IN_A_JOB, job.setting("strategy_evaluation.simulations")))
    paths = loop.run(strategy, simulations)
    labels = {"simulation": np.repeat(simulations + 1, len(loop.years)), "year": np.tile(loop.years, len(simulations))}
    job.write(chunk_file(name, chunk), labels | {key: own.ravel() for key, own in paths.items()})


def _history(job: Job, stock: Stock, mortality_factor: float) -> Population:
    def table(name: str) -> Floats:
        return read_age_table(job.input(f"evaluation/true_{name}_at_age.csv"))[-1]

    stock = stock.with_changed(lambda m: m * mortality_factor, "natural_mortality")
    return Population(stock, np.nan_to_num(table("numbers")), stock.extend_plus_group(table("f")))

"""One chunk of closed-loop simulations of a rule that rests on the VPA."""

from shigen.core.names import unslug
from shigen.evaluation.strategies import VpaStrategy
from shigen.running.job import Job
from shigen.steps.evaluation.load import load_loop, load_rule, run_chunk, true_index
from shigen.steps.load.projection import Setup
from shigen.steps.load.stock import load_population
from shigen.steps.vpa.load import load_model


def run(job: Job) -> None:
    setup, assessed, name = Setup(job), load_population(job), unslug(job.wildcards["harvest"])
    loop, model = load_loop(job, setup), load_model(job, assessed.stock)
    strategy = VpaStrategy(
        assessed,
        model,
        setup.projection.dynamics,
        setup.scenarios[job.setting("advice.recruitment")],
        load_rule(job, setup, name),
        tuple(true_index(job, loop.truth.history, index) for index in model.indices),
    )
    run_chunk(job, loop, name, strategy)

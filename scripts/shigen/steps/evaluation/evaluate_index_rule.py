"""One chunk of closed-loop simulations of the rule for stocks of class 2."""

from shigen.advice.index_rule import IndexRule
from shigen.evaluation.strategies import IndexStrategy
from shigen.running.job import Job
from shigen.settings.advice import IndexRuleSettings
from shigen.settings.evaluation import INDEX_RULE
from shigen.settings.indices import IndexSettings
from shigen.steps.evaluation.load import load_loop, run_chunk, true_index
from shigen.steps.load.projection import Setup
from shigen.steps.vpa.load import load_index


def run(job: Job) -> None:
    setup, settings, name = Setup(job), job.setting("index_rule", IndexRuleSettings), job.setting("rule_index")
    loop, target = load_loop(job, setup), settings.target_level
    index = load_index(job, loop.truth.history.stock, name, job.setting("indices", dict[str, IndexSettings])[name])
    rule = IndexRule(settings.beta, target, settings.limit_share * target, settings.ban_share * target, settings.delta)
    true = true_index(job, loop.truth.history, index)
    run_chunk(job, loop, INDEX_RULE, IndexStrategy(rule, settings.catch_years, true, setup.basic_rule(settings.beta)))

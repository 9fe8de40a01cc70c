import tracemalloc

import numpy as np
import pytest

from shigen.projection.forward import simulate
from shigen.projection.outcomes import Projection, Yardsticks, _interval
from shigen.projection.recruitment import CHUNK
from tests.projection.builders import PLAIN, noisy, rule_with, start_for

YARDSTICKS = Yardsticks(1800.0, 1100.0, 800.0, 1.4, {"short": range(2022, 2025), "long": range(2022, 2029)})
RULE = rule_with(limit=1100.0, beta=1.3)


def projection_of(simulations):
    return Projection(PLAIN, start_for(PLAIN), range(2021, 2029), simulations, 5, YARDSTICKS)


def every_path(projection, name):
    runs = [simulate(PLAIN, *batch, RULE) for batch in projection.batches(noisy(), projection.years)]
    return np.hstack([[getattr(year, name) for year in run] for run in runs])


@pytest.mark.parametrize("simulations", [1, 2, 21, 500, 2 * CHUNK + 700])
def test_summaries_are_those_of_all_the_paths(simulations):
    projection = projection_of(simulations)
    outcome = projection.run(noisy(), {"rule": RULE})["rule"]
    spawning, catch = every_path(projection, "spawning_biomass"), every_path(projection, "catch")
    # Over several chunks, percentiles and standard errors are pooled, and so only close.
    pooled = 0.005 if simulations > CHUNK else 1e-9
    for name, values, tolerance in [
        ("mean_catch_t", catch.mean(axis=1), 1e-9),
        ("p_above_target", (spawning > 1800).mean(axis=1), 1e-9),
        ("p_above_limit", (spawning > 1100).mean(axis=1), 1e-9),
        ("se_catch_t", catch.std(axis=1) / simulations**0.5, pooled),
        ("p05_spawning_biomass_t", np.quantile(spawning, 0.05, axis=1), pooled),
        ("p95_catch_t", np.quantile(catch, 0.95, axis=1), pooled),
    ]:
        assert outcome.by_year[name] == pytest.approx(values, rel=tolerance), name
    change = 2 * np.abs(np.diff(catch, axis=0)) / (catch[1:] + catch[:-1])
    for at, end in enumerate((4, 8)):
        assert {name: own[at] for name, own in outcome.by_period.items()} == pytest.approx(
            {
                "p_ever_below_limit": (spawning[1:end] < 1100).any(axis=0).mean(),
                "p_ever_below_ban": (spawning[1:end] < 800).any(axis=0).mean(),
                "share_of_years_below_limit": (spawning[1:end] < 1100).mean(),
                "mean_catch_t": catch[1:end].mean(),
                "mean_catch_change": change[: end - 1].mean(),
            }
        )
    assert outcome.paths["catch_t"] == pytest.approx(catch[:, :5])
    assert projection.chance_above_target(noisy(), RULE, 2026) == pytest.approx(outcome.by_year["p_above_target"][5])


@pytest.mark.parametrize("kind", ["skewed", "tied", "sorted", "periodic", "constant"])
@pytest.mark.parametrize("count", [2, 19, 401, 10_000])
def test_percentiles_are_exact_however_the_values_lie(kind, count):
    values = np.random.default_rng(count).lognormal(size=count)
    values = {
        "skewed": values,
        "tied": np.minimum(values, 0.2),
        "sorted": np.sort(values),
        "periodic": np.where(np.arange(count) % 26, 5 + values / 100, 10 * values),
        "constant": 0 * values,
    }[kind]
    assert _interval(values) == pytest.approx(np.quantile(values, [0.05, 0.95]), rel=1e-12)


def test_rules_share_their_random_numbers():
    rules = {"one": rule_with(beta=1.0, limit=101.0), "none": rule_with(beta=0.0)}
    one, none = projection_of(50).run(noisy(0.2), rules).values()
    assert one.paths["recruits"] == pytest.approx(none.paths["recruits"])
    assert one.by_year["mean_f_over_fmsy"].tolist() == [1.4] + [1.0] * 7


def test_memory_does_not_grow_with_the_simulations():
    peaks = []
    for simulations in (2 * CHUNK, 10 * CHUNK):
        tracemalloc.start()
        projection_of(simulations).run(noisy(), {"rule": RULE})
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.2 * peaks[0]

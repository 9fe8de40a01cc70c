"""The loop with errors, and with a truth that the assessment does not assume."""

from dataclasses import replace
from math import erf, exp, sqrt

import numpy as np
import pytest
from numpy.testing import assert_allclose

from shigen.advice.index_rule import IndexRule
from shigen.core.errors import SettingError
from shigen.evaluation.assessment import later_model, refit
from shigen.evaluation.forecast import forecast
from shigen.evaluation.observation import Errors, Observer, TrueIndex, continued
from shigen.evaluation.past import Past
from shigen.evaluation.strategies import IndexStrategy
from shigen.evaluation.streams import by_curve
from shigen.evaluation.summary import bias_by_year, refits
from shigen.evaluation.truth import true_history, with_exponent
from shigen.models.vpa.model import Index, TerminalF
from shigen.projection.forward import Start
from tests.evaluation.worlds import LAST_YEAR, SOME_ERRORS, world
from tests.models.vpa.simulator import catch_of, simulate


def two_curves(own):
    relation = own.strategy.recruitment.relations[0]
    return own.with_recruitment(relations=(relation, replace(relation, a=relation.a / 2)), weights=(0.7, 0.3))


def test_a_simulation_is_the_same_however_the_work_is_split():
    own = two_curves(world(SOME_ERRORS, sd=0.4, rho=0.3, future=4))
    whole, parts = own.run(range(6)), [own.run(range(2)), own.run(range(2, 6))]
    for name, values in whole.items():
        assert_allclose(np.vstack([part[name] for part in parts]), values, rtol=1e-6, atol=1e-6, err_msg=name)
    assert len(set(whole["catch_t"][:, -1])) == 6


def test_curves_get_their_shares_of_the_simulations():
    scenario = two_curves(world()).strategy.recruitment
    assert_allclose([len(own) for _, own in by_curve(scenario, np.arange(1000))], [700, 300], atol=3)


def test_an_abc_knows_nothing_of_the_two_years_before_it():
    """A recruitment failure in the truth alone first shows in the ABC two years on."""
    own, year = world(), LAST_YEAR + 3
    failing = replace(own.loop.truth, recruitment=replace(own.strategy.recruitment, given={year: 1e4}))
    usual, surprised = own.run()["abc_t"][0], replace(own, loop=replace(own.loop, truth=failing)).run()["abc_t"][0]
    seen = own.loop.years.index(year + 2)
    assert_allclose(surprised[:seen], usual[:seen], rtol=1e-9)
    assert surprised[seen] < 0.9 * usual[seen]


@pytest.mark.parametrize("curves", [lambda own: own, two_curves])
def test_the_abc_is_the_mean_catch_of_a_large_ordinary_projection(curves):
    own = curves(world(sd=0.6, rho=0.5, future=2))
    strategy, catch = own.strategy, own.projected(100_000)[-1].catch
    start = Start.of(strategy.assessed, 1.0)
    quota, _ = forecast(strategy.dynamics, strategy.recruitment, strategy.rule, start, LAST_YEAR + 2, None)
    assert_allclose(quota.catch, catch.mean(), rtol=0.005)


def test_errors_have_the_size_asked_for_and_stay_with_their_values():
    own = world()
    history, true = own.loop.truth.history, own.strategy.indices[0]
    past = Past(own.loop.truth, LAST_YEAR + 3, 500)
    observer = Observer(past, Errors(0.3, 2.0), 1, np.arange(500))
    ratios, (years, values) = observer.catch(LAST_YEAR) / history.stock.catch, observer.index(true, LAST_YEAR)
    assert_allclose([ratios.mean(), np.log(ratios).std()], [1, 0.3], atol=0.006)
    recruits = history.recruits[years - history.stock.years[0]]
    real = np.log(true.index.values / recruits)
    errors = np.log(values / recruits) - real.mean()
    assert_allclose([errors.mean(), errors.std()], [0, 2 * real.std(ddof=1)], atol=0.02)
    for year in own.projected()[:2]:
        past.add(year)
    assert_allclose(observer.index(true, LAST_YEAR + 1)[1][:, :-1], values, rtol=1e-12)


def test_the_true_history_gives_the_real_catches_under_the_true_m():
    made = simulate(noise=0.1)
    history = true_history(made.stock, made.model, 1.3, {"fishery": 0.5})
    m = 1.3 * made.stock.biology.natural_mortality
    caught = np.vectorize(catch_of)(history.numbers, history.f, m, "pope", 0.5)
    assert_allclose(caught, made.stock.catch, rtol=1e-9)
    assert_allclose(history.numbers[1:, 1:-1], (history.numbers * np.exp(-history.f - m))[:-1, :-2], rtol=1e-9)


def test_indices_that_are_not_proportional_hide_a_recovery():
    own = world(future=8).under(beta=0.3)
    history = own.loop.truth.history
    flat = tuple(TrueIndex.fitted_to(history, with_exponent(i, {i.name: 0.5})) for i in own.strategy.model.indices)
    paths = replace(own, strategy=replace(own.strategy, indices=flat)).run()
    assert paths["spawning_biomass_t"][0, -3] > history.spawning_biomass.max()
    assert paths["error_spawning_biomass"][0, -1] < -0.1


def test_the_index_rule_by_hand():
    own = world(future=4)
    history, true = own.loop.truth.history, own.strategy.indices[0]
    paths = own.loop.run(IndexStrategy(IndexRule(beta=0.9), 5, true, own.strategy.rule), np.array([0]))
    # The index is proportional to recruits, from the second year to two years before the ABC.
    index = np.append(history.recruits[1:], paths["recruits"][0, :2])
    level = (1 + erf((index[-1] - index.mean()) / index.std(ddof=1) / sqrt(2))) / 2
    aav = np.mean(2 * np.abs(np.diff(index)) / (index[1:] + index[:-1]))
    k = 0.5 + 0.4 * (1 + aav**2) ** 0.4 * max(0.56 - level, 0) / level
    recent = np.append(history.catch_weight[-3:], paths["catch_t"][0, :2]).mean()
    assert_allclose(paths["catch_t"][0, -1], 0.9 * exp(k * (level - 0.8)) * recent, rtol=1e-8)
    assert bias_by_year(paths, own.loop.years) == []


def test_an_abc_that_the_stock_cannot_give_is_marked():
    own = world(future=3)
    paths = own.loop.run(
        IndexStrategy(IndexRule(beta=100), 5, own.strategy.indices[0], own.strategy.rule), np.arange(1)
    )
    assert paths["catch_unmet"][0].tolist() == [0, 1, 1]
    assert (paths["catch_t"][0, 1:] < paths["abc_t"][0, 1:]).all()


@pytest.mark.parametrize(
    ("last", "added"), [(2021, [2022, 2023]), (2020, [2021, 2022]), (2019, [2020, 2021]), (2018, [])]
)
def test_an_index_keeps_its_delay_and_last_block_unless_it_has_ended(last, added):
    index = Index("a", np.array([2010, last]), np.ones(2), "numbers", blocks=((2010,), (last,)))
    later = continued(index, 2020, 2022)
    assert later.years.tolist() == [2010, last, *added]
    assert later.blocks == ((2010,), (last, *added))


def test_spans_of_years_move_on():
    terminal = TerminalF("selectivity_update", (2018, 2019), own_mean_f={0: (2019,)})
    later = later_model(replace(simulate().model, terminal=terminal), 2020, 2023).terminal
    assert (later.years, later.own_mean_f) == ((2021, 2022), {0: (2022,)})


def test_a_negative_b_is_a_failed_refit():
    made = simulate(b=None, noise=0.02)
    values = [np.stack([i.values, 1 / i.values if i.b is None else i.values]) for i in made.model.indices]
    estimate, _ = refit(made.stock, made.model, np.stack([made.stock.catch] * 2), values, None)
    assert estimate.is_finite.tolist() == [True, False]


def test_failed_refits_are_counted_and_left_out_of_the_bias():
    errors = np.array([[np.nan, 0.1, 0.3], [np.nan, np.nan, 0.8]])
    paths = {f"error_{name}": errors for name in ("spawning_biomass", "biomass", "recruits", "mean_f")}
    paths["refit_failed"], years = np.array([[np.nan, 0, 0], [np.nan, 1, 0]]), range(2021, 2024)
    total = refits(paths, years, years)
    assert (total["refits"], total["failed_refits"], total["bias_recruits"]) == (4, 1, 0.3)
    rows = [(row["year"], row["p_refit_failed"], row["median_biomass"]) for row in bias_by_year(paths, years)]
    assert_allclose(rows, [(2020, 0.5, 0.1), (2021, 0, 0.55)])


def test_given_recruits_are_refused():
    with pytest.raises(SettingError, match=r"vpa\.given_recruits: nobody can give"):
        world(given_recruits=True)

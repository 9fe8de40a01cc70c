"""Known traps: each gives the right answer, a notice, or a refusal that says why."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from shigen.core.errors import FitError, InputError, Notice, SettingError
from shigen.inputs.indices import read_index
from shigen.inputs.vpa import index_of, model_of
from shigen.models.vpa.fit import Vpa, fit_vpa
from shigen.models.vpa.model import Index, Ridge, TerminalF
from shigen.settings.indices import IndexSettings
from shigen.settings.vpa import VpaSettings
from tests.models.vpa.simulator import simulate


def without_catch(stock, *cells):
    catch = stock.catch.copy()
    for cell in cells:
        catch[cell] = 0
    return replace(stock, catch=catch)


def with_index(model, *index, **options):
    return replace(model, indices=(*model.indices, Index("extra", *index, **options)))


@pytest.mark.parametrize("youngest", [0, 1, 2])
def test_an_age_span_means_real_ages(youngest):
    truth = simulate(method="fixed_selectivity", youngest=youngest)
    values = truth.numbers[:, 3 - youngest] + truth.numbers[:, 4 - youngest]
    model = with_index(replace(truth.model, indices=()), truth.stock.years, values, "numbers", (3, 4))
    assert_allclose(fit_vpa(truth.stock, model).indices[0].q, 1, rtol=1e-6)
    with pytest.raises(SettingError, match="outside the ages"):
        Vpa(truth.stock, with_index(truth.model, truth.stock.years, values, "numbers", (youngest - 1, youngest)))


def test_a_blank_index_value_is_skipped_and_a_zero_is_refused_unless_left_out(tmp_path):
    truth = simulate(method="fixed_selectivity")

    def fitted(cell, **options):
        cells = dict(zip(truth.stock.years.tolist(), truth.numbers[:, 2].tolist(), strict=True)) | {2017: cell}
        path = tmp_path / "index.csv"
        path.write_text("year,survey\n" + "".join(f"{year},{value}\n" for year, value in cells.items()))
        settings = IndexSettings(file="index.csv", measures="numbers", ages=2, **options)
        columns, _ = read_index(path, "survey", settings, True)
        known = ~np.isnan(columns["value"])
        index = index_of("survey", settings, columns["year"][known], columns["value"][known])
        return fit_vpa(truth.stock, replace(truth.model, indices=(index,)))

    for fit in (fitted(""), fitted(0, zeros="leave_out")):
        assert 2017 not in fit.indices[0].years
        assert_allclose(fit.population.f, truth.f, rtol=1e-6)
    with pytest.raises(InputError, match="zero in 2017"):
        fitted(0)
    with pytest.raises(SettingError, match="2017 has no logarithm"):
        Vpa(truth.stock, with_index(truth.model, np.arange(2015, 2020), np.array([1, 2, 0, 3, 4.0]), "numbers"))


def test_an_index_of_an_age_that_the_plus_group_has_since_swallowed():
    truth = simulate(plus_group="falling_by_two")
    model = with_index(truth.model, truth.stock.years[:10], truth.numbers[:10, 5], "numbers", (5,))
    assert_allclose(fit_vpa(truth.stock, model).indices[-1].q, 1, rtol=1e-6)
    with pytest.raises(SettingError, match="part of the plus group in 2015-2020"):
        Vpa(truth.stock, with_index(truth.model, truth.stock.years, np.ones(18), "numbers", (5,)))


def test_values_that_the_stock_cannot_predict_are_reported():
    truth = simulate()
    model = with_index(truth.model, np.arange(2002, 2023), np.r_[9, truth.numbers.sum(axis=1), 9, 9], "numbers")
    fit = fit_vpa(truth.stock, model)
    assert fit.notices == (Notice("index_years_unused", {"index": "extra", "years": "2002, 2021-2022"}),)
    assert_allclose(fit.population.f, truth.f, rtol=1e-6)


@pytest.mark.parametrize("equation", [("pope", 0.5), ("baranov", 0.5)])
@pytest.mark.parametrize("plus_group", ["constant", "none"])
def test_a_zero_catch_that_must_size_a_cohort_gets_a_stand_in_and_a_notice(equation, plus_group):
    truth = simulate(method="mean_f", equation=equation, plus_group=plus_group)
    stock = without_catch(truth.stock, (4, -1), (8, -2))
    fit = fit_vpa(stock, truth.model)
    assert fit.notices == (Notice("zero_catch_stand_in", {"years": "2007, 2011"}),)
    assert fit.population.f[4, -1] == fit.population.f[8, -2] == 0
    assert (fit.population.numbers > 0).all()
    assert_allclose(fit.population.numbers[9:], truth.numbers[9:], rtol=1e-8)


def test_an_index_can_size_a_cohort_that_was_not_caught_in_the_last_year():
    truth = simulate()
    fit = fit_vpa(without_catch(truth.stock, (-1, 0)), replace(truth.model, indices=truth.model.indices[:-2]))
    assert_allclose(fit.population.numbers, truth.numbers, rtol=1e-6)
    assert fit.population.f[-1, 0] == 0


@pytest.mark.parametrize("rows", [-1, slice(-4, None)])
def test_replaced_recruits_excuse_a_zero_catch_only_if_no_index_counts_them(rows):
    truth = simulate(method="ratio_of_means")
    stock, model = without_catch(truth.stock, (rows, 0)), replace(truth.model, terminal_recruit_years=(2015, 2016))
    fit = fit_vpa(stock, replace(model, indices=model.indices[1:3]))
    assert_allclose(fit.population.numbers[-1], [truth.numbers[-6:-4, 0].mean(), *truth.numbers[-1, 1:]], rtol=1e-6)
    with pytest.raises(SettingError, match="age 0"):
        Vpa(stock, model)


@pytest.mark.parametrize(
    ("chosen", "cells", "message"),
    [
        ({"method": "mean_f"}, (-1, 2), "age 2 in 2020 is zero"),
        ({"method": "mean_f"}, (slice(-4, -1), 2), "no fish of age 2 were caught in 2017-2019"),
        ({"method": "scaled_by_oldest"}, (-3, -1), "oldest age were caught in 2018"),
        ({"method": "scaled_by_largest"}, -3, "no fish were caught in 2018"),
        ({"selective": True}, 5, "caught in 2008, so there is no selectivity"),
        ({}, (slice(None), -1), "age 6 is zero in every year"),
    ],
)
def test_zero_catches_that_leave_no_answer(chosen, cells, message):
    truth = simulate(**chosen)
    with pytest.raises(InputError, match=message):
        Vpa(without_catch(truth.stock, cells), truth.model)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"indices": ()}, "needs at least one index"),
        ({"given_recruits": {2019: 10.0}}, "too small to give its catch in 2019"),
        ({"given_recruits": {2015: 1e7}}, "reached the two oldest ages"),
        ({"given_recruits": {2020: 1e7}, "terminal_recruit_years": (2018,)}, "sets 2020 already"),
        ({"terminal_recruit_years": (2019, 2020)}, "before the one replaced"),
        ({"terminal": TerminalF("selectivity_update", (2020,))}, "from that year alone"),
        ({"terminal": TerminalF("mean_f", (2019, 2021))}, "2021 lies outside"),
        ({"terminal": TerminalF("all_ages", own_mean_f={6: (2019,)})}, "oldest age follows"),
        ({"ridge": Ridge(0.5, 0.5, (0, 1, 2, 3, 4, 5))}, "some outside it"),
    ],
)
def test_settings_that_do_not_suit_the_data(changes, message):
    truth = simulate()
    with pytest.raises(SettingError, match=message):
        Vpa(truth.stock, replace(truth.model, **changes))


def test_a_mean_recruitment_too_small_for_the_last_catch_is_refused():
    truth = simulate(method="mean_f")
    catch = truth.stock.catch.copy()
    catch[-1, 0] = 1e8
    with pytest.raises(SettingError, match="too small to give the catch of 2020"):
        fit_vpa(replace(truth.stock, catch=catch), replace(truth.model, terminal_recruit_years=(2018, 2019)))


def test_a_mean_f_with_no_fixed_point_is_refused():
    truth = simulate(method="mean_f")
    catch = truth.stock.catch.copy()
    catch[-1, -2:] *= 50
    with pytest.raises(FitError, match="does not settle"):
        fit_vpa(replace(truth.stock, catch=catch), truth.model)


@pytest.mark.parametrize(("factor", "message"), [(1e-3, "rises past 10"), (1e12, "falls below 1e-06")])
def test_an_f_with_no_bounded_optimum_is_refused(factor, message):
    truth = simulate()
    recruits, *others = truth.model.indices[:-2]
    recruits = replace(recruits, values=recruits.values * np.where(recruits.years == 2020, factor, 1))
    with pytest.raises(FitError, match=f"no bounded optimum.*age 0 in 2020 {message}"):
        fit_vpa(truth.stock, replace(truth.model, indices=(recruits, *others)))


def test_a_likelihood_that_matches_one_index_exactly_is_refused_in_a_batch_too():
    truth = simulate(0.3, method="fixed_selectivity", fit="likelihood")
    vpa = Vpa(truth.stock, with_index(truth.model, truth.stock.years[-8:], truth.numbers[-8:, 1], "numbers", (1,)))
    with pytest.raises(FitError, match="matches the index extra exactly"):
        vpa.fit()
    assert not vpa.optimise().sound[0]


def test_a_vague_f_and_a_negative_b_get_notices():
    truth = simulate(method="fixed_selectivity")
    early = truth.numbers[:13, 2] * np.exp(np.r_[0.6, -0.6, 0.6, -0.6, 0.6, -0.6, np.zeros(7)])
    model = with_index(replace(truth.model, indices=()), truth.stock.years[:13], early, "numbers", (2,))
    assert Notice("vague_f", {"ages": "6"}) in fit_vpa(truth.stock, model).notices
    model = with_index(truth.model, truth.stock.years, 1 / truth.numbers[:, 2], "numbers", (2,), b=None)
    assert fit_vpa(truth.stock, model).notices == (Notice("negative_b", {"index": "extra", "b": -1.0}),)


def test_settings_reach_the_model():
    settings = VpaSettings(
        catch_time=0.25,
        plus_group_f_ratio=0.5,
        terminal_f={"method": "all_ages", "own_mean_f": {1: "2018-2019"}},
        ridge={"strength": 0.2, "eta": 0.9, "eta_ages": "2-3"},
        given_recruits={"by_year": {2020: 3}, "unit": "million"},
    )
    model = model_of(settings, (), np.arange(1, 6), None)
    assert (model.equation.time, model.f_ratio, model.ridge) == (0.25, 0.5, Ridge(0.2, 0.9, (2, 3)))
    assert (model.terminal.own_mean_f, model.given_recruits) == ({1: (2018, 2019)}, {2020: 3e6})

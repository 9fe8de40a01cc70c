from dataclasses import replace

import numpy as np
import pytest

from shigen.projection.recruitment import RecruitmentScenario, chunks, draw
from shigen.recruitment.likelihood import Pairs
from tests.projection.builders import CURVES, noisy

STICK, SPAWNING = CURVES["hockey_stick"], np.array([1000.0])
PLATEAU = 3e6
OBSERVED = Pairs(
    2001 + np.arange(12), np.linspace(200, 900, 12), 1e6 * np.array([9, 1, 8, 2, 7, 3, 6, 4, 5, 11, 12, 10.0])
)


def drawn(scenario, count=20_000, years=30, last=PLATEAU):
    last_pair = np.full(count, 1000.0), np.full(count, last)
    return draw(scenario, range(2021, 2021 + years), count, np.random.default_rng(3), last_pair)


@pytest.mark.parametrize(
    ("scenario", "mean"),
    [
        (noisy(0.8), PLATEAU),
        (noisy(0.5, rho=0.7), PLATEAU),
        (noisy(0.5, rho=-0.6), PLATEAU),
        (RecruitmentScenario((STICK,), errors="resample_residuals", observed=OBSERVED), PLATEAU),
        (RecruitmentScenario((STICK,), errors="resample_backward", observed=OBSERVED), PLATEAU),
        (RecruitmentScenario((STICK,), errors="resample_recruits", observed=OBSERVED), 6.5e6),
        (RecruitmentScenario((replace(STICK, sd=0.9), replace(STICK, a=2000, sd=0.2, rho=0.5)), (1, 3)), 1.5e6),
    ],
)
def test_mean_recruitment_is_unbiased(scenario, mean):
    # By these years the last residual has faded and every block is open.
    draws = drawn(scenario, 50_000, years=40)
    recruits = np.mean([draws.wild(year, SPAWNING) for year in range(2041, 2061)], axis=0)
    assert recruits.mean() == pytest.approx(mean, abs=3 * recruits.std() / 50_000**0.5)


def test_errors_have_their_sd_and_autocorrelation():
    errors = np.log(drawn(noisy(0.4, rho=0.6)).multipliers)
    assert errors[0].std() == pytest.approx(0.4, rel=0.02)
    assert errors[-1].std() == pytest.approx(0.5, rel=0.02)
    assert np.corrcoef(errors[-2:])[0, 1] == pytest.approx(0.6, abs=0.02)


def test_the_last_residual_fades_geometrically():
    ratio = drawn(noisy(rho=0.6), 5, last=PLATEAU * np.e).multipliers / drawn(noisy(rho=0.6), 5).multipliers
    assert np.log(ratio[:, 0]) == pytest.approx(0.6 ** np.arange(1, 31))


def test_backward_resampling_opens_one_older_block_at_a_time():
    multipliers = drawn(RecruitmentScenario((STICK,), errors="resample_backward", observed=OBSERVED), 2000).multipliers
    pool = OBSERVED.recruits / STICK.recruits(OBSERVED.spawning_biomass)
    for year, latest in {0: 5, 4: 5, 5: 10, 9: 10, 10: 12, 29: 12}.items():
        assert np.unique(multipliers[year]) == pytest.approx(np.unique(pool[-latest:] / pool.mean()))


def test_resampled_recruits_are_those_observed_unless_nothing_spawns():
    draws = drawn(RecruitmentScenario((STICK,), errors="resample_recruits", observed=OBSERVED), 2000)
    assert np.unique(draws.wild(2025, SPAWNING)) == pytest.approx(np.sort(OBSERVED.recruits))
    assert not draws.wild(2025, np.zeros(2000)).any()


def test_given_recruits_replace_the_wild_ones_of_their_year_only():
    draws = drawn(replace(noisy(), given={2023: 123.0}, hatchery=7.0), 10)
    assert draws.recruits(2023, SPAWNING).tolist() == [130.0] * 10
    assert draws.recruits(2024, SPAWNING) == pytest.approx(drawn(noisy(), 10).wild(2024, SPAWNING) + 7)


def test_averaged_curves_divide_the_simulations():
    scenario = RecruitmentScenario(tuple(CURVES.values()), (0.3, 1e-9, 0.7))
    expected = [PLATEAU] * 3 + [CURVES["ricker"].recruits(SPAWNING)[0]] * 7
    assert drawn(scenario, 10).wild(2021, SPAWNING) == pytest.approx(expected)


def test_chunks_cover_the_simulations_on_streams_of_their_own():
    numbers, streams = zip(*chunks(25, seed=1, size=10), strict=True)
    assert np.concatenate(numbers).tolist() == list(range(25))
    assert len({stream.random() for stream in streams}) == 3

"""The two FRA assessments against their printed figures. A tolerance is relative or absolute, whichever is wider."""

import json

import numpy as np
import pandas as pd
import pytest

from tests.workflow.projects import ROOT, SHIPPED_TARGETS

PUBLISHED = ROOT / "tests/data/published"
SEABREAM, MACKEREL = "red_seabream", "jack_mackerel"


def assert_close(ours, printed, relative, absolute):
    ours, printed = np.asarray(ours, dtype=float), np.asarray(printed, dtype=float)
    assert ours.shape == printed.shape and ours.size
    assert np.max(np.abs(ours - printed) / np.maximum(relative * np.abs(printed), absolute)) <= 1


@pytest.mark.parametrize(
    ("stock", "result", "printed", "scale", "relative", "absolute"),
    [
        (SEABREAM, "numbers_at_age", "numbers_at_age_thousands", 1e-3, 0.006, 0),
        (SEABREAM, "f_at_age", "f_at_age", 1, 0, 0.01),
        (MACKEREL, "numbers_at_age", "numbers_at_age_millions", 1e-6, 0.015, 5),
        (MACKEREL, "f_at_age", "f_at_age", 1, 0.025, 0.012),
    ],
)
def test_tables_at_age(shipped, stock, result, printed, scale, relative, absolute):
    ours = shipped.table(stock, f"vpa/{result}.csv").set_index("year")
    theirs = pd.read_csv(PUBLISHED / stock / f"{printed}.csv", index_col="year")
    assert list(ours.index) == list(theirs.index)
    assert_close(ours * scale, theirs[ours.columns], relative, absolute)


@pytest.mark.parametrize(
    ("stock", "result", "column", "printed", "scale", "relative", "absolute"),
    [
        (SEABREAM, "vpa/summary", "biomass_t", "biomass_t", 1, 0.004, 0),
        (SEABREAM, "vpa/summary", "spawning_biomass_t", "spawning_biomass_t", 1, 0.004, 0),
        (SEABREAM, "status/history", "spr", "spr_pct", 100, 0, 0.06),
        (SEABREAM, "status/history", "f_over_fmsy", "f_over_fmsy", 1, 0, 0.02),
        (MACKEREL, "vpa/summary", "biomass_t", "biomass_thousand_t", 1e-3, 0.015, 0),
        (MACKEREL, "vpa/summary", "spawning_biomass_t", "spawning_biomass_thousand_t", 1e-3, 0.015, 0),
    ],
)
def test_yearly_series(shipped, stock, result, column, printed, scale, relative, absolute):
    theirs = pd.read_csv(PUBLISHED / stock / "summary.csv")
    assert_close(shipped.table(stock, f"{result}.csv")[column] * scale, theirs[printed], relative, absolute)


@pytest.mark.parametrize(
    ("stock", "column", "printed", "scale", "relative", "absolute"),
    [
        (SEABREAM, "mean_spawning_biomass_t", "mean_spawning_biomass_t", 1, 0.02, 0),
        (SEABREAM, "mean_catch_t", "mean_catch_t", 1, 0.02, 70),
        (SEABREAM, "p_above_target", "p_above_target_pct", 100, 0, 9),
        (SEABREAM, "p_above_limit", "p_above_limit_pct", 100, 0, 1),
        (MACKEREL, "mean_spawning_biomass_t", "mean_spawning_biomass_thousand_t", 1e-3, 0.02, 0),
        (MACKEREL, "mean_catch_t", "mean_catch_thousand_t", 1e-3, 0.02, 1),
        (MACKEREL, "p_above_target", "p_above_target_pct", 100, 0, 4),
        (MACKEREL, "p_above_limit", "p_above_limit_pct", 100, 0, 1),
    ],
)
def test_projections(shipped, stock, column, printed, scale, relative, absolute):
    theirs = pd.read_csv(PUBLISHED / stock / "projections.csv").query("quantity == @printed and year > year.min()")
    both = theirs.merge(shipped.table(stock, "projection/summary.csv"), "left", ["recruitment", "rule", "year"])
    assert_close(both[column] * scale, both["value"], relative, absolute)


@pytest.mark.parametrize(
    ("stock", "printed"), [(SEABREAM, (39300, 8960, 1440, 6720)), (MACKEREL, (254000, 107000, 16000, 158000))]
)
def test_reference_points(shipped, stock, printed):
    ours = json.loads((shipped.folder / f"results/{stock}/reference_points/estimated.json").read_text())
    assert_close([ours[key] for key in ("target_t", "limit_t", "ban_t", "msy_t")], printed, 0.04, 0)


def test_interval_of_spawning_biomass_after_ten_years(shipped):
    theirs = pd.read_csv(PUBLISHED / SEABREAM / "spawning_biomass_2033_interval_t.csv")
    both = theirs.merge(shipped.table(SEABREAM, "projection/summary.csv").query("year == 2033"), "left")
    assert_close(both[["p05_spawning_biomass_t", "p95_spawning_biomass_t"]], both[["p05", "p95"]], 0.02, 0)


def test_wild_and_hatchery_recruits(shipped):
    ours, theirs = (
        shipped.table(SEABREAM, "recruitment/recruits.csv"),
        pd.read_csv(PUBLISHED / SEABREAM / "summary.csv"),
    )
    assert_close(ours["wild"] / 1e3, theirs["wild_recruits_thousands"], 0.006, 0)
    # The shares are printed to 0.1%, which is up to 10 thousand fish.
    assert_close(ours["hatchery"] / 1e3, theirs["hatchery_recruits_thousands"], 0, 10)


def test_largest_beta_of_jack_mackerel(shipped):
    assert shipped.table(MACKEREL, "advice/largest_beta.csv")["beta"].tolist() == [0.98]


def test_abc_of_the_index_rule(shipped):
    reference = pd.read_csv(ROOT / "tests/data/reference/index_rule_red_seabream.csv").query(
        "last_year == 2021 and beta == 1"
    )
    advice = json.loads((shipped.folder / "results/red_seabream_index_only/advice/abc.json").read_text())
    assert (advice["year"], advice["abc_t"]) == (2023, pytest.approx(reference["abc_t"].item(), rel=1e-6))


def test_simulated_stock_recovers_its_truth(shipped):
    truth = pd.read_csv(ROOT / "resources/simulated/truth.csv")
    error = shipped.table("simulated", "vpa/summary.csv")["spawning_biomass_t"] / truth["spawning_biomass_t"] - 1
    assert error.abs().median() < 0.1
    index = shipped.table("simulated", "cpue/logbook.csv")
    scatter = {key: np.log(index[key] / truth["logbook_index"]).std() for key in ("standardised", "nominal")}
    assert scatter["standardised"] < 0.1 and scatter["nominal"] > 0.25
    assert index[["nominal", "standardised"]].mean().tolist() == pytest.approx([1, 1])
    assert "truth.csv" not in (shipped.folder / "results/simulated/provenance.json").read_text(encoding="utf-8")


def test_a_second_run_does_nothing(shipped):
    assert "Nothing to be done" in shipped.build(*SHIPPED_TARGETS).stdout

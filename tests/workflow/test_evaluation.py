"""The closed-loop evaluation is an optional target of the real workflow."""

SETTINGS = 'strategy_evaluation: {simulations: 20, rules: [f_current, index_rule]}\nindex_rule: {index: "{{ x }}"}\n'


def test_evaluate_grades_each_rule_and_is_no_part_of_the_default_target(toy, scratch):
    assert not (toy.folder / "results/toy/evaluation").exists()
    scratch.edit("config/stocks/toy.yaml", "vpa:", SETTINGS + "vpa:")
    scratch.build("evaluate")
    assert set(scratch.table("toy", "evaluation/performance.csv")["rule"]) == {"beta_0.8", "f_current", "index_rule"}
    year = 1982
    looped, projected = (
        scratch.table("toy", f"{folder}/summary.csv").query(f"rule == 'beta_0.8' and year == {year}")
        for folder in ("evaluation", "projection")
    )
    ratio = looped["mean_spawning_biomass_t"].item() / projected["mean_spawning_biomass_t"].item()
    assert 0.75 < ratio < 1.25
    assert (scratch.folder / "results/toy/evaluation/figures.en.pdf").exists()

    report = "results/toy/report/document.en.html"
    assert "Closed-loop" not in (toy.folder / report).read_text(encoding="utf-8")
    scratch.edit("config/stocks/toy.yaml", "vpa:", "report: {evaluation: true}\nvpa:")
    scratch.build(report)
    chance = scratch.table("toy", "evaluation/performance.csv")["p_above_target"][0]
    assert f"in {100 * chance:.0f}% of the simulations, against" in (scratch.folder / report).read_text(
        encoding="utf-8"
    )

"""Our own solver, on simulated records, against statsmodels with a model matrix of its own making."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from scipy.linalg import block_diag
from scipy.special import expit

OURS = "year + area + poly(log(depth), 2)"
THEIRS = "C(year) + area + np.log(depth) + I(np.log(depth) ** 2)"

pytestmark = [pytest.mark.usefixtures("solver"), pytest.mark.parametrize("solver", ["own"], indirect=True)]


def oracle(table, family, terms):
    """The fitted parts, each with its inverse link."""
    table = table.assign(y=table[family], rate=table[family] / table["hauls"], caught=1 * (table[family] > 0))
    positive, offset = table[table["y"] > 0], np.log(table["hauls"])
    if family.endswith("lognormal"):
        fit = smf.ols(f"np.log(rate) ~ {terms}", positive).fit()
    elif family.endswith("gamma"):
        gamma = sm.families.Gamma(sm.families.links.Log())
        fit = smf.glm(f"rate ~ {terms}", positive, family=gamma).fit(tol=1e-13)
    elif family == "poisson":
        fit = smf.glm(f"y ~ {terms}", table, family=sm.families.Poisson(), offset=offset).fit(tol=1e-13)
        fit = fit.model.fit(tol=1e-13, scale=max(1.0, fit.pearson_chi2 / fit.df_resid))
    else:
        joint = smf.negativebinomial(f"y ~ {terms}", table, offset=offset)
        alpha = joint.fit(method="bfgs", maxiter=1000, gtol=1e-8, disp=0).params["alpha"]
        counts = sm.families.NegativeBinomial(alpha=alpha)
        fit = smf.glm(f"y ~ {terms}", table, family=counts, offset=offset).fit(tol=1e-13)
    if not family.startswith("delta"):
        return [(fit, np.exp)]
    presence = smf.glm(f"caught ~ {terms}", table, family=sm.families.Binomial()).fit(tol=1e-13)
    return [(presence, expit), (fit, np.exp)]


def oracle_index(table, parts, terms, balanced):
    """The index by its definition, and the error of its log by numerical differentiation."""
    years = sorted(set(table["year"]))
    stacked = pd.concat([table.assign(year=year) for year in years], ignore_index=True)
    if balanced:
        stacked = pd.concat([stacked.assign(area=area) for area in set(table["area"])], ignore_index=True)
        stacked = stacked.sort_values("year", kind="stable")
    columns = smf.ols(f"hauls ~ {terms}", stacked).exog
    columns = columns.reshape(len(years), -1, columns.shape[1])
    if balanced:
        columns = columns.mean(axis=1, keepdims=True)

    def log_index(coefficients):
        split = np.split(coefficients, len(parts))
        means = [inverse(columns @ own) for (_, inverse), own in zip(parts, split, strict=True)]
        index = np.prod(means, axis=0).mean(axis=1)
        return np.log(index / index.mean())

    best = np.concatenate([fit.params for fit, _ in parts])
    slopes = np.array([log_index(best + h) - log_index(best - h) for h in 1e-6 * np.eye(len(best))]).T / 2e-6
    covariance = block_diag(*(fit.cov_params() for fit, _ in parts))
    return np.exp(log_index(best)), np.sqrt(np.diag(slopes @ covariance @ slopes.T))


def assert_same_index(result, index, log_se):
    np.testing.assert_allclose(result.index["standardised"], index, rtol=1e-5)
    np.testing.assert_allclose(result.index["lower"], index * np.exp(-1.959964 * log_se), rtol=1e-5)
    np.testing.assert_allclose(result.index["upper"], index * np.exp(1.959964 * log_se), rtol=1e-5)


@pytest.mark.parametrize("kind", ["record_mean", "least_squares_means"])
@pytest.mark.parametrize(
    "family", ["lognormal", "gamma", "poisson", "negative_binomial", "delta_lognormal", "delta_gamma"]
)
def test_index_and_interval(logbook, run, family, kind):
    parts = oracle(logbook, family, THEIRS)
    expected = oracle_index(logbook, parts, THEIRS, kind == "least_squares_means")
    assert_same_index(run(logbook, OURS, family, index=kind), *expected)


@pytest.mark.parametrize("kind", ["record_mean", "least_squares_means"])
@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("area * year", "area * C(year)"),
        ("linear(noise) * year + area", "noise * C(year) + area"),
        ("area * poly(noise, 2) * log(depth)", "C(year) + area * (noise + I(noise ** 2)) * np.log(depth)"),
    ],
)
def test_interactions(simulate, run, ours, theirs, kind):
    table = simulate(rows=3000)
    parts = oracle(table, "delta_gamma", theirs)
    expected = oracle_index(table, parts, theirs, kind == "least_squares_means")
    assert_same_index(run(table, ours, "delta_gamma", index=kind), *expected)


@pytest.mark.parametrize("family", ["poisson", "negative_binomial", "delta_lognormal"])
def test_likelihood_and_degrees_of_freedom(logbook, run, family):
    result = run(logbook, OURS, family)
    for part, (fit, _) in zip(result.parts.values(), oracle(logbook, family, THEIRS), strict=True):
        if part.distribution == "lognormal":  # Ours is of the rate, theirs of its log.
            expected = fit.llf - fit.model.endog.sum()
        else:
            expected = fit.model.loglike(fit.params, scale=1)
        assert part.log_likelihood == pytest.approx(expected, abs=1e-5)
        assert list(part.terms["df"]) == [6, 2, 2]
        assert part.df == 10 + (part.distribution in ("lognormal", "negative_binomial"))


def test_gamma_likelihood_is_at_its_best_shape(logbook, run):
    part = run(logbook, OURS, "gamma").parts["catch"]
    [(fit, _)] = oracle(logbook, "gamma", THEIRS)
    best = max(fit.model.loglike(fit.params, scale=scale) for scale in np.linspace(0.4, 0.6, 1001))
    assert part.log_likelihood == pytest.approx(best, abs=1e-4)
    assert part.dispersion == pytest.approx(fit.scale)


def test_random_intercept_is_reml(logbook, run):
    skill = dict(zip(sorted(set(logbook["vessel"])), np.linspace(-0.4, 0.4, 12), strict=True))
    logbook["lognormal"] *= np.exp(logbook["vessel"].map(skill))
    model = smf.mixedlm("np.log(lognormal / hauls) ~ 0 + C(year) + area", logbook, groups="vessel")
    fit = model.fit(reml=True, method="powell", ftol=1e-14)
    result = run(logbook, "year + area + (1 | vessel)", "lognormal")
    index, part = np.exp(fit.fe_params.to_numpy()[:6]), result.parts["catch"]
    np.testing.assert_allclose(result.index["standardised"], index / index.mean(), rtol=1e-5)
    assert part.terms["sd"].iloc[-1] == pytest.approx(np.sqrt(fit.cov_re.iloc[0, 0]), rel=1e-3)
    assert part.dispersion == pytest.approx(fit.scale, rel=1e-4)
    effects = part.effects["(1 | vessel)"]
    expected = [fit.random_effects[vessel].iloc[0] for vessel in effects["vessel"]]
    np.testing.assert_allclose(effects["effect"], expected, atol=1e-4)


def test_effects_are_mean_predictions_with_the_variables_set(logbook, run):
    part = run(logbook, "poly(noise, 2) * area * log(depth)", "lognormal").parts["catch"]
    [(fit, _)] = oracle(logbook, "lognormal", "C(year) + area * (noise + I(noise ** 2)) * np.log(depth)")
    assert len(part.effects) == 8
    for table in part.effects.values():
        for row in table.iloc[[0, -2]].to_dict("records"):
            given = {name: value for name, value in row.items() if name in logbook}
            expected = fit.predict(logbook.assign(**given)).mean() - fit.fittedvalues.mean()
            assert row["effect"] == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize("criterion", ["bic", "aic"])
def test_selection_scores_every_subset(logbook, run, criterion):
    part = run(logbook, "area + vessel + linear(noise)", selection=criterion).parts["presence"]
    assert len(part.candidates) == 8
    scores = {}
    for formula in part.candidates["formula"]:
        terms = formula.replace("year", "C(year)").replace("linear(noise)", "noise")
        fit = oracle(logbook, "delta_lognormal", terms)[0][0]
        scores[formula] = fit.bic_llf if criterion == "bic" else fit.aic
    np.testing.assert_allclose(part.candidates[criterion], list(scores.values()))
    assert part.formula == min(scores, key=scores.get) == part.candidates["formula"][0]


def test_levels_at_a_limit_match_a_fit_left_to_run_off(logbook, run):
    logbook.loc[(logbook["vessel"] == "v3") & (logbook["year"] > 2001), "delta_gamma"] = 0
    logbook = logbook[(logbook["vessel"] != "v3") | (logbook["year"] > 2001)].copy()
    logbook["delta_gamma"] = logbook["delta_gamma"].where(logbook["year"] > 2001, logbook["gamma"])
    result = run(logbook, "area + vessel", "delta_gamma")
    table = logbook[logbook["vessel"] != "v3"]
    terms = "C(year) + area + vessel"
    index, _ = oracle_index(table, oracle(table, "delta_gamma", terms), terms, False)
    np.testing.assert_allclose(result.index["standardised"], index, rtol=1e-6)
    found = {(notice.code, notice.details["levels"]) for notice in result.notices}
    assert found >= {("cpue_levels_never_caught", "v3"), ("cpue_levels_always_caught", "2001")}
    assert list(result.parts["presence"].terms["df"]) == [6, 2, 11]

"""Stock-recruit likelihoods written out the slow way, sharing no code with the package."""

import numpy as np
from scipy.optimize import minimize

from shigen.recruitment.likelihood import Pairs


def curve(form, a, b, s):
    if form == "hockey_stick":
        return a * np.minimum(s, b)
    return a * s / (1 + b * s) if form == "beverton_holt" else a * s * np.exp(-b * s)


def noisy_pairs(seed, count=24, gaps=False, rho=0.0, sd=0.4):
    random = np.random.default_rng(seed)
    s = 1000 * np.exp(np.cumsum(random.normal(0, 0.35, count)))
    errors = random.normal(0, sd, count)
    for year in range(1, count):
        errors[year] += rho * errors[year - 1]
    pairs = Pairs(1990 + np.arange(count), s, curve("beverton_holt", 50, 1 / np.median(s), s) * np.exp(errors))
    return pairs.select(~np.isin(np.arange(count), [3, 9, 10, 17])) if gaps else pairs


def density(loss, residuals):
    """Log likelihood at the best scale, over the last axis."""
    if loss == "least_squares":
        return -residuals.shape[-1] / 2 * (np.log(2 * np.pi * (residuals**2).mean(axis=-1)) + 1)
    return -residuals.shape[-1] * (np.log(2 * np.abs(residuals).mean(axis=-1)) + 1)


def whitener(years, rho):
    """The inverse Cholesky factor of the AR(1) covariance."""
    return np.linalg.inv(np.linalg.cholesky(rho ** np.abs(years[:, None] - years) / (1 - rho**2)))


def likelihood(pairs, form, loss, a, b, rho=0.0):
    matrix = whitener(pairs.years, rho)
    residuals = np.log(pairs.recruits / curve(form, a, b, pairs.spawning_biomass))
    return density(loss, matrix @ residuals) + np.log(np.diag(matrix)).sum()


def b_grid(pairs, form, points):
    s = pairs.spawning_biomass
    if form == "hockey_stick":
        return np.sort(np.append(np.geomspace(s.min(), s.max(), points), s))
    return np.geomspace(1e-4 / s.max(), 1e4 / s.min() if form == "beverton_holt" else 30 / s.max(), points)


def best_likelihood(pairs, form, loss, inner):
    """A dense grid of b and ρ, and then Nelder-Mead from its best point."""
    grid, best = b_grid(pairs, form, 200 if inner else 3000), (-np.inf,)
    by_year = np.log(pairs.recruits / curve(form, 1, grid[:, None], pairs.spawning_biomass))
    for rho in np.linspace(-0.98, 0.98, 50) if inner else [0.0]:
        matrix = whitener(pairs.years, rho)
        values, unit = by_year @ matrix.T, matrix.sum(axis=1)
        # A least absolute fit passes through one of the years.
        log_a = values / unit if loss == "least_absolute" else (values @ unit / (unit @ unit))[:, None]
        found = density(loss, values[:, None] - log_a[..., None] * unit) + np.log(np.diag(matrix)).sum()
        at = np.unravel_index(found.argmax(), found.shape)
        best = max(best, (found[at], log_a[at], np.log(grid[at[0]]), rho))
    polished = minimize(
        lambda x: -likelihood(pairs, form, loss, *np.exp(x[:2]), x[2] * inner),
        best[1:],
        method="Nelder-Mead",
        bounds=[(None, None), np.log(grid[[0, -1]]), (-0.99, 0.99)],
        options={"maxfev": 250},
    )
    return max(best[0], -polished.fun)


def regime_likelihood(loss, residuals, differ):
    if "sd" in differ:
        return sum(density(loss, own) for own in residuals)
    return density(loss, np.concatenate(residuals, axis=-1))


def best_regime_likelihood(pairs, parts, form, loss, differ):
    """Each regime's loss on a grid of a and b, minimised over whichever of the two is its own."""
    grid = b_grid(pairs, form, 160)
    pooled = np.log(pairs.recruits / curve(form, 1, grid[:, None], pairs.spawning_biomass)).mean(axis=1)
    if "b" in differ and "a" not in differ:
        log_a = np.linspace(pooled.min() - 1, pooled.min() + 5, 240)[:, None]
    else:
        log_a = pooled + np.linspace(-1.5, 1.5, 240)[:, None]
    totals, power = [], 2 if loss == "least_squares" else 1
    for part in parts:
        by_year = np.log(part.recruits / curve(form, 1, grid[:, None], part.spawning_biomass))
        total = (np.abs(by_year - log_a[..., None]) ** power).sum(axis=-1)
        if "b" in differ:
            low, high = b_grid(part, form, 2)[[0, -1]]
            total = np.where((grid >= low) & (grid <= high), total, np.inf).min(axis=1, keepdims=True)
        totals.append(total.min(axis=0, keepdims=True) if "a" in differ else total)
    counts = [len(part.years) for part in parts]
    # Residuals of equal size with the same total have the same likelihood.
    equal = [np.repeat(((t / n) ** (1 / power))[..., None], n, axis=-1) for t, n in zip(totals, counts, strict=True)]
    return regime_likelihood(loss, equal, differ).max()

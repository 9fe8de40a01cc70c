"""The tuning objective, written plainly from the methods, for SciPy to minimise."""

import numpy as np
from scipy import optimize, stats


def residuals_by_hand(population, index):
    """For an index within the catch years."""
    stock, biology = population.stock, population.stock.biology
    time = index.time or (biology.spawning_time if index.measures == "spawning_biomass" else 0.0)
    table = population.numbers * np.exp(-time * (population.f + biology.natural_mortality))
    if index.measures != "numbers":
        table = table * biology.weight
    if index.measures == "spawning_biomass":
        table = table * biology.maturity
    if index.selectivity_weighted:
        table = table * population.f / population.f.max(axis=1, keepdims=True)
    x = np.log(table[index.years - stock.years[0]] @ np.isin(stock.ages, index.ages or stock.ages))
    columns = [np.isin(index.years, block) for block in index.blocks or [index.years]]
    design = np.column_stack([*columns, x] if index.b is None else columns).astype(float)
    y = np.log(index.values) - (index.b or 0) * x
    return y - design @ np.linalg.lstsq(design, y)[0]


def objective_by_hand(vpa, parameters):
    model, population, groups = vpa.model, vpa.population(parameters), {}
    for index in model.indices:
        own = groups.setdefault(index.sigma_group or index.name, [])
        own += [(residual, index.weight) for residual in residuals_by_hand(population, index)]
    loss = 0.0
    for residuals, weights in (np.transpose(group) for group in groups.values()):
        if model.fit == "least_squares":
            loss += weights @ residuals**2
        else:
            loss -= weights @ stats.norm.logpdf(residuals, 0, np.sqrt(np.average(residuals**2, weights=weights)))
    ridge = model.ridge
    shares = [
        1 if ridge.eta is None else ridge.eta if a in ridge.eta_ages else 1 - ridge.eta for a in vpa.estimated_ages
    ]
    return (1 - ridge.strength) * loss + ridge.strength * np.dot(shares, np.exp(parameters) ** 2)


def minimum_by_scipy(function, start, spread=0.2):
    simplex = start + spread * np.vstack([np.zeros(len(start)), np.eye(len(start))])
    settings = {"xatol": 1e-6, "fatol": 1e-10, "initial_simplex": simplex, "maxfev": 5000}
    return optimize.minimize(function, start, method="Nelder-Mead", options=settings)

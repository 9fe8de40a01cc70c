"""The five distributions that the six families are made of: statsmodels' families, as functions of η.

statsmodels works with the mean, which it clips near 0 and 1, and has no third derivative for REML. So the
derivatives in the linear predictor η are written here.
"""

from abc import ABC, abstractmethod

import numpy as np
from scipy import special
from scipy.optimize import brentq
from statsmodels.genmod import families

from shigen.core.arrays import Floats

# The families divide by the mean, and take its log.
_TINY = 1e-290


class Distribution(ABC):
    name: str
    family: families.Family
    has_scale = False
    """Whether it is continuous, with a scale parameter to estimate."""

    def response(self, y: Floats) -> Floats:
        """What the family models."""
        return y

    @np.errstate(over="ignore")
    def mean(self, eta: Floats) -> Floats:
        return self.family.fitted(eta)

    def log_mean_slope(self, mean: Floats) -> Floats:
        """d ln(mean) / dη."""
        return np.ones_like(mean)

    def misfit(self, y: Floats, eta: Floats) -> float:
        """Half the deviance."""
        return float(self.family.deviance(self.response(y), self.family.fitted(eta) + _TINY) / 2)

    def log_likelihood(self, y: Floats, misfit: float, scale: float) -> float:
        return float(self.family.loglike(y, y + _TINY, scale=scale) - misfit / scale)

    @abstractmethod
    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        """By record: minus the misfit's first derivative in η (the score), its second and its third."""

    def information(self, eta: Floats) -> Floats:
        """The expected second derivative, which is also the score's variance at unit scale."""
        return np.ones_like(eta) if self.has_scale else self.derivatives(self.mean(eta), eta)[1]

    def residuals(self, y: Floats, eta: Floats, scale: float, uniform: Floats) -> Floats:
        """Quantile residuals; `uniform` places a count within its step of the distribution function."""
        at_most = self.family.get_distribution(self.mean(eta), scale).cdf
        below = at_most(y if self.has_scale else y - 1)
        return special.ndtri(np.clip(below + uniform * (at_most(y) - below), 1e-16, 1 - 1e-16))

    def best_scale(self, misfit: float, records: int, integrated: int = 0) -> float:
        """By maximum likelihood, or by REML when that many coefficients are `integrated` out."""
        return 1.0


class Lognormal(Distribution):
    """`mean` is the median. The factor exp(σ²/2) between them cancels when the index is scaled."""

    name, family, has_scale = "lognormal", families.Gaussian(), True

    def response(self, y: Floats) -> Floats:
        return np.log(y)

    def mean(self, eta: Floats) -> Floats:
        return np.exp(eta)

    def log_likelihood(self, y: Floats, misfit: float, scale: float) -> float:
        return float(-misfit / scale - len(y) / 2 * np.log(2 * np.pi * scale) - np.log(y).sum())

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        return np.log(y) - eta, np.ones_like(eta), np.zeros_like(eta)

    def residuals(self, y: Floats, eta: Floats, scale: float, uniform: Floats) -> Floats:
        return (np.log(y) - eta) / np.sqrt(scale)

    def best_scale(self, misfit: float, records: int, integrated: int = 0) -> float:
        return 2 * misfit / (records - integrated)


class Gamma(Distribution):
    name, family, has_scale = "gamma", families.Gamma(families.links.Log()), True

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        ratio = y * np.exp(-eta)
        return ratio - 1, ratio, -ratio

    def best_scale(self, misfit: float, records: int, integrated: int = 0) -> float:
        def slope(log_shape: float) -> float:
            shape = np.exp(log_shape)
            return float(misfit + records * (special.digamma(shape) - log_shape) + integrated / (2 * shape))

        normal_guess = np.log((records - integrated) / (2 * misfit))
        return float(np.exp(-brentq(slope, normal_guess - 1, normal_guess + 15)))


class Binomial(Distribution):
    name, family = "binomial", families.Binomial()

    def log_mean_slope(self, mean: Floats) -> Floats:
        return 1 - mean

    def misfit(self, y: Floats, eta: Floats) -> float:
        """The family's deviance takes 1 − mean, whose rounding stalls the search near certain presence."""
        return float(-special.log_expit((2 * y - 1) * eta).sum())

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        present, absent = self.mean(eta), self.mean(-eta)
        weight = present * absent
        return y * absent - (1 - y) * present, weight, weight * (absent - present)


class Poisson(Distribution):
    name, family = "poisson", families.Poisson()

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        mean = self.mean(eta)
        return y - mean, mean, mean


class NegativeBinomial(Distribution):
    name = "negative_binomial"

    def __init__(self, theta: float = 1.0) -> None:
        self.theta, self.family = theta, families.NegativeBinomial(alpha=1 / theta)

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        share = special.expit(eta - np.log(self.theta))
        weight = (y + self.theta) * share * (1 - share)
        return y - (y + self.theta) * share, weight, weight * (1 - 2 * share)

    def theta_slopes(self, y: Floats, eta: Floats) -> tuple[float, Floats, Floats]:
        """Derivatives in ln θ: of minus the log likelihood, and by record of the score and second derivative."""
        theta, log_odds = self.theta, eta - np.log(self.theta)
        share = special.expit(log_odds)
        score, weight, third = self.derivatives(y, eta)
        gain = theta * (special.digamma(y + theta) - special.digamma(theta) + special.log_expit(-log_odds))
        return float(np.sum(score - gain)), weight - theta * share, theta * share * (1 - share) - third


DISTRIBUTIONS = {d.name: d for d in (Lognormal(), Gamma(), Binomial(), Poisson(), NegativeBinomial())}

"""The five distributions that the six families are made of, as functions of the linear predictor η."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.optimize import brentq

from shigen.core.arrays import Floats


class Distribution(ABC):
    name: str
    has_scale = False
    """Whether it is continuous, with a scale parameter to estimate."""

    def link(self, mean: float) -> float:
        return float(np.log(mean))

    def mean(self, eta: Floats) -> Floats:
        return np.exp(eta)

    def log_mean_slope(self, mean: Floats) -> Floats:
        """d ln(mean) / dη."""
        return np.ones_like(mean)

    @abstractmethod
    def misfit(self, y: Floats, eta: Floats) -> float:
        """Half the deviance if there is a scale, else the negative log likelihood."""

    @abstractmethod
    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        """By record: minus the misfit's first derivative in η (the score), its second and its third."""

    @abstractmethod
    def information(self, eta: Floats) -> Floats:
        """The expected second derivative, which is also the score's variance at unit scale."""

    @abstractmethod
    def residuals(self, y: Floats, eta: Floats, scale: float, uniform: Floats) -> Floats:
        """Quantile residuals; `uniform` places a count within its step of the distribution function."""

    def best_scale(self, misfit: float, records: int, integrated: int = 0) -> float:
        """By maximum likelihood, or by REML when that many coefficients are `integrated` out."""
        return 1.0

    def log_likelihood(self, y: Floats, misfit: float, scale: float) -> float:
        return -misfit


def _normal_quantile(probability: Floats) -> Floats:
    return special.ndtri(np.clip(probability, 1e-16, 1 - 1e-16))


class Lognormal(Distribution):
    """`mean` is the median. The factor exp(σ²/2) between them cancels when the index is scaled."""

    name = "lognormal"
    has_scale = True

    def misfit(self, y: Floats, eta: Floats) -> float:
        return float(np.sum((np.log(y) - eta) ** 2) / 2)

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        return np.log(y) - eta, np.ones_like(eta), np.zeros_like(eta)

    def information(self, eta: Floats) -> Floats:
        return np.ones_like(eta)

    def residuals(self, y: Floats, eta: Floats, scale: float, uniform: Floats) -> Floats:
        return (np.log(y) - eta) / np.sqrt(scale)

    def best_scale(self, misfit: float, records: int, integrated: int = 0) -> float:
        return 2 * misfit / (records - integrated)

    def log_likelihood(self, y: Floats, misfit: float, scale: float) -> float:
        return float(-misfit / scale - len(y) / 2 * np.log(2 * np.pi * scale) - np.log(y).sum())


class Gamma(Distribution):
    name = "gamma"
    has_scale = True

    def misfit(self, y: Floats, eta: Floats) -> float:
        log_ratio = np.log(y) - eta
        return float(np.sum(np.expm1(log_ratio) - log_ratio))

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        ratio = y * np.exp(-eta)
        return ratio - 1, ratio, -ratio

    def information(self, eta: Floats) -> Floats:
        return np.ones_like(eta)

    def residuals(self, y: Floats, eta: Floats, scale: float, uniform: Floats) -> Floats:
        return _normal_quantile(special.gammainc(1 / scale, y * np.exp(-eta) / scale))

    def best_scale(self, misfit: float, records: int, integrated: int = 0) -> float:
        def slope(log_shape: float) -> float:
            shape = np.exp(log_shape)
            return float(misfit + records * (special.digamma(shape) - log_shape) + integrated / (2 * shape))

        normal_guess = np.log((records - integrated) / (2 * misfit))
        return float(np.exp(-brentq(slope, normal_guess - 1, normal_guess + 15)))

    def log_likelihood(self, y: Floats, misfit: float, scale: float) -> float:
        shape = 1 / scale
        constant = shape * np.log(shape) - shape - special.gammaln(shape)
        return float(len(y) * constant - shape * misfit - np.log(y).sum())


class Binomial(Distribution):
    name = "binomial"

    def link(self, mean: float) -> float:
        return float(special.logit(mean))

    def mean(self, eta: Floats) -> Floats:
        return special.expit(eta)

    def log_mean_slope(self, mean: Floats) -> Floats:
        return 1 - mean

    def misfit(self, y: Floats, eta: Floats) -> float:
        return float(-special.log_expit((2 * y - 1) * eta).sum())

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        present, absent = special.expit(eta), special.expit(-eta)
        weight = present * absent
        return y * absent - (1 - y) * present, weight, weight * (absent - present)

    def information(self, eta: Floats) -> Floats:
        return special.expit(eta) * special.expit(-eta)

    def residuals(self, y: Floats, eta: Floats, scale: float, uniform: Floats) -> Floats:
        absent = special.expit(-eta)
        return _normal_quantile(np.where(y > 0, absent + uniform * (1 - absent), uniform * absent))


class Poisson(Distribution):
    name = "poisson"

    def misfit(self, y: Floats, eta: Floats) -> float:
        return float(np.sum(np.exp(eta) - y * eta + special.gammaln(y + 1)))

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        mean = np.exp(eta)
        return y - mean, mean, mean

    def information(self, eta: Floats) -> Floats:
        return np.exp(eta)

    def at_most(self, count: Floats, mean: Floats) -> Floats:
        return special.gammaincc(count + 1, mean)

    def residuals(self, y: Floats, eta: Floats, scale: float, uniform: Floats) -> Floats:
        below = np.where(y > 0, self.at_most(np.maximum(y - 1, 0), np.exp(eta)), 0)
        return _normal_quantile(below + uniform * (self.at_most(y, np.exp(eta)) - below))


@dataclass(frozen=True)
class NegativeBinomial(Poisson):
    theta: float = 1.0
    name = "negative_binomial"

    def misfit(self, y: Floats, eta: Floats) -> float:
        log_odds = eta - np.log(self.theta)
        ways = -special.betaln(self.theta, y + 1) - np.log(y + self.theta)
        return float(-np.sum(ways + y * special.log_expit(log_odds) + self.theta * special.log_expit(-log_odds)))

    def derivatives(self, y: Floats, eta: Floats) -> tuple[Floats, Floats, Floats]:
        share = special.expit(eta - np.log(self.theta))
        weight = (y + self.theta) * share * (1 - share)
        return y - (y + self.theta) * share, weight, weight * (1 - 2 * share)

    def theta_slopes(self, y: Floats, eta: Floats) -> tuple[float, Floats, Floats]:
        """Derivatives in ln θ: of the misfit, and by record of the score and the second derivative."""
        theta, log_odds = self.theta, eta - np.log(self.theta)
        share = special.expit(log_odds)
        score, weight, third = self.derivatives(y, eta)
        gain = theta * (special.digamma(y + theta) - special.digamma(theta) + special.log_expit(-log_odds))
        return float(np.sum(score - gain)), weight - theta * share, theta * share * (1 - share) - third

    def information(self, eta: Floats) -> Floats:
        return self.theta * special.expit(eta - np.log(self.theta))

    def at_most(self, count: Floats, mean: Floats) -> Floats:
        return special.betainc(self.theta, count + 1, self.theta / (self.theta + mean))


DISTRIBUTIONS = {d.name: d for d in (Lognormal(), Gamma(), Binomial(), Poisson(), NegativeBinomial())}

"""The state-space model's equations, for one row of the Laplace engine.

Most rows hold a set of cells from one year. The states are then their ln N, followed by their ln F unless no fishing
comes into it; and the constants end with each cell's weight, M, and its F over that of its state.
"""

from collections.abc import Iterator

from shigen.laplace.maths import Value, exp, log
from shigen.laplace.problem import Formula, Values

BEND = 0.1
"""The width of the hockey stick's bend, as a share of its break point."""
_NEVER_ZERO = 1e-12
"""Keeps Baranov's equation defined at an age without F or M."""


def _cells(u: Values, c: Values) -> Iterator[tuple[Value, ...]]:
    """ln N, ln F or None, weight, M, and the scale of F."""
    count = len(c) // 3
    log_f = u[count:] or [None] * count
    return zip(u[:count], log_f, c[:count], c[count : 2 * count], c[2 * count :], strict=True)


def _log_sum(parts: list[tuple[Value, Value]]) -> Value:
    """ln Σ w·e^x"""
    if len(parts) == 1:
        return log(parts[0][0]) + parts[0][1]
    return log(sum(weight * exp(power) for weight, power in parts))


def _alive(u: Values, time: Value, c: Values) -> Value:
    return _log_sum(
        [
            (weight, log_n - time * (m if log_f is None else m + scale * exp(log_f)))
            for log_n, log_f, weight, m, scale in _cells(u, c)
        ]
    )


def log_alive(u: Values, p: Values, c: Values) -> Value:
    """The weighted sum of the cells, at the time of year c[0]."""
    return _alive(u, c[0], c[1:])


def log_caught(u: Values, p: Values, c: Values) -> Value:
    """The weighted sum of their catches by Baranov's equation."""
    parts = []
    for log_n, log_f, weight, m, scale in _cells(u, c):
        z = scale * exp(log_f) + m + _NEVER_ZERO
        parts.append((weight * scale, log_n + log_f + log((1 - exp(-z)) / z)))
    return _log_sum(parts)


def log_exploitation_rate(u: Values, p: Values, c: Values) -> Value:
    """With the same weights above and below, so that it is a share of the same fish."""
    return log_caught(u, p, c) - _alive(u[: len(u) // 2], 0.0, c)


def log_state(u: Values, p: Values, c: Values) -> Value:
    return u[0]


def log_parameter(u: Values, p: Values, c: Values) -> Value:
    """The constant moves a q from the centre of its index back to 1, where p[1] is its ln b."""
    return p[0] - c[0] * exp(p[1])


def survival(u: Values, p: Values, c: Values) -> Value:
    return u[0] - _alive(u[1:], 1.0, c), p[0]


def catch(u: Values, p: Values, c: Values) -> Value:
    return c[0] - log_caught(u, p, c[1:]), p[0]


def index(u: Values, p: Values, c: Values) -> Value:
    """Parameters are ln q at the centre, ln σ, and ln b if it is estimated."""
    observed, centre, b, time = c[:4]
    return observed - p[0] - (exp(p[2]) if len(p) > 2 else b) * (_alive(u, time, c[4:]) - centre), p[1]


def walk(u: Values, p: Values, c: Values) -> Value:
    return u[1] - u[0], p[0]


def correlated_walk(u: Values, p: Values, c: Values) -> Value:
    """A state's step given that of the state before it, which makes the correlations ρ^|i−j|. p[2] is artanh ρ."""
    odds = exp(2 * p[2])
    rho, log_left = (odds - 1) / (odds + 1), p[2] + log(2 / (odds + 1))
    return u[1] - u[0] - rho * exp(p[0] - p[1]) * (u[3] - u[2]), p[0] + log_left


def prior(u: Values, p: Values, c: Values) -> Value:
    return u[0] - c[0], c[1]


def log_shape(form: str, log_s: Value, log_b: Value) -> Value:
    """The curve with a = 1. The hockey stick is Mesnil and Rochet's smooth one."""
    if form == "hockey_stick":
        x = exp(log_s - log_b)
        return log_b + log((x + (1 + BEND**2) ** 0.5 - ((x - 1) ** 2 + BEND**2) ** 0.5) / 2)
    return log_s - (log(1 + exp(log_s + log_b)) if form == "beverton_holt" else exp(log_s + log_b))


def _on_curve(form: str, u: Values, p: Values, c: Values) -> Value:
    """Spawning biomass is in units of a typical one, where recruitment is e^p[0]. That keeps a and b apart."""
    return u[0] - p[0] - log_shape(form, log_alive(u[1:], p, c), p[1]) + log_shape(form, 0.0, p[1]), p[2]


def _hockey_stick(u: Values, p: Values, c: Values) -> Value:
    return _on_curve("hockey_stick", u, p, c)


def _beverton_holt(u: Values, p: Values, c: Values) -> Value:
    return _on_curve("beverton_holt", u, p, c)


def _ricker(u: Values, p: Values, c: Values) -> Value:
    return _on_curve("ricker", u, p, c)


CURVES: dict[str, Formula] = {"hockey_stick": _hockey_stick, "beverton_holt": _beverton_holt, "ricker": _ricker}

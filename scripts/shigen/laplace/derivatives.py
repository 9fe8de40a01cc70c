"""Exact derivatives of one row's formula, run over all rows. The only module that knows CasADi.

A formula has a handful of variables, so differentiating it takes a millisecond whatever the number of years.
"""

from collections.abc import Sequence
from functools import cache
from typing import Any, Literal

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.laplace.problem import Formula, Terms

Kind = Literal["newton", "gauss_newton", "outer", "slopes"]
"""What a row gives, with f its negative log density less ½ ln 2π, u its states, θ its parameters, and H = ∂²f/∂u²:

newton        f, ∂f/∂u, and the lower triangle of H by rows
gauss_newton  the same, with the part of H that cannot be negative
outer         for g = f + ½ tr(W·H), given the lower triangle of W: ∂g/∂u, ∂g/∂θ, ∂²f/∂u∂θ by rows, ∂²f/∂θ²
slopes        the error over its sd, or the quantity; and its derivatives by u and by θ
"""


def library() -> Any:
    """Imported on first use, so that a job which fits nothing does not pay for it."""
    import casadi

    return casadi


@cache
def row_function(formula: Formula, sizes: tuple[int, int, int], kind: Kind) -> Any:
    ca = library()
    inputs = [ca.SX.sym(name, size) for name, size in zip("upc", sizes, strict=True)]
    u, p, _ = inputs
    value = formula(*(own.elements() for own in inputs))
    log_sd = 0.0
    if isinstance(value, tuple):
        error, log_sd = value
        value = error * ca.exp(-log_sd)
    f = ca.SX(value**2 / 2 + log_sd)
    rows, columns = np.tril_indices(sizes[0])
    triangle = (rows * sizes[0] + columns).tolist()

    def lower(matrix: Any) -> Any:
        return ca.vec(ca.densify(matrix))[triangle] if triangle else ca.SX(0, 1)

    slope = ca.gradient(f, u)
    if kind == "slopes":
        outputs = [value, ca.gradient(value, u), ca.gradient(value, p)]
    elif kind == "gauss_newton":
        own = ca.gradient(value, u)
        outputs = [f, slope, lower(own @ own.T)]
    elif kind == "newton":
        outputs = [f, slope, lower(ca.jacobian(slope, u))]
    else:
        inputs.append(ca.SX.sym("w", len(triangle)))
        shares = ca.DM(np.where(rows == columns, 0.5, 1.0))
        g = f + ca.dot(inputs[-1] * shares, lower(ca.jacobian(slope, u))) if triangle else f
        both = ca.vertcat(u, p)
        outputs = [ca.gradient(g, both), ca.vec(ca.jacobian(slope, p).T), ca.vec(ca.hessian(f, p)[0])]
    return ca.Function(kind, [ca.vertcat(*inputs)], [ca.cse(ca.densify(ca.vertcat(*outputs)))])


class Sweep:
    """Every row of several terms, between two flat buffers."""

    def __init__(self, terms: Sequence[Terms], kind: Kind, sources: Sequence[Ints]) -> None:
        """`sources` says where each row's inputs, its constants aside, lie in the vector that a call is given."""
        self._runs, self._buffers, inputs, gathered = [], [], [], []
        for own, source in zip(terms, sources, strict=True):
            before = own.states.shape[1] + own.parameters.shape[1]
            inputs.append(np.hstack([source[:, :before], own.constants, source[:, before:]]).ravel())
            gathered.append(np.hstack([source[:, :before], np.full(own.constants.shape, -1), source[:, before:]]))
        places = np.concatenate([own.ravel() for own in gathered])
        self._variable = np.flatnonzero(places >= 0)
        self._source = places[self._variable]
        self._input = np.concatenate(inputs)
        functions = [
            row_function(own.formula, (own.states.shape[1], own.parameters.shape[1], own.constants.shape[1]), kind).map(
                len(own.states)
            )
            for own in terms
        ]
        self._output = np.empty(sum(function.nnz_out() for function in functions))
        read = written = 0
        for function in functions:
            buffer, run = function.buffer()
            buffer.set_arg(0, self._input[read : (read := read + function.nnz_in())].data)
            buffer.set_res(0, self._output[written : (written := written + function.nnz_out())].data)
            self._runs.append(run)
            # CasADi keeps only pointers, so their owners must outlive the runs.
            self._buffers.append((function, buffer))

    def __call__(self, vector: Floats) -> Floats:
        """Row after row. The next call overwrites the result."""
        self._input[self._variable] = vector[self._source]
        for run in self._runs:
            run()
        return self._output


def slopes(terms: Terms, states: Floats, parameters: Floats) -> tuple[Floats, Floats, Floats]:
    """Each row's value, and its derivatives by its own states and by its own parameters."""
    sweep = Sweep([terms], "slopes", [np.hstack([terms.states, states.size + terms.parameters])])
    table = sweep(np.concatenate([states.ravel(), parameters])).reshape(len(terms.states), -1)
    split = 1 + terms.states.shape[1]
    return table[:, 0], table[:, 1:split], table[:, split:]

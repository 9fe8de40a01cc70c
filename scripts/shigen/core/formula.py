"""Model formulas, read by a closed grammar so that a formula can run no code.

Standard library only: the settings use it at every start of the workflow.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import combinations
from typing import Literal, NoReturn

from shigen.core.errors import did_you_mean

MAX_DEGREE = 6
MAX_BASIS = 200
MAX_INTERACTION = 3
_NAME = re.compile(r"`[^`]+`|[^\W\d][\w.]*")
_TOKEN = re.compile(rf"""{_NAME.pattern}|\d+|"\w*"|'\w*'|\S""")
_FUNCTIONS = ("factor", "linear", "log", "poly", "s")
_HINTS = {
    "I": "Write powers as poly(x, 2).",
    "te": "Write a surface as s(longitude, latitude).",
    "offset": "Name the effort column under `effort`.",
    "as.factor": "Write factor(x).",
}


@dataclass(frozen=True)
class Variable:
    kind: Literal["factor", "polynomial", "smooth"]
    columns: tuple[str, ...]
    logged: tuple[bool, ...] = (False,)
    size: int = 1  # A polynomial's degree, or a smooth's basis dimension.


@dataclass(frozen=True)
class Term:
    """One variable, or the interaction of several."""

    label: str
    variables: tuple[Variable, ...]
    random: bool = False

    @property
    def factors(self) -> tuple[str, ...]:
        return tuple(v.columns[0] for v in self.variables if v.kind == "factor")

    @property
    def numeric(self) -> tuple[Variable, ...]:
        return tuple(v for v in self.variables if v.kind != "factor")

    def is_margin_of(self, other: "Term") -> bool:
        return not (self.random or other.random) and set(self.variables) < set(other.variables)


@dataclass(frozen=True)
class Formula:
    terms: tuple[Term, ...]  # Year first; an interaction after its margins.
    bare_names: frozenset[str]  # Factors written without factor(), which might be meant as numbers.


def parse_formula(text: str, year: str = "year") -> Formula:
    """Raises ValueError with the cause. The year factor is included whether or not it is written."""
    parser = _Parser(with_year_named(text, year, lambda name: name.casefold() == year.casefold()))
    year_term = Term(year, (Variable("factor", (year,)),))
    terms: dict[tuple[frozenset[Variable], bool], Term] = {}
    for term in [year_term, *parser.terms()]:
        terms.setdefault((frozenset(term.variables), term.random), term)
    for (variables, random), term in terms.items():
        if random and (variables, False) in terms:
            raise ValueError(f"{term.label} is also a fixed term, which leaves it nothing to explain")
        if not random and len(variables) > 1 and any((variables - {v}, False) not in terms for v in variables):
            raise ValueError(f"{term.label} needs its lower terms too: write {term.label.replace(':', ' * ')}")
    ordered = sorted(terms.values(), key=lambda term: len(term.variables))
    return Formula(tuple(ordered), frozenset(parser.bare_names))


def with_year_named(text: str, year: str, is_year: Callable[[str], bool]) -> str:
    """The formula, with each name that stands for the year written as `year`."""
    written = year if _NAME.fullmatch(year) else f"`{year}`"
    return _NAME.sub(lambda name: written if is_year(name[0].strip("`")) else name[0], text)


def column_roles(formulas: Iterable[Formula], catch: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The factor columns and the number columns. Raises ValueError if a column has two roles."""
    terms = [term for formula in formulas for term in formula.terms]
    factors = tuple(dict.fromkeys(name for term in terms for name in term.factors))
    numbers = tuple(dict.fromkeys(name for term in terms for v in term.numeric for name in v.columns))
    if catch in factors + numbers:
        raise ValueError(f"the catch column '{catch}' cannot also explain the catch")
    for name in factors:
        if name in numbers:
            raise ValueError(
                f"'{name}' is used both as a factor and as a number. The year and any bare name are "
                "factors; a straight line is linear(x)"
            )
    return factors, numbers


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens: list[str] = [*_TOKEN.findall(text), ""]
        self.at = 0
        self.bare_names: set[str] = set()

    def terms(self) -> list[Term]:
        self.accept("~")
        if "~" in self.tokens[self.at :]:
            raise ValueError("write only what follows '~'; the response is set by `catch` and `effort`")
        terms = self.summand()
        while self.accept("+"):
            terms += self.summand()
        if self.tokens[self.at]:
            self.fail("'+'")
        return terms

    def summand(self) -> list[Term]:
        if self.accept("("):
            self.expect("1", "|")
            names = [self.name()]
            while self.accept(":"):
                names.append(self.name())
            self.expect(")")
            return [_random_intercept(names)]
        groups = [[self.atom()]]
        while self.tokens[self.at] in ("*", ":"):
            if self.accept("*"):
                groups.append([])
            else:
                self.expect(":")
            groups[-1].append(self.atom())
        if sum(map(len, groups)) > MAX_INTERACTION:
            raise ValueError(f"an interaction joins at most {MAX_INTERACTION} variables")
        subsets = (subset for size in range(len(groups)) for subset in combinations(groups, size + 1))
        return [_interaction([atom for group in subset for atom in group]) for subset in subsets]

    def atom(self) -> Term:
        start = self.at
        name = self.name()
        if not self.accept("("):
            self.bare_names.add(name)
            return Term(name, (Variable("factor", (name,)),))
        if name not in _FUNCTIONS:
            raise ValueError(f"unknown function '{name}'. {_HINTS.get(name) or did_you_mean(name, _FUNCTIONS)}")
        if name == "factor":
            column = self.name()
            self.expect(")")
            return Term(column, (Variable("factor", (column,)),))
        column, logged = (self.name(), True) if name == "log" else self.number()
        if name == "s" and self.tokens[self.at : self.at + 3] == [",", "bs", "="] and not logged:
            self.at += 3
            if not (self.accept('"re"') or self.accept("'re'")):
                self.fail('"re", the only choice of bs,')
            self.expect(")")
            return _random_intercept([column])
        if name == "s":
            variable = self.smooth(column, logged)
        else:
            degree = self.whole_argument("degree", 1, MAX_DEGREE) if name == "poly" else 1
            variable = Variable("polynomial", (column,), (logged,), degree)
        self.expect(")")
        return Term("".join(self.tokens[start : self.at]).replace(",", ", "), (variable,))

    def smooth(self, column: str, logged: bool) -> Variable:
        axes = [(column, logged)]
        if self.tokens[self.at] == "," and self.tokens[self.at + 2 : self.at + 3] != ["="]:
            self.expect(",")
            axes.append(self.number())
        size = 10 if len(axes) == 1 else 30
        if self.tokens[self.at] == ",":
            size = self.whole_argument("k", len(axes) + 2, MAX_BASIS)
        columns, logs = zip(*axes, strict=True)
        if len(set(columns)) < len(columns):
            raise ValueError(f"a surface needs two different columns, not '{column}' twice")
        return Variable("smooth", columns, logs, size)

    def number(self) -> tuple[str, bool]:
        if self.tokens[self.at : self.at + 2] != ["log", "("]:
            return self.name(), False
        self.expect("log", "(")
        name = self.name()
        self.expect(")")
        return name, True

    def whole_argument(self, keyword: str, least: int, most: int) -> int:
        self.expect(",")
        if self.accept(keyword):
            self.expect("=")
        token = self.tokens[self.at]
        if not (token.isdecimal() and least <= int(token) <= most):
            self.fail(f"{keyword} = a whole number from {least} to {most}")
        self.at += 1
        return int(token)

    def name(self) -> str:
        token = self.tokens[self.at]
        if not _NAME.fullmatch(token):
            self.fail("a column name")
        self.at += 1
        return token.strip("`")

    def accept(self, token: str) -> bool:
        found = self.tokens[self.at] == token
        self.at += found
        return found

    def expect(self, *tokens: str) -> None:
        for token in tokens:
            if not self.accept(token):
                self.fail(f"'{token}'")

    def fail(self, wanted: str) -> NoReturn:
        token, before = self.tokens[self.at], "".join(self.tokens[: self.at][-6:])
        place = f"after '{before}'" if before else "at the start"
        raise ValueError(f"expected {wanted} {place}, but found {repr(token) if token else 'the end'}")


def _random_intercept(names: list[str]) -> Term:
    variables = tuple(Variable("factor", (name,)) for name in dict.fromkeys(names))
    return Term(f"(1 | {':'.join(names)})", variables, random=True)


def _interaction(atoms: list[Term]) -> Term:
    if len(atoms) == 1:
        return atoms[0]
    label = ":".join(atom.label for atom in atoms)
    variables = tuple(atom.variables[0] for atom in atoms)
    if any(atom.random for atom in atoms) or any(v.kind == "smooth" for v in variables):
        raise ValueError(f"{label}: a smooth or a random intercept cannot be part of an interaction")
    if len({v.columns for v in variables}) < len(variables):
        raise ValueError(f"{label}: a column cannot interact with itself")
    return Term(label, variables)

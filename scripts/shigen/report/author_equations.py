"""An author's equation, checked and typeset."""

import re

from markupsafe import Markup

from shigen.core.errors import InputError
from shigen.report import equations


def own_picture(latex: str, where: str) -> Markup:
    if lacking := re.search("[\u2e80-\ud7ff\uf900-\uffff]", latex):
        raise InputError(f"{where}: the font of equations has no '{lacking[0]}'. Use a symbol, and explain it below.")
    try:
        _check(latex)
        return equations.picture(latex)
    except Exception as error:  # The typesetters have no common class of errors.
        raise InputError(f"{where}: the equation cannot be typeset: {str(error) or type(error).__name__}.") from None


def _check(latex: str) -> None:
    """For the faults that the typesetter would draw without a word."""
    from latex2mathml.converter import convert

    if len(re.findall(r"(?<!\\){", latex)) != len(re.findall(r"(?<!\\)}", latex)):
        raise ValueError("its braces do not pair up")
    if unknown := re.search(r"\\[A-Za-z]+", convert(latex)):
        raise ValueError(f"{unknown[0]} is not a known command")

"""Read the given numbers and F, and hold them against the catch and the biology."""

from shigen.inputs.given import read_given
from shigen.plan.check import Check


def check(found: Check) -> None:
    if found.stock is not None and found.settings.given is not None:
        found.population, _, notices = read_given(found.settings.given, found.locate, found.stock)
        found.warn(notices)

"""Errors that a user can act on, and warnings that travel with a result."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches


class ShigenError(Exception):
    """Shown as one message, without a traceback."""


class InputError(ShigenError):
    """Data or settings that cannot be used. The message names the place and the cause."""


class SettingError(InputError):
    """A setting that does not suit the data. The job that reports it adds the stock file's name."""

    def __init__(self, key: str, cause: str) -> None:
        super().__init__(f"{key}: {cause}")


class FitError(ShigenError):
    """A fit that has no answer."""


@dataclass(frozen=True)
class Notice:
    """A warning that stays with a result. `code` names its wording in the report's catalogue."""

    code: str
    details: dict[str, str | int | float] = field(default_factory=dict)


def did_you_mean(given: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the nearest known one, or else all of them."""
    names = list(known)
    nearest = get_close_matches(given, names, n=1)
    if nearest:
        return f"Did you mean '{nearest[0]}'?"
    return f"Choose from: {', '.join(names)}." if names else "There is none to choose from."


def explain(error: ShigenError, stock: str) -> str:
    """The message, each line led by the stock file unless it names a file already."""
    named = ("resources", "results", "config", "templates")
    return "\n".join(
        line if line.startswith(named) else f"config/stocks/{stock}.yaml: {line}" for line in str(error).splitlines()
    )

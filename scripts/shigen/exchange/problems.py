"""All that stands in an import's way, gathered so that one attempt shows it."""

from collections.abc import Iterator
from contextlib import contextmanager

from shigen.core.errors import InputError


class Problems:
    def __init__(self) -> None:
        self.found: list[str] = []
        self.unused: list[str] = []
        """The names of the source's files that were not used."""

    def add(self, problem: str) -> None:
        if problem not in self.found:
            self.found.append(problem)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add(str(error))

    @property
    def unused_note(self) -> list[str]:
        return [f"Not imported: {', '.join(self.unused)}."] if self.unused else []

    def stop_if_any(self) -> None:
        if self.found:
            unused = [f"Files that would not be used: {', '.join(self.unused)}."] if self.unused else []
            raise InputError("\n".join([*self.found, *unused]))

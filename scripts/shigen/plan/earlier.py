"""Read the earlier assessments that a stock file names, before a run."""

from collections.abc import Callable
from pathlib import Path

from shigen.settings.stock import StockFile
from shigen.tables.plausibility import Warn


def check_earlier(settings: StockFile, stock: str, matching: Callable[[str], list[Path]], warn: Warn) -> None:
    if settings.earlier:
        # Only such a stock waits for the PDF reader's import.
        from shigen.inputs.earlier import read_earlier

        read_earlier(settings.earlier, stock, matching, warn)

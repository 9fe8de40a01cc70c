"""The stock file that a second opinion is fitted by: the main one's data, and nothing that was adopted."""

from typing import Any

from shigen.settings.base import Section
from shigen.settings.indices import IndexSource
from shigen.settings.projection import RecentYears

_BY_AGE = ("catch", "biology", "indices", "hatchery", "stock_recruit")


def opinion_file(stock: Section, model: str) -> dict[str, Any]:
    given = stock.model_dump(mode="json", exclude_unset=True, warnings=False)
    own: dict[str, Any] = _only(given, ("format", "reference_points", model)) | {"model": model}
    if model == "production":
        # Only an index in weight can stand for the stock's biomass.
        indices = {
            name: _only(index, IndexSource.model_fields)
            for name, index in given.get("indices", {}).items()
            if index.get("tune", True) and index.get("measures") != "numbers"
        }
        own |= {"catch": _only(given["catch"], ["landings"]), "indices": indices}
        own.get("reference_points", {}).pop("measure", None)
    else:
        recent = _only(given.get("projection", {}), RecentYears.model_fields.keys() - {"biology"})
        own |= _only(given, _BY_AGE) | {"projection": recent}
    fitted = ("catch", "biology", "hatchery", "stock_recruit", model) if model != "production" else (model,)
    accepted = given.get("accepted_checks", {})
    names = [name for name in accepted if name.partition(".")[0] in (*fitted, "reference_points")]
    return own | {"accepted_checks": _only(accepted, names)}


def _only(block: dict[str, Any], keys: Any) -> dict[str, Any]:
    return {key: value for key, value in block.items() if key in keys}

"""The wording of frasyr's combined result file, shared by its reader and its writer."""

import re

LABELS = {
    "catch": "catch at age",
    "maturity": "maturity at age",
    "weight": "weight at age for biomass calculation",
    "catch_weight": "weight at age for catch calculation",
    "natural_mortality": "M at age",
    "f": "fishing mortality at age",
    "current_f": "Current F",
    "numbers": "numbers at age",
    "biomass": "total and spawning biomass",
    # frasyr's layout has no place for the rest.
    "later_maturity": "shigen later maturity",
    "later_weight": "shigen later stock weight",
    "later_catch_weight": "shigen later catch weight",
    "later_natural_mortality": "shigen later mortality",
    "index": "shigen indices",
}
# shigen's exports state these in their first line.
HEADER = "# shigen outputs: numbers={numbers} weights={weights} plus_group={plus_group} spawning_time={spawning_time}"
HEADER_PATTERN = re.compile(re.sub(r"{(\w+)}", r"(?P<\1>[\\w.-]+)", HEADER))
SETTING = "# shigen setting "
"""Starts a line that holds one setting of the exported stock."""

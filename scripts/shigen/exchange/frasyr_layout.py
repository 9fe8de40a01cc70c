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
}
# frasyr's layout has no place for these, so shigen's exports state them in their first line.
HEADER = "# shigen outputs: numbers={numbers} weights={weights} plus_group={plus_group} spawning_time={spawning_time}"
HEADER_PATTERN = re.compile(re.sub(r"{(\w+)}", r"(?P<\1>[\\w.-]+)", HEADER))

"""Catch at age from tables given as text, with fish that weigh a gram a centimetre."""

from shigen.inputs.sampled_catch import estimate_catch
from shigen.settings.catch_samples import FromSamples

_WEIGHT = {"a": 1, "b": 1, "length_unit": "cm", "weight_unit": "g"}
_USUAL = {
    "landings": ("year,landings\n2001,1\n", {"unit": "t"}),
    "lengths": ("year,length,count\n2001,10,30\n2001,30,10\n", {"rows": "counts", "unit": "cm", "class_width_cm": 1}),
    "aged_fish": ("", {"rows": "counts", "unit": "cm"}),
    "length_ranges": ("age,length_from,length_below\n1,0,20\n2,20,\n", {"unit": "cm"}),
    "categories": ("year,category,fish_per_box,boxes\n2001,S,100,30\n2001,L,20,10\n", {"box_weight_kg": 10}),
    "category_ages": ("category,age\nS,1\nL,2\n", {}),
}


def estimate(folder, first_month=None, borrowing=None, **tables):
    """A table is its text, or its text and its own settings. Gives the estimate and its warnings by code."""
    method, needed = "length_ranges", ("lengths", "length_ranges")
    if "aged_fish" in tables:
        method, needed = "pooled_key", ("lengths", "aged_fish")
    elif tables.keys() & {"categories", "category_ages"}:
        method, needed = "categories", ("categories", "category_ages")
    settings = {"ages": "1-2", "ageing": [{"method": method}], "borrowing": borrowing or {}}
    for name in ("landings", *needed):
        given = tables.get(name, _USUAL[name][0])
        text, own = (given, {}) if isinstance(given, str) else given
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
        weight = {"length_weight": _WEIGHT} if name == "lengths" else {}
        settings[name] = {"file": f"{name}.csv"} | _USUAL[name][1] | weight | own
    notices = []
    found = estimate_catch(
        FromSamples(**settings), None, None, lambda name: [folder / name], notices.extend, first_month
    )
    return found, {notice.code: notice.details for notice in notices}


def raised(young, old, tonnes=1):
    """The true catch, from counts by the middles of their classes."""
    grams = sum(middle * count for middle, count in (*young.items(), *old.items()))
    return [tonnes * 1e6 * sum(counts.values()) / grams for counts in (young, old)]

"""What a state-space catch-at-age model is asked to do."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from shigen.core.errors import SettingError
from shigen.core.spans import describe
from shigen.models.vpa.model import Index
from shigen.recruitment.curves import Form

Groups = tuple[tuple[int, ...], ...]
"""Of real ages. An age in no group has its own F or q, and shares one sd with the other such ages."""


@dataclass(frozen=True)
class Survey:
    """Indices of one age each, on one scale. They can share q, and are left out together."""

    name: str
    indices: tuple[str, ...]
    q_groups: Groups | None = None
    """None joins its two oldest ages."""
    sd_groups: Groups = ()


@dataclass(frozen=True)
class StateSpaceModel:
    indices: tuple[Index, ...]
    """One outside a survey has its own q, and its own sd unless it has a `sigma_group`."""
    surveys: tuple[Survey, ...] = ()
    f_groups: Groups | None = None
    """None joins the two oldest ages."""
    oldest_f_ratio: float = 1.0
    """The oldest age's F over that of the group it shares in, like the VPA's `plus_group_f_ratio`."""
    f_sd_groups: Groups = ()
    catch_sd_groups: Groups = ()
    numbers_sd_groups: Groups = ()
    """Of the ages after the first, since recruits have their own sd."""
    recruitment: Literal["random_walk"] | Form = "random_walk"
    mean_f_ages: tuple[int, ...] | None = None
    """None for all ages."""
    fixed: Mapping[str, float] = field(default_factory=dict)
    """By a parameter's name, or by its part before a dot: `catch_sd` fixes `catch_sd.1` and `catch_sd.2-6`."""


def group_ages(ages: Sequence[int], groups: Groups | None, setting: str, rest_together: bool) -> dict[int, str]:
    """The label of each age's group, such as '5-6'."""
    groups = (tuple(ages[-2:]),) if groups is None else groups
    named = [age for group in groups for age in group]
    if outside := set(named) - set(ages):
        raise SettingError(setting, f"age {describe(outside)} is not among the ages that it covers, {describe(ages)}.")
    if twice := {age for age in named if named.count(age) > 1}:
        raise SettingError(setting, f"age {describe(twice)} is named twice.")
    rest = [age for age in ages if age not in named]
    complete = [*groups, *([rest] if rest_together else [[age] for age in rest])]
    labels = {age: describe(group).replace(" ", "") for group in complete for age in group}
    return {age: labels[age] for age in ages}

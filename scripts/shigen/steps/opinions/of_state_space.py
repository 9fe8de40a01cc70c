"""The state-space model as a second opinion."""

from shigen.steps.opinions.aside import Aside
from shigen.steps.opinions.by_age import judge
from shigen.steps.state_space import fit_state_space


def assess(job: Aside) -> None:
    fit_state_space.run(job)
    judge(job)

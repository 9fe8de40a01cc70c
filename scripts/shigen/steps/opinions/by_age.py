"""From the estimates of any model with ages to its own reference points and status."""

from shigen.steps.opinions.aside import Aside
from shigen.steps.recruitment import fit_stock_recruit, split_recruits
from shigen.steps.reference_points import assess_status, choose_reference_points, estimate_msy, set_benchmark


def judge(job: Aside) -> None:
    for step in (
        split_recruits,
        fit_stock_recruit,
        set_benchmark,
        estimate_msy,
        choose_reference_points,
        assess_status,
    ):
        step.run(job)

"""The VPA as a second opinion."""

from shigen.core.errors import SettingError
from shigen.provenance.records import notices_in
from shigen.steps.opinions.aside import Aside
from shigen.steps.opinions.by_age import judge
from shigen.steps.vpa import choose_ridge, fit_vpa
from shigen.steps.vpa.load import load_index_values


def assess(job: Aside) -> None:
    # The data were read for the main model, which may allow what a VPA does not.
    for gaps in (own["details"] for own in notices_in(job.lineage()) if own["code"] == "catch_gaps"):
        raise SettingError("catch.at_age", f"a VPA needs every catch, and {gaps['years']} has gaps.")
    for name in job.settings.tuning_indices:
        if not load_index_values(job, name)[1].all():
            raise SettingError(f"indices.{name}", "a zero has no logarithm. Add `zeros: leave_out` to the index.")
    if (vpa := job.settings.vpa) and vpa.ridge and vpa.ridge.is_automatic:
        choose_ridge.run(job)
    fit_vpa.run(job)
    judge(job)

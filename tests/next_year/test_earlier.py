import json
import shutil
from contextlib import chdir
from pathlib import Path

import numpy as np
import pytest
from pypdf import PdfWriter

from shigen.advice.revision import method_changes
from shigen.core.errors import InputError
from shigen.inputs.earlier import read_earlier
from shigen.settings.earlier import EarlierSettings
from tests.scales.projects import ProjectJob, copy_shipped


class Job(ProjectJob):
    def raw_matching(self, pattern):
        return [self.raw(pattern)]

    def compare(self, **earlier):
        self.notices = []
        self.write_settings(self.settings.model_dump(mode="json", exclude_unset=True) | {"earlier": earlier})
        return self.run("compare_assessments")

    def report(self, name, year, factor, **more):
        """A PDF whose record has today's spawning biomass, times `factor`."""
        table = self.table("assessment/summary.csv")
        history = {"year": table["year"][:-1].tolist()}
        history["spawning_biomass_t"] = (factor * table["spawning_biomass_t"][:-1]).tolist()
        settings = self.project.settings(self.stock, []) | {"assessment_year": year}
        settings["vpa"] |= {"catch_equation": "baranov"}
        headline = {"abc_year": year, "abc_t": 4000.0, "spawning_biomass_t": 9000.0}
        record = {"format": 1, "stock": self.stock, "settings": settings, "history": history, "headline": headline}
        writer = PdfWriter()
        writer.add_attachment("provenance.json", json.dumps(record | more).encode())
        writer.write(self.raw(name))
        return name


@pytest.fixture(scope="module")
def assessed(tmp_path_factory):
    with chdir(copy_shipped("red_seabream", tmp_path_factory.mktemp("earlier"))):
        Job().change(projection={"simulations": 20, "betas": [], "last_year": 2035}).advise()
        return Path.cwd()


@pytest.fixture
def job(assessed, tmp_path):
    with chdir(shutil.copytree(assessed, tmp_path / "project")):
        yield Job()


@pytest.mark.parametrize(("factor", "notable"), [(1.1, False), (0.8, True)])
def test_a_report_gives_its_estimates_its_abc_and_the_revision_since(job, factor, notable):
    projection = {"year": [2021, 2022], "mean_catch_t": [6000.0, 5000.0]}
    job.compare(reports=[job.report("old.pdf", 2021, factor, projection=projection)])
    revision = job.json("earlier/revision.json")
    assert (revision["change"], revision["notable"]) == (pytest.approx(1 / factor - 1), notable)
    assert revision["method_changes"] == ["vpa.catch_equation"]
    advice, projected = job.table("earlier/advice.csv"), job.table("earlier/projection.csv")
    assert [advice[key].tolist() for key in ("year", "abc_t", "catch_t")] == [[2021], [4000], [5217]]
    assert [projected[key].tolist() for key in ("year", "projected", "estimated")] == [[2021], [6000], [5217]]


def test_assessments_that_cannot_be_earlier_ones_are_refused(job):
    with pytest.raises(InputError, match="two different assessments are of 2021"):
        job.compare(reports=[job.report("a.pdf", 2021, 1), job.report("b.pdf", 2021, 2)])
    with pytest.raises(InputError, match="2030 is later than this one"):
        job.compare(reports=[job.report("a.pdf", 2030, 1)])
    with pytest.raises(InputError, match="not a report made by shigen"):
        job.compare(reports=["biology.csv"])


def test_a_table_in_the_wrong_unit_is_doubted(job):
    job.raw("past.csv").write_text("year,2021\n2019,12.5\n2020,12.1\n")
    for unit, codes in (("thousand_t", set()), ("t", {"earlier_far_off"})):
        assert (
            job.compare(tables=[{"years": 2021, "spawning_biomass": {"file": "past.csv", "unit": unit}}]).codes == codes
        )


@pytest.mark.parametrize(
    ("first", "drift", "codes"),
    [(4000, 1, set()), (4000, 1.001, {"steps_out_of_date"}), (4100, 1, {"steps_start_elsewhere"})],
)
def test_stale_steps_stay_out_of_the_report(job, first, drift, codes):
    advice = job.json("advice/abc.json")
    last = f"new: catch,{advice['status']['spawning_biomass_t']},{advice['abc_t'] * drift}"
    job.raw("steps.csv").write_text(f"change,spawning_biomass_t,abc_t\nstart: A,9000,{first}\n{last}\n")
    assert job.compare(reports=[job.report("old.pdf", 2021, 1)], steps="steps.csv").codes == codes
    assert len(job.table("earlier/steps.csv")["change"]) == (0 if codes else 2)


def test_years_that_roll_on_are_no_change_of_method():
    then = {"terminal_f": {"years": [2018, 2019]}, "ages": [1, 2]}
    now = {"terminal_f": {"years": [2019, 2020]}, "ages": [1, 2, 3], "ridge": {"strength": 0.1}, "newer": 1}
    assert list(method_changes(then, now, {"ridge": now["ridge"]})) == ["ages", "ridge"]
    assert list(method_changes({"m": {"file": "m.csv"}}, {"m": {"value": 0.3}}, {})) == ["m"]


def test_the_tables_of_a_published_assessment_are_read_as_they_stand(outside_data):
    def table(sheet, cells, unit, **more):
        return {"file": "sardine_2024/workbook.xlsx", "sheet": f"補足表{sheet}", "range": cells, "unit": unit, **more}

    tables = {"recruits": table("6-1", "A5:F8", "億尾"), "spawning_biomass": table("6-1", "A12:F15", "万トン")}
    settings = EarlierSettings(tables=[{"years": [2022, 2023], **tables}], tac=table("7-1", "A4:F7", "万トン"))
    found = read_earlier(settings, "sardine", lambda name: [outside_data / name], list)
    assert found.assessments[0].series["recruits"] == {2019: 550e8, 2020: 697e8, 2021: 617e8}
    assert found.assessments[1].series["spawning_biomass_t"][2022] == 241e4
    assert np.isclose(found.tac[2023], 92.2e4)

"""Invented spreadsheets that once gave a wrong catch or index without a word, or were refused."""

from pathlib import Path

import numpy as np
import pytest
import yaml

from shigen.core.errors import InputError
from shigen.inputs.logbook import Logbook
from shigen.inputs.sampled_catch import estimate_catch
from shigen.settings.catch_samples import FromSamples
from shigen.settings.indices import IndexSource

CASES = Path(__file__).with_name("cases")


def catch_of(case, first_month=None, **changes):
    settings = yaml.safe_load((CASES / case / "s.yaml").read_text())["catch"]["from_samples"]
    settings |= {table: settings[table] | own for table, own in changes.items()}
    notices = []
    found = estimate_catch(
        FromSamples(**settings), None, None, lambda name: [CASES / case / name], notices.extend, first_month
    )
    return found.catch, {notice.code: notice.details for notice in notices}


def index_of(case, path=None, formula=None, **changes):
    settings = yaml.safe_load((CASES / case / "s.yaml").read_text())["indices"]["log"] | changes
    settings["model"] |= {"formula": formula} if formula else {}
    notices = []
    found = Logbook(path or CASES / case / "log.csv", "log", IndexSource(**settings), notices.extend).standardise()
    return found.index["standardised"].tolist(), {notice.code: notice.details for notice in notices}


def test_a_subtotal_in_an_unread_column():
    with pytest.raises(InputError, match=r"row 4, column '銘柄': '計' may count other rows again.*ignore_rows"):
        catch_of("subtotal-in-unread-column")
    catch, notices = catch_of("subtotal-in-unread-column", landings={"ignore_rows": {"銘柄": "計"}})
    assert (round(catch[0, 0]), notices) == (492_899, {})


def test_an_unused_count_column():
    with pytest.raises(InputError, match=r"the column 'count' looks like a count of fish.*rows: counts"):
        catch_of("count-column-ignored")
    assert round(catch_of("count-column-ignored", lengths={"rows": "counts"})[0][0, 2]) == 5_044
    assert round(catch_of("count-column-ignored", lengths={"ignore_columns": ["count"]})[0][0, 2]) == 67_282


def test_fiscal_landings_with_dated_samples():
    with pytest.raises(InputError, match="Set `year_starts_in_month`"):
        catch_of("fiscal-year-dated-samples")
    catch, notices = catch_of("fiscal-year-dated-samples", 4)
    assert (catch[1:3, 0].round().tolist(), notices) == ([476_176, 73_062], {})


def test_odd_length_classes():
    catch, notices = catch_of("odd-length-classes")
    assert (round(catch[0].sum()), list(notices)) == (627_234, ["length_origin_assumed"])
    for origin, fish in ((15, 627_234), (0, 716_648)):
        catch, notices = catch_of("odd-length-classes", lengths={"class_origin_cm": origin})
        assert (round(catch[0].sum()), notices) == (fish, {})


def test_a_key_that_borrows_from_far_lengths():
    expected = {"years": "2020", "largest_share": pytest.approx(0.4), "distance_cm": 6}
    assert catch_of("key-borrows-far-lengths")[1] == {"key_borrows_far_lengths": expected}


def test_months_and_length_classes_across():
    counts = np.array([50, 30, 10])
    grams = counts @ (0.015 * np.array([20.5, 30.5, 40.5]) ** 3)
    np.testing.assert_allclose(catch_of("wide-samples-refused")[0], [120e6 * counts / grams] * 4)


def test_a_length_in_the_wrong_unit():
    outlier = catch_of("single-target-hides-warnings")[1]["length_outlier"]
    assert (outlier["length_cm"], outlier["place"][-21:]) == (385, "lengths.csv, line 106")


def test_a_code_for_a_missing_covariate():
    doubt = index_of("missing-code-fitted")[1]["value_may_be_a_code"]
    assert (doubt["value"], doubt["count"], doubt["place"][-20:]) == ("-999", 9, "row 2, column 'temp'")
    index, notices = index_of("missing-code-fitted", missing_codes=-999)
    assert (round(index[0], 3), "value_may_be_a_code" in notices) == (1.011, False)


@pytest.mark.parametrize(
    ("heading", "name"), [("Year", "Year"), ("年", "年"), ("年", "year"), ("year", "年"), ("年度", "年度")]
)
def test_any_name_of_the_year_in_a_formula(tmp_path, heading, name):
    case, path = "capital-year-in-formula", tmp_path / "log.csv"
    path.write_text((CASES / case / "log.csv").read_text().replace("Year", heading), encoding="utf-8")
    assert index_of(case, path, f"{name} + Month + Vessel") == index_of(case, formula="Month + Vessel")

import re
import subprocess
import sys
from dataclasses import asdict
from pathlib import Path

import pytest
import yaml
from pydantic import ValidationError

from shigen.catch.inputs import BorrowingOrder
from shigen.settings.catch_samples import Borrowing, FromSamples, LengthWeight

ROOT = Path(__file__).parents[2]


def manual_example():
    manual = (ROOT / "docs/catch-at-age.md").read_text(encoding="utf-8")
    return yaml.safe_load(re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1])["catch"]["from_samples"]


def test_renamed_columns_must_be_there_and_single_fish_have_no_count():
    example = manual_example()
    example["landings"]["columns"] = {"month": "月"}
    settings = FromSamples(**example)
    assert settings.landings.column_names()["month"] == "月"
    assert settings.landings.optional_columns() == {"area", "fleet"}
    assert "count" in settings.lengths.column_names()
    assert "count" not in settings.aged_fish.column_names()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"ages": [1, 3]}, "one span"),
        ({"aged_fish": None}, "needs the table `aged_fish`"),
        ({"ageing": [{"method": "yearly_key"}]}, "no method under `ageing` uses"),
        (
            {"aged_fish": {"file": "a", "unit": "cm", "rows": "fish", "columns": {"count": "n"}}},
            "must be counts",
        ),
        ({"landings": {"file": "a", "unit": "t", "columns": {"yaer": "y"}}}, "Did you mean 'year'"),
    ],
)
def test_refused(change, message):
    with pytest.raises(ValidationError, match=message):
        FromSamples(**manual_example() | change)


def test_length_weight_in_other_units():
    relation = LengthWeight(a=2e-8, b=2.9, length_unit="mm", weight_unit="kg")
    assert relation.grams_at_1_cm * 30**2.9 == pytest.approx(1000 * 2e-8 * 300**2.9)


def test_default_order_is_the_library_s():
    assert dict(Borrowing(), first_month=1) == asdict(BorrowingOrder())


def test_settings_load_without_numpy():
    code = "import sys, shigen.settings.catch_samples; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT / "scripts", check=False).returncode == 0

"""The tutorial's commands, as written, with few simulations."""

import os
import re
import subprocess
import sys

import pandas as pd
import pytest
from pypdf import PdfReader

from tests.scales.projects import ROOT

SHIGEN = f"""
shigen() {{
  "{sys.executable}" -m shigen "$@"
  if [ "$1" = init ]; then
    sed -i.bak 's/^projection:/&\\n  simulations: 50\\n  betas: []/' "$2/config/stocks/example.yaml"
    cat >> "$2/config/stocks/example.yaml" <<END
reference_points: {{simulations: 20, years: 60}}
diagnostics: {{peels: 2, starting_values: 2, bootstrap_draws: 5, stock_recruit_draws: 2}}
END
  fi
}}
"""


@pytest.mark.slow
def test_the_tutorial_takes_a_stock_through_two_years(tmp_path):
    commands = re.findall(r"```sh\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(encoding="utf-8"), re.DOTALL)
    environment = os.environ | {"PYTHONPATH": str(ROOT / "scripts")}
    script = "".join([SHIGEN, *commands])
    done = subprocess.run(["bash", "-ec", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    results = tmp_path / "2023/results/example"
    steps = pd.read_csv(results / "earlier/steps.csv")
    assert steps["change"].tolist() == ["start: A", "new: catch, 2022", "new: indices.set_net, 2022"]
    for year, row in (("2022", 0), ("2023", -1)):
        advice = pd.read_json(tmp_path / year / "results/example/advice/abc.json", typ="series")
        assert (advice["year"], advice["abc_t"]) == (int(year) + 1, pytest.approx(steps["abc_t"].iloc[row]))
    assert set(pd.read_csv(results / "earlier/projection.csv")["year"]) == {2022}
    text = " ".join(page.extract_text() for page in PdfReader(tmp_path / "2023/reports/example.en.pdf").pages)
    assert "What moved the result" in text
    assert "2020–2022" in text

"""Every numbered figure and table is cited in the text."""

import json
import re

import pytest

from tests.workflow.projects import STOCKS

_LINK = r'<a href="#([^"]+)">[^<]*</a>'


def uncited(html, contents):
    text = "".join(re.findall(r'<(?:p|li)\b(?! class="(?:pointer|note))[^>]*>.*?</(?:p|li)>', html, re.DOTALL))
    cited, names = set(re.findall(_LINK, text)), set()
    for kind in ("figure", "table"):
        anchors = [item["anchor"] for item in contents[f"{kind}s"]]
        for first, last in re.findall(f"{_LINK}(?: to |～){_LINK}", text):
            if first in anchors and last in anchors:
                cited.update(anchors[anchors.index(first) : anchors.index(last)])
        names |= {
            f"{kind}.{own['name']}" for own in contents[f"{kind}s"] if own["label"] and own["anchor"] not in cited
        }
    return names


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("stock", STOCKS)
def test_every_figure_and_table_is_cited(shipped, stock, language):
    folder = shipped.folder / "results" / stock / "report"
    contents = json.loads((folder / f"contents.{language}.json").read_text(encoding="utf-8"))
    assert uncited((folder / f"document.{language}.html").read_text(encoding="utf-8"), contents) == set()

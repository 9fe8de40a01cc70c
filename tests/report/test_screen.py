import pytest

from shigen.report.catalogue import Catalogue, entries
from shigen.report.compose import _on_screen


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize(("model", "offers"), [("vpa", ["ages"]), ("state_space", ["ages"]), ("production", [])])
def test_a_failed_check_says_what_to_try_on_the_screen_alone(language, model, offers):
    words = Catalogue(language)
    words.shared |= {"offers": offers, "settings": {"model": model}}
    keys = sorted(
        (key for key in entries(language, "checks") if key.endswith(".next")), key=lambda key: "of_fit" in key
    )
    by_check = {key.split(".")[-2]: key for key in keys if model != "vpa" or "of_fit" not in key}
    assert ("of_fit" in by_check["retrospective"]) == (model != "vpa")
    for check, key in by_check.items():
        warning = {"code": "diagnostic_warns", "details": {"check": check}}
        assert _on_screen(words, warning).endswith(words(key)) and words(key) not in words.notice(warning)

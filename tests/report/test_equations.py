from shigen.report import equations


def test_a_kept_equation_equals_a_new_one_and_another_version_is_not_used(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    picture = equations.picture.__wrapped__
    new = picture("ricker")
    assert picture("ricker") == new
    (kept,) = tmp_path.rglob("ricker.*")
    kept.write_text('<svg width="1"/>')
    assert picture("ricker") != new
    monkeypatch.setattr(equations, "_version", lambda: "next")
    assert picture("ricker") == new

import pytest


@pytest.fixture
def save(tmp_path):
    """Writes text or bytes to a file in a folder with a space and Japanese in its name."""
    folder = tmp_path / "資源 評価"
    folder.mkdir()

    def write(content, name="table.csv", encoding="utf-8"):
        path = folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write

import pytest

from shigen.audit.adopt import write_into
from shigen.core.errors import InputError

HEAD = "format: 1\ncatch: {at_age: {file: c.csv, unit: fish}}\n"
HEAD += "biology: {weight: {value: 1, unit: kg}, maturity: 1, natural_mortality: 0.2}\n"
TAIL = "\n# The VPA\nvpa: {terminal_f: {method: mean_f, years: 2000}}\n"
BLOCK = "adopted:\n  year: 2030\n"


@pytest.mark.parametrize(
    "old", ["adopted:\n  year: 2020\n\n  # held\n  weight: {value: 2, unit: kg}\n", "adopted: {year: 2020}\n"]
)
def test_the_old_block_is_replaced_and_the_old_file_kept(tmp_path, old):
    path = tmp_path / "cod.yaml"
    path.write_text(HEAD + old + TAIL)
    assert write_into(path, BLOCK).read_text() == HEAD + old + TAIL
    assert path.read_text() == HEAD + BLOCK + TAIL


def test_a_file_that_cannot_be_edited_safely_is_left_alone(tmp_path):
    path, text = tmp_path / "cod.yaml", HEAD + '"adopted": {year: 2020}\n' + TAIL
    path.write_text(text)
    with pytest.raises(InputError, match="by hand"):
        write_into(path, BLOCK)
    assert [own.read_text() for own in tmp_path.iterdir()] == [text]

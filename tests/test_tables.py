"""What a spreadsheet finds in a written table."""

import pytest

from epipeak.tables import read_rows, write_table


def written(folder, value):
    write_table(folder / "table.csv", {"cell": [value]})
    return read_rows(folder / "table.csv")[1][0]


@pytest.mark.parametrize(
    "text", ["-1.5", "-3", "+2", "-.5", "-1e-07", "-1,234.5", "-1 234", "-12%"]
)
def test_a_formatted_number_is_kept(tmp_path, text):
    assert written(tmp_path, text) == text


@pytest.mark.parametrize("text", ["=1+1", "-1+A1", "-2-3", "+cmd", "@x", "-", "-e", "\t=1", "-1e"])
def test_other_text_cannot_become_a_formula(tmp_path, text):
    assert written(tmp_path, text) == f"'{text}"

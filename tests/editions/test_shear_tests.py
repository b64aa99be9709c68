"""V_c against beam tests compiled in github.com/hunter137/FRP-RC-Shear (MIT)."""

import os
from pathlib import Path

import check_shear
import pytest

TABLE = Path(os.environ.get("SHEAR_TABLE", "../shared/data/frp-shear-tests.csv"))
HEADER = (
    "row,reference,year,shape,fiber,a_over_d,d_mm,b_mm,fc_MPa,rho_f_pct,Ef_GPa,V_test_kN,repeat,repo_aci440_1r_15_kN\n"
)
# Example 5.2 of the 4EQ manual in SI: V_c is 23.07 kip, or 102.6 kN, and 98.87 kN with the compilers' coefficient.
BEAM = "495.3,304.8,27.58,2.7,65"


def test_the_published_table_is_that_of_the_tests():
    if not TABLE.is_file():
        pytest.skip(f"needs the table of shear tests, which is not shipped: put it at {TABLE}, or set SHEAR_TABLE")
    beams = check_shear.read_beams(TABLE)
    predictions = check_shear.predict(beams)
    assert len(beams) == 441
    assert abs(check_shear.disagreements(beams, predictions)).max() < check_shear.TOLERANCE
    page = Path("docs/verification.md").read_text(encoding="utf-8")
    assert [line for line in check_shear.summary(beams, predictions) if line not in page] == []


def test_only_distinct_slender_rectangles_count_and_a_weak_one_is_named(tmp_path, capsys):
    rows = [
        ("Strong", "R", 3, 205.2, 0),
        ("Weak", "R", 2.5, 70, 0),
        ("Deep", "R", 2, 9, 0),
        ("Twice", "R", 3, 9, 1),
        ("Round", "C", 3, 9, 0),
    ]
    lines = (
        f"{n},{name},2000,{shape},G,{a},{BEAM},{V},{again},98.87\n" for n, (name, shape, a, V, again) in enumerate(rows)
    )
    (path := tmp_path / "beams.csv").write_text(HEADER + "".join(lines), encoding="utf-8")
    assert check_shear.main([str(path)]) == 0
    printed = capsys.readouterr().out
    assert "aci-440.1r-15, ospina-gross | all | 2 | 1.34 |" in printed  # The mean of 2.00 and 0.68.
    assert [name for name, *_ in rows if name in printed] == ["Weak"]


@pytest.mark.parametrize("text", ["", HEADER, "a,b\n1,2\n", f"{HEADER}1,A,2000,R,G,3,{BEAM},many,0,9\n"])
def test_a_table_that_cannot_be_read_is_refused(tmp_path, capsys, text):
    (path := tmp_path / "beams.csv").write_text(text, encoding="utf-8")
    with pytest.raises(SystemExit):
        check_shear.main([str(path)])
    assert "cannot use" in capsys.readouterr().err

"""Forces from an analysis, and tables of combinations as a user's edition writes them. Expected values are by hand."""

import numpy as np
import pytest

import frprules

SECTION = {"b": "12 in", "d": "20 in", "f_c": "4 ksi", "f_y": "60 ksi", "bar": "3 No. 7", "negative.bar": "2 No. 7"}
BY_TYPE = [
    {"type": "dead", "M": "30 kip*ft", "V": "3 kip"},
    {"type": "live", "M": "20 kip*ft", "V": "2 kip"},
    {"type": "wind", "M": "-70 kip*ft", "V": "-4 kip"},
]


def section(forces, code="aci-318-19", rules=None, **more):
    return frprules.check({"code": code, "inputs": {**SECTION, "forces": forces, **more}}, rules=rules)


def demands(calculation):
    checks = calculation.to_dict()["checks"]
    return {c["id"]: (round(c["demand"]["value"], 6), c["combination"]) for c in checks if c.get("combination")}


def test_each_face_takes_the_combinations_of_its_sign():
    assert demands(section(BY_TYPE)) == {
        "positive.flexure": (68, "1.2D + 1.6L"),
        "positive.shear": (6.8, "1.2D + 1.6L"),
        "negative.flexure": (43, "0.9D + 1.0W"),
        "negative.shear": (1.6, "1.2D + 1.0W + 1.0L"),
    }


def test_combined_rows_are_taken_as_they_are():
    rows = [
        {"combination": "LC1", "M": "50 kip*ft", "V": "-5 kip"},
        {"combination": "LC2", "M": "-60 kip*ft", "V": "1 kip"},
    ]
    found = demands(section(rows))
    assert (found["positive.shear"], found["negative.flexure"]) == ((5, "LC1"), (60, "LC2"))


def test_a_force_that_the_member_does_not_check_stops_a_pass():
    assert section(BY_TYPE).verdict == "pass"
    assert section([*BY_TYPE, {"type": "snow", "T": "5 kip*ft"}]).verdict == "incomplete"


def beam(forces, **more):
    inputs = {**SECTION, "h": "23 in", "c_c": "1.5 in", "support": "simple", "l": "20 ft", "w_c": "150 pcf"}
    inputs |= {"stirrup.bar": "No. 3 @ 9 in", "exposure": "interior", "attached": "none", "forces": forces, **more}
    return frprules.check({"code": "aci-318-19", "member": "beam", "inputs": inputs})


def test_a_beam_needs_the_shear_that_goes_with_its_moment_and_the_levels_that_its_checks_need():
    assert beam([{"type": "dead", "M": "50 kip*ft", "V": "10 kip"}]).verdict == "pass"
    assert beam([{"type": "dead", "M": "50 kip*ft", "V": "1 kip"}]).verdict == "incomplete"
    factored = beam([{"combination": "LC1", "M": "50 kip*ft", "V": "10 kip"}])
    assert factored.verdict == "incomplete"
    assert "level: service" in " ".join(check.reason for check in factored.checks)


def test_the_fields_of_a_row_may_be_arrays():
    rows = [BY_TYPE[0] | {"M": frprules.Quantity(np.array([30.0, 200, -10]), "kip*ft")}, *BY_TYPE[1:]]
    found = frprules.evaluate("aci-318-19", ["positive.M_u", "negative.M_u"], {**SECTION, "forces": rows})
    assert found["positive.M_u"].magnitude == pytest.approx([68, 280, 20])
    assert found["negative.M_u"].magnitude == pytest.approx([43, 0, 82])


def edition(folder, rule):
    (folder / "codes").mkdir()
    (folder / "rules").mkdir()
    (folder / "codes/mine.yaml").write_text("id: mine\ntitle: Mine\nextends: aci-318-19\nrules: [mine.yaml]\n")
    (folder / "rules/mine.yaml").write_text(f"rules:\n  - {{id: mine, clause: '1', text: Ours., {rule}}}\n")
    return folder


def test_one_table_sets_the_factors_of_the_short_inputs_and_of_the_lists(tmp_path):
    rules = edition(tmp_path, "defines: strength, combinations: [1.35D + 1.5(L or W), 1.0D + 1.5W]")
    found = demands(section(BY_TYPE, "mine", rules))
    assert (found["positive.flexure"], found["negative.flexure"]) == ((70.5, "1.35D + 1.5L"), (75, "1.0D + 1.5W"))
    short = frprules.evaluate("mine", "M_u", {"M_D": "30 kip*ft", "M_L": "20 kip*ft"}, rules=rules)
    assert short["M_u"].magnitude == pytest.approx(70.5)
    snowed = section([*BY_TYPE, {"type": "snow", "M": "1 kip*ft"}], "mine", rules)
    assert snowed.verdict == "incomplete"
    assert "no strength combination with snow load" in snowed.checks[0].reason


def test_an_inherited_table_never_stands_in_for_an_editions_own_factors(tmp_path):
    rules = edition(tmp_path, "defines: M_u, expr: 1.5*M_D + 2*M_L")
    assert section(BY_TYPE, "mine", rules).verdict == "incomplete"


@pytest.mark.parametrize(
    ("row", "told"),
    [
        ("1.2D 1.6L", "is not a combination"),
        ("1.2D + 1.6X", "not a type of load"),
        ("1.2D + 0.9D", "twice"),
        ("1.2(D + L", "needs `\\)`"),
    ],
)
def test_a_slip_in_a_table_is_told_with_its_line(tmp_path, row, told):
    with pytest.raises(frprules.RuleError, match=told) as caught:
        section(BY_TYPE, "mine", edition(tmp_path, f"defines: strength, combinations: ['{row}']"))
    assert caught.value.where.line == 2

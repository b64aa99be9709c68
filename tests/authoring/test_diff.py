import json

import pytest

from frprules.authoring.diff import diff_editions
from frprules.authoring.equivalence import same_formula
from frprules.diffing import diff
from frprules.expression import Formula
from frprules.job import read_job
from frprules.rulebook import load_library


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [
        ("A*f*(d - a/2)", "A*f*d - 0.5*a*f*A", True),
        ("57000*sqrt(f*psi)", "57*sqrt(1000*f*ksi)", True),
        ("Max(300*psi/f, 2)*A", "A*Max(2, 0.3*ksi/f)", True),
        ("l/(12*inch)", "l/ft", True),
        ("l/(25.4*mm)", "l/inch", True),
        ("0.6*x", "0.601*x", False),
        ("Min(x, 0.85)", "Min(x, 0.9)", False),
    ],
)
def test_a_rearranged_formula_is_told_from_a_changed_one(first, second, same):
    assert same_formula(Formula.read(first), Formula.read(second)) is same


def test_each_kind_of_change(edition):
    folder = edition(
        """
        remove: [bar-modulus]
        cite: [{rule: bond-coefficient, clause: '3'}]
        rules:
          - {id: a, defines: f_fu, clause: '1', text: t, expr: f_fu_star*C_E}
          - {id: b, defines: lambda_Delta, clause: '2', text: t, expr: 0.8*xi}
          - {id: c, defines: h_new, clause: '4', text: t, expr: l/20, unit: in}
        """
    )
    changes = diff_editions(load_library(folder), "aci-440.11-22", "mine", "one-way-slab")
    assert {change.provision.subject: change.kind for change in changes if change.kind != "unchanged"} == {
        "bar-modulus": "removed",
        "k_b": "renumbered",
        "f_fu": "rearranged",
        "lambda_Delta": "changed",
        "h_new": "added",
    }


def test_the_two_guides_differ_in_stiffness_and_not_in_strength():
    changes = diff_editions(load_library(), "aci-440.1r-06", "aci-440.1r-15", "one-way-slab")
    changed = {change.provision.subject for change in changes if change.kind == "changed"}
    assert "I_e" in changed
    assert not changed & {"phi", "M_n", "C_E", "V_c"}


def test_a_job_shows_the_clause_that_moves_each_result(run):
    lines = run("diff", "aci-318-14", "aci-318-19", "tests/jobs/slab-steel.yaml").output.splitlines()
    rows = {line.split()[0]: line for line in lines if line}
    assert rows["deflection-long-term"].endswith("Table 24.2.3.5")
    assert "fail" in rows["deflection-long-term"]
    assert "M_n" not in rows


SNOW = """
amend: {duration: {default: 12 month}}
quantities: {zone: {meaning: Zone, choices: [a, b], input: loads}}
rules:
  - {id: table, defines: strength, clause: "5.3", text: Snow is factored by 1.0.,
     combinations: [1.4D, 1.2D + 1.6L + 0.3S, 1.2D + 1.0S + 1.0L]}
"""


@pytest.fixture
def snowy(edition):
    job = read_job("examples/beam.yaml").as_mapping()
    job["inputs"] |= {"loads": [{"type": "snow", "w": "1.5 kip/ft"}], "zone": "a"}
    return diff("aci-440.11-22", "mine", job, rules=edition(SNOW, manifest="notice: Snow is at strength level."))


def test_a_table_of_combinations_is_named_as_the_cause(snowy):
    rows = {move.name: snowy.row_of(move) for move in snowy.moves}
    dead = 0.150 * 16 * 26 / 144 + 0.9
    loads = [1.2 * dead + 1.6 * 1.5 + 1.1, 1.2 * dead + 1.5 + 1.1]
    (flexure,) = (move for move in snowy.moves if move.name.endswith("positive.flexure"))
    assert flexure.new.ratio / flexure.old.ratio == pytest.approx(loads[1] / loads[0])
    assert rows[flexure.name][-1] == "5.3"
    notes = " ".join(snowy.combination_notes())
    assert "1.4D + 1.4F + 1.6H" in notes
    assert "1.2D + 1.0S + 1.0L" in notes.partition("to My amendments, 5.3:")[2]
    assert "1.2D + 1.0S + 1.0L governs in place of 1.2D + 1.6S + 1.0L: span1.positive.flexure" in notes


def test_a_table_is_not_blamed_for_loads_that_the_job_lacks(edition):
    rule = "rules: [{id: t, defines: strength, clause: '1', text: t, combinations: [%s]}]"
    rows = load_library().rulebook("aci-440.11-22").rules["strength"][0].loads.written
    found = diff(
        "aci-440.11-22", "mine", "examples/slab.yaml", rules=edition(rule % ", ".join(rows).replace("0.2S", "0.1S"))
    )
    assert found.moves == []
    assert list(found.combination_notes()) == ["The strength combinations differ, but not for this job's loads."]


def test_warnings_defaults_and_inputs_that_differ_are_told(snowy):
    assert "Only under My amendments: Snow is at strength level." in list(snowy.warning_notes())
    assert "the default of duration" in " ".join(snowy.row_of(move)[-1] for move in snowy.moves)
    assert "ACI CODE-440.11-22 has no input `zone`, and is run without it." in list(snowy.input_notes())


@pytest.mark.parametrize("job", [["tests/jobs/slab-steel.yaml"], ["--member", "section"]])
def test_it_can_be_written_as_a_report(run, tmp_path, job):
    result = run("diff", "aci-318-14", "aci-318-19", *job, "-o", tmp_path / "a.html", "-o", tmp_path / "a.json")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert result.exit_code == 0
    assert all(words in page for words in ("From ACI 318-14 to ACI 318-19", "Table 22.5.5.1", "<math"))
    assert json.loads((tmp_path / "a.json").read_bytes())["editions"] == ["aci-318-14", "aci-318-19"]

"""Ordinary schedules that were once misread or refused."""

from pathlib import Path

import pytest

from frprules import InputError, batch

CASES = Path(__file__).parent / "cases"
EXPORT = {
    "columns": {
        "Column": "mark", "Output Case": "combination", "P": "-P", "M3": "M", "M2": "M_lateral", "V2": "V",
        "V3": "V_lateral", "T": "T",
    },
    "ignore": ["Story", "Unique Name", "Station"],
}  # fmt: skip


@pytest.fixture
def case(template):
    return lambda name, job="slab", **keywords: batch(template(job), CASES / name, **keywords)


def verdicts(done):
    return [row.verdict for row in done.rows]


def test_bare_ditto_marks_swallow_no_row(case):
    with pytest.raises(InputError, match="swallows"):
        case("ditto.csv")


def test_a_heading_over_two_columns_holds_for_both(case):
    (row,) = case("group-heading.xlsx", "slab-continuous", show=["negative.s", "s"]).rows
    assert (row.verdict, round(row.ratio, 2)) == ("fail", 1.17)
    assert row.values == pytest.approx({"negative.s": 10, "s": 8})


def test_both_tables_are_read(case):
    assert [(row.mark, row.verdict) for row in case("two-tables.csv").rows] == [("S1", "fail"), ("S2", "pass")]


def test_a_columns_depth_is_offered_for_d(case):
    with pytest.raises(InputError, match=r"Did you mean h \(depth") as refusal:
        case("unused-column.csv", "column")
    assert "--ignore" not in str(refusal.value)


def test_the_templates_clear_span_does_not_serve_a_longer_span(case):
    (row,) = case("stale-clear-span.csv", "slab-continuous").rows
    assert row.verdict == "incomplete" and "l_n" not in row.job.inputs


def test_a_footnote_mark_is_no_digit(case):
    assert "footnote mark" in case("superscript.xlsx").rows[0].errors[0].cause


@pytest.mark.parametrize(
    ("name", "job", "shown", "expected"),
    [
        ("format-thousands.xlsx", "column", "P_u", [800]),
        ("format-feet-inches.xlsx", "slab", "l", [14]),
        ("empty-fill.xlsx", "slab", "l", [14, 15]),
        ("strict.xlsx", "slab", "l", [14, 15]),
        ("wrapped-heading.xlsx", "slab", "l", [14]),
        ("footnotes.csv", "slab", "l", [14]),
        ("signed-forces.csv", "column", "M_u", [220, 220, 220]),
        ("signed-forces.csv", "column", "V_u", [12, 12, 0]),
    ],
)
def test_it_is_read(case, name, job, shown, expected):
    assert [row.values[shown] for row in case(name, job, show=[shown]).rows] == pytest.approx(expected)


def test_an_ignored_columns_unit_does_not_spoil_the_row_of_units(case):
    (row,) = case("units-row.csv", "column", ignore=["Station"]).rows
    assert row.job.inputs["P_u"] == "800 kip"


def test_notes_under_the_table_are_quoted(case):
    assert "1. All bars GFRP." in case("footnotes.csv").notes[-1]


def test_none_and_a_dash_are_a_beam_without_stirrups(case):
    rows = case("no-stirrups.csv", "beam", show=["stirrups"]).rows
    assert [row.values["stirrups"] for row in rows] == ["vertical", "none", "none"]
    assert "is empty" in rows[0].warnings[0]


def test_the_headings_of_a_drawing_are_read(case):
    names = ["b", "h", "l", "n_bars", "stirrup.s"]
    (row,) = case("drawing-headings.csv", "beam", show=names).rows
    assert [row.values[name] for name in names] == pytest.approx([16, 26, 20, 6, 8])


def test_call_outs_are_read_where_they_are_sure(case):
    done = case("bar-callouts.csv", show=["s", "shrinkage.s"])
    assert verdicts(done) == ["pass", "error", "error", "pass", "pass", "pass", "pass"]
    assert "Canadian" in str(done.rows[1].errors[0]) and "diameter in millimetres" in str(done.rows[2].errors[0])
    good = [row for row in done.rows if not row.errors]
    assert [row.values["s"] for row in good] == pytest.approx([6] * 5)
    assert [row.values["shrinkage.s"] for row in good] == pytest.approx([8, 8, 6, 8, 8])
    assert done.rows[3].job.inputs["negative.bar"] == "#5 @ 6 in"


def test_a_frame_programs_table_is_read_as_exported(template):
    first, second = batch(template("column", EXPORT), CASES / "analysis-export.csv").rows
    assert (first.mark, first.verdict, len(first.job.inputs["forces"])) == ("C1", "pass", 4)
    assert (second.mark, second.verdict, second.combination) == ("C2", "fail", "LC2")
    assert second.job.inputs["forces"][1]["P"] == "1420.5 kip" and "P_u" not in second.job.inputs


def test_a_torsion_that_is_not_negligible_leaves_a_member_incomplete(template, check):
    twisted = (CASES / "analysis-export.csv").read_text(encoding="utf-8").replace("3.4E-15", "90")
    assert verdicts(check(twisted, template("column", EXPORT))) == ["incomplete", "fail"]

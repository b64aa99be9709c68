"""Schedules that give spans, loads and rows of forces."""

import pytest

import frprules
from frprules import InputError

LOADS = [{"type": "dead", "w": "0.9 kip/ft"}, {"type": "live", "P": "12 kip", "at": "9 ft"}]


@pytest.fixture
def on_spans(template):
    def job(**changes):
        inputs = {"spans": ["18 ft", "22 ft"], "negative.bar": "6 No. 8", "loads": LOADS, "s_wide": None}
        return template("beam", **{"support": None, "l": None, "w_SD": None, "w_L": None, **inputs, **changes})

    return job


def assert_same_member(row, job):
    typed = frprules.check(job)
    assert not row.errors and row.verdict == typed.verdict
    assert row.ratios == pytest.approx({check.id: check.ratio for check in typed.checks}, nan_ok=True)


@pytest.mark.parametrize(
    ("content", "spans"),
    [
        ('Mark,spans [ft]\nB1,"16, 20, 16"\n', [16, 20, 16]),
        ("Mark,SPANS\nB1,16'-0\" + 20'-0\"\n", [16, 20]),
        ("Mark,span2.l [ft]\nB1,24\n", [18, 24]),
        ("Mark,span1.l [ft],span2.l [ft],span3.l [ft]\nB1,16,20,15\n", [16, 20, 15]),
        ("Mark,span1.l [ft],span2.l [ft]\nB1,16,-\n", [16]),
        ("Mark,span.l [ft]\nB1,16\nB1,20\n,12\n", [16, 20, 12]),
    ],
)
def test_spans_come_in_a_cell_in_columns_or_in_rows(check, on_spans, content, spans):
    (row,) = check(content, on_spans()).rows
    assert_same_member(row, on_spans(spans=[f"{span} ft" for span in spans]))


def test_spans_take_the_place_of_the_templates_one_span(check, template):
    (row,) = check("Mark,spans [ft],TOP BARS\nB1,16; 20,6-#8\n", "beam").rows
    assert_same_member(
        row, template("beam", support=None, l=None, spans=["16 ft", "20 ft"], **{"negative.bar": "6 #8"})
    )


def test_a_column_changes_one_field_of_a_load(check, on_spans):
    (row,) = check("Mark,load2.P [kip],span2.bar\nB1,30,4 #8\n", on_spans()).rows
    assert_same_member(row, on_spans(loads=[LOADS[0], {**LOADS[1], "P": "30 kip"}], **{"span2.bar": "4 #8"}))


def test_a_table_of_loads_joins_the_table_of_members(check, on_spans):
    members = "Mark,h [in]\nB1,28\nB2,30\n"
    loads = "Mark,type,w [klf],P [kip],at [ft]\nB1,dead,1.5,,\nB1,snow,-,8,4\n"
    first, second = check(f"{members}\n{loads}", on_spans()).rows
    own = [{"type": "dead", "w": "1.5 klf"}, {"type": "snow", "P": "8 kip", "at": "4 ft"}]
    assert_same_member(first, on_spans(h="28 in", loads=own))
    assert_same_member(second, on_spans(h="30 in"))


def test_rows_of_one_mark_must_agree_on_the_member(check, on_spans):
    (row,) = check("Mark,h [in],type,w [klf]\nB1,26,dead,1\nB1,20,live,1\n", on_spans()).rows
    assert "`h` is already 26 in" in row.errors[0].cause and row.errors[0].where.line == 3


def test_a_bad_field_is_told_by_its_own_row_and_column(check, on_spans):
    (row,) = check("Mark,type,w [klf]\nB1,dead,1\nB1,traffic,1\n", on_spans()).rows
    assert str(row.errors[0].where).endswith(":3, column B (type)")


def test_fields_of_two_lists_do_not_share_a_table(check, on_spans):
    with pytest.raises(InputError, match="mix the fields"):
        check("Mark,combination,w [klf]\nB1,LC1,1\n", on_spans())


def test_load_cases_are_not_taken_for_combinations(check, template):
    job = template("beam", w_SD=None, w_L=None)
    done = check("Mark,combination,M [kip-ft]\nB1,DEAD,50\nB1,LL,60\nB2,DEAD,50\nB2,1.4D,70\n", job)
    assert "is a load case" in done.rows[0].errors[0].cause and not done.rows[1].errors


def test_stations_of_one_load_case_are_not_added(check, template):
    job = template("beam", {"ignore": "Station"}, w_SD=None, w_L=None)
    (row,) = check("Mark,Station,type,M [kip-ft]\nB1,0,dead,-500\nB1,10,dead,520\n", job).rows
    assert "differ in `Station`" in row.errors[0].cause

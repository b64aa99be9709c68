import json
from dataclasses import replace

import pytest

import frprules
from frprules.errors import InputError
from frprules.files import parse_yaml
from frprules.job import job_text, read_job
from frprules.rulebook import load_library
from frprules.web import edits, opening
from frprules.web.outline import form_entries, unit_beside
from frprules.web.workspace import workspace

LIBRARY = load_library()
CODE = "aci-440.11-22"
COLUMN = LIBRARY.rulebook(CODE, "column")


def pasted(text, columns=("type", "P", "M"), row=0):
    blank = opening.open_blank(LIBRARY, "column")
    return edits.CHANGES["paste"](COLUMN, blank, json.dumps(["forces", row, columns, text]))


def in_view(draft, library=LIBRARY):
    return [field.key for field in workspace(library, draft, {})["fields"] if field.in_view]


def test_a_paste_fills_the_columns_in_view_with_their_units():
    rows = pasted("dead\t1,200\t\r\n\r\nW\t-3\t4 kN*m\r\n").job(COLUMN).inputs["forces"]
    assert rows == [{"type": "dead", "P": "1,200 kip"}, {"type": "W", "P": "-3 kip", "M": "4 kN*m"}]


@pytest.mark.parametrize("head", ["V (kN)\tCombination\tP", "V\tcombination\tP\nkN\t\tkip"])
def test_headings_place_the_columns_and_give_their_units(head):
    assert pasted(f"{head}\n5\t101\t7").job(COLUMN).inputs["forces"] == [
        {"V": "5 kN", "combination": "101", "P": "7 kip"}
    ]


@pytest.mark.parametrize(
    ("text", "row", "message"),
    [
        ("dead\t1\t2\t3", 0, "more columns"),
        ("type\tP\tMz\ndead\t1\t2", 0, "no column `Mz`"),
        ("P\tP\n1\t2", 0, "two of the pasted columns"),
        ("dead\t1\nlive\t2", 999, "at most 1,000"),
    ],
)
def test_no_pasted_value_is_left_out(text, row, message):
    with pytest.raises(InputError, match=message):
        pasted(text, row=row)


def test_an_empty_row_counts_only_between_others():
    draft = opening.open_example(LIBRARY, "column-round.yaml")
    longer = edits.add_item(COLUMN, draft, "forces")
    assert longer.job(COLUMN).inputs == draft.job(COLUMN).inputs
    gap = replace(longer, inputs=longer.inputs | {"forces": "5", "force5.type": "live"})
    shown = workspace(LIBRARY, gap, {})
    assert (shown["checked"], [fault.message[:14] for fault in shown["faults"]]) == (None, ["Row 4 is empty"])


def test_a_span_takes_its_bars_with_it_when_another_is_removed():
    draft, book = opening.open_example(LIBRARY, "beam-two-span.yaml"), LIBRARY.rulebook(CODE, "beam")
    draft = replace(draft, inputs=draft.inputs | {"span2.l": "9 ft", "span2.bar": "3 No. 5"})
    inputs = edits.remove_item(book, draft, "span1.").job(book).inputs
    assert (inputs["spans"], inputs["span1.bar"]) == (["9 ft"], "3 No. 5")


def test_a_thousand_rows_open_and_save_whole():
    rows = [{"combination": f"LC{n}", "P": f"{n} kip", "M": f"{n % 90} kip-ft"} for n in range(1, 1001)]
    job = read_job({"code": CODE, "member": "column", "inputs": {"forces": rows}})
    (draft,) = opening.open_file(LIBRARY, job_text(job, COLUMN).encode(), "job.yaml")
    assert parse_yaml(job_text(draft.job(COLUMN), COLUMN), "saved")["inputs"]["forces"] == rows


@pytest.mark.parametrize("loads", ["2", [], [{}], ["dead"]], ids=str)
def test_a_list_that_check_refuses_is_refused(loads):
    job = read_job("examples/beam.yaml")
    job = replace(job, inputs={**job.inputs, "loads": loads})
    with pytest.raises(InputError):
        frprules.check(job)
    assert workspace(LIBRARY, opening.open_job(LIBRARY, job), {})["checked"] is None


def test_a_blank_form_is_in_the_order_of_a_drawing():
    keys = in_view(opening.open_blank(LIBRARY, "beam"))
    usual = ["l", "b", "f_c", "exposure", "product", "bar", "stirrup.bar", "loads"]
    assert [key for key in keys if key in usual] == usual
    assert not {"l_lap", "E_f", "rupture_method"} & set(keys)


def test_a_round_column_asks_for_its_own_bars_and_gets_its_own_ranges():
    draft = replace(opening.open_blank(LIBRARY, "column"), inputs={"diameter": "36 in", "n_bars": "12"})
    assert not {"b", "h", "n_b"} & set(in_view(draft))
    assert "diameter" in opening.with_fitting_ranges(COLUMN, draft).ranges


@pytest.mark.parametrize(
    ("member", "key", "unit"),
    [
        ("column", "force.P", "kip"),
        ("wall-footing", "force.P", "kip/ft"),
        ("wall", "P_u", "kip/ft"),
        ("wall", "V_u", "kip"),
    ],
)
def test_a_force_on_a_strip_is_per_length(member, key, unit):
    assert unit_beside(LIBRARY.rulebook(CODE, member), key, "us") == unit


@pytest.mark.parametrize("member", LIBRARY.members)
def test_every_name_in_our_forms_is_an_input(member):
    book = LIBRARY.rulebook(opening.open_blank(LIBRARY, member).code, member)
    entries = form_entries(book)
    assert len(entries) == sum(map(len, book.presentation.forms[member].values()))
    assert {key for entry in entries.values() for key in (*entry.after, *entry.unless)} <= set(entries)

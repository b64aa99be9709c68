from dataclasses import replace

import pytest

import frprules
from frprules.rulebook import load_library
from frprules.web import create_app, edits, opening
from frprules.web.workspace import workspace

LIBRARY = load_library()


def example(name="slab.yaml", **changes):
    draft = opening.open_example(LIBRARY, name)
    return replace(draft, inputs=draft.inputs | changes)


def fields_of(draft, library=LIBRARY):
    return {field.key: field for field in workspace(library, draft, {})["fields"]}


def needed(draft):
    return {key for key, field in fields_of(draft).items() if field.state == "needed"}


def book_of(draft):
    return LIBRARY.rulebook(draft.code, draft.member)


def checked(draft):
    return frprules.check(draft.job(book_of(draft)))


def ratios(draft):
    return {check.id: float(check.ratio) for check in checked(draft).checks}


def test_a_blank_form_asks_for_what_its_edition_needs():
    blank = opening.open_blank(LIBRARY, "one-way-slab")
    assert {"support", "l", "h", "c_c", "f_c", "bar", "s", "q_L", "E_f"} <= needed(blank)
    assert not {"d", "A_f", "M_u", "b", "l_e"} & needed(blank)
    assert "f_y" not in fields_of(blank)
    steel = replace(blank, code="aci-318-19")
    assert "f_y" in needed(steel)
    assert "E_f" not in fields_of(steel)


def test_a_choice_takes_away_the_questions_that_it_answers():
    blank = opening.open_blank(LIBRARY, "one-way-slab")
    assert fields_of(blank)["product"].in_view
    fields = fields_of(replace(blank, inputs={"product": "astm-d7957", "bar": "#5 @ 6 in"}))
    assert not any(fields[key].in_view for key in ("E_f", "f_fu_star", "s", "A_f"))
    assert fields["A_f"].placeholder == "0.62 in² (computed)"  # 0.31 in² × 12 in / 6 in
    assert (fields["b"].in_view, fields["b"].placeholder) == (True, "12 in (default)")


@pytest.mark.parametrize("name", opening.examples())
def test_the_form_of_an_example_gives_the_result_of_its_file(name):
    whole = example(name)
    if checked(whole).verdict == "incomplete":
        assert needed(whole) <= set(whole.ranges)
        return
    assert not needed(whole)
    assert ratios(whole) == pytest.approx(
        {check.id: float(check.ratio) for check in frprules.check(f"examples/{name}").checks}, nan_ok=True
    )


@pytest.mark.parametrize("name", ["slab.yaml", "section.yaml"])
def test_whatever_a_check_misses_is_asked_for(name):
    whole = example(name)
    for key in whole.inputs:
        without = replace(whole, inputs={other: text for other, text in whole.inputs.items() if other != key})
        shown = workspace(LIBRARY, without, {})
        lacks = shown["checked"] and any("Missing:" in check.reason for check in shown["checked"].checks)
        assert not lacks or any(field.state == "needed" for field in shown["fields"]), key


def test_a_context_takes_the_plain_input_that_it_inherits():
    asked = needed(opening.open_blank(LIBRARY, "footing"))
    assert "c_c" in asked
    assert not {"lengthwise.c_c", "b"} & asked


def test_a_users_edition_brings_its_own_input(edition):
    folder = edition("""
        quantities:
          h_county: {meaning: Least thickness in this county, kind: length, input: county}
        checks:
          - {id: county-thickness, clause: "1.1", text: Thick enough., demand: h_county, capacity: h}
    """)
    library, draft = load_library(folder), replace(example(), code="mine")
    assert fields_of(draft, library)["h_county"].state == "needed"
    client = create_app((folder,)).test_client()
    sent = {"code": "mine", "member": draft.member, "inputs": draft.inputs | {"h_county": "10 in"}}
    html = client.post("/view", json={"draft": sent}).json["html"]
    assert all(text in html for text in ("My amendments", "<legend>County", "Least thickness in this county", "1.25"))


def test_a_broken_edition_says_so_and_spoils_no_other(edition, slab):
    folder = edition("rules: [{id: x, defines: E_c, clause: '1', text: Wrong., expr: h}]")
    client = create_app((folder,)).test_client()
    assert "PASS" in client.post("/view", json={"draft": slab}).json["html"]
    html = client.post("/view", json={"draft": slab | {"code": "mine"}}).json["html"]
    assert "mine.yaml:1" in html
    assert "PASS" not in html


@pytest.mark.parametrize(
    ("key", "text", "message"),
    [
        ("h", "8", "has no unit"),
        ("f_c", "4 psi", "not possible"),
        ("bar", "No. 5 @ 6 psi", "a length is needed"),
        ("d", "9 in", "d = 9 in is at least"),
        ("thikness", "8 in", "Unknown name"),
    ],
)
def test_a_fault_stands_at_its_field_and_there_is_no_result(key, text, message):
    shown = workspace(LIBRARY, example(**{key: text}), {})
    assert shown["checked"] is None
    (field,) = (field for field in shown["fields"] if field.faults)
    assert (field.key, field.in_view) == (key, True)
    assert message in field.faults[0].message


def test_mends_are_offered():
    assert [fix.changes for fix in fields_of(example(l="15"))["l"].faults[0].fixes] == [{"l": "15 ft"}]
    fixes = fields_of(example(s="8 in"))["s"].faults[0].fixes
    assert [fix.changes for fix in fixes] == [{"bar": "No. 5", "s": "8 in"}, {"bar": "No. 5", "s": "6 in"}]


@pytest.mark.parametrize("name", opening.examples())
def test_switching_units_and_back_changes_nothing(name):
    first = example(name)
    other = edits.switch_units(book_of(first), first, "si" if first.units == "us" else "us")
    back = edits.switch_units(book_of(first), other, first.units)
    assert other.units != first.units
    assert ratios(other) == pytest.approx(ratios(first), rel=1e-12, nan_ok=True)
    assert ratios(back) == pytest.approx(ratios(first), rel=1e-12, nan_ok=True)
    assert (back.inputs.keys(), back.shown) == (first.inputs.keys(), {})


@pytest.mark.parametrize(("area", "shown"), [("0.62 in2", "400 mm²"), ("0.62 in2/ft", "1312.3 mm²/m")])
def test_a_strip_keeps_its_width_and_its_bars_in_si(area, shown):
    us = example(A_f=area, bar="No. 6 @ 6 in", f_c="3000 psi")  # 3000 psi is on a limit, and 20.684 MPa is under it.
    si = edits.switch_units(book_of(us), us, "si")
    assert (si.shown["b"], si.shown["A_f"], si.shown["f_c"]) == ("304.8 mm", shown, "20.684 MPa")
    assert (si.inputs["bar"], si.shown["bar"]) == ("M19 @ 6 in", "M19 @ 152.4 mm")
    assert ratios(si) == pytest.approx(ratios(us), rel=1e-12, nan_ok=True)


def test_a_blank_form_takes_the_default_of_its_new_units():
    blank = opening.open_blank(LIBRARY, "one-way-slab")
    assert fields_of(edits.switch_units(book_of(blank), blank, "si"))["b"].placeholder == "1 m (default)"


def test_items_are_added_and_removed():
    draft = example("beam.yaml")
    book = book_of(draft)
    for _ in range(3):
        draft = edits.add_item(book, draft, "layers")
    assert "layer3.bar" in fields_of(draft)
    typed = {"layer1.bar": "3 No. 8", "layer2.bar": "2 No. 7", "layer3.bar": "2 No. 5"}
    draft = edits.remove_item(book, replace(draft, inputs=draft.inputs | typed), "layer2.")
    assert draft.job(book).inputs["layers"] == [{"bar": "3 No. 8"}, {"bar": "2 No. 5"}]


def test_any_quantity_can_be_given_as_it_is_typed(edit, slab):
    assert list(edit("add-input", "Ec", slab)["inputs"])[-1] == "E_c"
    assert "in place of its rule" in fields_of(example(E_c="3000 ksi"))["E_c"].note


def test_another_member_keeps_the_inputs_that_mean_the_same(edit, slab):
    column = edit("member", "column", slab)
    assert (column["code"], column["inputs"]["f_c"]) == (slab["code"], "4000 psi")
    assert not {"q_L", "h", "c_c", "bar"} & set(column["inputs"])  # The slab's bars come with a spacing.

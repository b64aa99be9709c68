"""What the full calculation says, read from its HTML."""

import re
from io import BytesIO

import pytest
from pypdf import PdfReader
from report.cases import JOBS, ROOT, checked, slab_with
from report.reading import Page, report_text

import frprules
from frprules.errors import InputError
from frprules.expression import Formula
from frprules.job import record_of
from frprules.report import formula_mathml, notebook_html, render, step_html, symbol_mathml


def step_text(calculation, name):
    return " ".join(Page(step_html(calculation, name)).text.split())


@pytest.mark.parametrize("path", JOBS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_every_provision_is_quoted_and_every_link_leads_somewhere(path):
    calculation = checked(path)
    page = Page(render([calculation], "html", detail="full").decode())
    assert len(page.ids) == len(set(page.ids))
    assert {link.removeprefix("#") for link in page.links} <= set(page.ids)
    assert {f"step-{result.name}" for result in (*calculation.steps, *calculation.inputs)} <= set(page.ids)
    for provision in calculation.provisions:
        assert provision.clause in page.text
        assert provision.text in page.text or provision.binding
    assert not re.search(r"given\(|\bNaN\b|\bnan\b|\bNone\b[^ ]", page.text)


def test_no_value_is_used_before_its_step_even_around_a_root():
    calculation = checked(ROOT / "examples/column.yaml")
    assert any(step.rule.solve for step in calculation.steps)
    ids = Page(render([calculation], "html", detail="full").decode()).ids
    for step in calculation.steps:
        earlier = [read for read in step.reads.values() if read in calculation.steps and not step.rule.solve]
        assert all(ids.index(f"step-{read.name}") < ids.index(f"step-{step.name}") for read in earlier), step.name


def test_a_step_says_why_its_case_applies_and_links_its_symbols():
    text = step_text(checked(), "total.I_e")
    assert "Effective moment of inertia (full service load)" in text
    assert "Ma=16.72 kip·ft>0.8Mcr=12.4 kip·ft" in text
    assert "ACI CODE-440.11-22Table 24.2.3.5†" in text
    assert {"#step-total.M_a", "#step-I_cr", "#step-total.gamma"} <= set(Page(step_html(checked(), "total.I_e")).links)


def test_a_provision_is_quoted_once_and_then_referred_to():
    provision = checked().resolver.ask("total.I_e").rule.text
    text = report_text(checked(), detail="full")
    assert text.count(provision) == 1
    assert re.search(r"Effective moment of inertia \(sustained load\)\. Provision as in step \d+\.", text)
    assert provision in step_text(checked(), "sustained.I_e")  # By itself, a step has no earlier one.


def test_the_summary_has_the_verdict_and_what_could_not_be_checked():
    text = report_text(checked())
    assert "FAIL At least one check is not met. Governing check: Live load deflection, ratio 1.60." in text
    assert re.search(r"Maximum bar spacing\. Not given: spacing [^.]*s\.", text)
    assert "Fire resistance" in text


def test_inputs_are_marked_by_where_they_came_from():
    calculation = slab_with(inputs={"phi": "0.6", "f_y": "60 ksi"})
    assert "Given. Entered as 4 ksi." in step_text(calculation, "f_c")
    assert "Assumed. A floor has the stricter limit." in step_text(calculation, "surface")
    assert "0.409 in²/ft, times b" in step_text(calculation, "A_f")
    assert "Given in place of a rule (Table 21.2.2)." in step_text(calculation, "phi")
    text = report_text(calculation)
    assert re.search(
        r"With \d deviations?: .*ϕ = 0.6 is given in place of 0.55 by ACI CODE-440.11-22, Table 21.2.2", text
    )
    assert "60 ksiUnused." in text


OWN_RULES = """
    quantities:
      plies: {meaning: Plies, item: ply, fields: [t_ply], input: geometry}
      t_ply: {meaning: Thickness of a ply, kind: length, input: geometry}
    rules:
      - {id: sum, defines: z_sum, clause: "1", text: Added., expr: "Sum(2*t_ply, plies)", unit: in}
      - {id: table, defines: z_table, clause: "2", text: Read., unit: in,
         table: {by: h, interpolate: yes, rows: {10 in: 1, 20 in: 3}}}
      - {id: root, defines: z_root, clause: "3", text: Solved., solve: z_root**2 == h*d, between: [0*h, h], unit: in}
    checks:
      - {id: own, clause: "4", text: Compared., demand: z_sum + z_table, capacity: z_root}
      - {id: deep, clause: "5", text: Only if deep., when: h > 20*inch, demand: d, capacity: h}
"""


def test_sums_tables_roots_and_checks_that_do_not_apply(edition):
    folder = edition(OWN_RULES, manifest="standing: research\n")
    calculation = slab_with(folder, {"plies": [{"t_ply": "1 in"}, {"t_ply": "3 in"}]}, code="mine")
    assert "Σplies(2tply)=2×1in+2×3in=8 in" in step_text(calculation, "z_sum")
    assert "1.8 in. Read. Interpolated in the table for h=14 in, from 1 in at 10 in; 3 in at 20 in." in step_text(
        calculation, "z_table"
    )
    root = step_text(calculation, "z_root")
    assert "Found by iteration" in root and "12.96 in" in root and root.count("168 in²") == 2
    assert "Not applicable. Here h=14 in≤20 in." in step_text(calculation, "deep")
    assert "research, not a code" in step_text(calculation, "own")
    assert "Standing of My amendments: research, not a code." in report_text(calculation)


def test_a_job_with_no_inputs_still_has_a_report():
    calculation = frprules.check({"code": "aci-440.11-22", "member": "one-way-slab", "inputs": {}})
    assert "INCOMPLETE" in report_text(calculation, "pdf")


def test_fragments_for_other_pages():
    book = checked().book
    assert Page(formula_mathml(Formula.read("7.5*sqrt(f_c*psi)"), book)).text == "7.5f′cpsi"
    assert Page(symbol_mathml(book.quantities["rho_fb"])).text == "ρfb"
    with pytest.raises(InputError, match="no step `M_x`"):
        step_html(checked(), "M_x")


def test_two_calculations_in_a_notebook_keep_their_links_apart():
    first, second = (Page(notebook_html(c)) for c in (checked(), slab_with(inputs={"h": "15 in"})))
    assert not set(first.ids) & set(second.ids)
    assert {link.removeprefix("#") for link in first.links} <= set(first.ids)


def test_only_the_draft_itself_is_marked_as_a_draft(edition):
    rules = """
        rules: [{id: z, defines: z, document: Another code, clause: "1", text: Borrowed., expr: 2*h, unit: in}]
        checks: [{id: own, clause: "2", text: Compared., demand: h, capacity: z}]
    """
    calculation = slab_with(edition(rules, manifest="standing: draft\n"), code="mine")
    assert "a draft" in step_text(calculation, "own") and "a draft" not in step_text(calculation, "z")
    assert "7.5.1.1 [1]" in (text := report_text(calculation)) and "[1] ACI CODE-440.11-22." in text


@pytest.mark.parametrize("path", JOBS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_criteria_flag_just_the_inputs_that_the_record_flags(path):
    calculation = checked(path)
    values = record_of(calculation)["values"]
    for result in (each for each in calculation.inputs if each.name not in calculation.book.checks):
        is_flagged = "Given in place of a rule" in step_text(calculation, result.name)
        assert is_flagged == (values[result.name]["origin"] == "given-in-place-of-rule"), result.name


def test_a_depth_that_geometry_could_derive_is_flagged():
    assert "Given in place of a rule." in step_text(checked(), "d")


def test_a_contradicted_input_is_shown_in_symbols_with_both_sides():
    text = report_text(slab_with(inputs={"M_u": "3 kip*ft", "c_c": "0.75 in", "bar": "No. 4"}))
    assert re.search(r"factored moment Mu = 3 kip·ft is less than", text)
    assert not re.search(r"given\(|Abs\(|M_u", text)


def test_keys_of_the_job_file_are_printed_as_words_and_symbols():
    text = report_text(checked(ROOT / "examples/wall.yaml"))
    assert "Bar product or standardASTM D7957" in text.replace("standard ASTM", "standardASTM")
    assert not re.search("astm-d7957|M_plane|`", text)
    assert "not likely to be damaged" in step_text(checked(), "attached")


def test_the_longest_summary_keeps_to_its_page():
    pages = PdfReader(BytesIO(render([checked(ROOT / "examples/footing.yaml")], "pdf"))).pages
    assert "Design criteria" in pages[1].extract_text()


def test_nothing_is_said_twice_in_a_step():
    assert step_text(checked(), "phi_M_n").count("Mn") == 1
    assert step_text(checked(ROOT / "examples/beam-tee.yaml"), "f_f").count("ρfb") == 1


def test_values_keep_units_that_an_engineer_knows():
    assert "150pcf" in step_text(checked(ROOT / "examples/bridge-deck.yaml"), "positive.M_D").replace(" ", "")
    assert "23.56kN/m³" in step_text(checked(ROOT / "examples/beam.yaml", "si"), "w_D").replace(" ", "")

"""The standard report is short, and loses nothing that a reviewer needs."""

import math
import re
from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest
from report.calculator import read
from report.cases import JOBS, ROOT, checked, slab_with
from report.printed import Equation, amounts, is_numeric, leaves, pieces
from report.reading import PAGED, Page, pages_of, report_text, text_of

import frprules
from frprules.errors import InputError, RuleError
from frprules.expression.typeset import PLAIN, write
from frprules.report import render
from frprules.report.calculation import calculation_document
from frprules.report.document import Picture, Table
from frprules.units import DIMENSIONLESS, parse_unit

TOLERANCE = 1.1e-3  # One unit in the fourth digit.
BARE = [parse_unit(name) for name in ("psi", "ksi", "MPa", "in", "mm", "ft", "pcf", "kcf")]  # Of empirical formulas.
SHEETS = {"slab": 7, "beam": 10, "column": 7, "footing": 10, "retaining-wall": 14}
each_job = pytest.mark.parametrize("path", JOBS, ids=lambda path: f"{path.parent.name}/{path.stem}")


def example(name):
    return checked(ROOT / f"examples/{name}.yaml")


def printed(calculation):
    blocks = calculation_document([calculation]).blocks
    return [piece for block in blocks if not isinstance(block, Picture) for piece in pieces(block)]


@cache
def printed_job(path, units):
    return printed(checked(path, units))


@cache
def text_of_example(name):
    return report_text(example(name))


def table_headed(calculation, title):
    """Its rows, as text."""
    tables = [block for block in calculation_document([calculation]).blocks if isinstance(block, Table)]
    table = next(table for table in tables if str(table.columns[0].title).startswith(title))

    def text(cell):
        found = pieces(Table([], [type(table.rows[0])([cell])]))
        return "".join(p if isinstance(p, str) else " = ".join(write(k, PLAIN) for k in p.links) for p in found)

    return [[text(cell) for cell in row.cells] for row in table.rows]


@pytest.mark.parametrize("name", SHEETS)
def test_the_examples_keep_to_their_sheets(name):
    assert len(pages_of(render([example(name)], "pdf"))) <= SHEETS[name]


@each_job
def test_every_provision_is_cited_and_quoted_and_every_link_leads_somewhere(path):
    calculation = checked(path)
    page = Page(render([calculation], "html").decode())
    assert len(page.ids) == len(set(page.ids))
    assert {link.removeprefix("#") for link in page.links} <= set(page.ids)
    for provision in calculation.provisions:
        if provision.document != "Mechanics":
            assert f"{provision.clause}†" in page.text and provision.text in page.text, provision.id
    assert not re.search(r'given\(|\bNaN\b|\bnan\b|[=!]= "|Case:|Within its scope|No source|formula-only', page.text)


def assert_works_out(found):
    count = 0
    for equation in (piece for piece in found if isinstance(piece, Equation)):
        numeric = [link for link in equation.links if is_numeric(link)]
        if len(numeric) > 1:
            shown = " = ".join(write(link, PLAIN) for link in equation.links)
            if len(leaves(numeric[0])) > 3 and not shown.endswith("°"):
                assert read(numeric[0]) == pytest.approx(read(numeric[1]), rel=TOLERANCE, abs=1e-9), shown
            first, last = (read(link, with_units=True) for link in (numeric[0], numeric[-1]))
            assert first == pytest.approx(last, rel=2 * TOLERANCE, abs=1e-9), shown
            count += 1
    return count


def assert_numbers_come_from_above(found):
    """A number in a formula is one of its own coefficients, or stands earlier, in this unit or another."""
    known, count = [], 0

    def is_among(size, dimension, others):
        return any(dimension == d and math.isclose(size, other, rel_tol=TOLERANCE) for other, d in others)

    for piece in found:
        links = piece.links if isinstance(piece, Equation) else [piece]
        for before, link in pairwise(links[:-1]):
            if is_numeric(link) and not is_numeric(before) and leaves(link)[3:]:  # Else a stated value.
                allowed = [*known, *amounts(before)]
                for size, dimension in amounts(link):
                    bare = [(size * unit.factor, unit.dimension) for unit in BARE if dimension == DIMENSIONLESS]
                    shown = " = ".join(write(each, PLAIN) for each in links)
                    assert not size or any(is_among(*way, allowed) for way in [(size, dimension), *bare]), (size, shown)
                    count += 1
        known += amounts(links[-2]) if len(links) > 2 and not is_numeric(links[-1]) else []  # Feet and inches follow.
        known += amounts(links[-1])
    return count


@pytest.mark.parametrize("units", ["us", "si"])
@each_job
def test_every_line_works_out_from_numbers_that_stand_above_it(path, units):
    calculation, found = checked(path, units), printed_job(path, units)
    cited = {s.rule for s in calculation.steps if s.rule.document != "Mechanics" and s.formula and s.formula.names[1:]}
    cited = {(rule.defines, rule.expr) for rule in cited}
    assert assert_works_out(found) >= len(cited)
    assert assert_numbers_come_from_above(found) >= 2 * len(cited)


def test_those_two_tests_notice_a_lost_step():
    found = printed_job(ROOT / "examples/slab.yaml", "us")
    without = [p for p in found if not (isinstance(p, Equation) and write(p.links[0], PLAIN) == "I_g")]
    with pytest.raises(AssertionError):
        assert_numbers_come_from_above(without)


def test_the_three_levels_and_how_each_is_asked_for():
    summary, standard, full = (report_text(checked(), detail=level) for level in ("summary", "standard", "full"))
    assert len(summary) < len(standard) < len(full)
    assert report_text(checked()) == standard and report_text(checked(), brief=True) == summary
    asking = slab_with(report={"detail": "full"})
    assert report_text(asking) == full and report_text(asking, detail="standard") == standard
    for options in ({"detail": "long"}, {"detail": "full", "brief": True}):
        with pytest.raises(InputError, match="detail cannot be"):
            render([checked()], "html", **options)


def test_routine_steps_are_folded_into_the_lines_that_use_them():
    lines = {write(p.links[0], PLAIN): p for p in printed(example("beam")) if isinstance(p, Equation)}
    assert write(lines["M_D"].links[1], PLAIN) == "w_D l^[2]/8"
    assert not {"C_M", "M_a,total", "b_w"} & set(lines)
    assert "no flange" not in text_of_example("beam")


def test_load_levels_are_worked_once_and_then_tabled():
    beam = example("beam")
    heads = [write(p.links[0], PLAIN) for p in printed(beam) if isinstance(p, Equation) and p.links[1:]]
    assert [head for head in heads if head.startswith("I_e")] == ["I_e,total"]
    rows = {row[0]: row for row in table_headed(beam, "As in steps")}
    assert list(rows) == ["Dead load", "Sustained load", "Full service load"]
    assert beam.resolver.ask("dead.I_e").show().split()[0] in " ".join(rows["Dead load"])


def test_only_a_choice_that_a_reviewer_would_ask_about_is_explained_and_only_once():
    assert text_of_example("beam").count("Since ρf=0.01261>ρfb=0.0101, the concrete crushes first.") == 1
    assert not re.search("It applies because|closed form", text_of_example("beam"))


def test_detailing_is_required_and_provided_and_what_was_assumed_is_no_pass():
    rows = {row[0]: row[1:5] for row in table_headed(example("beam"), "Detailing")}
    assert rows["Least concrete strength"] == ["at least 3000 psi", "5000 psi", "", "PASS"]
    assert rows["Spacing of the stirrups"][:2] == ["at most 11.75 in", "8 in"]
    assert rows["Radius of the stirrups' bends"][1:] == ["assumed", "", "To specify"]


def test_lengths_for_the_drawings_are_rounded_to_the_safe_side():
    beam = example("beam")
    values = {row[0]: row[1] for row in table_headed(beam, "Item")}
    feet, inches = divmod(math.ceil(beam["l_d"].m_as("in")), 12)
    assert values["Development length"] == f"at least {feet}'-{inches}\"" and values["Bars"].startswith(
        "6 No. 8; No. 4 at"
    )
    assert values["Greatest spacing of the stirrups"] == "at most 11½ in."  # d/2 is 11.75 in.


def test_doubt_is_counted_on_the_summary_and_research_is_left_out():
    clauses = {(p.document, p.clause) for p in example("beam").provisions if p.document != "Mechanics"}
    assert f"All {len(clauses)} clauses used are still to be confirmed" in text_of_example("beam")
    assert "rest on one source" not in text_of_example("beam")
    assert "Every lap is taken as Class B" in text_of_example("beam")


OWN = """
    rules:
      - {id: twice, defines: z, document: Mechanics, clause: Geometry, evidence: mechanics, text: Same.,
         expr: h, unit: in}
      - {id: own, defines: y, clause: "1", text: Own., note: Read so. Seen nowhere.,
         when: h > 2*inch, expr: 2*z, unit: in}
    checks: [{id: own, clause: "2", text: Compared., demand: h, capacity: y}]
"""


def test_a_folder_marks_its_own_rules_and_what_is_unmarked_is_printed(edition):
    manifest = "limits: [No fire rating.]\nnot_checked: [{text: Thick slabs, when: h > 30*inch}, Thin slabs]\n"
    folder = edition(OWN, manifest=manifest)
    text = report_text(slab_with(folder, code="mine"))
    assert "z=h=14 in" in text and "It applies because h=14 in>2 in." in text and "Read so. Seen nowhere." in text
    assert "No fire rating." in text and "Thin slabs" in text and "Thick slabs" not in text
    (folder / "rules/presentation").mkdir()
    marks = 'routine: [z]\nresearch: [Seen nowhere.]\nconditions: {h <= 2*inch: ["", it is thick]}\n'
    (folder / "rules/presentation/mine.yaml").write_text(marks)
    text = report_text(slab_with(folder, code="mine"))
    assert "z=h" not in text and "y=2h=" in text and "Since h=14 in>2 in, it is thick." in text
    assert "Read so." in text and "Seen nowhere" not in text


@pytest.mark.parametrize(
    "marks", ["routin: [z]", "drawings: {l_d: sideways}", "conditions: {h > 0: deep}", "choices: {a: b}"]
)
def test_a_fault_in_the_marks_has_its_line(edition, marks):
    folder = edition(OWN)
    (folder / "rules/presentation").mkdir()
    (folder / "rules/presentation/mine.yaml").write_text(marks)
    with pytest.raises(RuleError, match=r"mine\.yaml:1"):
        report_text(slab_with(folder, code="mine"))


@pytest.mark.parametrize("extension", PAGED)
def test_deviations_stand_beside_the_verdict(extension):
    job = replace(example("slab").job, deviations={"phi": "Tested by_the lab"})
    calculation = frprules.check(replace(job, inputs={**job.inputs, "phi": "0.9"}))
    text = report_text(calculation, extension, brief=True)
    assert re.search(r"PASS.{0,120}With 1 deviation: .{0,20}= 0\.9 is given .{0,80}Reason: Tested by_the lab\.", text)
    assert "PASS with 1 deviation" in text_of(render([calculation] * 2, extension, brief=True), extension)


def test_an_empty_job_has_a_report_at_each_level():
    calculation = frprules.check({"code": "aci-440.11-22", "member": "beam", "inputs": {}})
    assert all("INCOMPLETE" in report_text(calculation, detail=level) for level in ("summary", "standard", "full"))

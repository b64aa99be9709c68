"""A reviewer with a calculator gets the printed result from the printed values."""

import json

import pytest
from report.calculator import read
from report.cases import JOBS, checked, slab_with

from frprules.expression.typeset import PLAIN, Chain, write
from frprules.report import render
from frprules.report.chapter import Chapter
from frprules.report.firm import Firm
from frprules.report.steps import step_of
from frprules.resolve import Result

TOLERANCE = 1.1e-3  # One unit in the fourth digit.


def worked_lines(calculation):
    """For each equation with values in it: its entry, and its links from the values on."""
    chapter = Chapter(calculation, Firm())
    for entry in chapter.numbers:
        for chain in step_of(chapter, entry).lines:
            is_own = isinstance(entry, Result) and not entry.rule.solve
            links = chain.links[1:] if is_own else chain.links
            if len(links) > 1:
                yield entry if is_own else None, links


def assert_works_out(calculation):
    count = 0
    for entry, (values, outcome, *converted) in worked_lines(calculation):
        shown = " = ".join(write(link, PLAIN) for link in (values, outcome, *converted))
        final = read((converted or [outcome])[-1], with_units=True)
        if not shown.endswith("°"):
            assert read(values) == pytest.approx(read(outcome), rel=TOLERANCE, abs=1e-9), shown
        assert read(values, with_units=True) == pytest.approx(final, rel=2 * TOLERANCE, abs=1e-9), shown
        if entry:
            assert final == pytest.approx(entry.value, rel=5.1e-4), shown
        count += 1
    return count


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("path", JOBS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_every_step_of_every_job_works_out(path, units):
    calculation = checked(path, units)
    computed = [s for s in calculation.steps if s.rule.expr and s.formula and len(s.formula.names) > 1]
    assert assert_works_out(calculation) >= len(computed)


def line_of(calculation, name):
    chapter = Chapter(calculation, Firm())
    step = step_of(chapter, calculation.resolver.ask(name))
    assert isinstance(step.lines[0], Chain)
    return write(step.lines[0].whole, PLAIN)


def test_display_units_are_kept_where_they_work_out():
    assert line_of(checked(), "M_D").endswith("[[0.1842 kip/ft × (22.5 ft)^[2]]/[8]] = 11.65 kip·ft")


def test_a_result_is_converted_after_the_arithmetic():
    assert line_of(checked(), "M_n").endswith("= 573.8 kip·in = 47.81 kip·ft")


def test_an_inch_pound_formula_in_an_si_report():
    line = line_of(slab_with(inputs={"f_c": "30 MPa"}, units="si"), "E_c")
    assert line == "E_c = 57,000 √[f′_c] = 57,000 × √[4351] psi = 3,760,000 psi = 25,920 MPa"


def test_terms_that_nearly_cancel_get_more_digits():
    assert "14.00123 in − 13.99 in" in line_of(slab_with(inputs={"h": "14.00123 in", "d": "13.99 in"}), "d_c")


AWKWARD = {
    "sqrt(f_c*psi) + sqrt(f_c*MPa)": "psi",
    "0.0316*sqrt(f_c*ksi)*b*d": "kip",
    "(d/inch)**(1/4)*2*h/mm*kN": "kip",
    "sqrt(f_c*E_f/psi)*sqrt(psi)": "ksi",
    "floor(l/h)*h*sin(30*deg)": "ft",
    "Max(h - l, 0) - d": "in",
    "d/l": "%",
    "1/(l*h)": "1/ft^2",
    "duration/year*q_L*h**2/(f_c*l**2)": "",
}


def test_awkward_formulas_work_out(edition):
    names = [f"odd{position}" for position in range(len(AWKWARD))]
    cited = {"clause": "1", "text": "Odd."}
    rules = [
        {"id": name, "defines": name, "expr": expr, "unit": unit, **cited}
        for name, (expr, unit) in zip(names, AWKWARD.items(), strict=True)
    ]
    checks = [{"id": name, "demand": name, "capacity": f"2*Abs({name})", **cited} for name in names]
    folder = edition(json.dumps({"rules": rules, "checks": checks}))
    for units in ("us", "si"):
        calculation = slab_with(folder, code="mine", units=units)
        assert set(names) <= {step.name for step in calculation.steps}
        assert assert_works_out(calculation) > 2 * len(names)


def test_a_check_that_barely_fails_never_looks_met():
    capacity = checked()["phi_M_n"].m_as("kip*ft")
    calculation = slab_with(inputs={"M_u": f"{capacity * 1.00002} kip*ft"})
    text = render([calculation], "md").decode()
    demand, limit, ratio = (cell.strip() for cell in text.split("(#check-flexure) |")[1].split("|")[1:4])
    assert demand != limit and ratio == "1.00002"
    assert "Ratio 1.00002: **FAIL**" in text

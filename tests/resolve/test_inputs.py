import pint
import pytest

import frprules
from frprules.errors import InputError
from frprules.job import job_text, read_job

SLAB = read_job("examples/slab.yaml").as_mapping()


def slab(without=(), units="us", **changes):
    inputs = {name: value for name, value in SLAB["inputs"].items() if name not in without}
    return {**SLAB, "units": units, "inputs": {**inputs, **changes}}


def refusal(job):
    with pytest.raises(InputError) as caught:
        frprules.check(job)
    return str(caught.value)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("f'c", "f_c"),
        ("f’c", "f_c"),
        ("fc", "f_c"),
        ("fc'", "f_c"),
        ("Ef", "E_f"),
        ("f*fu", "f_fu_star"),
        ("ffu*", "f_fu_star"),
    ],
)
def test_names_as_engineers_write_them(typed, name):
    value = {"f_c": "5 ksi", "E_f": "7000 ksi", "f_fu_star": "100 ksi"}[name]
    assert frprules.check(slab([name], **{typed: value}))[name].m_as("ksi") == pytest.approx(float(value[:-4]))


def test_names_and_choices_in_any_case():
    assert frprules.check(slab(["support"], Support="Simple"))["support"] == "simple"


@pytest.mark.parametrize(
    ("bar", "area"),
    [
        ('#5 @ 6"', 0.62),
        ("No. 5 at 6 in o.c.", 0.62),
        ("M16 @ 152.4 mm", 0.62),
        ("4 #5", 1.24),
        ("(4) No. 5", 1.24),
        ("4-#5", 1.24),
    ],
)
def test_a_bar_with_its_spacing_or_count(bar, area):
    out = frprules.evaluate("aci-440.11-22", ["A_f"], {"bar": bar, "b": "12 in"})
    assert out["A_f"].m_as("in^2") == pytest.approx(area)


def test_an_area_per_width_is_multiplied_by_the_strip():
    per_foot = {"A_f": "0.5 in^2/ft"}
    assert frprules.check(slab(b="24 in", **per_foot))["A_f"].m_as("in^2") == pytest.approx(1.0)
    assert frprules.check(slab(units="si", **per_foot))["A_f"].m_as("in^2") == pytest.approx(0.5 / 0.3048)


def test_quantities_from_another_registry():
    theirs = pint.UnitRegistry()
    calculation = frprules.check(slab(h=203.2 * theirs.mm, f_c=4000 * theirs.psi, w_c=150 * theirs("lb/ft**3")))
    assert calculation["w_D"].m_as("lbf/ft") == pytest.approx(110)
    assert frprules.check(calculation.to_dict()["job"])["w_D"].m_as("lbf/ft") == pytest.approx(110)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"h": "14"}, "unit"),
        ({"h": 14}, "unit"),
        ({"h": "14 psi"}, "a stress"),
        ({"h": "0 in"}, "not possible"),
        ({"h": "-8 in"}, "not possible"),
        ({"h": ""}, "no value"),
        ({"h": ["8 in"]}, "h"),
        ({"d": "8 in"}, "d = 8 in is at least the thickness"),
        ({"c_c": "9 in"}, "is at most 0"),
        ({"f_c": "4 psi"}, "not possible"),
        ({"f_c": "4000 ksi"}, "not possible"),
        ({"E_f": "8700 psi"}, "not possible"),
        ({"f_fu_star": "145 psi"}, "not possible"),
        ({"sustained_live": "20"}, "not possible"),
        ({"q_L": "40 ksi"}, "not possible"),
        ({"hh": "8 in"}, "Did you mean h"),
        ({"support": "simpel"}, "Did you mean simple"),
        ({"bar": "5"}, "cannot be `5`"),
        ({"fc": "5 ksi"}, "given twice"),
        ({"s": "8 in"}, "given twice"),
        ({"n_bars": "2.5"}, "whole number"),
        ({"dead.total.M_a": "1 kip*ft"}, "exclude one another"),
        ({"sustained_live": "0,2", "l": "4,250 mm"}, "4,250"),
    ],
)
def test_what_cannot_be_is_refused(changes, words):
    assert words in refusal(slab(**changes))


def test_every_fault_is_reported_at_once_with_its_line(tmp_path):
    path = tmp_path / "job.yaml"
    path.write_text("code: aci-440.11-22\ninputs:\n  h: 14\n  b: 12 in\n  f_cc: 4 ksi\n")
    message = refusal(path)
    assert "job.yaml:3" in message
    assert "job.yaml:5" in message


def test_a_bar_number_that_is_also_a_metric_size_is_refused_in_an_si_job():
    assert "M10" in refusal(slab(units="si", bar="#10 @ 150 mm"))
    assert frprules.check(slab(units="si", bar="M32 @ 150 mm"))["d_b"].m_as("in") == pytest.approx(1.27)


def test_the_unusual_runs_with_a_warning():
    calculation = frprules.check(slab(f_c="15 ksi"))
    assert calculation.verdict == "pass"
    assert any("f_c = 15 ksi is unusual" in warning for warning in calculation.warnings)


def test_an_input_that_no_step_uses_is_listed():
    calculation = frprules.check(slab(f_y="60 ksi"))
    assert calculation.to_dict()["unused"] == ["f_y"]
    assert any("f_y" in warning for warning in calculation.warnings)


@pytest.mark.parametrize(
    "title", ["Smith & Sons #5_B <east>", "a: b # c", "- [x]", "'q'", "two\nlines", "“curly”", "no", "é\u2028"]
)
def test_a_written_job_reads_back_the_same(tmp_path, title):
    calculation = frprules.check({**slab(bar='#5 @ 6"'), "title": title, "design": {"vary": {"bar": ["No. 4", "#5"]}}})
    path = tmp_path / "job.yaml"
    path.write_text(job_text(calculation.job, calculation.book), encoding="utf-8")
    assert read_job(path).as_mapping() == calculation.job.as_mapping()


def test_evaluate_refuses_an_impossible_member_and_an_unnamed_edition():
    with pytest.raises(InputError, match="d = 12 in is at least"):
        frprules.evaluate("aci-440.11-22", "I_g", {"b": "12 in", "h": "10 in", "d": "12 in"})
    with pytest.raises(InputError, match="edition"):
        frprules.evaluate(None, "h", {})

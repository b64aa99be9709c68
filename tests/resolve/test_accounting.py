"""A pass accounts for everything typed, on every front."""

import json
import math
from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError
from frprules.job import job_text, read_job

CASES = Path("tests/resolve/wrong-pass")
WHY = "Tested to failure; see the report"


def load(path, changes=None, **keys):
    base = yaml.safe_load(Path(path).read_text(encoding="utf-8"))
    base.pop("design", None)
    inputs = {name: value for name, value in {**base["inputs"], **(changes or {})}.items() if value is not None}
    return {**base, "inputs": inputs, **keys}


def example(name, changes=None, **keys):
    return load(f"examples/{name}.yaml", changes, **keys)


def by_id(calc):
    return {check.id: check for check in calc.checks}


@pytest.mark.parametrize(
    ("case", "check", "named", "voided"),
    [
        ("low-factored-load", "deviations", "P_u = 160 kip is given in place of 216 kip", None),
        ("phi-overridden", "deviations", "deviations: {phi:", None),
        ("moment-without-shear", "inputs-agree", "2 M/l", "shear"),
        ("service-moments-without-shear", "inputs-agree", "2 M/l", "shear"),
        ("unused-area-load", "inputs-checked", "q_L", "flexure"),
        ("unused-moment", "inputs-checked", "negative.M_u", "flexure"),
        ("unused-wheel", "inputs-checked", "P_wheel", "flexure"),
    ],
)
def test_a_job_that_once_passed_says_why_it_does_not(case, check, named, voided):
    calc = frprules.check(CASES / f"{case}.yaml")
    checks = by_id(calc)
    assert calc.verdict != "pass"
    assert checks[check].status == "incomplete"
    assert named in checks[check].reason
    if voided:
        assert checks[voided].status == "incomplete"
        assert math.isnan(checks[voided].ratio)
        assert checks["cover"].status == "pass"


@pytest.mark.parametrize(("case", "mend"), [("column-k", "k_e"), ("wall-moment-per-foot", "/ft")])
def test_a_job_that_once_passed_is_refused_at_its_line(case, mend):
    with pytest.raises(InputError) as caught:
        frprules.check(CASES / f"{case}.yaml")
    assert mend in caught.value.mend
    assert caught.value.where.line


def test_soil_bearing_does_not_pass_without_the_columns_moment(run):
    result = run("check", CASES / "footing-moment.yaml", "--json")
    assert result.exit_code in (2, 3)
    if result.exit_code == 3:
        (bearing,) = (check for check in json.loads(result.stdout)["checks"] if check["id"] == "soil-bearing")
        assert (bearing["status"], bearing["ratio"]) == ("incomplete", None)


def test_a_reason_lets_a_deviation_pass_and_stands_beside_the_verdict(run, tmp_path):
    calc = frprules.check(load(CASES / "phi-overridden.yaml", deviations={"phi": WHY}))
    record = calc.to_dict()
    assert calc.verdict == "pass"
    (deviation,) = record["deviations"]
    assert (deviation["name"], deviation["given"], deviation["reason"], deviation["needed"]) == (
        "phi",
        "0.9",
        WHY,
        True,
    )
    assert 0.55 < float(deviation["by_rule"]) < 0.65
    assert any(WHY in warning for warning in record["warnings"])
    path = tmp_path / "job.yaml"
    path.write_text(job_text(calc.job, calc.book), encoding="utf-8")
    assert read_job(path).deviations == {"phi": WHY}
    assert WHY in " ".join(run("check", path).stdout.partition("PASS")[2].split())


def test_an_override_needs_no_reason_where_the_member_passes_either_way():
    calc = frprules.check(example("section", {"phi": 0.9}))
    assert calc.verdict == "pass"
    assert [(one.name, one.needed) for one in calc.deviations] == [("phi", False)]


def test_an_override_needs_no_reason_where_the_rule_gives_no_value():
    calc = frprules.check(example("section", {"phi_M_n": "500 kip*ft", "bar": None}))
    assert by_id(calc)["flexure"].status == "pass"
    assert "deviations" not in by_id(calc)
    assert [(one.name, one.by_rule) for one in calc.deviations] == [("phi_M_n", "")]


def test_certified_properties_and_plain_forces_are_no_deviations():
    calc = frprules.check(example("section", {"f_fu_star": "140 ksi", "E_f": "8700 ksi", "M_u": "150 kip*ft"}))
    assert (calc.verdict, calc.deviations) == ("pass", [])


@pytest.mark.parametrize(
    ("name", "changes", "blamed"),
    [
        ("section", {"M_u": "150 kip*ft", "phi": 0.9, "phi_M_n": "190 kip*ft"}, {"phi_M_n"}),
        ("section", {"M_u": "150 kip*ft", "M_n": "400 kip*ft", "phi": 0.9}, {"M_n", "phi"}),  # Either would do alone.
        # The loads alone would pass by the rule, but the greater moment that is given would not.
        ("section", {"M_D": "20 kip*ft", "M_L": "74 kip*ft", "M_u": "150 kip*ft", "phi": 0.9}, {"phi"}),
        ("slab", {"q_L": "400 psf", "w_L": "0.04 kip/ft"}, {"w_L"}),
        ("slab", {"l": "17 ft", "Delta_L": "0.1 in", "Delta_LT": "0.1 in"}, {"Delta_L"}),
    ],
)
def test_no_override_hides_behind_another(name, changes, blamed):
    calc = frprules.check(example(name, changes))
    assert calc.verdict != "pass"
    assert blamed <= {one.name for one in calc.deviations if one.needed}


@pytest.mark.parametrize("deviations", [{"phi": ""}, {"phi": "-"}, {"phi": ["a"]}, {"fi_x": WHY}, ["phi"]])
def test_a_deviation_needs_a_name_and_a_reason(deviations):
    with pytest.raises(InputError):
        frprules.check(load(CASES / "phi-overridden.yaml", deviations=deviations))


def test_studies_account_for_each_case():
    job, moments = load(CASES / "phi-overridden.yaml"), {"M_u": ["100 kip*ft", "150 kip*ft", "250 kip*ft"]}
    assert list(frprules.sweep(job, vary=moments).table()["verdict"]) == ["pass", "incomplete", "fail"]
    assert list(frprules.sweep(job, vary=moments, checks="flexure").table()["verdict"])[1] == "incomplete"
    reasoned = {**job, "deviations": {"phi": WHY}}
    assert list(frprules.sweep(reasoned, vary=moments).table()["verdict"]) == ["pass", "pass", "fail"]
    by_code = load(CASES / "phi-overridden.yaml", {"phi": None})
    assert frprules.solve(job, greatest="M_u").value == frprules.solve(by_code, greatest="M_u").value
    search = {"vary": {"n_bars": "2 .. 8"}, "minimize": "n_bars"}
    assert frprules.design(job, **search).chosen == frprules.design(by_code, **search).chosen
    assert frprules.design(reasoned, **search).chosen != frprules.design(by_code, **search).chosen


def test_no_study_passes_on_a_load_that_is_left_out():
    job = load(CASES / "unused-area-load.yaml")
    assert frprules.design(job, vary={"h": ["26 in", "30 in"]}, minimize="h").winner is None
    assert frprules.solve(job, least="h", between=["26 in", "30 in"], checks="flexure").exit_status == 3
    assert list(frprules.sweep(job, vary={"q_L": ["0 psf", "50 psf"]}).table()["verdict"]) == ["pass", "incomplete"]


def test_a_load_that_only_some_cases_read_is_left_out_of_the_others():
    job = example("slab-continuous", {"l": "10 ft", "l_n": None, "l_n_adjacent": "10 ft", "negative.M_L": "0.6 kip*ft"})
    supports = ["one-end-continuous", "simple"]
    singly = [frprules.check({**job, "inputs": {**job["inputs"], "support": s}}).verdict for s in supports]
    assert list(frprules.sweep(job, vary={"support": supports}).table()["verdict"]) == singly == ["pass", "incomplete"]


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("slab", {"positive.M_u": "100 kip*ft"}, "positive.M_u"),
        ("slab", {"w_u": "5 kip/ft"}, "w_u"),
        ("slab", {"P_u": "50 kip"}, "axial force"),
        ("bridge-deck", {"l_lap": "6 in"}, "l_lap"),
        ("slab", {"sustained.q_L": "100 psf"}, "Give the whole load as `q_L`"),
        ("slab", {"M_u": "7 kip*ft"}, "service loads cannot cause it"),
        ("slab", {"A_s": "0.3 in^2/ft"}, "mixed in one member"),
        ("slab", {"A_b": "0.62 in^2"}, "No bar of that size"),
        ("slab", {"rho_f": 0.02}, "rho_f contradicts"),
        ("slab-continuous", {"l": "20 ft", "h": "10 in"}, "clear span"),
        ("section", {"M_D": "900 kip*ft"}, "M_D"),
        ("beam", {"A_f": "6 in^2"}, "A_f contradicts"),
        ("beam", {"stirrup.A_fv": "0.8 in^2"}, "A_fv contradicts"),
        ("beam", {"d": "24.2 in"}, "d contradicts"),
        ("beam", {"V_u": "50 kip"}, "Give the moments"),
        ("beam", {"w_u": "4.2 kip/ft"}, "cannot cause it"),
        ("beam", {"w_SD": None, "w_D": "0.2 kip/ft"}, "own weight"),
        ("beam", {"stirrup.f_y": "60 ksi"}, "mixed in one member"),
    ],
)
def test_what_is_typed_and_not_honoured_stops_a_pass(name, changes, words):
    calc = frprules.check(example(name, changes, deviations=dict.fromkeys(changes, WHY)))
    assert calc.verdict != "pass"
    assert words in " ".join(check.reason for check in calc.checks if check.status == "incomplete")


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("beam", {"q_L": "0 psf"}),
        ("beam", {"M_u": "170 kip*ft", "V_u": "34 kip"}),
        ("beam", {"w_SD": None, "w_L": None, "M_D": "67 kip*ft", "M_L": "55 kip*ft", "V_u": "34 kip", "s_wide": None}),
        ("section", {"M_D": "40 kip*ft", "M_L": "40 kip*ft"}),
        ("slab", {"M_u": "5 kip*ft/ft", "V_u": "1.4 kip"}),  # On a strip of one foot, either reading is the same.
    ],
)
def test_forces_that_are_all_accounted_for_pass(name, changes):
    assert frprules.check(example(name, changes)).verdict == "pass"


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        *(("beam", {typed: "1 kip/ft"}, "`loads`") for typed in ("w_S", "w_W", "w_Lr", "w_snow", "w", "q_S")),
        *(("beam", {typed: "1 kip"}, "`loads`") for typed in ("P_L", "P_D", "P", "R")),
        ("beam", {"M_S": "1 kip*ft"}, "`forces`"),
        ("beam", {"w_L": "-0.8 kip/ft"}, "`loads`"),
        ("slab", {"q_L": "-30 psf"}, "`loads`"),
        ("beam", {"w_DL": "1 kip/ft"}, "`w_SD`"),
        ("beam", {"h": None, "D": "26 in"}, "`h`"),
        ("slab", {"t": "8 in"}, "`h`"),
        ("slab", {"c": "1 in"}, "`c_c`"),
        ("beam", {"V_f": "200 kip"}, "`V_u`"),
        ("beam", {"T_u": "20 kip*ft"}, "Torsion is not covered"),
        ("beam", {"T": "20 kip*ft"}, "Torsion is not covered"),
        ("slab", {"support": "two-way"}, "two ways is not covered"),
        ("slab", {"l_y": "20 ft"}, "two ways is not covered"),
        ("slab", {"support": "on ground"}, "on ground is not covered"),
        ("beam", {"stirrup.product": "astm-a615"}, "mixed in one member"),
        ("slab", {"b": "48 in", "M_u": "5 kip*ft/ft", "V_u": "6 kip"}, "as totals"),
    ],
)
def test_what_would_be_misread_is_refused_with_the_way_to_say_it(name, changes, words):
    with pytest.raises(InputError) as caught:
        frprules.check(example(name, changes))
    assert words in caught.value.mend


def test_an_unknown_load_is_not_pointed_to_another_type():
    with pytest.raises(InputError) as caught:
        frprules.check(example("beam", {"w_X": "1 kip/ft"}))
    assert not any(name in caught.value.mend for name in ("w_D", "w_SD", "w_u"))


@pytest.mark.parametrize("member", ["two-way-slab", "Slab on ground", "flat_plate"])
def test_a_member_that_we_lack_is_said_not_to_be_covered(member):
    with pytest.raises(InputError, match="not covered"):
        frprules.check(example("slab", member=member))

"""Nothing is replaced by accident."""

from pathlib import Path

import pytest

import frprules
from frprules.errors import RuleError
from frprules.rulebook import load_library

CASES = Path(__file__).parent / "layers"
STEM = (CASES / "shadowed-member-rule/rules/members/stem.yaml").read_text(encoding="utf-8")


def case(name):
    return frprules.check(CASES / name / "job.yaml", rules=CASES / name)


def checks_of(calculation):
    return {check.id: check for check in calculation.checks}


def rule(defines, expr, more=""):
    return f"rules: [{{id: county, defines: {defines}, clause: '1', text: t, expr: '{expr}', {more}}}]"


def test_an_editions_load_factors_leave_a_members_own():
    calculation = case("shadowed-member-rule")
    by_hand = 1.6 * (0.120 * 14**2 / 2 + 0.100 * 14) / 3
    assert calculation["V_u"].m_as("kip") == pytest.approx(by_hand)
    assert checks_of(calculation)["shear"].status == calculation.verdict == "fail"
    assert {p.evidence for p in calculation.provisions if p.clause == "5.3.8"} == {"unconfirmed"}


def test_a_new_member_takes_no_check_from_the_others(findings):
    assert checks_of(case("vanishing-check"))["county-thickness"].ratio == pytest.approx(10 / 8)
    assert "`county-thickness` has no `member`" in findings(CASES / "vanishing-check", "pad", "c")


def test_a_folders_default_does_not_reach_our_edition(run):
    without = frprules.check(CASES / "leaking-default/job.yaml")
    assert case("leaking-default").to_dict() == without.to_dict()
    assert without.verdict == "incomplete"
    assert "reach only the folder's own editions" in run("lint", "--rules", CASES / "leaking-default").output


def test_typing_an_editions_symbol_means_its_quantity():
    calculation = case("symbol-clash")
    assert calculation["V_u"].m_as("kip") == pytest.approx(200)
    assert checks_of(calculation)["shear"].status == "fail"
    symbols = [quantity.symbol for quantity in calculation.book.quantities.values()]
    assert symbols.count("V_f") == 1


@pytest.mark.parametrize(
    ("more", "shear"),
    [("", 1.6), ("member: stem", 2), ("replaces: stem-factored-shear", 2), ("exception: yes, when: H > 0", 1.6)],
)
def test_a_members_rule_yields_only_to_one_that_names_it(folder, more, shear):
    rules = folder(rule("V_u", "2*V_L", more).replace("H > 0", "h > 0"), stem=STEM)
    job = {"code": "mine", "member": "stem", "inputs": {"V_H": "0 kip", "V_L": "1 kip", "h": "9 in"}}
    assert frprules.check(job, rules=rules)["V_u"].m_as("kip") == pytest.approx(shear)


def test_a_rule_that_is_passed_over_is_named_in_the_job_and_by_lint(folder, check, findings):
    rules = folder(rule("w_L", "2*q_L*b"))
    calculation = check("slab", rules)
    assert calculation["w_L"].m_as("plf") == pytest.approx(40)
    assert any("County, 1 gives w_L for members in general, and is not used" in text for text in calculation.warnings)
    assert "`county` is not used where a member has its own rule" in findings(rules)


def test_a_factor_for_flexure_leaves_the_columns_own(folder):
    library = load_library(folder(rule("phi", "0.9"), "extends: aci-318-19"))
    assert [each.id for each in library.rulebook("mine", "beam").rules["phi"] if not each.exception] == ["county"]
    assert "county" not in [each.id for each in library.rulebook("mine", "column").rules["phi"]]


def test_an_edition_can_remove_a_members_rule(folder):
    book = load_library(folder("remove: [slab-live-load]")).rulebook("mine", "one-way-slab")
    assert "slab-live-load" not in [each.id for each in book.provisions()]


def test_an_id_used_for_another_quantity_removes_nothing(folder, findings):
    rules = folder(rule("k_b", "1.3").replace("county", "environmental-factor"))
    assert "C_E" in load_library(rules).rulebook("mine").rules
    assert "is also the id of a rule for C_E" in findings(rules)


def test_what_gave_way_is_recorded(folder, run):
    rules = folder(rule("C_E", "0.7", "examples: [{expect: 0.7}]") + "\nremove: [concrete-strength]")
    output = run("lint", "--rules", rules).output
    assert "mine: county replaces environmental-factor (ACI CODE-440.11-22, 20.2.2.3)" in output
    assert "concrete-strength" in output
    assert output.endswith("No findings.\n")
    assert "In place of: environmental-factor" in run("show", "mine", "C_E", "--rules", rules).output


def test_a_check_that_reads_one_members_quantities_stays_with_it(folder, check):
    pad = "{id: pad, title: Pad, quantities: {P: {kind: force, input: loads}}, checks: [{run: [pad-load]}]}"
    rules = folder("checks: [{id: pad-load, clause: '1', text: t, demand: P, capacity: 5*kip}]", pad=pad)
    assert check("slab", rules).verdict == "pass"
    job = {"code": "mine", "member": "pad", "inputs": {"P": "6 kip"}}
    assert checks_of(frprules.check(job, rules=rules))["pad-load"].ratio == pytest.approx(1.2)


def test_a_folder_may_still_lean_on_anothers_quantities(folder):
    first = folder(name="first", quantities="quantities: {zone_factor: {kind: factor, default: '0.6'}}")
    second = folder(rule("C_E", "zone_factor"))
    assert frprules.evaluate("mine", "C_E", {}, rules=[first, second])["C_E"].magnitude == 0.6
    assert "zone_factor" not in load_library([first, second]).rulebook("aci-440.11-22").quantities


def test_an_amendment_is_said_outright(folder, findings):
    assert "Put it under `amend:`" in findings(folder("quantities: {M_s: {kind: moment, meaning: Moment from snow}}"))
    rules = folder(name="said", rules="amend: {q_L: {default: 100 psf}}")
    assert load_library(rules).rulebook("mine").quantities["q_L"].default("us") == "100 psf"
    with pytest.raises(RuleError, match="no `q_l` to amend"):
        load_library(folder(name="typo", rules="amend: {q_l: {default: 100 psf}}")).rulebook("mine")


def test_a_borrowed_rule_keeps_its_editions_load_factors(folder, findings):
    manifest = "uses: [mechanics/common, mechanics/frp]"
    rules = folder("cite: [{rule: factored-moment, from: aci-318-14, clause: '5'}]", manifest)
    found = frprules.evaluate("mine", "M_u", {"M_D": "10 kip*ft", "M_L": "5 kip*ft"}, rules=rules)
    assert found["M_u"].m_as("kip*ft") == pytest.approx(20)
    assert "from: families/aci/load-factors.yaml" in findings(rules)

"""Families, named conditions, parameters, members that are like others, and editions with their own checks."""

import pytest

import frprules
from frprules.errors import FrprulesError
from frprules.rulebook import load_library
from frprules.rulebook.digests import formula_digest

THIN = "checks: [{id: thin, clause: '1', text: t, when: '%s', demand: 9*inch, capacity: h}]\n"
PLANK = "{id: plank, title: Plank, like: one-way-slab, %s}"


def status(calculation, name):
    return next((check.status for check in calculation.checks if check.id == name), None)


def test_a_family_is_not_in_force_until_it_is_cited(folder):
    rules = folder("{from: families/own.yaml, cite: [{rule: low, clause: '7'}]}")
    (rules / "rules/families").mkdir()
    (rules / "rules/families/own.yaml").write_text(
        "rules:\n- {id: low, defines: C_E, text: t, expr: '0.5'}\n- {id: high, defines: k_b, text: t, expr: '2'}"
    )
    book = load_library(rules).rulebook("mine")
    (cited,) = book.rules["C_E"]
    assert (cited.citation, cited.formula_where.line) == ("County, 7", 2)
    assert "high" not in [rule.id for rule in book.provisions()]


@pytest.mark.parametrize(
    ("when", "expected"),
    [
        ("long", "fail"),
        ("not long", "not-applicable"),
        ("both", "fail"),
        ("shrinkage.wide", "fail"),
        ("wide", "not-applicable"),
    ],
)
def test_a_named_condition(folder, check, when, expected):
    named = "conditions: {long: l > 10*ft, wide: given(s) and s > 7*inch, both: long and not wide}"
    assert status(check("slab", folder(THIN % when + named)), "thin") == expected


def test_a_named_condition_is_digested_by_what_it_says(folder):
    texts = [THIN % "long" + "conditions: {long: l > 10*ft}", THIN % "l > 10*ft", THIN % "l > 11*ft"]
    books = [load_library(folder(text, name=str(number))).rulebook("mine") for number, text in enumerate(texts)]
    named, typed, other = (formula_digest(book.checks["thin"][0]) for book in books)
    assert named == typed != other


def test_a_parameter_changes_one_factor_in_one_line(folder, check):
    lower, usual = check("slab", folder("parameters: {phi_v: 0.6}")), check("slab", None, "aci-440.11-22")
    assert lower["phi_V_c"].m_as("kip") == pytest.approx(usual["phi_V_c"].m_as("kip") * 0.6 / 0.75)


@pytest.mark.parametrize(("value", "inches"), [("9 in", 9), ("0.254 m", 10)])
def test_a_new_parameter_takes_its_unit_from_its_value(folder, value, inches):
    rules = folder(f"parameters: {{h_least: {{value: {value}, meaning: Least thickness, clause: '2'}}}}")
    assert frprules.evaluate("mine", "h_least", {}, rules=rules)["h_least"].m_as("in") == pytest.approx(inches)


def test_a_member_that_is_like_another_has_its_rules_and_checks(folder, check):
    rules = folder(plank=PLANK % "about: The same.")
    plank, slab = (check("slab", rules, "aci-440.11-22", member) for member in ("plank", "one-way-slab"))
    assert plank.to_dict()["checks"] == slab.to_dict()["checks"]


def test_it_states_only_what_differs(folder, check):
    own = "remove: [cover], rules: [{id: thick, defines: A_f_min, clause: Definition, text: t, expr: b*h}]"
    calculation = check("slab", folder(plank=PLANK % own), "aci-440.11-22", "plank")
    assert (status(calculation, "cover"), status(calculation, "minimum-reinforcement")) == (None, "fail")


def test_an_edition_that_says_which_checks_it_has_needs_only_the_limit_states(folder):
    member = "{id: tie, title: Tie, limit_states: [strength, wear], checks: [{run: [strength, wear, polish]}]}"
    own = "checks: [{id: pull, meets: strength, clause: '1', text: t, demand: 2*inch, capacity: h}]"
    assert load_library(folder(own, "", tie=member)).rulebook("mine", "tie").lacking_checks == ("wear", "polish")
    book = load_library(folder(own, "checks: [pull]", "listed", tie=member)).rulebook("mine", "tie")
    assert (book.lacking_checks, list(book.checks)) == (("wear",), ["pull"])
    assert book.member.not_checked == ("What County has no check for: polish",)


def test_a_manifest_sets_the_units_of_a_job_that_names_none(folder):
    rules = folder("rules: []", "extends: aci-440.11-22\nunits: si")
    job = {"code": "mine", "inputs": {"h": "200 mm"}}
    assert [frprules.check(job | more, rules=rules).to_dict()["units"] for more in ({}, {"units": "us"})] == [
        "si",
        "us",
    ]


@pytest.mark.parametrize(
    ("rules", "members", "words"),
    [
        (THIN % "a1" + "conditions: {a1: b1, b1: not a1}", {}, "a1 -> b1 -> a1"),
        (THIN % "h > 0" + "conditions: {h: l > 0}", {}, "names a quantity and a condition"),
        (THIN % "odd" + "conditions: {odd: l > 3}", {}, "a pure number"),
        ("conditions: {odd: [l > 0]}", {}, "must be one condition"),
        ("parameters: {phi_vv: 0.6}", {}, "Did you mean phi_v"),
        ("parameters: {phi_v: 3 in}", {}, "a length"),
        ("parameters: {phi_v: [1]}", {}, "this parameter must be"),
        (
            "rules: [{id: a, defines: C_E, clause: '1', text: t, expr: '1', replaces: nothing}]",
            {},
            "no `nothing` to replace",
        ),
        ("cite: [{rule: nothing, from: families/aci/load-factors.yaml, clause: '1'}]", {}, "no rule `nothing` to cite"),
        ("cite: [{rule: a, from: families/none.yaml, clause: '1'}]", {}, "there is no"),
        ("cite: [{rule: environmental-factor, clause: '1', title: t}]", {}, "unknown key `title` in this rule"),
        ("rules: []", {"plank": "{id: plank, title: t, like: plank}"}, "plank -> plank"),
        ("rules: []", {"plank": "{id: plank, title: t, like: slab}"}, "unknown member `slab`"),
        ("rules: []", {"plank": "{id: plank, title: t}"}, "lacks `checks`"),
        ("rules: []", {"plank": PLANK % "remove: [nothing]"}, "no `nothing` to remove"),
    ],
)
def test_faults_name_the_file_and_the_cause(folder, rules, members, words):
    with pytest.raises(FrprulesError) as caught:
        load_library(folder(rules, **members)).rulebook("mine", next(iter(members), None))
    assert words in str(caught.value)
    assert ".yaml:" in str(caught.value)


def test_the_next_edition_states_only_what_changed(folder, run):
    rules = folder(
        "cite: [{rule: size-effect, clause: '9', evidence: published, source: Seen}]",
        "extends: aci-318-19\ncarries_over: yes",
    )
    old, new = (load_library(rules).rulebook(code, "beam") for code in ("aci-318-19", "mine"))
    cited = {p.key: (p.document, p.clause, p.evidence) for p in new.provisions()}
    assert cited.pop("size-effect") == ("County", "9", "published")
    expected = {
        p.key: ("County", p.clause, "unconfirmed") if p.document == "ACI 318-19" else (p.document, p.clause, p.evidence)
        for p in old.provisions()
        if p.key != "size-effect"
    }
    assert cited == expected
    output = run("diff", "aci-318-19", "mine", "--member", "beam", "--rules", rules).output
    assert ("Renumbered (1)" in output, "are carried over" in output, "Changed" in output) == (True, True, False)

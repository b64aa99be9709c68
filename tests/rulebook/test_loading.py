from concurrent.futures import ThreadPoolExecutor

import pytest

import frprules
from frprules.errors import FrprulesError
from frprules.rulebook import Library, load_library

RULE = """
rules:
  - id: county-factor
    defines: C_E
    clause: 24.10
    text: The county takes a lower factor.
    expr: "0.7"
    unit: 1
"""


def fault_of(folder, member=None):
    with pytest.raises(FrprulesError) as caught:
        load_library(folder).rulebook("mine", member)
    return str(caught.value)


def test_six_keys_are_enough_and_scalars_stay_text(edition):
    (rule,) = load_library(edition(RULE)).rulebook("mine").rules["C_E"]
    assert (rule.citation, rule.evidence) == ("My amendments, 24.10", "unconfirmed")


def test_inherited_rules_keep_their_own_document(edition):
    book = load_library(edition(RULE)).rulebook("mine")
    assert book.rules["f_fu"][0].citation == "ACI CODE-440.11-22, 20.2.2.3"
    assert frprules.evaluate("mine", "f_fu", {"f_fu_star": "100 ksi"}, rules=edition(RULE))["f_fu"].m_as(
        "ksi"
    ) == pytest.approx(70)


def test_a_quantity_replaces_all_the_parents_rules_for_every_member(edition):
    rule = "rules: [{id: flat, defines: %s, clause: '1', text: t, expr: '%s'}]"
    assert [r.id for r in load_library(edition(rule % ("phi", "0.5"))).rulebook("mine").rules["phi"]] == ["flat"]
    book = load_library(edition(rule % ("A_f_min", "0.004*b*h"))).rulebook("mine", "one-way-slab")
    assert [r.id for r in book.rules["A_f_min"]] == ["flat"]


def test_a_rule_for_one_member_leaves_the_others_alone(edition):
    library = load_library(edition(RULE + "    member: one-way-slab\n"))
    assert library.rulebook("mine", "one-way-slab").rules["C_E"][0].id == "county-factor"
    assert library.rulebook("mine").rules["C_E"][0].id == "environmental-factor"


def test_citing_renumbers_one_case_and_forgets_the_parents_evidence(edition):
    book = load_library(edition("cite: [{rule: flexure-factor-rupture, clause: '9.9'}]")).rulebook("mine")
    cited = {rule.id: (rule.citation, rule.evidence) for rule in book.rules["phi"]}
    assert cited["flexure-factor-rupture"] == ("My amendments, 9.9", "unconfirmed")
    assert cited["flexure-factor-crushing"] == ("ACI CODE-440.11-22, Table 21.2.2", "published")


def test_a_removed_check_leaves_the_member_incomplete(edition):
    job = {**frprules.check("examples/slab.yaml").job.as_mapping(), "code": "mine"}
    calculation = frprules.check(job, rules=edition("remove: [shear]"))
    (shear,) = (check for check in calculation.checks if check.id == "shear")
    assert (calculation.verdict, shear.reason) == ("incomplete", "mine has no provision for the shear check.")


def test_a_new_check_runs_although_no_member_lists_it(edition):
    folder = edition("checks: [{id: county-thickness, clause: '2', text: t, demand: 9*inch, capacity: h}]")
    job = {**frprules.check("examples/slab.yaml").job.as_mapping(), "code": "mine"}
    governing = frprules.check(job, rules=folder).governing
    assert (governing.id, governing.status, governing.ratio) == ("county-thickness", "fail", pytest.approx(9 / 8))


def test_a_changed_file_is_read_again(edition):
    before = frprules.evaluate("mine", "C_E", {}, rules=edition(RULE))["C_E"]
    after = frprules.evaluate("mine", "C_E", {}, rules=edition(RULE.replace("0.7", "0.75")))["C_E"]
    assert (before.magnitude, after.magnitude) == (0.7, 0.75)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("    unit: 1", "    unti: 1", ["mine.yaml:7", "unknown key `unti`", "unit"]),
        ("    unit: 1", "    text: again", ["mine.yaml:7", "5"]),
        ("    clause: 24.10\n", "", ["mine.yaml:2", "lacks `clause`"]),
        ('"0.7"', "0.7*f_cc/ksi", ["mine.yaml:6", "unknown quantity `f_cc`", "f_c"]),
        ('"0.7"', "0.7*wet.f_c/ksi", ["mine.yaml:6", "unknown context `wet`"]),
        ('"0.7"', "sqrt(f_c)", ["mine.yaml:6", "`sqrt(f_c)` is", "a pure number"]),
        ("unit: 1", "unit: psi", ["mine.yaml:7", "a stress"]),
        ("unit: 1", "when: f_c > 4000", ["mine.yaml:7", "a stress", "a pure number"]),
        ("unit: 1", "evidence: certain", ["mine.yaml:7", "cannot be `certain`"]),
        ("unit: 1", "member: slab", ["mine.yaml:7", "unknown member `slab`"]),
        ("unit: 1", "table: {by: h, rows: {1 in: 1}}", ["mine.yaml:2", "exactly one of"]),
        ("rules:", "remove: [nothing]\nrules:", ["mine.yaml:1", "no `nothing` to remove"]),
        ("rules:", "format: 2\nrules:", ["mine.yaml:1", "`format` cannot be `2`"]),
    ],
)
def test_faults_name_the_file_the_line_and_the_cause(edition, old, new, expected):
    message = fault_of(edition(RULE.replace(old, new)))
    assert all(part in message for part in expected), message


def test_an_edition_cannot_extend_itself(edition):
    assert "mine -> mine" in fault_of(edition(RULE, extends="mine"))


def test_a_folder_cannot_take_over_one_of_our_ids(edition):
    folder = edition(RULE)
    (folder / "codes" / "other.yaml").write_text("id: aci-318-19\ntitle: Not ours\n")
    assert "already used" in fault_of(folder)


def test_a_folder_cannot_change_what_every_edition_shares(edition):
    folder = edition(RULE)
    (folder / "rules" / "quantities").mkdir()
    (folder / "rules" / "quantities" / "mine.yaml").write_text("quantities: {q_L: {default: 0 psf}}\n")
    assert "already declared" in fault_of(folder)


@pytest.mark.parametrize("entry", ["../../outside.yaml", "{outside}", "link.yaml"])
def test_a_folder_reads_no_file_outside_itself(edition, tmp_path, entry):
    outside = tmp_path / "outside.yaml"
    outside.write_text(RULE)
    folder = edition(RULE)
    try:
        (folder / "rules" / "link.yaml").symlink_to(outside)
    except OSError:
        pytest.skip("this system does not allow symbolic links")
    manifest = f"id: mine\ntitle: t\nextends: aci-440.11-22\nrules: ['{entry.format(outside=outside)}']\n"
    (folder / "codes" / "mine.yaml").write_text(manifest)
    assert "mine.yaml:4" in fault_of(folder)


def test_every_quantity_has_its_ranges():
    library = load_library()
    for code in library.editions:
        for member in library.members:
            for quantity in library.rulebook(code, member).quantities.values():
                if not (quantity.choices or quantity.item or quantity.free_text):
                    possible, usual = quantity.possible, quantity.usual
                    assert -1e30 < possible.low < possible.high < 1e30, quantity.name
                    assert not quantity.input_group or quantity.written_usual, quantity.name
                    assert usual.low <= usual.high, quantity.name


def test_threads_can_load_at_the_same_time():
    library = Library()
    with ThreadPoolExecutor(4) as pool:
        books = list(pool.map(library.rulebook, ["aci-318-19"] * 4))
    assert [book.edition.id for book in books] == ["aci-318-19"] * 4


def test_a_quantity_that_needs_a_member_names_those_that_have_it(run):
    result = run("eval", "--code", "aci-440.11-22", "A_f_min")
    assert (result.exit_code, "one-way-slab" in result.output) == (3, True)

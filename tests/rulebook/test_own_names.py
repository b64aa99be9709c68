"""A name that a user's folder declared keeps its meaning when a release comes to use it too."""

import json
from functools import cache
from pathlib import Path

import pytest

import frprules
from frprules.job import read_job
from frprules.rulebook import load_library
from frprules.rulebook.format_1 import first_ids, first_names

EXAMPLES = [path for path in sorted(Path("examples").glob("*.yaml")) if not read_job(path).studies]
OWN = """
quantities:
  NAME: {meaning: Months of curing, unit: month, input: materials, default: 2 month}
checks:
  - {id: curing, clause: "1", text: t, demand: 3*month, capacity: NAME}
"""


def ratios(calculation):
    return {check.id.replace("_builtin", ""): (check.status, repr(check.ratio)) for check in calculation.checks}


@pytest.mark.parametrize("name", ["P", "M", "type", "forces", "loads", "spans", "strength", "w", "on_spans"])
def test_a_quantity_of_any_dimension(folder, check, name):
    rules = folder(OWN.replace("NAME", name))
    calculation = check("beam", rules, **{name: "6 month"})
    assert calculation[name].m_as("month") == pytest.approx(6)
    assert ratios(calculation) == ratios(check("beam", None, "aci-440.11-22")) | {"curing": ("pass", "np.float64(0.5)")}
    assert calculation.unused == []


def test_a_quantity_that_only_a_rules_unit_declares(folder, check):
    text = """
    rules: [{id: own, defines: M, clause: "1", text: t, expr: 2*M_u, unit: kip*ft}]
    checks: [{id: twice, clause: "2", text: t, demand: M, capacity: M_u}]
    """
    assert ratios(check("beam", folder(text)))["twice"] == ("fail", "np.float64(2.0)")


def test_a_context_and_a_list(folder, check):
    text = """
    quantities: {loads: {item: load, fields: [w], input: loads}, w: {kind: force, input: loads}}
    contexts: {span: {meaning: half the width, bind: {b: h/2}}}
    checks: [{id: hung, clause: "1", text: t, demand: "Sum(w, loads)*span.b/h", capacity: 10*kip, unit: kip}]
    """
    calculation = check("slab", folder(text), loads=[{"w": "2 kip"}, {"w": "3 kip"}])
    assert next(each.ratio for each in calculation.checks if each.id == "hung") == pytest.approx(0.25)
    assert calculation.verdict == "pass"


def test_a_member_keeps_its_id(folder):
    member = "{id: retaining-wall, title: Ours, checks: [{run: [flexure]}]}"
    library = load_library(folder(wall=member))
    book = library.rulebook("aci-440.11-22", "retaining-wall")
    assert (book.member.title, [each.key for each in book.provisions() if each.members]) == ("Ours", [])
    assert library.rulebook("aci-440.11-22", "retaining-wall-builtin").lacking_checks == ()


@cache
def added_names(code, member):
    book = load_library().rulebook(code, member)
    first = first_names([edition.id for edition in book.lineage], [member])
    contexts = {each.name for layer in book.layers for each in layer.contexts}
    contexts |= {quantity.item for quantity in book.quantities.values() if quantity.item}
    return sorted(set(book.quantities) - first), sorted(name for name in contexts if f"{name}." not in first)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_when_a_folder_has_taken_all_our_later_names(folder, path):
    job = read_job(path).as_mapping()
    quantities, contexts = added_names(job["code"], job["member"])
    taken = {
        "quantities": {name: {"unit": "month"} for name in quantities},
        "contexts": {name: {} for name in contexts},
    }
    rules = folder(json.dumps(taken), f"extends: {job['code']}")
    book = load_library(rules).rulebook("mine", job["member"])

    def renamed(inputs, is_item=False):
        if isinstance(inputs, list):
            return [renamed(item, is_item=True) for item in inputs]
        if not isinstance(inputs, dict):
            return inputs
        context = book.names_taken.builtin
        return {
            key if is_item else context("context", key) if isinstance(value, dict) else book.builtin(key): renamed(
                value
            )
            for key, value in inputs.items()
        }

    before = frprules.check(job)
    after = frprules.check(job | {"code": "mine", "inputs": renamed(job["inputs"])}, rules=rules)
    assert ratios(after) == ratios(before)
    assert after.title in after.render("html").decode()


def test_a_check_still_runs_when_a_member_comes_to_list_its_id(folder, check):
    later = set(load_library().member("beam").check_ids) - first_ids("checks")
    entries = [{"id": name, "clause": "1", "text": "t", "demand": "2*h", "capacity": "h"} for name in later]
    calculation = check("beam", folder(json.dumps({"checks": entries})))
    assert {each.id for each in calculation.checks if each.status == "fail"} >= later != set()

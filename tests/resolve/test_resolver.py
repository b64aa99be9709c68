"""The rule language, on a small edition of its own whose answers are plain arithmetic."""

import numpy as np
import pytest

import frprules
from frprules import Quantity
from frprules.errors import InputError, RuleError
from frprules.resolve import Lack, Resolver, read_inputs, trace
from frprules.resolve.blocks import BLOCK
from frprules.resolve.checks import run_check
from frprules.resolve.frame import Frame
from frprules.rulebook import load_library

RULES = """
quantities:
  x: {unit: "", input: test}
  y: {unit: "", input: test}
  z: {unit: "", input: test}
  mode: {choices: [one, two], input: test}
  rows: {item: row, fields: [x_i], index: i_test}
  x_i: {unit: "", input: test}
  i_test: {unit: ""}
contexts:
  left: {group: side, bind: {y: x + 1}, own: [z]}
  right: {group: side, bind: {y: x + 2}}
  low: {group: size, bind: {x: "10"}}
  high: {group: size, bind: {x: "20"}}
rules:
  - {id: double, defines: twice, expr: 2*y, unit: 1, clause: '1', text: t}
  - {id: both, defines: both, expr: left.twice + right.twice, unit: 1, clause: '1', text: t}
  - {id: small, defines: piece, when: x <= 1, expr: y, unit: 1, clause: '2a', text: t}
  - {id: large, defines: piece, when: x > 1, expr: z, unit: 1, clause: '2b', text: t}
  - {id: one, defines: chosen, when: mode == "one", expr: x + y, unit: 1, clause: '3', text: t}
  - {id: two, defines: chosen, when: mode == "two", expr: x + z, unit: 1, clause: '3', text: t}
  - {id: partial, defines: partial, when: x < 1, expr: x, unit: 1, clause: '4', text: t}
  - {id: first, defines: clash, when: x <= 2, expr: x, unit: 1, clause: '5', text: t}
  - {id: second, defines: clash, when: x >= 2, expr: x, unit: 1, clause: '5', text: t}
  - {id: limited, defines: limited, requires: x < 5, expr: x, unit: 1, clause: '6.1', text: t}
  - {id: inverse, defines: inverse, expr: 1/x, unit: 1, clause: '7', text: t}
  - {id: ping, defines: ping, expr: pong + 1, unit: 1, clause: '8', text: t}
  - {id: pong, defines: pong, expr: ping + 1, unit: 1, clause: '8', text: t}
  - {id: root, defines: root, solve: square == y, between: ["0", "10"], unit: 1, clause: '9', text: t}
  - {id: square, defines: square, expr: z*root**2, unit: 1, clause: '9', text: t}
  - {id: jump, defines: jump, solve: floor(jump) == 2.5, between: ["0", "10"], unit: 1, clause: '9', text: t}
  - {id: weighted, defines: weighted, in: row, expr: i_test*x_i, unit: 1, clause: '10', text: t}
  - {id: row-count, defines: rows, expr: z, clause: '10', text: t}
  - {id: row-value, defines: x_i, expr: x, clause: '10', text: t}
  - {id: sum, defines: summed, expr: "Sum(weighted, rows) + MaxOver(x_i, rows)", unit: 1, clause: '10', text: t}
  - id: grid
    defines: grid
    table: {by: [x, y], interpolate: yes, columns: [0, 10], rows: {1: [1, 2], 3: [3, 8], 4: [4, -]}}
    unit: in
    clause: Table 11
    text: t
checks:
  - {id: simple, demand: x, capacity: y, clause: '12', text: t}
  - {id: on-partial, demand: partial, capacity: y, clause: '12', text: t}
  - {id: sometimes, when: x > 1, demand: x, capacity: y, clause: '12', text: t}
"""


@pytest.fixture
def folder(edition):
    return edition(RULES, extends="")


@pytest.fixture
def resolver(folder):
    book = load_library(folder).rulebook("mine")
    return lambda **inputs: Resolver(book, read_inputs(book, {k.replace("__", "."): v for k, v in inputs.items()}))


def missing(result):
    return sorted(problem.name for problem in result.problems if problem.lack == Lack.MISSING)


def test_only_the_case_that_applies_is_evaluated(resolver):
    result = resolver(x=1, y=7).ask("piece")
    assert (result.value, result.rule.clause, list(result.reads)) == (7, "2a", ["x", "y"])


def test_a_given_value_stands_in_place_of_its_rule(resolver):
    result = resolver(twice=5, y=1).ask("twice")
    assert (result.value, result.origin, [rule.id for rule in result.replaces]) == (5, "given", ["double"])


def test_all_missing_inputs_are_listed_at_once(resolver):
    assert missing(resolver().ask("piece")) == ["x", "y", "z"]


def test_an_open_choice_asks_only_for_what_every_case_needs(resolver):
    assert missing(resolver().ask("chosen")) == ["mode", "x"]


@pytest.mark.parametrize(
    ("name", "x", "lack", "words"),
    [
        ("partial", 1, Lack.NOT_APPLICABLE, "holds where x is less than 1"),
        ("limited", 5, Lack.OUT_OF_SCOPE, "My amendments, 6.1"),
        ("inverse", 0, Lack.ERROR, "division by zero"),
        ("clash", 2, Lack.ERROR, "Both `first` and `second` apply"),
        ("jump", 0, Lack.ERROR, "no value of jump between"),
    ],
)
def test_a_result_without_a_value_says_why(resolver, name, x, lack, words):
    result = resolver(x=x).ask(name)
    assert (result.lack, np.isnan(result.value)) == (lack, True)
    assert words in result.reason


def test_a_cycle_is_reported_by_name_and_broken_by_a_given(resolver):
    with pytest.raises(RuleError, match="ping -> pong -> ping"):
        resolver().ask("ping")
    assert resolver(pong=1).ask("ping").value == 2


def test_contexts_nest_in_either_order(resolver):
    solved = resolver()
    assert solved.ask("left.high.twice") is solved.ask("high.left.twice")
    assert solved.ask("left.high.twice").value == 42
    assert solved.ask("low.both").value == 22 + 24


def test_a_result_is_named_and_computed_only_for_the_contexts_that_it_depends_on(resolver):
    solved = resolver(x=4)
    assert solved.ask("left.inverse") is solved.ask("right.inverse") is solved.ask("inverse")
    assert solved.ask("left.low.inverse").name == "low.inverse"
    assert solved.ask("left.both").name == "both"


def test_a_context_does_not_inherit_what_it_owns(resolver):
    assert missing(resolver(x=2, z=3).ask("left.piece")) == ["left.z"]
    assert resolver(x=2, z=3).ask("right.piece").value == 3
    assert resolver(x=2, z=3, left__z=4).ask("left.piece").value == 4


def test_a_root_may_rest_on_other_rules_and_is_traced_before_them(resolver):
    result = resolver(y=18, z=2).ask("root")
    assert result.value == pytest.approx(3, rel=1e-12)
    assert [step.name for step in trace([result]) if step.rule] == ["root", "square"]
    assert resolver(y=18, z=2).ask("square").value == pytest.approx(18)


def test_a_root_lacks_a_value_outside_its_bounds_or_without_its_inputs(resolver):
    assert resolver(y=1000, z=1).ask("root").lack == Lack.ERROR
    assert missing(resolver().ask("root")) == ["y", "z"]


def test_sums_over_a_given_list(resolver):
    result = resolver(rows=[{"x_i": 5}, {"x_i": 7}]).ask("summed")
    assert result.value == 1 * 5 + 2 * 7 + 7
    assert str(result.formula) == "row1.weighted + row2.weighted + Max(row1.x_i, row2.x_i)"


@pytest.mark.parametrize(("x", "y", "inches"), [(1, 0, 1), (2, 5, 3.5), (3, 10, 8), (4, 0, 4)])
def test_a_table_interpolates_both_ways(resolver, x, y, inches):
    assert resolver(x=x, y=y).ask("grid").value == pytest.approx(inches * 0.0254)


@pytest.mark.parametrize(("x", "y"), [(0.99, 0), (2, 10.1), (3.5, 5)])
def test_a_table_is_never_extrapolated(resolver, x, y):
    assert resolver(x=x, y=y).ask("grid").lack == Lack.OUT_OF_SCOPE


@pytest.mark.parametrize(
    ("check", "inputs", "status"),
    [
        ("simple", {"x": 0.1 + 0.2, "y": 0.3}, "pass"),
        ("simple", {"x": 1.00001, "y": 1}, "fail"),
        ("simple", {"x": 1, "y": 0}, "fail"),
        ("simple", {"x": 1, "y": -2}, "fail"),
        ("simple", {"x": -3, "y": -2}, "fail"),
        ("simple", {"x": 1}, "incomplete"),
        ("on-partial", {"x": 2, "y": 9}, "incomplete"),
        ("sometimes", {"x": 1}, "not-applicable"),
        ("sometimes", {"y": 1}, "incomplete"),
    ],
)
def test_only_computed_values_pass_a_check(resolver, check, inputs, status):
    assert run_check(Frame(resolver(**inputs), 0, check)).status == status


def test_arrays_choose_their_rule_element_by_element(folder):
    x = np.array([0.0, 0.5, 2.0, 6.0])
    names = ["piece", "partial", "limited", "inverse", "clash", "root", "summed"]
    out = frprules.evaluate(
        "mine", names, {"x": x, "y": np.array([1, 8, 27, 4000.0]), "z": np.arange(1, 5)}, rules=folder
    )
    expected = {
        "piece": [1, 8, 3, 4],
        "partial": [0, 0.5, np.nan, np.nan],
        "limited": [0, 0.5, 2, np.nan],
        "inverse": [np.nan, 2, 0.5, 1 / 6],
        "clash": [0, 0.5, np.nan, 6],
        "root": [1, 2, 3, np.nan],
        "summed": x * [2, 4, 7, 11],
    }
    for name, values in expected.items():
        np.testing.assert_allclose(out[name].magnitude, values, err_msg=name)


def test_grids_broadcast_and_span_many_blocks(folder):
    x, y = np.linspace(0, 3, 301)[:, None], np.arange(BLOCK / 120)
    out = frprules.evaluate("mine", ["piece"], {"x": x, "y": y, "z": -1}, rules=folder)["piece"].magnitude
    np.testing.assert_array_equal(out, np.where(x <= 1, y, -1))


def test_impossible_elements_have_no_value_and_the_rest_do():
    inputs = {"h": Quantity(np.array([14, 12, -1, np.nan]), "inch"), "d": "12 in", "b": "12 in"}
    out = frprules.evaluate("aci-440.11-22", ["I_g", "d_c"], inputs)
    np.testing.assert_allclose(out["I_g"].m_as("inch**4"), [2744, 1728, np.nan, np.nan])
    np.testing.assert_allclose(out["d_c"].m_as("inch"), [2, np.nan, np.nan, np.nan])


def test_arrays_that_do_not_fit_are_refused(folder):
    with pytest.raises(InputError, match="do not fit"):
        frprules.evaluate("mine", ["piece"], {"x": np.ones(2), "y": np.ones(3)}, rules=folder)

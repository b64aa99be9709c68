"""Slabs, sections and decks that an engineer would reject. Each differs in one way from an example that passes."""

from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError

STEEL = {"product": None, "f_y": "60 ksi"}
ROUND = {"product": "astm-d7957", "bar": "No. 6", "s": "4 in", "cross.bar": "No. 5 @ 6 in"}
CANTILEVER = {"support": "cantilever", "l": "5 ft"}
OWN_BARS = {"product": None, "E_f": "6500 ksi"}


def job(example, changes, code=None):
    base = yaml.safe_load(Path(f"examples/{example}.yaml").read_text(encoding="utf-8"))
    base.pop("design", None)
    inputs = {name: value for name, value in {**base["inputs"], **changes}.items() if value is not None}
    return {**base, "code": code or base["code"], "inputs": inputs}


def unmet(example, changes, code=None):
    checks = frprules.check(job(example, changes, code)).checks
    return {check.id: check.status for check in checks if check.status in ("fail", "incomplete")}


@pytest.mark.parametrize(
    ("example", "changes", "name"),
    [
        ("slab", {"d": "7.2 in"}, "d"),  # The cover and bar give 6.94 in.
        ("slab", {"d": "6.5 in"}, "d"),  # Crack control would take less cover than there is.
        ("slab", {"A_f": "0.7 in^2/ft"}, "A_f"),  # The bars give 0.62.
        ("slab", {"n_bars": 3}, "n_bars"),
        ("slab", {"shrinkage.A_f": "1 in^2"}, "A_f"),
        ("slab", {"M_u": "3 kip*ft"}, "M_u"),  # Service load causes 3.675 kip·ft, and dead load 2.695.
        ("slab", {"M_s": "2 kip*ft", "q_L": None}, "M_s"),
        ("slab", {"M_s": "3 kip*ft"}, "M_s"),
        ("slab", {"M_s": "6 kip*ft"}, "M_s"),
        ("slab", {"M_sus": "2 kip*ft"}, "M_sus"),
        ("slab", {"V_u": "0.5 kip"}, "V_u"),
        ("slab-continuous", {"positive.A_f": "2 in^2"}, "positive.A_f"),
        ("slab-continuous", {"negative.d": "6.2 in"}, "negative.d"),
        ("slab-continuous", {"negative.M_u": "1 kip*ft"}, "negative.M_u"),
        ("section", {"A_f": "6 in^2"}, "A_f"),
        ("section", {"h": "19 in", "c_c": "1.4 in"}, "d"),
        ("section", {"M_D": "100 kip*ft", "M_L": "100 kip*ft"}, "M_u"),
        ("bridge-deck", {"positive.d": "7.9 in"}, "positive.d"),
        ("bridge-deck", {"A_f": "3 in^2"}, "A_f"),
        ("bridge-deck", {"n_bars": 12}, "n_bars"),
        ("bridge-deck", {"negative.M_u": "1 kip*ft"}, "negative.M_u"),
        ("bridge-deck", {"negative.M_s": "1 kip*ft"}, "negative.M_s"),
    ],
)
def test_inputs_that_contradict_one_another_never_pass(example, changes, name):
    agreement = frprules.check(job(example, changes)).checks[-1]
    assert (agreement.id, agreement.status) == ("inputs-agree", "incomplete")
    assert f"{name} contradicts" in agreement.reason


@pytest.mark.parametrize(
    ("example", "changes", "name"),
    [
        ("slab", {"b_w": "24 in"}, "b_w"),
        ("slab", {"fiber": "carbon"}, "fiber"),
        ("section", {"bar": "12 No. 10"}, "n_bars"),
        ("section", {"b_w": "40 in"}, "b_w"),
    ],
)
def test_a_member_that_cannot_exist_is_refused(example, changes, name):
    with pytest.raises(InputError, match=f"{name} is not possible"):
        frprules.check(job(example, changes))


@pytest.mark.parametrize(
    ("example", "changes"),
    [
        ("slab", {"d": "7 in"}),
        ("slab", {"A_f": "0.62 in^2/ft"}),
        ("slab", {"n_bars": 2}),
        ("slab", {"M_u": "4.8 kip*ft", "M_s": "3.67 kip*ft", "M_sus": "2.9 kip*ft", "V_u": "1.3 kip"}),
        ("slab", {"M_D": "2 kip*ft", "M_L": "0.8 kip*ft"}),
        ("slab", CANTILEVER),
        ("slab", {**OWN_BARS, "f_fu_star": "94 ksi"}),
        ("section", {"h": "20 in", "c_c": "1.5 in"}),  # Stirrups may lie between the cover and the bars.
        ("bridge-deck", {}),
        ("bridge-deck", ROUND),
    ],
)
def test_inputs_that_agree_still_pass(example, changes):
    assert unmet(example, changes) == {}


def test_in_a_grid_only_the_contradictory_cases_are_incomplete():
    grid = frprules.sweep(job("slab", {}), vary={"d": ["6.9 in", "7.2 in"]})
    assert list(grid.table()["verdict"]) == ["pass", "incomplete"]


@pytest.mark.parametrize(
    ("example", "changes", "check"),
    [
        ("slab", {**CANTILEVER, "negative.bar": "No. 3 @ 18 in"}, "single-span-inputs"),
        ("slab", {**CANTILEVER, "negative.c_c": "3 in"}, "single-span-inputs"),
        ("slab", {"l": "31 in"}, "slab-depth"),
        ("slab", {**CANTILEVER, "l": "15 in"}, "slab-depth"),
        ("slab", {"lambda": 0.75}, "concrete-strength"),
        ("slab", {**OWN_BARS, "f_fu_star": "110 ksi", "fiber": "carbon", "C_E": 0.85}, "bar-modulus"),
        ("section", {"w_c": "100 pcf"}, "concrete-strength"),
    ],
)
def test_what_is_not_covered_is_incomplete(example, changes, check):
    assert unmet(example, changes) == {check: "incomplete"}


def test_a_bar_weaker_than_its_standard_fails():
    assert unmet("slab", {**OWN_BARS, "f_fu_star": "90 ksi"}) == {"bar-strength": "fail"}  # 27.9 kip, not 29.1.


def test_the_thickness_table_does_not_vouch_for_lightweight_concrete():
    changes = {**STEEL, "l": "12 ft", "modulus_formula": "density", "lambda": 0.75}
    for weight, status in [("150 pcf", "pass"), ("110 pcf", "not-applicable")]:
        checks = frprules.check(job("slab", {**changes, "w_c": weight}, "aci-318-19")).checks
        assert [check.status for check in checks if check.id == "minimum-thickness"] == [status]


@pytest.mark.parametrize("code", ["gridform-2011", "aashto-gfrp-2008", "aci-440.1r-06", "aci-440.1r-15"])
@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"s": "1.5 in"}, "positive.clear-spacing"),
        ({"negative.s": "14 in"}, "negative.maximum-spacing"),
        ({"f_c": "3500 psi"}, "deck-strength"),
    ],
)
def test_a_deck_is_held_to_its_detailing(code, changes, check):
    assert unmet("bridge-deck", {**ROUND, **changes}, code)[check] == "fail"


@pytest.mark.parametrize(
    ("example", "changes", "words"),
    [
        ("slab", {"w_D": "0.12 kip/ft"}, "include the slab's own weight"),
        ("slab", {"duration": "12 month"}, "less than five years"),
        ("slab-continuous", {"l_n": "10 ft", "l_n_adjacent": "10 ft"}, "less than 80 % of the span"),
        ("bridge-deck", {"exposure": "interior"}, "sheltered from weather"),
    ],
)
def test_a_doubtful_input_is_warned_of(example, changes, words):
    assert words in " ".join(frprules.check(job(example, changes)).warnings)
    assert words not in " ".join(frprules.check(job(example, {})).warnings)

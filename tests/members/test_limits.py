"""Jobs for the beam, footing, column and wall that must not pass. Each is one change from an example that does."""

from pathlib import Path

import pytest
import yaml

import frprules
from frprules.errors import InputError

CODE, STEEL = "aci-440.11-22", "aci-318-19"
BUNCHED = [{"d_row": f"{depth} in", "n_row": 4} for depth in (2.5, 2.6, 21.4, 21.5)]
BY_ROWS = {"n_b": None, "n_h": None, "rows": BUNCHED}
PARTITION = {"wall_type": "nonbearing", "V_u": "0 kip"}


def run(example, changes=(), code=CODE):
    job = yaml.safe_load(Path(f"examples/{example}.yaml").read_text(encoding="utf-8"))
    merged = job["inputs"] | ({"product": None, "f_y": "60 ksi"} if code == STEEL else {}) | dict(changes)
    return frprules.check(job | {"code": code, "inputs": {k: v for k, v in merged.items() if v is not None}})


def statuses(calc):
    return {check.id: check.status for check in calc.checks}


@pytest.mark.parametrize(
    ("example", "changes", "check", "status"),
    [
        ("beam", {"P_u": "-200 kip"}, "axial-force", "incomplete"),
        ("beam", {"stirrup.bar": "12 No. 4 @ 8 in"}, "shear", "incomplete"),
        ("beam", {"w_u": "4 kip/ft", "V_D": "200 kip", "V_L": "0 kip"}, "shear", "incomplete"),
        ("beam", {"w_u": "4 kip/ft", "M_D": "150 kip*ft", "M_L": "0 kip*ft"}, "flexure", "incomplete"),
        ("beam", {"stirrup.E_f": "5500 ksi"}, "stirrup.bar-modulus", "fail"),
        ("beam", {"stirrup.r_b": "0.5 in"}, "stirrup-bend", "fail"),
        ("beam", {"b": "30 in", "s": "2.5 in"}, "bar-spread", "incomplete"),
        ("beam-tee", {"b_f": "78 in"}, "flange-width", "pass"),
        ("beam-tee", {"b_f": "79 in"}, "flange-width", "fail"),
        ("footing", {"V_D": "500 kip"}, "other-loads", "incomplete"),
        ("footing", {"l_lap": "2 in"}, "other-anchorage", "incomplete"),
        ("footing", {"crosswise.E_f": "5000 ksi"}, "crosswise.bar-modulus", "fail"),
        ("column", {"lateral.M_u": "900 kip*ft"}, "interaction", "fail"),
        ("column", {"lateral.V_u": "90 kip"}, "lateral.shear", "fail"),
        ("column", {"M_D": "900 kip*ft"}, "other-loads", "incomplete"),
        ("column", {"l_lap": "2 in"}, "other-anchorage", "incomplete"),
        ("column", {"P_u": "-200 kip", "M_u": "0 kip*ft"}, "sustained-tension", "incomplete"),
        (
            "column",
            {"stirrup.fiber": "carbon", "stirrup.product": "other", "stirrup.E_f": "20000 ksi"},
            "stirrup.bar-modulus",
            "incomplete",
        ),
        ("column", BY_ROWS, "clear-spacing", "incomplete"),
        ("column", BY_ROWS | {"s_clear": "0.1 in"}, "clear-spacing", "fail"),
        ("wall", {"P_u": "26 kip"}, "in-plane-moment", "incomplete"),  # The kern needs 6 × 72/16 = 27 kip.
        ("wall", {"P_u": "28 kip"}, "in-plane-moment", "pass"),
        ("wall", {"M_plane": "1350 kip*ft"}, "in-plane-moment", "pass"),  # (1228.5 - 720) × 16/6 = 1356 kip·ft.
        ("wall", {"M_plane": "1360 kip*ft"}, "in-plane-moment", "incomplete"),  # Beyond the simple method.
        ("wall", PARTITION, "minimum-thickness", "incomplete"),
        ("wall", PARTITION | {"P_u": "1.68 kip/ft"}, "minimum-thickness", "pass"),
        ("wall", {"fiber": "carbon", "product": None}, "axial-compression", "incomplete"),
        ("wall", {"horizontal.E_f": "5000 ksi"}, "horizontal.bar-modulus", "fail"),
        ("wall", {"M_D": "900 kip*ft/ft"}, "other-loads", "incomplete"),
        ("wall", {"l_w": "2 ft", "V_u": "0 kip"}, "proportions", "incomplete"),
    ],
)
def test_the_check_that_notices(example, changes, check, status):
    assert statuses(run(example, changes))[check] == status


@pytest.mark.parametrize(
    ("example", "changes", "name"),
    [
        ("beam-tee", {"support": "cantilever", "bending": "positive"}, "bending"),
        ("beam", {"stirrups": "vertical", "angle": "30 deg"}, "angle"),
        ("beam", {"stirrup.s_wide": "30 in"}, "s_wide"),
        ("footing", {"l_e": "200 in"}, "l_e"),
        ("footing", {"lengthwise.l_e": "200 in"}, "l_e"),
        ("footing", {"crosswise.c_c": "1 in"}, "c_c"),
        ("column", {"legs": 5, "V_u": "50 kip"}, "legs"),
        ("wall", {"restraint": "unbraced", "k_e": 0.5}, "k_e"),
    ],
)
def test_inputs_that_contradict_each_other_are_refused(example, changes, name):
    with pytest.raises(InputError, match=name):
        run(example, changes)


@pytest.mark.parametrize(
    ("example", "changes", "name"),
    [
        ("beam", {"w_u": "0.5 kip/ft"}, "w_u"),
        ("beam", {"M_u": "10 kip*ft"}, "M_u"),
        ("footing", {"P_u": "50 kip"}, "P_u"),
        ("footing", {"P_s": "10 kip"}, "P_s"),
        ("footing", {"q_u": "1 ksf"}, "q_u"),
    ],
)
def test_an_understated_load_never_passes(example, changes, name):
    agreement = run(example, changes).checks[-1]
    assert (agreement.status, agreement.reason.split()[0]) == ("incomplete", name)


def test_a_walls_horizontal_bars_count_at_their_own_grade():
    calc = run("wall", {"horizontal.f_y": "40 ksi"}, STEEL)
    assert (calc["f_bars"].m_as("ksi"), calc["rho_t_min"].m_as("")) == pytest.approx((40, 0.0025))


def test_a_steel_column_in_tension_needs_no_sustained_stress():
    assert run("column", {"P_u": "-200 kip", "M_u": "0 kip*ft"}, STEEL).verdict == "pass"


def test_the_4eq_limit_on_service_stress_holds_in_a_footing():
    assert "crosswise.product-service-stress" in statuses(run("footing", code="4eq-2021"))


@pytest.mark.parametrize("example", ["beam", "footing", "column", "wall"])
def test_a_deck_document_judges_no_other_member(example):
    assert not {"pass", "fail"} & set(statuses(run(example, code="aashto-gfrp-2008")).values())


def test_a_guide_does_not_hold_a_column_to_the_clear_distance_of_a_beam():
    assert statuses(run("column", code="aci-440.1r-15"))["clear-spacing"] == "incomplete"


def test_the_2006_guide_gives_no_tee_less_than_its_cracked_inertia():
    assert statuses(run("beam-tee", code="aci-440.1r-06"))["deflection-live"] == "incomplete"
    assert statuses(run("beam-tee", code="aci-440.1r-15"))["deflection-live"] == "pass"

"""Beams on spans, against the figures of two frame programs, against PyNite itself, and against each other."""

import random

import numpy as np
import pytest
from loads.by_frame_program import BESIDES_DEAD, STRENGTH, Analysis

import frprules
from frprules.resolve.line_tables import line_tables

UNITS = {"w": "kip/ft", "w_end": "kip/ft", "P": "kip", "M": "kip*ft", "at": "ft", "start": "ft", "end": "ft"}
BEAM = {
    "b": "16 in",
    "h": "26 in",
    "c_c": "1.5 in",
    "f_c": "5000 psi",
    "w_c": "150 pcf",
    "exposure": "interior",
    "product": "astm-d7957",
    "bar": "4 No. 7",
    "negative.bar": "5 No. 7",
    "stirrup.bar": "No. 4 @ 6 in",
    "sustained_live": "20 %",
    "attached": "not-damageable",
}


def typed(loads):
    return [{key: f"{value} {UNITS[key]}" if key in UNITS else value for key, value in load.items()} for load in loads]


def beam(spans, loads, **more):
    inputs = {**BEAM, "spans": [f"{span} ft" for span in spans], "loads": typed(loads), **more}
    inputs = {name: value for name, value in inputs.items() if value is not None}
    return frprules.check({"code": "aci-440.11-22", "member": "beam", "inputs": inputs})


def number(calculation, name, unit):
    return calculation[name].to(unit).magnitude


def by_id(calculation):
    return {check["id"]: check for check in calculation.to_dict()["checks"]}


def uniform(**by_type):
    return [{"type": name, "w": w} for name, w in by_type.items()]


MIXED = [
    *uniform(dead=0.9, wind=-0.8),
    {"type": "live", "q": "50 psf", "width": "10 ft"},
    {"type": "L", "P": 12, "at": 9},
    {"type": "snow", "w": 0.6, "w_end": 0.1, "start": 18, "end": 30},
]


@pytest.mark.parametrize(
    ("spans", "loads", "more", "expected"),
    [  # PyCBA and PyNite agree on these.
        ([20, 20], uniform(dead=0.9, live=1.1), {}, (111.7, 168.0, 42.0)),
        ([16], uniform(dead=0.15, snow=0.3, wind=-0.8), {"b": "12 in", "h": "18 in"}, (29.76, 14.80, 7.44)),
        ([18, 22, 6], MIXED, {"ends": ["pinned", "free"]}, (126.5, 148.0, 39.42)),
    ],
)
def test_envelopes_of_three_beams(spans, loads, more, expected):
    values = beam(spans, loads, **more).to_dict()["values"]
    assert [values[name]["value"] for name in ("positive.M_u", "negative.M_u", "V_u")] == pytest.approx(expected, 5e-4)


def random_line(seed):
    rng = random.Random(seed)
    spans = [round(rng.uniform(9, 24), 1) for _ in range(1 + seed % 4)]
    ends = ["pinned", "free"]
    while ends.count("free") >= len(spans) and not (len(spans) == 1 and "fixed" in ends):
        ends = [rng.choice(["pinned", "fixed", "free"]) for _ in range(2)]
    ends = (
        ends if len(spans) < 2 or ends != ["pinned", "free"] else rng.choice([ends, ["free", "fixed"], ["fixed"] * 2])
    )
    ends = ["free", "free"] if seed % 8 == 7 else ends
    loads, total = uniform(dead=round(rng.uniform(0.1, 1), 2)), sum(spans)
    for name in ("dead", "live", "live", "roof-live", "snow", "wind"):
        size, (start, end) = round(rng.uniform(-1, 2), 2), sorted(round(rng.uniform(0.1, total - 0.1), 3) for _ in "ab")
        shapes = [{"w": size}, {"w": size, "start": start, "end": end}, {"P": 8 * size, "at": start}]
        shapes += [
            {"w": size, "w_end": round(rng.uniform(-1, 2), 2), "start": start, "end": end},
            {"M": 30 * size, "at": end},
        ]
        loads.append({"type": name, **rng.choice(shapes)})
    return spans, ends, loads


STIFFNESS = 4000 * 144 * 16 * 26**3 / 12 / 12**4  # kip*ft^2
UNCRACKED = {"self_weight": "no", "E_c": "4000 ksi", "M_cr": "9000 kip*ft"}


@pytest.mark.parametrize("seed", range(12))
def test_random_beams_against_pynite(seed):
    spans, ends, loads = random_line(seed)
    ours, theirs = beam(spans, loads, ends=ends, **UNCRACKED), Analysis(spans, ends, loads)
    moments, shears, reactions = (theirs.every_state(effect, STRENGTH) for effect in ("moment", "shear", "reaction"))
    deflections = theirs.every_state("deflection", BESIDES_DEAD) / STIFFNESS * 12

    def close(value):
        return pytest.approx(value, rel=1e-3, abs=1e-4)

    assert number(ours, "negative.M_u", "kip*ft") == close(max(-moments.min(), 0))
    for span in range(len(spans)):
        own = theirs.span_of == span
        assert number(ours, f"span{span + 1}.positive.M_u", "kip*ft") == close(max(moments[:, own].max(), 0))
        assert number(ours, f"span{span + 1}.V_u", "kip") == close(abs(shears[:, own]).max())
        assert number(ours, f"span{span + 1}.Delta_L", "in") == close(abs(deflections[:, own]).max())
    for support in range(reactions.shape[1]):
        assert number(ours, f"support{support + 1}.R_u", "kip") == close(reactions[:, support].max())
        assert number(ours, f"support{support + 1}.R_u_min", "kip") == close(reactions[:, support].min())
        assert number(ours, f"support{support + 1}.R_D", "kip") == close(theirs.of_type("reaction", "dead")[support])
    # No peak falls between the sections that are checked.
    demands = {
        name: [c["demand"]["value"] for c in by_id(ours).values() if c["id"].endswith(name) and c.get("demand")]
        for name in (".shear", "negative.flexure")
    }
    assert max(demands[".shear"]) == close(abs(shears).max())
    assert max(demands["negative.flexure"], default=0) == close(max(-moments.min(), 0))


@pytest.mark.parametrize("seed", range(28, 34))
def test_reactions_balance_and_a_mirrored_beam_has_mirrored_results(seed):
    spans, ends, loads = random_line(seed)
    total = sum(spans)

    def mirrored(load):
        if "at" in load:
            return {**load, "at": total - load["at"]} | ({"M": -load["M"]} if "M" in load else {})
        turned = {"w": load.get("w_end", load["w"]), "w_end": load["w"]}
        return {**load, **turned} | (
            {"start": total - load["end"], "end": total - load["start"]} if "end" in load else {}
        )

    one, other = beam(spans, loads, ends=ends), beam(spans[::-1], list(map(mirrored, loads)), ends=ends[::-1])
    for effects in line_tables(one.resolver).effects:
        assert sum(effects.reactions) == pytest.approx(effects.total, abs=1e-6)
    supports = len(spans) + 1 - ends.count("free")
    pairs = [
        (f"span{n + 1}.{name}", f"span{len(spans) - n}.{name}")
        for n in range(len(spans))
        for name in ("positive.M_u", "negative.M_u", "positive.V_u", "Delta_L", "Delta_LT")
    ]
    pairs += [
        (f"support{n + 1}.negative.{name}", f"support{supports - n}.negative.{twin}")
        for n in range(supports)
        for name, twin in (("M_u", "M_u"), ("V_u", "V_u"), ("x_left", "x_right"))
    ]
    for name, twin in pairs:
        assert one[name].magnitude == pytest.approx(other[twin].magnitude, rel=1e-6, abs=1e-7), name


@pytest.mark.parametrize("code", ["aci-440.11-22", "aci-440.1r-15", "aci-318-19"])
@pytest.mark.parametrize("support", ["simple", "cantilever"])
@pytest.mark.parametrize("member", ["beam", "one-way-slab"])
def test_one_uniform_span_gives_the_answer_of_the_short_route(member, support, code):
    inputs = {name: value for name, value in BEAM.items() if name != "negative.bar"}
    if "318" in code:
        inputs = {**{name: value for name, value in inputs.items() if name != "product"}, "f_y": "60 ksi"}
    inputs |= {"support": support, "l": "20 ft" if support == "simple" else "8 ft"}
    short, field = {"w_SD": "0.9 kip/ft", "w_L": "1.1 kip/ft"}, "w"
    if member != "beam":
        inputs = {name: value for name, value in inputs.items() if name not in ("b", "stirrup.bar")}
        inputs |= {"h": "11 in", "bar": "No. 6 @ 5 in"}
        short, field = {"q_SD": "20 psf", "q_L": "60 psf"}, "q"
    listed = {
        "loads": [{"type": name, field: value} for name, value in zip(("dead", "live"), short.values(), strict=True)]
    }
    one, other = (
        frprules.check({"code": code, "member": member, "inputs": inputs | loads}) for loads in (short, listed)
    )
    ratios = [{c.id.rpartition(".")[2]: c.ratio for c in each.checks if np.isfinite(c.ratio)} for each in (one, other)]
    assert {"flexure", "shear", "deflection-live", "deflection-long-term"} <= ratios[0].keys()
    assert ratios[1] == pytest.approx(ratios[0])
    assert other.verdict == one.verdict


def test_each_check_names_its_combination_and_its_place():
    checks = by_id(beam([16], uniform(dead=0.15, snow=0.3, wind=-0.8), b="12 in", h="18 in"))
    told = {name: (checks[name]["combination"], checks[name]["at"]["value"]) for name in checks if "flexure" in name}
    assert told == {"span1.positive.flexure": ("1.2D + 1.6S", 8), "span1.negative.flexure": ("0.9D + 1.0W", 8)}


def test_a_moment_with_no_bars_for_it_fails():
    lifted = beam([16], uniform(dead=0.15, wind=-0.8), **{"negative.bar": None})
    assert (lifted.verdict, lifted.governing.id) == ("fail", "span1.negative.flexure")
    assert beam([16], uniform(dead=0.15, wind=-0.3), **{"negative.bar": None}).verdict == "pass"


def test_bars_can_differ_from_place_to_place():
    loads = uniform(dead=0.9, live=1.1)
    same, varied = (
        by_id(beam([20] * 3, loads, **bars)) for bars in ({}, {"span2.bar": "3 No. 7", "support3.bar": "2 No. 7"})
    )
    changed = {name for name in same if name.endswith("flexure") and same[name]["ratio"] != varied[name]["ratio"]}
    assert changed == {"span2.positive.flexure", "support3.negative.flexure"}
    assert varied["support3.negative.flexure"]["status"] == "fail"


def test_top_bars_run_past_the_points_of_inflection():
    # With the first span unloaded, 1.2 D on it and 1.2 D + 1.6 L on the second: M = (1.2 + 2.8) l²/16 at the support,
    # so the first reaction is 1.2*10 - 100/20 = 7 kip, and the moment changes sign 2*7/1.2 ft from it.
    two = beam([20, 20], uniform(dead=1, live=1), self_weight="no")
    assert number(two, "support2.negative.x_left", "ft") == pytest.approx(20 - 14 / 1.2)
    assert number(two, "support2.negative.l_top_left", "ft") == pytest.approx(20 - 14 / 1.2 + (26 - 2 - 0.4375) / 12)


def test_cases_exclude_one_another_and_a_reversible_load_turns():
    def moments(*loads):
        found = beam([20], [*uniform(dead=0.1), *loads], self_weight="no")
        return [number(found, f"{face}.M_u", "kip*ft") / 50 for face in ("positive", "negative")]

    assert moments({"type": "wind", "w": 1}, {"type": "wind", "w": 2}) == pytest.approx([3.12, 0])
    left, right = ({"type": "wind", "w": w, "case": case} for w, case in ((1, "left"), (-2, "right")))
    assert moments(left, right) == pytest.approx([1.12, 1.91])
    assert moments({"type": "wind", "w": 1, "reversible": "yes"}) == pytest.approx([1.12, 0.91])
    assert moments({"type": "earthquake", "w": 1}) == pytest.approx([1.12, 0.91])
    assert moments({"type": "earth", "w": -1}, {"type": "fluid", "w": 1}) == pytest.approx([1.54, 1.51])


def test_a_peak_beside_the_end_of_a_load_is_found():
    spans, ends = [12, 12, 12, 7], ["pinned", "free"]
    loads = [
        {"type": "roof-live", "M": 12.2, "at": 42.9},
        {"type": "live", "w": -0.03, "w_end": 0.5, "start": 11, "end": 18},
    ]
    theirs = Analysis(spans, ends, loads)
    expected = abs(theirs.every_state("deflection", BESIDES_DEAD)[:, theirs.span_of == 1]).max() / STIFFNESS * 12
    assert number(beam(spans, loads, ends=ends, **UNCRACKED), "span2.Delta_L", "in") == pytest.approx(expected, 3e-4)


def test_a_point_load_near_a_support_is_a_deep_beam_case():
    near, on, far = (beam([20], [{"type": "live", "P": 5, "at": at}]) for at in (17, 20, 10))
    assert [each.verdict for each in (near, on, far)] == ["incomplete", "pass", "pass"]
    assert "deep beam" in by_id(near)["point-load-near-support"]["reason"]


def test_an_edition_with_no_factor_for_a_load_never_drops_it():
    inputs = {**BEAM, "spans": ["20 ft"], "loads": typed(uniform(dead=0.1, snow=0.1))}
    assert frprules.check({"code": "aashto-gfrp-2008", "member": "beam", "inputs": inputs}).verdict == "incomplete"


def test_many_beams_at_once_are_those_beams_one_by_one():
    spans, ends, loads = [18, 22, 6], ["pinned", "free"], typed(MIXED)
    depths, places = np.array([20.0, 26, 26, 31]), np.array([9.0, 18, 25, 9])
    names = ["span2.positive.M_u", "support2.negative.V_u", "span1.Delta_LT", "span3.Delta_L", "support2.R_L"]

    def evaluated(h, at):
        moved = [load | {"at": frprules.Quantity(at, "ft")} if "P" in load else load for load in loads]
        inputs = {
            **BEAM,
            "spans": [f"{span} ft" for span in spans],
            "ends": ends,
            "loads": moved,
            "h": frprules.Quantity(h, "in"),
        }
        return np.array([each.magnitude for each in frprules.evaluate("aci-440.11-22", names, inputs, "beam").values()])

    assert pytest.approx(np.array(list(map(evaluated, depths, places)))) == evaluated(depths, places).T

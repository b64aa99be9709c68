"""What a design offers beside its winner, and in its place; and studies of a list of loads."""

import pytest

import frprules
from frprules.errors import InputError
from frprules.rulebook import DATA_ROOT

EXAMPLES = DATA_ROOT / "examples"
SHALLOW = {"h": ["4 in", "4.5 in"], "bar": ["No. 4", "No. 5"]}


def test_runners_up_are_not_the_winner_with_other_stirrups():
    found = frprules.design(EXAMPLES / "beam.yaml")
    designs = [found.chosen, *(one.chosen for one in found.runners_up)]
    assert len(designs) > 3
    assert len({(one["h"], one["bar"], one["n_bars"]) for one in designs}) == len(designs)


def test_the_example_slab_can_be_built():
    found = frprules.design(EXAMPLES / "slab-design.yaml")
    checks = {check.id: check.status for check in found.winner.checks}
    assert checks["shrinkage-reinforcement"] == "pass"
    assert found.winner.resolver.ask("rho_f").value < 0.015


def test_when_nothing_passes_the_way_out_is_named_and_lowers_no_load(run):
    miss = frprules.design(EXAMPLES / "slab.yaml", vary=SHALLOW, minimize="h").nearest_miss
    advice = next(line for line in miss.ways_out if line.startswith("deflection-live"))
    assert "a greater h (beyond its range)" in advice
    assert not any(load in " ".join(miss.ways_out) for load in ("q_L", "q_SD", "sustained_live"))
    assert "a greater h" in run("design", EXAMPLES / "slab.yaml", "--vary", "h=4 in", "--minimize", "h").stdout


def test_when_nothing_can_be_checked_the_missing_input_is_named():
    miss = frprules.design(EXAMPLES / "slab-design.yaml", vary={"h": ["12 in"]}, minimize="h").nearest_miss
    assert "Missing" in " ".join(miss.ways_out)


def beam(force="12 kip", **more):
    inputs = {"support": "simple", "l": "20 ft", "b": "16 in", "h": "26 in", "c_c": "1.5 in", "f_c": "5 ksi"}
    inputs |= {"w_c": "150 pcf", "f_y": "60 ksi", "exposure": "interior", "bar": "4 No. 8", "attached": "none"}
    inputs |= {"stirrup.bar": "No. 4 @ 8 in", "sustained_live": "20 %", **more}
    loads = [{"type": "dead", "w": "0.5 kip/ft"}, {"type": "live", "P": force, "at": "10 ft"}]
    return {"code": "aci-318-19", "member": "beam", "inputs": {**inputs, "loads": loads}}


def test_a_field_of_a_load_is_varied_and_the_moment_follows():
    table = frprules.sweep(beam(), vary={"load2.P": ["10 kip", "20 kip"]}, show="positive.M_u").table()
    dead = 1.2 * (0.5 + 0.150 * 16 * 26 / 144) * 20**2 / 8
    assert list(table["positive.M_u"]) == pytest.approx([dead + 1.6 * force * 20 / 4 for force in (10, 20)])


def test_the_greatest_load_passes_and_a_little_more_does_not():
    found = frprules.solve(beam(), greatest="load2.P", between="0 kip .. 100 kip")
    assert found.passing == (("0 kip", found.value),)
    assert frprules.check(beam(found.value)).verdict == "pass"
    assert frprules.check(beam(f"{float(found.value.split()[0]) + 0.01:.2f} kip")).verdict != "pass"


@pytest.mark.parametrize("name", ["span2.bar", "support3.bar"])
def test_bars_for_a_place_that_is_not_there_are_refused(name):
    with pytest.raises(InputError, match="is given, but"):
        frprules.check(beam(**{name: "2 No. 5"}))


def test_a_load_that_is_not_there_cannot_be_varied():
    with pytest.raises(InputError, match="has 2 items"):
        frprules.sweep(beam(), vary={"load3.P": ["1 kip"]})
